"""From what a figure shows to its SVG and its text alternative."""

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from typing import Any

from designs.calc.working import figures
from designs.calc.working.solution import Figure
from designs.figures import bolted, graphs, schematics, sections
from designs.figures.canvas import Svg

Painter = Callable[[Any], Svg]

_GENERAL: Mapping[type[Figure], Painter] = {
    figures.BlockPlan: bolted.draw,
    figures.BoltPlan: bolted.draw,
    figures.CrossSection: sections.draw,
    figures.Graph: graphs.draw,
    figures.Schematic: schematics.draw,
    figures.TearPlan: bolted.draw,
}


def draw(figure: Figure) -> Svg:
    sort = type(figure)
    return (_GENERAL.get(sort) or _painters_beside(sort.__module__)[sort])(figure)


@cache
def _painters_beside(module: str) -> Mapping[type[Figure], Painter]:
    """A kind's `painters` lie beside its `figures`, and are read only when something is drawn."""
    return dict(import_module(f"{module.rpartition('.')[0]}.painters").PAINTERS)
