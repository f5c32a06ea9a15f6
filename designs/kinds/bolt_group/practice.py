"""Practice problems of the kind `bolt_group`."""

from random import Random

from designs.kinds.shared.practice import GRADES, Problem, inches, service_load, spelled


def make(random: Random) -> Problem:
    rows, gage, e = random.randint(3, 6), inches(random, 3, "5-1/2"), random.randrange(6, 17, 2)
    bolt, grade, (load, loads) = (
        inches(random, "3/4", "7/8"),
        random.choice(GRADES),
        service_load(random, 5, 35),
    )
    return {
        "statement": f"A bracket has two columns of {spelled(rows)} {bolt} {grade} bolts in single shear, {gage} apart and at a pitch of 3 in. It carries {loads}, "
        f"downward, {e} in from their centroid. Find the force on the worst bolt by the elastic "
        "method, and the strength by the instantaneous center.",
        "rows": rows,
        "columns": 2,
        "pitch": "3 in",
        "gage": gage,
        "eccentricity": f"{e} in",
        "bolt": bolt,
        "grade": grade,
        "load": load,
    }
