"""The sample sets in `fixtures/sets`, which belong to nobody and are open to all."""

import uuid
from pathlib import Path

from django.conf import settings
from django.db.models import QuerySet

from designs.models import ProblemSet, SavedProblem
from designs.problem_files import read_file


def sample_files() -> list[Path]:
    return sorted((settings.FIXTURES_FOLDER / "sets").glob("*.toml"))


def samples() -> QuerySet[ProblemSet]:
    return ProblemSet.objects.filter(owner=None, guest="").order_by("name")


def load_samples() -> None:
    for path in sample_files():
        file, link = read_file(path.read_bytes()), f"sample-{path.stem}"
        heading = {"name": file.name, "course": file.course}
        sample, _ = ProblemSet.objects.update_or_create(heading, link=link)
        sample.problems.all().delete()
        for position, document in enumerate(file.problems):
            # The same address after every reload, so that links to it keep working.
            key = uuid.uuid5(uuid.NAMESPACE_URL, f"{link}/{document['number']}")
            problem = SavedProblem(id=key, set=sample, position=position)
            problem.write(document)
            problem.save()
