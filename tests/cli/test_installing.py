"""The package works away from its checkout, installed from a wheel or from a git URL."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def call(*command, **options):
    return subprocess.run([str(word) for word in command], check=True, capture_output=True, text=True, **options).stdout


def from_wheel(folder):
    call(*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def from_git(folder):
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("this copy is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_an_installed_copy_solves_an_example(source, tmp_path):
    site = tmp_path / "site"
    call(*PIP, "install", *OFFLINE, "--target", site, source(tmp_path))
    script = "from pasoapaso import cli\nfrom pasoapaso.base import resources\n"
    script += "cli.main(['resolver', 'viga-cross', '-o', 'v.html'])\n"
    script += "print(resources.TEMPLATES)"
    out = call(sys.executable, "-c", script, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(site)})
    templates = Path(out.splitlines()[-1])
    assert templates.is_relative_to(site.resolve())
    assert (templates / "fuentes" / "OFL.txt").is_file()
    assert (site / "pasoapaso" / "web" / "static" / "editor.html").is_file()
    assert "90,71" in (tmp_path / "v.html").read_text(encoding="utf-8")
