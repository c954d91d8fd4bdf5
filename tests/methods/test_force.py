"""The force method's numbers: the course's frame, the choice of unknowns, and textbook movements."""

import re
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from support.cases import case
from support.results import assert_same, end_forces
from support.structures import degree, random_sketch

from pasoapaso.backends.json import solution_data
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.methods.force.ordinates import axial_forces, end_ordinates
from pasoapaso.methods.force.spans import is_row_of_spans, span_reactions
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text

PORTAL = """
seccion: {EI: 9000, h: 0.4, alfa: 1e-5}
nudos: {A: [0, 0], B: [0, 4], C: [6, 5], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos: {A: empotrado, D: articulado}
cargas:
  - {barra: b, q: [10, 4], desde: 1, hasta: 5}
  - {barra: a, en: 1, fx: 8}
  - {barra: c, t_sup: 30, t_inf: 10}
  - {apoyo: D, dx: 0.01, dy: -0.02}
  - {apoyo: A, giro: 0.001}
"""
LINKS = [
    "{apoyo: A, reaccion: m}",
    "{apoyo: A, reaccion: fy}",
    "{apoyo: D, reaccion: fx}",
    "{apoyo: D, reaccion: fy}",
    "{barra: a, momento: B}",
    "{barra: b, momento: C}",
    "{barra: b, esfuerzo: axil}",
]


def run(text):
    return solve(read_text(text), ["fuerzas"]).runs[0]


def steps(text):
    return solution_data(solve(read_text(text), ["fuerzas"]))["pasos"]


def text_of_case(name):
    return case(name).path.read_text(encoding="utf-8")


def beam(supports, loads="[{barra: a, q: 10}]", more=""):
    nodes = dict(zip("ABCD", range(0, 6 * len(supports), 6)))
    bars = ", ".join(f"{bar}: [{first}, {second}]" for bar, first, second in zip("abc", nodes, list(nodes)[1:]))
    held = {node: kind for node, kind in zip(nodes, supports) if kind}
    return f"nudos: {nodes}\nbarras: {{{bars}}}\napoyos: {held}\ncargas: {loads}\n{more}\n"


def choosing(*links):
    return f"fuerzas: {{incognitas: [{', '.join(links)}]}}\n"


@pytest.fixture(scope="module")
def notes():
    return steps(text_of_case("portico-matriz-beta"))


def test_the_matrices_of_the_course_notes(notes):
    upper = np.triu_indices(3)
    assert notes["rigidez_de_referencia"] == pytest.approx(945)
    assert 1 / notes["relaciones_de_inercia"]["BC"] == pytest.approx(2.37, abs=5e-3)
    assert np.array(notes["delta"])[upper] == pytest.approx([5.633, -3.449, 3.133, 5.232, -1.783, 3.966], abs=5e-4)
    star = np.array(notes["beta_estrella"])
    assert star[upper] == pytest.approx([-0.451, -0.208, 0.263, -0.321, 0.020, -0.451], abs=5e-4)
    np.testing.assert_allclose(notes["beta"], 945 * star)


@pytest.mark.parametrize(
    ("state", "unknowns"),
    [("I", [-0.55, -1.09, 0.55]), ("II", [1.08, -1.66, 1.57]), ("III", [1.58] * 3), ("IV", [-0.52, 0.84, 0.52])],
)
def test_the_unknowns_of_the_course_notes(notes, state, unknowns):
    assert notes["estados"][state]["X"] == pytest.approx(unknowns, abs=5e-3)
    assert notes["estados"][state]["compatibilidad"] == [0, 0, 0]


def test_the_imposed_terms_of_the_course_notes(notes):
    """The notes take the beam as 5 m long in the fourth state; these are the values with its 4,5 m."""
    assert notes["estados"]["III"]["delta0_impuesto"] == pytest.approx([-0.0089, 0, -0.0089], abs=5e-5)
    assert notes["estados"]["IV"]["delta0_impuesto"][0] == pytest.approx(0.004458, abs=5e-7)
    assert notes["estados"]["IV"]["X"] == pytest.approx([-0.524, 0.841, 0.524], abs=5e-4)


def test_the_addends_in_the_json_make_up_each_coefficient(notes):
    for key, terms in notes["delta_sumandos"].items():
        i, j = (int(number) - 1 for number in key.split(","))
        assert sum(term["valor"] for term in terms) == pytest.approx(notes["delta"][i][j])
    loaded = notes["estados"]["II"]
    assert [sum(term["valor"] for term in own) for own in loaded["delta0_sumandos"]] == pytest.approx(loaded["delta0"])


def test_the_manual_names_every_key_of_the_json(notes):
    manual = (Path(__file__).parents[2] / "docs" / "metodos" / "fuerzas.md").read_text(encoding="utf-8")
    state = notes["estados"]["I"]
    keys = {*notes, *state, *state["fundamental"], *state["delta0_sumandos"][0][0]}
    assert keys <= set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", manual))))


def test_every_stable_primary_structure_gives_the_same_forces():
    expected, matrices, refused = end_forces(run(PORTAL).outcomes[0]), set(), 0
    for links in combinations(LINKS, 2):
        try:
            solved = run(PORTAL + choosing(*links))
        except ErrorDeEjercicio as refusal:
            assert "queda un mecanismo" in refusal.mensaje
            refused += 1
        else:
            assert_same(end_forces(solved.outcomes[0]), expected)
            matrices.add(tuple(float(value) for row in solved.record.flexibility.delta.values for value in row))
    # No vertical reaction; three reactions that meet at A, or at D; and column c left to swing about C.
    assert refused == 4
    assert len(matrices) > 12


@pytest.mark.parametrize(
    ("text", "unknowns"),
    [
        (beam(["articulado", "rodillo", "rodillo", "rodillo"]), ["b B", "c C"]),
        (beam(["empotrado", "rodillo"]), ["B fy"]),
        (beam(["empotrado", "rodillo", "rodillo"]), ["A m", "b B"]),
        (PORTAL, ["A m", "b C"]),
        (PORTAL.replace("A: empotrado", "A: articulado").replace("giro: 0.001", "dy: 0.001"), ["D fx"]),
        (text_of_case("portico-dos-aguas"), ["A m", "b C", "E m"]),
        (text_of_case("portico-marco-cerrado"), ["a A", "b C", "c D"]),
        (text_of_case("armadura-torre"), ["2-3 axil", "4-5 axil"]),
        (text_of_case("mensula-atirantada"), ["1 axil"]),
    ],
    ids=["continuous", "propped", "fixed and continuous", "portal", "two pins", "gable", "ring", "truss", "tie"],
)
def test_the_unknowns_are_those_a_teacher_would_choose(text, unknowns):
    assert [" ".join(found.values()) for found in steps(text)["incognitas"].values()] == unknowns


@pytest.mark.parametrize(
    ("links", "reason"),
    [
        (LINKS[:1], "hay una incógnita, pero el grado de hiperestaticidad es 2"),
        (LINKS[:3], "hay 3 incógnitas"),
        ([LINKS[1], LINKS[3]], "queda un mecanismo: los nudos A, B, C y D pueden desplazarse"),
        (["{barra: a, momento: B}", "{barra: b, momento: B}"], "nada impide girar al nudo B"),
        ([LINKS[0], "{apoyo: D, reaccion: m}"], "El apoyo D no da la reacción «m»"),
    ],
)
def test_a_bad_choice_is_refused_with_one_that_works(links, reason):
    with pytest.raises(ErrorDeEjercicio) as refusal:
        run(PORTAL + choosing(*links))
    assert reason in refusal.value.mensaje
    assert refusal.value.linea == PORTAL.count("\n") + 1
    offered = re.search(r"«incognitas: \[(.+)\]»", refusal.value.mensaje)[1]
    assert run(PORTAL + choosing(offered)).record.is_requested


def test_the_axial_force_between_two_fixed_ends_is_set_apart():
    found = steps(beam(["empotrado", "empotrado"], "[{barra: a, q: 10}, {barra: a, en: 2, fx: 9}]"))
    assert (found["activas"], found["apartadas"]) == (["X_1", "X_2"], ["X_3"])
    assert found["estados"]["1"]["X"] == pytest.approx([30, -30])  # qL²/12
    assert found["estados"]["1"]["X_apartadas"] == pytest.approx([-3])  # Pa/L


@pytest.mark.parametrize(
    ("supports", "loads", "movement", "expected"),
    [
        (["empotrado", None], "[{barra: a, q: 10}]", "dy", -10 * 6**4 / 8 / 5000),
        (["empotrado", None], "[{barra: a, q: [10, 0]}]", "dy", -10 * 6**4 / 30 / 5000),
        (["empotrado", None], "[{barra: a, gradiente: 20}]", "dy", -1e-5 * 20 / 0.5 * 6**2 / 2),
        (["empotrado", None], "[{barra: a, temperatura: 20}]", "dx", 1e-5 * 20 * 6),
        (["empotrado", None], "[{apoyo: A, giro: 0.001}]", "dy", 0.006),
        (["empotrado", "rodillo"], "[{barra: a, q: 10}]", "giro", 10 * 6**3 / 48 / 5000),
        (["empotrado", "rodillo"], "[{apoyo: B, dy: -0.01}]", "giro", -1.5 * 0.01 / 6),
        (["articulado", {"ky": 600}], "[{barra: a, q: 10}]", "dy", -30 / 600),
    ],
)
def test_movements_by_the_unit_load_match_the_textbook(supports, loads, movement, expected):
    more = f"seccion: {{EI: 5000, h: 0.5, alfa: 1e-5}}\nfuerzas: {{movimientos: [{{nudo: B, movimiento: {movement}}}]}}"
    found = steps(beam(supports, loads, more))["estados"]["1"]["movimientos"]
    assert found == {"B": {movement: pytest.approx(expected)}}


def test_what_it_cannot_do_is_refused():
    with pytest.raises(ErrorDeEjercicio, match="es isostática y no se pide ningún movimiento"):
        run(beam(["articulado", "rodillo"]))
    hinge = "rotulas: [B]\nfuerzas: {movimientos: [{nudo: B, movimiento: giro}]}"
    with pytest.raises(ErrorDeEjercicio, match="giro del nudo B: es una rótula"):
        run(beam(["empotrado", None, "empotrado"], more=hinge))


def test_the_short_lines_of_the_page_give_the_forces_that_the_method_uses():
    counts = {"reactions": 0, "moments": 0, "axials": 0}
    sketches = (random_sketch(seed, "portico" if seed % 3 else "viga") for seed in range(45))
    for record in (run(sketch.text()).record for sketch in sketches if 0 < degree(sketch) < 7):
        for forces in filter(None, (*record.flexibility.units.values(), *(state.loaded for state in record.states))):
            closing = forces.closing
            reactions = {unknown.name: found.value for unknown, found in closing.reactions.values.items()}
            for line in span_reactions(closing.structure, forces.loads) if is_row_of_spans(record.primary) else ():
                assert line.value == reactions[line.name]
                counts["reactions"] += 1
            for bar, end, line, _ in end_ordinates(forces):
                assert line.value == forces.moment(bar.name, end).value
                counts["moments"] += 1
            axials = {ends.axial[0].name: ends.axial[0].value for ends in closing.ends.values()}
            for line in axial_forces(forces, closing.ends):
                assert line.value == axials[line.name]
                counts["axials"] += 1
    assert min(counts.values()) > 40
