"""An edit changes one value and leaves the rest of the text alone."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pasoapaso.reading.syntax.editing import Draft, UserName, spelt, with_parameters

A, B = UserName("A"), UserName("B")


@pytest.mark.parametrize(
    ("before", "values", "after"),
    [
        ("Parámetros: {L: 6 m, q: 2,5}  # datos\n", {"q": "3"}, "Parámetros: {L: 6 m, q: 3}  # datos\n"),
        ("parametros:\n\tL: 6 # luz\n\tl: 1\n", {"L": "7,5 m"}, "parametros:\n\tL: 7,5 m # luz\n\tl: 1\n"),
        ("simbolos: [L, P]\n", {"L": "2"}, "simbolos: [P]\nparametros:\n  L: 2\n"),
        ("simbolos: L\nparametros: {}", {"L": "2}"}, 'parametros: {L: "2}"}'),
    ],
)
def test_with_parameters(before, values, after):
    assert with_parameters(before, values) == after


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("nudos: {A: 0}", ("set", ("nudos", B), "4"), "nudos: {A: 0, B: 4}"),
        ("nodos:\n   A: 0 # a\n# b\n", ("set", ("nudos", B), "4"), "nodos:\n   A: 0 # a\n   B: 4\n# b\n"),
        ("nudos:\nbarras:\n", ("set", ("nudos", B), "4"), "nudos:\n  B: 4\nbarras:\n"),
        ("nudos: # aquí\n", ("set", ("nudos", B), "4"), "nudos:\n  B: 4 # aquí\n"),
        ("nudos:\n- A: 0\n", ("set", ("nudos", B), "4"), "nudos:\n- A: 0\n- {B: 4}\n"),
        ("{nudos: {}}", ("set", ("apoyos", A), "rodillo"), "{nudos: {}, apoyos: {A: rodillo}}"),
        ("# vacío", ("append", ("cargas",), "{q: 1}"), "# vacío\ncargas:\n  - {q: 1}\n"),
        ("cargas:\n- q: 1\n  en: 2\n", ("append", ("cargas",), "{P: 1}"), "cargas:\n- q: 1\n  en: 2\n- {P: 1}\n"),
        ("rotulas: A", ("append", ("rotulas",), "B"), "rotulas: [A, B]"),
        ("rotulas: [A, B]", ("remove", ("rotulas", 1)), "rotulas: [A]"),
        ("nudos: {A: 0, B: 4}", ("remove", ("nudos", A)), "nudos: {B: 4}"),
        ("cargas:\n- q: 1\n  en: 2\n- P: 3 # p\n", ("remove", ("cargas", 0)), "cargas:\n- P: 3 # p\n"),
        ("cargas:\n- q: 1\n  en: 2\n", ("remove", ("cargas", 0, "q")), "cargas:\n- en: 2\n"),
        ("estados: {A: []}", ("rename", ("estados", A), "a, b"), 'estados: {"a, b": []}'),
    ],
)
def test_edit(before, edit, after):
    draft = Draft(before)
    getattr(draft, edit[0])(*edit[1:])
    assert draft.text == after


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.text("aB1 ,.:;#[]{}()\"'\\-*&|>~“”\n", min_size=1, max_size=8).filter(lambda text: text == text.strip()))
def test_any_text_reads_back_as_itself(text):
    for before in ("a: {b: 0, c: 1}", "a:\n  b: 0\n  c: 1"):
        draft = Draft(before)
        draft.set(("a", "b"), spelt(text))
        assert (draft.find(("a", "b")).text, draft.find(("a", "c")).text) == (text, "1")
