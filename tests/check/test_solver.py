"""The independent solver against the cases' expected values, PyNite and closed forms."""

import numpy as np
import pytest
from hypothesis import given
from support import pynite
from support.cases import solved_cases
from support.structures import examples, sketches

from pasoapaso.check import reference
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.reading import read_file, read_text


def as_json(exercise, state):
    found, kind = reference(exercise, state), exercise.structure.kind

    def named(vector, key):
        return {key(direction): vector[direction] for direction in kind.directions}

    return {
        "reacciones": {node: named(vector, kind.force_key) for node, vector in found.reactions.items()},
        "desplazamientos": {node: named(vector, kind.movement_key) for node, vector in found.movements.items()},
        "extremos": {
            name: {node: named(vector, kind.force_key) for node, vector in zip(bar.nodes, found.ends[name])}
            for name, bar in exercise.structure.bars.items()
        },
    }


def solved(text):
    exercise = read_text(text)
    return reference(exercise, exercise.states[0])


@pytest.mark.parametrize("case", solved_cases("course", "kinds", "public"), ids=lambda case: case.name)
def test_expected_values(case):
    values = {name: str(case.data["symbols"][name]) for name in read_file(case.path).symbols}
    analysis = analyse(read_file(case.path, values))
    assert case.value_faults({state.name: as_json(analysis.exercise, state) for state in analysis.states}) == []


@examples(60)
@given(sketches())
def test_agrees_with_pynite(sketch):
    exercise = read_text(sketch.text())
    for state in exercise.states:
        if pynite.can_model(exercise, state):
            found = reference(exercise, state)
            assert pynite.faults(exercise, state, found.ends, found.movements) == []


@pytest.mark.parametrize("ratio", [1e-12, 1e-8, 1, 1e8, 1e12])
def test_any_ratio_of_stiffnesses(ratio):
    """Two equal spans with one loaded: the moment over the middle support is qL²/8 / (1 + EI₁/EI₂)."""
    found = solved(f"""
        unidades: {{fuerza: N, longitud: mm}}
        nudos: {{A: 0, B: 6000, C: 12000}}
        barras: {{a: {{nudos: [A, B], EI: 1e12}}, b: {{nudos: [B, C], EI: {1e12 * ratio:g}}}}}
        apoyos: {{A: articulado, B: rodillo, C: rodillo}}
        cargas: [{{barra: a, q: 8}}]
    """)
    assert found.ends["b"][0][5] == pytest.approx(36e6 / (1 + 1 / ratio), rel=1e-10, abs=1e-6)


@pytest.mark.parametrize("axial", ["deformable", "indeformable"])
@pytest.mark.parametrize("rise", [1e-2, 1e-5, 1e-8])
def test_a_nearly_flat_three_hinged_arch(rise, axial):
    found = solved(f"""
        axil: {axial}
        seccion: {{EI: 20000, EA: 1e6}}
        nudos: {{A: [0, 0], B: [4, 3 + {rise}], C: [8, 6]}}
        barras: {{a: [A, B], b: [B, C]}}
        rotulas: [B]
        apoyos: {{A: articulado, C: articulado}}
        cargas: [{{nudo: B, P: 10}}]
    """)
    assert found.reactions["A"][0] == pytest.approx(20 / rise, rel=1e-14 / rise)


def test_heat_leaves_a_determinate_structure_with_no_force_at_all():
    found = solved("""
        seccion: {EI: 1e12, alfa: 1e-5, h: 0.3}
        nudos: {A: [0, 0], B: [1, 3], C: [7, 4]}
        barras: {a: [A, B], b: [B, C]}
        apoyos: {A: articulado, C: {tipo: rodillo, angulo: 20}}
        cargas: [{barra: [a, b], t_sup: 40, t_inf: 5}]
    """)
    assert not np.any(list(found.ends.values()))
    assert np.any(found.movements["B"])
