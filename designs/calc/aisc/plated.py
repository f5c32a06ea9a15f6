"""The dimensions and torsional properties of an I that the shape tables do not list."""

from collections.abc import Iterator
from functools import cached_property

from designs.calc.aisc.materials import Member, table_value
from designs.calc.errors import Refusal
from designs.calc.mechanics.assembly import BuiltUp
from designs.calc.mechanics.recognize import Flange, Girder, cover_thickness
from designs.calc.units import AREA, INERTIA, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, sqrt, total
from designs.calc.working.work import Work


def rolled_girder(member: Member) -> Girder:
    shape = member.shape
    flange = Flange(shape["bf"], shape["tf"])
    return Girder(flange, flange, shape["d"] - 2 * shape["tf"], shape["tw"], shape)


def cover_slenderness(work: Work, flange: Flange) -> Iterator[tuple[str, Expr, bool]]:
    """Each element of a cover that can buckle, its ratio, and whether both its edges are held."""
    cover, bf = flange.cover, work.symbol("b_f", flange.width, SIZE)
    if cover is None:
        return
    t = work.symbol("t", cover_thickness(cover), SIZE)
    work.findings.assume(
        "Each cover is welded along the edges of the flange or of the cover, whichever is narrower."
    )
    if cover.shape:
        yield "cap's web", bf / t, True
        return
    b = work.symbol("b", cover.size[0], SIZE)
    yield "cover plate", min(b, bf, key=lambda width: width.value) / t, True
    if b.value > bf.value:
        yield "cover's overhang", (b - bf) / (2 * t), False


class Plated:
    """`compressed` is the flange in compression: the top one, unless the moment is negative."""

    def __init__(self, member: Member, girder: Girder, is_negative: bool = False) -> None:
        self.member, self.work, self.girder, self.is_negative = (
            member,
            member.work,
            girder,
            is_negative,
        )
        self.compressed, self.pulled = (
            (girder.bottom, girder.top) if is_negative else (girder.top, girder.bottom)
        )
        self.bfc, self.tfc = (
            self._size("b_fc", self.compressed.width),
            self._size("t_fc", self.compressed.thickness),
        )
        self.bft, self.tft = (
            self._size("b_ft", self.pulled.width),
            self._size("t_ft", self.pulled.thickness),
        )
        self.tw = self._size("t_w", girder.web_thickness)
        self._fillet = girder.rolled["kdes"] - girder.rolled["tf"] if girder.rolled else 0.0
        self.h = self._size("h", girder.web_height - 2 * self._fillet)

    def _size(self, name: str, value: float) -> Symbol:
        return self.work.symbol(name, round(value, 9), SIZE)

    def moduli(self) -> tuple[Symbol, Symbol]:
        """To the compression flange, and to the tension flange."""
        if not isinstance(self.member.shape, BuiltUp):
            return self.member["Sx"], self.member["Sx"]
        Sx = self.member["Sx"]
        top, bottom = (
            Symbol("", self.member.shape[key], Sx.unit) for key in ("Sx_top", "Sx_bottom")
        )
        Sxc, Sxt = (bottom, top) if self.is_negative else (top, bottom)
        return (Sx, Sx) if self.girder.is_symmetric else (Sxc.named("S_xc"), Sxt.named("S_xt"))

    def web_slenderness(self) -> Symbol:
        if self.girder.rolled:
            return table_value(self.work, self.girder.rolled, "h/tw", name_shape=True)
        return self.work.step("h/t_w", self.h / self.tw, NUMBER, "Web slenderness")

    def _twice_to_flange(self, name: str, key: str, title: str) -> Symbol:
        shape = self.member.shape
        level = Symbol(
            "", shape[key] if self.is_negative else shape["d"] - shape[key], self.tw.unit
        )
        inside = self._size(
            "", cover_thickness(self.compressed.cover) + self.compressed.thickness + self._fillet
        )
        return self.work.step(
            name, 2 * (level - inside), SIZE, f"Twice the web in compression, {title}"
        )

    @cached_property
    def hc(self) -> Symbol:
        if self.girder.is_symmetric:
            return self.h.named("h_c")
        hc = self._twice_to_flange("h_c", "y", "elastic")
        if hc.value <= 0:
            raise Refusal(
                "parts",
                "The centroid lies in the compression flange, so Section F4 does not apply to this section.",
            )
        return hc

    def plastic_web_depth(self) -> Symbol:
        return self._twice_to_flange("h_p", "yp", "plastic")

    def _cover_value(self, flange: Flange, key: str) -> Expr | None:
        cover = flange.cover
        if cover is None:
            return None
        if cover.shape:
            return table_value(
                self.work, cover.shape, {"Iy": "Ix"}.get(key, key), name_shape=True
            ).named(f"{key[0]}_cap")
        b, t = self._size("b", cover.size[0]), self._size("t", cover.size[1])
        return {"A": b * t, "Iy": t * b**3 / 12, "J": b * t**3 / 3}[key]

    def _with_cover(self, own: Expr, flange: Flange, key: str) -> Expr:
        return total(filter(None, (own, self._cover_value(flange, key))))

    @cached_property
    def _Iyc(self) -> Symbol:
        formula = self._with_cover(self.tfc * self.bfc**3 / 12, self.compressed, "Iy")
        return self.work.step(
            "I_yc",
            formula,
            INERTIA,
            f"The {'bottom' if self.is_negative else 'top'} flange, about $y$",
        )

    def flange_inertia(self) -> Symbol:
        return self._Iyc

    def flange_radius(self) -> tuple[Symbol, Symbol]:
        """rt, and the ratio aw that goes with it."""
        work, web, flange = self.work, self.hc * self.tw, self.bfc * self.tfc
        title = "The compression flange's radius of gyration"
        if self.compressed.cover:
            flange = work.step(
                "A_fc",
                self._with_cover(flange, self.compressed, "A"),
                AREA,
                "The flange with its cover",
            )
        aw = work.step("a_w", web / flange, NUMBER, "Web area over flange area", "Eq. F4-12")
        if self.compressed.cover:
            return work.step(
                "r_t", sqrt(self._Iyc / (flange + web / 6)), SIZE, title, "Section F4.2"
            ), aw
        return work.step("r_t", self.bfc / sqrt(12 * (1 + aw / 6)), SIZE, title, "Eq. F4-11"), aw

    def torsional_constant(self) -> Symbol:
        if self.girder.rolled:
            core: Expr = table_value(self.work, self.girder.rolled, "J", name_shape=True).named(
                "J_W"
            )
        else:
            core = (self.bfc * self.tfc**3 + self.bft * self.tft**3 + self.h * self.tw**3) / 3
        covers = (self._cover_value(flange, "J") for flange in (self.compressed, self.pulled))
        return self.work.step(
            "J", total([core, *filter(None, covers)]), INERTIA, "Torsional constant, part by part"
        )

    def depth_to_flange_centroid(self) -> float:
        """From the outer face of the compression flange, or of its cover."""
        flange = self.compressed
        return flange.thickness + cover_thickness(flange.cover) - _centroid_from_inner_face(flange)

    def flange_spacing(self) -> Symbol:
        title = "Distance between the flanges' centroids"
        if not self.girder.has_covers:
            return self.work.step(
                "h_o",
                self._size("h", self.girder.web_height) + (self.tfc + self.tft) / 2,
                SIZE,
                title,
            )
        offsets = (
            Symbol("", _centroid_from_inner_face(flange), self.tw.unit)
            for flange in (self.compressed, self.pulled)
        )
        return self.work.step(
            "h_o", total([self._size("", self.girder.web_height), *offsets]), SIZE, title
        )


def _centroid_from_inner_face(flange: Flange) -> float:
    area, cover = flange.width * flange.thickness, flange.cover
    if cover is None:
        return flange.thickness / 2
    outside = flange.thickness + cover_thickness(cover)
    cover_area = cover.shape["A"] if cover.shape else cover.size[0] * cover.size[1]
    cover_level = outside - (cover.shape["x"] if cover.shape else cover.size[1] / 2)
    return (area * flange.thickness / 2 + cover_area * cover_level) / (area + cover_area)
