"""Setting one PDF. Typst never gives back the memory that this takes, so it can run as a program.

That takes the arguments of `set_pdf`, with the document on its standard input. It writes the
processor time that it took on a line, and then the PDF.
"""

import sys
import time
from functools import cache
from pathlib import Path

import typst


@cache
def fonts_in(folder: str) -> typst.Fonts:
    """These and Typst's own only, so that a PDF is the same on every machine."""
    return typst.Fonts(include_system_fonts=False, font_paths=[folder])


def set_pdf(document: str, template: str, fonts: str, tags: str) -> bytes:
    compiler = typst.Compiler(template, root=str(Path(template).parent), font_paths=fonts_in(fonts))
    pdf = compiler.compile(sys_inputs={"document": document}, pdf_tags=tags == "tagged")
    assert isinstance(pdf, bytes)
    return pdf


if __name__ == "__main__":
    made = set_pdf(sys.stdin.buffer.read().decode(), *sys.argv[1:])
    sys.stdout.buffer.write(f"{time.process_time()}\n".encode() + made)
