"""Quantities, shapes and steels as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from designs.calc import numbers, units
from designs.calc.basis import Edition, System
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import read_quantity


@pytest.mark.parametrize(
    ("typed", "measure", "base_value"),
    [
        ("4 1/2", units.SIZE, 4.5),
        ("4½″", units.SIZE, 4.5),
        ("1¹⁄₁₆ in", units.SIZE, 1.0625),
        ("4 – 1/2 in.", units.SIZE, 4.5),
        ("-1-1/2", units.SIZE, -1.5),
        ("−.75''", units.SIZE, -0.75),
        ("7/8-in.", units.SIZE, 0.875),
        ("12", units.SPAN, 144),
        ("12 ft 6 in", units.SPAN, 150),
        ("12'6", units.SPAN, 150),
        ("12′-0½″", units.SPAN, 144.5),
        ("12'-0 1/2\"", units.SPAN, 144.5),
        ("254\u00a0mm", units.SIZE, 10),
        ("1,250 LBS.", units.FORCE, 1.25),
        ("500#", units.FORCE, 0.5),
        ("2.9e4 ksi", units.STRESS, 29000),
        ("29×10^6 psi", units.STRESS, 29000),
        ("29×10³ ksi", units.STRESS, 29000),
        ("29 000", units.STRESS, 29000),
        ("144 lb/ft²", units.PRESSURE, 0.001),
        ("144 lb per sq. ft", units.PRESSURE, 0.001),
        ("10 ft-k", units.MOMENT, 120),
        ("10 kip·in", units.MOMENT, 10),
        ("10 k'", units.MOMENT, 120),
        ("1200 plf", units.LINE_LOAD, 0.1),
        ("1.2 k/ft", units.LINE_LOAD, 0.1),
        ("3 in.2", units.AREA, 3),
        ("3 sq in", units.AREA, 3),
        ("18%", units.NUMBER, 0.18),
        ("11⁄4 in.", units.SIZE, 1.25),
        ("121⁄2", units.SIZE, 12.5),
        ("111⁄16", units.SIZE, 1.6875),
        ("11⁄16", units.SIZE, 0.6875),
        ("1 11⁄16", units.SIZE, 1.6875),
        ("-31⁄2", units.SIZE, -3.5),
        ("5'-61⁄2\"", units.SPAN, 66.5),
        ("121/2", units.SIZE, 60.5),
        ("1\u00ad1/4", units.SIZE, 1.25),
        ("\u200e12\u2060 ft.\u200f", units.SPAN, 144),
        ("12 ft. 6 in.", units.SPAN, 150),
        ("120 ft. kips", units.MOMENT, 1440),
        ("10 kip•ft", units.MOMENT, 120),
        ("10 kip×ft", units.MOMENT, 120),
        ("10 kip x ft", units.MOMENT, 120),
        ("144 lb/sf", units.PRESSURE, 0.001),
        ("1.2 kip/lf", units.LINE_LOAD, 0.1),
        ("1.2 kips per linear foot", units.LINE_LOAD, 0.1),
        ("1.2 kip·ft⁻¹", units.LINE_LOAD, 0.1),
        ("1.2×10⁵ lb", units.FORCE, 120),
        ("10⁵ lb", units.FORCE, 100),
        ("1.2 × 10⁻³", units.NUMBER, 0.0012),
        ('7/8" dia.', units.SIZE, 0.875),
        ("7/8-in.-diameter bolts", units.SIZE, 0.875),
        ("Ø 7/8", units.SIZE, 0.875),
        ("3 in. o.c.", units.SIZE, 3),
        ("1,5", units.SIZE, 1.5),
        ("0,875", units.SIZE, 0.875),
        ("1,2500", units.SIZE, 1.25),
        ("1,250", units.SIZE, 1250),
        ("1.234,5", units.SIZE, 1234.5),
    ],
)
def test_quantity(typed, measure, base_value):
    assert read_quantity(typed, measure, System.US).value == pytest.approx(base_value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1,5,2", "comma"),
        ("1,1/2", "comma"),
        ("12-6", "Cannot read"),
        ("3 4", "Cannot read"),
        ("1.2.3", "Cannot read"),
        ("4 3/2", "less than one"),
        ("12'-13\"", "12 or more inches"),
        ("12' 6 mm", "come inches"),
        ("5 furlongs", "not a unit"),
        ("5 kips", "is a force"),
        ("inf", "not a number"),
        ("1e99", "too large"),
        (True, "needs a number"),
    ],
)
def test_unreadable_quantity_names_the_cause(typed, cause):
    with pytest.raises(Unreadable, match=cause):
        read_quantity(typed, units.SIZE, System.US)


@given(st.text("0123456789 ./-,'\"eftinmkx^²½٣", max_size=14))
def test_any_text_is_a_finite_quantity_or_is_refused(typed):
    try:
        value = read_quantity(typed, units.SIZE, System.US).value
    except Unreadable as error:
        value = len(str(error))
    assert abs(value) <= 1e12


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1083.4, "1,083"),
        (81, "81.0"),
        (0.00124137, "0.00124"),
        (1.125, "1.13"),
        (999.6, "1,000"),
        (9.996, "10.0"),
        (-2.345, "-2.35"),
    ],
)
def test_rounding(value, text):
    assert numbers.rounded(value) == text


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("w14*68", "W14X68"),
        ("W360X101", "W14X68"),
        ("L 3 1/2 x 5 x ½", "L5X3-1/2X1/2"),
        ("∠4x4x.3125", "L4X4X5/16"),
        ("2L4x3x3/8 long legs back to back", "2L4X3X3/8LLBB"),
        ("2Ls 4x4x1/2", "2L4X4X1/2"),
        ("HSS 4x6x3/8", "HSS6X4X3/8"),
        ("HSS6x.5", "HSS6.000X0.500"),
        ("Pipe 8 Std.", "Pipe8STD"),
        ("pipe 3 1/2 x-strong", "Pipe3-1/2XS"),
        ("Pipe 8 sch 40", "Pipe8STD"),
        ("Pipe20STD", "Pipe20STD"),
        ("ST 12x60.5", "ST12X60.5"),
        ('plate 8" x 1/2"', "PL1/2X8"),
        ("PL 12.7 x 254 mm", "PL1/2X10"),
        ("2 C12x30x3/8", "2C12X30X3/8"),
    ],
)
def test_shape_spelling(typed, name, catalogue):
    assert catalogue.shapes.find(typed, System.US).name == name


def test_a_name_that_both_systems_use_is_read_in_the_problems_own(catalogue):
    assert catalogue.shapes.find("Pipe20STD", System.SI).listed_as == "Pipe3/4STD"


def test_every_shape_is_found_by_both_its_names(catalogue):
    for row in catalogue.shapes.rows:
        for system in System:
            assert catalogue.shapes.find(row.name_in(system), system).listed_as == row.name


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("W14X69", "No W14X69. Did you mean W14X68?"),
        ("W14", "only the start"),
        ("PL1/2", "thickness and its width"),
        ("Z8X10", "not a shape's name"),
    ],
)
def test_unknown_shape_offers_the_mend(typed, message, errors):
    assert message in errors({"kind": "tension", "shape": typed})["shape"]


def test_a_bare_fraction_is_not_taken_for_millimeters(errors):
    assert "For inches" in errors({"kind": "tension", "units": "SI", "shape": "PL1/2X8"})["shape"]


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("a572 gr50", "A572 Gr. 50"),
        ("A572M Grade 345", "A572 Gr. 50"),
        ("ASTM A992/A992M", "A992"),
        ("A992 Gr. 50", "A992"),
        ("A-36 steel", "A36"),
        ("A500 GrC", "A500 Gr. C"),
        ("A53", "A53 Gr. B"),
        ("A709 HPS 70W", "A709 Gr. HPS 70W"),
    ],
)
def test_steel_spelling(typed, name, catalogue):
    assert catalogue.steels.find(typed).name == name


def test_a_steel_with_several_grades_is_not_guessed(catalogue):
    with pytest.raises(Unreadable, match="Say which grade"):
        catalogue.steels.find("A572")


@pytest.mark.parametrize("typed", ["A325N", "Group A-N", "group 120 N", "F3125 Grade A325-N"])
def test_bolt_grade_spelling(typed, catalogue):
    assert catalogue.fasteners.grade(typed, Edition.AISC_22).name == "A325-N"


def test_misspelt_keys_are_named_with_their_mend(errors):
    connection = {"type": "bolted", "bolt": "3/4", "lines": [{"gauge": 2, "holes": [2]}]}
    found = errors(
        {"kind": "tension", "shape": "W8X21", "load": {"d": 3}, "connection": connection}
    )
    assert "Did you mean “D”?" in found["load.d"]
    assert "Did you mean “gage”?" in found["connection.lines.1.gauge"]
