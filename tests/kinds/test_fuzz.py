"""Whatever a reader is given, it answers with a result or a named refusal."""

import json
import math
from contextlib import suppress

import tomli_w
from hypothesis import given, settings
from hypothesis import strategies as st

from designs.calc.basis import System
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import read_quantity
from designs.calc.reading.schema import keys_under
from designs.calc.units import MEASURES_BY_UNIT
from designs.calc.working.solution import Refused
from designs.kinds.registry import ALL_KINDS, solve
from designs.problem_files import FileError, read_file
from designs.render.text import as_json, as_text
from tests.kinds.test_robustness import places
from tests.support import known


def strung(*pieces):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=9).map("".join)


NUMBERS = ("0", "1", "3", "12", "1/2", "3/0", "1,000", ".", "-", " ", "½", "e9", "9" * 30)
QUANTITIES = strung(*NUMBERS, *MEASURES_BY_UNIT, "'", '"', "/", "^", "²", "·", "per", "%", "°")
SHAPES = st.tuples(
    st.sampled_from(["W", "PL", "2L", "2C", "L", "HSS", "WT", "Pipe", ""]),
    strung(*NUMBERS, "X", "x", "×", "X3/8", "4X4", "12X30", "LLBB", "STD", "in", "mm"),
).map("".join)
KEYS = sorted(
    {key for kind in ALL_KINDS.values() for key in keys_under(kind.inputs, [])} - {"kind"}
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | QUANTITIES | SHAPES | st.just("?"),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(
            st.sampled_from([*KEYS, "D", "L", "from", "to"]) | st.text(max_size=3),
            inner,
            max_size=3,
        )
    ),
    max_leaves=5,
)
CASES = st.sampled_from(known.SOLVABLE).map(
    lambda name: json.loads(json.dumps(known.problem(name)))
)


@given(QUANTITIES, st.sampled_from(list(MEASURES_BY_UNIT.values())), st.sampled_from(System))
def test_quantities(typed, measure, system):
    try:
        assert math.isfinite(read_quantity(typed, measure, system).value)
    except Unreadable as error:
        assert len(str(error)) > 10  # noqa: PT017


@settings(max_examples=500)
@given(SHAPES, st.sampled_from(System))
def test_shapes(catalogue, typed, system):
    try:
        assert 0 < catalogue.shapes.find(typed, system)["A"] < math.inf
    except Unreadable as error:
        assert len(str(error)) > 10  # noqa: PT017


def check_outcome(problem, catalogue):
    outcome = solve(problem, catalogue)
    assert json.dumps(as_json(outcome), allow_nan=False) and as_text(outcome)  # noqa: PT018
    if isinstance(outcome, Refused):
        assert outcome.errors
        assert all(len(message) > 10 for message in outcome.errors.values())


@settings(max_examples=400)
@given(CASES, st.data())
def test_problems(catalogue, problem, data):
    parent, key = data.draw(
        st.sampled_from(
            [
                *places(problem),
                *((problem, key) for key in ("vary", "mine", "require", "ask", "seed")),
            ]
        )
    )
    parent[key] = data.draw(VALUES)
    check_outcome(problem, catalogue)


@given(
    CASES,
    st.sampled_from([tomli_w.dumps, json.dumps]),
    st.floats(0, 1),
    st.integers(0, 9),
    st.binary(max_size=4),
)
def test_problem_files(catalogue, problem, write, where, removed, added):
    data = write({"problems": [problem]}).encode()
    at = int(where * len(data))
    with suppress(FileError):
        for each in read_file(data[:at] + added + data[at + removed :]).problems:
            check_outcome(each, catalogue)
