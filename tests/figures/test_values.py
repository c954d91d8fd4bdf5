"""A diagram gives the values of its law."""

import re

import pytest
from support.dom import parse

import pasoapaso


@pytest.mark.parametrize("name", ["emparrillado", "portico-espacial", "portico-dos-aguas", "portico-pilar-inclinado"])
def test_the_extremes_of_every_bar_are_written(name):
    solution = pasoapaso.resolver(name, "directa")
    drawings = [e for e in parse(solution.html()).walk() if e.attributes.get("aria-label", "").startswith("Diagrama")]
    texts = [e.text.strip() for drawing in drawings for e in drawing.walk() if e.tag == "text"]
    written = [abs(float(t.replace("−", "-").replace(",", "."))) for t in texts if re.fullmatch(r"−?\d+(,\d+)?", t)]
    laws = [law for bar in solution.resultados["estados"]["1"]["esfuerzos"].values() for law in bar.values()]
    extremes = {abs(point["valor"]) for law in laws for point in law.values()} - {0}
    assert [value for value in extremes if not any(abs(w - value) <= 1e-3 * value for w in written)] == []
