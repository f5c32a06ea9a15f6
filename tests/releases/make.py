"""Store a little of everything as this release does: `.venv/bin/python -m tests.releases.make`."""

import json
import os
from importlib import import_module
from pathlib import Path

import django

from steelweb import VERSION

import_module("tests.environment")
os.environ["DJANGO_SETTINGS_MODULE"] = "steelweb.settings"
django.setup()


def main():
    from django.core import serializers
    from django.core.management import call_command
    from django.test import Client
    from django.test.utils import setup_test_environment

    from designs import models
    from designs.calc.reading import pictures
    from designs.catalogue import current_catalogue
    from designs.fixtures import prepare_database
    from designs.kinds.registry import KINDS
    from designs.teaching import runs
    from tests.releases import users_rows
    from tests.support import known
    from tests.support.courses import VARYING, Class
    from tests.support.sets import HOSTILE, QUESTION, picture_bytes, set_of

    (folder := Path(__file__).parent / VERSION).mkdir()
    setup_test_environment()
    prepare_database()
    catalogue = current_catalogue()
    lesson = Class(catalogue)
    teacher, student = lesson.clients["instructor"], lesson.member("student")
    lesson.submit("student", An=lesson.net_area("student"), rupture=77.7)
    lesson.submit("student", 2, answer="Because of shear lag.")
    models.Task.objects.filter(number=2).update(override=4, comment="Say why, Zoë.")
    models.Extension.objects.create(assignment=lesson.assignment, member=student, more_attempts=1)
    models.Member.objects.create(course=lesson.course, name="Unclaimed", campus_id="007")
    models.MadeMistake.objects.create(
        user=student.user, name="wrong_axis", kind="compression", problem="0"
    )
    models.Steel.objects.filter(name="A36").update(Fu_MPa=401, edited=True)
    problems = [known.example_problems(kind, catalogue)[0] for kind in KINDS]
    problems += [
        VARYING | {"number": "2-1", "require": {"governs": "rupture"}, "seed": 7},
        QUESTION | {"picture": pictures.from_upload(picture_bytes()), "notes": f"漢字\n{HOSTILE}"},
        {"kind": "beam", "shape": "W18X35", "title": "Unfinished"},
    ]
    every_kind = set_of(teacher, *problems, name="Every kind")
    teacher.post(f"/sets/{every_kind.pk}/do/share/")
    Client().post("/solve/tension/save/?shape=W8X21", {"notes": "A guest's"})
    sent = {"count": 1, "form_of": "pdf", "paper": "a4"}
    run = teacher.post(f"/sets/{lesson.source.pk}/versions/", sent).url
    runs.print_next()

    for suffix in ("toml", "json"):
        exported = teacher.get(f"/sets/{every_kind.pk}/export.{suffix}").content
        (folder / f"set.{suffix}").write_bytes(exported)
    every_kind.refresh_from_db()
    pages = {
        "set": f"/sets/{every_kind.pk}/",
        "shared": f"/shared/{every_kind.link}/",
        "problems": [f"/sets/{every_kind.pk}/{each.pk}/" for each in every_kind.kept],
        "course": lesson.url,
        "task": f"{lesson.url}{lesson.assignment.pk}/1/",
        "run": run,
    }
    (folder / "pages.json").write_text(json.dumps(pages, indent=1))
    (folder / "rows.json").write_text(
        serializers.serialize("json", users_rows(), indent=1), "utf-8"
    )
    call_command("backup", folder / "backup.dump")


main()
