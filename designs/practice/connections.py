"""Practice problems on bolts and welds."""

from random import Random

from designs.practice.pieces import ASK, Problem, inches, service_load, spelled

GRADES = ["A325-N", "A325-X", "A490-N"]


def bolted_joint(random: Random) -> Problem:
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


def weld(random: Random) -> Problem:
    size, each, across = (
        inches(random, "3/16", "1/4", "5/16"),
        random.randint(4, 12),
        random.choice([0, 4, 6]),
    )
    load, loads = service_load(random, 10, 60)
    end = f", and {across} in across its end" * bool(across)
    return {
        "statement": f"A 1/2 in plate laps onto a 5/8 in gusset, both of A36 steel. It has {size} E70 fillets, {each} in along each side{end}. "
        f"The joint carries {loads}. {ASK}",
        "size": size,
        "electrode": "E70",
        "length": f"{2 * each} in",
        **({"transverse_length": f"{across} in"} if across else {}),
        "base": [{"thickness": "1/2 in", "steel": "A36"}, {"thickness": "5/8 in", "steel": "A36"}],
        "load": load,
    }


def bolt_group(random: Random) -> Problem:
    rows, gage, e = random.randint(3, 6), inches(random, 3, "5-1/2"), random.randrange(6, 17, 2)
    bolt, grade, (load, loads) = (
        inches(random, "3/4", "7/8"),
        random.choice(GRADES),
        service_load(random, 5, 35),
    )
    return {
        "statement": f"A bracket has two columns of {spelled(rows)} {bolt} {grade} bolts in single shear, {gage} apart and at a pitch of 3 in. It carries {loads}, "
        f"downward, {e} in from their centroid. Find the force on the worst bolt by the elastic "
        "method, and the strength by the instantaneous centre.",
        "rows": rows,
        "columns": 2,
        "pitch": "3 in",
        "gage": gage,
        "eccentricity": f"{e} in",
        "bolt": bolt,
        "grade": grade,
        "load": load,
    }


def weld_group(random: Random) -> Problem:
    h, b, size = (
        random.randrange(8, 17, 2),
        random.randint(3, 7),
        inches(random, "1/4", "5/16", "3/8"),
    )
    at, (load, loads) = b + random.randint(4, 9), service_load(random, 5, 40)
    return {
        "statement": f"A bracket has {size} E70 fillets: {h} in down one side, and {b} in along its top and its bottom. It carries {loads}, "
        f"downward, {at} in from the upright weld. Find its strength by the elastic method, and "
        "by the instantaneous centre.",
        "segments": [[0, 0, 0, h], [0, h, b, h], [0, 0, b, 0]],
        "size": size,
        "electrode": "E70",
        "at": f"{at} in",
        "load": load,
    }


def shear_connection(random: Random) -> Problem:
    shape, count = random.choice(
        [("W16X31", 3), ("W16X40", 4), ("W18X35", 4), ("W18X50", 4), ("W21X44", 5)]
    )
    (thickness, size), length = (
        random.choice([("1/4", "3/16"), ("5/16", "1/4"), ("3/8", "1/4")]),
        random.randint(4, 7),
    )
    load, loads = service_load(random, 5, 25)
    return {
        "statement": f"A {shape} of A992 steel, coped as drawn, hangs on a {thickness} in single plate of A36 steel, with {spelled(count)} 3/4 in A325-N bolts "
        f"and {size} in E70 fillets. Its reaction is {loads}. Find the connection's available "
        "strength, and say whether it is adequate.",
        "beam": {"shape": shape, "steel": "A992"},
        "cope": {"depth": "1-1/2 in", "length": f"{length} in"},
        "bolts": {"diameter": "3/4 in", "grade": "A325-N", "count": count},
        "plate": {"thickness": f"{thickness} in", "steel": "A36"},
        "weld": {"size": f"{size} in", "electrode": "E70"},
        "load": load,
    }


MAKERS = {
    maker.__name__: maker
    for maker in (bolted_joint, weld, bolt_group, weld_group, shear_connection)
}
