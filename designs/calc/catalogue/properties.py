"""The columns of the AISC Shapes Database: what each measures, and what it means."""

from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.units import (
    AREA,
    INERTIA,
    MODULUS,
    NUMBER,
    SIZE,
    WARPING,
    WEIGHT,
    Measure,
    convert,
)


class Property(NamedTuple):
    symbol: str
    measure: Measure
    meaning: str
    metric_power: int = 0  # the metric table gives the value in this power of ten


def _at_points(
    key: str, symbol: str, measure: Measure, meaning: str, power: int = 0
) -> dict[str, Property]:
    places = {"A": "the short leg's toe", "B": "the heel", "C": "the long leg's toe"}
    return {
        key + point: Property(symbol + point, measure, f"{meaning} {place}", power)
        for point, place in places.items()
    }


PROPERTIES: dict[str, Property] = {
    "W": Property("W", WEIGHT, "Weight"),
    "A": Property("A_g", AREA, "Gross area"),
    "d": Property("d", SIZE, "Depth"),
    "ddet": Property("d_det", SIZE, "Depth, for detailing"),
    "Ht": Property("H", SIZE, "Overall height"),
    "h": Property("h", SIZE, "Flat height of the wall"),
    "OD": Property("D", SIZE, "Outside diameter"),
    "bf": Property("b_f", SIZE, "Flange width"),
    "bfdet": Property("b_f,det", SIZE, "Flange width, for detailing"),
    "B": Property("B", SIZE, "Overall width"),
    "b": Property("b", SIZE, "Width"),
    "ID": Property("D_i", SIZE, "Inside diameter"),
    "tw": Property("t_w", SIZE, "Web thickness"),
    "twdet": Property("t_w,det", SIZE, "Web thickness, for detailing"),
    "twdet/2": Property("t_w,det/2", SIZE, "Half the web thickness, for detailing"),
    "tf": Property("t_f", SIZE, "Flange thickness"),
    "tfdet": Property("t_f,det", SIZE, "Flange thickness, for detailing"),
    "t": Property("t", SIZE, "Thickness"),
    "tnom": Property("t_nom", SIZE, "Nominal wall thickness"),
    "tdes": Property("t", SIZE, "Design wall thickness"),
    "kdes": Property("k_des", SIZE, "Outer face to the toe of the fillet, for design"),
    "kdet": Property("k_det", SIZE, "Outer face to the toe of the fillet, for detailing"),
    "k1": Property("k_1", SIZE, "Web center to the toe of the fillet on the flange"),
    "x": Property("x̄", SIZE, "Back to centroid, horizontally"),
    "y": Property("ȳ", SIZE, "Outer face to centroid, vertically"),
    "eo": Property("e_o", SIZE, "Back of the web to the shear center"),
    "xp": Property("x_p", SIZE, "Back to the plastic neutral axis, horizontally"),
    "yp": Property("y_p", SIZE, "Outer face to the plastic neutral axis, vertically"),
    "bf/2tf": Property("b_f/2t_f", NUMBER, "Flange slenderness"),
    "b/t": Property("b/t", NUMBER, "Flange or leg slenderness"),
    "b/tdes": Property("b/t", NUMBER, "Slenderness of the short wall"),
    "h/tw": Property("h/t_w", NUMBER, "Web slenderness"),
    "h/tdes": Property("h/t", NUMBER, "Slenderness of the long wall"),
    "D/t": Property("D/t", NUMBER, "Wall slenderness"),
    "Ix": Property("I_x", INERTIA, "Moment of inertia about x", 6),
    "Zx": Property("Z_x", MODULUS, "Plastic section modulus about x", 3),
    "Sx": Property("S_x", MODULUS, "Elastic section modulus about x", 3),
    "rx": Property("r_x", SIZE, "Radius of gyration about x"),
    "Iy": Property("I_y", INERTIA, "Moment of inertia about y", 6),
    "Zy": Property("Z_y", MODULUS, "Plastic section modulus about y", 3),
    "Sy": Property("S_y", MODULUS, "Elastic section modulus about y", 3),
    "ry": Property("r_y", SIZE, "Radius of gyration about y"),
    "Iz": Property("I_z", INERTIA, "Moment of inertia about the minor principal axis", 6),
    "rz": Property("r_z", SIZE, "Minimum radius of gyration"),
    "Sz": Property("S_z", MODULUS, "Elastic section modulus about the minor principal axis", 3),
    "J": Property("J", INERTIA, "Torsional constant", 3),
    "Cw": Property("C_w", WARPING, "Warping constant", 9),
    "C": Property("C", MODULUS, "Torsional shear constant", 3),
    "Wno": Property("W_no", AREA, "Normalized warping function"),
    **{
        f"Sw{n}": Property(f"S_w{n}", INERTIA, f"Warping statical moment at point {n}", 6)
        for n in (1, 2, 3)
    },
    "Qf": Property("Q_f", MODULUS, "Statical moment of the flange at the web's edge", 3),
    "Qw": Property("Q_w", MODULUS, "Statical moment at mid-depth", 3),
    "ro": Property("r̄_o", SIZE, "Polar radius of gyration about the shear center"),
    "H": Property("H", NUMBER, "Flexural constant"),
    "tan(α)": Property("tan α", NUMBER, "Slope of the minor principal axis from y"),
    "Iw": Property("I_w", INERTIA, "Moment of inertia about the major principal axis", 6),
    **_at_points("z", "z_", SIZE, "Along z, from the centroid to"),
    **_at_points("w", "w_", SIZE, "Along w, from the centroid to"),
    **_at_points("Sw", "S_w", MODULUS, "Elastic section modulus about w at", 3),
    **_at_points("Sz", "S_z", MODULUS, "Elastic section modulus about z at", 3),
    "rts": Property("r_ts", SIZE, "Effective radius of gyration"),
    "ho": Property("h_o", SIZE, "Distance between flange centroids"),
    "PA": Property("P_A", SIZE, "Perimeter less one flange face, or the short leg's"),
    "PA2": Property("P_A2", SIZE, "Perimeter less the long leg's face"),
    "PB": Property("P_B", SIZE, "Perimeter"),
    "PC": Property("P_C", SIZE, "Box perimeter less one flange face"),
    "PD": Property("P_D", SIZE, "Box perimeter"),
    "T": Property("T", SIZE, "Flat depth of the web"),
    "WGi": Property("g", SIZE, "Workable gage in the flange"),
    "WGo": Property("g_o", SIZE, "Spacing from the inner to the outer bolt lines"),
}

KG_PER_M_IN_LB_PER_FT = 1.48816


def to_metric(key: str, value: float) -> float:
    """A US table value as the metric table would give it, to three figures."""
    column = PROPERTIES[key]
    if column.measure is WEIGHT:
        return float(f"{value * KG_PER_M_IN_LB_PER_FT:.3g}")
    converted = convert(value, column.measure, System.US, System.SI)
    return float(f"{converted / 10**column.metric_power:.3g}")
