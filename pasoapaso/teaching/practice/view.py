"""What the practice page shows: a part for each method, and in it a task for each step that asks something."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from ... import figures
from ...algebra.dimension import FORCE, MOMENT, Dimension
from ...document.page import current
from ...mechanics.equilibrium.closing import Closing
from ...mechanics.results import Outcome
from ...methods.registry import METHODS
from ...methods.run import Run
from ...methods.solving import Solution
from ...prose.draft import draft
from ...questions.asking import needs_no_method
from ...steps.worksheet import QUESTION, Field, Worksheet
from ...views.shared import diagram_size
from ..marking.blank import unit_of
from .worked import Block, worked_blocks

_SHARED_STEPS = "practica/pasos.html"


class Diagram(NamedTuple):
    force: str
    unit: Dimension
    figure: figures.Figure


class Practice:
    def __init__(self, solution: Solution, runs: Sequence[Run], sheets: Sequence[Worksheet]) -> None:
        self._structure = structure = solution.analysis.structure
        self.parts = [Part(*each, index) for index, each in enumerate(zip(runs, solution.runs, sheets))]
        self.methods = [run.method for run in solution.runs]
        self.has_several_methods = len(self.methods) > 1
        self.letters = list(dict.fromkeys(letter for sheet in sheets for letter in sheet.letters))
        self.has_stretching_bars = not all(bar.is_rigid for bar in structure.bars.values())
        self._bends = not all(bar.axial_only for bar in structure.bars.values())
        self.has_steps = any(part.stages for part in self.parts)
        self.has_questions = any(part.questions for part in self.parts)
        self.has_diagrams = structure.kind.is_plane and self._bends and not needs_no_method(solution.analysis.exercise)

    @property
    def convention(self) -> figures.Figure:
        kind, signs = self._structure.kind, self._structure.convention
        return figures.sign_convention(signs, bending=self._bends) if kind.is_plane else figures.space_convention(kind)

    def diagrams(self, outcome: Outcome) -> list[Diagram]:
        """Of the forces that some bar has."""
        found, structure = [], self._structure
        for force, unit in (("N", FORCE), ("V", FORCE), ("M", MOMENT)):
            laws = {bar: own[force] for bar, own in outcome.laws.items()}
            if not all(law.is_zero for law in laws.values()):
                figure = figures.diagram(current().lettering, structure, laws, force, diagram_size(structure))
                found.append(Diagram(force, unit, figure))
        return found


class Part:
    def __init__(self, run: Run, own_run: Run, sheet: Worksheet, index: int) -> None:
        self.method, self.run, self.own_run = run.method, run, own_run  # the first has combinations as states
        tasks = [Task(sheet, position, f"{index}-{position + 1}") for position in range(len(sheet.steps))]
        self.questions = [task for task in tasks if task.is_question]
        steps = groupby(tasks[: len(tasks) - len(self.questions)], lambda task: task.part)
        self.stages = [Stage(run, number, list(own)) for number, own in steps]


class Stage:
    """Tasks in a row on one structure. A method with no template of its own is worded by the shared one alone."""

    def __init__(self, run: Run, number: int, tasks: list[Task]) -> None:
        solved = run.parts[min(number, len(run.parts) - 1)]  # the whole, after its halves, has no record of its own
        self.method, self.record, self.analysis, self.tasks = solved.method, solved.record, solved.analysis, tasks
        self.half = solved.half if number < len(run.parts) else None
        self.is_determinate_half = solved.method != run.method
        self.template = draft().environment.select_template([f"{self.method}/practica.html", _SHARED_STEPS])
        self.view = None if self.template.name == _SHARED_STEPS else METHODS[self.method].view


class Task:
    def __init__(self, sheet: Worksheet, position: int, identifier: str) -> None:
        step, earlier = sheet.steps[position], sheet.steps[:position]
        self._sheet, self._step, self.id = sheet, step, identifier
        self.number, self.part = position + 1, step.part
        self.title, self.note, self.fields = step.title, step.note, step.fields
        self.is_question = step.topic == QUESTION
        self.state, self.subject = step.state, step.subject
        self.results = [field.shown for field in step.fields]
        self.has_several_fields = len(step.fields) > 1
        self.opens_state = bool(step.state) and not (earlier and earlier[-1].state is step.state)
        self.is_first_of_topic = all(other.topic != step.topic for other in earlier)
        states = [step.state] if step.state else sheet.exercise.states
        self.has_imposed_actions = any(state.has_imposed_actions for state in states)
        self.has_support_moves = any(state.support_moves for state in states)
        self.node_balance = nodes = step.subject.nodes if isinstance(step.subject, Closing) else None
        self.nodes_give_every_reaction = nodes is not None and len(nodes.reaction_steps) == len(step.fields)

    @property
    def state_figure(self) -> figures.Figure:
        structure, lettering = self._sheet.exercise.structure, current().lettering
        state = next(own for own in self._sheet.exercise.states if self.state and own.name == self.state.name)
        if structure.kind.is_plane:
            return figures.statement(lettering, structure, state, figures.MEDIUM)
        return figures.space_statement(lettering, structure, state)

    @property
    def blocks(self) -> list[Block]:
        return worked_blocks(self._sheet, self._step)

    def unit_of(self, field: Field) -> str:
        return unit_of(self._sheet, field)

    def worded(self, what: Literal["planteamiento", "pista", "resuelto"], own: object, shared: object) -> object:
        """By the method's macro for this topic, or else the shared one, or else the one that serves any topic."""
        name = f"{what}_{self._step.topic}"
        return (getattr(own, name, None) or getattr(shared, name, None) or getattr(shared, what))(self)
