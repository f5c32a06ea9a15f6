"""Choices that some books make, for the kinds that share the keys."""

from designs.calc.working.solution import Difference

ADVISED_SLENDERNESS = (
    Difference("Without the advised limit on $L/r$", {"advised_slenderness": False}),
    Difference("Within the advised limit on $L/r$", {"advised_slenderness": True}),
)
OF_A_COLUMN = (
    Difference("With the theoretical $K$", {"theoretical": True}),
    Difference("With the recommended $K$", {"theoretical": False}),
    *ADVISED_SLENDERNESS,
)
UNIT_CB = Difference("With $C_b$ taken as 1", {"Cb": 1})
