"""A catalogue from plain rows, whether they come from the database or from its files."""

from collections.abc import Iterable, Mapping
from operator import itemgetter
from typing import Any

from designs.calc.basis import Edition, System
from designs.calc.catalogue import Catalogue
from designs.calc.catalogue.fasteners import BoltGrade, BoltSize, Electrode, Fasteners
from designs.calc.catalogue.shape_table import ShapeRow, ShapeTable
from designs.calc.catalogue.steels import Product, SteelRow, SteelTable

Row = Mapping[str, Any]
Rows = Iterable[Row]


def catalogue(
    shapes: Rows, steels: Rows, bolt_grades: Rows, bolt_sizes: Rows, electrodes: Rows
) -> Catalogue:
    return Catalogue(
        ShapeTable(map(_shape, shapes)),
        SteelTable(map(_steel, steels)),
        Fasteners(
            tuple(map(_bolt_grade, bolt_grades)),
            tuple(map(_bolt_size, sorted(bolt_sizes, key=itemgetter("diameter")))),
            tuple(
                Electrode(row["name"], _stress(row, "FEXX"))
                for row in sorted(electrodes, key=itemgetter("FEXX_ksi"))
            ),
        ),
    )


def _stress(row: Row, name: str) -> dict[System, float]:
    return {System.US: row[f"{name}_ksi"], System.SI: row[f"{name}_MPa"]}


def _editions(row: Row) -> tuple[Edition, ...]:
    return tuple(map(Edition, row["editions"].split()))


def _shape(row: Row) -> ShapeRow:
    return ShapeRow(
        row["name"],
        row["metric_name"],
        row["edi_name"],
        row["family"],
        _editions(row),
        row["us"],
        row["metric"],
    )


def _steel(row: Row) -> SteelRow:
    return SteelRow(
        row["name"],
        Product(row["product"]),
        _editions(row),
        {System.US: row["up_to_in"], System.SI: row["up_to_mm"]} if row["up_to_in"] else None,
        _stress(row, "Fy"),
        _stress(row, "Fu"),
        tuple(map(int, row["size_groups"].split())),
        row["nominal_wall"],
    )


def _bolt_grade(row: Row) -> BoltGrade:
    return BoltGrade(
        row["name"],
        tuple(filter(None, row["other_names"].split(","))),
        _editions(row),
        _stress(row, "Fnt"),
        _stress(row, "Fnv_N"),
        _stress(row, "Fnv_X"),
    )


def _bolt_size(row: Row) -> BoltSize:
    pretension = {
        name.removeprefix("pretension_"): value
        for name, value in row.items()
        if name.startswith("pretension_") and value
    }
    return BoltSize(
        System(row["system"]),
        row["diameter"],
        row["standard_hole"],
        row["oversized_hole"],
        row["short_slot"],
        row["long_slot"],
        row["least_edge"],
        row["oversized_edge_increase"],
        row["short_slot_edge_increase"],
        pretension,
    )
