"""A set as a question paper, and as a table of answers."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from designs.calc import variants
from designs.calc.checking.answers import asked, in_words, unit_of
from designs.calc.checking.blind import blind_figures, blind_givens
from designs.calc.working.solution import Refused, Solution
from designs.kinds.registry import any_label
from designs.render import pdf
from designs.render.pdf import Cover, Data
from designs.render.text import basis


class AnswerRow(NamedTuple):
    problem: str
    drawn: str
    name: str
    value: float | str | bool
    unit: str
    points: float
    words: str  # the value as it is printed
    label: str = ""


def answer_rows(outcomes: Sequence[Solution | Refused]) -> list[AnswerRow]:
    rows = []
    for heading, outcome in zip(pdf.headings(outcomes), outcomes, strict=True):
        number = heading["number"] or "1"
        if isinstance(outcome, Refused):
            rows.append(AnswerRow(number, "", variants.WRITTEN, "not solved", "", 0, "not solved"))
            continue
        for name, points in asked(outcome).items():
            if outcome.written:
                rows.append(AnswerRow(number, "", name, "see the key", "", points, "see the key"))
            else:
                answer, drawn = outcome.answers[name], variants.listed(outcome.drawn)
                words = in_words(outcome, name)
                rows.append(
                    AnswerRow(
                        number,
                        drawn,
                        name,
                        answer.value,
                        answer.unit,
                        points,
                        words,
                        outcome.label(name),
                    )
                )
    return rows


def as_answer_table(versions: Sequence[tuple[str, list[dict[str, Any]]]], cover: Cover) -> bytes:
    """A page for each version."""
    tables = [
        {
            "label": name,
            "rows": [
                [
                    row["problem"],
                    pdf.prose(row.get("label") or any_label(row["name"])),
                    pdf.prose(row["words"]),
                    f"{row['points']:g}",
                ]
                for row in rows
            ],
        }
        for name, rows in versions
    ]
    return pdf.typeset("answers", cover, tables=tables)


def as_question_paper(outcomes: Sequence[Solution | Refused], cover: Cover) -> bytes:
    problems = [
        heading | (_question(outcome) if isinstance(outcome, Solution) else {"unfinished": True})
        for heading, outcome in zip(pdf.headings(outcomes), outcomes, strict=True)
    ]
    total = sum(sum(asked(o).values()) for o in outcomes if isinstance(o, Solution))
    return pdf.typeset("questions", cover, problems=problems, total=f"{total:g}")


def _question(solution: Solution) -> Data:
    points = asked(solution)
    common = {"points": f"{sum(points.values()):g}"}
    if written := solution.written:
        pictures = [pdf.picture(written.picture, written.picture_text)] if written.picture else []
        return common | {"figures": pictures, "givens": [], "blanks": []}
    return common | {
        "basis": basis(solution),
        "figures": [pdf.figure(each) for each in blind_figures(solution)],
        "givens": [pdf.prose(line) for line in blind_givens(solution)],
        "blanks": [
            [pdf.prose(solution.label(name)), unit_of(solution, name), f"{p:g}"]
            for name, p in points.items()
        ],
    }
