"""The keys of the kind `effective_length`."""

from designs.calc.reading.inputs import Problem
from designs.kinds.shared.frames.inputs import Frame


class EffectiveLength(Frame, Problem):
    pass
