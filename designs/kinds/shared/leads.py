"""The kinds that another's results can lead on to."""

TENSION_MEMBER = "tension"
COLUMN = "compression"
BEAM = "beam"


SECTION, MATERIAL = "section", "material"
