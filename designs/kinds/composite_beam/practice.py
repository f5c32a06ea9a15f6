"""Practice problems of the kind `composite_beam`."""

from random import Random

from designs.kinds.shared.practice import BEAMS, Problem


def make(random: Random) -> Problem:
    shape, span, spacing = (
        random.choice(BEAMS[:5]),
        random.randrange(24, 41, 4),
        random.randint(6, 10),
    )
    thickness, live, strength = (
        random.choice([4, 5, 6]),
        random.randrange(80, 201, 20),
        random.choice([3, 4]),
    )
    dead = f"{12.5 * thickness:g} psf"
    return {
        "statement": f"A {shape} of A992 steel spans {span} ft, and is fully composite with a solid slab {thickness} in thick. The beams are {spacing} ft apart, "
        f"and f′c is {strength} ksi. It is unshored, and the forms brace it. The slab weighs {dead}, the construction live load is 20 psf, and the live load is {live} psf. "
        "Check it, and find how many 3/4 in studs it needs.",
        "shape": shape,
        "steel": "A992",
        "span": f"{span} ft",
        "slab": {"thickness": f"{thickness} in", "spacing": f"{spacing} ft"},
        "concrete": {"fc": f"{strength} ksi"},
        "studs": {"diameter": "3/4 in"},
        "action": "full",
        "loads": [
            {"case": "D", "pressure": dead, "stage": "before"},
            {"case": "L", "pressure": "20 psf", "stage": "before"},
            {"case": "L", "pressure": f"{live} psf"},
        ],
    }
