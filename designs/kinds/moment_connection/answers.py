"""What the answers of the kind `moment_connection` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, unknown
from designs.kinds.shared.answers import CHECK

ANSWERS = Answers(
    {
        **{name: meaning for name, meaning in CHECK.items() if "nominal" not in name},
        "flange_force": Meaning("Force in the beam's flange"),
        "plate_force": Meaning("Force on the plates and the column"),
        "panel_shear": Meaning("Shear in the panel zone"),
        "beam_flexure": Meaning("Flexural strength of the beam"),
        "bolts": Meaning("Strength of the bolts in one flange"),
        "flange_block_shear": Meaning("Beam flange: block shear strength"),
        "weld": Meaning("Top plate: strength of its welds to the beam"),
        "bottom_weld": Meaning("Bottom plate: strength of its welds to the beam"),
        "plate_yielding": Meaning("Plate: tensile yielding strength"),
        "plate_rupture": Meaning("Plate: tensile rupture strength"),
        "plate_block_shear": Meaning("Plate: block shear strength"),
        "plate_compression": Meaning("Plate: compressive strength"),
        "column_weld": Meaning("Top plate: strength of its welds to the column"),
        "bottom_column_weld": Meaning("Bottom plate: strength of its welds to the column"),
        "flange_local_bending": Meaning("Column: strength in flange local bending"),
        "web_local_yielding": Meaning("Column: strength in web local yielding"),
        "web_crippling": Meaning("Column: strength in web local crippling"),
        "panel_zone": Meaning("Shear strength of the panel zone"),
        "rows": Meaning(
            "Rows of bolts", rounding=Rounding.UP_TO_A_COUNT, sought_when=unknown("bolts.rows")
        ),
        "column_weld_size": Meaning(
            "Weld size on the column",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=unknown("plate.column_weld"),
        ),
        "bottom_column_weld_size": Meaning(
            "Bottom plate: weld size on the column",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=unknown("bottom_plate.column_weld"),
        ),
        "stiffeners": Meaning("Does the column need stiffeners?"),
        "doubler": Meaning("Does it need a doubler plate?"),
        "stiffener_force": Meaning("Force left for stiffeners to carry"),
        "doubler_thickness": Meaning("Thickness of the doubler plate", "before rounding"),
    },
    final=("available", "stiffeners", "adequate"),
)
