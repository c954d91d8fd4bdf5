"""Navier and Collignon at the critical section, and the sections that they need."""

from math import pi

import pytest
import sympy
from support.pages import misprints
from support.structures import random_sketch
from support.wording import page_by, says

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio, ErrorInterno
from pasoapaso.questions.stresses import navier
from pasoapaso.reading import read_text

ALL = "preguntas: [tension_maxima, tension_minima, tension_tangencial]\n"
# M = qL²/8 = 45 and V = 30.
SPAN = "nudos: {A: 0, B: 6}\nbarras: {a: [A, B]}\napoyos: {A: articulado, B: rodillo}\ncargas: [{barra: a, q: 10}]\n"
PROPPED = SPAN.replace("A: articulado", "A: empotrado")
RECTANGLE = "seccion: {E: 30 GPa, rectangulo: [20 cm, 30 cm]}\n"
# Flange and web have 2000 mm² each, and their centroids are 30 mm from the whole one, which is 80 mm above the foot.
TEE = "seccion: {te: {b: 100 mm, h: 120 mm, alma: 20 mm, ala: 20 mm}}\n"
TEE_I = (100 * 20**3 / 12 + 20 * 100**3 / 12 + 2 * 2000 * 30**2) * 1e-12
RAFTER = """
nudos: {A: [0, 0], B: [4, 3]}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
cargas: [{barra: a, q: 10}]
"""
TRUSS = """
tipo: armadura
seccion: {A: 10 cm2}
nudos: {A: [0, 0], B: [8, 0], C: [4, 3]}
barras: {a: [A, B], b: [A, C], c: {nudos: [C, B], diametro: 4 cm}}
apoyos: {A: articulado, B: rodillo}
cargas: [{nudo: C, P: 60}]
"""


def stresses(text, method=None, bar="a"):
    state = pasoapaso.resolver(text, method).resultados["estados"]["1"]
    return [(own[bar]["valor"], own[bar]["x"]) for key, own in state.items() if key.startswith("tension")]


def close(*pairs, rel=1e-9):
    return [pytest.approx(pair, rel=rel) for pair in pairs]


@pytest.mark.parametrize(
    ("section", "W", "shear"),
    [
        ("rectangulo: [0.2, 0.3]", 0.2 * 0.3**2 / 6, 1.5 / 0.06),
        ("diametro: 0.2", pi * 0.2**3 / 32, 4 / 3 / (pi * 0.01)),
        ("tubo: {D: 0.2, e: 0.05}", pi * (0.2**4 - 0.1**4) / 6.4, 4 / 3 / (pi * 0.0075) * 7 / 5),
        ("tubo: {diametro: 0.2, interior: 0.1}", pi * (0.2**4 - 0.1**4) / 6.4, 4 / 3 / (pi * 0.0075) * 7 / 5),
        ("cajon: [0.2, 0.3, 0.05]", (0.2 * 0.027 - 0.1 * 0.008) / 1.8, 0.00175 / (0.0046 / 12) / 0.1),
        ("doble_te: [0.2, 0.3, 0.1, 0.05]", (0.2 * 0.027 - 0.1 * 0.008) / 1.8, 0.00175 / (0.0046 / 12) / 0.1),
        ("perfil: ipe-300", 557e-6, 314e-6 / 8356e-8 / 0.0071),
        ("perfil: HE 200 B", 570e-6, 321e-6 / 5696e-8 / 0.009),
    ],
)
def test_each_shape(section, W, shear):
    text = f"seccion: {{{section}}}\n{SPAN}{ALL}"
    assert stresses(text) == close((45 / W, 3), (-45 / W, 3), (30 * shear, 0))
    page_by(None, text)


@pytest.mark.parametrize("section", ["W: 3000 cm3", "I: 45000 cm4, h: 30 cm", "EI: 9000, W: 0.003"])
def test_a_section_known_only_by_its_properties(section):
    text = f"seccion: {{{section}}}\n{SPAN}preguntas: [tension_maxima.a]"
    assert stresses(text) == close((15000, 3))
    assert says(page_by(None, text), "15 MPa")


@pytest.mark.parametrize("method", ["rigidez", "cross", "fuerzas", "directa"])
def test_every_method(method):
    assert stresses(RECTANGLE + PROPPED + ALL, method) == close((15000, 0), (-15000, 0), (1.5 * 37.5 / 0.06, 0))


@pytest.mark.parametrize("ends", ["[A, B]", "[B, A]"])
def test_a_t_keeps_its_flange_on_top_whichever_way_its_bar_runs(ends):
    found = stresses(TEE + SPAN.replace("[A, B]", ends) + ALL)
    assert found == close((45 * 0.08 / TEE_I, 3), (-45 * 0.04 / TEE_I, 3), (30 * 0.08**2 / 2 / TEE_I, 0))


def test_a_t_may_be_worst_where_the_moment_is_not():
    """Hogging 45 at the clamp pulls on the near flange; sagging 9qL²/128 at 5L/8 pulls on the far foot."""
    assert stresses(TEE + PROPPED + ALL)[:2] == close((25.3125 * 0.08 / TEE_I, 3.75), (-45 * 0.08 / TEE_I, 0))
    inverted = TEE.replace("}}", ", invertida: si}}") + PROPPED + ALL
    assert stresses(inverted)[:2] == close((45 * 0.08 / TEE_I, 0), (-25.3125 * 0.08 / TEE_I, 3.75))
    assert says(page_by(None, inverted), "La sección no es simétrica y el flector cambia de signo")


def test_a_t_whose_centroid_is_in_its_flange_is_worst_at_the_top_of_its_web():
    text = "seccion: {te: [1, 0.2, 0.1, 0.1]}\n" + SPAN + "preguntas: [tension_tangencial.a]"
    centroid = (0.1 * 0.15 + 0.01 * 0.05) / 0.11
    inertia = 1.1 * 0.1**3 / 12 + 0.1 * 0.01 / 0.11 * 0.1**2
    assert stresses(text) == close((30 * 0.01 * (centroid - 0.05) / inertia / 0.1, 0))
    assert says(page_by(None, text), "arranque del alma")


def test_where_the_axial_force_varies_the_critical_section_leaves_the_greatest_moment():
    """N = 6x − 15 and M = 20x − 4x², so the slope of N/A ± M/W vanishes 6W/(8A) from midspan."""
    shift = 6 * 0.003 / (8 * 0.06)
    greatest = 6 * shift / 0.06 + (25 - 4 * shift**2) / 0.003
    assert stresses(RECTANGLE + RAFTER + ALL)[:2] == close((greatest, 2.5 + shift), (-greatest, 2.5 - shift))


def test_truss_bars():
    text = TRUSS + "preguntas: [tension_maxima, tension_minima]"
    assert stresses(text) == close((40000, 0), (40000, 0))
    assert stresses(text, bar="c")[0] == pytest.approx((-50 / (pi * 0.0004), 0))
    page_by(None, text)


def test_letters():
    text = "simbolos: [q, L, b, h, P]\nseccion: {rectangulo: [b, h]}\n" + SPAN.replace("6", "L") + ALL
    text = text.replace("q: 10}", "q: q}, {nudo: B, fx: -P}")
    q, L, b, h, P = letters = sympy.symbols("q L b h P")
    bending, names = 3 * q * L**2 / (4 * b * h**2), {str(letter): letter for letter in letters}
    expected = [(bending - P / (b * h), L / 2), (-bending - P / (b * h), L / 2), (3 * q * L / (4 * b * h), 0)]
    for pair, wanted in zip(stresses(text), expected, strict=True):
        assert [sympy.cancel(sympy.sympify(value, names) - own) for value, own in zip(pair, wanted)] == [0, 0]
    page_by(None, text)


@pytest.mark.parametrize("detail", ["completo", "breve"])
@pytest.mark.parametrize("convention", ["", "convenio: {momentos: horario, flector: comprimido, flecha: abajo}\n"])
def test_the_lines_can_be_redone(convention, detail):
    text = convention + TEE + RAFTER.replace("[A, B]", "[B, A]") + ALL
    page = page_by(None, text, detail)
    assert says(page, "El axil varía") and says(page, "que estira la cara inferior")
    assert not misprints(pasoapaso.resolver(text).html(detalle=detail))


@pytest.mark.parametrize("family", ["viga", "portico", "cross", "isostatica", "emparrillado"])
def test_random_structures_agree_with_the_independent_check(family):
    sketch = random_sketch(3, family)
    sketch.seccion = {"E": 2e8, "G": 8e7, "alfa": 1.2e-5, "te": "[0.2, 0.3, 0.02, 0.03]"}
    for bar in sketch.barras.values():
        for key in ("EI", "EA"):
            bar.pop(key, None)
    for state in pasoapaso.resolver(sketch.text() + ALL).resultados["estados"].values():
        assert all(
            state["tension_maxima"][bar]["valor"] >= state["tension_minima"][bar]["valor"] for bar in sketch.barras
        )


def test_the_check_notices_a_section_left_out(monkeypatch):
    monkeypatch.setattr(navier, "real_roots", lambda coefficients: [])
    with pytest.raises(ErrorInterno, match="tension_maxima.a"):
        pasoapaso.resolver(RECTANGLE + RAFTER + ALL)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SPAN + ALL, "falta la sección de la barra a"),
        ("seccion: {W: 0.003}\n" + SPAN + ALL, "falta la forma"),
        ("seccion: {W: 0.003}\n" + RAFTER + "preguntas: [tension_minima]", "falta el área"),
        (RECTANGLE + SPAN.replace("[A, B]", "{nudos: [A, B], EI: 2*EI}") + ALL, "falta la sección"),
        (TRUSS + "preguntas: [tension_tangencial.a]", "solo trabaja a axil"),
        ("seccion: {perfil: IPE 310}\n" + SPAN, "IPE 300 y el IPE 330"),
        ("seccion: {perfil: W12x26}\n" + SPAN, "Las series de la tabla"),
        ("seccion: {tubo: [0.1, 0.05]}\n" + SPAN, "no deja hueco"),
        ("seccion: {te: {b: 0.1, h: 0.2, alma: 0.01}}\n" + SPAN, "Falta «ala»"),
        ("seccion: {doble_te: [0.1, 0.2, 0.01, 0.1]}\n" + SPAN, "no deja sitio al alma"),
        ("seccion: {perfil: IPE 300, diametro: 0.1}\n" + SPAN, "a la vez"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(ErrorDeEjercicio, match=words) as refusal:
        pasoapaso.resolver(text)
    assert refusal.value.linea


def test_a_profile_is_steel_unless_the_file_says_otherwise():
    def section(keys):
        return read_text(f"seccion: {{perfil: IPE 300{keys}}}\n{SPAN}").structure.bars["a"].section

    assert float(section("").EI) == pytest.approx(2.1e8 * 8356e-8)
    assert float(section(", E: 200 GPa").EI) == pytest.approx(2e8 * 8356e-8)
    assert float(section(", material: aluminio").EI) == pytest.approx(7e7 * 8356e-8)
    assert float(section("").unit_weight * section("").weighed_area) == pytest.approx(0.422, rel=2e-3)
    page = page_by(None, f"seccion: {{perfil: IPE 300}}\n{SPAN}")
    assert says(page, "perfil IPE 300 de acero") and not says(page, "°C")
    heated = PROPPED.replace("q: 10", "gradiente: 20")
    assert says(page_by(None, f"seccion: {{perfil: IPE 300}}\n{heated}"), "α = 1,2")


def test_the_shear_modulus_is_worked_from_poissons_ratio():
    grid = "tipo: emparrillado\nnudos: {A: [0, 0], B: [2, 0], C: [2, 1]}\nbarras: [AB, BC]\napoyos: {A: empotrado}\n"
    page = page_by(None, grid + "seccion: {E: 2.6e8, nu: 0.3, tubo: [0.1, 0.01]}\ncargas: [{nudo: C, P: 1}]")
    assert says(page, "ν = 0,3") and says(page, "(1 + 0,3)")


@pytest.mark.parametrize(("bar", "at"), [("[A, B]", 2), ("[B, A]", 4)])
def test_the_stresses_of_a_named_section(bar, at):
    """Just left of S, N = 60, V = 30 and M = 80; to its right, N = 0 and V = 0. W = 3000 cm³ and A = 600 cm²."""
    text = RECTANGLE + SPAN.replace("[A, B]", bar).replace("q: 10}", "q: 10}, {nudo: S, fx: 60, fy: -30}")
    text += f"puntos: {{S: {{barra: a, en: {at}}}}}\n"
    text += "preguntas: [tension_maxima.S, tension_minima.S, tension_tangencial.S, tension_tangencial.B]\n"
    state = pasoapaso.resolver(text).resultados["estados"]["1"]
    assert state["tension_maxima"] == {"S": {"valor": pytest.approx(1000 + 80 / 0.003), "x": at}}
    assert state["tension_minima"]["S"]["valor"] == pytest.approx(-80 / 0.003)
    assert [own["valor"] for own in state["tension_tangencial"].values()] == pytest.approx([750, 1000])
    assert says(page_by(None, text), "Ahí hay un salto") and not misprints(pasoapaso.resolver(text).html())


def test_a_node_with_two_bars_is_not_one_section():
    text = RECTANGLE + "nudos: {A: 0, B: 4, C: 6}\napoyos: {A: fijo, B: rodillo}\ncargas: [{q: 5}]\n"
    with pytest.raises(ErrorDeEjercicio, match="puntos: {S: {barra: BC, en: 0}}"):
        pasoapaso.resolver(text + "preguntas: [tension_maxima.B]\n")
