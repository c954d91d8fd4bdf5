"""The steps of a run: its method's, on each structure that it solves."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..model import RZ
from ..steps.step import Data, Step
from .registry import METHODS
from .run import Part, Run

PARTS = {1: "simetrica", -1: "antisimetrica"}


def steps_of(part: Part) -> Iterator[Step]:
    return iter(METHODS[part.method].steps(part.analysis, part.record))


def steps_data(run: Run) -> Data:
    """The JSON's `pasos`. Those of a half go under its part of the load."""
    data: dict[str, Any] = (
        _side_by_side(steps_of(run.parts[0])) if not run.is_halved else {"simetria": _halves_data(run)}
    )
    if run.merger:
        data["barras_unidas"] = {chain.bar.name: [s.bar.name for s in chain.stretches] for chain in run.merger.chains}
        bars = run.merger.original.structure.bars
        for outcome in run.outcomes if not run.is_halved else ():
            moments = {name: dict(zip(bars[name].nodes, (e[RZ] for e in ends))) for name, ends in outcome.ends.items()}
            own = data["estados"][outcome.state.name]
            own["momentos"] = {name: pair for name, pair in moments.items() if not bars[name].axial_only} | own[
                "momentos"
            ]
    return data


def _halves_data(run: Run) -> Data:
    return {
        PARTS[part.half.parity]: {"metodo": part.method, **_side_by_side(steps_of(part))}
        for part in run.parts
        if part.half
    }


def _side_by_side(steps: Iterator[Step]) -> dict[str, Any]:
    """Every step's entries; those of a load state go under its name."""
    data: dict[str, Any] = {}
    for step in steps:
        place = data.setdefault("estados", {}).setdefault(step.state.name, {}) if step.state else data
        place.update(step.data())
    return data
