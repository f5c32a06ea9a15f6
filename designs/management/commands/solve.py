import json
import sys
from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import dateformat

from designs.calc.cases.brief import briefly
from designs.calc.reading.readers import without_controls
from designs.calc.working.solution import Refused, Solution
from designs.catalogue import current_catalogue
from designs.fixtures import prepare_database
from designs.kinds.registry import solve
from designs.problem_files import LARGEST_FILE, FileError, read_file
from designs.render.text import as_json, as_text


class Command(BaseCommand):
    help = "Solve the problems in a TOML or JSON file. Exits with 1 if any is refused."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="the file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print JSON, for programs")
        parser.add_argument("--html", metavar="OUT", type=Path, help="write a standalone page")
        parser.add_argument("--pdf", metavar="OUT", type=Path, help="write a PDF")
        parser.add_argument("--brief", action="store_true", help="only what a student hands in")
        parser.add_argument("--paper", choices=("letter", "a4"), default="letter", type=str.lower)
        for name in ("name", "course", "date"):
            parser.add_argument(f"--{name}", help=f"the {name} at the head of the PDF's pages")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            file = read_file(read_input(options["file"]))
        except FileError as error:
            if options["json"]:
                self.stdout.write(json.dumps({"solutions": [{"errors": {"file": str(error)}}]}))
            raise CommandError(error) from error
        if file.assumed:
            self.stderr.write(file.assumed)
        prepare_database()
        catalogue = current_catalogue()
        outcomes = [solve(problem, catalogue) for problem in file.problems]
        if options["brief"]:
            outcomes = [briefly(each) if isinstance(each, Solution) else each for each in outcomes]
        if options["html"]:
            # Imported here: matplotlib takes half a second to load, and text needs none of it.
            from designs.render.standalone import standalone_page

            _write(options["html"], standalone_page(outcomes).encode())
        if options["pdf"]:
            from designs.render.pdf import Cover, as_pdf

            day = dateformat.format(date.today(), "j F Y")
            given = (
                options["name"] or "",
                options["course"] or file.course,
                options["date"] or day,
            )
            name, course, day = map(without_controls, given)
            cover = Cover(file.name, name, course, day, options["paper"], is_brief=options["brief"])
            _write(options["pdf"], as_pdf(outcomes, cover))
        if options["json"]:
            self.stdout.write(json.dumps({"solutions": [as_json(outcome) for outcome in outcomes]}))
        elif not (options["html"] or options["pdf"]):
            self.stdout.write(f"\n\n{'=' * 72}\n".join(map(as_text, outcomes)))
        refused = [(n, o) for n, o in enumerate(outcomes, 1) if isinstance(o, Refused)]
        if refused:
            causes = (
                f"problem {n}, {key}: {why}" for n, o in refused for key, why in o.errors.items()
            )
            raise CommandError(
                "\n  ".join([f"{len(refused)} of {len(outcomes)} not solved:", *causes])
            )


def _write(path: Path, data: bytes) -> None:
    try:
        path.write_bytes(data)
    except OSError as error:
        raise CommandError(f"Cannot write {path}: {error.strerror}.") from error


def read_input(name: str) -> bytes:
    if name == "-":
        return sys.stdin.buffer.read(LARGEST_FILE + 1)
    try:
        with open(name, "rb") as file:
            return file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise FileError(f"Cannot read {name}: {error.strerror}.") from error
