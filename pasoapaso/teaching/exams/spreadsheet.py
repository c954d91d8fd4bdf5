"""The key as a CSV file that Excel opens with a double click."""

import csv
import io
import re
from collections.abc import Sequence
from fractions import Fraction

from ...model import Units
from ...questions.question import Result
from .variant import Variant

_NUMBER = re.compile(r"-?\d{1,15}([.,']\d{1,15}|/[1-9]\d{0,15})?")
# Where a formula could start. A spreadsheet set to the other separator would open a cell after it, too.
_FORMULA = re.compile(r"(^|[,;])\s*(?=[-=+@＝＋－＠])")


def key_csv(variants: Sequence[Variant], units: Units, decimal_mark: str) -> bytes:
    """Where the decimal mark is a comma, Excel splits at semicolons. The byte-order mark tells it the encoding."""
    first = variants[0].order
    several_states = len({question.state for question in first.questions if question.state}) > 1
    headings = [_heading(question, units, several_states) for question in first.questions]
    rows: list[list[float | str]] = [["variante", "alumno", "identificador", "fichero", *first.values, *headings]]
    for variant in variants:
        seat, values = variant.order.seat, variant.order.values.values()
        who = (seat.student.name, seat.student.code) if seat.student else ("", "")
        rows.append([seat.number, *who, f"{seat.stem}.yaml", *map(_parameter, values), *map(_answer, variant.answers)])
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_mark == "," else ",")
    writer.writerows([_cell(value, decimal_mark) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _heading(question: Result, units: Units, with_state: bool) -> str:
    unit = units.label(question.unit)
    return question.spelling(with_state) + f" ({unit})" * bool(unit)


def _parameter(text: str) -> float | str:
    """Left as text, 1/2 would become a date."""
    text = text.replace("−", "-")
    return float(Fraction(re.sub("[,']", ".", text))) if _NUMBER.fullmatch(text) else text


def _answer(value: float | str) -> float | str:
    """A spreadsheet would take -3*P/4 for a formula of its own."""
    return f"({value})" if isinstance(value, str) and value.startswith("-") else value


def _cell(value: float | str, decimal_mark: str) -> str:
    if not isinstance(value, str):
        return f"{value:.12g}".upper().replace(".", decimal_mark)
    return _FORMULA.sub(r"\g<0>'", value)
