"""Everything about one variant that takes time, in a form that can travel between processes."""

from dataclasses import dataclass, replace

from ...algebra.programs import for_programs
from ...algebra.text import plain
from ...document.nodes.base import Block
from ...document.nodes.blocks import Flow
from ...document.options import Options
from ...prose.rendering import blocks, new_draft
from ...questions.answering import solve
from ...questions.asking import default_questions
from ...questions.question import Result
from ...reading import read_text
from ...report.document import solution_html
from .candidates import Seat
from .dealing import Values
from .moodle import cloze_question
from .view import Sheet


@dataclass(frozen=True)
class Order:
    seat: Seat
    values: Values
    text: str  # the variant's own exercise file
    questions: tuple[Result, ...]
    options: Options
    fonts: list[str]


@dataclass(frozen=True)
class Variant:
    order: Order
    sheet: tuple[Block, ...]  # its page of the statements
    solution: bytes
    answers: list[float | str]  # as the JSON gives them
    written_answers: list[str]
    is_approximate: bool
    title: str
    moodle: str
    warnings: list[str]


def work_out(order: Order) -> Variant:
    solution = solve(read_text(order.text))
    exercise, run = solution.analysis.exercise, solution.runs[0]
    found = solution.answers[run.method] or [
        q.kind.answering.answer(q, solution, run) for q in default_questions(exercise)
    ]
    given = {result.place: answer.given(result) for answer in found for result in answer.values}
    answers = [value for result in order.questions if not isinstance(value := given[result.place], str)]
    # The parameters' names mean nothing to a student unless the instructor's own statement uses them.
    page = new_draft(exercise if exercise.statement else replace(exercise, parameters={}), order.options)
    # An instructor's own templates may read any of these.
    page.context.update(analisis=solution.analysis, puesto=order.seat, preguntas=order.questions)
    page.context["hoja"] = Sheet(exercise, order.questions)
    statement = Flow(blocks(page, "comun/enunciado.html"))
    moodle, warnings = cloze_question(page, statement, solution, dict(zip(order.questions, answers)), order.fonts)
    return Variant(
        order,
        sheet=blocks(page, "examen/hoja.html", enunciado=page.placeholders.markup_of(statement)),
        solution=solution_html(solution, order.options).encode(),
        answers=[for_programs(answer) for answer in answers],
        written_answers=[plain(answer, page.lettering.style) for answer in answers],
        is_approximate=not solution.runs[0].is_exact,
        title=exercise.title,
        moodle=moodle,
        warnings=[*solution.warnings, *warnings],
    )
