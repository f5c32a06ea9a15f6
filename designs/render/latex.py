"""A solution as a LaTeX document that needs only amsmath. Figures are left out."""

import re
from collections.abc import Iterator

from designs.calc import numbers
from designs.calc.basis import System
from designs.calc.working import markup
from designs.calc.working.solution import (
    Block,
    Comparison,
    Equation,
    Heading,
    Note,
    SideBySide,
    Solution,
    Step,
    Table,
)
from designs.render.layout import Box, Name, Node, Value, is_node, signed_lines
from designs.render.text import VERDICTS, basis

_GREEK = "alpha beta gamma delta epsilon theta lambda mu pi rho sigma tau phi Delta Sigma Omega"
_IN_MATH = {
    **{
        letter: rf"\{name} "
        for letter, name in zip("αβγδεθλμπρστφΔΣΩ", _GREEK.split(), strict=True)
    },
    "≤": r"\le ",
    "≥": r"\ge ",
    "×": r"\times ",
    "−": "-",
    "°": r"^\circ ",
    "∞": r"\infty ",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "⁶": "^6",
    "′": "'",
    "″": "''",
    "⅔": r"\tfrac23",
    "<": "<",
    ">": ">",
    "|": "|",
    "·": r"\cdot ",
}
_IN_TEXT = {
    **{sign: f"${command}$" for sign, command in _IN_MATH.items()},
    **{special: f"\\{special}" for special in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    "[": "{[}",
    "\u0304": "",
}
_TEXT, _MATH = str.maketrans(_IN_TEXT), str.maketrans(_IN_MATH)
_PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\addtolength{\textwidth}{5cm}
\addtolength{\hoffset}{-2.5cm}
\allowdisplaybreaks
\begin{document}"""
TERMS_ON_A_LINE = 3


def as_latex(solution: Solution) -> str:
    lines = [_PREAMBLE, rf"\section*{{{_text(' '.join(solution.title.split()))}}}", basis(solution)]
    lines += [_text(line) for line in solution.statement.splitlines()]
    lines += _listed("Given", [f"{g.subject} {g.label}: {g.statement}" for g in solution.givens])
    for section in solution.sections:
        lines.append(rf"\subsection*{{{_titled(section.title, section.clause)}}}")
        lines += [part for block in section.blocks for part in _block(block, solution.system)]
    answer = r"\par ".join(map(_prose, solution.headline))
    lines += [r"\subsection*{Answer}", rf"\fbox{{\parbox{{0.97\linewidth}}{{{answer}}}}}"]
    lines += _block(solution.summary, solution.system) if solution.summary else []
    lines += _listed("Warnings", solution.warnings) + _listed("Assumed", solution.assumptions)
    lines += _listed("Not checked", solution.not_checked)
    return "\n\n".join([*filter(None, lines), r"\end{document}"]) + "\n"


def _text(text: str) -> str:
    return text.translate(_TEXT)


def _prose(text: str) -> str:
    return "".join(
        f"${_name(part)}$" if is_symbol else _text(part)
        for part, is_symbol in markup.segments(text)
    )


def _titled(title: str, clause: str) -> str:
    return _prose(title) + (f" ({_text(clause)})" if clause else "")


def _listed(title: str, items: list[str]) -> list[str]:
    body = "".join(f"\\item {_prose(item.strip())}\n" for item in items)
    whole = [rf"\subsection*{{{title}}}", f"\\begin{{itemize}}\n{body}\\end{{itemize}}"]
    return whole if items else []


def _block(item: Block, system: System) -> Iterator[str]:
    if isinstance(item, Step | Equation | Comparison):
        (_, first), *rest = signed_lines(item, system)
        lines = [f"&{sign.translate(_MATH)} {_wrapped(box)}" for sign, box in rest]
        opening = (
            f"{_math(first)} " if isinstance(first, Name | Value) else f"&{_wrapped(first)} \\\\\n"
        )
        working = opening + " \\\\\n".join(lines)
        if isinstance(item, Comparison):
            ending = VERDICTS[item.passes] or f"so {item.conclusion}"
            working += rf" \quad \text{{{_prose(ending)}}}"
        title = _titled(item.title, getattr(item, "clause", ""))
        yield f"{title}\n\\begin{{align*}}\n{working}\n\\end{{align*}}"
        yield _prose(getattr(item, "remark", ""))
    elif isinstance(item, SideBySide):
        for method, blocks in item.columns.items():
            yield rf"\textit{{By {method}}}"
            yield from (part for block in blocks for part in _block(block, system))
        yield r"\hrulefill"
    elif isinstance(item, Heading):
        yield rf"\textbf{{{_titled(item.title, item.clause)}}}"
    elif isinstance(item, Note):
        yield _titled(item.text, item.clause)
    elif isinstance(item, Table):
        rows = [item.columns, *item.rows, *filter(None, [item.totals])]
        head, *body = (" & ".join(map(_prose, row)) + r" \\" for row in rows)
        table = "\n".join(
            [rf"\begin{{tabular}}{{{'l' * len(item.columns)}}}", head + r" \hline", *body]
        )
        yield _prose(item.title)
        yield f"{{\\small {table}\n\\end{{tabular}}}}"


def _signed_terms(box: Node) -> list[str]:
    return [
        ("+ " if n and not is_node(part, "negative") else "") + _math(part)
        for n, part in enumerate(box.parts)
    ]


def _wrapped(box: Box) -> str:
    if not (isinstance(box, Node) and box.kind == "sum"):
        return _math(box)
    terms, step = _signed_terms(box), TERMS_ON_A_LINE
    return " \\\\\n&\\quad ".join(" ".join(terms[n : n + step]) for n in range(0, len(terms), step))


def _math(box: Box) -> str:
    if isinstance(box, Name):
        return _name(box.text)
    if isinstance(box, Value):
        unit = numbers.with_unit("0", box.unit)[1:] if box.unit else ""
        return box.digits.replace(",", "{,}") + (rf"\text{{{_text(unit)}}}" if unit else "")
    parts = [_math(part) for part in box.parts]
    forms = {
        "quotient": r"\frac{{{}}}{{{}}}",
        "power": "{{{}}}^{{{}}}",
        "sqrt": r"\sqrt{{{}}}",
        "negative": "-{}",
        "abs": r"\left|{}\right|",
        "brackets": r"\left({}\right)",
    }
    if box.kind in forms:
        return forms[box.kind].format(*parts)
    if box.kind in ("sum", "product"):
        return " ".join(_signed_terms(box) if box.kind == "sum" else parts)
    return rf"\{box.kind}\left({', '.join(parts)}\right)"


def _name(name: str) -> str:
    def token(text: str, italic: bool) -> str:
        is_word = re.fullmatch("[A-Za-z]+", text) and not italic
        return rf"\mathrm{{{text}}}" if is_word else text.translate(_MATH)

    written = []
    for piece in markup.pieces(name):
        base = token(piece.base.replace("\u0304", ""), piece.is_italic)
        lowered = "".join(token(*run) for run in markup.subscript_runs(piece.subscript))
        written.append(rf"\bar{{{base}}}" if "\u0304" in piece.base else base)
        written.append(f"_{{{lowered}}}" if lowered else "")
    return "".join(written)
