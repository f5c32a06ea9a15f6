import json
import subprocess
import sys
import time
import uuid
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management.base import BaseCommand

from designs import practice
from designs.catalogue import current_catalogue
from designs.fixtures import prepare_database
from designs.render.pdf import Cover
from designs.teaching import runs

STUDENTS, WORKERS = 200, 2
KINDS = ("tension", "compression", "beam", "bolted_joint", "weld")


class Command(BaseCommand):
    help = (
        "Time a print run of keys for a whole class, through the queue. Run it with no server up."
    )

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        catalogue = current_catalogue()
        versions: list[tuple[str, list[int | str]]] = [
            (f"Student {n}", [json.dumps(practice.draw(kind, n, catalogue)) for kind in KINDS])
            for n in range(STUDENTS)
        ]
        user = User.objects.create_user(f"bench-{uuid.uuid4().hex}")
        try:
            start = time.perf_counter()
            run = runs.start(user, Cover("Exam"), [{}] * len(KINDS), versions)
            command = [sys.executable, str(settings.BASE_DIR / "manage.py"), "work", "--until-idle"]
            for worker in [subprocess.Popen(command) for _ in range(WORKERS)]:
                worker.wait()
            size, printed = (
                len(runs.as_zip(run)),
                run.versions.filter(is_done=True, fault="").count(),
            )
            self.stdout.write(
                f"{printed} students × {len(KINDS)} problems, papers and keys, on {WORKERS} workers: "
                f"{time.perf_counter() - start:.0f} s, {size / 1e6:.0f} MB"
            )
        finally:
            user.delete()
