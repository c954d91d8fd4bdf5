"""The model that a sheet is for.

A sheet that names none was written for the whole structure, with every node and with Cross's plain table.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...base.spanish import listing
from ...methods.registry import METHODS
from ...methods.run import Run
from ...model import Exercise
from ...steps.worksheet import Model

PLAIN, SIMPLIFIED = "entero", "simplificado"


def model_of(run: Run) -> Model:
    is_refined = METHODS[run.method].merges_bars and not run.model.exercise.cross.plain_table
    structures = [*(part.analysis.structure for part in run.parts), run.model.structure]
    return Model(SIMPLIFIED if run.is_halved or is_refined else PLAIN, structures, " ".join(_differences(run)))


def _differences(run: Run) -> Iterator[str]:
    for chain in run.merger.chains if run.merger else ():
        names = listing([stretch.bar.name for stretch in chain.stretches])
        yield f"Las barras {names} se toman como una sola, {chain.bar.name}."
    halves = [part.half for part in run.parts if part.half]
    if halves:
        yield "Por simetría se resuelve solo la mitad izquierda."
    shared = {bar.name: (name, bar) for half in halves for name, bar in half.bars.items() if bar.name != name}
    for own, (name, bar) in shared.items():
        yield f"{own}, de {bar.nodes[0]} a {bar.nodes[1]}, es lo que le toca de la barra {name}."


def in_model(exercise: Exercise, model: str) -> Exercise:
    if model == SIMPLIFIED:
        return exercise
    return replace(exercise, uses_symmetry=False, cross=replace(exercise.cross, merges_bars=False, plain_table=True))
