"""The share that the left half takes of a symmetric or an antisymmetric load."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...algebra.number import ZERO, ratio
from ...model import (
    Bar,
    BarLoad,
    LineLoad,
    Load,
    LoadState,
    Misfit,
    NodeLoad,
    PointLoad,
    SpanLoad,
    Structure,
    SupportMove,
)
from ...model.load_sums import intensity_at, tidied
from ..bars.reflection import moved
from .loads import in_axes_of
from .mirror import Mirror

_HALF = ratio(1, 2)
_SAME = (1, 1, 1)


def loads_on_half(mirror: Mirror, half: Structure, bars: Mapping[str, Bar], part: LoadState) -> LoadState:
    """`bars` are the half's, by the names of the whole structure's."""
    return LoadState(part.name, tidied(own for load in part.loads for own in _share(mirror, half, bars, load)))


def _share(mirror: Mirror, half: Structure, bars: Mapping[str, Bar], load: Load) -> Iterator[Load]:
    if isinstance(load, NodeLoad):
        if load.node in half.nodes:
            yield load if mirror.side(load.node) else load.scaled(_HALF)
    elif isinstance(load, SupportMove):
        if load.node in half.supports:
            source = mirror.structure.supports[load.node]
            yield replace(load, movement=in_axes_of(half.supports[load.node], load.movement, source))
    elif bar := bars.get(load.bar):
        if bar.whole:
            yield from _before_the_cut(mirror, bar, load)
        else:
            is_shared = isinstance(load, SpanLoad) and mirror.is_on_axis(mirror.structure.bars[load.bar])
            yield replace(load.scaled(_HALF) if is_shared else load, bar=bar.name)


def _before_the_cut(mirror: Mirror, bar: Bar, load: BarLoad) -> Iterator[Load]:
    cut = int(bar.end.x == mirror.axis)
    load = moved(load, bar.name, ZERO if cut else -bar.length, 1, _SAME, _SAME)
    if isinstance(load, LineLoad):
        start, stop = max(load.start, ZERO), min(load.stop, bar.length)
        if start < stop:
            ordinates = intensity_at(load, start), intensity_at(load, stop)
            yield replace(load, start=start, stop=stop, ordinates=ordinates)
    elif not isinstance(load, PointLoad):
        yield load.scaled(_HALF) if isinstance(load, Misfit) else load
    elif load.at == bar.length * cut:
        sense = bar.cos if load.local else 1
        force = (load.force[0] * sense, load.force[1] * sense, *load.force[2:])
        yield NodeLoad(bar.nodes[cut], force, load.line).scaled(_HALF)
    elif ZERO <= load.at <= bar.length:
        yield load
