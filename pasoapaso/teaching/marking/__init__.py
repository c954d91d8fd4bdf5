"""The marker: which results a method asks for, and what is wrong with a student's.

`steps` picks the lines of a method's record into a `worksheet`, which `blank` writes out and `filled` reads back.
`program` turns its formulas, and the `slips` that each allows, into plain data. `judge` marks answers with it, by
`reckoning` from the student's own numbers; `marks` and `feedback` tell the result.
"""

from ...solving import Run, Solution
from .program import Program, program_of
from .steps import worksheet_of
from .worksheet import Worksheet


def prepare(solution: Solution, run: Run) -> tuple[Worksheet, Program]:
    sheet = worksheet_of(solution.analysis, run.method, run.record)
    return sheet, program_of(sheet)
