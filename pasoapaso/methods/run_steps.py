"""The steps of a run: its method's, on each structure that it solves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..algebra.number import Num, num
from ..mechanics.notation import force_unit, reaction_name
from ..mechanics.results import Outcome
from ..mechanics.superposition import closing_of
from ..mechanics.symmetry.half import left_twin
from ..model import RZ
from ..steps.line import Expr, Line, Quantity, total
from ..steps.step import Ask, Asks, Data, Step
from .registry import METHODS
from .run import Part, Run
from .shared_asks import force_leeway

PARTS = {1: "simetrica", -1: "antisimetrica"}

_PART_TITLES = {1: "Parte simétrica", -1: "Parte antisimétrica"}
_PART_MARKS = {1: "sim", -1: "ant"}


def steps_of(part: Part) -> Iterator[Step]:
    return iter(METHODS[part.method].steps(part.analysis, part.record))


def asked_steps(run: Run) -> list[Step]:
    """With two halves, each one's steps say whose they are, and the reactions of the whole are asked at the end."""
    if len(run.parts) == 1:
        return list(steps_of(run.parts[0]))
    states, steps = {state.name: state for state in run.model.exercise.states}, []
    for number, part in enumerate(run.parts):
        assert part.half
        prefix, words = PARTS[part.half.parity], _PART_TITLES[part.half.parity]
        for step in steps_of(part):
            state = states[step.state.name] if step.state else None
            steps.append(replace(step, title=f"{words}. {step.title}", state=state, part=number, prefix=prefix))
    steps += [_whole_reactions(run, outcome, list(steps)) for outcome in run.worked]
    if len(states) > 1:  # a sheet has all the steps of a state under one heading
        steps.sort(key=lambda step: list(states).index(step.state.name) if step.state else -1)
    return steps


def _whole_reactions(run: Run, outcome: Outcome, earlier: list[Step]) -> Step:
    """Each is redone from those that the student has found for the left twin of its support."""
    structure = run.model.structure

    def terms(node: str, direction: int) -> Iterator[tuple[Expr, Expr]]:
        for number, part in enumerate(run.parts):
            assert part.half
            name = reaction_name(structure.kind, left_twin(part.half.mirror, node), direction)
            wanted = number, outcome.state, "reacciones"
            asks = (ask for step in earlier if (step.part, step.state, step.topic) == wanted for ask in step.asks())
            found = (ask.quantity for ask in asks if isinstance(ask, Ask))
            left = next(
                (each for each in found if isinstance(each, Quantity) and each.name == name and each.value), None
            )
            for own in (own for own in part.unfolded if own.state.name == outcome.state.name):
                value = own.reactions[node][direction] * structure.convention.of_force(direction)
                label = reaction_name(structure.kind, node, direction)._replace(sup=_PART_MARKS[part.half.parity])
                shown = Quantity(label, value, force_unit(direction))
                yield shown, left * (value / left.value) if left else shown

    def asks() -> Asks:
        for node, components in closing_of(structure, outcome).reactions.components.items():
            for direction, reaction in components.items():
                shown, linked = zip(*terms(node, direction))
                yield Ask(
                    Line(reaction.name, total(shown), reaction.unit),
                    f"apoyo {node}",
                    formula=total(linked),
                    leeway=leeway(direction),
                    is_literal=False,
                )

    def leeway(direction: int) -> Num:
        in_moments = num(f"{outcome.allowance:f}")
        return in_moments if direction == RZ else force_leeway(structure, in_moments)

    note = "La suma de las dos partes, cada una con su reflejo en la mitad derecha."
    return Step(
        "entera", "Reacciones de la estructura entera", note, asks=asks, state=outcome.state, part=len(run.parts)
    )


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
