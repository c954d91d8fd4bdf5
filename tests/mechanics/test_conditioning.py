"""Coordinates that miss a singular geometry by a rounding."""

import pytest
from support.reading import beam

from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text

ROUNDED, PASTED, EXACT = "[3.46, 2]", "[3.464101615137755, 2]", "[4*cos(30), 2]"


def slope(middle, **changes):
    """A beam at 30° with a node along it."""
    keys = {
        "nudos": f"\n  A: [0, 0]\n  B: {middle}\n  C: [10*cos(30), 5]",
        "barras": "{a: [A, B], b: [B, C]}",
        "apoyos": "{A: articulado, C: articulado}",
    }
    return solve(read_text(beam(**keys | changes)), ["directa"])


def test_a_rounded_node_that_rigid_bars_would_hold_is_warned_about():
    (warning,) = slope(ROUNDED).warnings
    assert "El nudo B" in warning and "casi alineados" in warning


@pytest.mark.parametrize(("changes", "cause"), [({}, "casi alineados"), ({"rotulas": "[B]"}, "casi un mecanismo")])
def test_a_computers_rounding_is_refused_at_the_nodes_line(changes, cause):
    with pytest.raises(ErrorDeEjercicio, match=cause) as caught:
        slope(PASTED, **changes)
    assert caught.value.linea == 3


@pytest.mark.parametrize("middle", [ROUNDED, PASTED])
@pytest.mark.parametrize(
    "changes", [{"apoyos": "{A: empotrado, C: rodillo}"}, {"axil": "deformable", "seccion": "{EI: 1e4, EA: 1e6}"}]
)
def test_a_rounding_that_holds_nothing_passes_in_silence(middle, changes):
    assert slope(middle, **changes).warnings == ()


@pytest.mark.parametrize("middle", [EXACT, "[3.46, 2.3]"])
def test_a_straight_beam_and_a_real_bend_pass_in_silence(middle):
    assert slope(middle).warnings == ()
