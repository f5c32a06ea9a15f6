"""The sorts of slip that can be made in any formula."""

from collections.abc import Mapping
from typing import NamedTuple

from designs.calc.checking.derivation import Node, spoken
from designs.calc.working.mistakes import Mistake

# How often a slip is made, beside one of the mistakes that the provisions declare.
LIKELY, POSSIBLE, RARE = 0.6, 0.2, 0.025
Words = tuple[str | Node | float, ...]  # put into a sentence only if it is to be said


class Slip(NamedTuple):
    values: Mapping[Node, float]  # what it makes of each node that it changes
    weight: float
    sort: Mistake
    words: Words  # completes "... is what you get by"


def in_words(words: Words) -> str:
    return "".join(
        spoken(each) if isinstance(each, Node) else each if isinstance(each, str) else f"{each:g}"
        for each in words
    )


_TABLES = "Read each value again, along its own row and down its own column."
_FORMULA = "Write the formula in symbols first, and compare it with the Specification's."

ARITHMETIC = Mistake(
    "arithmetic", "keying a right line in wrongly", "Key it in again, with its parentheses.", ""
)
PROPERTY = Mistake("wrong_property", "reading another of the shape's properties", _TABLES, "")
ROW = Mistake("wrong_table_row", "reading another shape's row", _TABLES, "")
GRADE = Mistake(
    "wrong_grade",
    "using another grade's strength",
    "Look the strength up for the grade that the problem names.",
    "yielding-and-rupture",
)
BOLT = Mistake("wrong_bolt", "using another bolt's size or strength", _TABLES, "bolts")
K = Mistake(
    "wrong_K",
    "using another $K$",
    "Match the end conditions, and see whether the recommended or the theoretical value is meant.",
    "effective-length",
)
FACTOR_DROPPED = Mistake("factor_dropped", "leaving a factor out", _FORMULA, "")
EXTRA = Mistake("extra_factor", "putting in a factor that does not belong", _FORMULA, "")
BRACKETS = Mistake("brackets_misplaced", "misplacing a parenthesis", ARITHMETIC.advice, "")
UNITS = Mistake(
    "units_mixed", "mixing units", "Carry the units through each line, and cancel them.", "units"
)
INVERTED = Mistake("inverted", "turning a factor or a ratio upside down", _FORMULA, "")
CONSTANT = Mistake("wrong_constant", "using another formula's constant", _FORMULA, "")
POWER = Mistake("wrong_power", "losing a power or a root", _FORMULA, "")
TERM = Mistake("wrong_term", "leaving out a term, or changing its sign", _FORMULA, "")
SWAPPED = Mistake("values_swapped", "swapping two values in a formula", _FORMULA, "")
BRANCH = Mistake(
    "other_branch",
    "taking the case that does not apply",
    "Make the comparison first, and only then choose the equation or the value.",
    "design-by-trial",
)
COUNT = Mistake("wrong_count", "miscounting", "Count them again on a sketch.", "")
OTHER_VALUE = Mistake(
    "other_value",
    "using one of the problem's values for another",
    "Label each value as you find it, and check which one the formula calls for.",
    "",
)
DIGITS = Mistake("digits_slipped", "copying a number wrongly", "Copy it again, with care.", "")
