"""The direct stiffness method against the course notes' printed matrices, and against closed formulas."""

import re
from math import sqrt
from pathlib import Path

import numpy as np
import pytest
from support.cases import number
from support.sheets import having, marked, rounded

from pasoapaso.backends.json import solution_data
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file, read_text

R2, R3, R5 = sqrt(2), sqrt(3), sqrt(5)
ONES = dict.fromkeys(["EA", "EI", "GJ", "P", "L", "q"], 1)
A, B = 0.9657, 0.5657
# With EA = P = L = 1. `blocks` are k_ii of some bars and `diagonal` the blocks of K, all over `factor`.
TRUSSES = {
    "armadura-triangular": {
        "factor": 1 / 4,
        "blocks": {"1-2": [[4, 0], [0, 0]], "1-3": [[1, R3], [R3, 3]], "2-3": [[1, -R3], [-R3, 3]]},
        "diagonal": [[[5, R3], [R3, 3]], [[5, -R3], [-R3, 3]], [[2, 0], [0, 6]]],
        "reduced": [[5, -1, R3], [-1, 2, 0], [R3, 0, 6]],
        "D": {"u_2": 1 / 2, "u_3": 9 / 4, "v_3": -R3 / 12},
        "R": [-1, -R3 / 2, R3 / 2],
        "N": {"1-2": 1 / 2, "1-3": 1, "2-3": -1},
    },
    "armadura-siete-barras": {
        "factor": 1 / (10 * R5),
        "blocks": {"1-2": [[R5, 0], [0, 0]], "3-5": [[1.6, -0.8], [-0.8, 0.4]], "2-5": [[0, 0], [0, 2 * R5]]},
        "diagonal": [
            [[1.6 + R5, 0.8], [0.8, 0.4]],
            [[2 * R5, 0], [0, 2 * R5]],
            [[1.6 + R5, -0.8], [-0.8, 0.4 + R5]],
            [[1.6, 0.8], [0.8, 0.4 + R5]],
            [[4.8, 0.8], [0.8, 1.2 + 2 * R5]],
        ],
        "reduced": [
            [1.6 + R5, -R5, 0, 0, -1.6, -0.8],
            [-R5, 2 * R5, 0, 0, 0, 0],
            [0, 0, 2 * R5, 0, 0, -2 * R5],
            [0, 0, 0, 0.4 + R5, -0.8, -0.4],
            [-1.6, 0, 0, -0.8, 4.8, 0.8],
            [-0.8, 0, -2 * R5, -0.4, 0.8, 1.2 + 2 * R5],
        ],
        "D": {"u_1": -326.56, "u_2": -163.28, "v_2": -1253.53, "v_4": -168.36, "u_5": 72.04, "v_5": -1253.53},
        "R": [8.164, -33.672, 41.836, 33.672],
        "N": {"1-2": 16.32, "1-5": -18.26, "2-3": 16.32, "2-5": 0, "3-4": -16.84, "3-5": -55.90, "5-4": 37.65},
    },
    # The notes misprint u₁ and N₁₂, and shift some entries of K* by a column; these follow their own blocks.
    "armadura-torre": {
        "factor": 1 / 12,
        "blocks": {"1-3": [[0, 0], [0, 4]], "1-4": [[R2, -R2], [-R2, R2]], "4-5": [[R2, R2], [R2, R2]]},
        "diagonal": [
            [[4 + R2, -R2], [-R2, 4 + R2]],
            [[4 + R2, R2], [R2, 4 + R2]],
            [[4 + 2 * R2, 0], [0, 8 + 2 * R2]],
            [[4 + 2 * R2, 0], [0, 8 + 2 * R2]],
            [[R2, R2], [R2, 4 + R2]],
            [[R2, -R2], [-R2, 4 + R2]],
        ],
        "reduced": [
            [4 + R2, -R2, -4, 0, 0, 0, -R2, R2],
            [-R2, 4 + R2, 0, 0, 0, -4, R2, -R2],
            [-4, 0, 4 + R2, R2, -R2, -R2, 0, 0],
            [0, 0, R2, 4 + R2, -R2, -R2, 0, -4],
            [0, 0, -R2, -R2, 4 + 2 * R2, 0, -4, 0],
            [0, -4, -R2, -R2, 0, 8 + 2 * R2, 0, 0],
            [-R2, R2, 0, 0, -4, 0, 4 + 2 * R2, 0],
            [R2, -R2, 0, -4, 0, 0, 0, 8 + 2 * R2],
        ],
        "D": {"u_1": 67.051, "v_1": -6.495, "u_2": 73.863, "v_2": -42.492}
        | {"u_3": 23.471, "v_3": 1.699, "u_4": 28.984, "v_4": -25.298},
        "R": [-0.434, -1, -2.566, 11],
        "N": {"1-2": 2.270, "1-3": -2.731, "2-4": -5.731, "4-6": -8.433, "1-4": -3.209, "4-5": 0.614},
    },
    "armadura-cuadrada": {
        "factor": 1,
        "blocks": {"1-2": [[0, 0], [0, 0.4]], "1-3": [[B, B], [B, B]], "2-4": [[B, -B], [-B, B]]},
        "diagonal": [[[A, B], [B, A]], [[A, -B], [-B, A]]] * 2,
        "reduced": [[A, -B, -0.4, 0], [-B, A, 0, 0], [-0.4, 0, A, B], [0, 0, B, A]],
        "D": {"u_2": -7.0795, "v_2": -14.5023, "u_3": 3.4181, "v_3": -2.0023},
        "R": [-0.8009, 5, -4.1991, 5],
        "N": {"1-2": -5.8009, "2-3": 4.1990, "3-4": -0.8009, "1-4": 0, "1-3": 1.1326, "2-4": -5.9382},
    },
}


def result_of(source):
    return solution_data(solve(read_text(source) if "\n" in source else read_file(source), ["directa"]))


def values(data):
    return np.array([values(item) for item in data]) if isinstance(data, list) else number(data, ONES)


def close(expected, absolute=0.0, relative=0.0):
    return pytest.approx(np.array(expected, float), abs=absolute or 1e-12, rel=relative)


def by_movement(steps, key, state="1"):
    return dict(zip(steps["movimientos"], values(steps["estados"][state][key])))


@pytest.mark.parametrize("name", TRUSSES)
def test_the_trusses_give_the_matrices_of_the_notes(name):
    notes, steps = TRUSSES[name], result_of(name)["pasos"]
    for bar, block in notes["blocks"].items():
        whole = np.kron([[1, -1], [-1, 1]], block)
        assert values(steps["barras"][bar]["k_global"]) / notes["factor"] == close(whole, 5e-5)
    K = values(steps["K"]) / notes["factor"]
    assert np.array([K[i : i + 2, i : i + 2] for i in range(0, len(K), 2)]) == close(notes["diagonal"], 5e-5)
    assert values(steps["K_reducida"]) / notes["factor"] == close(notes["reduced"], 5e-5)


@pytest.mark.parametrize("name", TRUSSES)
def test_the_trusses_give_the_results_of_the_notes(name):
    """The notes carry movements rounded to three decimals, hence the tolerance."""
    notes, steps = TRUSSES[name], result_of(name)["pasos"]
    moves, reactions = by_movement(steps, "D"), by_movement(steps, "R")
    assert {key: moves[key] for key in steps["libres"]} == pytest.approx(notes["D"], abs=0.004, rel=5e-4)
    assert [reactions[key] for key in steps["restringidos"]] == pytest.approx(notes["R"], abs=0.001)
    forces = {bar: values(steps["estados"]["1"]["barras"][bar]["N"]) for bar in notes["N"]}
    assert forces == pytest.approx(notes["N"], abs=0.002, rel=6e-4)


def test_the_frame_on_a_spring():
    """The notes turn their global axes, so only what is local can be compared. Their 7,86 kN·m should read 8,17."""
    result = result_of("portico-con-muelle")
    steps, state = result["pasos"], result["pasos"]["estados"]["1"]
    pinned, fixed = (values(steps["barras"][bar]["k_local"]) for bar in "12")
    assert pinned[:3, :3] == close([[42000, 0, 0], [0, 1008, 5040], [0, 5040, 25200]], 1e-6)
    assert not pinned[5].any()
    assert fixed[:3, :3] == close([[37123.1, 0, 0], [0, 2784.2, 7875], [0, 7875, 29698.4]], 0.1)
    assert fixed[:3, 3:] == close([[-37123.1, 0, 0], [0, -2784.2, 7875], [0, -7875, 14849.2]], 0.1)
    assert values(state["empotramiento"]["1"]["local"]) == close([14.4, -24, -24, 14.4, -14.4, 0], 1e-9)
    assert steps["libres"] == ["u_1", "v_1", "θ_1", "u″_3"]
    assert steps["K_reducida"][3][3] == pytest.approx(47123.1, abs=0.05)
    moves = by_movement(steps, "D")
    assert [moves["u_1"], moves["v_1"], moves["u″_3"]] == close([0.0116, -0.00608, -0.00984], 1.1e-5)
    assert by_movement(steps, "R")["u″_3"] == pytest.approx(98.5, abs=0.05)
    assert values(state["barras"]["1"]["f_local"]) == close([-73.5, -17.6, 8.17, 102.3, -20.8, 0], relative=0.002)


def test_the_tied_cantilever():
    result = result_of("mensula-atirantada")
    steps, state = result["pasos"], result["estados"]["1"]
    tie, EA, EI = 2.1e8 * np.pi * 0.01**2 / 5, 2.1e8 * 62.6e-4, 2.1e8 * 11770e-8
    assert values(steps["barras"]["1"]["k_local"]) == close([[tie, -tie], [-tie, tie]], 1e-6)
    near = [[EA / 4, 0, 0], [0, 12 * EI / 64, 6 * EI / 16], [0, 6 * EI / 16, EI]]
    assert values(steps["barras"]["2"]["k_local"])[:3, :3] == close(near, 1e-6)
    assert list(state["desplazamientos"]["A"].values()) == close([2.92e-4, -1.55e-2, 5.83e-3], relative=0.004)
    assert list(state["reacciones"]["C"].values()) == close([-96, 18, -72], 0.5)
    assert steps["estados"]["1"]["barras"]["1"]["N"] == pytest.approx(120, abs=0.5)


def test_tying_the_rigid_frame_leaves_the_matrix_that_the_notes_find_by_hand():
    steps = result_of("portico-traslacional")["pasos"]
    assert steps["independientes"] == ["u_B", "θ_B", "θ_C"]
    assert values(steps["K_m"]) == close([[2344, 3750, 1875], [3750, 16667, 3333], [1875, 3333, 14167]], 0.5)
    assert steps["estados"]["1"]["P_m"] == [15, -120, 120]
    assert values(steps["estados"]["1"]["D_m"]) == close([0.0213, -0.0138, 0.0089], 5e-5)


@pytest.mark.parametrize("name", ["emparrillado", "portico-espacial", "armadura-espacial", "portico-con-muelle"])
def test_the_steps_follow_from_one_another(name):
    steps = result_of(name)["pasos"]
    state = steps["estados"]["1"]
    for bar in steps["barras"].values():
        T, local = values(bar["T"]), values(bar["k_local"])
        assert close(np.eye(len(T)), 1e-12) == T @ T.T
        assert values(bar["k_global"]) == close(T.T @ local @ T, 1e-6)
    assert values(state["P"]) == close(values(state["P_directas"]) + values(state["P_equivalentes"]), 1e-9)
    assert values(steps["K"]) @ values(state["D"]) == close(values(state["P"]) + values(state["R"]), 1e-7)


BEAM = "seccion: {EI: 1000, alfa: 1e-5}\nnudos: {A: 0, B: 4, C: 10}\nbarras: {a: [A, B], b: [C, B]}\n"


def test_a_beam_that_is_free_to_expand_keeps_the_bending_matrix():
    result = result_of(
        BEAM + "apoyos: {A: rodillo, B: empotrado, C: rodillo}\n"
        "cargas: [{barra: [a, b], temperatura: 20}, {apoyo: B, dx: 0.001}, {barra: a, q: 3}]"
    )
    assert np.shape(result["pasos"]["barras"]["b"]["k_local"]) == (4, 4)
    along = [move["dx"] for move in result["estados"]["1"]["desplazamientos"].values()]
    assert along == close([0.001 - 0.0008, 0.001, 0.001 + 0.0012])


@pytest.mark.parametrize("load", ["{barra: a, temperatura: 20}", "{nudo: B, fx: 5}"])
def test_a_beam_with_axial_force_takes_the_frame_matrix(load):
    held = "axil: deformable\napoyos: {A: empotrado, B: rodillo, C: empotrado}\n"
    result = result_of(BEAM.replace("EI: 1000", "EI: 1000, EA: 5e4") + held + f"cargas: [{load}]")
    assert np.shape(result["pasos"]["barras"]["a"]["k_local"]) == (6, 6)
    assert result["estados"]["1"]["reacciones"]["A"]["fx"]


def test_a_bent_cantilever_bends_and_twists_as_the_textbook_says():
    result = result_of(
        "tipo: emparrillado\nsimbolos: [P, L]\nseccion: {GJ: EI/2}\nnudos: {A: [0, 0], B: [L, 0], C: [L, L]}\n"
        "barras: {a: [A, B], b: [B, C]}\napoyos: {A: empotrado}\ncargas: [{nudo: C, P: P}]"
    )
    assert result["estados"]["1"]["desplazamientos"]["C"]["dy"] == "-8*P*L**3/(3*EI)"  # 2·PL³/3EI + PL³/GJ


def test_a_moment_that_only_a_hinge_receives_is_refused():
    with pytest.raises(ErrorDeEjercicio, match="B"):
        result_of(
            "tipo: emparrillado\nseccion: {EI: 1, GJ: 1}\nnudos: {A: [0, 0], B: [4, 0], C: [8, 0]}\n"
            "barras: {a: [A, B], b: [B, C]}\nrotulas: [B]\napoyos: {A: empotrado, C: empotrado}\n"
            "cargas: [{nudo: B, mz: 1}]"
        )


def test_a_large_matrix_is_given_by_its_entries():
    nodes, bars = ", ".join(f"N{i}: {i}" for i in range(62)), ", ".join(f"b{i}: [N{i}, N{i + 1}]" for i in range(61))
    steps = result_of(f"seccion: {{EI: 1}}\nnudos: {{{nodes}}}\nbarras: {{{bars}}}\napoyos: {{N0: empotrado}}")["pasos"]
    assert "K" not in steps
    assert [2, 2, 24] in steps["K_no_nulos"]


@pytest.mark.parametrize("section", ["{EI: 500, alfa: 1e-5}", "{alfa: 1e-5}"])
def test_many_rigid_bars_get_multipliers(section):
    """A zigzag cantilever, with a spare bar between its two fixed nodes. Statics gives the expected values."""
    nodes = ", ".join(f"N{i}: [{3 * i}, {4 * (i % 2)}]" for i in range(33))
    bars = ", ".join(f"b{i}: [N{i}, N{i + 1}]" for i in range(32))
    result = result_of(
        f"seccion: {section}\nnudos: {{{nodes}}}\nbarras: {{{bars}}}\napoyos: {{N0: empotrado, N1: empotrado}}\n"
        "estados: {peso: [{nudo: N32, P: 2}], calor: [{barra: b1, temperatura: 20}]}"
    )
    weight, heat = result["estados"].values()
    assert "C" not in result["pasos"]
    assert values(list(weight["reacciones"]["N1"].values())) == close([0, 2, 2 * 93], 1e-9)
    assert values(result["pasos"]["estados"]["peso"]["N_indeformables"]["b1"]) == pytest.approx(1.6)
    assert values(list(heat["desplazamientos"]["N32"].values())) == close([6e-4, -8e-4, 0])


def test_the_manual_names_every_key():
    page = (Path(__file__).parents[2] / "docs/metodos/directa.md").read_text(encoding="utf-8")
    named = {word for code in re.findall(r"`([^`\n]+)`", page) for word in code.split(".")}
    settled = Path(__file__).parents[2].joinpath("ejercicios/portico-traslacional.yaml").read_text(encoding="utf-8")
    for source in ("mensula-atirantada", settled.rstrip() + "\n  - {apoyo: D, dy: -0.01}"):
        steps = result_of(source)["pasos"]
        state = steps["estados"]["1"]
        groups = (*steps["barras"].values(), *state["barras"].values(), *state["empotramiento"].values())
        assert {key for group in (steps, state, *groups) for key in group} <= named


CLOCKWISE = (
    "convenio: {momentos: horario, flecha: abajo}\nseccion: {EI: 1200}\nnudos: {A: 0, B: 6, C: 12}\n"
    "barras: {a: [A, B], b: [B, C]}\napoyos: {A: empotrado, B: rodillo, C: empotrado}\ncargas: [{barra: a, q: 10}]\n"
)


def test_a_sheet_is_marked_in_the_course_s_sense_of_moments():
    """The loaded span holds ∓qL²/12, clockwise, and B turns by −30/(8EI/L)."""
    answers = rounded(CLOCKWISE, "directa")
    moment = next(path for path in answers if path.startswith("fijas.M") and path.endswith("a1"))
    assert (answers[moment], answers["movimientos.θ_B"]) == ("-30", "-0,0187")
    assert len(having(marked(CLOCKWISE, "directa", answers), "bien")) == len(answers)
    assert "qL²/8 en vez de qL²/12" in str(marked(CLOCKWISE, "directa", {moment: "-45"})[moment])
