from argparse import ArgumentParser
from statistics import fmean
from typing import Any

from django.core.management.base import BaseCommand

from designs.catalogue import current_catalogue
from designs.fixtures import prepare_database
from designs.kinds.registry import KINDS
from designs.practice.measuring import Tally, measure


class Command(BaseCommand):
    help = "Measure the check of students' answers, and print the table in docs/checking.md."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--problems", type=int, default=20, help="of each kind")

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        catalogue, everything = current_catalogue(), Tally()
        self.stdout.write(
            "| Kind | Mistakes named | Rounded work marked wrong | Random numbers given a mistake | Time, in solves |"
        )
        self.stdout.write("|---|---|---|---|---|")
        for kind in KINDS:
            tally = Tally()
            for seed in range(options["problems"]):
                measure(kind, seed, catalogue, tally)
            self._row(f"`{kind}`", tally)
            for name, trials in vars(tally).items():
                getattr(everything, name).extend(trials)
        self._row("All", everything)

    def _row(self, name: str, tally: Tally) -> None:
        shares = (
            (f"{fmean(trials):.1%} of {len(trials):,}" if trials else "none tried")
            for trials in (tally.named, tally.rounded_marked_wrong, tally.random_named)
        )
        cost = sum(tally.check_seconds) / sum(tally.solve_seconds)
        self.stdout.write(f"| {name} | {' | '.join(shares)} | {cost:.1f} |")
