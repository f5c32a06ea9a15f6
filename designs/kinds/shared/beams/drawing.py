"""A beam drawn with its loads."""

from collections import defaultdict

from designs.calc.aisc.combinations import SERVICE_LIVE, symbol_of
from designs.calc.mechanics.beams import Load
from designs.calc.working.work import Work
from designs.kinds.shared.beams.figures import DrawnLoad, LoadedBeam
from designs.kinds.shared.beams.layout import MEASURES, Layout


def as_given(work: Work, layout: Layout, caption: str = "The beam and its loads") -> LoadedBeam:
    alike: dict[tuple[object, ...], list[tuple[Load, str]]] = defaultdict(list)
    for case, load, is_unknown in layout.loads:
        sizes = dict.fromkeys(
            work.measurement(abs(size), MEASURES[load.kind]) for size in (load.size, load.end_size)
        )
        text = ("?" if is_unknown else " to ".join(sizes)) + (
            f" ({'service ' * (case == SERVICE_LIVE)}${symbol_of(case)}$)"
            if case != "factored"
            else ""
        )
        shape = (
            (load.size > 0) - (load.size < 0),
            (load.end_size - load.size) / (load.size or load.end_size or 1),
        )
        alike[load[:3], shape].append((load, text))
    loads = [
        DrawnLoad(found[0][0], ", ".join(text for _, text in found)) for found in alike.values()
    ]
    return loaded_beam(caption, work, layout, loads)


def loaded_beam(
    caption: str,
    work: Work,
    layout: Layout,
    loads: list[DrawnLoad],
    reactions: tuple[str, ...] = (),
) -> LoadedBeam:
    return LoadedBeam(
        caption, work.system, layout.beam, loads, layout.top_braces, layout.bottom_braces, reactions
    )
