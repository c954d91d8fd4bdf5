"""Published results, and their table in docs/validacion.md. test_cases.py solves these problems by every method."""

import re
from pathlib import Path

import pytest
from support.cases import lookup, solved_cases

PAGE = Path(__file__).parents[2] / "docs" / "validacion.md"


def compared(problem):
    """Each difference is relative to the published value or, if that is zero, to the largest one."""
    state = problem.solve("directa")["estados"]["1"]
    published = {key: problem.number(value) for key, value in problem.data["published"].items()}
    largest = max(map(abs, published.values()))
    return [
        (abs(problem.number(lookup(state, key)) - value) / (abs(value) or largest), key, lookup(state, key))
        for key, value in published.items()
    ]


def cells(problem, rows):
    """How many values are compared, and the one that agrees least."""
    difference, key, ours = max(rows, key=lambda row: (round(row[0], 9), bool(row[2])))
    return [str(len(rows)), f"`{key}`", written(problem.data["published"][key]), written(ours), percent(difference)]


def written(value):
    return f"`{value}`" if isinstance(value, str) else f"{value:.8g}".replace(".", ",").replace("-", "−")


def percent(difference):
    return "< 0,0001" if difference < 1e-6 else f"{100 * difference:.2g}".replace(".", ",")


@pytest.mark.parametrize("problem", solved_cases("public"), ids=lambda problem: problem.name)
def test_published_values_and_their_row_in_the_manual(problem):
    rows = compared(problem)
    assert [key for difference, key, _ in rows if difference > problem.data["published_tolerance"]] == []
    (row,) = (line for line in PAGE.read_text(encoding="utf-8").splitlines() if f"/{problem.name}.yaml" in line)
    assert re.match(r"https://[^\s;,]+", problem.data["source"])[0] in row
    assert row.endswith(f"| {' | '.join(cells(problem, rows))} |")
