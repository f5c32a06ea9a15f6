"""A problem goes in, and a solution or a refusal comes out, whatever its kind."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any, TypeVar

from pydantic import ValidationError

from designs.calc import numbers, variants
from designs.calc.basis import Method
from designs.calc.calculation import Calculation
from designs.calc.cases import comparing, methods
from designs.calc.catalogue import Catalogue
from designs.calc.checking import Checker, pasting
from designs.calc.checking.entries import read_mine
from designs.calc.checking.pasting import PASTED
from designs.calc.checking.reworking import Reworker
from designs.calc.errors import Missing, Refusal, Unreadable
from designs.calc.reading.inputs import BOTH, LONGEST_TEXTS, Basis, Problem
from designs.calc.reading.keys import texts_in
from designs.calc.reading.readers import Choice, Context, Text, is_unknown
from designs.calc.reading.schema import faults_in, reader_at
from designs.calc.reading.typed import Doubt
from designs.calc.watch import check_in
from designs.calc.working.givens import in_reading_order
from designs.calc.working.solution import Comparison, Headed, Refused, Solution, Verdict
from designs.calc.working.work import Purpose, Work

MOST_DOUBTS = 12


Kinds = Mapping[str, Calculation]


def kind_of(kinds: Kinds, document: Mapping[str, object], catalogue: Catalogue) -> str:
    return Choice(*kinds).read(document["kind"], Context(catalogue))


def solve(
    kinds: Kinds, document: object, catalogue: Catalogue, draws: bool = True
) -> Solution | Refused:
    """Without `draws` it has no figures, which spares the plotting of their curves."""
    if not isinstance(document, dict):
        return Refused({"problem": "A problem is a table of keys and values."})
    try:
        return variants.first_variant(
            document, lambda plain: _solve_plain(kinds, plain, catalogue, draws)
        )
    except Refusal as refusal:
        return _headed(Refused({refusal.key: refusal.message}), document, catalogue)


_Outcome = TypeVar("_Outcome", bound=Headed)


def _headed(outcome: _Outcome, document: Mapping[str, object], catalogue: Catalogue) -> _Outcome:
    for key, longest in LONGEST_TEXTS.items():
        with suppress(Unreadable):
            setattr(outcome, key, Text(longest).read(document.get(key, ""), Context(catalogue)))
    return outcome


def reworker_for(kinds: Kinds, solution: Solution, catalogue: Catalogue) -> Reworker:
    return Reworker(kinds[solution.kind].work_out, catalogue, solution)


def _solve_plain(
    kinds: Kinds, document: dict[str, Any], catalogue: Catalogue, draws: bool
) -> Solution | Refused:
    check_in()
    if "kind" not in document:
        return Refused({"kind": f"Say which kind this is: {numbers.listing(list(kinds), 'or')}."})
    try:
        kind = kinds[kind_of(kinds, document, catalogue)]
    except Unreadable as error:
        return Refused({"kind": str(error)})
    outcome = _headed(_solve_and_check(kind, document, catalogue, draws), document, catalogue)
    outcome.title = outcome.title or kind.title
    raise_doubts(outcome, _doubts(kind.inputs, document))
    return outcome


def _doubts(model: type[Problem], document: Mapping[str, object]) -> Iterator[Doubt]:
    for key, text in texts_in(document):
        if ("," in text or "/" in text or not text.isascii()) and (reader := reader_at(model, key)):
            yield from reader.doubts(key, text)


def raise_doubts(outcome: Solution | Refused, doubts: Iterable[Doubt]) -> None:
    """Each is a warning; or, where the problem is refused, a likely cause."""
    known = {doubt.warning for doubt in outcome.doubts}
    outcome.doubts = list(islice(doubts, MOST_DOUBTS))
    for warning in dict.fromkeys(d.warning for d in outcome.doubts if d.warning not in known):
        if isinstance(outcome, Solution):
            outcome.warnings.insert(0, warning)
        elif faults := [key for key in outcome.errors if key not in outcome.missing]:
            outcome.errors[faults[0]] += f" {warning}"


def _solve_and_check(
    kind: Calculation, document: Mapping[str, object], catalogue: Catalogue, draws: bool
) -> Solution | Refused:
    purpose = Purpose.PAGE if draws else Purpose.WITHOUT_FIGURES
    solver = _for_each_value if "compare" in document else _by_each_method
    try:
        outcome = solver(kind, document, catalogue, purpose)
    except Refusal as refusal:
        return Refused({refusal.key: refusal.message})
    if isinstance(outcome, Refused) or not outcome.problem.mine:
        return outcome
    reworker = Reworker(kind.work_out, catalogue, outcome)
    outcome.check, errors = judged(reworker, outcome.problem.mine)
    return Refused(errors) if errors else outcome


def _for_each_value(
    kind: Calculation, document: Mapping[str, object], catalogue: Catalogue, purpose: Purpose
) -> Solution | Refused:
    key, documents = comparing.documents(kind.inputs, document)
    outcomes = {v: _by_each_method(kind, each, catalogue, purpose) for v, each in documents.items()}
    solutions = {v: each for v, each in outcomes.items() if isinstance(each, Solution)}
    for value, outcome in outcomes.items():
        if isinstance(outcome, Refused):
            return _blamed(outcome, f"With {key} = {value[:40]}") if solutions else outcome
    whole = comparing.compared(kind.inputs, key, solutions)
    whole.document = document
    return whole


def _by_each_method(
    kind: Calculation, document: Mapping[str, object], catalogue: Catalogue, purpose: Purpose
) -> Solution | Refused:
    try:
        basis = Basis.model_validate(document, context=Context(catalogue))
        context = Context(catalogue, basis.edition, basis.units)
        problem = kind.inputs.model_validate(document, context=context)
    except ValidationError as error:
        return Refused(*faults_in(error, kind.inputs))

    def by(method: Method) -> Solution | Refused:
        work = Work(catalogue, basis.edition, method, basis.units, purpose)
        for assumption in context.assumed:
            work.findings.assume(assumption)
        return _solve(kind, work, problem, document)

    if basis.method != BOTH or not kind.has_method:
        return by(Method.ASD if basis.method == Method.ASD else Method.LRFD)
    methods.refuse_factored_loads(document)
    if isinstance(lrfd := by(Method.LRFD), Refused):
        return lrfd
    asd = by(Method.ASD)
    return _blamed(asd, "By ASD") if isinstance(asd, Refused) else methods.by_both(lrfd, asd)


def _blamed(refused: Refused, case: str) -> Refused:
    refused.errors = {key: f"{case}: {message}" for key, message in refused.errors.items()}
    return refused


def _solve(
    kind: Calculation, work: Work, problem: Problem, document: Mapping[str, object]
) -> Solution | Refused:
    solution = work.solution
    solution.kind, solution.document, solution.problem = kind.name, document, problem
    solution.declared, solution.choices = kind.answers, kind.choices
    solution.has_method = kind.has_method
    try:
        kind.work_out(work, problem)
    except Refusal as refusal:
        missing = {refusal.key} if isinstance(refusal, Missing) else set()
        return Refused({refusal.key: refusal.message}, missing, solution.figures)
    except ArithmeticError:
        return Refused({"problem": "These numbers are too far apart in size. Check their units."})
    if work.purpose is not Purpose.PAGE:
        solution.drop_figures()
    solution.givens = in_reading_order(solution.givens)
    for section in solution.sections:
        section.concept = section.concept or kind.concept
    if solution.adequate and solution.warnings and _breaks_a_rule(solution):
        solution.headline.append(
            "That is for strength. It breaks a detailing rule: see the warning."
        )
    if solution.adequate and solution.proviso:
        solution.headline.append(solution.proviso)
    solution.is_design = solution.is_design or _has_unknown(document)
    return solution


def _breaks_a_rule(solution: Solution) -> bool:
    return any(
        isinstance(block, Comparison) and block.passes is False
        for section in solution.sections
        if not section.is_rejected_trial
        for block in section.blocks
    )


def _has_unknown(value: object) -> bool:
    if isinstance(value, Mapping):
        return any(
            _has_unknown(v) for key, v in value.items() if key not in (*LONGEST_TEXTS, "mine")
        )
    if isinstance(value, list):
        return any(map(_has_unknown, value))
    return is_unknown(value)


def judged(
    reworker: Reworker, typed: Mapping[str, object]
) -> tuple[dict[str, Verdict], dict[str, str]]:
    """The verdict on each of a student's values that can be read, and the error in each other."""
    solution, mine = reworker.solution, {}
    errors: dict[str, str] = {}
    context = Context(reworker.catalogue, solution.edition, solution.system)
    for name, raw in _line_by_line(typed, solution, context, errors).items():
        try:
            if name not in solution.answers:
                known = numbers.listing(list(solution.answers))
                raise Unreadable(f"This problem has no such answer. It has {known or 'none'}.")
            mine[name] = read_mine(raw, solution.answers[name], context)
        except Unreadable as error:
            errors[f"mine.{name[:40]}"] = str(error)
    return Checker(reworker, mine).verdicts() if mine else {}, errors


def _line_by_line(
    typed: Mapping[str, object], solution: Solution, context: Context, errors: dict[str, str]
) -> dict[str, object]:
    """With each line that was pasted put at its answer, unless that has a value of its own."""
    own = {name: raw for name, raw in typed.items() if name != PASTED}
    if PASTED not in typed:
        return own
    placed, rest = pasting.place(str(typed[PASTED]), solution, context)
    if rest:
        errors[f"mine.{PASTED}"] = pasting.not_placed(rest)
    return {**placed, **own}
