"""Bars with `EI: infinito`: closed forms, the limit of a very stiff bar, refusals, and what the page says."""

from random import Random

import numpy as np
import pytest
from support.results import assert_same, end_forces
from support.sheets import having, marked, rounded, solution_of
from support.structures import random_sketch
from support.wording import page_by, says

import pasoapaso
from pasoapaso.check import reference
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.methods.solving import obstacles, solve
from pasoapaso.reading import read_text

EXACT = ("rigidez", "fuerzas", "directa")
HUNG = """
simbolos: [P, a]
nudos: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [a, a], F: [2*a, a]}
barras:
  v: {nudos: [A, B], EI: infinito}
  w: {nudos: [B, C], rigida: true}
  t: {nudos: [B, D], biela: true, EA: EA}
  u: {nudos: [C, F], biela: true, EA: EA}
apoyos: {A: articulado, D: articulado, F: articulado}
cargas: [{nudo: C, P: P}]
"""
LINTEL = """
seccion: {EI: 12000}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1]}
barras: {a: [A, B], b: {nudos: [B, C], EI: infinito}, c: [D, C]}
apoyos: {A: empotrado, D: articulado}
cargas: [{nudo: B, fx: 30}, {barra: b, q: 10}]
"""
ON_THREE_SUPPORTS = """
seccion: {EI: infinito, alfa: 1e-5, h: 0.5}
nudos: {A: 0, B: 4, C: 8}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
cargas: [{barra: a, q: 6}, {barra: b, q: 6}]
"""
ON_SPRINGS = """
seccion: {EI: infinito}
nudos: {A: 0, B: 3, C: 6}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: {impide: [x], ky: 1000}, B: {ky: 1000}, C: {ky: 1000}}
cargas: [{barra: b, P: 60, en: 1.5}]
"""
BENT_ARM = """
seccion: {EI: 9000, alfa: 1e-5, h: 0.4}
nudos: {A: [0, 0], B: [3, 4], C: [7, 4], D: [11, 4], E: [12, 4], F: [3, 7]}
barras:
  a: {nudos: [B, A], EI: infinito}
  b: {nudos: [B, C], EI: infinito}
  c: [C, D]
  d: {nudos: [D, E], EI: infinito}
  t: {nudos: [B, F], biela: true, EA: 20000}
apoyos: {A: {tipo: articulado, kgiro: 5000}, D: rodillo, F: articulado}
cargas:
  - {barra: a, q: 5}
  - {barra: b, gradiente: 20, temperatura: 10}
  - {nudo: C, m: 12}
  - {nudo: E, P: 8}
  - {nudo: A, dy: -0.01}
"""


def state_of(source, method):
    return pasoapaso.resolver(source, method).resultados["estados"]["1"]


@pytest.mark.parametrize("method", EXACT)
def test_ties_share_the_load_as_their_distances_to_the_pin(method):
    reactions = pasoapaso.resolver(HUNG, method).expresiones["estados"]["1"]["reacciones"]
    assert [str(reactions[node]["fy"]) for node in "ADF"] == ["-P/5", "2*P/5", "4*P/5"]


@pytest.mark.parametrize("method", (*EXACT, "cross"))
def test_columns_under_a_rigid_lintel_share_the_thrust_as_their_stiffnesses(method):
    fixed, pinned = 12 / 4**3, 3 / 3**3
    reactions = state_of(LINTEL, method)["reacciones"]
    assert reactions["A"]["fx"] == pytest.approx(-30 * fixed / (fixed + pinned), rel=1e-6)
    assert reactions["A"]["m"] == pytest.approx(30 * fixed / (fixed + pinned) * 2, rel=1e-6)


@pytest.mark.parametrize("method", EXACT)
def test_springs_under_a_rigid_beam_vary_linearly(method):
    reactions = state_of(ON_SPRINGS, method)["reacciones"]
    assert [reactions[node]["fy"] for node in "ABC"] == pytest.approx([20 - 15, 20, 20 + 15])


@pytest.mark.parametrize("method", (*EXACT, "cross"))
def test_a_rigid_beam_with_a_spare_support_is_the_limit_of_a_uniform_one(method):
    assert state_of(ON_THREE_SUPPORTS, method)["reacciones"]["B"]["fy"] == pytest.approx(10 / 8 * 6 * 4)


@pytest.mark.parametrize("method", (*EXACT, "cross"))
@pytest.mark.parametrize("action", ["{nudo: B, dy: -0.01}", "{barra: a, gradiente: 10}"])
def test_an_action_that_would_bend_a_rigid_bar_is_refused(method, action):
    with pytest.raises(ErrorDeEjercicio, match="línea 6: .* las barras a y b, que son rígidas.* un valor de EI"):
        pasoapaso.resolver(ON_THREE_SUPPORTS.replace("{barra: b, q: 6}", action), method)


@pytest.mark.parametrize("method", ("rigidez", "directa"))
def test_settlements_in_line_only_tilt_it(method):
    settled = ON_THREE_SUPPORTS.replace("cargas: [", "cargas: [{nudo: B, dy: -0.01}, {nudo: C, dy: -0.02}, ")
    state = state_of(settled, method)
    assert state["desplazamientos"]["A"]["giro"] == pytest.approx(-0.0025)
    assert state["reacciones"]["B"]["fy"] == pytest.approx(30)


def test_cross_declines_a_rigid_bar_that_turns_and_names_the_methods_that_do_not():
    source = LINTEL.replace("D: [6, 1]", "D: [8, 1]")
    with pytest.raises(ErrorDeEjercicio, match="la barra rígida b gira al desplazarse.*--metodo .*rigidez"):
        pasoapaso.resolver(source, "cross")


GRID = """
tipo: emparrillado
seccion: {EI: 8000, GJ: 4000}
nudos: {A: [0, 0], B: [4, 0], C: [4, 2]}
barras: {a: [A, B], b: {nudos: [B, C], EI: infinito}}
apoyos: {A: empotrado}
cargas: [{nudo: C, P: 6}]
"""


def test_a_rigid_arm_of_a_grid_adds_only_the_twist_of_the_bar_that_holds_it():
    drop = 6 * 4**3 / (3 * 8000) + 6 * 2 * 4 / 4000 * 2
    assert state_of(GRID, "directa")["desplazamientos"]["C"]["dy"] == pytest.approx(-drop)
    page_by("directa", GRID)


def test_a_rigid_bar_of_a_grid_with_spare_supports_is_refused():
    with pytest.raises(ErrorDeEjercicio, match="la barra rígida b tiene más vínculos"):
        pasoapaso.resolver(GRID.replace("{A: empotrado}", "{A: empotrado, B: empotrado, C: empotrado}"), "directa")


@pytest.mark.parametrize("method", ("rigidez", "fuerzas", "cross"))
@pytest.mark.parametrize("middle", ["[E, F]", "{nudos: [E, F], EI: infinito}"])
def test_symmetry_changes_no_result(method, middle):
    source = f"""
seccion: {{EI: 9000}}
nudos: {{A: [0, 0], B: [0, 3], E: [5, 0], F: [5, 3], C: [10, 3], D: [10, 0]}}
barras: {{a: [A, B], b: {{nudos: [B, F], EI: infinito}}, c: {{nudos: [F, C], EI: infinito}}, d: [D, C], e: {middle}}}
apoyos: {{A: empotrado, E: empotrado, D: empotrado}}
cargas: [{{nudo: B, fx: 30}}, {{barra: b, q: 10}}]
"""
    whole, halved = (solution_of(text, method).runs[0] for text in (source, source + "simetria: true\n"))
    assert halved.is_halved == (middle == "[E, F]")
    assert_same(end_forces(halved.outcomes[0]), end_forces(whole.outcomes[0]))


def with_some_bars(seed, EI):
    """The same random structure for any EI of its chosen bars."""
    rng = Random(seed)
    sketch = random_sketch(seed, rng.choice(("viga", "portico", "portico", "cross", "isostatica")))
    bending = [bar for bar in sketch.barras.values() if "biela" not in bar]
    for bar in rng.sample(bending, rng.randint(1, len(bending))):
        bar.pop("EA", None)
        bar |= {"EI": EI, "axil": "indeformable"}
    return read_text(sketch.text())


@pytest.mark.parametrize("seed", range(24))
def test_every_method_gives_the_limit_of_very_stiff_bars(seed):
    stiff, stiffer = (analyse(with_some_bars(seed, EI)).exercise for EI in (1e11, 1e12))
    first, limit = ([np.array(list(reference(e, s).ends.values())) for s in e.states] for e in (stiff, stiffer))
    if any(np.abs(b).max() > 5 * np.abs(a).max() + 1 for a, b in zip(first, limit)):  # there is no limit
        with pytest.raises(ErrorDeEjercicio, match="infinito"):
            solve(with_some_bars(seed, "infinito"))
        return
    exercise = with_some_bars(seed, "infinito")
    methods = [method for method, reason in obstacles(analyse(exercise)).items() if not reason]
    assert {"rigidez", "directa"} <= set(methods)
    for run in solve(exercise, methods).runs:
        for outcome, expected in zip(run.outcomes, limit):
            margin = (1e-4 if run.is_exact else 0.02) * max(1, np.abs(expected).max())
            np.testing.assert_allclose(list(end_forces(outcome).values()), expected, atol=margin, err_msg=run.method)


@pytest.mark.parametrize("method", EXACT)
def test_the_page_shows_the_compatibility(method):
    assert says(page_by(method, LINTEL), "se traslada sin poder girar: θ_B = θ_C = 0")
    assert says(page_by(method, ON_SPRINGS), "ha de cumplir d_Ay − 2d_By + d_Cy = 0")
    hung = page_by(method, HUNG)
    assert says(hung, "solo pueden girar alrededor de A, con θ_A = θ_B = θ_C")
    assert says(hung, "e_t = −a·θ_A y e_u = −2a·θ_A")
    assert says(hung, "Las barras v y w son infinitamente rígidas")


@pytest.mark.parametrize("method", EXACT)
@pytest.mark.parametrize(
    ("detail", "convention"), [("completo", "{momentos: horario, flecha: abajo}"), ("breve", "{}")]
)
def test_the_lines_can_be_redone(method, detail, convention):
    page_by(method, f"{BENT_ARM}convenio: {convention}\n", detail)
    assert says(page_by(method, ON_THREE_SUPPORTS, detail), "el límite de barras con un mismo EI muy grande")


@pytest.mark.parametrize("method", (*EXACT, "cross"))
def test_right_answers_are_marked_right(method):
    answers = rounded(LINTEL, method)
    assert answers
    assert not having(marked(LINTEL, method, answers), "mal")
