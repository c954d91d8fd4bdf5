"""Each value is read off its law, and compared with a cut through the independent solution."""

from collections.abc import Mapping
from typing import NamedTuple

from ...algebra.number import Num
from ...check.cuts import Cutter
from ...errors import ErrorDeEjercicio
from ...mechanics.results import Outcome
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import RZ, Exercise
from ...steps.step import Cause, Mistake
from ..question import Answer, Path, Question, Result
from .asking import law_of
from .sections import Section, Side, section_at, signing_side
from .truss_bars import Route, route_to

_AT_ENDS = {"flector": "momentos", "cortante": "cortantes", "axil": "axiles"}
_OTHER_SIDE = Cause(Mistake("La ley salta en esa sección, y ese es su valor al otro lado."))


class Reading(NamedTuple):
    """One law at one section, in one state."""

    section: Section
    key: str
    outcome: Outcome
    values: tuple[Num, ...]  # one for each side where they differ, and else only the first
    route: Route | None = None  # to a bar of a determinate truss


Readings = Mapping[tuple[Path, str], Reading]  # by path and state; a combination's states are there too


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    exercise = solution.analysis.exercise
    outcomes = {outcome.state.name: outcome for outcome in run.outcomes}
    cutters = {o.state.name: Cutter(exercise, o.state, d) for o, d in zip(run.outcomes, run.differences)}
    readings: dict[tuple[Path, str], Reading] = {}
    values: dict[Result, Num] = {}
    extras: dict[Path, Num] = {}
    lookalikes = {}
    for result in question.results:
        section = _section(exercise, result)
        for state in (*outcomes[result.state].state.factors, result.state):
            if (result.path, state) not in readings:
                outcome, bar = outcomes[state], section.sides[0].bar.name
                route = None if outcome.state.factors else route_to(solution.analysis, bar, outcome)
                readings[result.path, state] = _read(section, law_of(result), outcome, cutters[state], route)
        values[result], *others = readings[result.path, result.state].values
        if others and not section.is_in_line:
            message = _ambiguity(question, result, section, exercise.structure.kind.is_plane)
            raise ErrorDeEjercicio(message, question.line, exercise.file)
        if others:
            word = f"{result.path[0]}_{'despues' if section.sides[1].is_after else 'antes'}"
            extras["estados", result.state, word, section.name] = others[0]
            lookalikes[result] = [(_OTHER_SIDE, others[0])]
    are_cut = all(reading.route or reading.outcome.state.factors for reading in readings.values())
    return Answer(question, values, readings, extras, needs_only_reactions=are_cut, lookalikes=lookalikes)


def _section(exercise: Exercise, result: Result) -> Section:
    if result.bar:
        return Section(result.bar, (Side.of_end(exercise.structure.bars[result.bar], 0),), True)
    side = signing_side(exercise.structure, result.node) if result.group == "flector" else None
    has_couple = any(
        state.node_forces[result.node][RZ] for state in exercise.states if result.node in state.node_forces
    )
    return Section(result.node, (side,), True) if side and not has_couple else section_at(exercise, result.node)


def _read(section: Section, key: str, outcome: Outcome, cutter: Cutter, route: Route | None) -> Reading:
    values = tuple(side.value(outcome, key) for side in section.sides)
    exact = [cutter.verify(side.bar.name, key, side.at, side.is_after, v) for side, v in zip(section.sides, values)]
    # What an iteration leaves out of balance at a node is not a jump.
    agree = max(exact) - min(exact) <= cutter.noise(key) if outcome.allowance else all(v == values[0] for v in values)
    return Reading(section, key, outcome, values[:1] if agree else values, route)


def _ambiguity(question: Question, result: Result, section: Section, is_plane: bool) -> str:
    node, word = section.name, result.path[0]
    bar, at, _ = max(section.sides, key=lambda side: side.is_after)
    start = f"En «preguntas», «{question.text}»: el {result.group} no es el mismo en todas las barras del nudo {node}."
    if bar.axial_only:
        return f"{start} Pide el de una barra, como «axil.{bar.name}»."
    ends = _AT_ENDS[word] if is_plane else "extremos"
    point = f"{{S: {{barra: {bar.nodes[1]}-{bar.nodes[0]}, en: 0}}}}" if at else f"{{S: {{barra: {bar.name}, en: 0}}}}"
    return (
        f"{start} Nombra la sección de una de ellas, con «puntos: {point}», y pide «{word}.S»; "
        f"o pide un extremo de barra, como «{ends}.{bar.name}.{node}»."
    )
