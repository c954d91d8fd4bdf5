"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

import pasoapaso
from pasoapaso.cli import main

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S)


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_first_exercise():
    Path("viga.yaml").write_text(blocks("primer-ejercicio.md", "yaml")[0], encoding="utf-8")
    lines = "".join(blocks("primer-ejercicio.md", "sh")).splitlines()
    assert len(lines) > 10
    for line in lines:
        assert main(shlex.split(line)[1:]) == 0, line
    assert {"viga.html", "todos.html", "mi-portico.yaml", "prontuario.html"} <= {p.name for p in Path().iterdir()}


@pytest.mark.parametrize("text", blocks("preguntas.md", "yaml"))
def test_the_questions(text):
    solution = pasoapaso.resolver(text)
    assert solution.resultados["avisos"] == []
    assert ("Respuesta" in solution.html()) == ("preguntas" in text or "admisible" in text)


def test_the_python_examples():
    exec("".join(blocks("python-y-json.md", "python")), {})
    assert Path("viga.html").is_file()


def test_the_notebook_in_letters():
    names = {}
    exec("".join(blocks("letras.md", "python")), names)
    assert "grafica" in names


def test_the_json_page_names_every_key():
    page = (ROOT / "docs" / "python-y-json.md").read_text(encoding="utf-8")
    results = pasoapaso.resolver("viga-gerber", "rigidez,directa").resultados
    assert [key for key in (*results, *results["estados"]["1"]) if f"`{key}`" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        file, _, anchor = target.partition("#")
        path = page.parent / file if file else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)", path.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in headings], target
