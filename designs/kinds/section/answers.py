"""What the answers of the kind `section` mean."""

from designs.calc.working.meanings import Answers, Meaning

ANSWERS = Answers(
    {
        "A": Meaning("Area $A$"),
        "weight": Meaning("Weight per unit length"),
        "x_bar": Meaning("Centroid $x̄$", "from the left edge"),
        "y_bar": Meaning("Centroid $ȳ$", "from the bottom edge"),
        "x_plastic": Meaning("Plastic neutral axis $x_p$", "from the left edge"),
        "y_plastic": Meaning("Plastic neutral axis $y_p$", "from the bottom edge"),
        "y_bar_top": Meaning("Centroid $ȳ$", "from the top edge"),
        "y_plastic_top": Meaning("Plastic neutral axis $y_p$", "from the top edge"),
        **{f"I{axis}": Meaning(f"Moment of inertia $I_{axis}$") for axis in "xy"},
        **{f"r{axis}": Meaning(f"Radius of gyration $r_{axis}$") for axis in "xy"},
        **{f"Z{axis}": Meaning(f"Plastic section modulus $Z_{axis}$") for axis in "xy"},
        "Sx_top": Meaning("Elastic section modulus $S_x$", "at the top"),
        "Sx_bottom": Meaning("Elastic section modulus $S_x$", "at the bottom"),
        "Sy": Meaning("Elastic section modulus $S_y$", "at the farther side"),
        "Ixy": Meaning("Product of inertia $I_xy$", "with $x$ to the right and $y$ up"),
        "I_max": Meaning("Maximum moment of inertia $I_max$"),
        "I_min": Meaning("Minimum moment of inertia $I_min$"),
        "r_min": Meaning("Minimum radius of gyration $r_min$"),
        "principal_angle": Meaning("Angle of the major axis", "counterclockwise from $x$"),
        "shape_factor": Meaning("Shape factor"),
        "My": Meaning("Yield moment $M_y$"),
        "Mp": Meaning("Plastic moment $M_p$"),
    },
    final=("y_bar", "Ix", "Iy"),
)
