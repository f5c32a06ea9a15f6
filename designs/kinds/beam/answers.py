"""What the answers of the kind `beam` mean."""

from collections.abc import Callable
from typing import Any

from designs.calc.aisc.flexure import basics
from designs.calc.aisc.flexure.holes import RUPTURE
from designs.calc.reading.readers import is_unknown
from designs.calc.working.meanings import (
    Answers,
    Meaning,
    Rounding,
    always,
    unknown,
)
from designs.kinds.shared.answers import MEMBER

MODES = {
    basics.YIELDING: "yielding",
    basics.INELASTIC: "inelastic lateral-torsional buckling",
    basics.ELASTIC: "elastic lateral-torsional buckling",
    basics.FLANGE: "flange local buckling",
    basics.WEB: "web local buckling",
    RUPTURE: "rupture of the tension flange",
}


def _end_is_sought(typed_at: Callable[[str], Any]) -> bool:
    return is_unknown(typed_at("end_spacing") or typed_at("stiffener_spacing"))


ANSWERS = Answers(
    {
        **MEMBER,
        "required_Z{}": Meaning("Required plastic section modulus $Z_{}$", "if nothing buckles"),
        "required_I{}": Meaning("Required moment of inertia $I_{}$", powers_of_span=3),
        "w": Meaning("Combined uniform load"),
        "reaction_{}": Meaning(
            "Maximum reaction {}", "counted from the left, upward", is_signed=True
        ),
        "class": Meaning(
            "Is the section compact?",
            options={c.name.lower(): c.name.lower() for c in basics.Class},
        ),
        "nominal": Meaning("Nominal flexural strength $M_n$"),
        "moment": Meaning("Required flexural strength", "in the governing segment"),
        "moment_max": Meaning("Maximum moment", "of either sign, as a magnitude"),
        "shear": Meaning("Required shear strength"),
        "flexure": Meaning("Available flexural strength"),
        "flexure_governs": Meaning("Which limit state governs the flexure?", options=MODES),
        "shear_strength": Meaning("Available shear strength"),
        "Mp": Meaning("Plastic moment $M_p$"),
        "Lp": Meaning("Limiting length $L_p$"),
        "Lr": Meaning("Limiting length $L_r$"),
        "Cb": Meaning("Modification factor $C_b$"),
        "deflection_live": Meaning("Live load deflection", powers_of_span=3),
        "deflection_total": Meaning("Total load deflection", powers_of_span=3),
        "Afn": Meaning("Net area of the tension flange $A_fn$"),
        "moment_y": Meaning("Required flexural strength about $y$"),
        "flexure_y": Meaning("Available flexural strength about $y$"),
        "interaction": Meaning("Interaction of the two moments"),
        "end_spacing": Meaning(
            "Length of the end panel", "in whole units, rounded down", sought_when=_end_is_sought
        ),
        "stiffener_spacing": Meaning(
            "Stiffener spacing",
            "in whole units, rounded down",
            sought_when=unknown("stiffener_spacing"),
        ),
        "end_panel": Meaning("Available shear strength of an end panel"),
        "interior_panel": Meaning("Available shear strength of an interior panel"),
        "interior_shear": Meaning("Maximum shear in an interior panel"),
        "beta_v": Meaning("End panel factor $β_v$"),
        "Ist": Meaning("Stiffeners' moment of inertia $I_st$"),
        "Ist_required": Meaning("Required moment of inertia of the stiffeners"),
        "shear_flow": Meaning("Shear flow between flange and web"),
        "weld_per_length": Meaning("Available strength of the flange welds", "both fillets"),
        "weld_size": Meaning(
            "Size of the flange welds",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=unknown("flange_weld.size"),
        ),
        "weld_spacing": Meaning("Spacing of the intermittent welds", "center to center"),
        "web_depth": Meaning("Proposed web depth"),
        "web_thickness": Meaning("Proposed web thickness"),
        "flange_width": Meaning("Proposed flange width"),
        "flange_thickness": Meaning("Proposed flange thickness"),
        "cover_thickness": Meaning(
            "Thickness of the cover plates", rounding=Rounding.UP_TO_A_SIZE, sought_when=always
        ),
        "cutoff_left": Meaning("Theoretical cutoff point", "from the left end", sought_when=always),
        "cutoff_right": Meaning("Other theoretical cutoff point", "from the left end"),
        "cover_length": Meaning("Length of the cover plates", "with their extensions"),
    },
    final=("flexure", "moment", "adequate"),
    same_by_either_method=(
        *("class", "Mp", "Lp", "Lr", "deflection_live", "deflection_total", "Afn", "Ist", "beta_v"),
    ),
)
