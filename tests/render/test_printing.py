"""PDFs and LaTeX."""

import io
import re
import shutil
import subprocess

import pdfplumber
import pytest
from django.core.management import call_command

from designs.calc.reading import pictures
from designs.calc.working.solution import Solution
from designs.kinds.registry import KINDS, solve
from designs.render.latex import as_latex
from designs.render.pdf import Cover, as_pdf
from tests.support import known, random_problems
from tests.support.sets import HOSTILE, QUESTION, TENSION_MEMBER, picture_bytes

MARGIN = 1.9 / 2.54 * 72


def pages_of(data):
    return pdfplumber.open(io.BytesIO(data)).pages


def assert_within_margins(pages):
    for page in pages:
        assert (
            max(char["x1"] for char in page.chars if char["text"].strip()) < page.width - MARGIN + 4
        )
        assert max(char["bottom"] for char in page.chars) < page.height


def solutions_of(kind, catalogue):
    problems = [
        *known.example_problems(kind, catalogue)[:2],
        random_problems.make(kind, 1) | {"units": "SI"},
    ]
    outcomes = (solve(problem, catalogue) for problem in problems)
    return [outcome for outcome in outcomes if isinstance(outcome, Solution)]


@pytest.mark.parametrize("kind", KINDS)
def test_nothing_runs_off_the_page(kind, catalogue):
    assert_within_margins(pages_of(as_pdf(solutions_of(kind, catalogue), Cover(paper="a4"))))


def test_the_heading_the_numbers_and_the_paper(solved):
    pages = pages_of(
        as_pdf([solved(TENSION_MEMBER)] * 2, Cover("Week 1", "Ada", "CE 421", "1 May"))
    )
    assert (pages[0].width, pages[0].height) == (612, 792)
    for number, page in enumerate(pages, 1):
        text = page.extract_text(x_tolerance=1)
        assert text.startswith("Ada CE 421 1 May")
        assert text.endswith(f"Page {number} of {len(pages)}")
    assert "277 kips" in pages[0].extract_text(x_tolerance=1)
    assert pages[0].curves
    assert not pages[0].images


def test_a_users_text_stays_text_and_stays_on_the_page(solved):
    words = f"{HOSTILE}\nΕλληνικά Русский Tiếng\n{'W' * 400}"
    question = QUESTION | {
        "statement": words,
        "picture": pictures.from_upload(picture_bytes((3000, 90))),
    }
    pages = pages_of(
        as_pdf([solved(question), solved(TENSION_MEMBER, notes=words)], Cover(HOSTILE, "N" * 80))
    )
    text = "".join(char["text"] for page in pages for char in page.chars).replace(" ", "")
    assert text.count(HOSTILE.replace(" ", "")) == 3
    assert text.count("ΕλληνικάРусский") == 2
    assert len(pages[0].images) == 1
    assert_within_margins(pages)


def test_the_command_prints_a_refusal_too(tmp_path, catalogue):
    (file := tmp_path / "p.toml").write_text('kind = "tension"\nshape = "W8X22"\ntitle = "Mine"')
    with pytest.raises(Exception, match="1 of 1 not solved"):
        call_command("solve", file, "--pdf", tmp_path / "o.pdf", "--paper", "A4")
    (page,) = pages_of((tmp_path / "o.pdf").read_bytes())
    assert round(page.width) == 595
    assert "W8X22" in page.extract_text()


def test_latex_escapes_what_was_typed(solved):
    source = as_latex(solved(TENSION_MEMBER, statement=HOSTILE))
    assert r"\textbackslash{}input\{x\}" in source
    assert r"&= \left(50\text{ ksi}\right) \left(6.16\text{ in$^2$}\right)" in source


@pytest.mark.parametrize("kind", KINDS)
def test_latex_is_ascii_and_balanced_and_compiles_where_it_can(kind, catalogue, tmp_path):
    for solution in solutions_of(kind, catalogue):
        source = as_latex(solution)
        assert not re.findall(r"[^\x00-\x7f–’“”\u00a0]", source)
        assert source.count("{") == source.count("}")
    if shutil.which("pdflatex"):
        (tmp_path / "s.tex").write_text(source, encoding="utf-8")
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "s.tex"]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True)
        assert run.returncode == 0, run.stdout[-600:]
