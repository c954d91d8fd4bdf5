"""Stored exercises and answer sheets give what they gave."""

import json

import pytest
from released.comparison import STORED, assert_kept, differences, stored

import pasoapaso
from pasoapaso.cli import main

METHODS = ("estatica", "cross", "rigidez", "fuerzas", "directa")


@pytest.mark.parametrize("path", sorted((STORED / "exercises").iterdir()), ids=lambda path: path.stem)
def test_an_exercise_keeps_its_json_by_each_method(path):
    name, exercise = f"results/{path.stem}.json", pasoapaso.leer(path)
    old = stored(name)
    assert_kept(name, differences(old, {method: pasoapaso.resolver(exercise, method).resultados for method in old}))


def test_several_methods_give_each_result_and_the_first_on_top(capsys):
    assert main(["resolver", str(STORED / "exercises/viga-apuntalada.yaml"), "-m", "rigidez,fuerzas", "--json"]) == 0
    data, name = json.loads(capsys.readouterr().out), "results/viga-apuntalada.json"
    assert set(data["metodos"]) == {"rigidez", "fuerzas"}
    assert not differences(data["metodos"]["rigidez"], data)
    assert_kept(name, differences(stored(name), stored(name) | data["metodos"]))


@pytest.mark.parametrize("method", METHODS)
def test_a_filled_sheet_keeps_its_verdicts(method, monkeypatch, capsys):
    monkeypatch.chdir(STORED / "sheets")
    assert main(["corregir", f"{method}.yaml", "--json"]) == 0
    name = f"sheets/{method}.json"
    assert_kept(name, differences(stored(name), json.loads(capsys.readouterr().out)))


@pytest.mark.parametrize("name", ["nudo-bajo-carga", "simetria-cross"])
def test_a_sheet_is_marked_against_the_model_that_it_was_written_for(name, tmp_path, capsys):
    assert main(["corregir", str(STORED / f"models/{name}-respuestas.yaml"), "--json"]) == 0
    marks = json.loads(capsys.readouterr().out)
    assert {answer["veredicto"] for answer in marks["respuestas"]} == {"bien"}
    assert marks["contestadas"] == marks["preguntas"]
    # A new one is for another model, and says so.
    blank = tmp_path / "hoja.yaml"
    assert main(["corregir", str(STORED / f"models/{name}.yaml"), "-m", "cross", "-o", str(blank)]) == 0
    assert "modelo: simplificado" in blank.read_text(encoding="utf-8")
