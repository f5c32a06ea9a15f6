"""Practice problems of the kind `floor`."""

from random import Random

from designs.kinds.shared.practice import Problem, spelled


def make(random: Random) -> Problem:
    span, spacing, floors = (
        random.randrange(24, 41, 4),
        random.choice([6, 8, 10]),
        random.randint(2, 5),
    )
    girder, dead, live = (
        spacing * random.randint(3, 4),
        random.randrange(60, 91, 10),
        random.choice([40, 50, 80]),
    )
    return {
        "statement": f"In each bay of a floor, beams span {span} ft and are {spacing} ft apart. Their girders span {girder} ft. The dead load is {dead} psf, with the framing, "
        f"and the live load is {live} psf, which may be reduced. Find the required moments in a beam and a girder, and the load on an interior column under {spelled(floors)} floors.",
        "beam_span": f"{span} ft",
        "girder_span": f"{girder} ft",
        "spacing": f"{spacing} ft",
        "load": {"D": f"{dead} psf", "L": f"{live} psf"},
        "reduction": True,
        "floors": floors,
    }
