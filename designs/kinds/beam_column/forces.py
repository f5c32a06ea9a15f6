"""The forces that a beam-column can carry."""

from designs.calc.units import FORCE, MOMENT
from designs.calc.working.work import Work
from designs.kinds.beam_column.inputs import BeamColumn
from designs.kinds.shared.combined import Effect, Forces, together

EFFECTS = {
    "axial": Effect("P_nt", FORCE, "Axial force"),
    "Mx": Effect("M_ntx", MOMENT, "Moment about $x$"),
    "My": Effect("M_nty", MOMENT, "Moment about $y$"),
    "axial_sway": Effect("P_lt", FORCE, "Axial force from sway"),
    "Mx_sway": Effect("M_ltx", MOMENT, "Moment from sway"),
}


def forces_of(work: Work, problem: BeamColumn) -> Forces:
    loads = {key: getattr(problem, key) for key in EFFECTS}
    return together(work, loads, EFFECTS, problem.half_live)
