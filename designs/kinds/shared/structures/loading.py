"""A structure's loads: gathered by where they act."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from designs.calc.aisc.combinations import symbol_of
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.structure import UNIT_VECTORS, Force, Structure, Strut
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, SPAN, Measure
from designs.calc.working.expressions import Expr, Symbol, symbols
from designs.calc.working.work import Work
from designs.kinds.shared.demand import refuse_half_live_over_limit
from designs.kinds.shared.structures.figures import Arrow
from designs.kinds.shared.structures.inputs import LoadInput, known_joint


@dataclass(frozen=True)
class Site:
    """A joint with an axis ("x", "y", or "m" for a moment); or a member, loaded down or along "x"."""

    name: str
    axis: str = ""
    strut: Strut | None = None

    @property
    def force(self) -> Force:
        symbol = {"": "W_{}", "x": "Q_{}", "y": "P_{}", "m": "M_{},0"}[self.axis].format(self.name)
        return Force(f"load{self.axis}_{self.name}", symbol, "load", self.axis == "m")

    @property
    def measure(self) -> Measure:
        return LINE_LOAD if self.strut else MOMENT if self.axis == "m" else FORCE


class Tally:
    """Loads by site and case. At a joint, the way that its first load acts counts as positive."""

    def __init__(self, work: Work) -> None:
        self.work = work
        self.at: dict[Site, dict[str, Symbol]] = defaultdict(dict)
        self.sign: dict[Site, int] = {}

    def add(self, site: Site, case: str, value: float) -> None:
        sign = self.sign.setdefault(site, 1 if site.strut or value > 0 else -1)
        before = self.at[site][case].value if case in self.at[site] else 0
        name = "" if case == "factored" else symbol_of(case)
        self.at[site][case] = self.work.symbol(name, before + sign * value, site.measure)

    def direction(self, site: Site) -> tuple[float, float] | None:
        unit, sign = UNIT_VECTORS[site.axis], self.sign[site]
        return (unit[0] * sign, unit[1] * sign) if unit else None


class Loading:
    def __init__(
        self, work: Work, structure: Structure, loads: Sequence[LoadInput], half_live: bool
    ) -> None:
        self.work = work
        self.structure = structure
        self.given, self.acting = Tally(work), Tally(work)
        self._worked: dict[tuple[object, ...], Symbol] = {}
        self._struts = {
            name: strut
            for strut in reversed(structure.struts)
            for name in (strut.end + strut.start, strut.name)
        }
        for number, load in enumerate(loads, 1):
            key = f"loads.{number}"
            if (load.case == "factored") != (loads[0].case == "factored"):
                raise Refusal(f"{key}.case", "Give service loads or factored loads, but not both.")
            if half_live and load.case == "L" and load.pressure:
                refuse_half_live_over_limit(work, load.pressure.value)
            on_member = any(
                (load.member, load.w, load.pressure, load.tributary_width, load.sideways)
            )
            if on_member and any((load.node, load.Fx, load.Fy, load.M)):
                raise Refusal(
                    key, "A load is on a joint (Fx, Fy) or on a member (w, pressure), but not both."
                )
            (self._on_member if on_member else self._on_joint)(load, key)
        if not self.cases:
            raise Missing("loads", "Give at least one load.")

    @property
    def cases(self) -> list[str]:
        return list(dict.fromkeys(case for by_case in self.acting.at.values() for case in by_case))

    def labels(self) -> tuple[tuple[Arrow, ...], tuple[tuple[str, str], ...]]:
        """The loads as given, for a figure."""
        arrows, line_loads = [], []
        for site, by_case in self.given.at.items():
            text = ", ".join(
                load.amount + (f" (${load.name}$)" if load.name else "")
                for load in by_case.values()
            )
            if site.strut and site.axis:
                arrows.append(Arrow(self.structure.along(site.strut, 0.5), UNIT_VECTORS["x"], text))
            elif site.strut:
                line_loads.append((site.name, text))
            else:
                at, clockwise = self.structure.nodes[site.name], self.given.sign[site] < 0
                arrows.append(Arrow(at, self.given.direction(site), text, clockwise=clockwise))
        return tuple(arrows), tuple(line_loads)

    def _length(self, strut: Strut) -> Symbol:
        return self.work.symbol("l", self.structure.length(strut), SPAN)

    def _step_once(self, name: str, formula: Expr, measure: Measure, title: str) -> Symbol:
        key = (name, *(round(symbol.value, 9) for symbol in symbols(formula)))
        if key not in self._worked:
            if not self._worked:
                self.work.section("Gathering the loads", concept="lrfd-and-asd")
            self._worked[key] = self.work.step(name, formula, measure, title)
        return self._worked[key]

    def _on_joint(self, load: LoadInput, key: str) -> None:
        structure = self.structure
        if load.node is None:
            raise Missing(f"{key}.node", "Say which joint this load is on.")
        joint = known_joint(structure.nodes, load.node, f"{key}.node")
        if not (load.Fx or load.Fy or load.M):
            raise Missing(f"{key}.Fy", "Give the force. A downward one is negative.")
        if load.M and (structure.owner[joint].is_joint or joint in structure.hinges):
            raise Refusal(f"{key}.M", f"Joint {joint} is a pin, and cannot take a moment.")
        for axis, quantity in (("x", load.Fx), ("y", load.Fy), ("m", load.M)):
            for tally in (self.given, self.acting) if quantity and quantity.value else ():
                tally.add(Site(joint, axis), load.case, quantity.value if quantity else 0)

    def _on_member(self, load: LoadInput, key: str) -> None:
        work, struts = self.work, self.structure.struts
        if load.member is None:
            raise Missing(f"{key}.member", "Say which member this load is on.")
        strut = self._struts.get(load.member)
        if strut is None:
            raise Refusal(
                f"{key}.member",
                f"There is no member {load.member}. Name it by its two joints, as in {struts[0].name}.",
            )
        mark = "" if load.case == "factored" else f"_{load.case}"
        if load.sideways:
            self._spread(
                Site(strut.name, "x", strut),
                load.case,
                work.givens.typed(f"w{mark or '_'}x", load.sideways, "Line load, to the right"),
                mark,
            )
        if load.w or load.pressure or load.tributary_width or not load.sideways:
            self._spread(
                Site(strut.name, "", strut), load.case, self._line_load(load, key, mark), mark
            )

    def _spread(self, site: Site, case: str, w: Symbol, mark: str) -> None:
        work, strut = self.work, site.strut
        assert strut is not None
        if self.structure.direction(strut)[not site.axis]:
            work.findings.assume(
                "A load on a sloping member is per unit of its own length, not of its plan."
            )
        self.given.add(site, case, w.value)
        if strut.is_beam:
            self.acting.add(site, case, w.value)
            return
        work.findings.assume(
            "A load along a bar goes half to each end, and the bar's force is that at its middle."
        )
        half = self._step_once(
            f"P{mark}",
            w * self._length(strut) / 2,
            FORCE,
            f"To each end of a bar like {strut.name}",
        )
        for joint in strut[:2]:
            self.acting.add(
                Site(joint, site.axis or "y"), case, half.value if site.axis else -half.value
            )

    def _line_load(self, load: LoadInput, key: str, mark: str) -> Symbol:
        if load.w and (load.pressure or load.tributary_width):
            raise Refusal(
                f"{key}.w", "Give a line load, or a pressure and its width, but not both."
            )
        if load.w:
            return self.work.givens.typed(f"w{mark}", load.w, "Line load")
        if not (load.pressure and load.tributary_width):
            lacking = (
                "tributary_width" if load.pressure else "pressure" if load.tributary_width else "w"
            )
            raise Missing(
                f"{key}.{lacking}", "Give a line load, or a pressure and its tributary width."
            )
        q = self.work.givens.typed(f"q{mark}", load.pressure, "Pressure")
        b = self.work.givens.typed("b", load.tributary_width, "Tributary width")
        return self._step_once(f"w{mark}", q * b, LINE_LOAD, "Line load from the pressure")
