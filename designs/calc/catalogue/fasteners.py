"""Bolt grades, bolt sizes with their holes, and electrodes."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.errors import Unreadable
from designs.calc.reading.typed import LONGEST_TEXT, tidy
from designs.calc.units import SIZE, STRESS, convert

# Near enough to be the same bolt: 19 mm is 3/4 in, but 16 mm is not 5/8 in.
SAME_SIZE = 0.004
SMALLEST_INCHES, LARGEST_INCHES = 0.23, 4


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
    threads_assumed: bool = False
    is_slip_critical: bool = False

    @property
    def spelling(self) -> str:
        """With just what was said of it."""
        said = self.grade.name if self.threads_assumed else self.name
        return f"{said}-SC" if self.is_slip_critical else said

    @property
    def name(self) -> str:
        if self.grade.Fnv_threads_in == self.grade.Fnv_threads_out:
            return self.grade.name
        return f"{self.grade.name}-{'X' if self.threads_excluded else 'N'}"


@dataclass(frozen=True)
class BoltSize:
    """In inches and kips, or millimeters and kilonewtons, as `system` says."""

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
    is_listed: bool = True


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
        key, marked = re.subn("SC|SLIPCRITICAL", "", _key(typed))
        key = re.sub("(?:WITH)?THREADS(?:NOTEXCLUDED|INCLUDED)$", "N", key)
        key = re.sub("(?:WITH)?THREADSEXCLUDED$", "X", key)
        for grade in (grade for grade in self.grades if edition in grade.editions):
            names = {_key(name) for name in (grade.name, *grade.other_names)}
            if key[:-1] in names and key[-1] in "NX":
                return BoltChoice(grade, key[-1] == "X", is_slip_critical=bool(marked))
            if key in names:
                threads_matter = grade.Fnv_threads_in != grade.Fnv_threads_out
                return BoltChoice(grade, False, threads_matter, bool(marked))
        known = numbers.listing([choice.name for choice in self.choices(edition)])
        raise Unreadable(f"“{typed[:LONGEST_TEXT]}” is no bolt grade of {edition}. It has {known}.")

    def electrode(self, typed: str) -> Electrode:
        """E70, E70XX and E7018 are all one strength. A metric class, E48XX, is in tens of MPa."""
        if metric := re.fullmatch(r"E(43|48|49|55|62|69|76)(?:0?XX|\d\d|0)?", _key(typed)):
            MPa = 10 * int(metric[1])
            ksi = round(convert(MPa, STRESS, System.SI, System.US), 1)
            return Electrode(f"E{metric[1]}", {System.US: ksi, System.SI: MPa})
        found = re.fullmatch(r"E?R?(1[01]0|[6-9]0)(?:XX|\d\d|KSI|S\d)?", _key(typed))
        for electrode in self.electrodes:
            if found and electrode.name == f"E{found[1]}":
                return electrode
        known = numbers.listing([electrode.name for electrode in self.electrodes])
        raise Unreadable(f"“{typed[:LONGEST_TEXT]}” is no electrode. They are {known}.")

    def size(self, diameter: float, system: System) -> BoltSize | None:
        """The inch or metric bolt of this diameter, which is in `system`'s unit; None if none can be."""
        for size in self.sizes:
            if abs(convert(size.diameter, SIZE, size.system, system) / diameter - 1) <= SAME_SIZE:
                return size
        inches, mm = (convert(diameter, SIZE, system, each) for each in (System.US, System.SI))
        if not SMALLEST_INCHES <= inches <= LARGEST_INCHES:
            return None
        if abs(math.remainder(inches, 1 / 16)) < 1e-6:
            return self._unlisted(round(inches, 6), System.US)
        if abs(math.remainder(mm, 1)) < 1e-6:
            return self._unlisted(round(mm), System.SI)
        return self._unlisted(diameter, system)

    def _unlisted(self, d: float, system: System) -> BoltSize | None:
        """With the clearances of the next smaller bolt, and the edge distance of the next larger."""
        listed = [size for size in self.sizes if size.system is system]
        if not listed:
            return None
        below = next((size for size in reversed(listed) if size.diameter < d), listed[0])
        above = next((size for size in listed if size.diameter > d), listed[-1])
        more = d - below.diameter
        by_rule = d > (1.25 if system is System.US else 36)  # Table J3.4's last row
        return replace(
            above,
            diameter=d,
            standard_hole=below.standard_hole + more,
            oversized_hole=below.oversized_hole + more,
            short_slot=below.short_slot + more,
            long_slot=2.5 * d,
            least_edge=1.25 * d if by_rule else above.least_edge,
            pretension={},
            is_listed=False,
        )
