"""Reading a section's parts, placing them, and refusing those that do not fit."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from designs.calc.aisc.materials import reference_to
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.assembly import TURN_TO_TOP, Assembly, Part
from designs.calc.reading.inputs import AnySteel, Inputs, NamedShape, SignedSize, Size, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice, Count
from designs.calc.units import ANGLE, SIZE
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.shared.figures import Parts

MOST_PARTS = 40


class PartInput(Inputs):
    shape: NamedShape | None = None
    width: Size | None = None
    height: Size | None = None
    diameter: Size | None = None
    x: SignedSize | None = None
    y: SignedSize | None = None
    place: Annotated[str, Choice(*TURN_TO_TOP)] | None = None
    of: Annotated[int, Count(MOST_PARTS)] | None = None
    rotate: Annotated[Quantity, Amount(ANGLE, negative=True)] | None = None
    mirror: YesNo = False
    void: YesNo = False
    steel: AnySteel | None = None


PartList = Annotated[list[PartInput], Field(min_length=1, max_length=MOST_PARTS)]


def assemble(work: Work, inputs: list[PartInput]) -> Assembly:
    placed: dict[int, Part] = {}

    def draw_and_refuse(refusal: Refusal, *at_fault: Part) -> Refusal:
        if any(not part.is_void for part in placed.values()):
            numbers = tuple(part.number for part in at_fault)
            work.illustrate(Parts("The parts so far", work.system, assembly(), at_fault=numbers))
        return refusal

    def assembly() -> Assembly:
        return Assembly(tuple(placed[n] for n in sorted(placed)), work.by_system(0.04, 1).value)

    def place(number: int, waiting: tuple[int, ...] = ()) -> Part:
        if number not in placed:
            given, key = inputs[number - 1], f"parts.{number}"
            part = _unplaced(work, given, number)
            if given.place:
                of = given.of or number - 1
                if not 1 <= of <= len(inputs) or of in (number, *waiting):
                    raise Refusal(
                        f"{key}.of",
                        f"Give the number of another part, not itself placed by part {number}.",
                    )
                beside = part.beside(place(of, (*waiting, number)), given.place)
                if beside is None:
                    raise Refusal(
                        f"{key}.place", f"Centered there, it misses part {of}. Give its x and y."
                    )
                part = beside
            placed[number] = part
        return placed[number]

    try:
        for number, given in enumerate(inputs, 1):
            _list(work, place(number), given)
    except Refusal as refusal:
        raise draw_and_refuse(refusal) from None
    whole = assembly()
    if not whole.solids:
        raise Refusal("parts", "Every part is a void. Add some steel.")
    if pair := whole.overlapping():
        message = (
            f"Parts {pair[0].number} and {pair[1].number} overlap. Move one, or make it smaller."
        )
        raise draw_and_refuse(Refusal(f"parts.{pair[1].number}", message), *pair)
    if void := whole.stray_void():
        message = f"Part {void.number} is a void, and reaches outside the steel."
        raise draw_and_refuse(Refusal(f"parts.{void.number}", message), void)
    if whole.steel.area < 1e-6 * sum(part.region.area for part in whole.solids):
        raise Refusal("parts", "The voids leave no steel.")
    if not whole.is_one_piece():
        work.findings.assume(
            "Some parts do not touch. They are taken to be tied so that they act as one section."
        )
    return whole


def _unplaced(work: Work, given: PartInput, number: int) -> Part:
    key = f"parts.{number}"
    if sum(map(bool, (given.shape, given.width or given.height, given.diameter))) > 1:
        raise Refusal(
            key, f"Part {number} must be one thing: a shape, a width and height, or a diameter."
        )
    if given.place and (given.x or given.y):
        raise Refusal(
            f"{key}.place", f"Place part {number} beside another or by x and y, but not both."
        )
    if given.of and not given.place:
        raise Missing(f"{key}.place", "Say which side of that part this one is on.")
    x, y, turn = (
        quantity.value if quantity else 0.0 for quantity in (given.x, given.y, given.rotate)
    )
    part = Part(
        number, given.shape, x=x, y=y, turn=turn % 360, mirrored=given.mirror, is_void=given.void
    )
    if given.diameter:
        return replace(part, size=(given.diameter.value,) * 2, is_round=True, turn=0.0)
    if given.width and given.height:
        size = given.width.value, given.height.value
    elif given.shape is None:
        lacking = "height" if given.width else "width" if given.height else "shape"
        raise Missing(f"{key}.{lacking}", f"Give part {number} a shape, or a width and a height.")
    elif given.shape.form is Form.PLATE:
        lies_flat = given.place in ("above", "below") and not given.rotate
        size = (
            (given.shape["b"], given.shape["t"])
            if lies_flat
            else (given.shape["t"], given.shape["b"])
        )
        if not (given.place or given.rotate):
            work.findings.assume(
                f"Part {number}, {given.shape.name}, stands on edge. Rotate it to lay it flat."
            )
    else:
        return part
    if part.quarter_turns is None:
        return replace(part, shape=None, size=size)
    return replace(part, shape=None, size=size[::-1] if part.quarter_turns % 2 else size, turn=0.0)


def describe(work: Work, part: Part) -> str:
    if part.shape:
        return part.shape.name + (", void" if part.is_void else "")
    width, height = (work.measurement(side) for side in part.size)
    if part.is_round:
        return f"{width} {'hole' if part.is_void else 'round'}"
    return f"{width.rpartition(' ')[0]} × {height}{' void' if part.is_void else ''}"


def _list(work: Work, part: Part, given: PartInput) -> None:
    words = [describe(work, part)] + (["mirrored"] if part.mirrored else [])
    if part.turn:
        words.append(f"turned {work.measurement((part.turn + 180) % 360 - 180, ANGLE)}")
    if given.place:
        side = given.place if given.place in ("above", "below") else f"{given.place} of"
        words.append(f"{side} part {given.of or part.number - 1}")
    elif part.x or part.y:
        words.append(f"centroid at ({work.measurement(part.x)}, {work.measurement(part.y)})")
    reference = reference_to(part.shape) if part.shape else None
    work.givens.add(Given(f"Part {part.number}", ", ".join(words), reference=reference))


def as_typed(work: Work, assembly: Assembly) -> list[dict[str, object]]:
    """The parts as a later problem would give them."""
    typed = []
    for part in assembly.parts:
        sizes = ["diameter"] if part.is_round else [] if part.shape else ["width", "height"]
        lengths = dict(zip(sizes, part.size, strict=False)) | {"x": part.x, "y": part.y}
        keys: dict[str, object] = {"shape": part.shape and part.shape.name, "rotate": part.turn}
        keys |= {key: work.typed(value, SIZE) for key, value in lengths.items() if value}
        keys |= {"mirror": part.mirrored, "void": part.is_void}
        typed.append({key: value for key, value in keys.items() if value})
    return typed
