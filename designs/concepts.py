"""The concept pages, from each kind's concepts.toml. Symbols go between dollar signs."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from django.urls import reverse

from designs.calc.working import markup
from designs.calc.working.solution import Section, Step
from designs.kinds.registry import KINDS


@dataclass(frozen=True)
class Concept:
    name: str
    position: int  # in the list of them all
    topic: str
    title: str
    text: str
    figure: str  # the class of a figure in the problem's solution; or, in lower case, a schematic
    caption: str
    invitation: str
    problem: dict[str, Any]

    @property
    def plain_title(self) -> str:
        return markup.plain(self.title)

    @property
    def paragraphs(self) -> list[str]:
        return [" ".join(paragraph.split()) for paragraph in self.text.strip().split("\n\n")]


@cache
def concepts() -> dict[str, Concept]:
    found = (
        Concept(name, **table | {"problem": {"kind": kind.name, **table["problem"]}})
        for kind in KINDS.values()
        for name, table in kind.read("concepts.toml").items()
    )
    return {concept.name: concept for concept in sorted(found, key=lambda c: c.position)}


@lru_cache(maxsize=64)
def concept_url(name: str) -> str:
    return reverse("concept", args=[name]) if name in concepts() else ""


_BY_SYMBOL = (
    (r"C_b$", "moment-gradient"),
    (r"U(_\w+)?$", "shear-lag"),
    (r"φ[PMVR]_n$|[PMVR]_n/Ω$", "lrfd-and-asd"),
    (r"M_n,LTB$|M_cr$|L_[pr]$", "lateral-torsional-buckling"),
    (r"M_n,[FW]LB$", "local-buckling"),
)
# The first to match "kind: a section's title, its clause" is the one.
_BY_SECTION = (
    (r"ASCE|^loads|Gathering the loads", "lrfd-and-asd"),
    (r"Choosing|Largest load", "design-by-trial"),
    (r"[Bb]lock shear", "block-shear"),
    (r"[Ss]hear lag|Section D3|Weld length", "shear-lag"),
    (r"^tension.*([Nn]et area|B4\.3)", "staggered-holes"),
    (r"Section B4\.1|Slender elements|Section E7", "local-buckling"),
    (r"Section E2|^effective_length", "effective-length"),
    (r"Section E\d|^compression|As a column", "critical-stress"),
    (r"Limiting unbraced|Flexure|As a beam", "lateral-torsional-buckling"),
    (r"Section F\d|Chapter F|[Pp]lastic|Shape factor", "plastic-moment"),
    (r"Chapter G|Deflection", "shear-and-deflection"),
    (r"Reactions and diagrams|^statics", "equilibrium"),
    (r"Slip", "slip"),
    (r"^(bolt|weld)_group.*(Manual Part|as lines|elements)", "eccentric-groups"),
    (r"^weld|: Weld,", "fillet-welds"),
    (r"Tensile|As a tie", "yielding-and-rupture"),
    (r"^bolt|Section J3", "bolts"),
    (r"^tension", "yielding-and-rupture"),
    (r"^shear_connection", "coped-beam-end"),
    (r"^beam_column", "beam-columns"),
    (r"^(material|bar)", "stress-strain"),
    (r"^section|Cross-section|Area and weight|About the|Principal", "parallel-axis"),
    (r"^beam", "plastic-moment"),
)


@lru_cache(maxsize=1024)
def _first(rules: tuple[tuple[str, str], ...], text: str, whole: bool) -> str:
    find = re.match if whole else re.search
    return next((name for pattern, name in rules if find(pattern, text)), "")


def behind_section(kind: str, section: Section) -> str:
    return _first(_BY_SECTION, f"{kind}: {section.title}, {section.clause}", False)


def behind_step(step: Step) -> str:
    """Empty where the step has no concept but its section's."""
    return _first(_BY_SYMBOL, step.result.name, True)
