"""Marks as the text that `corregir` prints, and as its JSON."""

import textwrap
from collections.abc import Iterator
from typing import Any

from ...algebra.digits import Style
from ...algebra.number import Num
from ...algebra.programs import for_programs
from ...algebra.text import plain, superscript
from ...steps.line import Line, Quantity
from ...steps.matrix import Solved
from ...steps.worksheet import QUESTION, Field, SheetStep
from .blank import heading, state_title, unit_of
from .causes import sentence
from .formulas import formula_text, name_text
from .marks import Mark, Marks

JSON_FORMAT = 1
_WIDTH = 100
_LONGEST_FORMULA = 160


def marks_text(marks: Marks) -> str:
    """What `corregir` prints."""
    return "\n".join(_Feedback(marks).lines()) + "\n"


def marks_data(marks: Marks) -> dict[str, Any]:
    """What `corregir --json` prints."""
    feedback, first = _Feedback(marks), marks.first_mistake

    def entry(step: SheetStep, field: Field) -> dict[str, Any]:
        mark = marks.marks[field]
        return {
            "estado": step.state.name if step.state else None,
            "paso": step.key,
            "nombre": field.key,
            "linea": mark.answer.line,
            "respuesta": mark.answer.text if field.word else for_programs(mark.answer.value),
            "solucion": field.word or for_programs(field.shown.value),
            "veredicto": mark.status,
            "causa": feedback.cause(mark) or None,
        }

    return {
        "formato": JSON_FORMAT,
        "hoja": marks.file,
        "metodo": marks.sheet.method,
        "preguntas": marks.total,
        "contestadas": len(marks.marks),
        "aciertos": marks.right,
        "primer_error": entry(*first) if first else None,
        "respuestas": [entry(step, f) for step in marks.sheet.steps for f in step.fields if f in marks.marks],
    }


class _Feedback:
    def __init__(self, marks: Marks) -> None:
        self.marks, self.sheet = marks, marks.sheet
        self.style = Style(exact=bool(self.sheet.exercise.declared_symbols))
        self.numbers = {field: number for number, step in enumerate(self.sheet.steps, 1) for field in step.fields}

    def lines(self) -> Iterator[str]:
        yield f"{self.sheet.exercise.title} ({self.sheet.method})"
        yield ""
        if not self.marks.marks:
            yield f"{self.marks.file}: la hoja está en blanco. Escribe cada resultado tras sus dos puntos."
            return
        state = None
        for number, step in enumerate(self.sheet.steps, 1):
            found = {field: self.marks.marks[field] for field in step.fields if field in self.marks.marks}
            if found or (step.topic == QUESTION and self.marks.missing.intersection(step.fields)):
                if step.state is not state and (state := step.state):
                    yield state_title(state)
                yield from self._step(number, step, found)
        yield ""
        yield from self._summary()

    def cause(self, mark: Mark) -> str:
        if not mark.cause:
            return ""
        text = sentence(mark.cause, lambda term: formula_text(term, self.style))
        return self.sheet.exercise.glossary.reworded(text).replace(
            "{power}", f"10{superscript(mark.power)}" if mark.power != 1 else "10"
        )

    def _step(self, number: int, step: SheetStep, found: dict[Field, Mark]) -> Iterator[str]:
        statuses = [mark.status for mark in found.values()]
        wrong, followed = statuses.count("mal"), statuses.count("arrastre")
        blank = len(self.marks.missing.intersection(step.fields))
        counts = (
            (len(found) - wrong - followed, "bien"),
            (followed, "bien con tus números"),
            (wrong, "mal"),
            (blank, "en blanco"),
        )
        tally = ", ".join(f"{count} {word}" for count, word in counts if count)
        yield f"{'✗' if wrong else '→' if followed else '✓' if found else '·'} {heading(step, number, 2)}: {tally}"
        for field, mark in found.items():
            if mark.status in ("mal", "redondeo"):
                yield f"      Línea {mark.answer.line}, {field.key} = {mark.answer.text}"
                for text in self._mistake(field, mark) if mark.status == "mal" else [self._rounding(field)]:
                    yield textwrap.fill(text, _WIDTH, initial_indent=" " * 8, subsequent_indent=" " * 8)

    def _mistake(self, field: Field, mark: Mark) -> Iterator[str]:
        if field.word:
            yield f"Solución: {field.word}."
            return
        if mark.cause and mark.origin:
            where = f"{mark.origin.key}, en el paso {self.numbers[mark.origin]}"
            yield f"El error viene de {where}, que has dejado en blanco. {self.cause(mark)}"
        else:
            yield self.cause(mark) or "Ninguno de los errores habituales da ese valor."
        shown, stages = field.shown, [name_text(field.shown.name)]
        if isinstance(shown, Line) and field.is_literal and not isinstance(shown.formula, Solved):
            formula = formula_text(shown.formula, self.style)
            is_named = any(isinstance(leaf, Quantity) for leaf in shown.formula.leaves())
            stages += [formula] * (is_named and len(formula) <= _LONGEST_FORMULA)
        own = "" if mark.own is None else f"; con tus números anteriores, {self._value(field, mark.own)}"
        yield f"Solución: {' = '.join([*stages, self._value(field, shown.value)])}{own}."

    def _rounding(self, field: Field) -> str:
        return (
            f"Vale, pero pierdes precisión al redondear: con más cifras sale {self._value(field, field.shown.value)}."
        )

    def _value(self, field: Field, value: Num) -> str:
        return f"{plain(value, self.style)}\xa0{unit_of(self.sheet, field) * bool(value)}".strip()

    def _summary(self) -> Iterator[str]:
        marks = self.marks
        answered, total = len(marks.marks), marks.total
        if first := marks.first_mistake:
            step, field = first
            place = f"{marks.file}:{marks.marks[field].answer.line}"
            state = f" ({state_title(step.state)})" if step.state else ""
            number = "la pregunta" if step.topic == QUESTION else f"el paso {self.numbers[field]}:"
            where = f"en {number} {step.title}{state}"
            yield f"{place}: el primer error está en {field.key}, {where}."
        else:
            yield f"{marks.file}: {'todo está bien' if answered == total else 'no hay errores en lo que has hecho'}."
        followed = sum(mark.status == "arrastre" for mark in marks.marks.values())
        carried = f", {followed} de ellos a partir de un valor erróneo" if followed > 1 else ""
        carried = ", uno de ellos a partir de un valor erróneo" if followed == 1 else carried
        yield f"Aciertos: {marks.right} de {total}{carried}." + f" En blanco: {total - answered}." * (answered < total)
