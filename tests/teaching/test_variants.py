"""Problems that vary, and the papers and quizzes made from them."""

import hashlib
import io
import zipfile
from urllib.parse import parse_qsl
from xml.etree import ElementTree

import pytest

from designs import practice
from designs.calc import numbers
from designs.calc.checking.answers import asked
from designs.calc.checking.blind import blind_givens
from designs.calc.reading import pictures
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from designs.links import problem_url
from designs.render import papers
from designs.render.pdf import Cover, as_pdf
from designs.render.text import as_json
from designs.teaching import quizzes
from tests.render.test_printing import pages_of
from tests.support import known
from tests.support.courses import SECRETS, VARYING
from tests.support.sets import HOSTILE, QUESTION, picture_bytes, set_of, signed_in

TENSION_MEMBER = {
    "kind": "tension",
    "shape": "{member}",
    "load": {"D": "{dead} kip"},
    "statement": "{member} under {dead} kips, {unknown}",
}
TENSION_MEMBER |= {
    "vary": {"dead": {"from": 150, "to": 260, "step": 5}, "member": ["W8X21", "W8X24"]}
}
WRITTEN = QUESTION | {
    "statement": HOSTILE,
    "model_answer": SECRETS[1],
    "picture": pictures.from_upload(picture_bytes()),
}


def text_of(pdf):
    return "\n".join(
        page.extract_text(x_tolerance=1.5, use_text_flow=True) for page in pages_of(pdf)
    )


@pytest.mark.parametrize("seed", [0, 7, 10**20])
def test_a_seed_draws_as_the_format_says(seed, solved):
    def index(name, count):
        return int(hashlib.sha256(f"{seed}:0:{name}".encode()).hexdigest(), 16) % count

    dead, member = 150 + 5 * index("dead", 23), ["W8X21", "W8X24"][index("member", 2)]
    solution = solved(TENSION_MEMBER, seed=seed)
    assert as_json(solution)["drawn"] == {"dead": dead, "member": member}
    assert solution.statement == f"{member} under {dead} kips, {{unknown}}"
    assert solution.answers["required"].value == pytest.approx(1.4 * dead)


def test_decimal_steps_are_exact(solved):
    problem = {"kind": "loads", "load": {"D": "{d}"}, "vary": {"d": "0.1 to 0.3 by 0.1"}}
    assert {solved(problem, seed=seed).drawn["d"] for seed in range(20)} == {0.1, 0.2, 0.3}


def test_require_redraws(answers):
    for seed in range(10):
        found = answers(
            TENSION_MEMBER, seed=seed, require={"adequate": False, "ratio": {"to": 1.1}}
        )
        assert 1 < found["ratio"] <= 1.1


def test_nothing_is_evaluated(solved):
    statement = "{dead.__class__} {0} {dead!r} {dead*2} {other}"
    problem = TENSION_MEMBER | {
        "statement": statement,
        "vary": TENSION_MEMBER["vary"] | {"other": ["{dead}"]},
    }
    assert solved(problem).statement == statement.replace("{other}", "{dead}")


@pytest.mark.parametrize(
    ("more", "key", "cause"),
    [
        ({"require": {"governs": "block_shear"}}, "require", "variants tried"),
        ({"require": {"ratio": "high"}}, "require.ratio", "plain number"),
        ({"ask": {"Fcr": 2}}, "ask.Fcr", "no such answer"),
        ({"ask": {"available": -1}}, "ask.available", "Points"),
        ({"seed": 1.5}, "seed", "whole number"),
        ({"vary": {"dead": {"from": 1, "to": 9, "step": 0}}}, "vary.dead", "above zero"),
        ({"vary": {"dead": {"from": 1, "to": float("nan")}}}, "vary.dead", "three plain numbers"),
        ({"vary": {"dead": []}}, "vary.dead", "a list"),
        ({"vary": {"dead": [1], "member": ["W8X22"]}}, "shape", "W8X22"),
    ],
)
def test_what_cannot_be_drawn_is_refused(more, key, cause, errors):
    assert cause in errors(TENSION_MEMBER | more)[key]


def test_a_varying_problem_survives_the_form(catalogue, answers):
    problem = TENSION_MEMBER | {
        "seed": 4,
        "require": {"adequate": True, "ratio": {"from": 0.8, "to": 0.9}},
        "ask": {"available": 3},
    }
    filled = fill(KINDS["tension"], State.of_problem(problem), catalogue)
    again = fill(KINDS["tension"], State(parse_qsl(filled.query)), catalogue)
    assert not any(field.error for field in filled.form.fields.values())
    assert answers(again.problem) == answers(filled.problem) == answers(problem)


def test_the_preview_shows_the_spread_and_what_is_refused(client, catalogue):
    problem = TENSION_MEMBER | {"vary": {"dead": [100], "member": ["W8X21", "W8X24", "W8X22"]}}
    page = client.get(f"{problem_url(problem)}&go=spread", follow=True).text
    assert all(
        said in page for said in ("277 to 319 kips", "Tensile yielding (2)", "member = W8X22")
    )


def test_points_are_set_when_saving(catalogue):
    client = signed_in("teacher")
    made = set_of(client)
    client.post(
        "/solve/tension/save/?shape=W8X21",
        {"into": made.pk, "ask.yielding": "2.5", "ask.rupture": ""},
    )
    assert made.kept[0].keys["ask"] == {"yielding": 2.5}


def test_a_question_paper_gives_nothing_away(solved, catalogue):
    problems = [practice.draw(kind, 3, catalogue) for kind in KINDS if kind != "material"]
    problems += map(
        known.problem,
        ("course-canopy-brace-select", "shear-tab-column-design", "course-channel-weld-length"),
    )
    for solution in map(solved, problems):
        page = papers._question(solution)
        shown = text_of(papers.as_question_paper([solution], Cover())) + " ".join(
            s["alt"] for s in page["figures"]
        )
        for name in asked(solution):
            value = solution.answers[name].value
            if isinstance(value, float) and not solution.is_design:
                assert f" {numbers.rounded(value)} " not in shown, name
        assert (
            not any(secret in shown for secret in ("W12X152", "3/16", "21 in", "21″", "Table 1-"))
            or not solution.is_design
        )


def test_a_set_prints_three_ways(solved):
    outcomes = [solved(VARYING), solved(WRITTEN)]
    answer = f"{outcomes[0].answers['rupture'].value:.3g} kips"
    paper, key = (
        text_of(papers.as_question_paper(outcomes, Cover())),
        text_of(as_pdf(outcomes, Cover(), True)),
    )
    table = papers.as_answer_table(
        [("", [row._asdict() for row in papers.answer_rows(outcomes * 60)])], Cover()
    )
    assert "15 points in all" in paper
    assert not any(secret in paper for secret in (answer, *SECRETS))
    assert (answer in key, key.count("6 pt"), key.count("4 pt")) == (True, 2, 2)
    assert len(pages_of(table)) == 1


@pytest.fixture
def groups(catalogue):
    return quizzes.groups_of(
        [VARYING | {"ask": {"yielding": 6, "governs": 2}}, WRITTEN], 3, catalogue
    )


def test_moodle_xml(groups, solved):
    quiz = ElementTree.fromstring(quizzes.as_moodle("A/B & <C>", groups))
    sorts = [question.get("type") for question in quiz]
    assert [sorts.count(sort) for sort in ("category", "numerical", "shortanswer", "essay")] == [
        3,
        3,
        3,
        1,
    ]
    first = quiz.find("question[@type='numerical']")
    strength = 0.9 * 36 * solved(VARYING, seed=0).drawn["width"] / 2
    assert float(first.findtext("answer/text")) == pytest.approx(strength)
    assert float(first.findtext("answer/tolerance")) == pytest.approx(strength / 100)
    assert f"@@PLUGINFILE@@/{first.find('questiontext/file').get('name')}" in first.findtext(
        "questiontext/text"
    )
    assert "<script>" not in quiz[-1].findtext("questiontext/text")


def test_canvas_qti(groups):
    archive = zipfile.ZipFile(io.BytesIO(quizzes.as_qti("Quiz", groups)))
    manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
    listed = [file.get("href") for file in manifest.iterfind(".//{*}file")]
    assert {*listed, "imsmanifest.xml"} == set(archive.namelist())
    assert all(archive.read(name).startswith(b"\x89PNG") for name in listed[2:])
    quiz = ElementTree.fromstring(archive.read(listed[0]))
    assert [
        len(group.findall("{*}item")) for group in quiz.iterfind(".//{*}section/{*}section")
    ] == [3, 3, 1]
    item = quiz.find(".//{*}item")
    exact, low, high = (
        float(item.findtext(f".//{{*}}{tag}")) for tag in ("varequal", "vargte", "varlte")
    )
    assert (low, high) == pytest.approx((0.99 * exact, 1.01 * exact))
    assert f"%24IMS-CC-FILEBASE%24/{listed[2]}" in item.findtext(".//{*}mattext")


@pytest.mark.parametrize(
    ("case", "told", "wanted"),
    [
        ("course-channel-weld-length", ["C15X33.9", "strength in: yielding"], ["weld_length"]),
        ("slip-bolt-count", ["Slip-critical, with surfaces of class: A"], ["rows"]),
        ("weld-at-60-length", ["5/16 in"], ["length"]),
    ],
)
def test_a_design_tells_all_that_is_given_and_asks_only_the_unknown(case, told, wanted, solved):
    solution = solved(known.problem(case))
    assert all(words in "; ".join(blind_givens(solution)) for words in told)
    assert list(asked(solution)) == wanted
