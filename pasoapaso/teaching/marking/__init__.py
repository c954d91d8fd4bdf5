"""The marker: which results a method asks for, and what is wrong with a student's.

`asking` gathers what a method's steps ask into a worksheet, which `blank` writes out and `filled` reads back.
`program` turns its formulas, and the `slips` that each allows, into plain data. `judge` marks answers with it, by
`evaluation` from the student's own numbers; `marks` and `feedback` tell the result.
"""

from dataclasses import replace

from ...algebra.effort import TooComplex
from ...mechanics.analysis import analyse
from ...methods.registry import METHODS
from ...methods.run import Run, standard_run
from ...methods.solving import Solution
from ...model import Exercise
from ...steps.line import keeping_zeros
from ...steps.worksheet import Worksheet
from .asking import worksheet_of
from .program import Program, program_of


def prepare(solution: Solution, run: Run) -> tuple[Worksheet, Program]:
    """The worksheet, and the program that marks it.

    The solution's formulas leave out what is zero, and a student's value may not be: the program's keep it.
    """
    run = standard_run(run, solution.analysis) if solution.analysis.exercise.combinations else run
    sheet = worksheet_of(run.parts[0].analysis, run.method, run.record)
    analysis = analyse(_unshared(sheet.exercise))
    try:
        with keeping_zeros():
            whole = worksheet_of(analysis, run.method, METHODS[run.method].solver.solve(analysis))
    except TooComplex:
        whole = sheet
    return sheet, program_of(whole if _questions(whole) == _questions(sheet) else sheet)


def _unshared(exercise: Exercise) -> Exercise:
    """Lines are cached by bar and by state, and those with zeros in them must not reach a document."""
    bars = {name: replace(bar) for name, bar in exercise.structure.bars.items()}
    return replace(
        exercise,
        structure=replace(exercise.structure, bars=bars),
        states=tuple(replace(state) for state in exercise.states),
        combinations=tuple(replace(state) for state in exercise.combinations),
    )


def _questions(sheet: Worksheet) -> list[tuple[str, str]]:
    return [(step.key, field.key) for step in sheet.steps for field in step.fields]
