"""The kinds that another's results can lead on to."""

TENSION_MEMBER = "tension"
COLUMN = "compression"
BEAM = "beam"
BOLTED_JOINT = "bolted_joint"


SECTION, MATERIAL = "section", "material"
