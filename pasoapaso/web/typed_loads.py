"""Each load as the file has it, in the format's own keys, with the loads of the model that it became."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..model import BarLoad, LineLoad, Load
from ..reading.quantities.lists import any_numbers, ordinates
from ..reading.quantities.tokens import normalise, tokenise
from ..reading.schema.load_fields import LoadFields
from ..reading.schema.load_keys import FORCE_KEYS, SPREAD_KEYS
from ..reading.schema.load_list import listed_loads
from ..reading.schema.references import Run, chained
from ..reading.syntax.fields import items
from ..reading.syntax.tree import Scalar, Value
from .sheet import Sheet

Texts = dict[str, list[str]]


@dataclass(frozen=True, eq=False)
class TypedLoad:
    sheet: Sheet
    value: Value
    loads: tuple[Load, ...]

    @cached_property
    def keys(self) -> LoadFields:
        return LoadFields(self.value, self.sheet.names, self.sheet.scope)

    @cached_property
    def fields(self) -> Texts:
        """Its values as they were typed, but for a sign that was given in words."""
        return {"en" if key == "x" else key: self._texts(key) for key in self.keys}

    @cached_property
    def runs(self) -> list[Run]:
        """The bars that it names, or the whole beam if it names nothing."""
        names = self.sheet.names
        if "barra" in self.keys:
            return names.runs(self.keys["barra"])
        beam = None if self.keys.among(("nudo", "apoyo", "peso_propio")) else names.whole_beam()
        return [beam] if beam else []

    @cached_property
    def chain(self) -> Run | None:
        """The one run along which its distances are measured, if there is only one."""
        if len(self.runs) < 2:
            return self.runs[0] if self.runs else None
        places = max(1, len(self.fields.get("en", ())))
        on_each = [sum(isinstance(load, BarLoad) and load.bar in run.bars for load in self.loads) for run in self.runs]
        stretches = {load.stations for load in self.loads if isinstance(load, LineLoad)}
        is_along = any(set(each.loads) & set(self.loads) for each in self.sheet.spanning)
        is_placed = bool(self.keys.among(("en", "x"))) and min(on_each) < places and not stretches
        return chained(self.runs) if self.keys.flag("continua") or is_along or is_placed else None

    @property
    def kind(self) -> str:
        if "peso_propio" in self.keys:
            return "SelfWeight"
        if self.keys.among(FORCE_KEYS):
            return "PointLoad" if self.runs else "NodeLoad"
        return type(self.loads[0]).__name__

    @property
    def targets(self) -> list[str]:
        """The nodes or the bars that it is on."""
        if key := next(iter(self.keys.among(("nudo", "apoyo"))), None):
            return self.sheet.names.nodes(self.keys[key], with_points=True)
        loaded = [load.bar for load in self.loads if isinstance(load, BarLoad)]
        return list(dict.fromkeys(loaded or (bar for run in self.runs for bar in run.bars)))

    @property
    def names_its_bars(self) -> bool:
        """Whether each is called by its own name, and takes the whole load."""
        texts = self.fields.get("barra", [])
        return [run.bars for run in self.runs] == [(text,) for text in texts] and not (texts[1:] and self.chain)

    def _texts(self, key: str) -> list[str]:
        value, scope = self.keys[key], self.sheet.scope
        if key == "barra" and not self.sheet.names.means_all(value):
            typed = [item.text for item in items(value) if isinstance(item, Scalar)]
            return typed if len(typed) == len(self.runs) == len(items(value)) else [*map(path_of, self.runs)]
        if key in SPREAD_KEYS:
            parts = ordinates(value, key, scope)
        else:
            parts = items(value) if key in ("nudo", "apoyo") else any_numbers(value, key, scope)
        texts = [part.text for part in parts if isinstance(part, Scalar)]
        return [self._opposite(text) for text in texts] if key in self.keys.flipped else texts

    def _opposite(self, text: str) -> str:
        spelling = tokenise(text, self.sheet.scope.defines)
        if not any(token.text in "+-" for token in spelling.tokens):
            return text if text == "0" else f"-{text}"
        return f"-({normalise(text).removesuffix(spelling.unit).strip()}) {spelling.unit}".strip()


def typed_loads(sheet: Sheet, state: str) -> list[TypedLoad]:
    """Those of the state's own list, as the sheet was when it was read."""
    found = next((each for each in sheet.exercise.states if each.name == state), None) if sheet.exercise else None
    value = sheet.original.find(sheet.loads_path(state))
    if found is None or value is None:
        return []
    loads = iter(found.loads)
    listed = zip(listed_loads(value, sheet.names), found.sizes)
    return [TypedLoad(sheet, item, tuple(next(loads) for _ in range(size))) for item, size in listed]


def path_of(run: Run) -> str:
    """`A-B-C`."""
    return "-".join(run.nodes)
