"""Where the holes are: from lines, or from counts and spacings, checked against the shape."""

from collections import defaultdict
from dataclasses import dataclass, replace

from designs.calc import numbers
from designs.calc.aisc.holes import Hole
from designs.calc.catalogue.shapes import ByProperties, Form, Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.patterns import SAME, Element, Pattern, elements_of, unfold
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.tension.faces import (
    abreast,
    back_to_back,
    elements_meant,
    face_or_usual,
    has_equal_legs,
    only_face,
)
from designs.kinds.tension.inputs import Attached, Bolted

DRAWN_END = 2  # holes' widths, where the end distance is not known
PLACING_KEYS = ("gage", "first_gage", "stagger")
REGULAR_KEYS = ("holes_across", "per_line", "pitch", *PLACING_KEYS, "end", "length", "web_holes")


@dataclass(frozen=True)
class Layout:
    """`pattern` is None where only counts are known, and then some of those may be None too."""

    lines: dict[str, int]  # how many on each element of one piece
    per_line: int | None  # the fewest in any line
    pitch: float | None = None
    end: float | None = None
    pattern: Pattern | None = None
    given_length: float | None = None
    gage: float | None = None  # between the lines, where only that places them

    @property
    def whole(self) -> Pattern | None:
        """The pattern, if every hole's place is known."""
        pattern = self.pattern
        return (
            pattern
            if pattern and pattern.has_end and pattern.has_edges and pattern.is_counted
            else None
        )

    @property
    def length(self) -> float | None:
        """From the first bolt to the last."""
        if self.given_length:
            return self.given_length
        if self.pattern and self.pattern.is_counted:
            return self.pattern.extent[1] - self.pattern.extent[0]
        if self.per_line == 1:
            return 0.0
        return (self.per_line - 1) * self.pitch if self.per_line and self.pitch else None


@dataclass(frozen=True)
class _Line:
    elements: tuple[str, ...]
    gage: float
    holes: tuple[float, ...]
    gage_key: str
    holes_key: str


def lay_out(work: Work, shape: Shape, bolted: Bolted, hole: Hole) -> Layout:
    if isinstance(shape, ByProperties):
        return _with_length(work, _unplaced(work, bolted, hole), bolted, hole)
    if bolted.lines is None and bolted.web_holes:
        return _with_length(work, _in_flanges_and_web(work, shape, bolted, hole), bolted, hole)
    if bolted.lines is None:
        return _with_length(work, _from_counts(work, shape, bolted, hole), bolted, hole)
    if extra := next((key for key in REGULAR_KEYS if getattr(bolted, key)), None):
        raise Refusal(
            f"connection.{extra}", "Give the lines of bolts, or counts and spacings, but not both."
        )
    faces = [
        face_or_usual(work, shape, line.on or bolted.on, "connection.on") for line in bolted.lines
    ]
    if has_equal_legs(shape) and set(faces) == {"short leg"}:
        faces = ["long leg"] * len(faces)
    lines = []
    # Holes measured from the first of them leave the end distance unknown.
    has_end = all(along.value for line in bolted.lines for along in line.holes)
    start = 0 if has_end else DRAWN_END * hole.along.value
    for number, (line, face) in enumerate(zip(bolted.lines, faces, strict=True), 1):
        key = f"connection.lines.{number}"
        holes = tuple(along.value for along in line.holes)
        meant = elements_meant(shape, face, f"{key}.on")
        placed = tuple(start + along for along in holes)
        lines.append(_Line(meant, line.gage.value, placed, f"{key}.gage", f"{key}.holes"))
        places = ", ".join(
            work.measurement(along).replace(" ", "\u00a0") for along in sorted(holes)
        )
        where = f"{face}, gage {work.measurement(line.gage.value)}; holes at {places}"
        work.givens.add(Given(f"Bolt line {number}", where))
    layout = _placed(work, shape, lines, hole, "connection.lines")
    assert layout.pattern is not None
    return replace(layout, pattern=replace(layout.pattern, has_end=has_end))


def _with_length(work: Work, layout: Layout, bolted: Bolted, hole: Hole) -> Layout:
    if bolted.length is None:
        return layout
    key, spaces = "connection.length", (bolted.per_line or 0) - 1
    if bolted.pitch:
        raise Refusal(key, "Give the connection's length or the pitch, but not both.")
    if spaces == 0:
        raise Refusal(key, "With one bolt in a line, the connection has no length.")
    length = work.givens.typed("l", bolted.length, "Connection length, first bolt to last").value
    if length / max(spaces, 1) <= hole.along.value:
        raise Refusal(key, f"In this length the {hole.along.amount} holes run into each other.")
    if spaces > 0:
        work.findings.assume("The bolts are evenly spaced.")
    return replace(layout, given_length=length, pitch=length / spaces if spaces > 0 else None)


def _unplaced(work: Work, bolted: Bolted, hole: Hole) -> Layout:
    """In a section that is known only by its properties."""
    for key in ("lines", "on", "web_holes", *PLACING_KEYS):
        if getattr(bolted, key):
            raise Refusal(
                f"connection.{key}",
                "Holes cannot be placed in a section known only by its properties. Count them.",
            )
    if bolted.holes_across is None:
        raise Missing("connection.holes_across", "Say how many holes one cross-section has.")
    each = f" of {bolted.per_line}" if bolted.per_line else ""
    work.givens.add(Given("Bolts", numbers.counted(bolted.holes_across, "line") + each))
    pitch, end = _along(work, bolted, hole)
    return Layout({"plate": bolted.holes_across}, bolted.per_line, pitch, end)


def _in_flanges_and_web(work: Work, shape: Shape, bolted: Bolted, hole: Hole) -> Layout:
    key, elements = "connection.web_holes", elements_of(shape) if not shape.is_hollow else {}
    web = elements.get("web") or elements.get("stem")
    if web is None:
        raise Refusal(key, f"{shape.name} is {shape.form.value}, and has no web.")
    face = bolted.on or "flanges"
    if {*elements_meant(shape, face, "connection.on"), web.name} != set(elements):
        raise Refusal(key, "These go with holes in every flange: bolt it on its flanges.")
    for name in PLACING_KEYS:
        if getattr(bolted, name):
            raise Refusal(
                key, f"These are only counted, so {name} cannot go with them. List the lines."
            )
    assert bolted.web_holes is not None
    count, odd = divmod(bolted.web_holes, shape.pieces)
    if odd and count:
        raise Refusal(key, "Count the holes in both webs together: they must share equally.")
    if odd:
        work.findings.assume("The one bolt in the webs passes through both, making two holes.")
    _refuse_if_too_narrow(shape, web, (count + odd) * hole.across.value, key)
    in_flanges = _from_counts(work, shape, bolted.model_copy(update={"on": face}), hole)
    work.givens.add(Given(f"Holes in the {web.name}", str(bolted.web_holes)))
    work.findings.assume("All the holes lie on one cross-section.")
    return replace(in_flanges, lines=in_flanges.lines | {web.name: count + odd}, pattern=None)


def _along(work: Work, bolted: Bolted, hole: Hole) -> tuple[float | None, float | None]:
    """The pitch and the end distance."""
    pitch, end = (
        work.givens.typed(name, quantity, label).value if quantity else None
        for name, quantity, label in (
            ("s", bolted.pitch, "Pitch, along a line"),
            ("l_end", bolted.end, "End distance"),
        )
    )
    if pitch and (bolted.per_line or 0) > 1 and pitch <= hole.along.value:
        raise Refusal(
            "connection.pitch", f"At this pitch the {hole.along.amount} holes run into each other."
        )
    if end and end <= hole.along.value / 2:
        raise Refusal("connection.end", "The end hole breaks through the member's end.")
    return pitch, end


def _from_counts(work: Work, shape: Shape, bolted: Bolted, hole: Hole) -> Layout:
    face = only_face(work, shape, bolted.on, "connection.on")
    meant = elements_meant(shape, face, "connection.on")
    count = _lines_on_each(work, shape, bolted.holes_across, meant)
    element = elements_of(shape)[meant[0]]
    if count == 1 and bolted.gage:
        if bolted.first_gage or element.low_is_free == element.high_is_free:
            raise Refusal(
                "connection.gage",
                f"There is one line of bolts in each {_called(element)}, so no gage between "
                "lines. Count the holes in the whole cross-section.",
            )
        bolted = bolted.model_copy(update={"gage": None, "first_gage": bolted.gage})
    spread = (count - 1) * max(bolted.gage.value if bolted.gage else 0, hole.across.value)
    _refuse_if_too_narrow(
        shape,
        element,
        spread + hole.across.value,
        "connection." + ("gage" if bolted.gage else "holes_across"),
    )
    if (
        count > 1
        and "leg" in element.name
        and not bolted.first_gage
        and element.high < work.by_system(5, 127).value
    ):
        work.object_to(
            "connection.holes_across",
            f"The leg of {shape.name} is too narrow for the workable gages of two lines (Manual Table 1-7A).",
        )
    per_line = bolted.per_line
    lines_text = numbers.counted(count, "line") + (f" of {per_line}" if per_line else "")
    place = "each flange" if len(meant) > 1 else f"the {'leg' if has_equal_legs(shape) else face}"
    work.givens.add(
        Given("Bolts", f"{lines_text} in {place}" + (" of each piece" if shape.pieces > 1 else ""))
    )
    pitch, end = _along(work, bolted, hole)
    gage, first, stagger = (
        work.givens.typed(name, quantity, label).value if quantity else None
        for name, quantity, label in (
            ("g", bolted.gage, "Gage, between lines"),
            ("g_1", bolted.first_gage, "Gage of the first line"),
            ("", bolted.stagger, "Stagger of alternate lines"),
        )
    )
    center = _center(element) if element.low_is_free == element.high_is_free else None
    if first is None and center is not None and (gage or count == 1):
        first = center - (count - 1) * (gage or 0) / 2
    needed = {"per_line": per_line, "pitch": pitch or per_line == 1, "gage": gage or count == 1}
    needed |= {"first_gage": first is not None, "end": end}
    counts = Layout(dict.fromkeys(meant, count), per_line, pitch, end, gage=gage)
    if not all(needed.values()) and not (stagger and count > 1):
        return counts
    if not needed["gage"]:
        raise Missing(
            "connection.gage", "The net area through staggered holes depends on the gage."
        )
    has_edges, is_counted = first is not None, bool(per_line and needed["pitch"])
    if first is None:
        first = _center(element) - (count - 1) * (gage or 0) / 2
    if not is_counted:
        work.findings.assume(
            "The bolts are not all placed, so each path across the holes is taken to carry the whole load."
        )
    if stagger and not needed["pitch"]:
        work.findings.assume("The stagger is half the pitch.")
    start, step = end or DRAWN_END * hole.along.value, pitch or 2 * (stagger or 0)
    gage_key = "connection." + (
        "first_gage" if bolted.first_gage else "gage" if gage else "holes_across"
    )
    lines = [
        _Line(
            meant,
            first + n * (gage or 0),
            tuple(start + (stagger or 0) * (n % 2) + i * step for i in range(per_line or 2)),
            gage_key,
            "connection.end",
        )
        for n in range(count)
    ]
    pattern = _placed(work, shape, lines, hole, gage_key).pattern
    assert pattern is not None
    known = replace(pattern, has_end=bool(end), has_edges=has_edges, is_counted=is_counted)
    return replace(counts, pattern=known)


def _lines_on_each(
    work: Work, shape: Shape, holes_across: int | None, meant: tuple[str, ...]
) -> int:
    key = "connection.holes_across"
    if holes_across is None:
        raise Missing(key, "Say how many holes one cross-section has, or give the lines of bolts.")
    parts = len(meant) * shape.pieces
    if holes_across == 1 and meant == (back_to_back(shape),):
        work.findings.assume(
            "The one bolt in a cross-section passes through both pieces, making two holes."
        )
        return 1
    if holes_across % parts:
        raise Refusal(
            key,
            f"Count the holes in the whole cross-section: they must share equally among its {parts} bolted parts.",
        )
    if shape.form is Form.I and holes_across == parts == 2:
        work.findings.warn(
            "Two holes across means one in each flange. For two in each flange, give four."
        )
    return holes_across // parts


def _center(element: Element) -> float:
    """The middle of the element, or of its flat where only one side is free."""
    low = element.low if element.low_is_free == element.high_is_free else element.joints[0][1]
    return (low + element.high) / 2


def _refuse_if_too_narrow(shape: Shape, element: Element, over_holes: float, key: str) -> None:
    if over_holes >= element.high - element.low - sum(
        end - start for start, end in element.joints if start == element.low or end == element.high
    ):
        raise Refusal(
            key, f"The {_called(element)} of {shape.name} has no room for these lines of bolts."
        )


def _called(element: Element) -> str:
    return "flange" if element.name.endswith("flange") else element.name


def _placed(work: Work, shape: Shape, lines: list[_Line], hole: Hole, key: str) -> Layout:
    elements = elements_of(shape)
    holes: dict[str, dict[float, tuple[float, ...]]] = defaultdict(dict)
    for line in lines:
        if min(line.holes) <= hole.along.value / 2:
            raise Refusal(line.holes_key, "The end hole breaks through the member's end.")
        for name in line.elements:
            _refuse_unless_on_the_flat(work, shape, elements[name], line, hole)
            gage = round(line.gage, 6)
            holes[name][gage] = tuple(sorted(holes[name].get(gage, ()) + line.holes))
    pattern = unfold(shape, holes, hole.across.value, hole.along.value)
    if any(sheet.holes_overlap(hole.across.value, hole.along.value) for sheet in pattern.sheets):
        raise Refusal(key, f"Two of the holes in {shape.name} run into each other.")
    per_line = min(len(line.holes) for line in pattern.lines)
    return Layout({name: len(gages) for name, gages in holes.items()}, per_line, pattern=pattern)


def _refuse_unless_on_the_flat(
    work: Work, shape: Shape, element: Element, line: _Line, hole: Hole
) -> None:
    low, high = (line.gage + side * hole.across.value / 2 for side in (-1, 1))
    subject = f"A hole at gage {work.measurement(line.gage)}"
    part = f"the {_called(element)} of {shape.name}" if shape.form is not Form.PLATE else shape.name
    if low < element.low + SAME or high > element.high - SAME:
        extent = f"{work.measurement(element.low)} to {work.measurement(element.high)}"
        raise Refusal(line.gage_key, f"{subject} runs off {part}, whose gages go from {extent}.")
    if any(low < end and high > start for start, end in element.joints):
        meets = {"flange": "web", "web": "flange", "stem": "flange"}.get(
            _called(element), "other leg"
        )
        raise Refusal(line.gage_key, f"{subject} in {part} cuts into the {meets}.")


def lay_out_attached(
    work: Work, attached: Attached, shape: Shape, member: Shape, own: Layout, hole: Hole
) -> Layout:
    """The member's holes, centered on the attached part and seen from its end."""

    face = only_face(work, shape, attached.on, "attached.on")
    if face in ("toes", "all"):
        raise Refusal(
            "attached.on", f"“{face}” is for welds. Name the element that the bolts pass through."
        )
    meant = elements_meant(shape, face, "attached.on")
    if abreast(shape, meant) > 1:
        raise Refusal(
            "attached.on", "An attached pair must be bolted through its back-to-back faces."
        )
    pieces = abreast(member, own.lines)
    element, count = elements_of(shape)[meant[0]], pieces * next(iter(own.lines.values()))
    end = work.givens.typed("l_end", attached.end, "End distance").value if attached.end else None
    start, is_spaced = end or own.end, own.pitch or own.per_line == 1
    if (
        own.pattern is None
        and attached.thickness
        and start
        and own.gage
        and is_spaced
        and pieces == 1
    ):
        if not end:
            work.findings.assume(f"Its end distance is the member's, {work.measurement(start)}.")
        holes = tuple(start + n * (own.pitch or 0) for n in range(own.per_line or 0))
        gages = (_center(element) + (n - (count - 1) / 2) * own.gage for n in range(count))
        grid = [_Line(meant, gage, holes, "connection.gage", "attached.end") for gage in gages]
        if holes:
            placed = _placed(work, shape, grid, hole, "connection.gage")
            return replace(placed, pitch=own.pitch, end=start)
    if own.pattern is None:
        _refuse_if_too_narrow(shape, element, count * hole.across.value, "attached.shape")
        return replace(own, lines=dict.fromkeys(meant, count), end=end or own.end)
    first, last = own.pattern.extent
    if end is None and own.pattern.has_end:
        work.findings.assume(f"Its end distance is the member's, {work.measurement(first)}.")
    source = [(line.across + member.gap / 2 * (pieces > 1), line) for line in own.pattern.lines]
    if pieces > 1:
        source[:0] = [(-across, line) for across, line in reversed(source)]
    shift = _center(element) - (source[0][0] + source[-1][0]) / 2
    lines = [
        _Line(
            meant,
            across + shift,
            tuple(last - along + (end or first) for along in line.holes),
            "attached.shape",
            "attached.end",
        )
        for across, line in source
    ]
    layout = _placed(work, shape, lines, hole, "attached.shape")
    assert layout.pattern is not None
    has_end, is_counted = bool(end or own.pattern.has_end), own.pattern.is_counted
    pattern = replace(layout.pattern, has_end=has_end, is_counted=is_counted)
    return Layout(layout.lines, own.per_line, own.pitch, end or own.end, pattern, own.given_length)
