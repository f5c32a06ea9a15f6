"""What a design table is asked for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from designs import tables
from designs.calc import numbers
from designs.calc.aisc.materials import Member, refuse_unless_structural
from designs.calc.basis import Edition, Method, System
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal, Unreadable
from designs.calc.reading.inputs import OwnSteel
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Context, Reader
from designs.calc.units import STRESS
from designs.calc.working.work import Purpose, Work


@dataclass(frozen=True)
class Asked:
    context: Context
    method: Method
    typed: Mapping[str, str]
    shapes: Sequence[Shape] = ()
    left_out: dict[str, str] = field(default_factory=dict)  # why, by the shape's name

    @property
    def edition(self) -> Edition:
        return self.context.edition

    @property
    def system(self) -> System:
        return self.context.system

    def read(self, key: str, reader: Reader) -> Any:
        return read(self.typed, key, reader, self.context)

    def work(self) -> Work:
        return Work(self.context.catalogue, self.edition, self.method, self.system, Purpose.TRIAL)

    def stress(self, key: str) -> Quantity | None:
        stress: Quantity | None = self.read(key, Amount(STRESS))
        if stress:
            refuse_unless_structural(self.work(), stress, key, key)
        return stress

    def members(self) -> Iterator[Member]:
        """In the steel asked for, or else each in its usual one."""
        Fy = self.stress("Fy")
        steel = OwnSteel.model_construct(Fy=Fy) if Fy else None
        return (Member(self.work(), shape, steel) for shape in self.shapes)

    def problem(self, kind: str, member: Member | None = None, **keys: object) -> dict[str, Any]:
        basis = {"kind": kind, "edition": self.edition, "method": self.method, "units": self.system}
        if member is None:
            return basis | keys
        steel = {"steel": {"Fy": self.typed["Fy"]}} if self.typed.get("Fy") else {}
        return {**basis, "shape": member.shape.name, **steel, **keys}


def read(typed: Mapping[str, str], key: str, reader: Reader, context: Context) -> Any:
    try:
        return reader.read(typed[key], context) if typed.get(key) else None
    except Unreadable as error:
        raise Refusal(key, str(error)) from None


def shapes_of(
    typed: Mapping[str, str], context: Context, usual: str, forms: tuple[Form, ...]
) -> list[Shape]:
    table, search = context.catalogue.shapes, typed.get("q") or usual
    query = tables.Query(context.system, search, "", context.edition, typed.get("where", ""))
    rows, _ = query.run(table)
    for key, message in query.errors.items():
        raise Refusal("q" if key == "search" else "where", message)
    shapes = [shape for row in rows if (shape := table.shape(row, context.system)).form in forms]
    if rows and not shapes:
        sorts = numbers.listing([form.value for form in forms], "or")
        raise Refusal("q", f"This table is for {sorts}.")
    return shapes
