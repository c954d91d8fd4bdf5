"""The internal forces at a section, and one bar of a truss by Ritter's cut."""

import re
from dataclasses import replace
from random import Random

import pytest
import sympy
from support.calculator import assert_can_be_redone
from support.pages import misprints
from support.structures import random_sketch, structure_of
from support.wording import page_by, says

import pasoapaso
from pasoapaso.cli import main
from pasoapaso.errors import ErrorDeEjercicio, ErrorInterno
from pasoapaso.methods.solving import solve
from pasoapaso.questions import answering
from pasoapaso.questions.cuts import view
from pasoapaso.questions.cuts.ritter import ritter_of
from pasoapaso.questions.cuts.sections import Side
from pasoapaso.reading import read_text

# R_A = 10·6/2 + 30·4/6 = 50.
SPAN = """
nudos: {A: 0, B: 6}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
puntos: {S: {barra: a, en: 2}, T: {barra: a, en: 4.5}}
cargas: [{barra: a, q: 10}, {barra: a, en: 2, P: 30}]
"""
# Two equal spans under q: the reactions are 3qL/8, 10qL/8 and 3qL/8, and M_B = −qL²/8. Bar c runs backwards.
CONTINUOUS = """
nudos: {A: 0, B: 4, K: 6, C: 8}
barras: {a: [A, B], b: [B, K], c: [C, K]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
puntos: {S: {barra: a, en: 1}, T: {barra: c, en: 1}, U: {barra: b, en: 0}}
cargas: [{barra: [a, b, c], q: 12}]
"""
# An inclined cantilever, 5 long, with 10 downwards at its tip and a triangle of 0 to 6 across it.
RAMP = """
nudos: {A: [0, 0], B: [4, 3]}
barras: {a: [A, B]}
apoyos: {A: empotrado}
puntos: {S: {barra: a, en: 2.5}}
cargas: [{nudo: B, P: 10}, {barra: a, q: [0, 6]}]
"""
PORTAL = """
nudos: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: articulado, D: rodillo}
cargas: [{nudo: B, fx: 8}]
"""
# R_A = 55 and R_E = 45. The top chord FG meets the bottom one 4 to the left of A.
ROOF = """
tipo: armadura
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 4.5], H: [12, 3]}
barras: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
apoyos: {A: articulado, E: rodillo}
cargas: [{nudo: [B, C], P: 40}, {nudo: D, P: 20}]
"""
K_TRUSS = """
tipo: armadura
nudos: {A: [0, 0], B: [3, 0], C: [6, 0], D: [0, 4], E: [3, 4], F: [6, 4], J: [0, 2], K: [3, 2]}
barras: [AB, BC, DE, EF, AJ, JD, JB, JE, BK, KE, KC, KF, CF]
apoyos: {A: articulado, D: {tipo: rodillo, angulo: 90}}
cargas: [{nudo: C, P: 20}]
"""


def asked(source, *questions):
    return f"{source}preguntas: [{', '.join(questions)}]\n"


def state(source, method=None):
    (found,) = pasoapaso.resolver(source, method).resultados["estados"].values()
    return found


@pytest.mark.parametrize("method", ["estatica", "rigidez", "directa", "cross"])
def test_a_simple_span_with_a_jump(method):
    found = state(asked(SPAN, "flector", "cortante"), method)
    assert found["flector"] == pytest.approx({"S": 50 * 2 - 20, "T": 40 * 1.5 - 5 * 1.5**2})
    assert found["cortante"] == pytest.approx({"S": 30, "T": -25})
    assert found["cortante_despues"] == pytest.approx({"S": 0})
    assert "flector_despues" not in found


@pytest.mark.parametrize("method", ["rigidez", "directa", "fuerzas", "cross"])
def test_a_continuous_beam_at_its_nodes_and_on_a_reversed_bar(method):
    source = asked(CONTINUOUS, "flector.B", "cortante.B", "flector.S", "flector.T", "cortante.T", "cortante.U")
    found = state(source, method)
    assert found["flector"] == pytest.approx({"B": -24, "S": 12, "T": -12})
    assert found["cortante"] == pytest.approx({"B": -30, "T": -6, "U": 30})
    assert (found["cortante_despues"], found["cortante_antes"]) == ({"B": 30}, {"U": -30})
    page_by(method, source, "breve")


@pytest.mark.parametrize("convention", ["", "convenio: {momentos: horario, flector: comprimido}\n"])
@pytest.mark.parametrize("detail", ["completo", "breve"])
def test_the_piece_of_an_inclined_bar(detail, convention):
    source = asked(convention + RAMP, "flector.S", "cortante.S", "axil.S")
    found, load = state(source), 10 + (3 + 6) / 2 * 2.5
    assert found["flector"]["S"] == pytest.approx(-10 * 2 - 7.5 * 1 - 3.75 * 4 / 3)
    assert (found["cortante"]["S"], found["axil"]["S"]) == pytest.approx((0.8 * load, -0.6 * load))
    assert says(page_by("estatica", source, detail), "aislamos la parte del nudo B")


def test_in_letters():
    source = """
simbolos: [q, L, a]
nudos: {A: 0, B: L}
apoyos: {A: empotrado, B: rodillo}
puntos: {S: {barra: AB, en: a}}
cargas: [{barra: AB, q: q}]
preguntas: [flector.S]
"""
    q, L, a = sympy.symbols("q L a")
    found = sympy.sympify(state(source)["flector"]["S"])
    assert sympy.expand(found - (3 * q * L * (L - a) / 8 - q * (L - a) ** 2 / 2)) == 0
    page_by("fuerzas", source)


def test_a_combination_adds_its_states():
    source = SPAN.partition("cargas")[0] + "estados: {G: [{barra: a, q: 10}], Q: [{barra: a, en: 2, P: 30}]}\n"
    source = asked(source + "combinaciones: {U: {G: 1.35, Q: 1.5}}\n", "U.cortante.S")
    found = pasoapaso.resolver(source).resultados["estados"]["U"]
    assert (found["cortante"]["S"], found["cortante_despues"]["S"]) == pytest.approx((13.5 + 30, 13.5 - 15))
    assert says(page_by("estatica", source), "1,35 · 10 + 1,5 · 20")


def test_the_torque_of_a_bent_cantilever():
    source = """
tipo: emparrillado
seccion: {EI: 1000, GJ: 800}
nudos: {A: [0, 0], B: [3, 0], C: [3, 2]}
apoyos: {A: empotrado}
barras: {a: [A, B], b: [B, C]}
puntos: {S: {barra: a, en: 1}}
cargas: [{nudo: C, P: 10}]
preguntas: [torsor.S, flector.S]
"""
    found = state(source)
    assert (abs(found["torsor"]["S"]), found["flector"]["S"]) == pytest.approx((20, -20))
    page_by("directa", source)


def test_a_corner_has_one_moment_and_two_shears():
    assert state(asked(PORTAL, "flector.B"))["flector"]["B"] == pytest.approx(24)
    with pytest.raises(ErrorDeEjercicio, match=r"barra: b, en: 0.*«cortantes\.b\.B»") as refusal:
        pasoapaso.resolver(asked(PORTAL, "cortante.B"))
    assert refusal.value.linea == 6


def test_the_point_that_a_refusal_suggests_can_be_asked_for():
    with pytest.raises(ErrorDeEjercicio, match="no es el mismo") as refusal:
        pasoapaso.resolver(asked(PORTAL, "cortante.B"))
    points = re.search("«(puntos: .*?)»", refusal.value.mensaje)[1]
    assert state(asked(f"{PORTAL}{points}\n", "cortante.S"))["cortante"]["S"] == pytest.approx(-8 * 3 / 4)


def test_bars_that_meet_head_on_give_the_moment_with_the_sign_of_the_beam():
    assert state(asked(CONTINUOUS, "flector.K"))["flector"]["K"] == 18 * 2 - 24
    source = asked(PORTAL.replace("a: [A, B]", "a: [B, A]"), "flector.B")
    assert says(page_by("estatica", source), "24 kN·m, que tracciona la cara inferior de la barra b")
    with pytest.raises(ErrorDeEjercicio, match="no es el mismo"):
        pasoapaso.resolver(source.replace("fx: 8", "fx: 8, m: 5"))


@pytest.mark.parametrize(
    ("source", "question", "advice"),
    [
        (PORTAL, "torsor.B", "no tiene torsor"),
        (ROOF, "flector.B", r"«axil\.AB»"),
        (ROOF, "axil.B", r"«axil\.B[CF]»"),
        (RAMP, "torsor.a", "no tiene torsor"),
    ],
)
def test_refusals(source, question, advice):
    with pytest.raises(ErrorDeEjercicio, match=advice):
        pasoapaso.resolver(asked(source, question))


def test_the_check_notices_the_wrong_side(monkeypatch):
    value = Side.value
    monkeypatch.setattr(Side, "value", lambda side, *rest: value(side._replace(is_after=True), *rest))
    with pytest.raises(ErrorInterno, match="comprobación independiente"):
        pasoapaso.resolver(asked(SPAN, "cortante.S"))


def ritter(source, bar):
    solution = solve(read_text(source))
    return ritter_of(solution.analysis, bar, solution.main.outcomes[0])


@pytest.mark.parametrize(
    ("source", "bar", "cut", "pole", "force"),
    [
        (ROOF, "BC", {"BC", "FC", "FG"}, "F", 55 * 4 / 3),
        (ROOF, "FG", {"BC", "FC", "FG"}, "C", -280 / 4.5 * 18.25**0.5 / 4),
        (ROOF, "FC", {"BC", "FC", "FG"}, "O", (55 * 4 - 40 * 8) / 7.2),
        (ROOF, "AF", {"AB", "AF"}, None, -55 / 0.6),
        (ROOF, "BF", {"AB", "BC", "BF"}, None, 40),
        (K_TRUSS, "DE", {"DE", "JD"}, None, 30),
        (K_TRUSS, "EF", {"EF", "KE", "BK", "BC"}, "B", 15),
    ],
)
def test_ritter_takes_the_cut_and_the_pole_of_the_books(source, bar, cut, pole, force):
    found = ritter(source, bar)
    assert ({each.name for each in found.piece.cut}, found.pole and found.pole.name) == (cut, pole)
    assert float(found.force.value) == pytest.approx(force)


@pytest.mark.parametrize("convention", ["", "convenio: {momentos: horario}\n"])
@pytest.mark.parametrize("detail", ["completo", "breve"])
def test_the_king_post_has_no_cut(detail, convention):
    source = asked(convention + ROOF, "axil.CG", "axil.FC", "axil.FG")
    assert state(source)["axil"]["CG"] == pytest.approx(2 * 280 / 4.5 * 1.5 / 4)
    text = page_by("estatica", source, detail)
    assert says(text, "No hay corte de Ritter para la barra CG") and says(text, "hasta que se cortan, en el punto O")
    assert text.count("cortedeRitterpor") == 3 and says(text, "Ya lo hemos hallado")  # FG, GH and FC


def test_the_diagonals_of_a_k_share_the_shear():
    source = asked(K_TRUSS, "axil.JB", "axiles.JE")
    assert state(source)["axil"]["JB"] == pytest.approx(10 * 13**0.5 / 2)
    text = page_by("estatica", source)
    assert says(text, "junto con el de la barra JE") and says(text, "Ya lo hemos hallado")
    assert not says(text, "método de los nudos")


def test_each_step_of_the_practice_page_stands_alone(tmp_path):
    (tmp_path / "k.yaml").write_text(asked(K_TRUSS, "axil.JB", "axil.JE"), encoding="utf-8")
    assert main(["resolver", str(tmp_path / "k.yaml"), "--practica", "-o", str(tmp_path / "k.html")]) == 0
    assert (tmp_path / "k.html").read_text(encoding="utf-8").count("No hay corte de Ritter") == 2


@pytest.mark.parametrize(("other", "needs_joints"), [("reacciones", False), ("axiles", True), ("Comenta", True)])
def test_the_joints_are_solved_only_if_a_question_needs_them(other, needs_joints):
    assert bool(says(page_by("estatica", asked(ROOF, "axil.BC", other)), "método de los nudos")) == needs_joints


def test_ritter_is_not_for_an_indeterminate_truss():
    assert ritter(ROOF.replace("E: rodillo", "E: articulado"), "BC") is None


def test_ritter_notices_a_wrong_force():
    solution = solve(read_text(ROOF))
    outcome = solution.main.outcomes[0]
    with pytest.raises(ErrorInterno):
        ritter_of(solution.analysis, "BC", replace(outcome, ends={**outcome.ends, "BC": outcome.ends["CD"]}))


def with_sections(seed, family):
    """A random exercise that asks for every force at a few places, some of them under a load or at a bar's end."""
    sketch, rng = random_sketch(seed, family), Random(seed)
    structure = structure_of(sketch)
    if structure.kind.is_truss:
        return asked(sketch.text(), *(f"axil.{name}" for name in structure.bars))
    bars = [bar for bar in structure.bars.values() if not bar.axial_only]
    places = [(rng.choice(bars), share) for share in (0, 0.5, rng.random())]
    points = [
        f"S{n}: {{barra: {bar.name}, en: {int(float(bar.length) * share * 4) / 4}}}"
        for n, (bar, share) in enumerate(places)
    ]
    words = ("flector", "cortante", "axil" if structure.kind.is_plane else "torsor")
    return asked(f"{sketch.text()}puntos: {{{', '.join(points)}}}\n", *words)


@pytest.mark.parametrize("family", ["isostatica", "cross", "portico", "armadura", "emparrillado", "portico3d"])
@pytest.mark.parametrize("seed", range(3))
def test_every_working_ends_at_the_value_that_was_checked(seed, family):
    solution = answering.solve(read_text(with_sections(seed, family)), ["cross"] * (family == "cross"))
    for answer in solution.answers[solution.main.method]:
        for result in view.places(answer.question):
            for case in view.cases(answer, result, solution, solution.main):
                worked = [case.route.last.force] if case.route else [each.result for each in case.workings]
                assert not worked or any(line.value == case.constant.value for line in worked)


@pytest.mark.parametrize("family", ["isostatica", "viga"])
def test_a_random_page_can_be_redone(family):
    html = pasoapaso.resolver(with_sections(7, family)).html()
    assert_can_be_redone(html)
    assert not misprints(html)
