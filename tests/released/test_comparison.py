"""The comparison with the release can fail."""

import pytest
from released.comparison import STORED, assert_kept, differences, stored
from released.exceptions import EXCEPTIONS

FRAME, LETTERS, SHEET = "results/portico-traslacional.json", "results/viga-simbolica.json", "sheets/fuerzas.json"
GONE = object()


def after(name, path, change):
    data = holder = stored(name)
    *steps, last = (int(key[1:]) if key.startswith("#") else key for key in path.split("/"))
    for key in steps:
        holder = holder[key]
    if change is GONE:
        del holder[last]
    else:
        holder[last] = change(holder[last]) if callable(change) else change
    return differences(stored(name), data)


@pytest.mark.parametrize(
    ("name", "path", "change"),
    [
        (FRAME, "rigidez/pasos/K", GONE),
        (FRAME, "rigidez/avisos", GONE),
        (FRAME, "rigidez/estados/1/comprobacion", GONE),
        (FRAME, "rigidez/estados/1/comprobacion", 0.001),
        (FRAME, "rigidez/pasos/K", lambda rows: rows[:-1]),
        (FRAME, "rigidez/pasos/grados_de_libertad/#0", "θ_A"),
        (FRAME, "rigidez/estados/1/reacciones/A/m", lambda value: value * 1.000001),
        (FRAME, "rigidez/estados/1/reacciones/A/m", str),
        (FRAME, "rigidez/estados/1/reacciones/D/m", None),
        (FRAME, "cross/estados/1/reacciones/A/m", lambda value: value + 1.1),
        (FRAME, "cross/estados/1/esfuerzos/b/M/maximo/x", lambda value: value + 0.1),
        (FRAME, "cross/pasos/columnas/#1/c", 0.601),
        (LETTERS, "rigidez/pasos/K/#0/#0", "10*EI*L"),
        (LETTERS, "cross/estados/1/reacciones/A/m", "-0.0375*P*L + 0.11*q*L**2"),
        (SHEET, "respuestas/#0/veredicto", "mal"),
        (SHEET, "primer_error/causa", None),
    ],
)
def test_a_dropped_key_or_a_changed_value_is_reported(name, path, change):
    found = after(name, path, change)
    assert list(found) == [path.replace("#", "")]
    with pytest.raises(AssertionError, match="1 differences"):
        assert_kept(name, found, {})


@pytest.mark.parametrize(
    ("name", "path", "change"),
    [
        (FRAME, "rigidez/pasos/nueva", 1),
        (FRAME, "rigidez/avisos", ["Otro aviso."]),
        (FRAME, "cross/estados/1/reacciones/A/m", lambda value: value + 0.9),
        (LETTERS, "rigidez/pasos/K/#0/#0", "4*EI/L + sqrt(36)*EI/L"),
        (SHEET, "primer_error/causa", "Con otras palabras."),
    ],
)
def test_what_may_change_is_not_reported(name, path, change):
    assert not after(name, path, change)


def test_a_warning_may_be_reworded_but_not_lost():
    assert not differences({"avisos": ["Un aviso."]}, {"avisos": ["Otro."]})
    assert list(differences({"avisos": ["Un aviso."]}, {"avisos": []})) == ["avisos"]


def test_a_label_is_not_a_subtraction():
    assert differences({"barra": "1-2"}, {"barra": "2-3"})


def test_an_exception_excuses_only_its_own_path_and_needs_a_reason_and_a_use():
    found = after(FRAME, "rigidez/pasos/K/#0/#0", 1)
    assert_kept(FRAME, found, {(FRAME, "rigidez/pasos/K"): "A term was missing."})
    for exceptions, complaint in (
        ({(LETTERS, "rigidez/pasos/K"): "A term was missing."}, "1 differences"),
        ({(FRAME, "rigidez/pasos/K"): ""}, "needs its reason"),
        ({(FRAME, "rigidez/pasos/B"): "A term was missing."}, "excuses nothing"),
    ):
        with pytest.raises(AssertionError, match=complaint):
            assert_kept(FRAME, found, exceptions)
    assert all((STORED / name).is_file() for name, _ in EXCEPTIONS)
