"""A picture inside a problem, kept as a data URL so that one file holds a whole set."""

import base64
import io
import re
import warnings

from PIL import Image, ImageOps

from designs.calc.errors import Unreadable
from designs.calc.reading.readers import Context, Reader
from designs.calc.reading.typed import Picture

LARGEST_UPLOAD = 15_000_000
LARGEST_KEPT = 400_000
MOST_PIXELS = 50_000_000
LONGEST_SIDE = 1600
_UPLOADED = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_DATA_URL = re.compile(r"data:image/(png|jpeg);base64,([A-Za-z0-9+/]+={0,2})")


def _opened(data: bytes, formats: tuple[str, ...], most_pixels: int) -> Image.Image:
    too_large = Unreadable(f"The picture has more than {most_pixels / 1e6:g} million pixels.")
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(data), formats=formats)
        if image.width * image.height > most_pixels:
            raise too_large
        image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except Unreadable:
        raise
    except (OSError, ValueError, SyntaxError, EOFError):
        raise Unreadable("This cannot be read as a picture. Use a PNG or JPEG file.") from None
    return image


def from_upload(data: bytes) -> str:
    """Drawn afresh, which drops a photograph's location and anything else that is not pixels."""
    if len(data) > LARGEST_UPLOAD:
        raise Unreadable(f"The picture is larger than {LARGEST_UPLOAD // 1_000_000} MB.")
    upright = ImageOps.exif_transpose(_opened(data, _UPLOADED, MOST_PIXELS))
    if upright.mode.startswith("I"):  # Sixteen bits of gray, which converting would clip to white.
        upright = upright.point(lambda level: level / 256)
    upright.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    image, layer = Image.new("RGB", upright.size, "white"), upright.convert("RGBA")
    image.paste(layer, mask=layer)
    while True:
        for name in ("png", "jpeg"):
            image.save(output := io.BytesIO(), name, quality=85)
            if output.tell() <= LARGEST_KEPT:
                return f"data:image/{name};base64,{base64.b64encode(output.getvalue()).decode()}"
        image.thumbnail((max(image.size) * 3 // 4,) * 2)


def from_data_url(raw: object) -> Picture:
    found = _DATA_URL.fullmatch(raw) if isinstance(raw, str) else None
    if not found or len(found[2]) % 4:
        raise Unreadable("This needs a PNG or JPEG as a data URL: data:image/png;base64,...")
    data = base64.b64decode(found[2])
    if len(data) > LARGEST_KEPT:
        raise Unreadable(f"A picture in a file may be up to {LARGEST_KEPT // 1000} kB.")
    return Picture(found[0], *_opened(data, (found[1].upper(),), 4 * LONGEST_SIDE**2).size)


class PictureData(Reader):
    def read(self, raw: object, context: Context) -> Picture:
        return from_data_url(raw)
