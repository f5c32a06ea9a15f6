"""Practice problems of the kind `bolted_joint`."""

from random import Random

from designs.kinds.shared.practice import ASK, GRADES, Problem, inches, service_load


def make(random: Random) -> Problem:
    bolt, grade, rows = inches(random, "3/4", "7/8"), random.choice(GRADES), random.randint(2, 4)
    planes, thickness = random.randint(1, 2), inches(random, "3/8", "1/2", "5/8")
    load, loads = service_load(random, 15, 80)
    others = "another like it" if planes == 1 else "two 3/8 in plates, one on each face"
    ply = {"thickness": thickness, "steel": "A36", "end": "1-1/2 in"}
    return {
        "statement": f"A {thickness} plate is joined to {others}, all of A36 steel, by {rows} rows of two {bolt} {grade} bolts. "
        "The pitch and the gage are 3 in, and the end distances 1-1/2 in. The joint carries "
        f"{loads}. Considering only the bolts and their holes: {ASK[0].lower()}{ASK[1:]}",
        "bolt": bolt,
        "grade": grade,
        "planes": planes,
        "rows": rows,
        "columns": 2,
        "pitch": "3 in",
        "gage": "3 in",
        "plies": [ply, ply if planes == 1 else ply | {"thickness": "3/4 in"}],
        "load": load,
    }
