"""The table of profiles, the choice of the lightest, and the check of a given section."""

from math import atan, pi, tan

import numpy as np
import pytest
from support.dom import text_of
from support.pages import misprints
from support.wording import page_by, says

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.model.profiles import SERIES, names_in, table
from pasoapaso.reading import read_text

IPE = "seccion: {perfil: IPE}\n"
STRESS = "tension_admisible: 160 MPa\n"
SPAN = "nudos: {A: 0, B: 6}\nbarras: {a: [A, B]}\napoyos: {A: articulado, B: rodillo}\ncargas: [{barra: a, q: 20}]\n"
PROPPED = SPAN.replace("A: articulado", "A: empotrado")
# 557 cm³ take 89,12 kN·m, and qL²/8 is 88,2 without the 1,9 of the profile's own weight.
WEIGHED = SPAN.replace("q: 20}", "q: 19.6}, peso propio")
TRUSS = """
tipo: armadura
nudos: {A: [0, 0], B: [8, 0], C: [4, 3]}
barras: [AB, AC, CB]
apoyos: {A: articulado, B: rodillo}
cargas: [{nudo: C, P: 360}]
"""


def from_dimensions(name):
    """A, I, W, S and Iy, from thin strips of the flanges, with the fillets as small lumps."""
    h, b, tw, tf, r1, r2 = (float(table()[name][key]) / 10 for key in ("h", "b", "tw", "tf", "r1", "r2"))
    sides, edge = (1, tw) if name[0] == "U" else (2, tw / 2)
    reach = b / sides
    # A tapered flange's thickness is that at a set distance from its tip.
    slope, gauge = {"IPN": (0.14, b / 4), "UPN": (0.08, b / 2) if h <= 30 else (0.05, (b - tw) / 2)}.get(
        name[:3], (0, 0)
    )
    z = (np.arange(2000) + 0.5) / 2000 * reach
    thick = np.where(z < edge, h / 2, tf + slope * (reach - gauge - z))
    half_turn = (pi / 2 - atan(slope)) / 2
    fillets = (tan(half_turn) - half_turn) * np.array([r1**2, -(r2**2)])
    areas = sides * np.append(thick * reach / 2000, fillets)
    y = h / 2 - np.append(thick / 2, [thick[z > edge][0] + 0.22 * r1, thick[-1] - 0.22 * r2])
    z = np.append(z, [edge + 0.22 * r1, reach - 0.22 * r2])
    inertia = 2 * (areas @ y**2 + areas[:-2] @ thick**2 / 12)
    z -= areas @ z / areas.sum() * (sides == 1)
    return {"A": 2 * areas.sum(), "I": inertia, "W": 2 * inertia / h, "S": areas @ y, "Iy": 2 * areas @ z**2}


@pytest.mark.parametrize("series", SERIES)
def test_the_table_agrees_with_its_dimensions(series):
    for name in names_in(series):
        expected = from_dimensions(name)
        for key, value in expected.items():
            # The catalogue's S is up to 2 % high in a few channels.
            tolerance = 0.025 if (series, key) == ("UPN", "S") else 0.012
            assert float(table()[name][key]) == pytest.approx(value, rel=tolerance), (name, key)
        h, b, tw, tf = (float(table()[name][key]) / 10 for key in ("h", "b", "tw", "tf"))
        assert 0.95 < float(table()[name]["J"]) / ((2 * b * tf**3 + (h - 2 * tf) * tw**3) / 3) < 1.6, name
    areas = [float(table()[name]["A"]) for name in names_in(series)]
    assert areas == sorted(areas)


@pytest.mark.parametrize(
    ("text", "chosen"),
    [
        (IPE + STRESS + SPAN, "IPE 330"),  # W ≥ 562,5 cm³
        (IPE + STRESS + SPAN.replace("q: 20", "q: 557*160/4500"), "IPE 300"),  # just at the limit
        ("perfil: heb\n" + STRESS + SPAN, "HEB 200"),
        (IPE + "flecha_admisible: L/500\n" + SPAN, "IPE 360"),  # I ≥ 5qL⁴/(384E · 12 mm) = 13 393 cm⁴
        (IPE + "flecha_admisible: 2 cm\n" + SPAN, "IPE 300"),  # I ≥ 8036 cm⁴
        (IPE + "tension_tangencial_admisible: 30 MPa\n" + SPAN, "IPE 330"),  # 60 kN give 31,8 MPa in an IPE 300
        (IPE + STRESS + WEIGHED.replace(", peso propio", ""), "IPE 300"),
        (IPE + STRESS + WEIGHED, "IPE 330"),
        (IPE + STRESS + SPAN.replace("q: 20", "q: 0.1"), "IPE 80"),
        (IPE + STRESS + SPAN.replace("q: 20}", "q: 19}, {nudo: B, fx: -100}"), "IPE 330"),  # 153,5 + 18,6 MPa
        ("unidades: {fuerza: N, longitud: mm}\n" + IPE + STRESS + SPAN.replace("B: 6", "B: 6000"), "IPE 330"),
        ("seccion: {perfil: UPN}\n" + STRESS + TRUSS, "UPN 140"),  # A ≥ 300 kN / 160 MPa = 18,75 cm²
        # Its own weight, with 0,1 kN/m over 18 m: 159 MPa in an IPE 120, and 243 in an IPE 100.
        (IPE + STRESS + WEIGHED.replace("19.6", "0.1").replace("B: 6", "B: 18"), "IPE 120"),
        # A clamp takes 3EIΔ/L², or σ = 1,5·E·h·Δ/L²: only the shallow ones pass.
        # That is 70 MPa in an IPE 80, to which qL²/8 adds 103; and 87,5 + 60,5 in an IPE 100.
        (IPE + STRESS + PROPPED.replace("q: 20}", "q: 0.46}, {apoyo: B, dy: -0.1}"), "IPE 100"),
        (IPE + "flecha_admisible: L/1000\n" + TRUSS, "IPE 180"),  # ΣNnL = 3780 kN·m, so A ≥ 22,5 cm²
    ],
)
def test_the_lightest_that_passes(text, chosen):
    assert pasoapaso.resolver(text).resultados["perfil_elegido"] == chosen
    page = page_by(None, text)
    assert says(page, f"Elegimos un {chosen}") and says(page, "no la de una norma")


@pytest.mark.parametrize("method", ["rigidez", "cross", "fuerzas", "directa"])
def test_an_indeterminate_beam_is_solved_with_the_profile_chosen(method):
    """The clamp takes qL²/8 + 3EIΔ/L², which is 110,6 kN·m for an IPE 330, and 155,1 MPa."""
    text = IPE + STRESS + PROPPED.replace("q: 20}", "q: 20}, {apoyo: B, dy: -0.01}")
    found = pasoapaso.resolver(text, method).resultados
    assert found["perfil_elegido"] == "IPE 330"
    assert found["estados"]["1"]["reacciones"]["A"]["m"] == pytest.approx(90 + 2.1 * 11770 * 0.01 / 12, rel=1e-3)
    page = page_by(method, text)
    assert says(page, "Los esfuerzos dependen del perfil") and says(page, "104,6")


def test_the_combinations_govern_and_values_from_outside_count():
    states = "estados: {G: [{barra: a, q: g}], Q: [{barra: a, q: 10}]}\ncombinaciones: {U: {G: 1, Q: 1}}\n"
    text = "parametros: {g: 5}\n" + IPE + STRESS + SPAN.split("cargas")[0] + states
    assert pasoapaso.resolver(text).resultados["perfil_elegido"] == "IPE 270"
    assert pasoapaso.resolver(pasoapaso.leer(text, con={"g": 10})).resultados["perfil_elegido"] == "IPE 330"


def test_a_span_runs_through_the_nodes_that_nothing_holds():
    split = "nudos: {A: 0, M: 2, B: 6}\napoyos: {A: articulado, B: rodillo}\ncargas: [{barra: todas, q: 20}]\n"
    found = pasoapaso.resolver(IPE + "flecha_admisible: L/500\n" + split).resultados
    assert found["aprovechamiento"]["flecha"] == pytest.approx(5 * 20 * 6**4 / (384 * 2.1 * 16270) / 0.012)


@pytest.mark.parametrize(("profile", "W", "verdict"), [("IPE 300", 557, "no"), ("IPE 330", 713, "sí")])
def test_a_given_section_is_checked(profile, W, verdict):
    text = f"seccion: {{perfil: {profile}}}\n{STRESS}{SPAN}"
    found = pasoapaso.resolver(text).resultados
    assert (found["cumple"], found["aprovechamiento"]["tension"]) == (verdict, pytest.approx(562.5 / W))
    assert "perfil_elegido" not in found
    assert says(page_by(None, text), "no cumple") == (verdict == "no")


def test_the_answer_keeps_a_given_tie_apart_from_the_profile():
    """The tie takes 40 kN on 2,011 cm²."""
    text = """
nudos: {A: [0, 0], B: [4, 0], C: [0, 3]}
barras: {a: {nudos: [A, B], seccion: IPE}, t: {nudos: [C, B], tipo: tirante, seccion: Ø 16 mm}}
material: acero
apoyos: {A: articulado, C: articulado}
cargas: [{barra: a, q: 12}]
"""
    page = page_by(None, text + STRESS)
    assert says(page, "IPE 200: la tensión normal es el 84,3 %")  # 24 kN·m/194 cm³ + 32 kN/28,5 cm²
    assert says(page, "cuya sección es un dato, la tensión normal es el 124,3 % de la admisible: no cumple")


@pytest.mark.parametrize(
    ("words", "keys"),
    [
        ("30x50 cm", "rectangulo: [30 cm, 50 cm]"),
        ("0,3 m × 500 mm", "rectangulo: [30 cm, 50 cm]"),
        ("Ø 12,5 cm", "diametro: 125 mm"),
        ("ipe-300", "perfil: IPE 300"),
        ("HE 200 B", "perfil: HEB 200"),
    ],
)
def test_a_section_in_words(words, keys):
    def section(typed):
        return read_text(f"E: 30 GPa\nseccion: {typed}\n{SPAN}").structure.bars["a"].section

    assert section(words) == section(f"{{{keys}}}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("seccion: 30x50\n" + SPAN, "«seccion: 30x50 cm»"),
        ("secciones: {pilar: {EI: 5}, viga: {EI: 9}}\n" + SPAN, "no llevan nombre"),
        ("secciones: {pilar: HEB 200}\n" + SPAN, "no llevan nombre"),
        (SPAN.replace("[A, B]", "{nudos: [A, B], seccion: pilar}"), "no llevan nombre"),
    ],
)
def test_a_section_that_is_not_understood(text, words):
    with pytest.raises(ErrorDeEjercicio, match=words):
        read_text(text)


def test_the_advice_on_named_sections_works():
    bars = "barras: {a: {nudos: [A, B], seccion: &pilar {b: 30 cm, h: 30 cm}}, b: {nudos: [B, C], seccion: *pilar}}"
    a, b = read_text("nudos: {A: 0, B: 3, C: 6}\n" + bars).structure.bars.values()
    assert a.section.rectangle and a.section == b.section


def test_a_statement_does_not_give_the_profile_away():
    statement = "".join(text_of(pasoapaso.resolver(IPE + STRESS + WEIGHED).html(detalle="enunciado")).split())
    assert says(statement, "perfil IPE de acero (por elegir)") and says(statement, "más ligero")
    assert not any(clue in statement for clue in ("330", "600", "626", "1177", "713", "0,49"))


@pytest.mark.parametrize("detail", ["completo", "breve"])
@pytest.mark.parametrize("convention", ["", "convenio: {momentos: horario, flector: comprimido, flecha: abajo}\n"])
def test_the_page_shows_why_the_one_before_fails(convention, detail):
    text = convention + IPE + STRESS + "flecha_admisible: L/500\n" + SPAN
    page = page_by(None, text, detail)
    assert all(says(page, words) for words in ("562,5 cm³", "manda la flecha", "13,65 mm", "el IPE 330 no cumple"))
    assert not misprints(pasoapaso.resolver(text).html(detalle=detail))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (IPE + SPAN, "Falta el tamaño del perfil"),
        (IPE + "tension_admisible: 10 MPa\n" + SPAN, "Ningún perfil de la serie IPE cumple.*2,932 veces"),
        ("simbolos: [w]\n" + IPE + STRESS + SPAN.replace("20", "w"), "hacen falta números.*«w»"),
        ("flecha_admisible: L/300\n" + SPAN, "hacen falta números.*«EI»"),
        (IPE + "flecha_admisible: 300\n" + SPAN, "mayor que la estructura"),
        (STRESS + SPAN, "falta la sección"),
        ("seccion: {perfil: IPE 300}\npreguntas: [perfil_elegido]\n" + SPAN, "falta con qué comparar"),
        (IPE + STRESS + TRUSS.replace("CB]", "{nudos: [C, B], perfil: HEB}]"), "dos series"),
        ("seccion: {perfil: IPE, I: 1e-4}\n" + STRESS + SPAN, "Quita «I»"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(ErrorDeEjercicio, match=words) as refusal:
        pasoapaso.resolver(text)
    assert refusal.value.linea


def test_a_rigid_beam_does_not_take_the_section_of_its_ties():
    text = """
seccion: {material: acero, diametro: 20 mm}
nudos: {A: [0, 0], B: [4, 0], C: [4, 2]}
barras: {a: {nudos: [A, B], rigida: si}, t: {nudos: [B, C], tipo: tirante}}
apoyos: {A: articulado, C: articulado}
cargas: [{barra: a, q: 20}]
"""
    found = pasoapaso.resolver(STRESS + text).resultados
    assert found["aprovechamiento"]["tension"] == pytest.approx(40 / (pi * 1e-4) / 160000)
    # A beam that does bend, and whose section is unknown, is not passed in silence.
    bending = STRESS + text.replace("rigida: si", "EI: 5000")
    assert "barra a, porque faltan datos" in pasoapaso.resolver(bending).resultados["avisos"][-1]
    assert says(page_by(None, bending), "No comprobamos la tensión de la barra a")


def test_the_solution_says_which_profile_it_is_worked_with():
    assert says(page_by(None, IPE + STRESS + SPAN), "Resolvemos con el IPE 330")
