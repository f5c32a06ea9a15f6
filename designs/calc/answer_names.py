"""What each answer is called, in words that give nothing away."""

import re

from designs.calc import markup, numbers
from designs.calc.kinds.beam import MODES
from designs.calc.solution import Solution
from designs.calc.units import MEASURES_BY_UNIT
from designs.calc.variants import WRITTEN

USUAL_POINTS = 5.0
_LABELS = {
    "available": "Available strength",
    "required": "Required strength",
    "ratio": "Required over available",
    "adequate": "Is it adequate?",
    "governs": "What governs?",
    "shape": "Lightest shape",
    "yielding": "Strength in yielding",
    "rupture": "Strength in rupture",
    "block_shear": "Strength in block shear",
    "bolts": "Strength of all the bolts",
    "nominal": "Nominal strength $P_n$",
    "Ag": "Gross area $A_g$",
    "An": "Net area $A_n$",
    "Ae": "Effective area $A_e$",
    "U": "Shear lag factor $U$",
    "Fe": "Elastic buckling stress $F_e$",
    "Fcr": "Buckling stress $F_cr$",
    **{f"buckling_{axis}": f"Strength, buckling about ${axis}$" for axis in "xyz"},
    "torsional": "Strength in torsional buckling",
    "flexural_torsional": "Strength in flexural-torsional buckling",
    "moment": "Required moment",
    "moment_max": "Greatest moment anywhere",
    "shear": "Required shear",
    "flexure": "Flexural strength",
    "flexure_governs": "What limits the flexure?",
    "Mp": "Plastic moment $M_p$",
    "My": "Yield moment $M_y$",
    "deflection_live": "Live load deflection",
    "deflection_total": "Total deflection",
    "Pr": "Required axial strength $P_r$",
    "Pc": "Available axial strength $P_c$",
    **{f"Mr{axis}": f"Required moment $M_r{axis}$" for axis in "xy"},
    **{f"Mc{axis}": f"Available moment $M_c{axis}$" for axis in "xy"},
    "G_top": "$G$ at the top",
    "G_bottom": "$G$ at the bottom",
    "tau_b": "$τ_b$",
    "A": "Area $A$",
    **{f"{axis}_bar": f"Centroid ${axis}\u0304$" for axis in "xy"},
    **{f"{axis}_plastic": f"Plastic axis ${axis}_p$" for axis in "xy"},
    "Sx_top": "$S_x$ at the top",
    "Sx_bottom": "$S_x$ at the bottom",
    "maximum": "Greatest combined load",
    "minimum": "Least combined load",
    "total": "Load over the tributary area",
    "length": "Length, all lines together",
    "rows": "Rows of bolts",
    "bolt_shear": "One bolt, in shear",
    "bolt_tension": "One bolt, in tension",
    "slip": "One bolt, in slip",
    "bearing": "One bolt, in bearing",
    "tearout_end": "An end bolt, in tearout",
    "tearout_inner": "An inner bolt, in tearout",
    "weld_per_length": "Weld strength per length",
    "weld": "Weld strength",
    "C": "Coefficient $C$",
    "C_elastic": "$C$, by the elastic method",
    "elastic_force": "Greatest force, by the elastic method",
    "available_elastic": "Strength, by the elastic method",
}
_PATTERNS = (
    (r"force_(.+)", r"Force in \1, tension positive"),
    (r"length_(.+)", r"Length of \1"),
    (r"Rx_(.+)", r"Reaction at \1, to the right"),
    (r"Ry_(.+)", r"Reaction at \1, upward"),
    (r"M_(.+)", r"Moment at \1, counter-clockwise"),
    (r"([Ir])_(max|min)", r"$\1_\2$"),
    (r"([A-Z]|r(?=[xy]$))([a-z0-9]{1,3})", r"$\1_\2$"),
    (r"[A-Z]", r"$\g<0>$"),
)
_FINAL = {
    "beam": ("flexure", "moment", "adequate"),
    "beam_column": ("interaction", "adequate"),
    "effective_length": ("K",),
    "section": ("y_bar", "Ix", "Iy"),
    "loads": ("maximum", "total"),
    "material": ("Fy", "Fu"),
    "bar": ("stress", "elongation", "yield_load"),
    "bolt_group": ("C", "elastic_force", "available"),
}
# The answers that a design can find, each with the key that leaves it open.
_DESIGNED = {
    "bolted_joint": {"rows": "rows"},
    "weld": {"size": "size", "length": "length"},
    "weld_group": {"size": "size"},
    "shear_connection": {
        "bolt_count": "bolts.count",
        "plate_thickness": "plate.thickness",
        "weld_size": "weld.size",
    },
}


def label(name: str) -> str:
    if name in _LABELS:
        return _LABELS[name]
    if part := re.fullmatch(r"(attached|ply\d)_(.+)", name):
        whose = "Attached part" if part[1] == "attached" else f"Ply {part[1][3]}"
        return f"{whose}: {label(part[2])[0].lower()}{label(part[2])[1:]}"
    for pattern, words in _PATTERNS:
        if found := re.fullmatch(pattern, name):
            return found.expand(words)
    return name.replace("_", " ").capitalize()


def _is_open(solution: Solution, key: str) -> bool:
    if solution.kind == "shear_connection":  # There, what is left out is designed too.
        angles = key == "plate.thickness" and solution.typed_at("angles.shape")
        return not angles and solution.typed_at(key) in (None, "?")
    return str(solution.typed_at(key)).strip() == "?"


def final_answers(solution: Solution) -> list[str]:
    """What a problem of this sort asks for."""
    names = ["shape", "largest_load", "weld_length", "diameter"]
    if solution.is_design and "largest_load" not in solution.answers:
        names += [
            name
            for name, key in _DESIGNED.get(solution.kind, {}).items()
            if _is_open(solution, key)
        ]
    if solution.kind == "statics":
        names = [name for name in solution.answers if name.startswith("force_")]
    elif not solution.is_design:
        names = list(_FINAL.get(solution.kind, ("available", "adequate")))
    return [name for name in names if name in solution.answers] or list(solution.answers)[-1:]


def asked(solution: Solution) -> dict[str, float]:
    """What a student hands in, and the points for each."""
    usual = [WRITTEN] if solution.written else final_answers(solution)
    return solution.points or dict.fromkeys(usual, USUAL_POINTS)


def unit_of(solution: Solution, name: str) -> str:
    answer = solution.answers.get(name)
    return MEASURES_BY_UNIT[answer.unit].unit(solution.system).printed if answer else ""


def choices(solution: Solution, name: str) -> list[tuple[str, str]]:
    """For an answer that is picked from a list: each value, and its words."""
    if name in solution.answers and isinstance(solution.answers[name].value, bool):
        return [("yes", "Yes"), ("no", "No")]
    if name == "flexure_governs":
        return [(mode, words.capitalize()) for mode, words in MODES.items()]
    if name == "governs" and solution.governing:
        return [(state.name, markup.plain(state.title)) for state in solution.limit_states]
    return []


def in_words(solution: Solution, name: str) -> str:
    value = solution.answers[name].value
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, str):
        return dict(choices(solution, name)).get(value, value)
    number = str(value) if isinstance(value, int) else numbers.rounded(value)
    if (
        name in ("size", "weld_size", "plate_thickness", "diameter")
        and solution.answers[name].unit == "in"
    ):
        number = numbers.fraction(value)
    return f"{number} {unit_of(solution, name)}".strip()
