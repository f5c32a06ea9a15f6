"""Several forces on one member or joint, combined so that those of one combination stay together."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product as every_choice
from typing import NamedTuple

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc.combinations import Combination, Term
from designs.calc.errors import Refusal, SecondUnknown
from designs.calc.reading.inputs import Load
from designs.calc.units import Measure
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.work import Work
from designs.kinds.shared import demand


class Effect(NamedTuple):
    name: str
    measure: Measure
    title: str


class Case(NamedTuple):
    """One combination, with one direction chosen for each load that is given both ways."""

    combination: Combination
    formulas: dict[str, Expr]
    is_usual: bool = True  # one that a person would write down; the others are shown if they govern

    factored_set: int = 0  # its number, where several sets of factored forces are given

    @property
    def label(self) -> str:
        if self.factored_set:
            return f"set {self.factored_set} of the forces given"
        return self.combination.label if self.combination.number else "the loads given"


@dataclass(frozen=True)
class Forces:
    work: Work
    known: dict[str, demand.Service]
    unknown: tuple[str, dict[str, float]] | None  # its key, and each case's share of one unit
    half_live: bool
    effects: Mapping[str, Effect]
    other_cases: frozenset[str] = frozenset()  # of loads that the caller combines itself

    def cases(self, size: float = 0) -> list[Case]:
        """With the unknown, if there is one, at this size."""
        work, service = self.work, {key: dict(cases) for key, cases in self.known.items()}
        if self.unknown:
            key, shares = self.unknown
            letter, measure = self.effects[key].name[0], self.effects[key].measure
            service[key] |= {
                case: [
                    Symbol(
                        f"{letter}_{case}" if case != "factored" else "",
                        share * size,
                        work.unit(measure),
                    )
                ]
                for case, share in shares.items()
            }
        present = {case for cases in service.values() for case in cases} | self.other_cases
        if "factored" in present:
            return list(_each_direction(Combination(0, (Term((), "factored"),)), service, True))
        # None is dropped: less tension, for one, can be worse, since tension raises Cb.
        listed = asce7.for_loads(work, present, self.half_live)
        one_way = all(
            v.value >= 0 for cases in service.values() for values in cases.values() for v in values
        )
        usual = asce7.able_to_govern(listed) if one_way else asce7.distinct(listed)
        return [
            case
            for combination in asce7.distinct([*usual, *asce7.with_any_absent(listed)])
            for case in _each_direction(combination, service, combination in usual)
        ]


def _each_direction(
    combination: Combination, service: dict[str, demand.Service], is_usual: bool
) -> Iterator[Case]:
    counts = {
        case: max([1, *(len(cases.get(case, ())) for cases in service.values())])
        for case in combination.factors
    }
    for picks in every_choice(*map(range, counts.values())):
        chosen = dict(zip(counts, picks, strict=True))
        formulas = {
            key: combination.apply(
                {case: values[chosen[case]] for case, values in cases.items() if case in chosen}
            )
            for key, cases in service.items()
        }
        is_one_of_several = not combination.number and counts["factored"] > 1
        yield Case(combination, formulas, is_usual, picks[0] + 1 if is_one_of_several else 0)


def together(
    work: Work,
    given: Mapping[str, Load | None],
    effects: Mapping[str, Effect],
    half_live: bool,
    other_cases: frozenset[str] = frozenset(),
) -> Forces:
    loads = {key: load for key, load in given.items() if load}
    unknown = None
    known = {}
    for key, load in loads.items():
        if sought := demand.unknown_key(load, key):
            if unknown:
                raise SecondUnknown(key)
            unknown = key, load.shares or {sought: 1.0}
        known[key] = demand.list_loads(work, load, effects[key].name[0], key, in_sets=True)
    cases = {
        key: {*known[key], *(unknown[1] if unknown and unknown[0] == key else ())} for key in known
    }
    for key in known:
        first = set(other_cases) or next(iter(cases.values()))
        if ("factored" in cases[key]) != ("factored" in first):
            raise Refusal(key, "Give every force as service loads, or every one factored.")
        for case, values in known[key].items():
            if any(len(other.get(case, values)) > len(values) for other in known.values()):
                raise Refusal(
                    f"{key}.{case}",
                    "Another force has more values of this load. Give each of them here too, in the same order.",
                )
    demand.note_load_rules(work, set(other_cases).union(*cases.values()), half_live)
    return Forces(work, known, unknown, half_live, effects, other_cases)
