"""The rows of an .xlsx workbook, at a bounded cost."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from openpyxl.reader.excel import ExcelReader

from designs.problem_files import FileError

LARGEST_UNPACKED = 40_000_000
MOST_TAGS = 1_000_000
COST_OUTSIDE_SHEETS = 8  # A style or a shared string takes far longer to read than a cell.
MOST_SHEETS = 10
LAST_ROW = 1_048_576
Rows = Iterator[tuple[int, list[str]]]  # each with its number


class _Archive(zipfile.ZipFile):
    """Counts a part's XML tags each time that it is opened, before any is parsed."""

    tags = unpacked = 0

    def open(self, name: Any, *args: Any, **options: Any) -> IO[bytes]:
        with super().open(name, *args, **options) as part:
            data = part.read(LARGEST_UNPACKED + 1)
        cost = 1 if b"sheetData" in data else COST_OUTSIDE_SHEETS
        self.tags += cost * (data.count(b"<") - data.count(b"</"))
        self.unpacked += len(data)
        # A sheet is opened twice.
        is_large = len(data) > LARGEST_UNPACKED or self.unpacked > 2 * LARGEST_UNPACKED
        if is_large or self.tags > MOST_TAGS:
            raise FileError(
                "The workbook is too large once it is unpacked. Save the roster alone, as CSV."
            )
        return io.BytesIO(data)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except FileError:
        raise
    except Exception:  # A damaged workbook fails in many ways.
        raise FileError("The file cannot be read as an .xlsx workbook. Save it as CSV.") from None


def sheets(data: bytes, columns: int) -> dict[str, Rows]:
    """By title. A row is parsed only when it is asked for."""
    with _reading(), warnings.catch_warnings(action="ignore"):
        reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        reader.archive = _Archive(io.BytesIO(data))
        reader.read()
        shown = [sheet for sheet in reader.wb.worksheets if sheet.sheet_state == "visible"]
        return {sheet.title: _rows(sheet, columns) for sheet in shown[:MOST_SHEETS]}


def _rows(sheet: Any, columns: int) -> Rows:
    with _reading():
        previous = None
        for number, row in enumerate(sheet.iter_rows(max_row=LAST_ROW, max_col=columns), 1):
            # One and the same empty row stands for all those in a gap.
            if row is not previous and any(cell.value is not None for cell in row):
                yield number, [_shown(cell) for cell in row]
            previous = row


def _shown(cell: Any) -> str:
    """A number formatted as 000000 shows its leading zeros, and so has them."""
    value = cell.value
    if isinstance(value, int | float) and value == int(value):
        return str(int(value)).zfill(
            len(cell.number_format) if set(cell.number_format or "x") == {"0"} else 0
        )
    return "" if value is None else str(value)
