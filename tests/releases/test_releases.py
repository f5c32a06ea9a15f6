"""What was stored with each release opens, whole, in this one."""

import io
import json
import re
import zipfile

import pytest

from designs.models import ProblemSet
from tests.releases import RELEASES
from tests.support.processes import MANAGE, manage, serving
from tests.support.sets import signed_in, upload
from tests.support.visitor import Visitor

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda each: each.folder.name)
LIST_ROWS = (
    f"import sys; sys.path.append({MANAGE[1].removesuffix('manage.py')!r}); "
    "from django.core.serializers import serialize; from tests.releases import users_rows; "
    "print(serialize('json', users_rows()))"
)


@each_release
def test_a_backup_restores_whole_and_its_pages_open(release, tmp_path):
    assert manage(tmp_path, "restore", release.dump).returncode == 0
    listed = json.loads(manage(tmp_path, "shell", "-v", "0", "-c", LIST_ROWS).stdout)
    now = {(row["model"], row["pk"]): row["fields"] for row in listed}
    stored = release.read("rows.json")
    assert len({row["model"] for row in stored}) >= 13
    for row in stored:
        assert row["fields"].items() <= now[row["model"], row["pk"]].items()

    pages, teacher, student = release.pages, Visitor(), Visitor()
    with serving(tmp_path) as (_, address):
        teacher.sign_in(address, "instructor")
        student.sign_in(address, "student")
        assert "Every kind" in Visitor().get(address, pages["shared"]).text
        *finished, draft = (teacher.get(address, page).text for page in pages["problems"])
        assert all(re.search("<h3>(Answer|Model answer)</h3>", page) for page in finished)
        assert "Unfinished" in draft
        assert "Unclaimed" in teacher.get(address, pages["course"]).text
        assert "77.7" in student.get(address, pages["task"]).text
        printed = zipfile.ZipFile(io.BytesIO(teacher.get(address, pages["run"] + "?download").data))
        assert printed.read("keys/001-version-a.pdf").startswith(b"%PDF")


@each_release
@pytest.mark.parametrize("suffix", ["toml", "json"])
def test_an_exported_set_imports_whole(release, suffix, catalogue):
    user, data = signed_in("user"), (release.folder / f"set.{suffix}").read_bytes()
    user.post("/sets/import/", {"file": upload(data)})
    imported = ProblemSet.objects.get(owner=user.user)
    user.post(f"/sets/import/{imported.pk}/")
    again, stored = user.get(f"/sets/{imported.pk}/export.json").json(), release.read("set.json")
    assert (again["name"], again["problems"]) == (stored["name"], stored["problems"])
    assert len(stored["problems"]) >= 18
