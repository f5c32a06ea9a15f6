"""The drawings of a beam problem."""

from designs.calc.aisc import flexure, methods
from designs.calc.aisc.flexure import QUARTERS, Unbraced
from designs.calc.mechanics.beams import Diagram, Load
from designs.calc.units import FORCE, MOMENT, SIZE, SPAN
from designs.calc.working.expressions import Symbol
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.work import Purpose, Work
from designs.kinds.shared.beams.bending import Checked, Place
from designs.kinds.shared.beams.drawing import loaded_beam
from designs.kinds.shared.beams.figures import BeamDiagrams, DrawnLoad, Plotted
from designs.kinds.shared.beams.layout import Layout
from designs.kinds.shared.beams.statics import Statics

CURVE_POINTS = 28


def diagrams(
    work: Work,
    layout: Layout,
    statics: Statics,
    governing: Place,
    with_quarters: bool,
    deflected: tuple[str, Diagram, float] | None,
) -> BeamDiagrams:
    """`deflected` is the service load's name, its deflection, and EI."""
    loads = []
    for load in statics.loads:
        sizes = dict.fromkeys(
            Symbol("", abs(size.value), size.unit).amount for size in (load.size, load.end_size)
        )
        loads.append(
            DrawnLoad(
                Load(load.kind, load.start, load.end, load.size.value, load.end_size.value),
                " to ".join(sizes),
            )
        )
    loaded = loaded_beam("", work, layout, loads, tuple(R.amount for R in statics.reactions))
    start, end, *_ = governing.segment
    quarters = tuple(
        (name[-1], start + share * (end - start)) for name, share, _ in QUARTERS if with_quarters
    )
    plots = [
        Plotted("Shear", statics.response.shear, 1, work.unit(FORCE)),
        Plotted("Moment", statics.response.moment, 1, work.unit(MOMENT), quarters),
    ]
    if deflected:
        plots.append(
            Plotted(
                f"Deflection under {deflected[0]}", deflected[1], -1 / deflected[2], work.unit(SIZE)
            )
        )
    caption = "Positive moment, with the bottom in tension, is drawn up." + (
        " A, B and C are the points for $C_b$." if with_quarters else ""
    )
    return BeamDiagrams(caption, loaded, plots)


def strength_curve(work: Work, checked: Checked) -> Graph | None:
    section, unbraced = checked.section, checked.unbraced
    if not (section.buckling and section.is_known_at_any_length and work.purpose is Purpose.PAGE):
        return None
    scratch = work.scratch()
    Lb, Lp, Lr = (
        length.value if length else 0
        for length in (unbraced and unbraced.Lb, section.Lp, section.Lr)
    )
    longest = max(1.3 * Lb, min(1.4 * Lr, 4 * max(Lb, Lp)))
    if not longest:
        return None
    corners = {x for x in (Lp, Lr, Lb) if 0 < x < longest}
    lengths = sorted({*corners, *(longest * n / CURVE_POINTS for n in range(CURVE_POINTS + 1))})
    x_unit, y_unit = work.unit(SPAN), work.unit(MOMENT)

    def curve(Cb: float) -> list[tuple[float, float]]:
        at_peak = bool(unbraced and unbraced.braced_at_peak)
        trials = (
            Unbraced(scratch.symbol("L_b", x, SPAN), scratch.symbol("C_b", Cb), at_peak)
            for x in lengths
        )
        strengths = (
            methods.factored(scratch, flexure.nominal(scratch, section, trial).Mn, flexure.FACTORS)
            for trial in trials
        )
        return [
            (x / x_unit.size, strength.value / y_unit.size)
            for x, strength in zip(lengths, strengths, strict=True)
        ]

    lifted = unbraced is not None and abs(unbraced.Cb.value - 1) > 0.005
    curves = [Curve(curve(1), "$C_b$ = 1" if lifted else "", "other" if lifted else "main")]
    if unbraced and lifted:
        curves.append(Curve(curve(unbraced.Cb.value), unbraced.Cb.statement))
    if checked.required:
        demand = checked.required.value / y_unit.size
        curves.append(
            Curve(
                [(0, demand), (longest / x_unit.size, demand)],
                f"${checked.required.name}$",
                "demand",
            )
        )
    stations = [
        (s.value / x_unit.size, f"${s.name}$")
        for s in (section.Lp, section.Lr)
        if s and s.value in corners
    ]
    point = Mark(
        Lb / x_unit.size,
        checked.available.value / y_unit.size,
        f"this beam, {checked.available.number()}",
    )
    y_title = f"${checked.available.name}$, {y_unit.printed}"
    return Graph(
        "Strength against unbraced length",
        f"$L_b$, {x_unit.printed}",
        y_title,
        curves,
        [point],
        stations,
    )
