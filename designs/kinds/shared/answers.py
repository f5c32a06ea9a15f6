"""What the answers that several kinds give mean."""

from designs.calc.working.meanings import Meaning, always

CHECK = {
    "available": Meaning("Available strength"),
    "required": Meaning("Required strength"),
    "ratio": Meaning("Demand/capacity ratio"),
    "adequate": Meaning("Is it adequate?"),
    "governs": Meaning("Which limit state governs?"),
    "largest_load": Meaning("Maximum load", sought_when=always),
    "combination": Meaning("Number of the governing load combination", is_aside=True),
    "nominal": Meaning("Nominal strength", is_aside=True),
    "required_nominal": Meaning("Required nominal strength", is_aside=True),
}

MEMBER = {
    "shape": Meaning("Lightest shape", sought_when=always),
    "also": Meaning("Other adequate shapes of that weight", is_aside=True),
    **CHECK,
}
ECCENTRIC = CHECK | {
    "elastic_force": Meaning("Maximum force, by the elastic method"),
    "available_elastic": Meaning("Available strength, by the elastic method"),
}
TENSILE = {
    "Ag": Meaning("Gross area $A_g$"),
    "An": Meaning("Net area $A_n$"),
    "U": Meaning("Shear lag factor $U$"),
    "Ae": Meaning("Effective net area $A_e$"),
    "yielding": Meaning("Tensile yielding strength"),
    "rupture": Meaning("Tensile rupture strength"),
    "block_shear": Meaning("Block shear strength"),
}


AREAS = ("Ag", "An", "U", "Ae")


OF_A_STRUCTURE = {
    "force_{}": Meaning("Force in {}", "tension positive", is_signed=True),
    "length_{}": Meaning("Length of {}"),
    "Rx_{}": Meaning("Reaction at {}", "to the right", is_signed=True),
    "Ry_{}": Meaning("Reaction at {}", "upward", is_signed=True),
    "M_{}": Meaning("Moment at {}", "counterclockwise", is_signed=True),
}
