"""The problems with known answers, from tests/cases."""

import tomllib

import pytest

from designs.examples import examples
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from designs.render.text import as_json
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


def faults_in_check(case, solution):
    """What the check says that the case does not expect."""
    faults = []
    for name, expected in case.get("expect_check", {}).items():
        found = as_json(solution)["check"][name]
        holds = {
            "verdict": found["verdict"] == expected["verdict"],
            "message": expected.get("says", "") in found["message"],
            "mistakes": set(found["mistakes"]) == set(expected.get("mistakes", found["mistakes"])),
        }
        for key in {"wrong_numbers", "missing_numbers"} & set(expected):
            holds[key] = sorted(found[key]) == pytest.approx(sorted(expected[key]), rel=0.005)
        faults += [(key, found[key]) for key, is_so in holds.items() if not is_so]
    return faults
