"""The elastic properties of an assembly, by the parallel-axis theorem."""

from collections.abc import Sequence
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.aisc.materials import table_value
from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form
from designs.calc.mechanics.assembly import Assembly, Part
from designs.calc.units import ANGLE, AREA, INERTIA, MODULUS, SIZE, WEIGHT, Measure
from designs.calc.working.expressions import PI, Expr, Symbol, apply, maximum, sqrt, total
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Given, Origin, Table
from designs.calc.working.work import Work
from designs.kinds.shared.built_up.parts import describe

TRANSFER_IGNORED = Mistake(
    "parallel_axis_ignored",
    "leaving out the $Ad^2$ terms",
    "Add each part's area times the square of its distance from the section's centroid.",
    "parallel-axis",
)
OWN_IGNORED = Mistake(
    "own_inertia_ignored",
    "leaving out the parts' own moments of inertia",
    "Each part gives its own $I$ as well as its $Ad^2$.",
    "parallel-axis",
)
SIDES_SWAPPED = Mistake(
    "width_height_swapped",
    "cubing the wrong side of a rectangle",
    "In $bh^3/12$, $h$ is the side at right angles to the axis.",
    "parallel-axis",
)


@dataclass(frozen=True)
class Own:
    """A part's properties about its own centroid, on the section's axes. A void's are negative."""

    part: Part
    A: Symbol
    Ix: Symbol
    Iy: Symbol
    Ixy: Symbol


@dataclass(frozen=True)
class Bending:
    """About one axis. Levels are measured from the lowest or the leftmost fiber."""

    axis: str
    origin: float
    depth: Symbol
    centroid: Symbol
    arms: list[Symbol]
    I: Symbol


def own_properties(work: Work, assembly: Assembly) -> list[Own]:
    work.section("Each part on its own")
    alike: dict[tuple[object, ...], list[Part]] = {}
    for part in assembly.parts:
        skew = part.quarter_turns is None or (part.shape and part.shape.form is Form.ANGLE)
        facing = (part.turn % 180, part.mirrored and skew)
        key = (part.shape and part.shape.name, part.size, part.is_round, part.is_void, facing)
        alike.setdefault(key, []).append(part)
    found: dict[Part, Own] = {}
    for parts in alike.values():
        label = (
            f"Part{'s' if len(parts) > 1 else ''} {numbers.listing([str(p.number) for p in parts])}"
        )
        values = _own(work, parts[0], label)
        found |= {part: Own(part, *values) for part in parts}
    return [found[part] for part in assembly.parts]


def _own(work: Work, part: Part, label: str) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    Ixy: Expr = work.symbol("I_xy", 0, INERTIA)
    A: Expr
    Ix: Expr
    Iy: Expr
    if part.shape:
        A, Ix, Iy = (
            table_value(work, part.shape, key, name_shape=True) for key in ("A", "Ix", "Iy")
        )
        if part.shape.form is Form.ANGLE:
            Iz = table_value(work, part.shape, "Iz", name_shape=True)
            size, title = sqrt((Ix - Iz) * (Iy - Iz)), f"{label}: product of inertia, unturned"
            Ixy = work.step("I_xy", size if part.mirrored else -size, INERTIA, title)
    elif part.is_round:
        d = work.symbol("d", part.size[0], SIZE)
        A, Ix, Iy = PI * d**2 / 4, PI * d**4 / 64, PI * d**4 / 64
    else:
        b, h = work.symbol("b", part.size[0], SIZE), work.symbol("h", part.size[1], SIZE)
        if work.student.errs(SIDES_SWAPPED):
            b, h = h, b
        A, Ix, Iy = b * h, b * h**3 / 12, h * b**3 / 12
    if part.quarter_turns is None:
        Ix = work.step("I_x", Ix, INERTIA, f"{label}: unturned")
        Iy = work.step("I_y", Iy, INERTIA, f"{label}: unturned")
        twice = 2 * work.symbol("θ", part.turn, ANGLE)
        cos, sin, mean, half = (
            apply("cos", twice),
            apply("sin", twice),
            (Ix + Iy) / 2,
            (Ix - Iy) / 2,
        )
        Ix, Iy, Ixy = (
            mean + half * cos + Ixy * sin,
            mean - half * cos - Ixy * sin,
            Ixy * cos - half * sin,
        )
    elif part.quarter_turns % 2:
        Ix, Iy, Ixy = Iy, Ix, -Ixy

    def step(name: str, formula: Expr, measure: Measure, title: str) -> Symbol:
        if not formula.value:
            return work.symbol(name, 0, measure)
        formula = -formula if part.is_void else formula
        return work.step(f"{name}{part.number}", formula, measure, f"{label}: {title}")

    return (
        step("A_", A, AREA, "area"),
        step("I_x", Ix, INERTIA, "about its own horizontal axis"),
        step("I_y", Iy, INERTIA, "about its own vertical axis"),
        step("I_xy", Ixy, INERTIA, "product of inertia"),
    )


def area(work: Work, owns: list[Own]) -> Symbol:
    work.section("Area and weight")
    return work.step("A", total(own.A.named("") for own in owns), AREA, "Area", answer="A")


def weight(work: Work, owns: list[Own]) -> Symbol:
    terms: list[Expr] = [
        table_value(work, own.part.shape, "W", name_shape=True).named("")
        for own in owns
        if own.part.shape and not own.part.is_void
    ]
    if plain := [own.A.named("") for own in owns if own.part.is_void or not own.part.shape]:
        is_us = work.system is System.US
        work.givens.add(
            Given("Steel weighs", "490 lb/ft³" if is_us else "7,850 kg/m³", origin=Origin.ASSUMED)
        )
        density, per = (490, 144) if is_us else (7850, 10**6)
        # The units of weight are not base units, so the area goes in as a bare number.
        terms.append(density * total(work.bare(area) for area in plain) / per)
        terms[:-1] = [work.bare(term) for term in terms[:-1] if isinstance(term, Symbol)]
    return work.step("W", total(terms), WEIGHT, "Weight", answer="weight")


def bending(work: Work, assembly: Assembly, owns: list[Own], A: Symbol, axis: str) -> Bending:
    left, bottom, right, top = assembly.bounds
    across, origin, far, fiber = (
        ("y", bottom, top, "lowest") if axis == "x" else ("x", left, right, "leftmost")
    )
    work.section(f"About the {'horizontal' if axis == 'x' else 'vertical'} axis")
    levels = [work.symbol("", round(getattr(own.part, across) - origin, 9), SIZE) for own in owns]
    firsts = [own.A * level for own, level in zip(owns, levels, strict=True)]
    first = _column_sum(work, f"ΣA{across}", firsts, MODULUS)
    title = f"Centroid, from the {fiber} fiber"
    centroid = work.step(f"{across}\u0304", first / A, SIZE, title, answer=f"{across}_bar")
    arms = [work.computed("d", level - centroid, SIZE) for level in levels]
    inertias = [getattr(own, f"I{axis}") for own in owns]
    transfers = [own.A * arm**2 for own, arm in zip(owns, arms, strict=True)]
    own_sum, transfer_sum = (
        _column_sum(work, "ΣI_o", inertias, INERTIA),
        _column_sum(work, "ΣAd^2", transfers, INERTIA),
    )
    table = _table(
        work,
        owns,
        [
            ("$A$", AREA, [own.A for own in owns], A),
            (f"${across}$", SIZE, levels, None),
            (f"$A{across}$", MODULUS, firsts, first),
            ("$I_o$", INERTIA, inertias, own_sum),
            ("$d$", SIZE, arms, None),
            ("$Ad^2$", INERTIA, transfers, transfer_sum),
        ],
        f"${across}$ is measured from the {fiber} fiber, and $d$ = ${across}$ − ${across}\u0304$",
    )
    work.solution.sections[-1].blocks.insert(0, table)
    formula = own_sum + transfer_sum
    if transfer_sum.value and work.student.errs(TRANSFER_IGNORED):
        formula = own_sum
    elif transfer_sum.value and work.student.errs(OWN_IGNORED):
        formula = transfer_sum
    I = work.step(f"I_{axis}", formula, INERTIA, "Moment of inertia", answer=f"I{axis}")
    return Bending(
        axis,
        origin,
        work.symbol("h" if axis == "x" else "b", far - origin, SIZE),
        centroid,
        arms,
        I,
    )


def moduli(work: Work, about: Bending, A: Symbol) -> dict[str, Symbol]:
    I, near, far = about.I, about.centroid, about.depth - about.centroid
    if about.axis == "x":
        formulas = {
            "Sx_top": ("S_x,top", I / far, "at the top"),
            "Sx_bottom": ("S_x,bot", I / near, "at the bottom"),
        }
    else:
        formulas = {"Sy": ("S_y", I / maximum(near, far), "at the further side")}
    found = {
        answer: work.step(name, formula, MODULUS, f"Section modulus {where}", answer=answer)
        for answer, (name, formula, where) in formulas.items()
    }
    answer = f"r{about.axis}"
    return found | {
        answer: work.step(f"r_{about.axis}", sqrt(I / A), SIZE, "Radius of gyration", answer=answer)
    }


def principal_axes(
    work: Work, owns: list[Own], x: Bending, y: Bending, A: Symbol
) -> dict[str, Symbol]:
    work.section("Principal axes")
    Ix, Iy = x.I, y.I
    transfers = [own.A * dx * dy for own, dx, dy in zip(owns, y.arms, x.arms, strict=True)]
    inertias = [own.Ixy for own in owns]
    if abs(total([*transfers, *inertias]).value) < 1e-9 * (Ix.value + Iy.value):
        why = "The terms cancel, so $x$ and $y$ are the principal axes."
        Ixy = work.step(
            "I_xy",
            work.symbol("", 0, INERTIA),
            INERTIA,
            "Product of inertia",
            answer="Ixy",
            remark=why,
        )
        upright = Ix.value >= Iy.value * (1 - 1e-9)
        major, minor = (Ix, Iy) if upright else (Iy, Ix)
        formulas: tuple[Expr, Expr, Expr] = (
            major,
            minor,
            work.symbol("", 0 if upright else 90, ANGLE),
        )
    else:
        own_sum, transfer_sum = (
            _column_sum(work, "ΣI_xy,o", inertias, INERTIA),
            _column_sum(work, "ΣAd_x d_y", transfers, INERTIA),
        )
        columns: list[Column] = [
            ("$A$", AREA, [own.A for own in owns], A),
            ("$d_x$", SIZE, y.arms, None),
            ("$d_y$", SIZE, x.arms, None),
        ]
        columns += [
            ("$I_xy,o$", INERTIA, inertias, own_sum),
            ("$Ad_x d_y$", INERTIA, transfers, transfer_sum),
        ]
        work.add(_table(work, owns, columns, "With $x$ to the right and $y$ up"))
        Ixy = work.step("I_xy", own_sum + transfer_sum, INERTIA, "Product of inertia", answer="Ixy")
        R = work.step("R", sqrt(((Ix - Iy) / 2) ** 2 + Ixy**2), INERTIA, "Radius of Mohr's circle")
        formulas = (Ix + Iy) / 2 + R, (Ix + Iy) / 2 - R, apply("arctan", ((Ix - Iy) / 2 - R) / Ixy)
        work.findings.assume(
            "The moduli about $x$ and $y$ hold only where the member is kept from bending sideways."
        )
    found = {
        "Ixy": Ixy,
        "I_max": work.step(
            "I_max", formulas[0], INERTIA, "Maximum moment of inertia", answer="I_max"
        ),
        "I_min": work.step(
            "I_min", formulas[1], INERTIA, "Minimum moment of inertia", answer="I_min"
        ),
        "angle": work.step(
            "θ",
            formulas[2],
            ANGLE,
            "From $x$ to the major axis, counterclockwise",
            answer="principal_angle",
        ),
    }
    return found | {
        "rz": work.step(
            "r_min", sqrt(found["I_min"] / A), SIZE, "Minimum radius of gyration", answer="r_min"
        )
    }


Column = tuple[str, Measure, Sequence[Expr], Symbol | None]


def _column_sum(work: Work, name: str, cells: Sequence[Expr], measure: Measure) -> Symbol:
    return work.computed(name, total(cells), measure)


def _table(work: Work, owns: list[Own], columns: list[Column], title: str) -> Table:
    def cell(value: Expr) -> str:
        return numbers.at_least_three(value.value, 4)

    heads = ["Part", *(f"{name} ({work.unit(measure).printed})" for name, measure, _, _ in columns)]
    rows = [
        [
            f"{own.part.number}: {describe(work, own.part)}",
            *(cell(cells[n]) for _, _, cells, _ in columns),
        ]
        for n, own in enumerate(owns)
    ]
    return Table(
        title, heads, rows, totals=["Σ", *(cell(s) if s else "" for _, _, _, s in columns)]
    )
