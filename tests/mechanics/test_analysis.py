import pytest

from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.mechanics.kinematics.mechanism import Mechanism
from pasoapaso.reading import read_text

BEAM = "nudos: {A: 0, B: 4, C: 9}\nbarras: {a: [A, B], b: [B, C]}\n"
ROLLERS = BEAM + "apoyos: {A: rodillo, B: rodillo, C: rodillo}\n"
ARCH = (
    "nudos: {{A: [0, 0], B: [5, {}], C: [10, 0]}}\nbarras: {{a: [A, B], b: [B, C]}}\nrotulas: [B]\n"
    "apoyos: {{A: articulado, C: articulado}}\ncargas: [{{nudo: B, P: 10}}]"
)


def analysed(text):
    return analyse(read_text(text))


def test_a_beam_on_rollers_is_solved_with_a_note():
    analysis = analysed(ROLLERS + "cargas: [{barra: a, q: 10}]")
    assert analysis.degree.value == 1
    assert "ruede" in analysis.exercise.warnings[0]


@pytest.mark.parametrize("load", ["{nudo: B, fx: 1}", "{barra: a, qx: 1}", "{barra: b, en: 1, fx: 1}"])
def test_a_beam_on_rollers_with_a_load_along_it_is_a_mechanism(load):
    with pytest.raises(Mechanism, match="nudos A, B y C pueden desplazarse.*impida el desplazamiento horizontal"):
        analysed(ROLLERS + f"cargas: [{load}]")


def test_a_count_that_comes_out_right_is_not_trusted():
    with pytest.raises(Mechanism, match="nudo B puede desplazarse.*mal colocados.*quita la rótula de B"):
        analysed(ARCH.format(0))


@pytest.mark.parametrize(("rise", "warned"), [("0.01", True), ("1", False)])
def test_a_nearly_flat_arch_is_warned_about(rise, warned):
    assert any("casi un mecanismo" in warning for warning in analysed(ARCH.format(rise)).exercise.warnings) == warned


def test_a_settlement_that_would_stretch_rigid_bars_names_them_and_its_line():
    text = BEAM + "apoyos: {A: articulado, B: rodillo, C: articulado}\ncargas:\n  - {apoyo: C, dx: 1 mm}"
    with pytest.raises(ErrorDeEjercicio, match="barras a y b.*axil: deformable") as caught:
        analysed(text)
    assert caught.value.linea == 5


def test_cantilevers_are_removed_before_sways_are_counted():
    analysis = analysed(
        "nudos: {A: [0, 0], B: [0, 3], C: [2, 3], D: [2, 2], E: [-4, 3]}\n"
        "barras: {a: [A, B], b: [B, C], c: [C, D], d: [E, B]}\n"
        "apoyos: {A: empotrado, E: rodillo}\ncargas: [{nudo: D, P: 1}]"
    )
    assert [cantilever.bar.name for cantilever in analysis.sway.cantilevers] == ["c", "b"]
    assert (analysis.degree.value, analysis.sway.degree) == (1, 1)
