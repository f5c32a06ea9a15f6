"""A cross-section, with its properties in one system's base units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.catalogue.properties import PROPERTIES, Property
from designs.calc.errors import Missing, Refusal

# Steel weighs 490 lb/ft³ or 7,850 kg/m³: this is lb/ft for each in², and kg/m for each mm².
WEIGHT_PER_AREA = {System.US: 490 / 144, System.SI: 7850e-6}


class Form(Enum):
    I = "an I-shape"
    CHANNEL = "a channel"
    TEE = "a tee"
    ANGLE = "an angle"
    DOUBLE_ANGLE = "a double angle"
    DOUBLE_CHANNEL = "a double channel"
    BOX = "a rectangular HSS"
    ROUND = "a round HSS or pipe"
    PLATE = "a plate"
    BUILT_UP = "a built-up section"
    UNNAMED = "a section known only by its properties"


FAMILY_FORMS = {
    **dict.fromkeys(("W", "M", "S", "HP"), Form.I),
    **dict.fromkeys(("C", "MC"), Form.CHANNEL),
    "L": Form.ANGLE,
    **dict.fromkeys(("WT", "MT", "ST"), Form.TEE),
    "2L": Form.DOUBLE_ANGLE,
    "HSS": Form.BOX,  # or round, where it has a diameter
    "PIPE": Form.ROUND,
}
_MANUAL_TABLES = {"W": 1, "M": 2, "S": 3, "HP": 4, "C": 5, "MC": 6, "L": 7, "WT": 8, "MT": 9} | {
    "ST": 10,
    "PIPE": 14,
    "2L": 15,
}
# Columns whose meaning depends on the form: symbol and meaning.
_OWN_MEANINGS = {
    (Form.ANGLE, "b"): ("b", "Long leg"),
    (Form.ANGLE, "d"): ("d", "Short leg"),
    (Form.ANGLE, "x"): ("x̄", "Back of the long leg to the centroid"),
    (Form.ANGLE, "y"): ("ȳ", "Back of the short leg to the centroid"),
    (Form.DOUBLE_ANGLE, "d"): ("d", "Back-to-back legs"),
    (Form.DOUBLE_ANGLE, "b"): ("b", "Outstanding legs"),
    (Form.CHANNEL, "x"): ("x̄", "Back of the web to the centroid"),
    (Form.TEE, "y"): ("ȳ", "Outer face of the flange to the centroid"),
    (Form.TEE, "tw"): ("t_w", "Stem thickness"),
    (Form.TEE, "D/t"): ("d/t_w", "Stem slenderness"),
    (Form.BOX, "b"): ("b", "Flat width of the wall"),
}


@dataclass(frozen=True, eq=False)
class Shape:
    name: str
    family: str
    form: Form
    system: System
    values: Mapping[str, float]
    listed_as: str = ""  # its US name in the catalogue; empty for a plate or a pair of channels
    editions: tuple[Edition, ...] = tuple(Edition)
    piece: Shape | None = None  # one of a pair
    gap: float = 0.0
    derivation: str = ""  # how the values were found, where they are not the table's

    def __getitem__(self, key: str) -> float:
        return self.values[key]

    @property
    def single(self) -> Shape:
        return self.piece or self

    @property
    def pieces(self) -> int:
        return 2 if self.piece else 1

    @property
    def is_hollow(self) -> bool:
        return self.form in (Form.BOX, Form.ROUND)

    @property
    def depth(self) -> float:
        upright = {Form.BOX: "Ht", Form.ROUND: "OD", Form.ANGLE: "b", Form.PLATE: "b"}
        return self[upright.get(self.form, "d")]

    @property
    def thickest(self) -> float:
        """The flange, leg, wall or plate thickness, by which a steel's grade is chosen."""
        return next(self[key] for key in ("tf", "t", "tnom") if key in self.values)

    @property
    def source(self) -> str:
        if self.derivation:
            return self.derivation
        if self.family == "HSS":
            number = 13 if self.form is Form.ROUND else 12 if self["Ht"] == self["B"] else 11
        else:
            number = _MANUAL_TABLES[self.family]
        return f"Manual Table 1-{number}"

    def describe(self, key: str) -> Property:
        usual = PROPERTIES[key]
        symbol, meaning = _OWN_MEANINGS.get((self.form, key), (usual.symbol, usual.meaning))
        return usual._replace(symbol=symbol, meaning=meaning)


@dataclass(frozen=True, eq=False)
class ByProperties(Shape):
    """All that is known of it is what a problem gives. Whatever else a formula reads is asked for."""

    def __getitem__(self, key: str) -> float:
        if key in self.values:
            return self.values[key]
        sources = (name for name in _FOUND_FROM.get(key, (key,)) if name not in self.values)
        lacking = next(sources, key).replace("x", "x_bar" if key == "x" else "x")
        if lacking not in GIVEN_PROPERTIES:
            raise Refusal(
                "properties",
                f"This needs {lacking}, which cannot be given here. Name the shape, or give its parts.",
            )
        meaning = PROPERTIES[lacking.removesuffix("_bar")].meaning
        raise Missing(
            f"properties.{lacking}", f"This is needed: {meaning[0].lower()}{meaning[1:]}."
        )

    def has(self, *keys: str) -> bool:
        return all(key in self.values for key in keys)

    @property
    def thickest(self) -> float:
        return max(self.values.get(key, 0) for key in ("tf", "t", "tw"))


GIVEN_PROPERTIES = (
    *(
        "A",
        "rx",
        "ry",
        "Ix",
        "Iy",
        "Zx",
        "Sx",
        "d",
        "tw",
        "bf",
        "tf",
        "J",
        "rts",
        "ho",
        "t",
        "x_bar",
    ),
)
_FOUND_FROM = {"W": ("A",), "h/tw": ("d", "tw"), "Cw": ("Iy", "ho")}


def _size_text(size: float, system: System) -> str:
    return (numbers.fraction(size) if system is System.US else numbers.plain(size)).replace(",", "")


def plate(thickness: float, width: float, system: System) -> Shape:
    """A plate on edge, so that x is its strong axis."""
    t, b = thickness, width
    values = {"t": t, "b": b, "A": b * t, "W": b * t * WEIGHT_PER_AREA[system]}
    for axis, depth, breadth in (("x", b, t), ("y", t, b)):
        values[f"I{axis}"] = breadth * depth**3 / 12
        values[f"r{axis}"] = depth / 12**0.5
    name = f"PL{_size_text(t, system)}X{_size_text(b, system)}"
    return Shape(name, "PL", Form.PLATE, system, values, derivation="from its dimensions")


def double_channel(channel: Shape, gap: float) -> Shape:
    """Two channels back to back."""
    values = {key: channel[key] for key in ("d", "bf", "tw", "tf", "kdes", "h/tw", "b/t", "rx")}
    values |= {key: 2 * channel[key] for key in ("W", "A", "Ix", "Zx", "Sx", "J")}
    values |= _about_the_gap(
        channel, channel["Iy"], channel["x"] + gap / 2, channel["bf"] + gap / 2
    )
    return _pair(channel, Form.DOUBLE_CHANNEL, values, gap)


def double_angle(angle: Shape, gap: float, long_legs_together: bool) -> Shape:
    """Two angles back to back, at a gap that the table does not list."""
    along, across = ("x", "y") if long_legs_together else ("y", "x")
    values = {key: angle[key] for key in ("t", "b/t")}
    values |= {
        "d": angle["b" if long_legs_together else "d"],
        "b": angle["d" if long_legs_together else "b"],
    }
    values |= {"y": angle[across], "rx": angle[f"r{along}"], "yp": angle[f"{across}p"]}
    values |= {key: 2 * angle[key] for key in ("W", "A")}
    values |= {f"{key}x": 2 * angle[f"{key}{along}"] for key in "IZS"}
    values |= _about_the_gap(
        angle, angle[f"I{across}"], angle[along] + gap / 2, values["b"] + gap / 2
    )
    to_shear_center = values["y"] - values["t"] / 2
    values["ro"] = (to_shear_center**2 + (values["Ix"] + values["Iy"]) / values["A"]) ** 0.5
    values["H"] = 1 - (to_shear_center / values["ro"]) ** 2
    legs = "" if angle["b"] == angle["d"] else "LLBB" if long_legs_together else "SLBB"
    return _pair(angle, Form.DOUBLE_ANGLE, values, gap, legs)


def _about_the_gap(piece: Shape, I: float, arm: float, reach: float) -> dict[str, float]:
    A, Iy = 2 * piece["A"], 2 * (I + piece["A"] * arm**2)
    return {"Iy": Iy, "ry": (Iy / A) ** 0.5, "Sy": Iy / reach, "Zy": A * arm}


def _pair(
    piece: Shape, form: Form, values: dict[str, float], gap: float, suffix: str = ""
) -> Shape:
    return Shape(
        f"2{piece.name}" + (f"X{_size_text(gap, piece.system)}" if gap else "") + suffix,
        f"2{piece.family}",
        form,
        piece.system,
        values,
        editions=piece.editions,
        piece=piece,
        gap=gap,
        derivation=f"two {piece.name}, {piece.source}",
    )
