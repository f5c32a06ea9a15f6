"""Practice problems of the kind `frame`."""

from random import Random

from designs.kinds.shared.practice import Problem


def make(random: Random) -> Problem:
    span, height = (f"{random.randrange(*sizes)} ft" for sizes in ((20, 33, 4), (10, 17, 2)))
    column, beam = (
        random.choice(["W12X65", "W12X72", "W14X74", "W14X90"]),
        random.choice(["W18X50", "W21X50", "W21X62"]),
    )
    w, H, P = (
        f"{random.choice([1, 1.5, 2, 2.5])} kip/ft",
        f"{random.randint(4, 12)} kips",
        f"{random.randrange(40, 121, 20)} kips",
    )
    base, word = random.choice([("pin", "pinned"), ("fixed", "fixed")])
    analysis, how = random.choice(
        [("first order", "a first-order analysis"), ("second order", "a second-order analysis")]
    )
    corners = {
        "A": ["0 ft", "0 ft"],
        "B": ["0 ft", height],
        "C": [span, height],
        "D": [span, "0 ft"],
    }
    return {
        "statement": f"A portal frame ABCD is {span} wide and {height} high, with {word} bases. Its columns are {column}, and its beam {beam}. The factored loads are {w} on the beam, {P} down each column, and {H} to the right at B. By {how}, find the horizontal reactions, any base moments, and the drift.",
        "analysis": analysis,
        "nodes": corners,
        "members": [
            {"from": a, "to": b, "type": "beam", "shape": shape}
            for (a, b), shape in ((("A", "B"), column), (("B", "C"), beam), (("D", "C"), column))
        ],
        "supports": {"A": base, "D": base},
        "loads": [
            {"case": "factored", "member": "BC", "w": w},
            {"case": "factored", "node": "B", "Fx": H, "Fy": f"-{P}"},
            {"case": "factored", "node": "C", "Fy": f"-{P}"},
        ],
    }
