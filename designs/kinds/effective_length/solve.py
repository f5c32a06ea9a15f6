"""The kind `effective_length`: K for a column in a frame, by the alignment charts."""

from designs.calc.units import SPAN
from designs.calc.working.work import Work
from designs.kinds.effective_length.inputs import EffectiveLength
from designs.kinds.shared import leads
from designs.kinds.shared.frames import charts


def solve(work: Work, problem: EffectiveLength) -> None:
    K, GA, GB = charts.effective_length_factor(work, problem)
    work.findings.headline(
        f"{K.statement}, from {GA.statement} at the top and {GB.statement} at the bottom."
    )
    column = charts.own_column(problem)
    inputs: dict[str, object] = {f"K{column.axis if column else 'x'}": f"{K.value:.3f}"}
    if column:
        inputs |= {"length": work.typed(column.length.value, SPAN)} | (
            {"shape": column.shape.name} if column.shape else {}
        )
    work.findings.lead("Check the column with this K", leads.COLUMN, **inputs)
