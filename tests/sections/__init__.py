"""Random sections, with the properties that sectionproperties computed for them."""

import json
from pathlib import Path

STORED = Path(__file__).parent / "values.json"


def refereed(seed):
    stored = json.loads(STORED.read_text())["sections"][seed]
    return stored["parts"], stored["values"]
