"""Statics: the course's beam, the choice of equations, and awkward structures against the independent solver."""

import re
from dataclasses import replace

import pytest
from support.calculator import assert_can_be_redone
from support.cases import case
from support.dom import text_of

import pasoapaso
from pasoapaso.algebra.dimension import FORCE
from pasoapaso.algebra.number import num
from pasoapaso.algebra.programs import for_programs
from pasoapaso.check import reference
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.mechanics.determinate import equilibrium
from pasoapaso.methods.statics import solution as statics
from pasoapaso.reading import read_file, read_text
from pasoapaso.steps.line import Name, Quantity

STRUCTURES = {
    "ring": """
nudos: {A: [0, 0], B: [0, 3], C: [2, 4], D: [5, 3], E: [5, 0], F: [3, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, E], e: [A, F], f: [F, E]}
rotulas: [B, D, F]
apoyos: {A: articulado, E: {tipo: rodillo, angulo: 30}}
cargas: [{nudo: C, P: 20}, {barra: e, q: [5, 10], desde: 1, hasta: 2.5}, {barra: a, en: 1, fx: 4}, {nudo: B, fx: 6}]
""",
    "tied": """
simbolos: [q, L, h]
nudos: {A: [0, 0], B: [0, h], C: [L, h], D: [2*L, h], E: [2*L, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, E], t: {nudos: [A, E], biela: true}}
rotulas: [C]
apoyos: {A: articulado, E: rodillo}
cargas: [{barra: [b, c], q: q}]
""",
    "three rollers": """
nudos: {A: [0, 0], B: [4, 0], C: [4, 3]}
barras: {a: [A, B], b: [C, B]}
apoyos: {A: {tipo: rodillo, angulo: -45}, B: rodillo, C: {tipo: rodillo, angulo: 90}}
cargas: [{barra: a, en: 1, P: 8}, {barra: b, qx: [3, -2]}, {barra: b, en: 0, m: 5}]
""",
    "suspended span": """
nudos: {A: 0, B: 4, C: 5, D: 8, E: 9, F: 13}
barras: {a: [A, B], b: [B, C], c: [D, C], d: [D, E], e: [E, F]}
rotulas: [C, D]
apoyos: {A: articulado, B: rodillo, E: rodillo, F: rodillo}
cargas: [{barra: [a, c, e], q: 6}, {barra: c, en: 0, m: 3}, {nudo: F, fx: 2}]
""",
    "triangle in a triangle": """
tipo: armadura
nudos: {A: [0, 0], B: [12, 0], C: [6, 9], D: [4, 2], E: [8, 3], F: [5, 5]}
barras: {AB: [A, B], BC: [B, C], CA: [C, A], DE: [D, E], EF: [E, F], FD: [F, D], AD: [A, D], BE: [B, E], CF: [C, F]}
apoyos: {A: articulado, B: rodillo}
cargas: [{nudo: F, P: 20}, {nudo: C, fx: 5}]
""",
    "truss without triangles": """
tipo: armadura
nudos: {A: [0, 0], B: [6, 0], C: [8, 3], D: [5, 7], E: [1, 6], F: [-1, 2]}
barras: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E], EF: [E, F], FA: [F, A], AD: [A, D], BE: [B, E], CF: [C, F]}
apoyos: {A: articulado, B: rodillo}
cargas: [{nudo: D, P: 10}, {nudo: E, fx: 4}]
""",
    "three bars at a hinge": """
nudos: {A: [0, 0], B: [4, 0], C: [7, 0], D: [4, -3], E: [9, 0]}
barras: {a: [A, B], b: [B, C], c: [D, B], d: [C, E]}
rotulas: [B]
apoyos: {A: articulado, C: {ky: 500}, D: articulado}
seccion: {EI: 90000}
cargas: [{barra: [a, d], q: 4}, {nudo: B, P: 3}]
""",
}
IMPOSED = """
seccion: {EI: 1000, alfa: 1e-5, h: 0.3}
nudos: {A: 0, B: 5}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
cargas: [{apoyo: B, dy: -0.01}, {barra: a, gradiente: 10}]
"""


def solved(source):
    exercise = read_text(STRUCTURES[source]) if source in STRUCTURES else read_file(case(source).path)
    return statics.solve(analyse(exercise)).states[0]


def order(source):
    """Each step as its equations and the unknowns that they give."""
    resolutions = [step.resolution for step in solved(source).equilibrium.steps]
    return [
        " ".join(str(name) for name in (*(e.label for e in r.equations), *(u.name for u in r.results)))
        for r in resolutions
    ]


def test_the_course_beam_gives_the_notes_numbers():
    closing = solved("viga-isostatica").equilibrium.closing
    assert {str(u.name): for_programs(r.value) for u, r in closing.reactions.values.items()} == {
        "R_Ay": 40,
        "R_Cx": -20,
        "R_Cy": 40,
    }
    (maximum,) = closing.laws["c"].stretches[0].maxima
    assert float(maximum.position.value) == pytest.approx(0.67, abs=0.005)
    assert float(maximum.moment.value) == pytest.approx(26.7, abs=0.05)


def test_a_gerber_beam_starts_with_the_part_that_rests_on_the_other():
    assert order("viga-gerber") == ["ΣF_x R_Ax", "ΣM_R^I R_Cy", "ΣF_y^I F_Ry", "ΣM_A^II R_By", "ΣF_y^II R_Ay"]


def test_a_three_hinged_frame_with_uneven_feet_needs_one_pair_of_equations():
    assert order("portico-triarticulado") == ["ΣM_A ΣM_C^I R_Ex R_Ey", "ΣF_x R_Ax", "ΣF_y R_Ay"]


def test_a_tie_comes_from_one_side_of_the_hinge():
    assert order("tied")[-1] == "ΣM_C^I N_t"
    assert for_programs(solved("tied").equilibrium.ends["t"].axial[0].value) in ("L**2*q/(2*h)", "q*L**2/(2*h)")


@pytest.mark.parametrize(
    "name", ["portico-oofem-rotulas", "armadura-isostatica", "ring", "three rollers", "suspended span"]
)
def test_each_equation_gives_one_unknown_where_an_order_allows(name):
    assert all(len(step.balances) == 1 for step in solved(name).equilibrium.steps)


def test_a_compound_truss_is_cut_and_only_a_complex_one_needs_a_large_system():
    steps = solved("triangle in a triangle").equilibrium.steps
    assert [step.balances[0].body.kind for step in steps[:5]] == ["whole"] * 3 + ["section", "joint"]
    assert max(len(step.balances) for step in steps) == 2
    assert max(len(step.balances) for step in solved("truss without triangles").equilibrium.steps) > 2


@pytest.mark.parametrize("name", ["armadura-torre", "armadura-cuadrada"])
def test_a_truss_with_bars_cut_by_the_force_method_goes_joint_by_joint(name):
    text = text_of(pasoapaso.resolver(name, "fuerzas").html())
    assert re.search(r"ΣF_[xy]\^3 = 0", text)
    assert "Parte I" not in text


def test_a_joint_s_equation_takes_its_signs_from_the_arrows():
    """FD is named downwards, so its sine is negative; at D it pulls upwards."""
    text = text_of(pasoapaso.resolver("armadura-isostatica", "estatica").html())
    assert "13 + (−21,67) · 0,6 = 0" in text
    assert "AE a compresión" in text
    assert "BF y BC a tracción" in text


def test_a_hinge_force_that_is_drawn_and_never_found_is_accounted_for():
    def text(source):
        return text_of(pasoapaso.resolver(source, "estatica").html())

    assert "No hará falta calcular F_Cx ni F_Cy" in text("portico-triarticulado")
    assert "Es vertical, porque nada empuja" in text("viga-gerber")
    assert "Es vertical" not in text(STRUCTURES["suspended span"])


def test_a_zero_force_bar_is_seen_at_its_joint():
    assert [(zero.bars, zero.node) for zero in solved("armadura-isostatica").zero_force] == [(("CF",), "C")]


@pytest.mark.parametrize("name", ["viga-isostatica", "viga-gerber", "portico-triarticulado", "ring", "three rollers"])
def test_the_check_takes_moments_about_a_new_point(name):
    found = solved(name).equilibrium
    check = found.closing.balance.sums[-1]
    assert check.name not in [equation.label for step in found.steps for equation in step.resolution.equations]
    assert check.formula.parts
    assert not check.value


@pytest.mark.parametrize("name", STRUCTURES)
def test_awkward_structures_agree_with_the_independent_solver_and_can_be_redone(name):
    solution = pasoapaso.resolver(STRUCTURES[name], "estatica")
    assert solution.resultados["estados"]["1"]["comprobacion"] < 1e-9
    assert_can_be_redone(solution.html())


@pytest.mark.parametrize("hinges", ["[]", "[A]"])
def test_a_bar_that_bends_can_be_cut_for_its_axial_force(hinges):
    """Given the force that the independent solver finds in the cut bar, the rest follows by statics."""
    support = "articulado" if hinges == "[]" else "empotrado"
    exercise = read_text(f"""
seccion: {{EI: 1000, EA: 5000}}
axil: deformable
nudos: {{A: [0, 0], B: [3, 4], C: [7, 4]}}
barras: {{a: {{nudos: [A, B], rotulas: {hinges}}}, b: [B, C]}}
apoyos: {{A: {support}, C: articulado}}
cargas: [{{barra: [a, b], q: 5}}, {{nudo: B, fx: 2}}]
""")
    exercise = replace(exercise, structure=analyse(exercise).structure)
    expected = reference(exercise, exercise.states[0]).ends
    force = Quantity(Name("X"), num(repr(-float(expected["a"][0][0]))), FORCE)
    found = equilibrium(exercise.structure, exercise.states[0], {"a": force})
    for name, ends in found.ends.items():
        for end in (0, 1):
            assert [float(value) for value in ends.local(end, 1)] == pytest.approx(expected[name][end], abs=1e-9)


def test_a_large_truss_works_its_reactions_and_first_joints_and_says_what_it_leaves_out():
    nodes = {f"N{i}": [2 * i, 2 * (i % 2)] for i in range(17)}
    bars = {f"b{i}{step}": [f"N{i}", f"N{i + step}"] for step in (1, 2) for i in range(17 - step)}
    supports = "apoyos: {N0: articulado, N16: rodillo}"
    text = f"tipo: armadura\nnudos: {nodes}\nbarras: {bars}\n{supports}\ncargas: [{{nudo: N5, P: 8}}]"
    html = pasoapaso.resolver(text).html()
    assert assert_can_be_redone(html).equations == 3 + 3 * 2
    assert "se omiten los demás dibujos y ecuaciones" in text_of(html)


def test_imposed_actions_cause_no_forces_and_the_page_says_why():
    solution = pasoapaso.resolver(IMPOSED, "estatica")
    assert not any(value for r in solution.resultados["estados"]["1"]["reacciones"].values() for value in r.values())
    assert "no sobra ningún vínculo" in text_of(solution.html())


def test_an_indeterminate_structure_is_refused_with_its_degree_and_other_methods():
    with pytest.raises(pasoapaso.ErrorDeEjercicio, match=r"hiperestática de grado 2.*cross"):
        pasoapaso.resolver("portico-traslacional", "estatica")


def test_the_steps_are_in_the_json():
    steps = pasoapaso.resolver("viga-isostatica", "estatica").resultados["pasos"]["estados"]["1"]
    assert steps["resultantes"][-1] == {"nombre": "Q_c", "componente": "fy", "valor": -60, "x": 4, "y": 0}
    assert steps["ecuaciones"][1] == {
        "equilibrio": ["ΣM_A"],
        "coeficientes": [{"R_Cy": 4}],
        "conocido": [-160],
        "resultados": {"R_Cy": 40},
    }
    assert steps["cuentas_de_barras"]["b"] == {"N_b": -20, "V_b1": 20, "M_b1": 20, "V_b2": 20, "M_b2": 20}
    assert steps["comprobacion"] == {"ΣF_x": 0, "ΣF_y": 0, "ΣM_V": 0}
    assert steps["orden_de_barras"] == ["a", "b", "c"]
