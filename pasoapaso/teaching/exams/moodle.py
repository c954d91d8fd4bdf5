"""A variant as a Cloze question: its statement with PNG figures, and a numerical field for each result."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from ...algebra import dimension
from ...algebra.number import Num
from ...algebra.symbolic import as_monomial, monomial
from ...document.nodes.base import Block
from ...methods.solving import Solution
from ...prose.draft import Draft
from ...prose.placeholders import PLACEHOLDER
from ...prose.rendering import written
from ...prose.vocabulary.arguments import as_content
from ...questions.question import Result
from .moodle_html import MoodleWriter

_SHARE = 0.01  # of the value
_FLOOR = 0.001  # of the largest value in the same unit: the tolerance is absolute, and a zero needs one too
_IN_FEEDBACK = re.compile(r"[}#~]")


class Field(NamedTuple):
    question: Result
    factor: Num  # the symbols that multiply the number typed, such as 1/EI
    value: float
    tolerance: float

    def cloze(self, wrong_sign: str) -> Markup:
        """Half marks and a remark for the right size with the wrong sign."""
        tolerance, feedback = _decimal(self.tolerance, 2), _IN_FEEDBACK.sub(r"\\\g<0>", str(Markup.escape(wrong_sign)))
        opposite = f"~%50%{_decimal(-self.value, 8)}:{tolerance}#{feedback}" * (abs(self.value) > self.tolerance)
        return Markup(f"{{1:NUMERICAL:={_decimal(self.value, 8)}:{tolerance}{opposite}}}")


def cloze_question(
    page: Draft, statement: Block, solution: Solution, answers: Mapping[Result, Num], fonts: list[str]
) -> tuple[str, list[str]]:
    """The question's XML, and a warning if some result cannot be typed as a number."""
    fields = _fields(answers, solution)
    warnings = ["Moodle solo corrige números: no se le preguntan los resultados que suman varios símbolos."]
    if not fields:
        return "", warnings
    writer = MoodleWriter(fonts)

    def literal(item: object) -> Markup:
        return Markup(writer.write(as_content(item)))

    text = written(page, "examen/moodle.html", enunciado=literal(statement), campos=fields, literal=literal)
    text = PLACEHOLDER.sub(lambda found: writer.write(page.read(found[0])), text).replace("]]>", "]]]]><![CDATA[>")
    xml = written(page, "examen/pregunta.xml", texto=Markup(text), figuras_png=writer.pictures)
    return xml, warnings * (len(fields) < len(answers))


def _fields(answers: Mapping[Result, Num], solution: Solution) -> list[Field]:
    parts = {question: split for question, answer in answers.items() if (split := _split(answer))}
    fields = []
    for question, (value, factor) in parts.items():
        alike = [
            abs(v)
            for q, (v, f) in parts.items()
            if (q.unit, q.state) == (question.unit, question.state) and f == factor
        ]
        least = _FLOOR * (max(alike) or (_FLOOR if question.group == "desplazamientos" else 1))
        slack = _iteration_slack(question, solution) / abs(float(factor))
        fields.append(Field(question, factor, value, max(_SHARE * abs(value), least, slack)))
    return fields


def _split(answer: Num) -> tuple[float, Num] | None:
    term = as_monomial(answer)
    return (float(term[0]), monomial(term[1])) if term else None


def _iteration_slack(question: Result, solution: Solution) -> float:
    """A student who stops Cross's table at the same tolerance, in another order, is right too."""
    allowance = max(o.allowance for run in solution.runs for o in run.outcomes if o.state.name == question.state)
    if question.unit == dimension.FORCE:
        return 2 * allowance / min(float(bar.length) for bar in solution.analysis.structure.bars.values())
    return allowance if question.unit == dimension.MOMENT else 0


def _decimal(value: float, digits: int) -> str:
    """With a point and an ASCII minus, whatever the documents use."""
    return f"{Decimal(f'{value:.{digits}g}'):f}"
