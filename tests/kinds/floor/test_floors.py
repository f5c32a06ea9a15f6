"""A floor, against the members that it leads on to."""

import pytest


@pytest.mark.parametrize("spaces", range(2, 7))
def test_each_member_that_it_leads_to_has_the_same_forces(spaces, solved, answers):
    floor = {
        "kind": "floor",
        "beam_span": [30, 24],
        "girder_span": 7 * spaces,
        "spacing": 7,
        "reduction": True,
    }
    floor |= {
        "load": {"D": 20, "L": 80},
        "slab": {"thickness": 5},
        "beam_weight": 31,
        "girder_weight": 68,
    }
    found = answers(floor)
    beam, composite, girder, column = (lead.problem for lead in solved(floor).leads)
    assert answers(beam)["moment"] == pytest.approx(found["beam_moment"], rel=1e-5)
    assert answers(composite, concrete={"fc": 4})["moment"] == pytest.approx(
        found["beam_moment"], rel=1e-5
    )
    assert answers(girder)["moment_max"] == pytest.approx(found["girder_moment"], rel=1e-5)
    assert answers(girder)["reaction_1"] == pytest.approx(found["girder_reaction"], rel=1e-5)
    on_plate = answers(solved(column, length=12).leads[0].problem, concrete={"fc": 4})
    assert on_plate["required"] == pytest.approx(found["column_load"], rel=1e-5)
    on_wall = answers(solved(beam).leads[0].problem, concrete={"fc": 4})
    assert on_wall["required"] == pytest.approx(found["beam_reaction"], rel=1e-5)


def test_a_story_carries_what_the_base_of_a_shorter_column_would(answers):
    column = {
        "kind": "floor",
        "area": 400,
        "load": {"D": 60, "L": 50},
        "roof": {"D": 15, "S": 30},
        "reduction": True,
    }
    tall = answers(column, floors=4)
    assert [tall[f"column_{n + 1}"] for n in range(5)] == [
        answers(column, floors=n)["column_load"] for n in range(5)
    ]
