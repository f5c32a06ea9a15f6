"""Bolt grades, bolt sizes with their holes, and electrodes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.errors import Unreadable
from designs.calc.quantities import LONGEST_TEXT, tidy
from designs.calc.units import SIZE, convert

# Near enough to be the same bolt: 19 mm is 3/4 in, but 16 mm is not 5/8 in.
SAME_SIZE = 0.004


@dataclass(frozen=True)
class BoltGrade:
    name: str
    other_names: tuple[str, ...]
    editions: tuple[Edition, ...]
    Fnt: Mapping[System, float]
    Fnv_threads_in: Mapping[System, float]
    Fnv_threads_out: Mapping[System, float]


@dataclass(frozen=True)
class BoltChoice:
    grade: BoltGrade
    threads_excluded: bool

    @property
    def name(self) -> str:
        if self.grade.Fnv_threads_in == self.grade.Fnv_threads_out:
            return self.grade.name
        return f"{self.grade.name}-{'X' if self.threads_excluded else 'N'}"


@dataclass(frozen=True)
class BoltSize:
    """In inches and kips, or millimetres and kilonewtons, as `system` says."""

    system: System
    diameter: float
    standard_hole: float
    oversized_hole: float
    short_slot: float
    long_slot: float
    least_edge: float
    oversized_edge_increase: float
    short_slot_edge_increase: float
    pretension: Mapping[str, float]  # by grade name


@dataclass(frozen=True)
class Electrode:
    name: str
    FEXX: Mapping[System, float]


def _key(name: str) -> str:
    text = re.sub(r"ASTM|F3125M?|GRADE|GROUP|GR\.|BOLTS?|(?<=\d)M", "", tidy(name).upper())
    return re.sub(r"[^A-Z0-9]", "", text)


@dataclass(frozen=True)
class Fasteners:
    grades: tuple[BoltGrade, ...]
    sizes: tuple[BoltSize, ...]
    electrodes: tuple[Electrode, ...]

    def choices(self, edition: Edition) -> list[BoltChoice]:
        grades = [grade for grade in self.grades if edition in grade.editions]
        both = (BoltChoice(grade, excluded) for grade in grades for excluded in (False, True))
        return list({choice.name: choice for choice in both}.values())

    def grade(self, typed: str, edition: Edition) -> BoltChoice:
        key = _key(typed)
        for grade in self.grades:
            names = {_key(name) for name in (grade.name, *grade.other_names)}
            if edition not in grade.editions:
                continue
            if key[:-1] in names and key[-1] in "NX":
                return BoltChoice(grade, key[-1] == "X")
            if key in names and grade.Fnv_threads_in == grade.Fnv_threads_out:
                return BoltChoice(grade, False)
            if key in names:
                raise Unreadable(
                    f"Say where the threads are: {grade.name}-N if they may be in the shear "
                    f"plane, {grade.name}-X if they are excluded."
                )
        known = numbers.listing([choice.name for choice in self.choices(edition)])
        raise Unreadable(f"“{typed[:LONGEST_TEXT]}” is no bolt grade of {edition}. It has {known}.")

    def electrode(self, typed: str) -> Electrode:
        """E70, E70XX and E7018 are all one strength."""
        found = re.fullmatch(r"E?(1[01]0|[6-9]0)(?:XX|\d\d|KSI)?", _key(typed))
        for electrode in self.electrodes:
            if found and electrode.name == f"E{found[1]}":
                return electrode
        known = numbers.listing([electrode.name for electrode in self.electrodes])
        raise Unreadable(f"“{typed[:LONGEST_TEXT]}” is no electrode. They are {known}.")

    def size(self, diameter: float, system: System) -> BoltSize | None:
        """The inch or metric bolt of this diameter, which is in `system`'s unit."""
        for size in self.sizes:
            if abs(convert(size.diameter, SIZE, size.system, system) / diameter - 1) <= SAME_SIZE:
                return size
        return None
