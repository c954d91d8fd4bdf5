"""The released commands, options and exit codes, and a script written for the released API."""

import re
import runpy
import shutil
from pathlib import Path

import pytest
from released.comparison import STORED, stored
from released.printing import need_pango

from pasoapaso.cli import main

# The line, its exit code, the file that it writes (or None for the screen), and a text that is in it.
# With q = 7 and P = 0, the three-moment equation gives a reaction of 23,763158 at A.
LINES = [
    ("resolver viga.yaml -m rigidez --con q=7 P=0 --json", 0, None, "23.76315"),
    ("resolver viga.yaml --metodo rigidez --con q=7 P=0 --cifras 6 -o v.html", 0, "v.html", "23,7632"),
    (
        "resolver viga.yaml -m fuerzas --con q=7 P=0 --detalle resultados --decimal punto -o v.html",
        0,
        "v.html",
        "23.76",
    ),
    ("resolver viga.yaml --detalle enunciado --plantillas templates --salida v.html", 0, "v.html", "dos vanos"),
    ("resolver viga.yaml -m todos -o v.json", 0, "v.json", '"metodos"'),
    ("resolver viga.yaml --practica", 0, "viga-practica.html", "Comprobar"),
    ("ejemplos", 0, None, "portico-traslacional"),
    ("ejemplos viga-cross --salida copia", 0, "copia/viga-cross.yaml", "barras"),
    ("nuevo mio", 0, "mio.yaml", "barras"),
    ("nuevo -o mio.yaml", 0, "mio.yaml", "barras"),
    ("inventar --metodo cross --nivel 2 --semilla 7", 0, None, "--semilla 7"),
    ("inventar -m estatica -o otro.yaml", 0, "otro.yaml", "barras"),
    ("corregir viga.yaml", 0, "viga-respuestas.yaml", "metodo: cross"),
    ("corregir viga.yaml -m rigidez --con q=7 -o hoja.yaml", 0, "hoja.yaml", "metodo: rigidez"),
    ("prontuario --plantillas templates -o p.html", 0, "p.html", "mpotramiento"),
    ("--version", 0, None, "pasoapaso "),
    ("resolver viga.yaml -m estatica", 2, None, "viga.yaml"),
    ("resolver no-existe.yaml", 2, None, "no-existe.yaml"),
    ("resolver viga.yaml --no-existe", 2, None, "--no-existe"),
]


@pytest.mark.parametrize(("command", "flags"), stored("flags.json").items())
def test_a_command_keeps_its_options(command, flags, capsys):
    assert main([*command.split(), "--help"]) == 0
    offered = re.findall(r"(?m)(?:^ +|, )(--?[a-z][a-z-]*)", capsys.readouterr().out)
    assert set(flags) <= set(offered)


@pytest.mark.parametrize(("line", "status", "file", "text"), LINES, ids=[line for line, *_ in LINES])
def test_a_command_line_does_what_it_did(line, status, file, text, tmp_path, monkeypatch, capsys):
    shutil.copy(STORED / "exercises/viga-examen.yaml", tmp_path / "viga.yaml")
    shutil.copytree(STORED / "templates", tmp_path / "templates")
    monkeypatch.chdir(tmp_path)
    assert main(line.split()) == status
    assert text in (Path(file).read_text(encoding="utf-8") if file else capsys.readouterr()[bool(status)])


def test_a_script_that_uses_the_whole_api_runs_to_its_end(tmp_path, monkeypatch, capsys):
    need_pango()
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(STORED / "script.py"))
    assert capsys.readouterr().out == "Hecho.\n"
