"""The words for where a shape is connected, and the elements that they mean."""

from collections.abc import Collection

from designs.calc import numbers
from designs.calc.aisc.shear_lag import TOES
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.patterns import BOTTOM, TOP, elements_of
from designs.calc.working.work import Work

# For each form, the usual face first.
_FLANGED = {"flanges": (TOP, BOTTOM), "flange": (TOP,), "web": ("web",)}
FACES: dict[Form, dict[str, tuple[str, ...]]] = {
    Form.PLATE: {"plate": ("plate",)},
    Form.I: _FLANGED,
    Form.CHANNEL: {"web": ("web",)} | _FLANGED,
    Form.TEE: {"flange": (TOP,), "stem": ("stem",)},
    Form.ANGLE: {"long leg": ("long leg",), "short leg": ("short leg",)},
}
_TEE_WORDS = {"flanges": "flange", "web": "stem"}


def has_equal_legs(shape: Shape) -> bool:
    return shape.single.form is Form.ANGLE and shape["b"] == shape["d"]


def back_to_back(shape: Shape) -> str | None:
    """The element of a pair that one bolt passes through twice."""
    if shape.form is Form.DOUBLE_ANGLE:
        return "long leg" if shape["d"] >= shape["b"] else "short leg"
    return "web" if shape.piece else None


def faces_of(shape: Shape) -> list[str]:
    usual = back_to_back(shape)
    return sorted(FACES.get(shape.single.form, {}), key=lambda face: face != usual)


def abreast(shape: Shape, elements: Collection[str]) -> int:
    """Two where the pieces of a pair each bring their own element to the same plane."""
    return 1 if back_to_back(shape) in elements else shape.pieces


def only_face(work: Work, shape: Shape, face: str | None, key: str) -> str:
    """Where one face is connected, words that can only mean the usual face are taken so."""
    face = face_or_usual(work, shape, face, key)
    if (face == "short leg" and has_equal_legs(shape)) or (
        face == "all" and shape.form is Form.PLATE
    ):
        return faces_of(shape)[0]
    return face


def face_or_usual(work: Work, shape: Shape, face: str | None, key: str) -> str:
    if shape.is_hollow and face != "all":
        raise Refusal(
            key.rpartition(".")[0] + ".type" if key.startswith("connection") else "attached.shape",
            f"{shape.name} is a tube, which Table D3.1 covers only where it is welded: to a gusset "
            "(a slotted connection), or all round (welded on “all”).",
        )
    if face is None:
        face = faces_of(shape)[0]
        if shape.form is not Form.PLATE and not has_equal_legs(shape):
            work.findings.assume(f"It is connected through its {face}, as is usual.")
    return face


def elements_meant(shape: Shape, face: str, key: str) -> tuple[str, ...]:
    form = shape.single.form
    if face == "all":
        return ("wall",) if shape.is_hollow else tuple(elements_of(shape))
    if face == TOES and form is Form.CHANNEL:
        return (TOES,)
    face = _TEE_WORDS.get(face, face) if form is Form.TEE else face
    if face not in FACES[form]:
        choices = numbers.listing([f"“{name}”" for name in faces_of(shape)], "or")
        raise Refusal(
            key, f"{shape.name} is {shape.form.value}, and has no “{face}”. Use {choices}."
        )
    return FACES[form][face]
