"""Problems for the tests that every kind must pass."""

from itertools import combinations_with_replacement, product


def at_random(draw):
    def end():
        columns = [{"shape": "W12X65", "length": "13 ft"}, {"shape": "W12X50", "length": "12 ft"}]
        girders = [
            {
                "shape": "W21X44",
                "length": f"{draw.randint(18, 36)} ft",
                "far_end": draw.choice(["rigid", "pinned", "fixed"]),
            }
            for _ in range(draw.randint(1, 2))
        ]
        joint = {"columns": columns[: draw.randint(1, 2)], "girders": girders}
        return draw.choice(
            ["pinned", "fixed", round(draw.uniform(0, 8), 2), joint, joint, joint, joint]
        )

    return {"sway": draw.random() < 0.5, "top": end(), "bottom": end()} | draw.choice(
        [{}, {"tau_b": 0.85}]
    )


def extremes():
    def joint(column, girder, pairs):
        girders = [
            {"shape": girder, "length": "102.5 ft", "far_end": end} for end in ("pinned", "fixed")
        ]
        return {
            "columns": [{"shape": column, "length": "12.25 ft"}] * 2,
            "girders": girders * pairs,
        }

    ends = [
        0,
        0.05,
        100,
        "pinned",
        joint("W14X873", "M3X2.9", 1),
        joint("HSS1.660X0.140", "HSS24X12X3/4", 2),
    ]
    for sway, (top, bottom) in product((True, False), combinations_with_replacement(ends, 2)):
        yield {"sway": sway, "top": top, "bottom": bottom}
