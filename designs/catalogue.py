"""The database's tables as the frozen catalogue that calculations take."""

from functools import lru_cache
from uuid import UUID

from designs import models
from designs.calc.basis import Edition, System
from designs.calc.catalogue import Catalogue
from designs.calc.catalogue.fasteners import BoltGrade, BoltSize, Electrode, Fasteners
from designs.calc.catalogue.shape_table import ShapeRow, ShapeTable
from designs.calc.catalogue.steels import Product, SteelRow, SteelTable


def current_catalogue() -> Catalogue:
    """One query, unless the tables have changed since this process last read them."""
    return _read(models.CatalogueState.objects.values_list("stamp", flat=True).get())


@lru_cache(maxsize=1)
def _read(stamp: UUID) -> Catalogue:
    return Catalogue(
        ShapeTable(map(_shape, models.Shape.objects.order_by("pk"))),
        SteelTable(map(_steel, models.Steel.objects.order_by("pk"))),
        Fasteners(
            tuple(map(_bolt_grade, models.BoltGrade.objects.order_by("pk"))),
            tuple(map(_bolt_size, models.BoltSize.objects.order_by("diameter"))),
            tuple(
                Electrode(row.name, _both(row.FEXX_ksi, row.FEXX_MPa))
                for row in models.Electrode.objects.order_by("FEXX_ksi")
            ),
        ),
    )


def _both(us: float, si: float) -> dict[System, float]:
    return {System.US: us, System.SI: si}


def _editions(names: str) -> tuple[Edition, ...]:
    return tuple(map(Edition, names.split()))


def _shape(row: models.Shape) -> ShapeRow:
    editions = _editions(row.editions)
    return ShapeRow(
        row.name, row.metric_name, row.edi_name, row.family, editions, row.us, row.metric
    )


def _steel(row: models.Steel) -> SteelRow:
    return SteelRow(
        row.name,
        Product(row.product),
        _editions(row.editions),
        _both(row.up_to_in, row.up_to_mm) if row.up_to_in else None,
        _both(row.Fy_ksi, row.Fy_MPa),
        _both(row.Fu_ksi, row.Fu_MPa),
        tuple(map(int, row.size_groups.split())),
        row.nominal_wall,
    )


def _bolt_grade(row: models.BoltGrade) -> BoltGrade:
    return BoltGrade(
        row.name,
        tuple(filter(None, row.other_names.split(","))),
        _editions(row.editions),
        _both(row.Fnt_ksi, row.Fnt_MPa),
        _both(row.Fnv_N_ksi, row.Fnv_N_MPa),
        _both(row.Fnv_X_ksi, row.Fnv_X_MPa),
    )


def _bolt_size(row: models.BoltSize) -> BoltSize:
    pretension = {
        name.removeprefix("pretension_"): value
        for name, value in vars(row).items()
        if name.startswith("pretension_") and value
    }
    return BoltSize(
        System(row.system),
        row.diameter,
        row.standard_hole,
        row.oversized_hole,
        row.short_slot,
        row.long_slot,
        row.least_edge,
        row.oversized_edge_increase,
        row.short_slot_edge_increase,
        pretension,
    )
