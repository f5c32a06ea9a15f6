"""Practice problems of the kind `statics`."""

from random import Random

from designs.kinds.shared.practice import Problem, service_load


def make(random: Random) -> Problem:
    span, rise = random.randrange(16, 33, 4), random.randint(5, 10)
    apex, (load, words) = span // random.choice([2, 4]), service_load(random, 5, 30)
    return {
        "statement": f"A triangular truss spans {span} ft from a pin at A to a roller at B. Its apex C is {rise} ft up, and {apex} ft along from A. "
        f"C carries {words}, downward. Find the required force in each member.",
        "nodes": {"A": [0, 0], "B": [f"{span} ft", 0], "C": [f"{apex} ft", f"{rise} ft"]},
        "members": [{"from": start, "to": end} for start, end in ("AB", "AC", "BC")],
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"case": case, "node": "C", "Fy": f"-{size}"} for case, size in load.items()],
    }
