"""What `preguntas/envolvente` shows."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, cast

from ...algebra.number import Num
from ...document.nodes.base import Text
from ...document.page import current
from ...document.typesetting.values import tabulated
from ...figures import LARGE, Figure, truss_forces
from ...figures.diagrams.envelopes import Mark, envelope
from ...figures.space.axonometry import view_of
from ...mechanics.space.laws import force_names, law_unit
from ...model import Exercise
from ...views.internal_forces import end_value
from ...views.shared import moment_sheets
from ..question import Answer, Question
from .answering import Envelope
from .asking import SENSES, keys_of
from .extremes import Extreme, Order

_ORDER = ("M", "My", "V", "Vz", "T", "N")


class Asked:
    """What a question names."""

    def __init__(self, question: Question, exercise: Exercise) -> None:
        paths = [result.path for result in question.results]
        bars, self.keys, self.words = (list(dict.fromkeys(path[n] for path in paths)) for n in (1, 2, 3))
        self.bar = bars[0] if len(bars) < len(exercise.structure.bars) else None
        self.key = self.keys[0] if len(self.keys) == 1 else None
        self.word = self.words[0] if len(self.words) == 1 else None
        self.names = force_names(exercise.structure.kind)


class Row(NamedTuple):
    bar: str
    word: str
    extreme: Extreme
    is_level: bool  # the same all along the bar, so that its place says nothing

    @property
    def value(self) -> Num:
        return self.extreme.point.value

    def cell(self, state: str) -> Text:
        """With room to stack a fraction."""
        return tabulated(self.extreme.by_state[state].value)

    @property
    def is_shared(self) -> bool:
        """Whether every state gives it."""
        return len(self.extreme.tied) == len(self.extreme.by_state)


class Force:
    """One law's envelope."""

    def __init__(self, record: Envelope, exercise: Exercise, key: str) -> None:
        self._record, self._exercise, self.key = record, exercise, key
        self.name, self.unit = force_names(exercise.structure.kind)[key], law_unit(key)
        asked = [(bar, word, extreme) for (bar, own, word), extreme in record.extremes.items() if own == key]
        self.idle = list(dict.fromkeys(bar for bar, _, _ in asked if self._is_idle(bar)))
        self.rows = [
            Row(bar, word, extreme, len({p.value for p in record.laws(bar, key)[extreme.state].points}) == 1)
            for bar, word, extreme in asked
            if bar not in self.idle
        ]
        self.has_places = not all(row.is_level for row in self.rows)

    def _is_idle(self, bar: str) -> bool:
        return all(law.is_zero for law in self._record.laws(bar, self.key).values())

    def by_bar(self) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for row in self.rows:
            found.setdefault(row.bar, []).append(row)
        return found

    def reversed_bars(self) -> list[str]:
        """Those that one state stretches and another compresses."""
        return [bar for bar, rows in self.by_bar().items() if {row.value.sign() for row in rows} == {1, -1}]

    def governing(self) -> list[Row]:
        """The greatest and the least among the bars; each bar's own, where the letters give no order."""
        order, found = Order(self._exercise.margins), []
        for word, sense in SENSES.items():
            if rows := [row for row in self.rows if row.word == word]:
                best = max(rows, key=lambda row: row.value * sense)
                found += [best, *(row for row in rows if not order.is_told(best.value - row.value))]
        return found

    def figures(self) -> Iterator[tuple[Figure, str]]:
        """Each with its group of bars: beams and columns that cross take one each, as in the diagrams."""
        structure, marks = self._exercise.structure, list(self._marks())
        bars = [bar.name for bar in structure.bars.values() if self.key in keys_of(self._exercise, bar)]
        laws = {bar: list(self._record.laws(bar, self.key).values()) for bar in bars if not self._is_idle(bar)}
        bending = {bar: next(law for law in own if not law.is_zero) for bar, own in laws.items()}
        sheets = moment_sheets(structure, bending) if structure.kind.is_plane and self.key == "M" else {"all": bending}
        for group, drawn in sheets.items():
            if any(row.bar in drawn for row in self.rows):
                own = [mark for mark in marks if mark.bar in drawn]
                yield envelope(current().lettering, structure, {bar: laws[bar] for bar in drawn}, self.key, own), group

    def truss_figures(self) -> Iterator[tuple[Figure, str]]:
        structure = self._exercise.structure
        flat = structure if structure.kind.is_plane else view_of(structure).flat
        for word in SENSES:
            own = {bar: each for (bar, _, which), each in self._record.extremes.items() if which == word}
            forces = {bar: extreme.point.value for bar, extreme in own.items()}
            remarks = {
                row.bar: f" ({row.extreme.state})" for row in self.rows if row.word == word and not row.is_shared
            }
            if own:
                yield truss_forces(current().lettering, flat, forces, LARGE, remarks), word

    def _marks(self) -> Iterator[Mark]:
        """Each bar's extremes and, where they fit, its ends. A maximum below zero is left to the table."""
        for row in self.rows:
            sense, (x, value) = SENSES[row.word], row.extreme.point
            length, laws = self._exercise.structure.bars[row.bar].length, self._record.laws(row.bar, self.key)
            state = "" if row.is_shared else row.extreme.state
            if value.sign() == sense or len(self.rows) == 1:
                yield Mark(row.bar, length / 2 if row.is_level else x, value, state, is_level=row.is_level)
            for end in () if row.is_level else (0, 1):
                values = {name: end_value(law, end) * sense for name, law in laws.items()}
                state = max(values, key=values.__getitem__)
                if values[state] > 0:
                    yield Mark(
                        row.bar, length * end, values[state] * sense, state * (len(set(values.values())) > 1), True
                    )


def forces(answer: Answer, exercise: Exercise) -> list[Force]:
    """The moments first."""
    record = cast(Envelope, answer.record)
    asked = {key for _, key, _ in record.extremes}
    return [Force(record, exercise, key) for key in _ORDER if key in asked]


def depends_on_letters(answer: Answer) -> bool:
    """Whether the drawing's proportions do."""
    extremes = cast(Envelope, answer.record).extremes.values()
    values = ([point.value for point in extreme.by_state.values() if point.value] for extreme in extremes)
    return any((value / own[0]).symbols for own in values for value in own)
