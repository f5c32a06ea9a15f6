"""What users stored with each release. A folder here is never edited: `make.py` adds a new one."""

import json
from pathlib import Path


class Release:
    def __init__(self, folder):
        self.folder, self.dump = folder, folder / "backup.dump"

    def read(self, name):
        return json.loads((self.folder / name).read_text("utf-8"))

    @property
    def pages(self):
        return self.read("pages.json")


RELEASES = [
    Release(path)
    for path in sorted(
        Path(__file__).parent.glob("[0-9]*"), key=lambda path: [*map(int, path.name.split("."))]
    )
]
LATEST = RELEASES[-1] if RELEASES else None


def users_rows():
    """Everything but the sessions, the counts of usage, the samples and the unedited tables."""
    from django.apps import apps

    from designs.models import CatalogueState, Entry, ProblemSet, SavedProblem, Usage

    samples = ProblemSet.objects.filter(owner=None, guest="")
    chosen = {
        ProblemSet: ProblemSet.objects.exclude(pk__in=samples),
        SavedProblem: SavedProblem.objects.exclude(set__in=samples),
    }
    for model in (apps.get_model("auth.User"), *apps.get_app_config("designs").get_models()):
        if model not in (CatalogueState, Usage):
            rows = chosen.get(model, model.objects.all())
            yield from rows.filter(edited=True) if issubclass(model, Entry) else rows
