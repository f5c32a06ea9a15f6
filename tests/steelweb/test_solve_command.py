import io
import json
import re

import pytest
from django.core.management import CommandError, call_command

from designs.problem_files import FileError, read_file
from designs.render.text import as_text
from tests.support import known

TOML = 'kind = "bar"\ntitle = "Tirant à l’essai"\ndiameter = "½ in"\nlength = 20\nforce = 2\n'


def run(path, *flags):
    output = io.StringIO()
    call_command("solve", str(path), *flags, stdout=output)
    return output.getvalue()


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
def test_files_as_editors_save_them(encoding, ending):
    (problem,) = read_file(TOML.replace("\n", ending).encode(encoding)).problems
    assert (problem["title"], problem["diameter"]) == ("Tirant à l’essai", "½ in")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("kind = “bar”", "straight quotes"),
        ('{"kind": "bar", "kind": "loads"}', "given twice"),
        ('units = "SI"\n[[problems]]\nkind = "bar"', "beside “problems”"),
        ('{"a":' * 100_000, "20 deep"),
    ],
    ids=range(5),
)
def test_unreadable_file(content, cause):
    with pytest.raises(FileError, match=cause):
        read_file(content.encode())


@pytest.mark.django_db
def test_text(tmp_path):
    (tmp_path / "bar.toml").write_text(TOML, encoding="utf-8")
    assert "f = P/A = (2 kip)/(0.196 in^2) = 10.2 ksi" in run(tmp_path / "bar.toml")


def test_text_is_headed_by_the_problems_number_and_title(solved):
    solution = solved(known.problem("type-k"), number="2-1", title="A roof column")
    assert as_text(solution).startswith("2-1 A roof column\n")


@pytest.mark.django_db
def test_one_bad_problem_fails_the_run_but_not_the_others(tmp_path):
    path, output = tmp_path / "set.json", io.StringIO()
    path.write_text(json.dumps({"problems": [{"kind": "beams"}, known.problem("type-k")]}))
    with pytest.raises(CommandError, match="problem 1, kind"):
        call_command("solve", str(path), "--json", stdout=output)
    refused, solved = json.loads(output.getvalue())["solutions"]
    assert "kind" in refused["errors"]
    assert solved["answers"]["maximum"]["value"] == 84


@pytest.mark.django_db
def test_the_standalone_page_needs_nothing_else(tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(known.problem("course-canopy-brace-select")))
    run(tmp_path / "in.json", "--html", str(tmp_path / "out.html"))
    page = (tmp_path / "out.html").read_text("utf-8")
    assert "Use W12X152" in page
    assert "<svg" in page
    assert not re.search(r'src=|href="[^#]|url\("(?!data:)', page)
