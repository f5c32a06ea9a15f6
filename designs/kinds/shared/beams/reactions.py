"""The problems that start from a beam's end reaction."""

from designs.calc.aisc.combinations import Combination, Term
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.reading.inputs import CASES
from designs.calc.units import FORCE
from designs.calc.working.work import Work
from designs.kinds.shared import leads
from designs.kinds.shared.beams.analysis import Loaded


def lead_on(work: Work, shape: Shape, loaded: Loaded, half_live: bool) -> None:
    analysis, beam = loaded.analysis, loaded.analysis.layout.beam
    ends = [
        n
        for n, (at, kind) in enumerate(beam.supports)
        if at in (0, beam.length) and kind != "fixed"
    ]
    if not (ends and shape.listed_as and shape.form is Form.I and work.givens.are_kept):
        return
    greatest, end = max(
        (loaded.under(c).reactions[n], n) for c in analysis.combinations for n in ends
    )
    if greatest <= 0:
        return
    load = {"factored": greatest}
    if not (analysis.is_factored or analysis.layout.is_patterned):
        alone = {
            case: Combination(0, (Term((), case),)) for case in CASES if case in analysis.cases
        }
        load = {case: loaded.under(each).reactions[end] for case, each in alone.items()}
    typed = {case: work.typed(size, FORCE) for case, size in load.items() if size}
    member = {"shape": shape.name, **leads.steel_of(work)}
    more = {"half_live": True} if half_live else {}
    work.findings.lead(
        "Design its bearing plate", leads.BEARING_PLATE, **member, load=typed, **more
    )
    work.findings.lead(
        "Design its shear connection", leads.SHEAR_CONNECTION, beam=member, load=typed, **more
    )
