"""Printing many versions, through a queue in PostgreSQL.

A worker holds a version's row lock while it prints. If the worker dies, the lock goes with its
connection and the version is taken up again, so there is no "running" state to recover.
"""

import io
import json
import logging
import zipfile
from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.db import DatabaseError, transaction
from django.utils import timezone
from django.utils.text import slugify

from designs.calc.working.solution import Refused
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve
from designs.models import Course, Run, Version
from designs.render.papers import answer_rows, as_answer_table, as_question_paper
from designs.render.pdf import Cover, as_pdf
from designs.teaching.spreadsheets import as_csv

KEPT_FOR = timedelta(days=7)
MOST_SOLUTIONS = 10_000
RUNS_KEPT = 5
HEADS = ["Version", "Problem", "Values drawn", "Answer", "Value", "Unit", "Points"]
Problem = dict[str, Any]


@transaction.atomic
def start(
    user: User,
    cover: Cover,
    problems: list[Problem],
    versions: Sequence[tuple[str, list[int | str]]],
    course: Course | None = None,
) -> Run:
    """Each version is a label and, for each problem, a seed or the JSON of a variant."""
    Run.objects.filter(made_at__lt=timezone.now() - KEPT_FOR).delete()
    older = Run.objects.filter(user=user).order_by("-made_at").values_list("pk")[RUNS_KEPT - 1 :]
    Run.objects.filter(pk__in=older).delete()
    run = Run.objects.create(
        user=user, course=course, cover=asdict(cover), text=json.dumps(problems)
    )
    Version.objects.bulk_create(Version(run=run, label=label, changes=c) for label, c in versions)
    return run


@transaction.atomic
def print_next() -> bool:
    """False when nothing is waiting."""
    waiting = Version.objects.filter(is_done=False).select_for_update(
        skip_locked=True, of=("self",)
    )
    version = waiting.select_related("run").first()
    if version is None:
        return False
    try:
        _print(version)
    except DatabaseError:
        raise
    except Exception:  # One version that cannot be printed must not stop the queue.
        logging.exception("A version could not be printed.")
        version.fault = "It could not be printed."
    version.is_done = True
    version.save()
    return True


def with_picture(variant: str, source: Problem) -> Problem:
    drawn: Problem = json.loads(variant)
    return drawn | ({"picture": source["picture"]} if "picture" in source else {})


def _print(version: Version) -> None:
    catalogue, cover = current_catalogue(), replace(Cover(**version.run.cover), name=version.label)
    outcomes = [
        solve(
            with_picture(change, problem)
            if isinstance(change, str)
            else problem | {"seed": change},
            catalogue,
        )
        for problem, change in zip(json.loads(version.run.text), version.changes, strict=True)
    ]
    refused = ((n, o) for n, o in enumerate(outcomes, 1) if isinstance(o, Refused))
    version.fault = " ".join(f"Problem {n}: {' '.join(o.errors.values())}" for n, o in refused)
    version.paper = as_question_paper(outcomes, cover)
    version.key = as_pdf(outcomes, replace(cover, is_tagged=False), with_points=True)
    version.answers = [row._asdict() for row in answer_rows(outcomes)]


def as_zip(run: Run) -> bytes:
    output, rows, tables = io.BytesIO(), [], []
    with zipfile.ZipFile(output, "w") as archive:
        for n, version in enumerate(run.versions.iterator(20), 1):
            name = f"{n:03}-{slugify(version.label, allow_unicode=True)[:60]}.pdf"
            for folder, pdf in (("papers", version.paper), ("keys", version.key)):
                if pdf:
                    archive.writestr(f"{folder}/{name}", bytes(pdf))
            keys = ("problem", "drawn", "name", "value", "unit", "points")
            rows += [[version.label, *(row[key] for key in keys)] for row in version.answers]
            tables.append((version.label, version.answers))
        archive.writestr("answers.csv", as_csv([HEADS, *rows]))
        archive.writestr("answers.pdf", as_answer_table(tables, Cover(**run.cover)))
    return output.getvalue()
