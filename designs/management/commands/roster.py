import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from designs.decoding import ENCODINGS
from designs.management.commands.solve import read_input
from designs.problem_files import FileError
from designs.teaching.rosters import read_roster


class Command(BaseCommand):
    help = "Show the students that a roster holds, as an import would read them. Nothing is saved."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a CSV or .xlsx file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print JSON, for programs")
        parser.add_argument(
            "--encoding", choices=ENCODINGS, type=str.lower, help="default: the likeliest"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            roster = read_roster(read_input(options["file"]), options["encoding"] or "")
            students = roster.students()
        except FileError as error:
            raise CommandError(error) from error
        if options["json"]:
            listed = [{"name": s.name, "id": s.id, "email": s.email} for s in students]
            self.stdout.write(json.dumps({"students": listed, "notes": roster.notes()}))
        else:
            self.stdout.write("\n".join("\t".join(student[:3]) for student in students))
            for note in roster.notes():
                self.stderr.write(note, self.style.WARNING)
