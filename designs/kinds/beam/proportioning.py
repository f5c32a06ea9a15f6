"""A plate girder's web and flanges, proposed from its span and loads as the textbooks do it."""

import math
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import flexure, methods
from designs.calc.aisc.flexure.basics import ELASTIC, INELASTIC
from designs.calc.aisc.flexure.girders import unstiffened_slenderness
from designs.calc.aisc.materials import Member, choose_steel, elastic_modulus
from designs.calc.catalogue.steels import Product
from designs.calc.errors import Refusal
from designs.calc.mechanics.beams import Beam
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import AREA, MOMENT, SIZE, SPAN
from designs.calc.working.expressions import Symbol, maximum, sqrt
from designs.calc.working.solution import Table
from designs.calc.working.work import Work
from designs.kinds.beam.inputs import BeamProblem, Proportion
from designs.kinds.beam.spanning import Spanning
from designs.kinds.beam.stiffening import END
from designs.kinds.shared.beams.analysis import Analysis, Loaded
from designs.kinds.shared.built_up.parts import PartInput
from designs.kinds.shared.members import given_section
from designs.kinds.shared.rounding import round_up, up_to

MOST_TRIALS = 40
SPAN_OVER_DEPTH = 12
DETAILS = ("Ist", "stiffener_slenderness", "weld_per_length")  # which the plates are not sized by


class Plates(NamedTuple):
    h: float
    tw: float
    bf: float
    tf: float

    @property
    def parts(self) -> list[PartInput]:
        flanges = (rectangle(self.bf, self.tf, side) for side in ("above", "below"))
        return [rectangle(self.tw, self.h), *flanges]


def rectangle(width: float, height: float, place: str | None = None) -> PartInput:
    sizes = Quantity(width, SIZE), Quantity(height, SIZE)
    return PartInput.model_construct(
        width=sizes[0], height=sizes[1], place=place, of=1 if place else None
    )


def on_trial(work: Work, problem: BeamProblem, analysis: Analysis) -> Spanning:
    scratch = work.scratch()
    return Spanning(
        scratch, Member(scratch, given_section(scratch, problem), problem.steel), problem, analysis
    )


def propose(work: Work, problem: BeamProblem, given: Proportion, analysis: Analysis) -> BeamProblem:
    """The problem again, with the plates in it."""
    for key in ("shape", "parts", "properties", "cover_plates"):
        if getattr(problem, key):
            raise Refusal(key, "The girder's plates are to be proposed, so leave this out.")
    if problem.axis == "y":
        raise Refusal("axis", "A girder is proportioned for bending about x.")
    problem = problem.model_copy(update={"stiffener_spacing": problem.stiffener_spacing or UNKNOWN})
    work.section("Proportioning the girder", concept="plate-girders")
    Fy, E = choose_steel(work, problem.steel, "PL", Product.PLATE, 0).Fy, elastic_modulus(work)
    h, tw = _web(work, given, analysis.layout.beam, Fy, E)
    moment = Symbol("", abs(Loaded(analysis).max_moment[1].value), work.unit(MOMENT))
    M = work.step(
        work.method.required_name("M"), moment, MOMENT, "Maximum moment, before the girder's weight"
    )
    area = methods.nominal_needed(work, M, flexure.FACTORS, Fy * h) - h * tw / 6
    Af = work.step("A_f", area, AREA, "Flange area, if it reaches $F_y$ and $R_pg$ is 1")
    compact = 2 * 0.38 * sqrt(E / Fy).value
    plates = Plates(h.value, tw.value, *_flange(work, Af.value, h.value / 5, compact))
    rows = []
    for _ in range(MOST_TRIALS):
        next_plates, outcome = _try(work, problem, analysis, plates, compact)
        rows.append(
            [_plate(work, plates.tw, plates.h), _plate(work, plates.tf, plates.bf), outcome]
        )
        if next_plates is None:
            break
        plates = next_plates
    else:
        raise Refusal(
            "proportion.web_depth",
            f"No girder with a web {h.amount} deep was found. Try a deeper one.",
        )
    work.note(
        "The flanges are kept compact, and the end panel at least half as long as it is deep."
    )
    work.add(
        Table("Trials, each checked in full", ["Web", "Flanges", "Outcome"], rows, len(rows) - 1)
    )
    for name, size in zip(
        ("web_depth", "web_thickness", "flange_width", "flange_thickness"), plates, strict=True
    ):
        work.findings.answer(name, work.symbol("", size, SIZE))
    work.findings.headline(
        f"Use a {rows[-1][0]} web, and {rows[-1][1]} flanges. Other proportions work too."
    )
    return problem.model_copy(update={"parts": plates.parts})


def _plate(work: Work, thickness: float, width: float) -> str:
    return f"{work.measurement(thickness).rpartition(' ')[0]} × {work.measurement(width)}"


def _web(work: Work, given: Proportion, beam: Beam, Fy: Symbol, E: Symbol) -> tuple[Symbol, Symbol]:
    if given.web_depth is UNKNOWN:
        L = work.symbol("L", max(b - a for a, b in beam.spans), SPAN)
        usual = work.step("h", L / SPAN_OVER_DEPTH, SIZE, "A usual depth for the web")
        h = round_up(
            work, "h", maximum(usual.named(""), work.by_system(24, 600)), work.by_system(2, 50)
        )
    else:
        h = work.givens.typed("h", given.web_depth, "Depth of the web")
    thinnest = maximum(h / unstiffened_slenderness(E, Fy), work.by_system(5 / 16, 8))
    least = work.step(
        "t_w",
        thinnest,
        SIZE,
        "Thinnest web, for any stiffener spacing and for welding",
        "Section F13.2",
    )
    return h, round_up(work, "t_w", least, work.by_system(1 / 16, 2))


def _flange(work: Work, area: float, least_width: float, compact: float) -> tuple[float, float]:
    """The smallest of this area whose width is at most `compact` times its thickness."""
    across, through = work.by_system(1, 25).value, work.by_system(1 / 8, 2).value
    narrowest = up_to(max(least_width, 6 * across, math.sqrt(8 * max(area, 0))), across)
    widths = (narrowest + n * across for n in range(4))
    return min(((b, up_to(max(area / b, b / compact), through)) for b in widths), key=math.prod)


def _try(
    work: Work, problem: BeamProblem, analysis: Analysis, plates: Plates, compact: float
) -> tuple[Plates | None, str]:
    """The next plates to try, or None if these serve; and why."""
    girder = on_trial(work, problem.model_copy(update={"parts": plates.parts}), analysis)
    thicker = plates._replace(tw=plates.tw + work.by_system(1 / 16, 2).value)
    if girder.web and END in girder.web.sought and 0 < girder.web.end_length < plates.h / 2:
        return thicker, "The end panel would be too short"
    sized = (state for state in girder.cheapest_first() if state.name not in DETAILS)
    worst = max(sized, key=lambda state: state.ratio or 0)
    ratio = worst.ratio or 0
    outcome = f"{worst.title}, ratio {numbers.ratio(ratio)}"
    if worst.passes:
        return None, f"Passes. {outcome}"
    if worst.name == "shear_strength":
        return thicker, outcome
    area, width = plates.bf * plates.tf, plates.bf
    if worst.name == "flexure" and girder.mode in (INELASTIC, ELASTIC) and width < plates.h / 2:
        bf, tf = _flange(work, area, width * max(ratio ** (1 / 3), 1.01), compact)
    else:
        bf, tf = _flange(work, area * max(ratio, 1.01), width, compact)
    return plates._replace(bf=bf, tf=tf), outcome
