"""One solution against efficalc's report, and a search of every W shape against one check."""

from collections.abc import Callable, Iterator
from urllib.parse import urlencode

from django.test import Client

from benchmarks import problems, reference
from benchmarks.problems import Problem, solved
from benchmarks.timing import milliseconds
from designs.catalogue import current_catalogue
from designs.forms.state import State
from designs.render.page import solution_html

RUNS = 60
HOPELESS: dict[str, Problem] = {
    "beam": {"span": 200},
    "column": {"load": {"D": 20_000}},
    "tension member": {"load": {"D": 20_000}},
    "beam-column": {"axial": {"D": 20_000}},
}


def measure() -> Iterator[str]:
    theirs, whole, bare = milliseconds(_efficalc(), _with_figures, _without_figures, runs=RUNS)
    steps = sum(1 for _ in solved(problems.beam(0)).steps())
    yield f"efficalc, a beam in {reference.STEPS} steps: {theirs:.1f} ms"
    yield f"A beam in {steps} steps, with figures: {whole:.1f} ms, {theirs / whole:.1f} times as fast"
    yield f"The same without figures: {bare:.1f} ms, {theirs / bare:.1f} times as fast"
    for name, make in problems.MEMBERS.items():
        every: Problem = {"shape": "?", "among": ["W"]}
        jobs = page(make), page(make, **every), page(make, **every, **HOPELESS[name])
        check, search, in_vain = milliseconds(*jobs, runs=RUNS)
        yield (
            f"A {name}'s page: one check {check:.1f} ms, the lightest of all W shapes "
            f"{search:.1f} ms, {search / check:.1f} times the time; {in_vain / check:.1f} if none will do"
        )
    plain, *others = milliseconds(
        *map(page, (problems.beam, *problems.OTHER_BEAMS.values())), runs=RUNS
    )
    for name, taken in zip(problems.OTHER_BEAMS, others, strict=True):
        yield f"A {name}'s page: {taken:.1f} ms, {taken / plain:.1f} times a plain beam's"
    plain, frame = milliseconds(page(problems.beam), page(problems.bent), runs=RUNS // 3)
    yield f"A 10-story, 4-bay frame's page, by direct analysis: {frame:.1f} ms, {frame / plain:.1f} times a beam's"


def _efficalc() -> Callable[[int], str]:
    tabulated = {row.name: row.us for row in current_catalogue().shapes.rows}

    def report(seed: int) -> str:
        beam = problems.beam(seed)
        loads = {f"w{load['case']}": load["w"] for load in beam["loads"]}
        return reference.report({**tabulated[beam["shape"]], **loads, "L": beam["span"]})

    return report


# Each has seeds of its own, so that neither finds the other's problem in a cache.
def _with_figures(seed: int) -> str:
    return solution_html(solved(problems.beam(1000 + seed)))


def _without_figures(seed: int) -> str:
    return solution_html(solved(problems.beam(2000 + seed), draws=False))


def page(make: Callable[[int], Problem], **changes: object) -> Callable[[int], None]:
    client, offset = Client(headers={"host": "localhost"}), 3000 + 1000 * len(changes)

    def get(seed: int) -> None:
        problem = make(offset + seed) | changes
        reply = client.get(f"/solve/{problem['kind']}/?{urlencode(State.of_problem(problem))}")
        if b"<h3>Answer</h3>" not in reply.content:
            raise ValueError(f"Not solved: {problem}")

    return get
