"""The solve page's switches: another book's choices, a list of values, brevity and defaults."""

import re
from html import unescape

import pytest

from designs.calc.working import markup
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS, differences
from designs.links import problem_url
from tests.support import known

pytestmark = pytest.mark.usefixtures("catalogue")
BEAM = {
    "kind": "beam",
    "shape": "W18X50",
    "span": 25,
    "bracing": "midspan",
    "loads": [{"case": "D", "w": 0.5}, {"case": "L", "w": 0.6}, {"case": "S", "w": 0.9}],
}
COLUMN = {"kind": "compression", "shape": "W10X49", "length": 20, "ends": "fixed-pinned"}
ANGLE = {"kind": "tension", "shape": "?", "among": "L", "length": 25, "load": {"D": 10}}
BENT = {"kind": "beam_column", "shape": "W12X40", "length": 20, "axial": {"D": 20}}
BENT |= {"Mx": {"D": 40}, "amplify": {"M1_over_M2x": 0.5}}
TIED = {"kind": "beam", "shape": "?", "among": "W", "Lb": 0, "moment": {"factored": 450}}


def answer_box(page):
    return re.search(r'<div class="answer.*?</div>', page, re.DOTALL)[0]


@pytest.mark.parametrize(
    ("problem", "changes"),
    [
        (BEAM, [{"self_weight": False}, {"Cb": 1}, {"half_live": True}, {"edition": "360-22"}]),
        (COLUMN, [{"theoretical": True}]),
        (ANGLE, [{"advised_slenderness": False}]),
        (BENT, [{"Cb": "from end moments"}]),
    ],
)
def test_each_other_choice_links_to_the_answer_that_it_names(
    problem, changes, solved, catalogue, client
):
    found = differences(solved(problem), catalogue)
    assert [each.changes for each in found][: len(changes)] == changes
    assert "Your book may differ" not in client.get(problem_url(problem)).text
    page = client.get(problem_url(problem) + "&go=differences").text
    links = re.findall(r'<a href="([^"]+)">Switch to this', page)
    for each, link in list(zip(found, links[-len(found) :], strict=True)):
        value = re.search(r"(\S+)(?: kips| kip-ft)?, not ", markup.plain(each.text))[1]
        assert value in answer_box(client.get(unescape(link)).text)


def test_a_tie_is_named_at_once_and_either_shape_is_right(client, solved):
    page = client.get(problem_url(TIED)).text
    assert "Use W21X55" in page
    link = re.search(r'W24X55 weighs the same.*?href="([^"]+)"', page)[1]
    assert "Use W24X55" in client.get(unescape(link)).text
    assert solved(TIED, mine={"shape": "W24X55"}).check["shape"].outcome == "right"


def test_a_list_typed_into_a_field_is_compared(catalogue, answers):
    state = State.of_problem(BEAM | {"span": "20, 25 and 30 ft"})
    state["form.supports"] = "propped"
    filled = fill(KINDS["beam"], state, catalogue)
    found = filled.solve().answers
    for prefix, span in (("", 20), ("case3_", 30)):
        supports = [{"at": 0, "type": "fixed"}, {"at": span, "type": "roller"}]
        assert (
            found[f"{prefix}moment"].value == answers(BEAM, span=span, supports=supports)["moment"]
        )
    again = fill(KINDS["beam"], State.of_problem(filled.problem), catalogue)
    assert again.solve().answers == found


def test_the_supports_follow_a_span_that_is_varied(catalogue):
    typed = {"shape": "W18X50", "span": "{L}", "vary.L": "10 to 40 by 1", "self_weight": "false"}
    typed |= {"loads.1.case": "factored", "loads.1.w": "1"}
    for seed in range(5):
        solution = fill(KINDS["beam"], State(typed | {"seed": str(seed)}), catalogue).solve()
        assert solution.answers["moment"].value == pytest.approx(solution.drawn["L"] ** 2 / 8)


def test_only_one_field_takes_a_list(catalogue):
    state = State.of_problem(COLUMN | {"length": "10, 20", "shape": "W8X31, W8X35"})
    assert "one value" in str(fill(KINDS["compression"], state, catalogue).solve().errors)


@pytest.mark.parametrize("name", [name for name in known.SOLVABLE if name.startswith("book-")])
def test_a_textbook_case_has_the_same_answers_through_its_form(name, catalogue, solved):
    problem = known.problem(name)
    outcome = fill(KINDS[problem["kind"]], State.of_problem(problem), catalogue).solve()
    assert getattr(outcome, "errors", None) is None
    assert outcome.answers == solved(problem).answers


def test_brief_is_kept_in_the_link_and_carried_to_the_pdf(client):
    address = problem_url(COLUMN)
    assert "The column curve" in client.get(address).text
    reply = client.post("/solve/compression/", State.of_problem(COLUMN) | {"detail": "brief"})
    assert "The column curve" not in client.get(reply.url).text
    onward = client.get(reply.url + "&go=pdf").url
    assert '<option value="brief" selected>' in client.get(onward).text


def test_a_choice_of_basis_is_the_next_empty_forms_and_no_links(client):
    def selected(address):
        return re.findall(r'<option value="([^"]*)" selected', client.get(address).text)[:3]

    client.get("/solve/beam/?edition=360-22&method=ASD&units=SI")
    assert selected("/solve/tension/") == ["360-16", "LRFD", "US"]
    chosen = {"edition": "360-22", "method": "both", "units": "SI", "form.basis": "360-22:LRFD:US"}
    client.post("/solve/beam/", chosen)
    assert selected("/solve/tension/") == ["360-16", "both", "SI"]
    assert selected("/solve/tension/?shape=W8X21") == ["360-16", "LRFD", "US"]
    client.cookies["basis"] = "<b>:nonsense"
    assert selected("/solve/tension/") == ["360-16", "LRFD", "US"]
