"""B2 about each axis: as given, or from the story's load and stiffness."""

from designs.calc.aisc import stability
from designs.calc.errors import Missing, Refusal
from designs.calc.units import FORCE, NUMBER
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.beam_column.inputs import BeamColumn, Story

_KEYS = {"x": ("B2", "story"), "y": ("B2y", "story_y")}


def sway_factors(work: Work, problem: BeamColumn) -> dict[str, Symbol]:
    """By the key of the force that each multiplies."""
    about_x = problem.B2 or problem.story or not (problem.B2y or problem.story_y)
    found: dict[str, Symbol] = {}
    for axis, (factor_key, story_key) in _KEYS.items():
        forces = [f"M{axis}_sway", *(["axial_sway"] if bool(about_x) == (axis == "x") else [])]
        forces = [key for key in forces if getattr(problem, key)]
        if forces:
            found |= dict.fromkeys(forces, _factor(work, problem, factor_key, story_key))
        elif getattr(problem, factor_key) or getattr(problem, story_key):
            raise Missing(
                f"M{axis}_sway", f"{factor_key} amplifies the forces from sway. Give those."
            )
    return found


def _factor(work: Work, problem: BeamColumn, key: str, story_key: str) -> Symbol:
    given, story, name = getattr(problem, key), getattr(problem, story_key), f"B_{key[1:]}"
    if given and story:
        raise Refusal(key, f"Give {key}, or the story that it is worked from, but not both.")
    if given:
        B2 = work.givens.typed(name, given, "Multiplier for $P$-$Δ$ effects")
        work.findings.answer(key, B2)
        return B2
    if story is None:
        raise Missing(key, f"Forces from sway need {key}, or the story's load and stiffness.")
    about = "" if key == "B2" else ", about $y$"
    work.section(f"Sidesway of the story{about}", "Appendix 8")
    P = work.givens.typed("P_story", story.P, f"Load on the story{about}")
    return stability.sway_amplifier(work, P, _buckling_load(work, story, story_key, about), key[2:])


def _buckling_load(work: Work, story: Story, key: str, about: str) -> Symbol:
    title = f"Elastic critical buckling strength of the story{about}"
    if story.Pe and (story.H or story.drift or story.height or story.RM):
        raise Refusal(
            f"{key}.Pe",
            "Give Pe, or the shear, drift and height that it is worked from, but not both.",
        )
    if story.Pe:
        return work.givens.typed("P_e,story", story.Pe, title)
    if not (story.H and story.drift and story.height):
        lacking = next(name for name in ("H", "drift", "height") if not getattr(story, name))
        raise Missing(f"{key}.{lacking}", "Give the story's shear, drift and height, or its Pe.")
    RM = work.givens.typed_or("R_M", story.RM, 0.85, NUMBER, f"For a story of moment frames{about}")
    formula = RM * (
        work.givens.typed("H", story.H, f"Story shear{about}")
        * work.givens.typed("L", story.height, "Story height")
        / work.givens.typed("Δ_H", story.drift, f"Drift under it{about}")
    )
    return work.step("P_e,story", formula, FORCE, title, "Eq. A-8-7")
