"""The problems with known answers, from tests/cases."""

import tomllib
from pathlib import Path

CASES = {
    case["id"]: case
    for path in sorted((Path(__file__).parent / "cases").glob("*.toml"))
    for case in tomllib.loads(path.read_text("utf-8"))["case"]
}
SOLVABLE = [name for name, case in CASES.items() if "expect_error" not in case]


def problem(name):
    return CASES[name]["problem"]
