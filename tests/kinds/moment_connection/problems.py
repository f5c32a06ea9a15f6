"""Problems for the tests that every kind must pass."""


def at_random(draw):
    plate = {"thickness": "3/4 in", "width": "9 in", "column_weld": draw.choice(["3/8 in", "?"])}
    bolts = {"diameter": "7/8 in", "rows": draw.choice([1, 4, "?"]), "gage": "4 in"}
    welded = plate | {"weld": "5/16 in", "weld_length": "12 in", "transverse": draw.random() < 0.5}
    joint = draw.choice(
        [
            {"type": "welded flanges"},
            {"type": "bolted plates", "plate": plate, "bolts": bolts},
            {"type": "welded plates", "plate": welded, "bottom_plate": {"width": "10 in"}},
        ]
    )
    column = {"shape": draw.choice(["W14X61", "W12X96", "W14X132"])}
    column |= draw.choice(
        [{}, {"end": "5 in"}, {"axial": {"D": "250 kip"}, "shear": {"W": "15 kip"}}]
    )
    moment = {"D": f"{draw.randint(20, 90)} kip-ft", "W": f"{draw.randint(-150, 150)} kip-ft"}
    far = draw.choice([{}, {"far_moment": {"D": "-30 kip-ft", "W": "90 kip-ft"}}])
    return (
        joint
        | far
        | {"beam": {"shape": draw.choice(["W18X50", "W21X62"])}, "column": column, "moment": moment}
    )


def extremes():
    for beam, column, rows in (("W8X18", "W14X730", 16), ("W44X335", "W8X31", 1)):
        members = {
            "beam": {"shape": beam},
            "column": {"shape": column},
            "moment": {"factored": "900 kip-ft"},
        }
        yield members | {"type": "welded flanges", "far_moment": {"factored": "1 kip-ft"}}
        bolts = {"diameter": "1/2 in", "rows": rows, "gage": "2.5625 in", "end": "1.0625 in"}
        yield members | {
            "type": "bolted plates",
            "plate": {"thickness": "2 in", "width": "5 in"},
            "bolts": bolts,
        }
