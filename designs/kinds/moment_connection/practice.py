"""Practice problems of the kind `moment_connection`."""

from random import Random

from designs.kinds.shared.practice import Problem, service_load, spelled


def make(random: Random) -> Problem:
    beam, column = (
        random.choice(["W18X50", "W18X60", "W21X62", "W24X68"]),
        random.choice(["W14X61", "W14X90", "W14X99", "W12X87"]),
    )
    moment, moments = service_load(random, 30, 70, "kip-ft")
    problem = {
        "beam": {"shape": beam, "steel": "A992"},
        "column": {"shape": column, "steel": "A992"},
        "moment": moment,
    }
    start = f"A {beam} beam frames into the flange of a {column} column, both of A992 steel. Its end moment is {moments}."
    end = "Check the joint, and say whether the column needs stiffeners."
    if random.random() < 0.5:
        return {
            "statement": f"{start} Its flanges are welded to the column. {end}",
            "type": "welded flanges",
            **problem,
        }
    rows = random.randint(4, 6)
    return {
        "statement": f"{start} Each flange is bolted to a plate of A572 Gr. 50 steel, 3/4 in thick and 8 in wide, with {spelled(rows)} rows of two 7/8 in A325-N bolts. The gage is 4 in, the pitch 3 in, and each end distance 2 in. {end}",
        "type": "bolted plates",
        "plate": {"thickness": "3/4 in", "width": "8 in", "steel": "A572 Gr. 50", "end": "2 in"},
        "bolts": {
            "diameter": "7/8 in",
            "grade": "A325-N",
            "rows": rows,
            "pitch": "3 in",
            "gage": "4 in",
            "end": "2 in",
        },
        **problem,
    }
