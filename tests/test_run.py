"""run.py's decisions, with the slow installers replaced. CI runs it for real."""

import importlib.util
import shutil

import pytest

from tests.support.lessons import ROOT


@pytest.fixture
def run(tmp_path, monkeypatch):
    for name in ("run.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("run", tmp_path / "run.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)

    def install(target=".", pip=lambda: 0):
        steps = []

        def call(command, **_):
            steps.append(command[2])
            if command[2] == "pip":
                return pip()
            shutil.rmtree(module.VENV, ignore_errors=True)
            module.PYTHON.parent.mkdir(parents=True)
            module.PYTHON.touch()
            return 0

        with monkeypatch.context() as patch:
            patch.setattr(module.subprocess, "call", call)
            module.install(target)
        return steps

    return install


def interrupted():
    raise KeyboardInterrupt


def test_it_installs_once(run):
    assert run() == ["venv", "pip"]
    assert run() == []
    assert run(".[test]") == ["pip"]
    assert run() == run(".[test]") == []


def test_it_installs_again_when_the_dependencies_change(run, tmp_path):
    run()
    (tmp_path / "pyproject.toml").write_text("changed")
    assert run() == ["pip"]


@pytest.mark.parametrize("installed_before", [False, True])
def test_it_starts_afresh_after_an_interruption(run, installed_before):
    if installed_before:
        run()
    with pytest.raises(KeyboardInterrupt):
        run(".[test]", interrupted)
    assert run() == ["venv", "pip"]


def test_a_failed_extra_leaves_a_working_workbook(run):
    run()
    with pytest.raises(SystemExit, match="network"):
        run(".[test]", lambda: 1)
    assert run() == []
