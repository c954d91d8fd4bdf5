"""Beams to invent."""

from collections.abc import Sequence
from itertools import accumulate
from random import Random

from .draft import Draft

_NUMBERS = {2: "dos", 3: "tres", 4: "cuatro"}


def _beam(rng: Random, title: str, lengths: Sequence[float]) -> Draft:
    draft = Draft(rng, title, [(x,) for x in accumulate(lengths, initial=0)])
    draft.chain()
    return draft


def _spans(rng: Random, count: int) -> list[float]:
    """Neighbouring spans differ, but not so much that one dwarfs the other."""
    shortest = rng.choice((3, 4, 4, 5))
    lengths: list[float] = []
    for _ in range(count):
        lengths.append(
            rng.choice([n for n in (3, 4, 5, 6, 8) if shortest <= n <= 2 * shortest and [n] != lengths[-1:]])
        )
    return lengths


def _overhang(rng: Random) -> float:
    return rng.choice((1, 1.5, 2))


def simple(rng: Random, level: int) -> Draft:
    """One span on a pin and a roller."""
    draft = _beam(rng, "Viga biapoyada", [rng.choice((5, 6, 8, 10))])
    draft.supports = {"A": "articulado", "B": "rodillo"}
    draft.load_spans(["a"], level)
    draft.loads.append({"barra": "a", "en": rng.choice((1, 2, draft.length("a") - 2)), "P": draft.force()})
    return draft


def overhanging(rng: Random, level: int) -> Draft:
    """A simple span with a cantilever on its right."""
    draft = _beam(rng, "Viga con voladizo", [rng.choice((4, 5, 6, 8)), _overhang(rng)])
    draft.supports = {"A": "articulado", "B": "rodillo"}
    draft.load_spans(["a"], level)
    draft.load_cantilever("b", "C")
    return draft


def cantilever(rng: Random, level: int) -> Draft:
    """A bar clamped on its left, with a force at its tip."""
    draft = _beam(rng, "Ménsula", [rng.choice((2, 3, 4))])
    draft.supports = {"A": "empotrado"}
    draft.load_spans(["a"], level)
    draft.loads.append({"nudo": "B", "P": draft.small_force()})
    return draft


def gerber(rng: Random, level: int) -> Draft:
    """A determinate beam with one hinge, or two at the last level."""
    first, arm, last = rng.choice((4, 5, 6)), rng.choice((1, 2)), rng.choice((3, 4, 5))
    if level > 2:
        draft = _beam(rng, "Viga Gerber con un tramo suspendido", [first, arm, last, arm, rng.choice((4, 5, 6))])
        draft.supports, draft.hinges = {"A": "articulado", "B": "rodillo", "E": "rodillo", "F": "rodillo"}, ["C", "D"]
        draft.load_spans(["a", "c", "e"], level)
    elif rng.random() < 0.6:
        draft = _beam(rng, "Viga Gerber de dos vanos", [first, arm, last])
        draft.supports, draft.hinges = {"A": "articulado", "B": "rodillo", "D": "rodillo"}, ["C"]
        draft.load_spans(["a", "c"], level)
    else:
        draft = _beam(rng, "Viga empotrada con una rótula", [arm + 1, first, _overhang(rng)])
        draft.supports, draft.hinges = {"A": "empotrado", "C": "rodillo"}, ["B"]
        draft.load_spans(["b"], level)
        draft.load_cantilever("c", "D")
    return draft


def continuous(rng: Random, level: int, spans: int, fixed_ends: int = 0, overhang: bool = False) -> Draft:
    """A beam on rollers, with none, the left one or both of its ends clamped."""
    title = f"Viga continua de {_NUMBERS[spans]} vanos" if spans > 1 else "Viga empotrada y apoyada"
    draft = _beam(rng, title + " con voladizo" * overhang, _spans(rng, spans) + [_overhang(rng)] * overhang)
    nodes, bars = list(draft.nodes), list(draft.bars)
    draft.supports = dict.fromkeys(nodes[: spans + 1], "rodillo")
    draft.supports["A"] = "empotrado" if fixed_ends else "articulado"
    if fixed_ends == 2:
        draft.supports[nodes[spans]] = "empotrado"
    draft.give_bending([max(bars, key=draft.length)] if level > 1 and spans > 1 else [])
    draft.load_spans(bars[:spans], level)
    if overhang:
        draft.load_cantilever(bars[-1], nodes[-1])
    return draft


def settling(rng: Random, level: int, spans: int, fixed_ends: int) -> Draft:
    """A continuous beam whose second support settles."""
    draft = continuous(rng, level, spans, fixed_ends)
    draft.title += " con un asiento"
    draft.loads.append(draft.settle("B"))
    return draft


def on_a_spring(rng: Random, level: int) -> Draft:
    """Two spans, with a spring between them."""
    draft = continuous(rng, level, 2, fixed_ends=1)
    draft.title = "Viga continua sobre un muelle"
    draft.supports["B"] = {"ky": rng.choice((4000, 6000, 10000))}
    return draft
