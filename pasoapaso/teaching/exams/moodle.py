"""A variant as a Cloze question: its statement with PNG figures, and a numerical field for each result."""

import re
from base64 import b64encode
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from ...algebra import dimension
from ...algebra.number import ONE, Num
from ...algebra.symbolic import Symbolic, simplest
from ...document.page import Page
from ...methods.solving import Solution
from ...prose.rendering import fragment
from .picture import png
from .questions import Question

_SHARE = 0.01  # of the value
_FLOOR = 0.001  # of the largest value in the same unit: the tolerance is absolute, and a zero needs one too
_FIGURE = re.compile(r'<svg [^>]*?\bwidth="([\d.]+)".*?</svg>', re.DOTALL)
_DESCRIPTION = re.compile(r'aria-label="([^"]*)"')
# Moodle reads braces as fields, and at signs as its files' addresses.
_SPECIAL = str.maketrans({"{": "&#123;", "}": "&#125;", "@": "&#64;"})
# Moodle has none of our style sheets, and fractions and roots mean something else without theirs.
_STYLES = {
    "f": "display:inline-block;vertical-align:middle;text-align:center",
    "d": "display:block;border-top:1px solid",
    "rd": "border-top:1px solid",
}
_CLASS = re.compile(rf'(?<=<span) class="({"|".join(_STYLES)})"')
_IN_FEEDBACK = re.compile(r"[}#~]")


class Field(NamedTuple):
    question: Question
    factor: Num  # the symbols that multiply the number typed, such as 1/EI
    value: float
    tolerance: float

    def cloze(self, wrong_sign: str) -> Markup:
        """Half marks and a remark for the right size with the wrong sign."""
        tolerance, feedback = _decimal(self.tolerance, 2), _IN_FEEDBACK.sub(r"\\\g<0>", str(Markup.escape(wrong_sign)))
        opposite = f"~%50%{_decimal(-self.value, 8)}:{tolerance}#{feedback}" * (abs(self.value) > self.tolerance)
        return Markup(f"{{1:NUMERICAL:={_decimal(self.value, 8)}:{tolerance}{opposite}}}")


def cloze_question(
    page: Page, statement: str, solution: Solution, answers: Mapping[Question, Num], fonts: list[str]
) -> tuple[str, list[str]]:
    """The question's XML, and a warning if some result cannot be typed as a number."""
    fields = _fields(answers, solution)
    warnings = ["Moodle solo corrige números: no se le preguntan los resultados que suman varios símbolos."]
    if not fields:
        return "", warnings
    pictures: dict[str, str] = {}

    def as_image(figure: re.Match[str]) -> str:
        name, description = f"figura{len(pictures) + 1}.png", _DESCRIPTION.search(figure[0])
        pictures[name] = b64encode(png(figure[0], fonts)).decode()
        size = f'width="{round(float(figure[1]))}" style="max-width:100%;height:auto"'
        return f'<img src="\0/{name}" alt="{description[1] if description else ""}" {size}>'

    body = _FIGURE.sub(as_image, _with_own_styles(statement)).translate(_SPECIAL).replace("\0", "@@PLUGINFILE@@")
    text = fragment(page, "examen/moodle.html", enunciado=Markup(body), campos=fields, literal=_literal)
    xml = fragment(
        page, "examen/pregunta.xml", texto=text.replace("]]>", Markup("]]]]><![CDATA[>")), figuras_png=pictures
    )
    return str(xml), warnings * (len(fields) < len(answers))


def _literal(markup: object) -> Markup:
    return Markup(_with_own_styles(str(Markup.escape(markup))).translate(_SPECIAL))


def _with_own_styles(html: str) -> str:
    return _CLASS.sub(lambda found: f' style="{_STYLES[found[1]]}"', html)


def _fields(answers: Mapping[Question, Num], solution: Solution) -> list[Field]:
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
    if not isinstance(answer, Symbolic):
        return float(answer), ONE
    if answer.divisors or len(answer.terms) > 1:
        return None
    ((powers, coefficient),) = answer.terms.items()
    return float(coefficient), simplest({powers: ONE})


def _iteration_slack(question: Question, solution: Solution) -> float:
    """A student who stops Cross's table at the same tolerance, in another order, is right too."""
    allowance = max(o.allowance for run in solution.runs for o in run.outcomes if o.state.name == question.state)
    if question.unit == dimension.FORCE:
        return 2 * allowance / min(float(bar.length) for bar in solution.analysis.structure.bars.values())
    return allowance if question.unit == dimension.MOMENT else 0


def _decimal(value: float, digits: int) -> str:
    """With a point and an ASCII minus, whatever the documents use."""
    return f"{Decimal(f'{value:.{digits}g}'):f}"
