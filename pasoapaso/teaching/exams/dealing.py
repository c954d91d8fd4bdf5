"""Deal each student a variant: values that meet the conditions, give a stable structure and are nobody else's.

Every student walks through all the combinations in an order of their own, fixed by the seed and their name, and takes
the first that serves. So a student's data depend on the others only when two reach for the same combination.
"""

import hashlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from math import gcd, prod

from ...errors import ErrorDeEjercicio
from ...mechanics.analysis import analyse
from ...model import Exercise
from ...reading import read_text
from ...reading.schema.exams import conditions_hold
from ...reading.syntax.editing import Draft, with_parameters
from ...reading.syntax.words import recognise

Values = dict[str, str]
_MOST_TRIES = 20_000  # combinations that one student looks at
_MOST_REFUSALS = 200  # unusable structures met before any usable one


class Dealer:
    def __init__(self, exercise: Exercise, seed: str) -> None:
        self.exercise, self.seed = exercise, seed
        self._ranges = {name: exercise.variations[name].values for name in sorted(exercise.variations)}
        self._count = prod(map(len, self._ranges.values()))
        self._serves: dict[int, bool] = {}
        self._uses: Counter[int] = Counter()
        self.refusals: list[str] = []  # why each combination that met the conditions could not be used
        # A variant's own file must not show a student the others' values.
        self._text = _without("variantes", _without("condiciones", exercise.text))

    @property
    def distinct(self) -> int:
        return len(self._uses)

    def text(self, values: Values) -> str:
        return with_parameters(self._text, values)

    def deal(self, identities: Sequence[str], earlier: Mapping[str, Values]) -> list[Values]:
        """Whoever was dealt values `earlier` keeps them, as long as they still serve."""
        kept = {who: index for who in identities if (index := self._index(earlier.get(who))) is not None}
        self._uses.update(kept.values())
        return [self._values(kept[who] if who in kept else self._take(who)) for who in identities]

    def _take(self, identity: str) -> int:
        best = None
        for index in self._order(identity):
            if self._is_usable(index) and (best is None or self._uses[index] < self._uses[best]):
                best = index
                if not self._uses[index]:
                    break
            if best is None and not self._uses and len(self.refusals) >= _MOST_REFUSALS:
                break
        if best is None:
            best = min(self._uses, key=self._uses.__getitem__) if self._uses else None
        if best is None:
            raise self._nothing_serves()
        self._uses[best] += 1
        return best

    def _order(self, identity: str) -> Iterator[int]:
        digest = hashlib.shake_256(f"{self.seed}\n{identity}".encode()).digest(256)
        start, step = (int.from_bytes(half) % self._count for half in (digest[:128], digest[128:]))
        while gcd(step, self._count) != 1:
            step += 1
        return ((start + n * step) % self._count for n in range(min(self._count, _MOST_TRIES)))

    def _values(self, index: int) -> Values:
        found = {}
        for name, choices in self._ranges.items():
            index, place = divmod(index, len(choices))
            found[name] = choices[place]
        return {name: found[name] for name in self.exercise.variations}

    def _index(self, values: Values | None) -> int | None:
        if values is None or set(values) != set(self._ranges):
            return None
        index = 0
        for name, choices in reversed(self._ranges.items()):
            if values[name] not in choices:
                return None
            index = index * len(choices) + choices.index(values[name])
        return index if self._is_usable(index) else None

    def _is_usable(self, index: int) -> bool:
        if index not in self._serves:
            values = self._values(index)
            try:
                self._serves[index] = conditions_hold(self.exercise, values)
                if self._serves[index]:
                    analyse(read_text(self.text(values)))
            except ErrorDeEjercicio as error:
                self._serves[index] = False
                given = ", ".join(f"{name} = {value}" for name, value in values.items())
                self.refusals.append(f"Con {given}: {error.mensaje}")
        return self._serves[index]

    def _nothing_serves(self) -> ErrorDeEjercicio:
        exercise = self.exercise
        tried = (
            "Ninguna combinación"
            if len(self._serves) == self._count
            else f"Ninguna de {len(self._serves)} combinaciones probadas"
        )
        if self.refusals:
            message = f"{tried} de «variantes» da una estructura que se pueda resolver. {self.refusals[0]}"
            return ErrorDeEjercicio(message, next(iter(exercise.variations.values())).line, exercise.file)
        message = f"{tried} de «variantes» cumple las «condiciones». Amplía los intervalos o relaja las condiciones."
        return ErrorDeEjercicio(message, exercise.conditions[0].line, exercise.file)


def _without(key: str, text: str) -> str:
    """The file without a top-level key and the comment above it."""
    draft = Draft(text)
    for typed, _ in draft.root.entries:
        if recognise(typed.text, (key,)):
            lines = draft.text[: typed.start].split("\n")
            while len(lines) > 1 and lines[-2].lstrip().startswith("#"):
                del lines[-2]
            draft = Draft("\n".join(lines) + draft.text[typed.start :])
            draft.remove((key,))
            break
    return draft.text
