"""Reading a shape's designation in any usual spelling."""

import re
from typing import NamedTuple

from designs.calc.errors import Unreadable
from designs.calc.reading.typed import LONGEST_TEXT, tidy, with_lost_spaces

_FAMILY = re.compile(
    r"(?P<pair>2 ?-? ?)?(?P<family>HSS|PIPE|PLATE|BAR|FB|PL|WT|MT|ST|HP|MC|W|M|S|C|L)S?[ .-]*(?P<rest>.*)"
)
_SIZE = re.compile(r"(?:(\d+)[- ])?(\d+)/(\d+)|\d+\.?\d*|\.\d+")
_SUFFIXES = {
    "LLBB": r"LLBB|LONG LEGS BACK[- ]TO[- ]BACK",
    "SLBB": r"SLBB|SHORT LEGS BACK[- ]TO[- ]BACK",
    "XXS": r"XX[- ]?S(?:TRONG)?|DOUBLE[- ]EXTRA[- ]STRONG",
    "XS": r"X[- ]?S(?:TRONG)?|EXTRA[- ]STRONG",
    "STD": r"STD|STANDARD",
    "SCH": r"SCH(?:EDULE)?\.? ?\d+",
}
_SUFFIX = re.compile(
    r"[ ,(-]*(?:" + "|".join(f"(?P<{k}>{v})" for k, v in _SUFFIXES.items()) + r")[.)]*$"
)


class Parts(NamedTuple):
    family: str
    sizes: tuple[str, ...]
    suffix: str


class Key(NamedTuple):
    """What all spellings of one designation have in common."""

    family: str
    sizes: tuple[float, ...]
    suffix: str


def split(typed: str) -> Parts:
    text = tidy(typed[:LONGEST_TEXT]).upper().replace("∠", "L").replace("*", "X")
    found = _FAMILY.fullmatch(text)
    if not found or len(typed) > LONGEST_TEXT:
        raise _unreadable(typed)
    family = "PL" if found["family"] in ("PLATE", "BAR", "FB") else found["family"]
    rest, suffix = found["rest"], ""
    if ending := _SUFFIX.search(rest):
        rest, suffix = (
            rest[: ending.start()],
            (ending.lastgroup or "") + re.sub(r"\D", "", ending[0]),
        )
    sizes = tuple(size.strip() for size in rest.split("X")) if rest else ()
    return Parts("2" + family if found["pair"] else family, sizes, suffix)


def has_free_sizes(typed: str) -> bool:
    """Whether the name holds a size that no table would catch: a plate's, or a pair's gap."""
    try:
        family, sizes, _ = split(typed)
    except Unreadable:
        return False
    is_gap = len(sizes) == {"2L": 4, "2C": 3, "2MC": 3}.get(family)
    return family == "PL" or (is_gap and with_lost_spaces(sizes[-1]) != sizes[-1])


def key_of(typed: str) -> Key:
    family, texts, suffix = split(typed)
    sizes = [_size(text, typed) for text in texts]
    if family in ("L", "2L", "HSS") and len(sizes) >= 3:
        sizes[:2] = sorted(sizes[:2], reverse=True)
    if family == "2L" and len(sizes) >= 3:
        sizes = sizes[:3] if sizes[3:] == [0] else sizes
        suffix = "" if sizes[0] == sizes[1] else suffix
    return Key(family, tuple(sizes), suffix)


def _size(text: str, typed: str) -> float:
    found = _SIZE.fullmatch(re.sub(r' ?(?:"|IN\.?)$', "", re.sub(r" ?([-/]) ?", r"\1", text)))
    if not found or (found[3] and not int(found[3])):
        raise _unreadable(typed)
    size = int(found[1] or 0) + int(found[2]) / int(found[3]) if found[3] else float(found[0])
    return round(size + 1e-9, 3)  # 5/16 is listed as 0.313 too


def _unreadable(typed: str) -> Unreadable:
    return Unreadable(
        f"“{typed[:LONGEST_TEXT]}” is not a shape's name. "
        "Type one such as W14X68, L5X3X1/2, HSS6X4X3/8 or PL1/2X8."
    )
