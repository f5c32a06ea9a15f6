"""The problems with known answers, from tests/cases."""

import tomllib

from designs.examples import examples
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from tests.support import ROOT

CASES = {
    case["id"]: case
    for path in sorted((ROOT / "tests" / "cases").glob("*.toml"))
    for case in tomllib.loads(path.read_text("utf-8"))["case"]
}
SOLVABLE = [name for name, case in CASES.items() if "expect_error" not in case]


def problem(name):
    return CASES[name]["problem"]


def example_problems(kind, catalogue):
    """Each example as its form gives it to the solver."""
    return [
        fill(KINDS[kind], State.of_problem(e.problem), catalogue).problem for e in examples(kind)
    ]
