"""The web and flanges of an I, rolled or welded, as the checks of a web need them."""

from functools import cached_property
from typing import NamedTuple

from designs.calc.aisc.flexure import recognized
from designs.calc.aisc.materials import Member
from designs.calc.aisc.plated import Plated
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.recognize import Girder
from designs.calc.units import SIZE
from designs.calc.working.expressions import Symbol


class FlangeSize(NamedTuple):
    bf: Symbol
    tf: Symbol


def has_one_web(shape: Shape) -> bool:
    made = recognized(shape)
    return shape.form is Form.I or (isinstance(made, Girder) and not made.has_covers)


class IShape:
    """Each size is listed under Given when it is first used."""

    def __init__(self, member: Member, key: str) -> None:
        made = recognized(member.shape)
        if not has_one_web(member.shape):
            raise Refusal(key, "This needs an I: a rolled one, or three plates with no covers.")
        if isinstance(made, Girder) and made.rolled:
            member, made = member.known_as(made.rolled), None
        self.member, self.work = member, member.work
        self.plated = Plated(member, made) if isinstance(made, Girder) else None

    @property
    def d(self) -> Symbol:
        return self.member["d"]

    @property
    def tw(self) -> Symbol:
        return self.plated.tw if self.plated else self.member["tw"]

    @cached_property
    def slenderness(self) -> Symbol:
        return self.plated.web_slenderness() if self.plated else self.member["h/tw"]

    @cached_property
    def h(self) -> Symbol:
        if self.plated:
            return self.plated.h
        return self.work.step("h", self.slenderness * self.tw, SIZE, "Clear depth of the web")

    @property
    def flanges(self) -> tuple[FlangeSize, FlangeSize]:
        if not (plated := self.plated):
            return (FlangeSize(self.member["bf"], self.member["tf"]),) * 2
        return FlangeSize(plated.bfc, plated.tfc), FlangeSize(plated.bft, plated.tft)

    @property
    def bf(self) -> Symbol:
        """The narrower flange's."""
        return self._least("bf", "b_f")

    @property
    def tf(self) -> Symbol:
        """The thinner flange's."""
        return self._least("tf", "t_f")

    @property
    def k(self) -> Symbol:
        return (self.tf if self.plated else self.member["kdes"]).named("k")

    def _least(self, key: str, name: str) -> Symbol:
        if not self.plated:
            return self.member[key]
        sizes: list[Symbol] = [getattr(flange, key) for flange in self.flanges]
        if sizes[0].value != sizes[1].value:
            self.work.findings.assume("The flanges differ, and the smaller sizes are used.")
        return min(sizes, key=lambda size: size.value).named(name)
