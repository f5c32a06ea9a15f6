"""The solve page with its solution hidden."""

import re

import pytest

from designs.calc import numbers
from designs.calc.checking.answers import final_answers
from designs.kinds.registry import KINDS
from designs.links import problem_url
from tests.support import known
from tests.support.sets import signed_in

pytestmark = pytest.mark.usefixtures("catalogue")
TENSION_MEMBER = {"shape": "PL1/2X8", "steel": "A36", "form.mode": "check"}


def result_of(page):
    return re.sub(
        r"<[^>]*?(aria-label=\"[^\"]*\")?[^>]*>", r" \1 ", page.text.partition('id="result"')[2]
    )


@pytest.mark.parametrize("kind", KINDS)
def test_a_practice_problem_hides_its_answers_and_accepts_them(kind, client, monkeypatch, solved):
    monkeypatch.setattr("secrets.randbits", lambda bits: 5)
    page = client.get(f"/practice/{kind}/", follow=True)
    solution = solved(page.context["filled"].problem)
    assert solution.statement
    assert 'class="answer' not in page.text
    assert re.search(r'id="peek"[^>]*></div>', page.text)
    final = {name: solution.answers[name].value for name in final_answers(solution)}
    for value in final.values():
        if isinstance(value, float) and kind != "material":
            assert f" {numbers.rounded(value)} " not in result_of(page).replace(
                solution.statement, ""
            )
    mine = {f"mine.{name}": str(value) for name, value in final.items()}
    assert (
        "All right"
        in client.get(page.request["PATH_INFO"], page.wsgi_request.GET.dict() | mine).text
    )


def test_a_design_does_not_show_the_shape(client):
    page = client.get(problem_url(known.problem("course-canopy-brace-select")) + "&form.mode=check")
    assert "Lightest shape" in page.text
    assert "W12X152" not in page.text


def test_hints_come_one_at_a_time_and_stop_short_of_the_result(client):
    seen = [
        result_of(client.get("/solve/tension/", TENSION_MEMBER | {"form.hints.available": n}))
        for n in range(4)
    ]
    told = [
        ["Tensile yielding (" in text, "Eq. D2-1" in text, "36 " in text.replace("A36", "")]
        for text in seen
    ]
    assert [sum(each) for each in told] == [0, 1, 2, 3]
    assert "130" not in seen[-1]


def test_one_unreadable_value_does_not_hold_up_the_rest(client):
    page = client.get(
        "/solve/tension/", TENSION_MEMBER | {"mine.Ag": "four", "mine.yielding": "144"}
    ).text
    assert "is not a number" in page
    assert "stopping at the nominal strength" in page


def test_a_students_mistakes_are_counted_once_a_problem_and_kept_private():
    student = signed_in("ada")
    for width, nominal in ((8, 144), (8, 144), (6, 108)):
        sent = TENSION_MEMBER | {"shape": f"PL1/2X{width}", "mine.yielding": nominal}
        student.post("/solve/tension/", sent, headers={"HX-Request": "true"})
    assert "nominal strength</b>, in 2 problems" in student.get("/practice/").text
    other = signed_in("bo")
    assert "nominal strength" not in other.post("/practice/", follow=True).text
    assert "nominal strength" in student.get("/practice/").text
    assert "nominal strength" not in student.post("/practice/", follow=True).text


def test_a_line_is_echoed_with_its_wrong_number_marked(client):
    page = client.get("/solve/tension/", TENSION_MEMBER | {"mine.yielding": "0.9(50)(4)"}).text
    assert '<mrow class="slipped"><mn>50</mn></mrow>' in page
    pasted = {"mine.working": "Pn = 0.9(50)(4)\n<b>$x$"}
    page = client.get("/solve/tension/", TENSION_MEMBER | pasted).text
    assert 'class="slipped"' in page
    assert "No answer was found for “&lt;b&gt;x”" in page
