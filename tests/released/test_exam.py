"""An exam folder written by the release."""

import csv
import json
import shutil

import pytest
from released.comparison import STORED, assert_kept, differences, stored
from released.printing import need_pango

import pasoapaso
from pasoapaso.cli import main

EXAM = STORED / "exam"
FOLDER = EXAM / "examen"


def deal(students, folder):
    line = ["variantes", EXAM / "viga.yaml", "--alumnos", EXAM / students, "--semilla", "junio", "-o", folder]
    assert main(list(map(str, line))) == 0
    return json.loads((folder / "reparto.json").read_text(encoding="utf-8"))


def key_in(folder):
    """By student. The row's number is left out: it changes when someone joins the list ahead."""
    with open(folder / "clave.csv", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, delimiter=";"))
    return {row["identificador"]: {k: cell(text) for k, text in row.items() if k != "variante"} for row in rows}


def cell(text):
    return float(text.replace(",", ".")) if text[-1:].isdigit() else text


def assert_same_students(record, folder):
    assert_kept("exam/examen/reparto.json", differences(stored("exam/examen/reparto.json"), record))
    assert_kept("exam/examen/clave.csv", differences(key_in(FOLDER), key_in(folder)))


def test_the_same_list_and_seed_give_the_same_exam(tmp_path):
    need_pango()
    assert_same_students(deal("grupo.csv", tmp_path), tmp_path)
    assert [name for name in stored("exam/files.json")["examen"] if not (tmp_path / name).is_file()] == []


def test_a_student_added_to_the_stored_folder_leaves_the_others_their_data(tmp_path):
    # In a new folder, this student takes the values of one of the others.
    folder = shutil.copytree(FOLDER, tmp_path / "examen")
    record = deal("grupo-ampliado.csv", folder)
    assert_same_students(record, folder)
    assert len({(row["L"], row["a"], row["P"]) for row in key_in(folder).values()}) == 4


def test_each_stored_variant_opens_and_gives_its_row_of_the_key():
    rows = key_in(FOLDER).values()
    assert len(rows) == 3
    for row in rows:
        state = pasoapaso.resolver(FOLDER / "ejercicios" / row["fichero"]).resultados["estados"]["1"]
        found = {
            "reacciones.A.m (kN·m)": state["reacciones"]["A"]["m"],
            "reacciones.B.fy (kN)": state["reacciones"]["B"]["fy"],
            "flector_maximo.v (kN·m)": state["esfuerzos"]["v"]["M"]["maximo"]["valor"],
            "desplazamientos.B.giro (rad)": state["desplazamientos"]["B"]["giro"],
        }
        assert found == pytest.approx({column: row[column] for column in found})
