"""Boxes as MathML."""

from functools import lru_cache
from html import escape

from designs.calc.working import markup
from designs.render.layout import Box, Name, Node, Value, contains

MINUS = "−"
_THIN = '<mspace width="0.1em"></mspace>'


def fragments(box: Box) -> list[str]:
    """A formula in pieces that a narrow page may break between."""
    if isinstance(box, Node) and box.kind == "sum":
        return [_row(_term(part, n)) for n, part in enumerate(box.parts)]
    if (
        isinstance(box, Node)
        and box.kind in ("min", "max")
        and all(isinstance(p, Value) for p in box.parts)
    ):
        listed = [_write(part) + "<mo>,</mo>" for part in box.parts[:-1]]
        listed.append(_write(box.parts[-1]) + '<mo stretchy="false">)</mo>')
        listed[0] = f'<mi>{box.kind}</mi><mo stretchy="false">(</mo>{listed[0]}'
        return listed
    return [_write(box)]


def _row(inside: str) -> str:
    return f"<mrow>{inside}</mrow>"


def _term(box: Box, position: int) -> str:
    if not position:
        return _write(box)
    if isinstance(box, Node) and box.kind == "negative":
        return f'<mo form="infix">{MINUS}</mo>{_write(box.parts[0])}'
    return f'<mo form="infix">+</mo>{_write(box)}'


def _write(box: Box) -> str:
    if isinstance(box, Name):
        return _name(box.text)
    if isinstance(box, Value):
        return _value(box)
    if box.kind == "sum":
        return _row("".join(_term(part, n) for n, part in enumerate(box.parts)))
    parts = [_write(part) for part in box.parts]
    match box.kind:
        case "product":
            return _row(_THIN.join(parts))
        case "quotient":
            return f"<mfrac>{parts[0]}{parts[1]}</mfrac>"
        case "power":
            return f"<msup>{parts[0]}{parts[1]}</msup>"
        case "sqrt":
            return f"<msqrt>{parts[0]}</msqrt>"
        case "negative":
            return _row(f"<mo>{MINUS}</mo>{parts[0]}")
        case "abs":
            return _fenced(box, parts[0], "||")
        case "brackets":
            return _fenced(box, parts[0], "[]" if contains(box.parts[0], "brackets") else "()")
    return _row(f"<mi>{box.kind}</mi>{_fenced(box, '<mo>,</mo>'.join(parts), '()')}")


def _fenced(box: Node, inside: str, marks: str) -> str:
    stretch = "" if contains(box, "quotient", "sqrt") else ' stretchy="false"'
    return _row(f"<mo{stretch}>{marks[0]}</mo>{inside}<mo{stretch}>{marks[1]}</mo>")


def _value(value: Value) -> str:
    number = f"<mn>{value.digits.replace('-', MINUS, value.digits.startswith('-'))}</mn>"
    if value.is_marked:
        return f'<mrow class="slipped">{number}</mrow>'
    if not (value.unit and value.unit.name):
        return number
    space = "" if value.unit.name == "deg" else "\u00a0"
    return _row(f"{number}<mtext>{space}{value.unit.printed}</mtext>")


@lru_cache(maxsize=2048)
def _name(name: str) -> str:
    written = []
    for piece in markup.pieces(name):
        letter = piece.base.replace("\u0304", "").replace("′", "")
        base = _token(letter, piece.is_italic)
        if "\u0304" in piece.base:
            base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>'
        subscript = _row("".join(_token(*run) for run in markup.subscript_runs(piece.subscript)))
        if "′" in piece.base:
            written.append(f"<msubsup>{base}{subscript}<mo>′</mo></msubsup>")
        else:
            written.append(f"<msub>{base}{subscript}</msub>" if piece.subscript else base)
    return _row("".join(written))


def _token(text: str, italic: bool) -> str:
    if italic:
        return "".join(f"<mi>{escape(letter.replace('φ', 'ϕ'))}</mi>" for letter in text)
    return f"<mn>{text}</mn>" if text.isdecimal() else f"<mtext>{escape(text)}</mtext>"
