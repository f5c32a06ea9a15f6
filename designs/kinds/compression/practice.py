"""Practice problems of the kind `compression`."""

from random import Random

from designs.kinds.shared.practice import ASK, COLUMNS, Problem, service_load


def make(random: Random) -> Problem:
    length, (load, loads) = random.randrange(12, 29, 2), service_load(random, 30, 220)
    held, words = random.choice(
        [
            ({}, "pinned at both ends"),
            ({"ends": "fixed-pinned"}, "fixed at its base and pinned at its top"),
            (
                {"Ly": f"{length // 2} ft"},
                "pinned at both ends and braced about its weak axis at mid-height",
            ),
        ]
    )
    common = {"steel": "A992", "length": f"{length} ft", "load": load, **held}
    statement = f"A column of A992 steel is {length} ft long, and {words}. It carries {loads}."
    if random.random() < 0.25:
        series = random.choice(["W10", "W12", "W14"])
        return {
            "statement": f"{statement} Choose the lightest {series}.",
            "shape": "?",
            "among": [series],
            **common,
        }
    shape = random.choice(COLUMNS)
    return {"statement": f"{statement} It is a {shape}. {ASK}", "shape": shape, **common}
