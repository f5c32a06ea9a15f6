"""A line of arithmetic as it was keyed into a calculator. It is parsed, and never run as code."""

import math
import re
from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import UNIT_WORDS
from designs.calc.reading.typed import tidy
from designs.calc.working.expressions import PI, Constant, Expr, Operation, apply

LONGEST_LINE = 400
DEEPEST = 12
GREATEST_EXPONENT = 50
GREATEST_VALUE = 1e60
MOST_READINGS = 32

_COUNTED = "bolts? holes? planes? lines? rows? welds? angles? flanges? sides? sixteenths? studs?"
_WORD = "|".join([*sorted(map(re.escape, UNIT_WORDS - {"%"}), key=len)[::-1], *_COUNTED.split()])
_LABEL = rf"(?:sq\.? ?)?(?:{_WORD})(?![a-z])(?:\.(?!\d))?"
_TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2}(?![\d.]))?)"
    r"|(?P<name>sqrt|√|min|max|sin|cos|tan|ln|pi|π)"
    rf"|(?P<label>{_LABEL}(?:\^?[2346](?![\d.]))?(?: ?[-·/] ?{_LABEL}(?:\^?[2346](?![\d.]))?)*)"
    r"|(?P<sign>\*\*|[-+*x·/÷^,(\[{)\]}]))"
)
_SIGNS = {"**": "^", "÷": "/"} | dict.fromkeys("x·", "*")
_SIGNS |= dict.fromkeys("[{", "(") | dict.fromkeys("]}", ")")
_FEET_AND_INCHES = re.compile(r"(\d+) ?' ?-? ?(\d+(?:\.\d+)?) ?\"")
_SHOP_FRACTIONS = (8, 16, 32, 64)


class Keyed(Constant):
    """A number in a student's line."""

    __slots__ = ()


class Token(NamedTuple):
    sort: str
    text: str
    is_spaced: bool = False


def refuse_if_too_long(text: str) -> None:
    if len(text) > LONGEST_LINE:
        raise Unreadable(f"This is too long: the most is {LONGEST_LINE} characters.")


def readings(text: str) -> Iterator[Expr]:
    """As the rules have it, and then each other way in which it may have been meant."""
    refuse_if_too_long(text)
    tokens = _tokens(text)
    first = _Parser(tokens, ())
    try:
        yield first.whole()
    except Unreadable:
        if not first.doubts:
            raise
        yield from _others(tokens, first.doubts) or [_Parser(tokens, ()).whole()]
    else:
        yield from _others(tokens, first.doubts)


def keyed_in(line: Expr) -> list[Expr]:
    if isinstance(line, Operation):
        return [number for part in line.arguments for number in keyed_in(part)]
    return [line] if isinstance(line, Keyed) else []


def _others(tokens: list[Token], doubts: list[int]) -> list[Expr]:
    found = []
    for picks in islice(product((False, True), repeat=len(doubts)), 1, MOST_READINGS):
        try:
            taken = tuple(at for at, is_taken in zip(doubts, picks, strict=True) if is_taken)
            found.append(_Parser(tokens, taken).whole())
        except Unreadable:
            continue
    return found


def _tokens(typed: str) -> list[Token]:
    text = _FEET_AND_INCHES.sub(
        lambda m: f"{int(m[1]) + float(m[2]) / 12:.6g} ft", tidy(typed).lower()
    ).rstrip(" .;")
    found, position = [], 0
    while position < len(text):
        if not (token := _TOKEN.match(text, position)):
            rest = re.split(r"(?<=.)[^\w]", text[position:].strip())[0]
            raise Unreadable(
                f"“{rest[:20]}” is not a number, a unit or a sign. Put the numbers in."
            )
        sort = token.lastgroup or ""
        word = _SIGNS.get(token[sort], token[sort])
        found.append(Token(word if sort == "sign" else sort, word, token[0][0] == " "))
        position = token.end()
    return found


class _Parser:
    """Where the text reads two ways, it notes the place, and takes the second way only if told to."""

    def __init__(self, tokens: list[Token], other_way_at: tuple[int, ...]) -> None:
        self.tokens, self.other_way_at = tokens, other_way_at
        self.at, self.depth, self.is_in_a_list = 0, 0, False
        self.doubts: list[int] = []

    def whole(self) -> Expr:
        try:
            line = self.sum()
        except ZeroDivisionError:
            raise Unreadable("This divides by zero.") from None
        except Unreadable:
            raise
        except (ValueError, OverflowError):
            raise Unreadable("A root or a power in this has no value.") from None
        if self.peek() == ")":
            raise Unreadable("A parenthesis is closed that was never opened.")
        if self.peek():
            raise Unreadable(
                f"A sign is missing, or out of place, at “{self.tokens[self.at].text}”."
            )
        if not abs(line.value) < GREATEST_VALUE:
            raise Unreadable("This is too large to be meant.")
        return line

    def peek(self, ahead: int = 0) -> str:
        return self.token(ahead).sort

    def token(self, ahead: int = 0) -> Token:
        at = self.at + ahead
        return self.tokens[at] if 0 <= at < len(self.tokens) else Token("", "")

    def take(self, *sorts: str) -> str:
        if self.peek() not in sorts:
            return ""
        self.at += 1
        return self.token(-1).text

    def is_other_way(self) -> bool:
        self.doubts.append(self.at)
        return self.at in self.other_way_at

    def sum(self) -> Expr:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else -self.product())
        return apply("sum", *terms) if len(terms) > 1 else terms[0]

    def product(self) -> Expr:
        factors = [self.signed()]
        while self.peek() in ("*", "/") or self.is_beside():
            if self.take("*", "/") != "/":
                factors.append(self.signed())
                continue
            below = [self.signed(may_be_fraction=False)]
            if self.is_beside() and self.is_other_way():  # 1/2(3), with all of 2(3) below the line
                while self.is_beside():
                    below.append(self.signed())
            factors = [_product(factors) / _product(below)]
        return _product(factors)

    def is_beside(self) -> bool:
        """Whether a factor follows with no sign before it."""
        is_bare = self.peek() == "number" and self.peek(-1) == "number"
        return self.peek() in ("(", "name", "number") and not is_bare

    def signed(self, may_be_fraction: bool = True) -> Expr:
        self.depth += 1
        if self.depth > 2 * DEEPEST:
            raise Unreadable(f"This is nested too deeply: the most is {DEEPEST} parentheses.")
        if sign := self.take("-", "+"):
            value = self.signed(may_be_fraction)
            value = -value if sign == "-" else value
        else:
            value = self.raised(self.atom(may_be_fraction))
        self.depth -= 1
        return value

    def raised(self, base: Expr) -> Expr:
        if self.peek() == "label":
            power = re.search(r"\^(\d)$", self.token().text)
            if power and self.is_other_way():  # 30 ft^2, for the square of 30 ft
                base = base ** Keyed(int(power[1]), power[1])
            self.at += 1
        return self.to_the_power(base, self.exponent()) if self.take("^") else base

    def exponent(self) -> Expr:
        exponent = self.signed(may_be_fraction=False)
        if abs(exponent.value) > GREATEST_EXPONENT:
            raise Unreadable(f"An exponent can be up to {GREATEST_EXPONENT}.")
        return exponent

    def to_the_power(self, base: Expr, exponent: Expr) -> Expr:
        power = base**exponent
        if not abs(power.value) < GREATEST_VALUE:
            raise Unreadable("This is too large to be meant.")
        return power

    def atom(self, may_be_fraction: bool) -> Expr:
        if self.peek() == "number":
            return self.number(may_be_fraction)
        if self.peek() == "(":
            return self.bracketed()[0]
        name = self.take("name")
        if not name:
            before = f"before “{self.token().text}”" if self.peek() else "at the end"
            raise Unreadable(f"A number is missing {before}.")
        if name in ("pi", "π"):
            return PI
        if name in ("min", "max"):
            values = self.bracketed(is_a_list=True)
            return apply(name, *values) if len(values) > 1 else values[0]
        power = self.take("^") and self.number(False)  # sin^1.5(60)
        inside = self.bracketed()[0] if self.peek() == "(" else self.signed(False)
        value = apply("sqrt" if name == "√" else name, inside)
        return self.to_the_power(value, power) if isinstance(power, Expr) else value

    def bracketed(self, is_a_list: bool = False) -> list[Expr]:
        if not self.take("("):
            raise Unreadable("Put the values of min or max in parentheses.")
        outside, self.is_in_a_list = self.is_in_a_list, is_a_list
        self.depth += 1
        values = [self.sum()]
        while is_a_list and self.take(","):
            values.append(self.sum())
        if self.peek() and not self.take(")"):  # As on a calculator, the last may be left open.
            raise Unreadable(f"A sign is missing, or out of place, at “{self.token().text}”.")
        self.depth, self.is_in_a_list = self.depth - 1, outside
        return values

    def number(self, may_be_fraction: bool) -> Expr:
        if may_be_fraction and (fraction := self.fraction(0)):
            self.at += 3
            return fraction
        text = self.take("number")
        if not text:
            raise Unreadable("A number is missing after “^”.")
        while self.is_at_thousands(text):
            text += f",{self.token(1).text}"
            self.at += 2
        is_joined = self.peek() == "-" and not (self.token().is_spaced or self.token(1).is_spaced)
        part = self.fraction(is_joined) if text.isdigit() and self.peek(-2) != "^" else None
        if part and part.value < 1 and not (is_joined and self.is_other_way()):
            self.at += 3 + is_joined
            return Keyed(int(text) + part.value, f"{text}-{part.text}")
        value = float(text.replace(",", ""))
        if not math.isfinite(value):
            raise Unreadable("This is too large to be meant.")
        return Keyed(value, f"0{text}" if text[0] == "." else text.rstrip("."))

    def is_at_thousands(self, text: str) -> bool:
        after = self.token(1)
        fits = re.fullmatch(r"[1-9]\d{0,2}(,\d{3})*", text) and re.match(r"\d{3}(?!\d)", after.text)
        if not (self.peek() == "," and fits) or after.is_spaced:
            return False
        return not self.is_in_a_list or after.text[0] == "0" or self.is_other_way()

    def fraction(self, ahead: int) -> Keyed | None:
        """One that is a number of its own, as 7/8 is and 190/473 is not."""
        top, slash, bottom, after = (self.token(ahead + n) for n in range(4))
        if not (top.text.isdigit() and slash.sort == "/" and bottom.text.isdigit()):
            return None
        a, b = int(top.text), int(bottom.text)
        is_usual = (0 < a < b < 10) or (b in _SHOP_FRACTIONS and a < 2 * b and a % 2 == 1)
        goes_on = after.sort == "^" or (after.sort == "," and not self.is_in_a_list)
        return Keyed(a / b, f"{a}/{b}") if is_usual and not goes_on else None


def _product(factors: list[Expr]) -> Expr:
    return apply("product", *factors) if len(factors) > 1 else factors[0]
