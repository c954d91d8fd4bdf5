"""The keys that fit a solution to a course: its signs, its words, and what it halves or merges."""

import pytest
from support.reading import beam

from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.model import Convention
from pasoapaso.reading import read_text


@pytest.mark.parametrize(
    ("typed", "convention"),
    [
        (None, Convention()),
        ("{momentos: antihorario, flector: traccionado, flecha: arriba}", Convention()),
        ("{Momentos: Horario}", Convention(clockwise=True)),
        ("{flector: comprimido}", Convention(on_compressed_side=True)),
        ("{flecha: abajo}", Convention(downwards=True)),
    ],
)
def test_each_sign_is_chosen_alone_and_leaves_the_data_as_typed(typed, convention):
    exercise = read_text(beam(convenio=typed, cargas="[{nudo: B, m: 5, fy: 3}]"))
    assert exercise.structure.convention == convention
    assert [float(value) for value in exercise.states[0].loads[0].force] == [0, 3, 0, 0, 0, 5]


def test_out_of_the_plane_moments_keep_the_right_hand_rule():
    exercise = read_text(beam(tipo="emparrillado", nudos="{A: [0, 0], B: [4, 0]}", convenio="{momentos: horario}"))
    assert not exercise.structure.convention.clockwise
    assert ["mano derecha" in warning for warning in exercise.warnings] == [True]


@pytest.mark.parametrize(
    ("typed", "reworded"),
    [
        ("es", "Nudos del pórtico"),
        ("América", "Nodos del marco"),
        ("{nudo: Nodo}", "Nodos del pórtico"),
        ("{Pórtico: marco, nudo: nudo}", "Nudos del marco"),
    ],
)
def test_words(typed, reworded):
    assert read_text(beam(vocabulario=typed)).glossary.reworded("Nudos del pórtico") == reworded


@pytest.mark.parametrize(("typed", "meant"), [("si", True), ("Sí", True), ("true", True), ("no", False)])
def test_yes_and_no(typed, meant):
    exercise = read_text(beam(simetria=typed, cross=f"{{simplificar: {typed}}}"))
    assert (exercise.uses_symmetry, exercise.cross.merges_bars) == (meant, meant)


def test_by_default_bars_are_merged_and_nothing_is_halved():
    exercise = read_text(beam(cross="{tolerancia: 1}"))
    assert (exercise.uses_symmetry, exercise.cross.merges_bars) == (False, True)


@pytest.mark.parametrize(
    ("key", "typed", "words"),
    [
        ("convenio", "horario", "convenio"),
        ("convenio", "{momentos: orario}", "«horario»"),
        ("convenio", "{flecha: horario}", "abajo"),
        ("convenio", "{cortante: horario}", "momentos"),
        ("convenio", "{flector: [comprimido]}", "flector"),
        ("vocabulario", "mexico", "america"),
        ("vocabulario", "[nodo]", "vocabulario"),
        ("vocabulario", "{barra: elemento}", "nudo"),
        ("vocabulario", "{nudo: junta}", "masculina"),
        ("vocabulario", "{armadura: reticulado}", "femenina"),
        ("vocabulario", "{nudo: punto nodal}", "una sola palabra"),
        ("vocabulario", "{nudo: <b>}", "una sola palabra"),
        ("vocabulario", "{nudo: muelle}", "ya nombra otra cosa"),
        ("simetria", "vertical", "si"),
        ("cross", "{simplificar: mucho}", "simplificar"),
    ],
)
def test_a_bad_value_is_refused_on_its_line(key, typed, words):
    with pytest.raises(ErrorDeEjercicio) as refusal:
        read_text(beam(**{key: typed}), "viga.yaml")
    assert str(refusal.value).startswith("viga.yaml:5: ")
    assert words in str(refusal.value)
