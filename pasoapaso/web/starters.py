"""The text of a new exercise: blank, a continuous beam, a portal frame, an example or an invented one."""

import re
from collections.abc import Callable
from itertools import accumulate, pairwise
from secrets import randbelow

from ..algebra import dimension as dim
from ..errors import ErrorDeEjercicio
from ..methods.registry import inventable
from ..model import Units
from ..reading import read_text
from ..reading.examples import catalogue
from ..reading.quantities.scope import Scope
from ..reading.schema.supports import TYPES
from ..reading.syntax.decoding import text_of_file
from ..reading.syntax.tree import Scalar
from .edits.naming import letters
from .query import Query
from .sheet import number_text

_MOST_SPANS = 12
_SECTION = "seccion: {EI: 10000}\n"
_SUPPORTS = (*TYPES, "libre")


def _blank(query: Query) -> str:
    return f"titulo: Ejercicio nuevo\n{_SECTION}"


def _blank_truss(query: Query) -> str:
    return "titulo: Armadura nueva\ntipo: armadura\nseccion: {EA: 200000}\n"


def _example(query: Query) -> str:
    paths = {example.name: example.path for example in catalogue()}
    return text_of_file(paths[query.choice("name", paths)])


def _invented(query: Query) -> str:
    from ..teaching.inventing import invent

    return invent(query.choice("method", inventable()), int(query.choice("level", ("1", "2", "3"))), randbelow(10**6))


def _beam(query: Query) -> str:
    xs = _positions(query.text("spans"), "luces")
    nodes = letters(len(xs), upper=True)
    supports = [query.choice("left", _SUPPORTS), *["rodillo"] * (len(xs) - 2), query.choice("right", _SUPPORTS)]
    if len(xs) > 2 and not {"empotrado", "articulado"} & set(supports):
        supports[supports.index("rodillo")] = "articulado"
    bars = dict(zip(letters(len(xs) - 1), pairwise(nodes)))
    title = "Viga de un vano" if len(bars) == 1 else "Viga continua"
    return _file(title, dict(zip(nodes, xs)), bars, dict(zip(nodes, supports)), _spread(query, list(bars)))


def _portal(query: Query) -> str:
    xs, ys = _positions(query.text("spans"), "luces"), _positions(query.text("heights"), "alturas")
    # Up the first column and down the last, as a single portal is lettered: A, B, C, D.
    grid = [(i, j) for i in range(len(xs)) for j in range(len(ys))[:: -1 if i == len(xs) - 1 else 1]]
    name = dict(zip(grid, letters(len(grid), upper=True)))
    ends = []
    for i in range(len(xs)):
        ends += [((i, j - 1), (i, j)) for j in range(1, len(ys))]
        ends += [((i, j), (i + 1, j)) for j in range(1, len(ys)) if i + 1 < len(xs)]
    bars = dict(zip(letters(len(ends)), ends))
    loads = _spread(query, [bar for bar, (start, end) in bars.items() if start[1] == end[1]])
    if wind := _load(query, "wind", dim.FORCE):
        loads += [f"{{nudo: {name[0, j]}, fx: {wind}}}" for j in range(1, len(ys))]
    return _file(
        "Pórtico",
        {name[i, j]: f"[{xs[i]}, {ys[j]}]" for i, j in grid},
        {bar: (name[start], name[end]) for bar, (start, end) in bars.items()},
        {name[i, 0]: query.choice("right" if i == len(xs) - 1 else "left", _SUPPORTS) for i in range(len(xs))},
        loads,
    )


def _number(text: str, key: str, dimension: dim.Dimension) -> float:
    return float(Scope(Units(), {}, ()).numeric(Scalar(0, 0, 0, text), key, dimension))


def _positions(text: str, key: str) -> list[str]:
    """From lengths such as `4; 5,5; 4` or `4 5.5 4`, the coordinate of each end."""
    pieces = [piece for piece in re.split(r"[;+\s]+|,\s", text) if piece]
    if not 0 < len(pieces) <= _MOST_SPANS:
        raise ErrorDeEjercicio(f"Escribe entre 1 y {_MOST_SPANS} {key}, separadas por espacios o por punto y coma.")
    lengths = [_number(piece, key, dim.LENGTH) for piece in pieces]
    if min(lengths) <= 0:
        raise ErrorDeEjercicio(f"Las {key} deben ser mayores que cero.")
    return [number_text(position) for position in accumulate(lengths, initial=0)]


def _load(query: Query, key: str, dimension: dim.Dimension) -> str:
    value = _number(query.text(key, "").strip() or "0", "carga", dimension)
    return number_text(value) if value else ""


def _spread(query: Query, bars: list[str]) -> list[str]:
    q = _load(query, "q", dim.PER_LENGTH)
    return [f"{{barra: {bar}, q: {q}}}" for bar in bars if q]


def _file(
    title: str, nodes: dict[str, str], bars: dict[str, tuple[str, str]], supports: dict[str, str], loads: list[str]
) -> str:
    groups = {
        "nudos": [f"{name}: {place}" for name, place in nodes.items()],
        "barras": [f"{name}: [{start}, {end}]" for name, (start, end) in bars.items()],
        "apoyos": [f"{name}: {kind}" for name, kind in supports.items() if kind != "libre"],
        "cargas": [f"- {load}" for load in loads],
    }
    body = "".join(f"{key}:\n" + "".join(f"  {row}\n" for row in rows) for key, rows in groups.items() if rows)
    return read_text(f"titulo: {title}\n{_SECTION}{body}").text


STARTERS: dict[str, Callable[[Query], str]] = {
    "blank": _blank,
    "truss": _blank_truss,
    "example": _example,
    "beam": _beam,
    "portal": _portal,
    "invented": _invented,
}
