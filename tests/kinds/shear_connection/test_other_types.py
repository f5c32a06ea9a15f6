"""Extended plates, welded angles, end plates and seats: their designs, and what they refuse."""

import pytest

BEAM = {"kind": "shear_connection", "beam": {"shape": "W21X62"}}
BOLTS = {"bolts": {"diameter": 0.75}}
TYPES = [
    {"type": "extended plate", "bolts": {"diameter": 0.75, "columns": 2}, "plate": {"a": 8}},
    BOLTS | {"type": "end plate"},
    BOLTS | {"type": "double angle", "welded": "beam"},
    BOLTS | {"type": "double angle", "welded": "support"},
    BOLTS | {"type": "seat"},
]


@pytest.mark.parametrize("reaction", [25, 45, 65])
@pytest.mark.parametrize("problem", TYPES)
def test_no_fewer_bolts_would_do_without_a_warning(problem, reaction, solved):
    problem = BEAM | problem | {"load": {"factored": reaction}}
    found = solved(problem)
    assert found.adequate
    for count in range(1 if problem["type"] == "seat" else 2, found.answers["bolt_count"].value):
        fewer = solved(problem | {"bolts": problem["bolts"] | {"count": count}})
        assert not fewer.adequate or fewer.warnings


@pytest.mark.parametrize("angle", ["L6X4X3/8", "L6X4X3/4", "L8X4X1"])
def test_a_seat_with_no_load_has_the_strength_that_a_load_just_reaches(angle, answers):
    seat = BEAM | {"type": "seat", "seat": {"shape": angle}, "weld": {"size": "5/16"}}
    most = answers(seat)["available"]
    assert [
        answers(seat, load={"factored": share * most})["adequate"] for share in (0.999, 1.001)
    ] == [True, False]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"type": "end plate", "plate": {"a": 3}}, "plate.a"),
        ({"bolts": {"diameter": 0.75, "columns": 2}}, "bolts.columns"),
        ({"type": "double angle", "welded": "both"}, "bolts"),
        ({"type": "seat", "weld": {"size": 0.25}}, "weld"),
        ({"welded": "beam"}, "welded"),
    ],
)
def test_a_key_of_another_type_is_refused_and_not_ignored(changes, key, errors):
    assert list(errors(BEAM | BOLTS | {"load": {"factored": 20}} | changes)) == [key]


NARROW = {"support": {"shape": "W8X24", "on": "flange"}, "load": {"factored": 20}}


@pytest.mark.parametrize(
    "problem",
    [
        {"type": "seat", "seat": {"length": 8}},
        {"type": "end plate", "bolts": {"diameter": 0.75, "gage": 14}},
        {"type": "double angle", "welded": "both", "angles": {"shape": "2L4X4X3/8", "length": 12}},
    ],
)
def test_what_is_too_wide_for_the_flange_is_not_adequate(problem, answers):
    assert not answers(BEAM | NARROW | problem)["adequate"]


def test_a_design_finds_angles_narrow_enough_and_a_weld_large_enough(answers):
    narrow = {
        "type": "double angle",
        "welded": "both",
        "angles": {"length": 12},
        "support": {"shape": "W12X40", "on": "flange"},
    }
    assert answers(BEAM | narrow, load={"factored": 60})["adequate"]
    assert (
        answers(
            BEAM, type="seat", seat={"shape": "L6X4X3/4", "steel": "A572-50"}, load={"factored": 64}
        )["weld_size"]
        == 0.5
    )
