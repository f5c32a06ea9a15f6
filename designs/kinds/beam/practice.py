"""Practice problems of the kind `beam`."""

from random import Random

from designs.kinds.shared.practice import BEAMS, Problem


def make(random: Random) -> Problem:
    span, shape = random.randrange(18, 37, 6), random.choice(BEAMS)
    dead, live, point = (
        random.randint(3, 12) / 10,
        random.randint(5, 20) / 10,
        random.choice([0, 0, 8, 12, 20]),
    )
    bracing = random.choice(["continuous", "ends", "midspan", "third points"])
    braced = {"continuous": "continuously", "ends": "only at its ends"}.get(
        bracing, f"at its {bracing}"
    )
    loads = [{"case": "D", "w": f"{dead} kip/ft"}, {"case": "L", "w": f"{live} kip/ft"}]
    loads += [{"case": "L", "P": f"{point} kips", "at": f"{span // 2} ft"}] if point else []
    more = f", and a live load of {point} kips at midspan" if point else ""
    return {
        "statement": f"A simply supported {shape} of A992 steel spans {span} ft, braced {braced}. Besides its own weight it "
        f"carries {dead} kip/ft dead and {live} kip/ft live{more}. Check it in flexure and "
        "shear, and for a live load deflection of span/360.",
        "shape": shape,
        "steel": "A992",
        "span": f"{span} ft",
        "bracing": bracing,
        "loads": loads,
        "deflection": {"live": 360},
    }
