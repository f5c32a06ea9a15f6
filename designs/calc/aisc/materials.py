"""Choosing a steel's strengths for a product, and the member that a shape and a steel make."""

from copy import copy
from dataclasses import dataclass, field, replace

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.catalogue.shapes import ByProperties, Form, Shape, plate
from designs.calc.catalogue.steels import Grade, Product, SteelRow
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.mechanics.tubes import with_wall
from designs.calc.reading.inputs import ByStrength, OwnSteel, SteelChoice
from designs.calc.reading.quantities import Quantity
from designs.calc.units import SIZE, STRESS, convert
from designs.calc.working.expressions import Precision, Symbol, sqrt
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE, Given, Origin, Reference
from designs.calc.working.work import Work

# For 360-16 and for 360-22, by family.
_PREFERRED = {
    **dict.fromkeys(("W", "WT"), ("A992", "A992")),
    **dict.fromkeys(("M", "S", "MT", "ST", "rod"), ("A36", "A36")),
    "HP": ("A572 Gr. 50", "A572 Gr. 50"),
    **dict.fromkeys(("C", "MC"), ("A36", "A992")),
    **dict.fromkeys(("L", "PL"), ("A36", "A572 Gr. 50")),
    "HSS": ("A500 Gr. C", "A500 Gr. C"),
    "PIPE": ("A53 Gr. B", "A53 Gr. B"),
}
# Where a problem gives only a strength: the steels tried, each with all its grades.
_COMMON = {
    Product.SHAPE: ("A36", "A572", "A913"),
    Product.PLATE: ("A36", "A572", "A588", "A514"),
    Product.ROD: ("A36", "A572", "F1554"),
    Product.BOX: ("A500", "A501 Gr. A"),
    Product.ROUND: ("A500", "A501 Gr. A"),
    Product.PIPE: ("A53",),
}
_UNSETTLED_IN_22 = ("M", "S", "MT", "ST")
# Where a steel is not made in a form, the form whose strengths stand in for it.
_NEAREST = {Product.PIPE: Product.ROUND, Product.SHAPE: Product.PLATE}
STRUCTURAL_KSI = (20, 200)
STEEL_MODULI_KSI = (25_000, 32_000)

STRENGTHS_SWAPPED = Mistake(
    "Fy_Fu_swapped",
    "mixing up $F_y$ and $F_u$",
    "Yielding and buckling go with $F_y$; rupture, bearing and tearout with $F_u$.",
    "yielding-and-rupture",
)
S_FOR_Z = Mistake(
    "S_for_Z",
    "using $S$ where $Z$ belongs",
    "The plastic moment is $F_y$ times the plastic modulus, $Z$.",
    "plastic-moment",
)


def elastic_modulus(work: Work) -> Symbol:
    if work.own_modulus:
        E = work.givens.typed("E", work.own_modulus, "Modulus of elasticity")
        if (
            not STEEL_MODULI_KSI[0]
            <= convert(E.value, STRESS, work.system, System.US)
            <= STEEL_MODULI_KSI[1]
        ):
            work.findings.warn(f"{E.statement} is far from steel's, and AISC 360 is for steel.")
        return E
    return _constant(work, "E", 29_000, 200_000, "Modulus of elasticity")


def shear_modulus(work: Work) -> Symbol:
    return _constant(work, "G", 11_200, 77_200, "Shear modulus")


def _constant(work: Work, name: str, ksi: float, MPa: float, label: str) -> Symbol:
    symbol = work.symbol(name, ksi if work.system is System.US else MPa, STRESS)
    if work.givens.are_kept:
        source = f"AISC {work.edition}"
        work.givens.add(
            Given(
                label,
                symbol.amount,
                name,
                origin=Origin.LOOKED_UP,
                reference=Reference("steel"),
                source=source,
            )
        )
    return symbol


@dataclass
class Steel:
    """Each strength is listed under Given when it is first used."""

    work: Work
    key: str
    name: str
    yield_stress: float | None
    tensile_strength: float | None
    source: str = ""
    row: SteelRow | None = None
    rivals: list[SteelRow] = field(default_factory=list)  # the rows that it was chosen from

    def __post_init__(self) -> None:
        self._part = self.work.part

    @property
    def Fy(self) -> Symbol:
        if self.yield_stress is None:
            raise Missing(f"{self.key}.Fy", "Fy is needed, to check yielding or buckling.")
        other = self._mistaken("Fy", self.tensile_strength)
        return self._listed("F_y", other or self.yield_stress, "Yield stress")

    @property
    def Fu(self) -> Symbol:
        if self.tensile_strength is None:
            raise Missing(f"{self.key}.Fu", "Fu is needed, to check rupture.")
        other = self._mistaken("Fu", self.yield_stress)
        return self._listed("F_u", other or self.tensile_strength, "Tensile strength")

    def _mistaken(self, name: str, other: float | None) -> float | None:
        swapped = self.work.student.errs_with(STRENGTHS_SWAPPED, ("Fy", "Fu", "Fy and Fu"))
        return other if swapped and name in swapped else None

    def _listed(self, name: str, value: float, label: str) -> Symbol:
        symbol = self.work.symbol(name, value, STRESS)
        if self.work.givens.are_kept:
            reference = Reference("steel", self.name) if self.row else None
            origin = Origin.LOOKED_UP if self.row else Origin.TYPED
            with self.work.about(self._part):
                self.work.givens.add(
                    Given(label, symbol.amount, name, origin, self.source, reference)
                )
        return symbol


def product_of(shape: Shape) -> Product:
    if shape.family == "PIPE":
        return Product.PIPE
    forms = {Form.PLATE: Product.PLATE, Form.BOX: Product.BOX, Form.ROUND: Product.ROUND}
    return forms.get(shape.form, Product.SHAPE)


def thickness_range(work: Work, row: SteelRow, rivals: list[SteelRow]) -> str:
    """Such as "over 1-1/2 in to 2 in"; empty where the one row serves every thickness."""
    before = rivals[rivals.index(row) - 1].up_to if rivals.index(row) else None
    over = f"over {work.measurement(before[work.system])}" if before else ""
    if not row.up_to:
        return over
    return f"{over or 'up'} to {work.measurement(row.up_to[work.system])}"


def choose_steel(
    work: Work,
    choice: SteelChoice,
    family: str,
    product: Product,
    thickness: float,
    key: str = "steel",
    size_group: int | None = None,
) -> Steel:
    if isinstance(choice, OwnSteel):
        return _own_steel(work, choice, key)
    if isinstance(choice, ByStrength):
        usual = _usual_of_strength(work, choice, family, product, thickness)
        if usual is None:
            return _own_steel(work, OwnSteel.model_construct(Fy=choice.Fy), key)
        work.findings.assume(
            f"“{choice.name}” is taken as {usual.name}, the usual steel of that strength for this {product}."
        )
        grade = usual
    else:
        grade = choice or _preferred(work, family)
    work.givens.add(
        Given(
            "Steel",
            f"ASTM {grade.name}",
            origin=Origin.TYPED if grade is choice else Origin.ASSUMED,
            names_the_part=True,
        )
    )
    rivals = _rows_for(work, grade, product)
    by_group = [row for row in rivals if size_group in row.size_groups]
    if by_group:
        row = by_group[0]
        limits = f"group {size_group}"
    else:
        row = _row_by_thickness(work, grade, rivals, thickness, key)
        limits = thickness_range(work, row, rivals) if len(rivals) > 1 else ""
        if size_group and any(rival.size_groups for rival in rivals):
            work.findings.warn(f"{grade.name} was not listed for shapes of group {size_group}.")
    source = ", ".join(filter(None, (f"ASTM {grade.name}", limits)))
    return Steel(
        work, key, grade.name, row.Fy[work.system], row.Fu[work.system], source, row, rivals
    )


def steel_for(
    work: Work, choice: SteelChoice, shape: Shape, key: str = "steel", size_group: int | None = None
) -> Steel:
    if isinstance(shape, BuiltUp):
        return _weakest_of_parts(work, choice, shape, key)
    if isinstance(shape, ByProperties) and choice is None:
        raise Missing(key, "With no shape named there is no usual steel. Give it.")
    family = shape.single.family
    return choose_steel(work, choice, family, product_of(shape), shape.thickest, key, size_group)


def _weakest_of_parts(work: Work, choice: SteelChoice, section: BuiltUp, key: str) -> Steel:
    """One steel serves the whole section, at the strength that its thickest part has."""
    shapes = [part.shape for part in section.assembly.solids if part.shape]
    shapes += [plate(*size, work.system) for size in section.assembly.plates]
    if choice is None:
        choice = _preferred(work, max(shapes, key=lambda shape: shape["A"]).single.family)
    strengths = [
        steel_for(work.scratch(), choice, shape, key).yield_stress or 0 for shape in shapes
    ]
    if len(set(strengths)) > 1:
        work.findings.assume(
            "The parts' strengths differ with their thickness, and the lowest is used for all."
        )
    # Among equals a rolled part stands for the section, since its steel is the one that is named.
    weakest = min(
        zip(strengths, shapes, strict=True), key=lambda pair: (pair[0], pair[1].form is Form.PLATE)
    )
    return steel_for(work, choice, weakest[1], key)


def _preferred(work: Work, family: str) -> Grade:
    name = _PREFERRED[family][work.edition is Edition.AISC_22]
    if work.edition is Edition.AISC_22 and family in _UNSETTLED_IN_22:
        work.findings.warn(
            f"{family} shapes now come in 36 and 50 ksi grades. {name} is assumed: confirm it."
        )
    else:
        work.findings.assume(
            f"No steel is named, so it is {name}, the usual one in the {work.edition.manual}-edition Manual."
        )
    return work.catalogue.steels.find(name)


def _usual_of_strength(
    work: Work, wanted: ByStrength, family: str, product: Product, thickness: float
) -> Grade | None:
    """The family's own steel if it has that strength, and then the other common ones."""
    names = [*_PREFERRED.get(family, ())][:: -1 if work.edition is Edition.AISC_22 else 1]
    names += _COMMON[product]
    grades = [g for name in names for g in work.catalogue.steels.grades if g.name.startswith(name)]
    for edition in (work.edition, None):
        for grade in grades:
            rows = grade.rows_for(product, edition)
            if product is Product.ROD and not rows:
                rows = grade.rows_for(Product.PLATE, edition)
            fitting = [row for row in rows if _serves(work, row, thickness)]
            for row in fitting[:1] if edition else fitting:
                if wanted.is_that_of(row, work.system):
                    return (
                        grade
                        if edition
                        else Grade(grade.name, (replace(row, editions=tuple(Edition)),))
                    )
    return None


def refuse_unless_structural(work: Work, stress: Quantity, name: str, key: str) -> None:
    low, high = (convert(ksi, STRESS, System.US, work.system) for ksi in STRUCTURAL_KSI)
    if not low <= stress.value <= high:
        raise Refusal(
            key,
            f"{work.measurement(stress.value, STRESS)} is no structural steel's {name}: those "
            f"lie between {work.amount(low, STRESS)} and {work.amount(high, STRESS)}. "
            "Check the unit.",
        )


def _own_steel(work: Work, own: OwnSteel, key: str) -> Steel:
    if not (own.Fy or own.Fu):
        raise Missing(f"{key}.Fy", "Give Fy, Fu or both.")
    for name, stress in (("Fy", own.Fy), ("Fu", own.Fu)):
        if stress:
            refuse_unless_structural(work, stress, name, f"{key}.{name}")
    if own.Fy and own.Fu and own.Fy.value > own.Fu.value:
        raise Refusal(f"{key}.Fy", "Fy cannot be greater than Fu. Are the two swapped?")
    return Steel(work, key, "", own.Fy.value if own.Fy else None, own.Fu.value if own.Fu else None)


def _rows_for(work: Work, grade: Grade, product: Product) -> list[SteelRow]:
    rows = [row for row in grade.rows if work.edition in row.editions]
    if not rows:
        work.findings.warn(f"{grade.name} is not among the steels of AISC {work.edition}.")
        rows = list(grade.rows)
    made_as = list(dict.fromkeys(row.product for row in rows))
    if product is Product.ROD and Product.ROD not in made_as:
        product = Product.PLATE  # Bars share the plates' rows.
    if product not in made_as:
        nearest = _NEAREST.get(product, Product.PLATE)
        stand_in = nearest if nearest in made_as else made_as[0]
        work.findings.warn(
            f"This is an unusual pairing: {grade.name} is made as {numbers.listing(made_as)}, "
            f"not as {product}. Its strengths for {stand_in} are used."
        )
        product = stand_in
    return grade.rows_for(product, work.edition) or grade.rows_for(product, None)


def _serves(work: Work, row: SteelRow, thickness: float) -> bool:
    # A metric limit is rounded, and must not shut out the inch size that it stands for.
    return not row.up_to or any(
        thickness <= convert(limit, SIZE, system, work.system) * (1 + TOLERANCE)
        for system, limit in row.up_to.items()
        if system in (work.system, System.US)
    )


def _row_by_thickness(
    work: Work, grade: Grade, rows: list[SteelRow], thickness: float, key: str
) -> SteelRow:
    for row in rows:
        if _serves(work, row, thickness):
            return row
    limit = work.measurement((rows[-1].up_to or {})[work.system])
    message = (
        f"This grade of {grade.name.split()[0]} is made only up to {limit} thick, and this is "
        f"{work.measurement(thickness)}."
    )
    if len(rows) > 1:  # Its strength falls with thickness, so the last row would be a guess.
        raise Refusal(key, f"{message} Choose another steel, or give Fy and Fu.")
    work.findings.warn(f"This is an unusual pairing. {message}")
    return rows[-1]


class Member:
    """A shape in a steel. Each table value is listed under Given when it is first used."""

    def __init__(
        self,
        work: Work,
        shape: Shape,
        choice: SteelChoice,
        steel_key: str = "steel",
        is_designed: bool = False,
    ) -> None:
        if work.givens.are_kept and not isinstance(shape, BuiltUp | ByProperties):
            work.givens.add(shape_given(shape, Origin.DESIGNED if is_designed else Origin.TYPED))
        if work.edition not in shape.editions:
            work.findings.warn(f"{shape.name} is not in the {work.edition.manual}-edition Manual.")
        self.work, self._part = work, work.part
        self.steel = steel_for(work, choice, shape, steel_key)
        self._take(shape)

    def _take(self, shape: Shape) -> None:
        if shape.is_hollow and self.steel.row and self.steel.row.nominal_wall:
            self.work.findings.assume(
                f"{self.steel.name} tubes are designed with their full nominal wall (Section B4.2), "
                "so the properties are worked out for it, with outside corners of radius $2t$."
            )
            shape = with_wall(shape, shape["tnom"])
        self.shape = shape
        self._read: dict[str, Symbol] = {}

    def known_as(self, shape: Shape) -> "Member":
        """The same steel, with its section described another way."""
        if shape is self.shape:
            return self
        twin = copy(self)
        twin._take(shape)
        return twin

    def on(self, work: Work) -> "Member":
        """The same member, for other working."""
        twin = copy(self)
        twin.work, twin.steel, twin._read = work, copy(self.steel), {}
        twin.steel.work = work
        return twin

    def __getitem__(self, key: str) -> Symbol:
        if (
            key in ("Zx", "Zy")
            and f"S{key[1]}" in self.shape.values
            and self.work.student.errs(S_FOR_Z)
        ):
            key = f"S{key[1]}"
        if self.shape.form is Form.PLATE and key not in (*self._read, "t", "b"):
            self._read[key] = self._of_plate(key)
        if key not in self._read:
            with self.work.about(self._part):
                self._read[key] = table_value(self.work, self.shape, key)
        return self._read[key]

    def _of_plate(self, key: str) -> Symbol:
        b, t = self["b"], self["t"]
        formulas = {
            "A": b * t,
            "Ix": t * b**3 / 12,
            "Iy": b * t**3 / 12,
            "rx": b / sqrt(12),
            "ry": t / sqrt(12),
        }
        if key not in formulas:
            return table_value(self.work, self.shape, key)
        name, measure, meaning, _ = self.shape.describe(key)
        return self.work.step(name, formulas[key], measure, meaning)

    def piece(self, key: str) -> Symbol:
        """A value of one piece of a pair, or of the shape itself where it is one piece."""
        return table_value(self.work, self.shape.single, key, self.shape.piece is not None)


def shape_given(shape: Shape, origin: Origin = Origin.TYPED) -> Given:
    return Given(
        "Shape", shape.name, "", origin, reference=reference_to(shape), names_the_part=True
    )


def reference_to(shape: Shape) -> Reference | None:
    name = shape.listed_as or shape.single.listed_as
    return Reference("shape", name, shape.name) if name else None


def table_value(work: Work, shape: Shape, key: str, name_shape: bool = False) -> Symbol:
    name, measure, meaning, _ = shape.describe(key)
    if shape.form is Form.PLATE and key in ("t", "b"):
        work.givens.add(Given(meaning, work.measurement(shape[key]), name))
        return work.symbol(name, shape[key], measure)
    if isinstance(shape, ByProperties):  # Its values are listed, or worked, where it is read.
        return work.symbol(name, shape[key], measure)
    precision = Precision.COMPUTED if shape.derivation else Precision.TABULATED
    symbol = Symbol(name, shape[key], work.unit(measure), precision)
    if isinstance(shape, BuiltUp) or not work.givens.are_kept:
        return symbol  # A built-up shape's working is part of the solution.
    label = f"Of {shape.name}" if name_shape else meaning
    work.givens.add(
        Given(
            label,
            symbol.amount,
            name,
            origin=Origin.LOOKED_UP,
            reference=reference_to(shape),
            source=shape.source,
        )
    )
    return symbol
