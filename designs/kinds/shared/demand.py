"""From service loads to a required strength, and from a strength back to the largest load."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product as every_choice
from typing import NamedTuple

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc.combinations import Combination, symbol_of
from designs.calc.basis import Edition, Method, System
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.inputs import CASE_NAMES, Load
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, PRESSURE, Measure
from designs.calc.working.expressions import Constant, Expr, Symbol, maximum, minimum, total
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work
from designs.kinds.shared.splits import dead_and_live, percent_shares, refuse_two_splits

AS_STRONG_REVERSED = "The connection is taken to be as strong when the load reverses."
Service = dict[str, list[Symbol]]


@dataclass(frozen=True)
class Worked:
    combination: Combination
    formula: Expr


class Required(NamedTuple):
    size: Symbol
    combination: int  # 0 where it was given factored


def greatest(found: Mapping[bool, Required]) -> Required:
    return max(found.values(), key=lambda each: (each.size.value, -each.combination))


def unknown_key(load: Load | None, key: str = "load") -> str | None:
    """Which of the load's keys is the unknown, if any is. Refuses keys that cannot go together."""
    if load is None:
        return None
    entries = dict(load.entries())
    if load.total and entries:
        raise Refusal(
            f"{key}.total", "The total stands for the dead and live loads. Give no others with it."
        )
    if load.total and not load.split_key:
        raise Missing(
            f"{key}.L_over_D", "Give the ratio of live to dead load, or the percent dead."
        )
    if load.split_key and not load.total:
        raise Refusal(f"{key}.{load.split_key}", "This splits a total. Give that, and no cases.")
    refuse_two_splits(load, key)
    unknowns = [case for case, values in entries.items() if values is UNKNOWN]
    if len(unknowns) > 1:
        raise Refusal(f"{key}.{unknowns[1]}", "Only one load can be the unknown.")
    return "total" if load.total is UNKNOWN else next(iter(unknowns), None)


def list_loads(
    work: Work, load: Load, letter: str, key: str = "load", in_sets: bool = False
) -> Service:
    """List the known values under Given, and return them by case. With `in_sets`, several may be factored."""
    entries = dict(load.entries())
    if "factored" in entries and len(entries) > 1:
        raise Refusal(f"{key}.factored", "Give service loads or one factored load, but not both.")
    if not entries and not load.total:
        raise Missing(key, "Give at least one load.")
    if isinstance(load.total, Quantity):
        return _of_total(work, load, load.total, letter, key)
    service: Service = {}
    for case, values in entries.items():
        if values is UNKNOWN:
            continue
        if case == "factored":
            name, label = work.method.required_name(letter), "Factored load"
            if len(values) > 1 and not in_sets:
                raise Refusal(f"{key}.factored", "A factored load is one value.")
        else:
            name, label = symbol_of(case), f"{CASE_NAMES[case]} load"
        if key != "load":  # There are several loads, so each is named for what it is.
            name = name if case == "factored" else f"{letter.replace('_', '')[0]}_{case}"
            label = f"{label}, {_in_words(key)}"
        marks = [f"{'' if '_' in name else '_'}{n}" for n in range(1, len(values) + 1)]
        service[case] = [
            work.givens.typed(name + (mark if len(values) > 1 else ""), value, label)
            for mark, value in zip(marks, values, strict=True)
        ]
    return service


def _in_words(key: str) -> str:
    return key.replace("_", " ").replace(".", " ")


def _of_total(work: Work, load: Load, size: Quantity, letter: str, key: str) -> Service:
    unknown_key(load, key)
    what, letter = "" if key == "load" else f", {_in_words(key)}", letter[0]
    whole = work.givens.typed(letter, size, f"Service load{what}")
    work.section(f"Dead and live load{what}", concept="lrfd-and-asd")
    return {
        case: [
            work.step(
                case if key == "load" else f"{letter}_{case}",
                part,
                size.measure,
                f"{CASE_NAMES[case]} load",
            )
        ]
        for case, part in dead_and_live(work, load, whole).items()
    }


def note_load_rules(work: Work, cases: set[str], half_live: bool) -> None:
    if half_live and "L" in cases and work.method is Method.LRFD:
        work.findings.assume(
            "The live load takes 0.5 in combinations 3, 4 and 6, as is allowed where it is no more "
            "than 100 psf (4.79 kPa) and the floor is not a garage or a place of assembly."
        )
    if cases & {"W", "E"}:
        work.findings.assume("Wind and earthquake act with the signs given, and are not reversed.")
    if "E" in cases:
        work.findings.assume("$E$ is the whole earthquake effect, its vertical part included.")
    if "S" in cases and work.edition is Edition.AISC_22:
        work.findings.assume("$S$ is a strength-level snow load, as ASCE 7-22 maps it.")


def refuse_half_live_over_limit(work: Work, live_pressure: float) -> None:
    limit = (100 if work.system is System.US else 4.79) * work.unit(PRESSURE).size
    if live_pressure > limit * (1 + 1e-3) and work.method is Method.LRFD:
        raise Refusal(
            "half_live",
            f"The live load may be halved only where it is no more than {work.measurement(limit, PRESSURE)}.",
        )


def _each_value(combination: Combination, service: Service) -> Iterator[Worked]:
    cases = [case for case in combination.factors if case in service]
    for values in every_choice(*(service[case] for case in cases)):
        yield Worked(combination, combination.apply(dict(zip(cases, values, strict=True))))


def work_combinations(
    work: Work, service: Service, half_live: bool, measure: Measure, letter: str, every: bool
) -> list[tuple[Combination, Symbol]]:
    """Work every combination, or without `every` only those that could be the greatest."""
    note_load_rules(work, set(service), half_live)
    listed = asce7.for_loads(work, service, half_live)
    one_way = all(value.value >= 0 for values in service.values() for value in values)
    if not every:
        listed = asce7.able_to_govern(listed) if one_way else asce7.distinct(listed)
    shown = [worked for combination in listed for worked in _each_value(combination, service)]
    reduced = [w for c in listed for r in c.with_loads_absent() for w in _each_value(r, service)]
    for extreme in (max, min) if every or not one_way else (max,):
        best = extreme(shown + reduced, key=lambda worked: worked.formula.value)
        shown += [best] if best not in shown else []
    top = max(
        shown, key=lambda worked: abs(worked.formula.value) if every else worked.formula.value
    )
    name = work.method.required_name(letter)
    return [
        (
            worked.combination,
            work.step(
                name,
                worked.formula,
                measure,
                worked.combination.title + (" (governs)" if worked is top else ""),
            ),
        )
        for worked in shown
    ]


def _number_of(work: Work, service: Service, half_live: bool, value: float) -> int:
    """The lowest of the combinations that come to this; 0 for a load that is already factored."""
    listed = asce7.for_loads(work, service, half_live) if "factored" not in service else []
    return min(
        (
            combination.number
            for whole in listed
            for combination in (whole, *whole.with_loads_absent())
            for worked in _each_value(combination, service)
            if math.isclose(worked.formula.value, value, rel_tol=TOLERANCE)
        ),
        default=0,
    )


def answer_combination(work: Work, number: int) -> None:
    if number:
        work.findings.answer("combination", number)


def required_strength(
    work: Work, load: Load, half_live: bool, measure: Measure, letter: str, reversal: str
) -> Symbol:
    """The maximum factored load. `reversal` names what a negative one would call for."""
    service = list_loads(work, load, letter)
    if "factored" in service:
        required = service["factored"][0]
        work.findings.answer("required", required)
    else:
        work.section(
            "Required strength", asce7.clause(work.edition, work.method), concept="lrfd-and-asd"
        )
        results = [
            s for _, s in work_combinations(work, service, half_live, measure, letter, False)
        ]
        formula = maximum(*(result.named("") for result in results))
        required = work.step(
            results[0].name, formula, measure, "Required strength", answer="required"
        )
        answer_combination(work, _number_of(work, service, half_live, formula.value))
        lowest = min(results, key=lambda result: result.value)
        if lowest.value < 0:
            _warn_of_reversal(work, f"The load reverses to {lowest.amount}, and {reversal}")
    if required.value <= 0:
        raise Refusal(
            "load",
            f"No combination of these loads is above zero. A negative load means {reversal}.",
        )
    return required


def both_ways(
    work: Work, load: Load, half_live: bool, measure: Measure, letter: str, key: str
) -> dict[bool, Required]:
    """The maximum size of a load that may act either way, by whether it is negative."""
    service = list_loads(work, load, letter, key)
    results = service.get("factored", [])
    if not results:
        work.section(
            f"Required {_in_words(key)}",
            asce7.clause(work.edition, work.method),
            concept="lrfd-and-asd",
        )
        results = [
            size for _, size in work_combinations(work, service, half_live, measure, letter, False)
        ]
    found = {}
    for sign in (1, -1):
        size = max(results, key=lambda result: sign * result.value)
        if sign * size.value > 0:
            found[sign < 0] = Required(
                Symbol(size.name, abs(size.value), size.unit, size.precision),
                _number_of(work, service, half_live, size.value),
            )
    if not found:
        raise Refusal(key, f"The {_in_words(key)} is zero. Leave it out.")
    return found


def largest_load(
    work: Work,
    load: Load,
    half_live: bool,
    available: Symbol,
    measure: Measure,
    letter: str,
    key: str = "load",
    either_way: bool = False,
) -> bool:
    """Set each combination equal to the strength, and solve it for the unknown load.

    With `either_way`, the strength is the same when the load reverses.
    """
    unknown = unknown_key(load, key)
    assert unknown is not None
    service = list_loads(work, load, letter, key)
    work.section("Maximum load", asce7.clause(work.edition, work.method), concept="lrfd-and-asd")
    _answer_required(work, available.value, available)
    if unknown == "factored":
        name = work.method.required_name(letter)
        found = work.step(name, available, measure, "Maximum factored load", answer="largest_load")
        work.findings.headline(f"The maximum factored load is {found.statement}.")
        return True

    k = work.givens.typed("k", load.L_over_D, "Live over dead load") if load.L_over_D else None
    shares: dict[str, Symbol | None] = {"D": None, "L": k} if k else {unknown: None}
    if load.percent_dead:
        shares = dict(percent_shares(work, load, load.percent_dead))
    cases = {*service, *shares}
    note_load_rules(work, cases, half_live)
    listed = asce7.for_loads(work, cases, half_live)
    if all(value.value >= 0 for values in service.values() for value in values):
        acting = {case for case, values in service.items() if any(v.value for v in values)}
        listed = asce7.able_to_govern(asce7.for_loads(work, {*acting, *shares}, half_live))
    else:
        listed = asce7.with_any_absent(listed)
        # The unknown may be absent, so it cannot be counted on to hold the other loads down.
        formulas = (w.formula for c in listed for w in _each_value(c, service))
        lowest = min(formulas, key=lambda formula: formula.value)
        if lowest.value < 0 and not either_way:
            _mind_reversal(work, lowest.value, measure, key)
        elif lowest.value < 0 and not _holds_reversed(work, available, lowest):
            return False

    name, limits = letter if load.percent_dead else symbol_of(next(iter(shares))), []
    numbered = []
    for combination in listed:
        known = max((w.formula for w in _each_value(combination, service)), key=lambda f: f.value)
        has_known = not service.keys().isdisjoint(combination.factors)
        title = f"{combination.title}: {combination.label}"
        if known.value > available.value:
            work.check(available, known, f"{title}, without the unknown")
            work.findings.headline(
                f"No value of ${name}$ works: the other loads are already too great."
            )
            _answer_required(work, known.value, available)
            answer_combination(work, _number_of(work, service, half_live, known.value))
            return False
        if not shares.keys().isdisjoint(combination.factors):
            spare = available - known if has_known else available
            limits.append(work.step(name, spare / _per_unit(combination, shares), measure, title))
            numbered.append((float(f"{limits[-1].value:.10g}"), combination.number))
    allowed = minimum(*(limit.named("") for limit in limits))
    if key != "shear":
        answer_combination(work, min(numbered)[1])
    if load.percent_dead:
        found = work.step(name, allowed, measure, "The lowest of these", answer="largest_load")
        parts = [
            work.step(case, part, measure, f"{CASE_NAMES[case]} load in it").statement
            for case, part in dead_and_live(work, load, found).items()
        ]
        work.findings.headline(
            f"The maximum service load is {found.amount}: {' and '.join(parts)}."
        )
        return True
    if k is None:
        found = work.step(name, allowed, measure, "The lowest of these", answer="largest_load")
        work.findings.headline(
            f"The maximum service {CASE_NAMES[unknown].lower()} load is {found.statement}."
        )
        return True
    D = work.step("D", allowed, measure, "Maximum dead load")
    L = work.step("L", k * D, measure, "Live load with it")
    found = work.step(letter, D + L, measure, "Maximum service load", answer="largest_load")
    work.findings.headline(
        f"The maximum service load is {found.amount}: {D.statement} and {L.statement}."
    )
    return True


def _mind_reversal(work: Work, lowest: float, measure: Measure, key: str) -> None:
    reversal = f"Without the unknown, the {key} reverses to {work.amount(lowest, measure)}"
    if measure is not FORCE or key == "shear":
        raise Refusal(key, f"{reversal}. Give a value for each load, and both ways are checked.")
    _warn_of_reversal(work, f"{reversal}, which")


def _warn_of_reversal(work: Work, what: str) -> None:
    work.findings.warn(f"{what} is not checked.")
    work.solution.proviso = "That is for the load one way. It also reverses: see the warning."


def _holds_reversed(work: Work, available: Symbol, lowest: Expr) -> bool:
    work.findings.assume(AS_STRONG_REVERSED)
    if work.check(available, abs(lowest), "Reversed, without the unknown"):
        return True
    work.findings.headline(
        "No value of the unknown works: reversed, the other loads are already too great."
    )
    _answer_required(work, -lowest.value, available)
    return False


def _per_unit(combination: Combination, shares: dict[str, Symbol | None]) -> Expr:
    """What one unit of the unknown adds to the combination. A share of None is the whole unit."""
    factors = {case: Constant(f) for case, f in combination.factors.items() if case in shares}
    return total(f * share if (share := shares[case]) else f for case, f in factors.items())


def _answer_required(work: Work, required: float, available: Symbol) -> None:
    work.findings.answer("required", Symbol("", required, available.unit))
    work.findings.answer("ratio", required / available.value)
