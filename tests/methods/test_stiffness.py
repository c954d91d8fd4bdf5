"""The three stiffness exercises of the course notes, whose printed matrices are the expected values."""

import pytest

from pasoapaso.algebra.programs import for_programs
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.methods.stiffness import solution as stiffness
from pasoapaso.reading import read_file, read_text

NOTES = {
    "portico-intraslacional": {
        "freedoms": ["θ_B", "θ_C"],
        "rows": ["φ_a2", "φ_b1", "φ_b2", "φ_c2"],
        "K": [[13000, 2500], [2500, 20000]],
        "F": [-240, 240],
        "U": [-0.0213, 0.0147],
        "B": [[1, 0], [1, 0], [0, 1], [0, 1]],
        "k": {(0, 0): 8000, (1, 1): 5000, (1, 2): 2500, (2, 2): 5000, (3, 3): 15000},
        "fixed": [0, 240, -240, 0],
        "S": [-170, 170, -220, 220],
    },
    "portico-con-voladizo": {
        "freedoms": ["θ_B", "θ_C", "Δ_B"],
        "rows": ["φ_a2", "φ_b1", "φ_b2", "φ_c2", "φ_d1", "δ_a", "δ_c"],
        "K": [[13000, 2500, 2400], [2500, 25000, 3333.3], [2400, 3333.3, 2071.1]],
        "F": [-210.4, 210.4, 0],
        "U": [-0.0193, 0.0094, 0.0073],
        "B": [[1, 0, 0], [1, 0, 0], [0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1]],
        "k": {(0, 0): 8000, (0, 5): 2400, (1, 1): 5000, (1, 2): 2500, (2, 2): 5000, (3, 3): 10000, (3, 6): 3333.3}
        | {(4, 4): 10000, (5, 5): 960, (6, 6): 1111.1},
        "fixed": [0, 267, -267, 0, 56, 0, 0],
        "S": [-137, 193, -268, 118, 150, -39, 39],
    },
    "portico-traslacional": {
        "freedoms": ["θ_B", "θ_C", "Δ_B"],
        "rows": ["φ_a2", "φ_b1", "φ_b2", "φ_c2", "δ_a", "δ_c"],
        "K": [[16667, 3333, 3750], [3333, 14167, 1875], [3750, 1875, 2344]],
        "F": [-120, 120, 15],
        "U": [-0.0138, 0.0089, 0.0213],
        "B": [[1, 0, 0], [1, 0, 0], [0, 1, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1]],
        "k": {(0, 0): 10000, (0, 4): 3750, (1, 1): 6667, (1, 2): 3333, (2, 2): 6667, (3, 3): 7500, (3, 5): 1875}
        | {(4, 4): 1875, (5, 5): 469},
        "fixed": [0, 120, -120, 0, 0, 0],
        "S": [-58, 58, -107, 107, -12, 27],
    },
}


def flat(matrix):
    return [float(value) for row in matrix.values for value in row]


def solved(text):
    return stiffness.solve(analyse(read_text(text)))


@pytest.mark.parametrize("name", NOTES)
def test_course_matrices_in_the_order_of_the_notes(name):
    notes, record = NOTES[name], stiffness.solve(analyse(read_file(name)))
    (state,), size = record.states, len(notes["rows"])
    k = [notes["k"].get((min(i, j), max(i, j)), 0) for i in range(size) for j in range(size)]
    assert [str(freedom.name) for freedom in record.model.freedoms] == notes["freedoms"]
    assert [str(row.name) for row in record.model.rows] == notes["rows"]
    assert flat(record.product.B) == sum(notes["B"], [])
    assert flat(record.product.k) == pytest.approx(k, abs=0.5)
    for K in (record.K, record.product.K.result):
        assert flat(K) == pytest.approx(sum(notes["K"], []), abs=0.5)
    for F in (state.loading.F, state.by_matrices.F.result):
        assert flat(F) == pytest.approx(notes["F"], abs=0.05)
    assert flat(state.loading.fixed) == pytest.approx(notes["fixed"], abs=0.5)
    assert flat(state.U.result) == pytest.approx(notes["U"], abs=0.00005)
    for S in ([float(line.value) for line in state.forces.on_rows], flat(state.by_matrices.S.result)):
        assert pytest.approx(notes["S"], abs=0.5) == S


def test_a_cantilever_gives_the_textbook_tip_movements():
    record = solved(
        "simbolos: [P, L]\nnudos: {A: 0, B: L}\nbarras: {a: [A, B]}\napoyos: {A: empotrado}\ncargas: [{nudo: B, P: P}]"
    )
    tip = record.outcomes[0].movements["B"]
    assert (for_programs(tip[1]), for_programs(tip[5])) == ("-P*L**3/(3*EI)", "-P*L**2/(2*EI)")


def test_a_simple_beam_has_no_freedom_and_its_end_rotations_are_recovered():
    record = solved(
        "simbolos: [q, L]\nnudos: {A: 0, B: L}\nbarras: {a: [A, B]}\napoyos: {A: articulado, B: rodillo}\n"
        "cargas: [{barra: a, q: q}]"
    )
    outcome = record.outcomes[0]
    assert not record.model.freedoms
    assert [for_programs(outcome.movements[node][5]) for node in "AB"] == ["-q*L**3/(24*EI)", "q*L**3/(24*EI)"]
    assert [for_programs(value) for value in outcome.laws["a"]["M"].highest] == ["L/2", "q*L**2/8"]


def test_grids_and_space_structures_are_left_to_another_method():
    assert "planas" in stiffness.obstacle(analyse(read_file("emparrillado")))
