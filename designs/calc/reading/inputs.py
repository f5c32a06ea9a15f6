"""The inputs that kinds share."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, create_model

from designs.calc.basis import Edition, Method, System
from designs.calc.catalogue.shapes import Shape
from designs.calc.catalogue.steels import Grade, SteelRow
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import Quantity, read_number_and_unit
from designs.calc.reading.readers import (
    Amount,
    Bounded,
    Choice,
    Context,
    Count,
    Flag,
    Many,
    OrUnknown,
    Reader,
    Series,
    SeriesName,
    ShapeName,
    Text,
    Unknown,
    words,
)
from designs.calc.reading.typed import LONGEST_TEXT, tidy
from designs.calc.units import (
    FORCE,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    SIZE,
    SPAN,
    STRESS,
    Measure,
    convert,
)

CASES = ("D", "L", "Lr", "S", "R", "W", "E")
CASE_NAMES = dict(
    zip(CASES, ("Dead", "Live", "Roof live", "Snow", "Rain", "Wind", "Earthquake"), strict=True)
)

HALF_LIVE = {"half_live": "Take 0.5L where ASCE 7 allows"}
BOTH = "both"  # methods
MOST_COMPARED = 8
MOST_FACTORED = 24  # sets of forces that act together
LONGEST_TEXTS = {"number": 20, "title": 200, "statement": 5000, "notes": 5000}

Size = Annotated[Quantity, Amount(SIZE)]
SizeOrZero = Annotated[Quantity, Amount(SIZE, zero=True)]
SizeOrUnknown = Annotated[Quantity | Unknown, OrUnknown(Amount(SIZE))]
SignedSize = Annotated[Quantity, Amount(SIZE, negative=True)]
Span = Annotated[Quantity, Amount(SPAN)]
Share = Annotated[Quantity, Bounded()]
YesNo = Annotated[bool, Flag()]
NamedShape = Annotated[Shape, ShapeName()]
ShapeOrUnknown = Annotated[Shape | Unknown, OrUnknown(ShapeName())]
Among = Annotated[tuple[Series, ...], Many(SeriesName(), most=40)]
SizeGroup = Annotated[int, Count(5)]


class AsTyped(Reader):
    """For a value that cannot be read until the problem has been solved."""

    def read(self, raw: object, context: Context) -> object:
        return raw


class Inputs(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True)


class Basis(Inputs):
    """Read first, because the other keys are read in its units and from its edition's tables."""

    model_config = ConfigDict(extra="ignore")

    edition: Annotated[Edition, Choice(*Edition)] = Edition.AISC_16
    method: Annotated[str, Choice(*Method, BOTH, also={"LRFD and ASD": BOTH})] = Method.LRFD
    units: Annotated[System, Choice(*System)] = System.US


class Compare(Inputs):
    key: Annotated[Any, AsTyped()]
    values: Annotated[Any, AsTyped()]


class Modulus(Amount):
    def read(self, raw: object, context: Context) -> Quantity:
        modulus = super().read(raw, context)
        if not 1000 <= convert(modulus.value, STRESS, context.system, System.US) <= 100_000:
            raise Unreadable(
                f"{self.echo(modulus, context)} is no metal's modulus. Steel's is about "
                "29,000 ksi, or 200 GPa: check the unit."
            )
        return modulus


class Problem(Basis):
    model_config = ConfigDict(extra="forbid")

    kind: str
    number: Annotated[str, Text(LONGEST_TEXTS["number"])] = ""
    title: Annotated[str, Text(LONGEST_TEXTS["title"])] = ""
    statement: Annotated[str, Text(LONGEST_TEXTS["statement"])] = ""
    notes: Annotated[str, Text(LONGEST_TEXTS["notes"])] = ""
    E: Annotated[Quantity, Modulus(STRESS)] | None = None
    draft: YesNo = False
    mine: dict[str, Annotated[Any, AsTyped()]] | None = None
    # The engine takes these five out first. They are here so that forms and messages know them.
    compare: Compare | None = None
    vary: dict[str, Annotated[Any, AsTyped()]] | None = None
    seed: Annotated[Any, AsTyped()] = None
    require: dict[str, Annotated[Any, AsTyped()]] | None = None
    ask: dict[str, Annotated[Any, AsTyped()]] | None = None


class OwnSteel(Inputs):
    Fy: Annotated[Quantity, Amount(STRESS)] | None = None
    Fu: Annotated[Quantity, Amount(STRESS)] | None = None


@dataclass(frozen=True)
class ByStrength:
    """ "Grade 50": whichever steel of that yield stress is usual for the shape."""

    name: str
    Fy: Quantity

    def is_that_of(self, row: SteelRow, system: System) -> bool:
        return any(
            math.isclose(convert(Fy, STRESS, own, system), self.Fy.value)
            for own, Fy in row.Fy.items()
        )


_STRESS = r"\d+(?:[.,]\d+)? ?(?:[kp]si|[mg]pa|n/mm\^?2)?"
_GRADE = re.compile(r"(?:astm )?gr(?:ade|\.)?[ -]?([2-9]\d|\d{3})(?: steel)?")
_STRENGTHS = re.compile(
    rf"(?:f ?_?y ?[=:]? ?)?(?P<Fy>{_STRESS})?(?: steel)?(?:[ ,;]*(?:and )?f ?_?u ?[=:]? ?(?P<Fu>{_STRESS}))?\.?"
)
GREATEST_GRADE_IN_KSI = 150


class SteelName(Reader):
    models = (OwnSteel,)

    def read(self, raw: object, context: Context) -> Grade | OwnSteel | ByStrength:
        if isinstance(raw, dict):
            return OwnSteel.model_validate(raw, context=context)
        typed = tidy(words(raw, "a steel's name, or Fy and Fu"))[:LONGEST_TEXT]
        if grade := _GRADE.fullmatch(typed.lower()):
            Fy = f"{grade[1]} {'ksi' if int(grade[1]) <= GREATEST_GRADE_IN_KSI else 'MPa'}"
            return ByStrength(f"Grade {grade[1]}", Amount(STRESS).read(Fy, context))
        found = None if typed.isdigit() else _STRENGTHS.fullmatch(typed.lower())
        if found and (found["Fy"] or found["Fu"]):
            given = {
                key: Amount(STRESS).read(text, context)
                for key, text in found.groupdict().items()
                if text
            }
            return (
                OwnSteel.model_construct(None, **given)
                if "Fu" in given
                else ByStrength(typed, given["Fy"])
            )
        return context.catalogue.steels.find(typed)

    def echo(self, value: Grade | OwnSteel | ByStrength, context: Context) -> str:
        if isinstance(value, ByStrength):
            return f"the usual steel of {Amount(STRESS).echo(value.Fy, context)}"
        return value.name if isinstance(value, Grade) else ""


SteelChoice = Grade | OwnSteel | ByStrength | None
AnySteel = Annotated[Grade | OwnSteel | ByStrength, SteelName()]


@dataclass(frozen=True)
class AnyLoad(Amount):
    """A force, a moment, a line load or a pressure, as its unit says. A bare number is a force."""

    measure: Measure = FORCE
    negative: bool = True

    def read(self, raw: object, context: Context) -> Quantity:
        dimension = read_number_and_unit(raw).dimension or FORCE.dimension
        for measure in (FORCE, MOMENT, LINE_LOAD, PRESSURE):
            if measure.dimension == dimension:
                return Amount(measure, negative=True).read(raw, context)
        raise Unreadable(f"“{raw}” is not a force, a moment, a line load or a pressure.")


LoadValues = tuple[Quantity, ...] | Unknown


@dataclass(frozen=True)
class Percent(Bounded):
    zero: bool = True
    most: float = 100

    def read(self, raw: object, context: Context) -> Quantity:
        bare = re.sub(r"(?i)\s*(%|percent)$", "", tidy(raw)) if isinstance(raw, str) else raw
        return super().read(bare, context)

    def echo(self, value: Quantity, context: Context) -> str:
        return f"{value.value:g}%"

    def unit(self, system: System) -> str:
        return "%"


class Split(Inputs):
    """How a service load divides into dead and live."""

    L_over_D: Annotated[Quantity, Bounded(most=1000)] | None = None
    percent_dead: Annotated[Quantity, Percent()] | None = None

    @property
    def split_key(self) -> str:
        return "percent_dead" if self.percent_dead else "L_over_D" if self.L_over_D else ""

    @property
    def shares(self) -> dict[str, float]:
        """Of one unit, for each case that has any; empty where it is not split."""
        if self.percent_dead:
            dead = self.percent_dead.value / 100
        elif self.L_over_D:
            dead = 1 / (1 + self.L_over_D.value)
        else:
            return {}
        return {case: share for case, share in (("D", dead), ("L", 1 - dead)) if share}


class Load(Split):
    """Service values by case, their total, or one factored value. `LoadTable` adds the cases."""

    total: Quantity | Unknown | None = None

    def entries(self) -> Iterator[tuple[str, LoadValues]]:
        for case in (*CASES, "factored"):
            if (values := getattr(self, case)) is not None:
                yield case, values


class LoadTable(Reader):
    def __init__(self, amount: Amount) -> None:
        cases: dict[str, Any] = {
            case: (
                Annotated[
                    Any,
                    OrUnknown(
                        Many(
                            amount, most=MOST_FACTORED if case == "factored" else 4, thousands=True
                        )
                    ),
                ],
                None,
            )
            for case in (*CASES, "factored")
        }
        cases["total"] = (Annotated[Any, OrUnknown(amount)], None)
        self.models = (create_model("Load", __base__=Load, **cases),)

    def read(self, raw: object, context: Context) -> BaseModel:
        if not isinstance(raw, dict):
            raise Unreadable('Say which load this is: {D = "30 kip"}, or {factored = "180 kip"}.')
        return self.models[0].model_validate(raw, context=context)


LoadCase = Annotated[str, Choice(*CASES, "factored")]
MomentLoad = Annotated[Load, LoadTable(Amount(MOMENT, negative=True))]
ForceLoad = Annotated[Load, LoadTable(Amount(FORCE, negative=True))]

Place = Annotated[Quantity, Amount(SPAN, zero=True)]
GRADIENT = Bounded(least=0.5, most=5)
Gradient = Annotated[Quantity, GRADIENT]
