"""How one value was reached, as a graph that can be worked again with many changes at once."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from designs.calc import numbers
from designs.calc.units import NUMBER
from designs.calc.working.expressions import Constant, Expr, Operation, Precision, Symbol
from designs.calc.working.solution import Solution, Step

Values = NDArray[np.float64]
MOST_NODES = 400
_OPERATORS: dict[str, Callable[..., Values]] = {
    "step": lambda value: value,
    "sum": lambda *terms: reduce(np.add, terms),
    "product": lambda *factors: reduce(np.multiply, factors),
    "quotient": np.divide,
    "power": np.power,
    "negative": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "ln": np.log,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "arccos": lambda ratio: np.degrees(np.arccos(ratio)),
    "arctan": lambda ratio: np.degrees(np.arctan(ratio)),
}


@dataclass(eq=False, slots=True)
class Node:
    expr: Expr
    operator: str = ""  # none for a leaf, and "step" for a step's result
    parts: "list[Node]" = field(default_factory=list)
    users: "list[Node]" = field(default_factory=list)
    within: str = ""  # the name of the step whose formula it is in

    @property
    def value(self) -> float:
        return self.expr.value

    @property
    def symbol(self) -> Symbol | None:
        return self.expr if isinstance(self.expr, Symbol) else None

    @property
    def name(self) -> str:
        return self.expr.name if isinstance(self.expr, Symbol) else ""

    @property
    def is_a_factor(self) -> bool:
        return any(user.operator in ("product", "quotient") for user in self.users)

    def later(self) -> "list[Node]":
        """Every node that is worked from this one."""
        found = dict.fromkeys(self.users)
        waiting = list(found)
        while waiting:
            new = [user for user in waiting.pop().users if user not in found]
            found.update(dict.fromkeys(new))
            waiting += new
        return list(found)

    @property
    def is_raised(self) -> bool:
        later = {self, *self.later()}
        return any(node.operator == "power" and node.parts[0] in later for node in later)


class Derivation:
    def __init__(self, result: Expr, steps: Iterable[Step] = ()) -> None:
        self.nodes: list[Node] = []  # each after its parts
        self._by_formula = {id(step.formula): step for step in steps}
        self._by_value = {_value_of(s.result): s for s in self._by_formula.values()}
        self._known: dict[object, Node] = {}
        self._open: set[int] = set()
        self.root = self._node(result, "")

    @classmethod
    def of(cls, solution: Solution, name: str) -> "Derivation":
        answer, state = solution.answers[name], solution.governing
        result: Expr = answer.symbol or Symbol(
            "", float(answer.value), NUMBER.unit(solution.system)
        )
        if not answer.symbol and state and state.required and state.ratio == answer.value:
            result = state.required / state.available
        return cls(result, steps_of(solution))

    def _node(self, expr: Expr, within: str) -> Node:
        key: object = id(expr) if isinstance(expr, Operation) else object()
        formula = None
        if isinstance(expr, Symbol):
            expr, formula = self._traced(expr)
            key = (id(formula), "step") if formula else (expr.name or key, expr.value)
        if key in self._known:
            return self._known[key]
        node = Node(expr, within=within)
        if formula is not None and isinstance(expr, Symbol):
            self._open.add(id(formula))
            node.operator, node.parts = "step", [self._node(formula, expr.name or within)]
            self._open.discard(id(formula))
        elif isinstance(expr, Operation):
            node.operator = expr.operator
            node.parts = [self._node(part, within) for part in expr.arguments]
        for part in node.parts:
            part.users.append(node)
        self._known[key] = node
        self.nodes.append(node)
        return node

    def _traced(self, symbol: Symbol) -> tuple[Symbol, Expr | None]:
        """Under its own name, with its formula. A copy is known by its value alone."""
        step = self._by_formula.get(id(symbol.source))
        if not symbol.source and symbol.precision is Precision.COMPUTED:
            step = self._by_value.get(_value_of(symbol))
        formula = step.formula if step else symbol.source
        is_cut = formula is None or id(formula) in self._open or len(self.nodes) > MOST_NODES
        if formula is None or is_cut or not math.isclose(formula.value, symbol.value):
            return symbol, None  # The last is a student's own value, which has no working here.
        return step.result if step else symbol, formula

    def symbols(self) -> Iterator[tuple[Node, Symbol]]:
        return ((node, node.expr) for node in self.nodes if isinstance(node.expr, Symbol))

    def worked(self, changes: Mapping[Node, Values], holds: bool = False) -> dict[Node, Values]:
        """Every node that the changes reach, once for each change. NaN leaves a node as it is.

        With `holds`, a least or a greatest stays with the value that gave it before.
        """
        found: dict[Node, Values] = {}
        with np.errstate(all="ignore"):
            for node in self.nodes:
                parts, operator = node.parts, node.operator
                if holds and operator in ("min", "max"):
                    parts, operator = [next(p for p in parts if p.value == node.value)], "step"
                if any(part in found for part in parts):
                    found[node] = _OPERATORS[operator](*(found.get(p, p.value) for p in parts))
                if node in changes:
                    own = changes[node]
                    found[node] = np.where(np.isnan(own), found.get(node, node.value), own)
        return found


def _value_of(symbol: Symbol) -> tuple[str, str]:
    return f"{symbol.value:.10g}", symbol.unit.name


def steps_of(solution: Solution) -> list[Step]:
    return [step for section, step in solution.steps() if not section.is_rejected_trial]


def spoken(node: Node, depth: int = 0) -> str:
    """Enough of it, in symbols, for a sentence to point at."""
    expr = node.expr
    if isinstance(expr, Symbol):
        return f"${expr.name}$" if expr.name else expr.amount
    if isinstance(expr, Constant):
        return expr.text or numbers.plain(expr.value)
    parts = [spoken(part, depth + 1) if depth < 3 else "…" for part in node.parts]
    grouped = [
        f"({text})" if part.operator in ("sum", "quotient", "product") else text
        for part, text in zip(node.parts, parts, strict=True)
    ]
    match node.operator:
        case "sum":
            return " + ".join(parts).replace("+ −", "− ")
        case "negative":
            return f"−{parts[0]}"
        case "product":
            return " ".join(grouped)
        case "quotient":
            return "/".join(grouped)
        case "power":
            return grouped[0] + {"2": "²", "3": "³", "4": "⁴"}.get(parts[1], f"^{grouped[1]}")
    return f"{'√' if node.operator == 'sqrt' else node.operator}({', '.join(parts)})"
