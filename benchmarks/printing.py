"""A print run of papers and keys for a whole class, through the queue; and a set as one PDF."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress

import psutil
from django.contrib.auth.models import User

from benchmarks.problems import beam, solved
from designs import practice
from designs.catalogue import current_catalogue
from designs.render.pdf import Cover, as_pdf
from designs.teaching import runs

STUDENTS, WORKERS = 200, 2
KINDS = ("tension", "compression", "beam", "bolted_joint", "weld")


def measure() -> Iterator[str]:
    catalogue = current_catalogue()
    versions: list[tuple[str, list[int | str]]] = [
        (f"Student {n}", [json.dumps(practice.draw(kind, n, catalogue)) for kind in KINDS])
        for n in range(STUDENTS)
    ]
    user, start = User.objects.create_user("instructor"), time.perf_counter()
    run = runs.start(user, Cover("Exam"), [{}] * len(KINDS), versions)
    command = [sys.executable, "manage.py", "work", "--until-idle"]
    for worker in [subprocess.Popen(command) for _ in range(WORKERS)]:
        worker.wait()
    size, printed = len(runs.as_zip(run)), run.versions.filter(is_done=True, fault="").count()
    yield (
        f"{printed} students × {len(KINDS)} problems, papers and keys, on {WORKERS} workers: "
        f"{time.perf_counter() - start:.0f} s, {size / 1e6:.0f} MB"
    )
    for count in (5, 200):
        outcomes = [solved(beam(seed)) for seed in range(count)]
        with ThreadPoolExecutor() as pool:
            start, peak = time.perf_counter(), 0
            printing = pool.submit(as_pdf, outcomes, Cover())
            while not wait([printing], 0.05).done:
                with suppress(psutil.Error):
                    peak = max([peak, *(c.memory_info().rss for c in psutil.Process().children())])
        yield (
            f"One PDF of {count} beams: {time.perf_counter() - start:.1f} s, "
            f"{len(printing.result()) / 1e6:.1f} MB, and {peak / 1e6:.0f} MB of memory while it is set"
        )
