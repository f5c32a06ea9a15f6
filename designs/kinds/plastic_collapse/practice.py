"""Practice problems of the kind `plastic_collapse`."""

from random import Random

from designs.kinds.shared.practice import Problem


def make(random: Random) -> Problem:
    span, load = random.randrange(18, 37, 6), random.randrange(20, 81, 10)
    at, far = span // random.choice([2, 3]), random.choice(["fixed", "roller"])
    return {
        "statement": f"A beam {span} ft long is fixed at its left end, and {'fixed' if far == 'fixed' else 'on a roller'} at its right. It carries a factored load of {load} kips, "
        f"{at} ft from the left end. Find the plastic moment that it needs.",
        "method": "LRFD",
        "span": f"{span} ft",
        "supports": [{"at": 0, "type": "fixed"}, {"at": "end", "type": far}],
        "loads": [{"case": "factored", "P": f"{load} kips", "at": f"{at} ft"}],
    }
