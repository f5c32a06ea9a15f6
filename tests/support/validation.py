"""The validation page, from the published cases. `REWRITE=1 python3 run.py test -k validation` writes it."""

from collections import defaultdict

from designs.calc import numbers
from designs.kinds.registry import KINDS
from tests.support.known import CASES, SOLVABLE

INTRODUCTION = """# Validation

Each example in `tests/cases` that comes from elsewhere, with its source's values and ours. The tests
hold each number to 1% unless a row says otherwise, and fail if this page is out of date. To write it
again: `REWRITE=1 python3 run.py test -k validation`.

There are {examples} examples, with {values} values. The greatest difference is {worst:.1%}. Where a
source errs, or leaves out a dimension, a comment beside the case says so, and the case holds the
value that the source's own method gives. A source marked "computed here" gave the problem and not
the value. The exam keys are from a university course.

Other tests compare section properties with values stored from sectionproperties, beams and frames with PyNite, and bolt
groups with ezbolt.
"""
HEADS = "| Source | Basis | Answer: the source's → ours |\n|---|---|---|"


def compared(expected, answer):
    """In words, and as a share of the source's value."""
    if isinstance(expected, bool) or isinstance(answer.value, str):
        said = (str(v).lower() if isinstance(v, bool) else v for v in (expected, answer.value))
        return " → ".join(said), 0
    number = str(expected).partition(" ")[0]
    ours = numbers.trimmed(answer.value, 4).replace(",", "")
    difference = abs(answer.value / float(number) - 1) if float(number) else 0
    return f"{number} → {ours} {answer.unit}".strip(), difference


def page(solved):
    rows, differences = defaultdict(list), []
    for case in map(CASES.get, SOLVABLE):
        if case["source"].lower().startswith("computed") or not case.get("expect"):
            continue
        solution, cells = solved(case["problem"]), []
        for name, expected in case["expect"].items():
            words, difference = compared(expected, solution.answers[name])
            cells.append(f"`{name}` {words}")
            differences.append(difference)
        basis = f"{solution.edition} {solution.method}"
        if "tolerance" in case:
            basis += f", to {case['tolerance']:.1%}"
        rows[solution.kind].append(f"| {case['source']} | {basis} | {'; '.join(cells)} |")
    counts = {"examples": sum(map(len, rows.values())), "values": len(differences)}
    tables = ("\n".join([f"## {KINDS[k].title}\n", HEADS, *rows[k], ""]) for k in KINDS if rows[k])
    return "\n".join([INTRODUCTION.format(worst=max(differences), **counts), *tables])
