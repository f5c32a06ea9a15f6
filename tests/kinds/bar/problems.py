"""Problems for the tests that every kind must pass."""

from itertools import product


def at_random(draw):
    size = draw.choice([{"diameter": f"{draw.randint(12, 40)} mm"}, {"area": "1.25 in^2"}])
    force, length = f"{draw.uniform(0.5, 9):.2f} kip", f"{draw.uniform(1, 30):.1f} ft"
    strains = {"strain_hardening": 0.012, "strain_fracture": "20%"}
    return size | {"length": length, "force": force, "steel": "A36"} | strains


def extremes():
    for stress, steel in product((0.05, 3, 34, 35.9, 37, 57), ({}, {"steel": "A36"})):
        strains = {"strain_hardening": 0.012, "strain_fracture": 0.2} if steel else {}
        yield (
            {"area": "100 in^2", "length": "1000 ft", "force": f"{100 * stress} kip"}
            | steel
            | strains
        )
