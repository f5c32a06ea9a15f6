"""The wheel, and an install from git, each give a `steelweb` command that needs no checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, known
from tests.support.processes import environment, serving
from tests.support.visitor import Visitor

pytestmark = pytest.mark.skipif(not os.environ.get("CI"), reason="it downloads packages: set CI=1")


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    venv = tmp_path_factory.mktemp("venv")
    run(sys.executable, "-m", "venv", venv)
    return venv / ("Scripts" if os.name == "nt" else "bin")


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_command_works_outside_the_checkout(way, scripts, tmp_path):
    source, pip, steelweb = tmp_path / "source", scripts / "pip", scripts / "steelweb"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".venv", ".git", ".*_cache"))
    run(pip, "uninstall", "--yes", "steelweb")
    if way == "wheel":
        run(pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, source)
        run(pip, "install", "--no-compile", *tmp_path.glob("steelweb-*.whl"))
    else:
        author = ("-c", "user.name=test", "-c", "user.email=test@example.org")
        for arguments in (("init",), ("add", "."), (*author, "commit", "-m", "All")):
            run("git", *arguments, cwd=source)
        run(pip, "install", "--no-compile", f"git+{source.as_uri()}")
    shutil.rmtree(source, ignore_errors=True)

    (tmp_path / "tie.json").write_text(json.dumps(known.problem("tension-w8x21-bolted")))
    outside = {"cwd": tmp_path, "env": environment("data")}
    with serving("data", program=[steelweb], cwd=tmp_path) as (_, address):
        assert "277 kip" in run(steelweb, "solve", "tie.json", **outside)
        run(steelweb, "solve", "tie.json", "--pdf", "tie.pdf", **outside)
        assert (tmp_path / "tie.pdf").read_bytes().startswith(b"%PDF")
        assert "277 kips" in Visitor().get(address, "/solve/tension/?shape=W8X21").text
        for path in ("/", "/concepts/slip/", "/static/js/live.js", "/static/fonts/OFL.txt"):
            assert Visitor().get(address, path).status == 200
