"""What the pages of the stiffness method and of the shared steps have to say, and not to say."""

from functools import cache

import pytest
from support.dom import text_of

import pasoapaso


@cache
def page(name, detail="completo"):
    return "".join(text_of(pasoapaso.resolver(name, "rigidez").html(detalle=detail)).split())


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("portico-traslacional", "= −57,78 + 57,78 = 0"),
        ("portico-con-voladizo", "= −137,15 + 193,40 = 56,25 kN·m"),
        ("portico-con-voladizo", "= −50 · 1,5 = −75 kN"),
        ("portico-dos-plantas", "k_12,12"),
        ("viga-simbolica", "Barra b: rigidez a flexión 2EI."),
        ("viga-gerber", "= 0,4444 (EI)"),
        ("viga-gerber", "y su fila es nula"),
        ("viga-apuntalada", "Movimiento pedido"),
        ("armadura-cuadrada", "la longitud de la barra 1-4, así que su axil es nulo"),
        ("portico-pilar-inclinado", "no pueden acercarse ni separarse"),
    ],
)
def test_it_says(name, words):
    assert "".join(words.split()) in page(name)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("viga-gerber", "también en los empotrados"),
        ("viga-gerber", "valores de prueba"),
        ("portico-con-voladizo", "la suma de las fuerzas"),
        ("portico-pilar-inclinado", "error de montaje"),
    ],
)
def test_it_leaves_out_what_is_not_true_of_this_structure(name, words):
    assert "".join(words.split()) not in page(name)


def test_where_beams_and_columns_cross_each_kind_has_its_own_moment_diagram(tmp_path):
    cross = tmp_path / "cruz.yaml"
    cross.write_text(
        "seccion: {EI: 10000}\n"
        "nudos: {O: [0, 0], A: [-4, 0], B: [5, 0], C: [0, -3], D: [0, 3]}\n"
        "barras: {a: [A, O], b: [O, B], c: [C, O], d: [O, D]}\n"
        "apoyos: {A: empotrado, B: empotrado, C: empotrado, D: empotrado}\n"
        "cargas: [{barra: b, q: 10}]\n"
    )
    assert "Flectoresenlasvigas" in page(cross)
    assert "Flectoresenlospilares" in page(cross)
    assert "enlospilares" not in page("portico-traslacional")


def test_results_alone_come_with_their_signs():
    assert "positivoentracción" in page("portico-traslacional", "resultados")
