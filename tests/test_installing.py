"""The package as Python users get it: from the wheel, from git, and into a stock Pyodide."""

import json
import os
import shutil
import subprocess
import sys
import venv

import pytest

from tests.support import ROOT
from tools.distribution import micropip_wheel, wheel
from tools.environment import node


def output(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8", **options).stdout


def repository(folder):
    """A copy of the working tree, so that the test sees what is not yet committed."""
    shutil.copytree(ROOT / "py", folder / "py")
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    identity = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    for arguments in (["init"], ["add", "."], [*identity, "commit", "--message", "Copy"]):
        output("git", *arguments, cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_gives_the_library_and_the_command(tmp_path, source):
    venv.create(tmp_path / "env")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    python = shutil.which("python", path=scripts)
    package = wheel() if source == "wheel" else repository(tmp_path / "repository")
    output(sys.executable, "-m", "pip", "--quiet", "--python", python, "install", package, cwd=tmp_path)
    bare = {"cwd": tmp_path, "env": {**os.environ, "PATH": str(scripts), "PYTHONPATH": ""}}
    answer = output(shutil.which("hensel-lab", path=scripts), "solve", "x^2+x+5", "77", "--format", "json", **bare)
    assert json.loads(answer)["count"] == "4"
    probe = "from importlib.resources import files; print((files('hensel_lab') / 'py.typed').is_file())"
    assert output(python, "-c", probe, **bare) == "True\n"


def test_micropip_installs_the_wheel_into_stock_pyodide():
    program = "import hensel_lab; s = hensel_lab.solve('x^2+x+5', 77); str([s.roots(), '<svg' in s._repr_html_()])"
    result = output(node(), ROOT / "tests" / "stock_pyodide.mjs", micropip_wheel(), wheel(), input=program)
    assert result.splitlines()[-1] == "[[8, 19, 57, 68], True]"
