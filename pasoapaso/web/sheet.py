"""A text that is being edited, with the exercise that it reads as and the scale at which it is drawn."""

from collections.abc import Sequence
from copy import copy
from fractions import Fraction
from functools import cached_property

from ..algebra import dimension as dim
from ..algebra.number import ONE, Num
from ..algebra.programs import for_programs
from ..errors import ErrorDeEjercicio
from ..model import Bar, Exercise, Kind, Node, Structure
from ..model.stated import Along
from ..reading import read_text
from ..reading.limits import STATES
from ..reading.quantities.lists import numbers
from ..reading.quantities.parameters import read_names
from ..reading.quantities.scope import Scope
from ..reading.quantities.units import read_units
from ..reading.schema.bar_list import BAR_KEYS, listed_bars
from ..reading.schema.exercise import KEYS, read_kind
from ..reading.schema.nodes import coordinates, listed_nodes
from ..reading.schema.properties import common_fields
from ..reading.schema.references import Names
from ..reading.schema.supports import listed_supports, support_fields
from ..reading.syntax.editing import Draft, Path, UserName
from ..reading.syntax.fields import Fields, items, named
from ..reading.syntax.tree import Scalar, Table, Value

_PAIRS = ("rectangulo",)


class Sheet:
    """`exercise` is None while nothing is drawn yet. Any other fault in the text is raised."""

    def __init__(self, text: str) -> None:
        self.draft = Draft(text)
        self.original = copy(self.draft)  # which commands leave as it is
        self.top = top = Fields(self.draft.root, KEYS, "el ejercicio")
        self._spelled_out: set[str] = set()
        self.scope = Scope(read_units(top.given("unidades")), *read_names(top, {}))
        is_blank = not any(_has_content(top.given(key)) for key in ("nudos", "barras"))
        self.exercise: Exercise | None = None if is_blank else read_text(text)
        self.structure = self.exercise.structure if self.exercise else Structure(read_kind(top), {}, {}, {})
        self.scope.symbols.update(self.exercise.symbols if self.exercise else {})
        states = top.given("estados")
        self.named_states = [key.text for key, _ in named(states, "estados", STATES)] if states else []
        self.ruler = Ruler(self.structure, self.exercise)
        self.names = Names(self.structure, self.exercise.points if self.exercise else {})

    def spells_out(self, part: str) -> bool:
        """True the first time that it is asked of each part."""
        is_first = part not in self._spelled_out
        self._spelled_out.add(part)
        return is_first

    @cached_property
    def listed_bars(self) -> list[tuple[Scalar, Table]]:
        return listed_bars(self.top, self.structure.nodes) if self.exercise else []

    @cached_property
    def spanning(self) -> list[Along]:
        """The loads that run along several bars."""
        states = self.exercise.states if self.exercise else ()
        return [each for state in states for each in state.stated if isinstance(each, Along)]

    @cached_property
    def _listed(self) -> dict[tuple[str, str], tuple[Scalar, Value]]:
        supports = listed_supports(self.top.given("apoyos"), self.structure.nodes)
        groups: dict[str, Sequence[tuple[Scalar, Value]]] = {
            "nudos": listed_nodes(self.top),
            "apoyos": supports,
            "barras": self.listed_bars,
        }
        return {(group, key.text): (key, value) for group, entries in groups.items() for key, value in entries}

    def bar_fields(self, name: str) -> dict[str, list[str]]:
        return self.typed_in(self._listed["barras", name][1], BAR_KEYS)

    def support_fields(self, node: str) -> dict[str, list[str]]:
        return self._texts(support_fields(*self._listed["apoyos", node], self.structure.kind))

    def section_fields(self) -> dict[str, list[str]]:
        return self._texts(common_fields(self.top))

    @property
    def states(self) -> list[str]:
        return self.named_states or ["1"]

    def loads_path(self, state: str) -> Path:
        if state not in self.states:
            raise ErrorDeEjercicio("Una combinación no tiene cargas propias. Elige uno de los estados de carga.")
        return ("estados", UserName(state)) if self.named_states else ("cargas",)

    def typed(self, path: Path, known: tuple[str, ...]) -> dict[str, list[str]]:
        """A table's values as they were typed, by their keys in the format's own spelling."""
        return self.typed_in(self.draft.find(path), known)

    def typed_in(self, value: Value | None, known: tuple[str, ...]) -> dict[str, list[str]]:
        return self._texts(Fields(value, known, "el ejercicio")) if isinstance(value, Table) else {}

    def _texts(self, fields: Fields) -> dict[str, list[str]]:
        found = {}
        for key, item in fields.items():
            parts = numbers(item, 2, key, self.scope) if key in _PAIRS else items(item)
            found[key] = [part.text for part in parts if isinstance(part, Scalar)]
        return found

    def length_of(self, text: str, key: str, along: Bar | None = None) -> float:
        """A typed length, as the drawing measures it."""
        names = {"L": along.length} if along and not self.scope.defines("L") else {}
        return self.ruler.measure(self.scope.number(Scalar(0, 0, 0, text), key, dim.LENGTH, names=names))

    def typed_coordinates(self, node: str) -> dict[str, Scalar]:
        typed = coordinates(node, self._listed["nudos", node][1], Kind.FRAME, self.scope)
        return {axis: item for axis, item in typed.items() if isinstance(item, Scalar)}


def _has_content(value: Value | None) -> bool:
    return bool(value.entries) if isinstance(value, Table) else value is not None


class Ruler:
    """The drawing's unit of length: the file's, or the symbol of which all the coordinates are multiples."""

    def __init__(self, structure: Structure, exercise: Exercise | None) -> None:
        values = [value for node in structure.nodes.values() for value in node.position]
        letters = sorted({name for value in values for name in value.symbols})
        self.symbol, self.unit = "", ONE
        if exercise and len(letters) == 1 and not any((v / exercise.symbols[letters[0]]).symbols for v in values):
            self.symbol, self.unit = letters[0], exercise.symbols[letters[0]]
        self.is_to_scale = bool(self.symbol) or not letters
        self._size = float(self.unit)

    def measure(self, length: Num) -> float:
        return float(length) / self._size

    def point(self, node: Node) -> complex:
        return complex(self.measure(node.x), self.measure(node.y))

    def written(self, length: float) -> str:
        """A length of the drawing as the file would have it."""
        if not self.is_to_scale:
            raise ErrorDeEjercicio("Con varias longitudes simbólicas el dibujo no está a escala: escribe las medidas.")
        share = Fraction(length).limit_denominator(1000)
        if not self.symbol or not share:
            return number_text(length)
        factor = {1: "", -1: "-"}.get(share.numerator, f"{share.numerator}*")
        return factor + self.symbol + f"/{share.denominator}" * (share.denominator > 1)


def datum_text(value: Num) -> str:
    """As the file could have it."""
    return str(for_programs(value)).replace("**", "^") if value.symbols else number_text(float(value))


def number_text(value: float) -> str:
    """A recurring decimal goes as a fraction: a node a third of the way along a bar must be exactly on it."""
    fraction = Fraction(value).limit_denominator(1000)
    is_recurring = 10**9 % fraction.denominator and abs(fraction - value) < 1e-11
    return str(fraction) if is_recurring else f"{round(value, 9) + 0:.10g}"
