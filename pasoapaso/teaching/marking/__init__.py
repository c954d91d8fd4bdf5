"""The marker: which results a method asks for, and what is wrong with a student's.

`asking` gathers what a method's steps ask into a worksheet, and `finals` adds the exercise's own questions.
`blank` writes it out and `filled` reads it back.
`program` turns its formulas, and the `slips` that each allows, into plain data. `judge` marks answers with it, by
`evaluation` from the student's own numbers; `marks` and `feedback` tell the result.
"""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.effort import TooComplex
from ...mechanics.analysis import analyse
from ...methods.run import Run, run_of
from ...methods.solving import Solution
from ...model import Exercise
from ...steps.line import keeping_zeros
from ...steps.worksheet import Model, Worksheet
from .asking import has_steps, worksheet_of
from .finals import Final, add_finals, finals_of
from .models import PLAIN
from .program import Program, program_of


def prepare(solution: Solution, run: Run) -> tuple[Worksheet, Program]:
    """The worksheet, and the program that marks it.

    The solution's formulas leave out what is zero, and a student's value may not be: the program's keep it.
    """
    return prepared(asked_run(solution, run), solution.analysis.exercise, finals_of(solution, run))


def asked_run(solution: Solution, run: Run) -> Run:
    """A student may work a combination as one more state, so its steps are asked too."""
    exercise = solution.analysis.exercise
    return run_of(run.method, analyse(exercise.as_states())) if exercise.combinations else run


def prepared(run: Run, exercise: Exercise, finals: Sequence[Final] = ()) -> tuple[Worksheet, Program]:
    if finals and not has_steps(exercise):
        sheet = whole = Worksheet(exercise, run.method, (), Model(PLAIN, [exercise.structure], ""))
    else:
        sheet, whole = _without_and_with_zeros(run, exercise)
    for each in dict.fromkeys((sheet, whole)):
        add_finals(each, finals, exercise)
    return sheet, program_of(whole)


def _without_and_with_zeros(run: Run, exercise: Exercise) -> tuple[Worksheet, Worksheet]:
    sheet = worksheet_of(run)
    analysis = analyse(_unshared(exercise.as_states()))
    try:
        with keeping_zeros():
            whole = worksheet_of(run_of(run.method, analysis))
    except TooComplex:
        whole = sheet
    return sheet, whole if _questions(whole) == _questions(sheet) else sheet


def _unshared(exercise: Exercise) -> Exercise:
    """Lines are cached by bar and by state, and those with zeros in them must not reach a document."""
    bars = {name: replace(bar) for name, bar in exercise.structure.bars.items()}
    return replace(
        exercise,
        structure=replace(exercise.structure, bars=bars),
        states=tuple(replace(state) for state in exercise.states),
    )


def _questions(sheet: Worksheet) -> list[tuple[str, str]]:
    return [(step.key, field.key) for step in sheet.steps for field in step.fields]
