"""The kind `loads`: the ASCE 7 combinations, and a load gathered over a tributary area."""

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc.nominal import required_nominal
from designs.calc.basis import Method
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.inputs import Load
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, PRESSURE, Measure
from designs.calc.working.expressions import Expr, Symbol, maximum, minimum
from designs.calc.working.work import Work
from designs.kinds.loads.figures import Bars
from designs.kinds.loads.inputs import Loads
from designs.kinds.shared import leads
from designs.kinds.shared.demand import (
    answer_combination,
    list_loads,
    refuse_half_live_over_limit,
    unknown_key,
    work_combinations,
)

LETTERS = {FORCE: "P", MOMENT: "M", LINE_LOAD: "w", PRESSURE: "q"}
TIMES_A_LENGTH = {PRESSURE: LINE_LOAD, LINE_LOAD: FORCE}


def solve(work: Work, problem: Loads) -> None:
    if unknown := unknown_key(problem.load):
        raise Refusal(
            f"load.{unknown}", "A load can be the unknown only where a member resists it."
        )
    measure = _common_measure(problem.load)
    letter = LETTERS[measure]
    service = list_loads(work, problem.load, letter)
    if problem.half_live and measure is PRESSURE:
        refuse_half_live_over_limit(
            work, max((live.value for live in service.get("L", [])), default=0)
        )
    work.section("Combinations", asce7.clause(work.edition, work.method))
    if "factored" in service:
        work.note("The load is already factored, so no factors are applied.")
        results, labels = service["factored"], ["as given"]
    else:
        worked = work_combinations(work, service, problem.half_live, measure, letter, every=True)
        results, labels = [s for _, s in worked], [f"{c.number}:  {c.label}" for c, _ in worked]
        top = min((-float(f"{size.value:.10g}"), c.number) for c, size in worked)
        answer_combination(work, top[1])
    highest, lowest = (f(range(len(results)), key=lambda i: results[i].value) for f in (max, min))

    work.section("Governing values")
    name = work.method.required_name(letter)
    distinct = list({result.value: result.named("") for result in results}.values())
    highest_load = work.step(name, maximum(*distinct), measure, "Maximum", answer="maximum")
    lowest_load = work.step(f"{name},min", minimum(*distinct), measure, "Minimum", answer="minimum")
    if len(results) > 1:
        marked = {highest, lowest} if lowest_load.value < 0 else {highest}
        values, texts = [r.value for r in results], [r.amount for r in results]
        work.add(Bars("The combinations compared", labels, values, texts, marked))
    sources = [label.replace(":  ", ", ") for label in labels]
    by = "" if "factored" in service else ", from combination {}"
    work.findings.headline(f"The maximum is {highest_load.statement}{by.format(sources[highest])}.")
    if lowest_load.value < 0 and by:
        work.findings.headline(f"The minimum is {lowest_load.amount}{by.format(sources[lowest])}.")
    _nominal_needed(work, problem, highest_load, letter)
    gathered, measure = _gather(work, problem, highest_load, measure)
    load = {
        case: [work.typed(value.value * gathered, measure) for value in values]
        for case, values in service.items()
    }
    more = {"half_live": True} if problem.half_live else {}
    if measure is FORCE:
        for kind, member in (
            (leads.COLUMN, "a column"),
            (leads.TENSION_MEMBER, "a tension member"),
        ):
            work.findings.lead(
                f"Design {member} for these loads", kind, shape="?", load=load, **more
            )
    if measure is MOMENT:
        work.findings.lead(
            "Design a beam for these moments", leads.BEAM, shape="?", moment=load, **more
        )
    if measure is LINE_LOAD and all(len(values) == 1 for values in load.values()):
        rows = [{"case": case, "w": values[0]} for case, values in load.items()]
        work.findings.lead(
            "Design a beam for these loads", leads.BEAM, shape="?", loads=rows, **more
        )


def _nominal_needed(work: Work, problem: Loads, required: Symbol, letter: str) -> None:
    if not (problem.phi or problem.omega):
        return
    key, name, label, given = (
        ("phi", "φ", "Resistance factor", problem.phi)
        if work.method is Method.LRFD
        else ("omega", "Ω", "Safety factor", problem.omega)
    )
    if given is None:
        raise Missing(key, f"For the nominal strength, {work.method} needs the {label.lower()}.")
    needed = required_nominal(work, letter, required, work.givens.typed(name, given, label))
    work.findings.headline(f"It needs a nominal strength of {needed.amount}.")


def _common_measure(load: Load) -> Measure:
    if isinstance(load.total, Quantity):
        return load.total.measure
    found = [(case, q) for case, values in load.entries() if values is not UNKNOWN for q in values]
    for case, quantity in found:
        if quantity.measure is not found[0][1].measure:
            raise Refusal(
                f"load.{case}",
                f"“{quantity.typed}” is read as {quantity.measure.noun}, but {found[0][0]} is "
                f"{found[0][1].measure.noun}. Give every load the same sort of unit.",
            )
    return found[0][1].measure if found else FORCE


def _gather(
    work: Work, problem: Loads, highest_load: Symbol, measure: Measure
) -> tuple[float, Measure]:
    """Returns what the tributary sizes multiply a load by, and what that makes it."""
    formula: Expr = highest_load
    gathered = 1.0
    for key, name, label, length in (
        ("tributary_width", "b", "Tributary width", problem.tributary_width),
        ("tributary_length", "l", "Tributary length", problem.tributary_length),
    ):
        if length is None:
            continue
        if measure not in TIMES_A_LENGTH:
            raise Refusal(
                key,
                f"The load here is already {measure.noun}. A pressure (psf, kPa) takes a width and "
                "a length, and a line load (kip/ft, kN/m) takes one of them.",
            )
        gathered *= length.value
        formula, measure = formula * work.givens.typed(name, length, label), TIMES_A_LENGTH[measure]
    if formula is not highest_load:
        work.section("Over the tributary area")
        name = work.method.required_name(LETTERS[measure])
        found = work.step(name, formula, measure, "Load gathered", answer="total")
        work.findings.headline(f"Over the tributary area it comes to {found.statement}.")
    return gathered, measure
