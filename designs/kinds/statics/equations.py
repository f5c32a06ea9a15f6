"""Writing an equation of equilibrium out, and solving it."""

from collections.abc import Mapping

from designs.calc.mechanics.equilibrium import Balance, Move
from designs.calc.mechanics.structure import NEGLIGIBLE, Action, Force, Sum
from designs.calc.units import FORCE, MOMENT, NUMBER, SPAN, Measure
from designs.calc.working.expressions import Expr, Operation, Symbol, apply, total
from designs.calc.working.solution import Equation
from designs.calc.working.work import Work

Term = tuple[int, list[Expr]]  # its sign, and its factors


def measure_of(force: Force) -> Measure:
    return MOMENT if force.is_moment else FORCE


class Equations:
    def __init__(self, work: Work, known: Mapping[Force, Symbol]) -> None:
        self.work = work
        self.known = dict(known)

    def solve(self, move: Move, by_elimination: Mapping[Force, float]) -> None:
        """`by_elimination` serves where more than two equations must be solved together."""
        for balance in move.balances:
            self._write(balance, with_body=len({b.body for b in move.balances}) > 1)
        if len(move.unknowns) == 1:
            self._isolate(move.balances[0], move.unknowns[0], "So")
        elif len(move.unknowns) == 2:
            self._eliminate(move)
        else:
            self.work.note(
                f"No free body gives one or two unknowns alone, so these {len(move.unknowns)} are solved together."
            )
            for force in move.unknowns:
                self._found(
                    force,
                    Symbol("", by_elimination[force], self.work.unit(measure_of(force))),
                    "So",
                )

    def _write(self, balance: Balance, with_body: bool) -> None:
        terms = [
            (
                sign,
                [self._symbol(force), *factors]
                if force.role == "load"
                else [*factors, self._symbol(force)],
            )
            for force in balance.coefficients
            for sign, factors in self._coefficient(balance, force)
        ]
        title = f"${balance.sum_of.symbol}$ = 0" + (
            f", on {balance.body.title[:1].lower()}{balance.body.title[1:]}" if with_body else ""
        )
        self.work.add(Equation(title, _sum(terms)))

    def _symbol(self, force: Force) -> Symbol:
        return self.work.symbol(force.symbol, 0, measure_of(force))

    def _coefficient(self, balance: Balance, force: Force) -> list[Term]:
        actions = [action for action in balance.body.actions if action.force == force]
        return [term for action in actions for term in self._effect(action, balance.sum_of)]

    def _effect(self, action: Action, sum_of: Sum) -> list[Term]:
        """As a person writes it: each component of the force, times its lever arm."""
        parts: list[tuple[float, float | None]]
        if sum_of.about is None or action.direction is None:
            parts = [(action.effect(sum_of), None)]
        else:
            dx, dy = action.at[0] - sum_of.about[0], action.at[1] - sum_of.about[1]
            parts = [(action.direction[1], dx), (action.direction[0], -dy)]
        terms: list[Term] = []
        for share, arm in parts:
            size = share * (1 if arm is None else arm)
            if abs(size) > NEGLIGIBLE:
                factors: list[Expr] = (
                    []
                    if abs(abs(share) - 1) < NEGLIGIBLE
                    else [self.work.symbol("", abs(share), NUMBER)]
                )
                factors += [] if arm is None else [self.work.symbol("", abs(arm), SPAN)]
                terms.append((1 if size > 0 else -1, factors))
        return terms

    def _others(self, balance: Balance, unknowns: tuple[Force, ...], flip: int) -> list[Term]:
        """The known terms, moved to the other side."""
        return [
            (-sign * flip, [self.known[force].named(""), *factors])
            for force in balance.coefficients
            if force not in unknowns and self.known[force].value
            for sign, factors in self._coefficient(balance, force)
        ]

    def _isolate(self, balance: Balance, force: Force, title: str) -> None:
        flip = 1 if balance.coefficients[force] > 0 else -1
        formula = _sum(self._others(balance, (force,), flip))
        divisor = [(sign * flip, factors) for sign, factors in self._coefficient(balance, force)]
        if isinstance(formula, Operation | Symbol) and divisor != [(1, [])]:
            formula /= _sum(divisor)
        self._found(force, formula, title)

    def _eliminate(self, move: Move) -> None:
        (first, second), (a, b) = move.balances, move.unknowns
        a1, b1, a2, b2 = (
            _sum(self._coefficient(one, force)) for one in (first, second) for force in (a, b)
        )
        c1, c2 = (
            Symbol(
                "",
                _sum(self._others(one, move.unknowns, 1)).value,
                self.work.unit(MOMENT if one.sum_of.about else FORCE),
            )
            for one in (first, second)
        )
        remark = f"The known terms, moved to the right, come to {c1.amount} and {c2.amount}."
        self._found(
            a, (c1 * b2 - c2 * b1) / (a1 * b2 - a2 * b1), f"Eliminating ${b.symbol}$", remark
        )
        self._isolate(first, b, "Back in the first")

    def _found(self, force: Force, formula: Expr, title: str, remark: str = "") -> None:
        if force.role == "member":
            title += ", " + (
                "in tension"
                if formula.value > 0
                else "in compression"
                if formula.value
                else "with no force"
            )
        self.known[force] = self.work.step(
            force.symbol,
            formula,
            measure_of(force),
            title,
            remark=remark,
            answer=force.key if force.role != "hinge" else "",
        )


def _sum(terms: list[Term]) -> Expr:
    products = (
        (sign, apply("product", *factors) if len(factors) > 1 else total(factors or [1]))
        for sign, factors in terms
    )
    return total(term if sign > 0 else -term for sign, term in products)
