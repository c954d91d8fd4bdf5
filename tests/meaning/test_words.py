"""The words that state a sense agree with the numbers, in every document."""

import re

import pytest
from meaning.claims import CLAIMS, PLAIN
from meaning.pages import DOCUMENTS, solve
from meaning.samples import SAMPLES

import pasoapaso

WORD_OF_SENSE = re.compile(
    r"tracci|compr(?:esi|im)|horizontal|vertical|horario|derech|izquierd"
    r"|\b(?:arriba|abajo|sube|baja|superior|inferior|alarga|acorta|caliente|fría|faltan|sobran|a favor|en contra)\b",
    re.IGNORECASE,
)
each_document = pytest.mark.parametrize("page", DOCUMENTS, ids=lambda page: page.name)


@each_document
def test_each_sense_agrees_with_its_number(page):
    found = [(match, check) for phrase, check in CLAIMS.items() for match in phrase.finditer(page.text)]
    assert found
    assert not [match[0] for match, check in found if not check(page, match, *match.groups())]


@each_document
def test_no_word_of_sense_goes_unchecked(page):
    """If a sentence was added or reworded, give it a check in claims.py; or list it in PLAIN, if it has no number."""
    spans = [match.span() for phrase in (*CLAIMS, PLAIN) for match in phrase.finditer(page.text)]
    words = [word.start() for word in WORD_OF_SENSE.finditer(page.text)]
    loose = [at for at in words if not any(start <= at < stop for start, stop in spans)]
    assert not [page.text[at - 70 : at + 40] for at in loose]


def test_each_check_meets_its_phrase():
    assert not [phrase.pattern for phrase in CLAIMS if not any(phrase.search(page.text) for page in DOCUMENTS)]


@pytest.mark.parametrize(("held", "free"), [("y", "horizontal"), ("x", "vertical")])
def test_a_mechanism_is_said_to_move_along_the_axis_that_nothing_holds(held, free):
    truss = SAMPLES["truss"][1] | {"apoyos": {node: {"impide": [held]} for node in "ABC"}}
    with pytest.raises(pasoapaso.ErrorDeEjercicio) as refusal:
        solve(truss, "directa")
    assert re.findall("horizontal|vertical", refusal.value.mensaje)[:1] == [free]
