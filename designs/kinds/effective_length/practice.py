"""Practice problems of the kind `effective_length`."""

from random import Random

from designs.kinds.shared.practice import BEAMS, COLUMNS, Problem


def make(random: Random) -> Problem:
    column, girder, sway = random.choice(COLUMNS), random.choice(BEAMS), random.random() < 0.6
    height, span, base = (
        random.randint(12, 16),
        random.randrange(20, 37, 2),
        random.choice(["pinned", "fixed"]),
    )
    return {
        "statement": f"A {height} ft column, a {column}, is {base} at its base, in a frame that is {'free to sway' if sway else 'braced against sway'}. "
        f"At its top it meets a like column above, and two {girder} girders {span} ft long. All "
        "bend about their strong axes. Find K.",
        "sway": sway,
        "bottom": base,
        "top": {
            "columns": [{"shape": column, "length": f"{height} ft"}] * 2,
            "girders": [{"shape": girder, "length": f"{span} ft"}] * 2,
        },
    }
