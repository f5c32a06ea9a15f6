"""`steelweb.solve`, and the Python addresses of release 0.1.0."""

import os
import subprocess
import sys

import numpy as np
import pytest

import steelweb
from designs.calc.service import solve
from designs.render.text import as_json
from tests.support import ROOT, known

# AISC Design Example E.1A: 893 kips.
COLUMN = {"kind": "compression", "shape": "W14X132", "steel": "A992", "length": "30 ft"}


def test_it_gives_the_answers_with_their_units():
    result = steelweb.solve(COLUMN)
    assert result["available"] == pytest.approx(893, rel=0.002)
    assert result.units["available"] == "kip"
    assert dict(result)["governs"] == "buckling_y"
    assert "Eq. E3-2" in str(result)
    with pytest.raises(KeyError, match="available"):
        result["strength"]


def test_a_refusal_names_the_key():
    with pytest.raises(steelweb.Refused, match=r"^shape: ") as raised:
        steelweb.solve(COLUMN | {"shape": "W14X133"})
    assert list(raised.value.errors) == ["shape"]


def test_it_takes_what_a_notebook_has_to_hand():
    listed = steelweb.solve(COLUMN | {"length": 30, "Ly": [10, 20]})
    assert steelweb.solve(COLUMN | {"length": np.int64(30), "Ly": (10, 20), "K": None}) == listed
    assert steelweb.solve(COLUMN | {"Ly": np.array([10.0, 20.0])}) == listed


def test_the_shipped_tables_give_what_the_database_gives(catalogue):
    for name in known.SOLVABLE[::3]:
        problem = known.problem(name)
        assert steelweb.solve(problem).as_json() == as_json(solve(problem, catalogue)), name


def test_it_shows_its_working_with_no_settings_server_or_data_folder(tmp_path):
    problem = COLUMN | {"title": "<script>alert(1)</script>"}
    program = (
        "import steelweb, django.conf\n"
        f"print(ascii(steelweb.solve({problem})._repr_html_()))\n"
        "assert steelweb.solve({'kind': 'question', 'statement': 'Why?'})._repr_html_()\n"
        "assert not django.conf.settings.configured"
    )
    environment = os.environ | {"STEELWEB_DATA": str(tmp_path / "data")}
    environment.pop("DJANGO_SETTINGS_MODULE", None)
    run = subprocess.run(
        [sys.executable, "-c", program], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert not run.returncode, run.stderr
    assert all(part in run.stdout for part in ("893 kips", "<math", "<svg", "&lt;script"))
    assert not any(part in run.stdout for part in ("<script", 'href="/', "url("))
    assert not (tmp_path / "data").exists()
