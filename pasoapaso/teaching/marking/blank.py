"""The answer sheet, as it is handed out."""

import json
import re
import textwrap
from collections.abc import Mapping

from ...model import LoadState
from ...steps.worksheet import QUESTION, Field, SheetStep, Worksheet
from .models import PLAIN

FORMAT = 1
_PLAIN = re.compile(r"\w[\w ,.'*/+-]*(?<! )")
_ROOM = 14  # for the answer, before its comment
_WIDTH = 110
_WHAT_COUNTS = (
    "Lo que se pide está al final, en cada «pregunta». Los pasos anteriores son voluntarios: se corrigen los que "
    "rellenes, y ayudan a encontrar dónde empieza un error."
)


def blank_sheet(sheet: Worksheet, source: str, values: Mapping[str, str]) -> str:
    """`source` and `values` are the exercise and its --con, so that the sheet alone is enough to mark it."""
    letters = ", ".join(sheet.letters)
    lines = [
        *_comment(f"Hoja de respuestas: {sheet.exercise.title}"),
        *_comment(
            "Escribe cada resultado tras sus dos puntos, con tres cifras por lo menos, y deja en blanco lo que no "
            "hayas hecho. Valen la coma decimal, las fracciones y las unidades: -12,5   35/3   21,3 mm."
        ),
        *_comment(
            f"Los resultados llevan sus letras ({letters}), como en 3/4*{letters.split(',')[0]}." * bool(letters)
        ),
        *_comment(_WHAT_COUNTS * (0 < len(sheet.finals) < len(sheet.asked))),
        *_comment(sheet.model.note),
        *_comment("Para corregirla:  pasoapaso corregir ESTE_FICHERO"),
        f"hoja: {FORMAT}",
        f"ejercicio: {_quoted(source)}",
        f"metodo: {sheet.method}",
        *[f"modelo: {sheet.model.key}"] * (sheet.model.key != PLAIN),
        *["con:"] * bool(values),
        *(f"  {_quoted(name)}: {_quoted(value)}" for name, value in values.items()),
    ]
    state = None
    for number, step in enumerate(sheet.steps, 1):
        if step.state is not state and (state := step.state):
            lines += ["", f"{_quoted(state_key(state))}:"]
        lines += ["", *("  " * bool(state) + line for line in _step(sheet, step, number))]
    return "\n".join(lines) + "\n"


def state_key(state: LoadState) -> str:
    """The heading of a load state in the sheet."""
    return f"{'combinacion' if state.factors else 'estado'} {state.name}"


def state_title(state: LoadState) -> str:
    """A load state's name, for a reader."""
    return f"{'Combinación' if state.factors else 'Estado'} {state.name}"


def heading(step: SheetStep, number: int, width: int = 0) -> str:
    """A question goes by its letter."""
    return f"{' ' * (width - 1)}{step.title}" if step.topic == QUESTION else f"{number:>{width}}. {step.title}"


def remark(sheet: Worksheet, field: Field) -> str:
    """The comment beside a field."""
    unit = unit_of(sheet, field)
    return " ".join(f"{field.about}{f' ({unit})' * bool(unit)}".split())


def unit_of(sheet: Worksheet, field: Field) -> str:
    """Letters carry their own units."""
    is_in_letters = field.shown.value.symbols or sheet.exercise.declared_symbols
    return "" if is_in_letters else sheet.exercise.units.label(field.unit)


def _step(sheet: Worksheet, step: SheetStep, number: int) -> list[str]:
    keys = [f"  {_quoted(field.key)}:" for field in step.fields]
    column = max(map(len, keys)) + _ROOM
    entries = [f"{key:<{column}}# {remark(sheet, field)}" for key, field in zip(keys, step.fields)]
    return [*_comment(f"{heading(step, number)}. {step.note}"), f"{_quoted(step.key)}:", *entries]


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent="# ", subsequent_indent="# ", break_on_hyphens=False)


def _quoted(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)
