"""What any shear connection must satisfy besides strength: that it fits, and that its welds may be made."""

from designs.calc import numbers
from designs.calc.aisc import welds
from designs.calc.catalogue.shapes import Shape
from designs.calc.units import SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.shear_connection.beam_end import End, Parts
from designs.kinds.shear_connection.figures import EndLayout, Held


class Fit:
    """`broken` makes a connection inadequate. `unusual` only warns, but a design avoids it."""

    def __init__(self, work: Work, end: End, parts: Parts, drawn: EndLayout, noun: str) -> None:
        self.work, self.end, self.parts, self.drawn, self.noun = (
            work,
            end,
            parts,
            drawn,
            f"the {noun}",
        )
        self.broken: list[str] = []
        self.unusual: list[str] = []
        work.section("Fit and spacing", "Manual Part 10")

    def warn(self) -> None:
        for fault in (*self.broken, *self.unusual):
            self.work.findings.warn(f"{fault[0].upper()}{fault[1:]}.")

    def length(self, name: str, value: float) -> Symbol:
        return self.work.symbol(name, round(value, 9), SIZE)

    def on_the_web(self) -> None:
        work, end, drawn, noun, shape = (
            self.work,
            self.end,
            self.drawn,
            self.noun,
            self.end.beam.shape,
        )
        rooms = {"top": drawn.plate_top, "bottom": shape["d"] - drawn.plate_bottom}
        copes = {"top": end.top_cope, "bottom": end.bottom_cope}
        # A flange starts again at the end of its cope, where a longer plate can meet it.
        passes_the_cope = drawn.plate_width - end.setback.value > drawn.cope_length
        for face, room in rooms.items():
            k = self.length("k", shape["kdes"])
            if drawn.held is not Held.BOLTED_WEB and room < copes[face] - 1e-9:
                self.broken.append(
                    f"{noun} would stand out past the {face} of the web, with nothing to weld to"
                )
            elif copes[face]:
                if passes_the_cope and room < shape["tf"]:
                    self.broken.append(
                        f"{noun} would run into the beam's {face} flange, past the cope"
                    )
            elif work.check(self.length(f"l_{face}", room), k, f"Clear of the {face} fillet"):
                continue
            elif room < shape["tf"]:
                self.broken.append(f"{noun} would run into the beam's {face} flange")
            else:
                depth = work.amount(k.value - room, SIZE)
                self.unusual.append(
                    f"{noun} would ride {depth} onto the {face} fillet, which the Manual allows only a little"
                )
        T = self.length("T", shape.values.get("T") or shape["d"] - 2 * shape["kdes"])
        if not work.check(
            self.length("L", drawn.plate_bottom - drawn.plate_top),
            T / 2,
            "Long enough to steady the beam",
        ):
            self.unusual.append(
                f"{noun} should be at least half as long as the flat of the web, $T$"
            )
        self._clear_of_girder()

    def _clear_of_girder(self) -> None:
        support, cope, findings = self.end.problem.support, self.end.cope, self.work.findings
        if support is None:
            return
        if support.on != "web":
            return
        girder = support.shape
        if cope and self.drawn.plate_bottom > girder["d"] - girder["tf"]:
            self.broken.append(
                "with the tops level, the connection would hang below the girder's web"
            )
        if cope and self.drawn.plate_top < girder["tf"]:
            self.broken.append(
                "with the tops level, the connection would run into the girder's top flange"
            )
        if cope is None:
            findings.assume("With no cope, the beam is taken to clear the support's flanges.")
        elif (
            cope.length.value + self.end.setback.value < (girder["bf"] - girder["tw"]) / 2
            or cope.depth.value < girder["tf"]
        ):
            findings.warn("With the tops level, this cope would not clear the girder's flange.")

    def angles_on_the_support(self, angles: Shape, gage: float, hole: float) -> None:
        tw = self.end.beam.shape["tw"]
        self.on_the_support(
            2 * angles["b"] + tw, None if self.parts.support_weld else 2 * gage + tw + hole
        )

    def on_the_support(self, width: float, over_the_holes: float | None) -> None:
        """With no holes, it is welded along its two sides."""
        support, findings = self.end.problem.support, self.work.findings
        if support is None:
            return
        shape = support.shape
        if support.on == "web":
            if not self.end.cope and width > shape["d"] - 2 * shape["tf"]:
                findings.warn(
                    f"If the support is a column, {self.noun} will not fit between its flanges."
                )
        elif (over_the_holes or width) > shape["bf"]:
            self.broken.append(
                f"{self.noun} would be too wide to be "
                f"{'bolted' if over_the_holes else 'welded'} to the support's flange"
            )
        elif width > shape["bf"]:
            findings.warn(
                f"The support's flange is narrower than {self.noun}: see that the bolts fit."
            )

    def flexible(self, inches: float, millimeters: float) -> None:
        work, t = self.work, self.length("t", self.parts.thickness)
        if not work.check(
            work.by_system(inches, millimeters), t, "Thin enough to let the end rotate"
        ):
            limit = f"{numbers.fraction(inches)} in ({millimeters:g} mm)"
            self.unusual.append(
                f"{self.noun}, being over {limit} thick, may be too stiff to act "
                f"as a simple connection (Manual Part 10)"
            )

    def weld(self, size: float, other: float, is_along_an_edge: bool, where: str = "") -> None:
        """`other` is the thickness of what the plate or angle is welded to."""
        work, w, t = self.work, self.length("w", size), self.length("t", self.parts.thickness)
        if not work.check(w, welds.minimum_size(work, min(t.value, other)), f"Weld{where}"):
            self.broken.append(f"the weld{where} is under the minimum size of Table J2.4")
        with work.unanswered():
            if is_along_an_edge and not work.check(welds.maximum_size(work, t), w, f"Weld{where}"):
                self.broken.append(f"the weld{where} is larger than the angle's edge can take")
