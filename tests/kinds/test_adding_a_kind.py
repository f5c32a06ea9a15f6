"""A kind is one folder and one line. A 2 in square of 50 ksi steel yields at 200 kips; φ makes it 180."""

import ast
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import designs.examples
import designs.figures
import designs.kinds
from designs.kinds import registry
from designs.kinds.registry import KINDS
from tests.render.test_printing import pages_of
from tests.support import ROOT

LINK = "/solve/toy/?side=2"


@pytest.fixture
def toy(tmp_path, monkeypatch, catalogue):
    shutil.copytree(Path(__file__).parent / "toy", tmp_path / "toy")
    monkeypatch.setattr(designs.kinds, "__path__", [*designs.kinds.__path__, str(tmp_path)])
    registry.register("toy")
    yield
    del registry.KINDS["toy"], registry.ALL_KINDS["toy"]
    for remembered in (designs.figures._painters_beside, designs.examples.examples):
        remembered.cache_clear()
    for name in [name for name in sys.modules if name.startswith("designs.kinds.toy")]:
        del sys.modules[name]


def test_it_gets_a_form_a_link_and_a_place_on_the_site(toy, client):
    assert "A two-inch toy" in client.get("/").text
    assert 'href="/solve/toy/"' in client.get("/solve/bar/").text
    assert "Side of the square" in client.get("/solve/toy/").text
    page = client.get(LINK).text
    assert "= 180 kips" in page
    assert "A square of steel." in page
    assert "/concepts/yielding-and-rupture/" in page


def test_it_gets_a_pdf(toy, client):
    reply = client.post("/solve/toy/pdf/?side=2", {"paper": "letter"})
    text = pages_of(reply.content)[0].extract_text()
    assert "Yielding of the toy" in text
    assert "180 kips" in text


def test_it_gets_a_check_with_diagnosis(toy, client, solved):
    assert "Strength of the toy" in client.get(f"{LINK}&form.mode=check").text
    check = solved({"kind": "toy", "side": 2, "mine": {"area": 4, "available": 200}}).check
    assert check["area"].outcome == "right"
    assert [mistake.name for mistake in check["available"].mistakes] == ["no_resistance_factor"]


def test_it_gets_practice(toy, client):
    assert "/practice/toy/" in client.get("/practice/").text
    assert re.search(r"A bar is \d in square", client.get("/practice/toy/", follow=True).text)


def test_it_gets_variants(toy, solved):
    varied = {"kind": "toy", "side": "{a} in", "vary": {"a": [1, 2, 3]}}
    found = {
        s.drawn["a"]: s.answers["available"].value
        for s in (solved(varied, seed=n) for n in range(12))
    }
    assert found == pytest.approx({1: 45, 2: 180, 3: 405})


# These are also the names of keys, of roles or of choices, so only an import of them says anything.
EVERYDAY_WORDS = {"tension", "compression", "beam", "weld", "section", "loads", "bar", "bolt_group"}


def test_only_the_registry_and_the_leads_name_a_kind_outside_its_folder():
    naming = set()
    for path in [*(ROOT / "designs").rglob("*.py"), *(ROOT / "steelweb").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            named = set()
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                named = {node.value} - EVERYDAY_WORDS
            elif isinstance(node, ast.ImportFrom):
                paths = (f"{node.module}.{each.name}" for each in node.names)
                named = {each.split(".")[2] for each in paths if each.startswith("designs.kinds.")}
            if (named & set(KINDS)) - {path.parent.name}:
                naming.add(path.relative_to(ROOT).as_posix())
    assert naming - {"designs/kinds/shared/leads.py"} == {"designs/kinds/registry.py"}


def test_every_kind_solves_with_neither_django_nor_matplotlib():
    program = (
        "import sys, steelweb\n"
        "from designs.kinds.registry import KINDS\n"
        "from designs.forms.filling import fill\n"
        "from designs.forms.state import State\n"
        "from designs.shipped import shipped_catalogue\n"
        "for kind in KINDS.values():\n"
        "    state = State.of_problem(kind.read('examples.toml')['example'][0]['problem'])\n"
        "    assert steelweb.solve(fill(kind, state, shipped_catalogue()).problem)\n"
        "print(sorted({'django', 'matplotlib', 'psycopg'} & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert run.stdout.strip() == "[]", run.stderr
