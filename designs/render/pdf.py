"""Solutions as a PDF. Typst gets them as data, so nothing that a user typed is ever markup."""

import json
import subprocess
import sys
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import asdict, dataclass
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

import matplotlib
import typst
from django.conf import settings

from designs import figures
from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.cases.brief import briefly
from designs.calc.checking.answers import asked, in_words
from designs.calc.reading.typed import Picture
from designs.calc.watch import check_in, working_elsewhere
from designs.calc.working import markup
from designs.calc.working.solution import (
    Block,
    Comparison,
    Equation,
    Figure,
    Heading,
    Note,
    Refused,
    SideBySide,
    Solution,
    SolvedCase,
    Step,
    Table,
)
from designs.render import typesetter
from designs.render.hints import origin_of
from designs.render.layout import Box, Name, Node, Value, contains, signed_lines
from designs.render.text import VERDICTS, basis, formula

PAPERS = {"letter": "us-letter", "a4": "a4"}
SURELY_FITS = 45  # characters of a formula, written on one line
# For a process that will soon end, and so can spare itself the start of another for each PDF.
SET_HERE = ContextVar("set_here", default=False)
FONTS = str(Path(matplotlib.get_data_path(), "fonts", "ttf"))
Data = dict[str, Any]


@dataclass(frozen=True)
class Cover:
    title: str = ""
    name: str = ""
    course: str = ""
    date: str = ""
    paper: str = "letter"
    is_tagged: bool = True  # For screen readers. It makes a key four times the size.
    is_brief: bool = False


def as_pdf(
    outcomes: Sequence[Solution | Refused], cover: Cover, with_points: bool = False
) -> bytes:
    if cover.is_brief:
        outcomes = [briefly(each) if isinstance(each, Solution) else each for each in outcomes]
    problems = [
        heading | _problem(outcome, with_points)
        for heading, outcome in zip(headings(outcomes), outcomes, strict=True)
    ]
    return typeset("solutions", cover, problems=problems)


def headings(outcomes: Sequence[Solution | Refused]) -> list[Data]:
    counted = len(outcomes) > 1 and not any(outcome.number for outcome in outcomes)
    return [
        {
            "number": o.number or (str(n) if counted else f"({n})" if len(outcomes) > 1 else ""),
            "title": o.title,
            "statement": o.statement,
        }
        for n, o in enumerate(outcomes, 1)
    ]


def as_png(svg: str) -> bytes:
    check_in()
    source = b'#set page(width: auto, height: auto, margin: 4pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    png = typst.Compiler(source, font_paths=typesetter.fonts_in(FONTS)).compile(
        format="png", ppi=110, sys_inputs={"svg": svg}
    )
    assert isinstance(png, bytes)
    return png


def typeset(template: str, cover: Cover, **data: Any) -> bytes:
    source = settings.BASE_DIR / "templates" / "pdf" / f"{template}.typ"
    document = json.dumps(asdict(cover) | {"paper": PAPERS[cover.paper]} | data)
    arguments = str(source), FONTS, "tagged" if cover.is_tagged else "plain"
    if SET_HERE.get():
        return typesetter.set_pdf(document, *arguments)
    # With -P, this folder's html.py does not hide Python's own.
    command = [sys.executable, "-P", typesetter.__file__, *arguments]
    with working_elsewhere():
        seconds, _, pdf = _output_of(command, document.encode()).partition(b"\n")
        check_in(float(seconds))
    return pdf


def _output_of(command: list[str], given: bytes) -> bytes:
    """The process ends if a watcher stops the work. With files, no pipe can block the checking."""
    with TemporaryFile() as source, TemporaryFile() as output:
        source.write(given)
        source.seek(0)
        with subprocess.Popen(command, stdin=source, stdout=output) as process:
            try:
                while process.poll() is None:
                    check_in()
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(0.1)
            finally:
                process.kill()
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        output.seek(0)
        return output.read()


def _problem(outcome: Solution | Refused, with_points: bool) -> Data:
    check_in()
    heading: Data = {"notes": outcome.notes}
    if isinstance(outcome, Refused):
        return heading | {"errors": [f"{key}: {why}" for key, why in outcome.errors.items()]}
    points = asked(outcome) if with_points else {}
    heading |= {"points": f"{sum(points.values()):g}"} if points else {}
    if written := outcome.written:
        shown = written.picture and picture(written.picture, written.picture_text)
        return heading | {"model_answer": written.model_answer, "picture": shown}
    beside: dict[int, float] = defaultdict(float)
    for name, worth in points.items():
        if outcome.answers[name].symbol and (origin := origin_of(outcome, name)):
            beside[id(origin[1])] += worth
    return heading | {
        "basis": basis(outcome),
        "asked": [
            [prose(outcome.label(n)), prose(in_words(outcome, n)), f"{p:g}"]
            for n, p in points.items()
        ],
        "fails": outcome.fails,
        "outcomes": [] if outcome.summary else list(map(_outcome, outcome.by_method)),
        "summary": outcome.summary and _block(outcome.summary, outcome.system, beside),
        "figures": [figure(each) for each in outcome.figures],
        "givens": [
            {
                "subject": subject,
                "rows": [
                    [prose(given.label), prose(given.statement), given.provenance, given.symbol]
                    for given in givens
                ],
            }
            for subject, givens in groupby(outcome.givens, lambda given: given.subject)
        ],
        "sections": [
            {
                "title": prose(section.title),
                "clause": section.clause,
                "blocks": [_block(block, outcome.system, beside) for block in section.blocks],
            }
            for section in outcome.sections
        ],
        **{
            name: [prose(text) for text in getattr(outcome, name)]
            for name in ("warnings", "assumptions", "not_checked")
        },
    }


def _outcome(case: SolvedCase) -> Data:
    own = case.solution
    states = [
        {
            "title": prose(state.title),
            "available": state.available.amount,
            "ratio": numbers.ratio(state.ratio) if state.ratio else "",
            "governs": state is own.governing,
        }
        for state in own.limit_states
    ]
    return {"method": case.label, "headline": list(map(prose, own.headline)), "states": states}


def picture(picture: Picture, text: str) -> Data:
    """Typst cannot decode a data URL, but its SVG reader can."""
    size = f'width="{picture.width}" height="{picture.height}"'
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{picture.url}"/></svg>'
    )
    return {"svg": svg, "alt": text, "caption": []}


def figure(item: Figure) -> Data:
    drawn = figures.draw(item)
    caption = prose(item.caption)
    return {"svg": drawn.svg, "alt": drawn.alternative, "caption": caption, "width": drawn.width}


def prose(text: str) -> list[Any]:
    return [
        _math(Name(part)) if is_symbol else markup.with_minus(part)
        for part, is_symbol in markup.segments(text)
    ]


def _block(item: Block, system: System, points: Mapping[int, float]) -> Data:
    """`points` are by the id of the step that earns them."""
    if isinstance(item, SideBySide):
        columns = [
            [method, [_block(each, system, points) for each in blocks]]
            for method, blocks in item.columns.items()
        ]
        return {"is": "methods", "columns": columns}
    if isinstance(item, Step | Equation | Comparison):
        pieces = [
            [*piece, len(formula(box)) > SURELY_FITS]
            for sign, box in signed_lines(item, system)
            for piece in _pieces(sign, box)
        ]
        row: Data = {"is": "step", "title": prose(item.title), "pieces": pieces}
        row |= {"clause": getattr(item, "clause", ""), "remark": prose(getattr(item, "remark", ""))}
        row |= {"points": f"{points.get(id(item), 0):g}"}
        if isinstance(item, Comparison):
            so = prose(f"so {item.conclusion}" if item.conclusion else "")
            row |= {"so": so, "verdict": VERDICTS[item.passes]}
        return row
    if isinstance(item, Heading):
        return {"is": "heading", "title": prose(item.title), "clause": item.clause}
    if isinstance(item, Note):
        return {"is": "note", "text": prose(item.text), "clause": item.clause}
    if isinstance(item, Table):
        rows = [item.columns, *item.rows, *filter(None, [item.totals])]
        cells = [[prose(cell) for cell in row] for row in rows]
        return {"is": "table", "title": prose(item.title), "rows": cells, "marked": item.marked}
    return {"is": "figure"} | figure(item)


def _terms(box: Node) -> list[tuple[str, Box]]:
    return [
        ("−", part.parts[0]) if isinstance(part, Node) and part.kind == "negative" else ("+", part)
        for part in box.parts[1:]
    ]


def _pieces(sign: str, box: Box) -> list[Any]:
    """A line in parts that the page may break between, each led by its sign."""
    if isinstance(box, Node) and box.kind == "sum":
        return [[s, _math(part)] for s, part in ((sign, box.parts[0]), *_terms(box))]
    if (
        isinstance(box, Node)
        and box.kind in ("min", "max")
        and not contains(box, "quotient", "sqrt")
    ):
        marks = [*[","] * (len(box.parts) - 1), ")"]
        listed: list[Any] = [
            ["", ["row", _math(part), ["mark", mark]]]
            for part, mark in zip(box.parts, marks, strict=True)
        ]
        listed[0] = [sign, ["row", ["word", box.kind], ["mark", "("], listed[0][1]]]
        return listed
    return [[sign, _math(box)]]


def _math(box: Box) -> list[Any]:
    if isinstance(box, Name):
        return ["row", *map(_piece_of_name, markup.pieces(box.text))]
    if isinstance(box, Value):
        text = numbers.with_unit(box.digits, box.unit) if box.unit else box.digits
        return ["word", markup.with_minus(text)]
    parts = [_math(part) for part in box.parts]
    match box.kind:
        case "sum":
            return ["row", parts[0], *(["signed", sign, _math(part)] for sign, part in _terms(box))]
        case "product" | "quotient" | "power" | "sqrt" | "negative":
            return [box.kind, *parts]
        case "abs":
            return ["fenced", "|", "|", *parts]
        case "brackets":
            return ["fenced", *("[]" if contains(box.parts[0], "brackets") else "()"), *parts]
    return ["row", ["word", box.kind], ["fenced", "(", ")", *parts]]


def _piece_of_name(piece: markup.Piece) -> list[Any]:
    def token(text: str, italic: bool) -> list[Any]:
        return ["letters", text.replace("φ", "ϕ")] if italic else ["word", text]

    base = token(piece.base.replace("\u0304", "").replace("′", ""), piece.is_italic)
    if "\u0304" in piece.base:
        base = ["barred", base]
    lowered = ["row", *(token(*run) for run in markup.subscript_runs(piece.subscript))]
    return ["attached", base, lowered if piece.subscript else None, "′" in piece.base]
