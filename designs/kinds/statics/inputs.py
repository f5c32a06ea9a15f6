"""The keys of a statics problem, whose structure must be determinate."""

from typing import Annotated

from pydantic import Field

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.mechanics.structure import Structure, determinacy
from designs.kinds.shared.structures.inputs import (
    Joint,
    Limits,
    LoadInput,
    MemberInput,
    Position,
    Structural,
    refuse_lone_joints,
)

MOST = Limits(joints=50, members=100, loads=150)


class Statics(Structural):
    nodes: Annotated[dict[Joint, Position], Field(min_length=2, max_length=MOST.joints)]
    members: Annotated[list[MemberInput], Field(min_length=1, max_length=MOST.members)]
    loads: Annotated[list[LoadInput], Field(max_length=MOST.loads)] = Field(default_factory=list)


def refuse_unless_determinate(structure: Structure) -> None:
    refuse_lone_joints(structure)
    found = determinacy(structure)
    reactions = sum(force.role == "reaction" for force in structure.unknowns)
    unknowns, equations = len(structure.unknowns), len(structure.equations)
    count = f"There are {unknowns} unknown forces for {equations} equations of equilibrium"
    if found.loose_joints:
        if reactions < 3:
            raise Refusal(
                "supports",
                f"The structure is unstable: its supports give {reactions} reactions, and it needs three.",
            )
        why = (
            count
            if unknowns < equations
            else "There are enough members and supports, but they are badly placed"
        )
        joints = f"joint{'s' if len(found.loose_joints) > 1 else ''} {numbers.listing(found.loose_joints)}"
        raise Refusal(
            "members",
            f"The structure is unstable. {why}: {joints} can move without stretching any member.",
        )
    if found.degree:
        if found.closed_frames:
            why = (
                f"The beams through {', '.join(found.closed_frames[0].joints)} close a rigid "
                "loop. Add hinges, or make some of them bars"
            )
        else:
            names = [
                force.key.replace("force_", "").replace("_", " at ")
                for force in found.redundant
                if force.role != "hinge"
            ]
            why = (
                f"{count}, which cannot settle {numbers.listing(names)}. Remove a member or a "
                "restraint from among those"
            )
        key = (
            "supports" if any(force.role == "reaction" for force in found.redundant) else "members"
        )
        raise Refusal(
            key,
            f"The structure is statically indeterminate, to degree {found.degree}. {why}; or solve it as a frame.",
        )
