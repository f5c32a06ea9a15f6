"""Shapes, steels, bolts and electrodes as frozen values. The caller says where they come from."""

from dataclasses import dataclass

from designs.calc.catalogue.fasteners import Fasteners
from designs.calc.catalogue.shape_table import ShapeTable
from designs.calc.catalogue.steels import SteelTable


@dataclass(frozen=True)
class Catalogue:
    shapes: ShapeTable
    steels: SteelTable
    fasteners: Fasteners
