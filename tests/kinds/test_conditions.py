"""Verdicts that rest on something which the problem does not show must say so, or be refused."""

import pytest

COMPOSITE = {
    "kind": "composite_beam",
    "shape": "W18X35",
    "span": 30,
    "slab": {"thickness": 5, "spacing": 10},
    "concrete": {"fc": 4},
}
DECK = {"deck": {"height": 2, "rib_width": 6, "rib_spacing": 12}}
WET = {"case": "D", "w": 0.3, "stage": "before"}
LIVE = {"case": "L", "w": 1}
FORCE = {
    "kind": "concentrated_force",
    "shape": "W14X90",
    "bearing": 0.75,
    "load": {"factored": 140},
}
BEAM = {"kind": "beam", "span": 20, "bracing": "continuous"}
PURLIN = BEAM | {"slope": "4:12", "top_flange": True}


def girder(web, top, bottom):
    flanges = [
        {"width": b, "height": t, "place": side, "of": 1}
        for (b, t), side in ((top, "above"), (bottom, "below"))
    ]
    return [{"width": web[0], "height": web[1]}, *flanges]


PROVISOS = {
    "plate of the usual steel": {
        "kind": "base_plate",
        "shape": "W10X49",
        "steel": "A36",
        "load": {"D": 98},
        "concrete": {"fc": 3},
    },
    "do not fit": COMPOSITE
    | DECK
    | {"studs": {"diameter": 0.75, "count": 30}, "loads": [WET, {"case": "L", "P": 56, "at": 5}]},
    "more studs": COMPOSITE
    | {
        "shape": "W12X14",
        "span": 40,
        "shored": True,
        "studs": {"diameter": 0.75, "count": "?"},
        "loads": [{"case": "D", "w": 0.2}],
    },
    "width given": COMPOSITE
    | {"slab": {"thickness": 5, "spacing": 3, "width": 90}, "loads": [WET, LIVE]},
    "only if the bottom flange": COMPOSITE | {"loads": [WET, WET | {"case": "W", "w": -2}, LIVE]},
    "without the panel zone": FORCE
    | {"force": "couple", "panel_zone": {"axial": {"factored": 1100}}},
    "too thin": FORCE | {"stiffeners": {"width": 7, "thickness": 0.25}},
    "bottom flange is braced": PURLIN
    | {"shape": "W8X18", "loads": [{"case": "D", "w": 0.15}, {"case": "W", "w": -0.62}]},
    "has the post": BEAM
    | {
        "edition": "360-22",
        "parts": girder((0.375, 60), (18, 1.25), (18, 1.25)),
        "supports": [{"at": 0}, {"at": 15}],
        "loads": [LIVE],
        "stiffener_spacing": 60,
        "end_post": {"width": 7, "thickness": 0.75, "overhang": 6},
    },
}
BOX = [
    *({"width": 40, "height": 0.25, "y": y} for y in (6.125, -6.125)),
    *({"width": 0.25, "height": 12, "x": x} for x in (6, -6)),
]
COLUMN = {"kind": "composite_column", "concrete": {"fc": 4}, "length": 14}
REFUSALS = {
    "parts": COLUMN | {"parts": BOX},
    "bars.edge": COLUMN
    | {
        "shape": "W12X72",
        "encasement": {"width": 24, "depth": 14},
        "bars": {"count": 8, "area": 0.79, "edge": 2.5},
    },
    "bearing": FORCE | {"bearing": "?", "stiffeners": {"width": 3, "thickness": 0.75}},
    "top_flange": PURLIN | {"parts": girder((0.375, 20), (8, 0.625), (12, 1)), "loads": [LIVE]},
    "cover_plates": BEAM
    | {
        "shape": "W18X50",
        "span": 30,
        "loads": [{"case": "W", "w": -3.415}],
        "cover_plates": {"width": 6},
    },
}


@pytest.mark.parametrize("words", PROVISOS)
def test_the_answer_names_its_condition(words, solved):
    solution = solved(PROVISOS[words])
    assert solution.adequate
    assert words in solution.headline[-1]


@pytest.mark.parametrize("key", REFUSALS)
def test_what_cannot_be_worked_is_refused(key, errors):
    assert list(errors(REFUSALS[key])) == [key]


def test_service_stresses_take_the_greatest_of_a_list(answers):
    listed, alone = (answers(COMPOSITE, moment={"D": 100, "L": live}) for live in ([50, 200], 200))
    assert listed["stress_steel"] == alone["stress_steel"]


def test_a_reversed_column_names_the_combination_that_governs(answers):
    found = answers(COLUMN, shape="HSS8X8X1/4", load={"D": 20, "L": 20, "W": -380})
    assert (found["required"], found["combination"]) == (pytest.approx(380 - 0.9 * 20), 5)


def test_stiffeners_that_are_not_needed_do_not_fail_a_beam(answers):
    small = {"width": 1.5, "thickness": 0.25, "pair": False}
    assert answers(BEAM, shape="W24X55", loads=[LIVE], stiffener_spacing=20, stiffeners=small)[
        "adequate"
    ]


def test_a_floors_weights_are_not_dropped_unseen(solved):
    bay = {"kind": "floor", "beam_span": 30, "girder_span": 30, "spacing": 10, "roof": {"D": 20}}
    assert "not counted" in solved(bay, floors=0, beam_weight=50).warnings[0]
