"""What run.py does with a Python that cannot install the wheels, and with an old .venv."""

import os
import subprocess
import sys
import sysconfig

import pytest

import run


@pytest.fixture
def venv(tmp_path, monkeypatch):
    monkeypatch.setattr(run, "PYTHON", tmp_path / ".venv" / run.PYTHON.relative_to(run.VENV))
    monkeypatch.setattr(run, "VENV", tmp_path / ".venv")
    return run.VENV


@pytest.mark.parametrize(
    ("module", "name", "value", "why"),
    [
        (sys, "maxsize", 2**31 - 1, "is 32-bit"),
        (sysconfig, "get_platform", lambda: "win-arm64", "Windows on ARM"),
        (sysconfig, "get_config_var", lambda name: name == "Py_GIL_DISABLED", "free-threaded"),
        (sys, "version_info", (3, 10, 9), "is version 3.10"),
        (sys, "version_info", (3, 99, 0), "is version 3.99"),
    ],
)
def test_an_unfit_python_is_told_which_to_get(module, name, value, why, venv, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(module, name, value)
        patch.setattr(sys, "platform", "win32")
        with pytest.raises(SystemExit, match=rf"{why}.*Windows installer \(64-bit\)"):
            run.install("requirements.txt")
    assert not venv.exists()


@pytest.mark.skipif(os.name == "nt", reason="a shell script stands for the broken Python")
def test_an_environment_is_replaced_only_if_its_python_is_unfit(venv):
    run.PYTHON.parent.mkdir(parents=True)
    run.PYTHON.write_text("#!/bin/sh\nexit 1\n")
    run.PYTHON.chmod(0o755)
    for name in ("made", "left"):
        (venv / name).touch()
    run.make_environment()
    assert subprocess.call([run.PYTHON, "-c", "import pip"]) == 0
    assert not (venv / "left").exists()
    (venv / "left").touch()
    run.make_environment()
    assert (venv / "left").exists()


def test_changed_requirements_are_installed_again_and_only_from_wheels(venv, monkeypatch):
    commands = []
    monkeypatch.setattr(run, "make_environment", lambda: None)
    monkeypatch.setattr(subprocess, "call", lambda command, **_: commands.append(command))
    venv.mkdir()
    run.stamp("requirements.txt").write_text("an earlier release's")
    assert run.has_changed("requirements.txt")
    run.install("requirements.txt")
    run.install("requirements.txt")
    assert ["--only-binary :all:" in " ".join(command) for command in commands] == [True]
