"""What the answers of the kind `statics` mean."""

from designs.calc.working.meanings import Answers
from designs.kinds.shared.answers import OF_A_STRUCTURE

ANSWERS = Answers(OF_A_STRUCTURE, final=("force_{}",), same_by_either_method=("length_{}",))
