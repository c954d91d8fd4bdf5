"""Drawing bars and dragging nodes."""

from itertools import pairwise

from ...errors import ErrorDeEjercicio
from ...model import Bar
from ...reading.quantities.tokens import tokenise
from ...reading.quantities.units import parse_unit
from ...reading.syntax.editing import UserName, spelt
from ...reading.syntax.tree import Scalar, Table
from ..query import Json, Query
from ..sheet import Sheet, number_text
from . import spelling_out
from .naming import bar_name, fresh
from .references import name_the_bars_of_loads, rename_bar
from .splitting import split_bar
from .writing import listed

_CLOSE = 1e-7


def node_at(sheet: Sheet, place: Query) -> str:
    """The node at a place of the drawing. A place inside a bar splits it."""
    return _Plan(sheet).node(place)


def add_bar(sheet: Sheet, command: Query) -> Json:
    plan = _Plan(sheet)
    start, end = plan.node(command.part("from")), plan.node(command.part("to"))
    if start == end:
        raise ErrorDeEjercicio("Una barra necesita dos puntos distintos.")
    shares = {name: _share(point, plan.points[start], plan.points[end]) for name, point in plan.points.items()}
    between = sorted((share, name) for name, share in shares.items() if share is not None)
    joined = {frozenset(ends) for ends in plan.bars.values()}
    pieces = [ends for ends in pairwise([start, *(name for _, name in between), end]) if frozenset(ends) not in joined]
    if not pieces:
        raise ErrorDeEjercicio(f"Los nudos {start} y {end} ya están unidos.")
    spelling_out.bars(sheet)
    name_the_bars_of_loads(sheet)
    for ends in pieces:
        name = plan.name_bar(ends)
        sheet.draft.set(("barras", UserName(name)), listed(ends))
    return {"bar": name}


class _Plan:
    """The nodes and bars of a sheet while some are being added, when its text does not read yet."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.points = {name: sheet.ruler.point(node) for name, node in sheet.structure.nodes.items()}
        self.bars = {name: bar.nodes for name, bar in sheet.structure.bars.items()}
        self._split: set[str] = set()

    def name_bar(self, ends: tuple[str, str]) -> str:
        name = bar_name(self.bars, ends)
        self.bars[name] = ends
        return name

    def node(self, place: Query) -> str:
        point, text = self._locate(place)
        for name, other in self.points.items():
            if abs(point - other) < _CLOSE * max(1, abs(point)):
                return name
        name = fresh([*self.points, *self.sheet.names.points], upper=True)
        spelling_out.nodes(self.sheet)
        spelling_out.bars(self.sheet)
        self.sheet.draft.set(("nudos", UserName(name)), text or self._written(point))
        self.points[name] = point
        for bar in self.sheet.structure.bars.values():
            if (share := _share(point, *(self.points[end] for end in bar.nodes))) is not None:
                self._split_at(bar, name, share)
        return name

    def _locate(self, place: Query) -> tuple[complex, str]:
        """A point, and its text where it was typed."""
        if not place.has("typed"):
            return complex(place.number("x"), place.number("y")), ""
        typed = [place.part("typed").text(axis).strip() or "0" for axis in "xy"]
        x, y = (self.sheet.length_of(text, axis) for text, axis in zip(typed, "xy"))
        return complex(x, y), f"[{('; ' if ',' in ''.join(typed) else ', ').join(map(spelt, typed))}]"

    def _written(self, point: complex) -> str:
        """Each coordinate as another node at that x or y has it, so that parameters carry over."""
        sheet, texts = self.sheet, []
        for axis, value in (("x", point.real), ("y", point.imag)):
            places = ((name, sheet.ruler.point(node)) for name, node in sheet.structure.nodes.items())
            twins = (name for name, p in places if abs((p.real if axis == "x" else p.imag) - value) < _CLOSE)
            typed = sheet.typed_coordinates(twin).get(axis) if (twin := next(twins, None)) else None
            texts.append(spelt(typed.text) if typed else sheet.ruler.written(value))
        return f"[{', '.join(texts)}]"

    def _split_at(self, bar: Bar, node: str, share: float) -> None:
        if bar.name in self._split:
            raise ErrorDeEjercicio(f"Esa barra iría por encima de la barra {bar.name}.")
        self._split.add(bar.name)
        second = self.name_bar((node, bar.end.name))
        self.bars[bar.name] = bar.start.name, node
        split_bar(self.sheet, bar, node, second, share)
        if (first := _named_anew(self.sheet, bar, node)) not in self.bars:
            self.bars[first] = self.bars.pop(bar.name)
            rename_bar(self.sheet, bar.name, first)


def _named_anew(sheet: Sheet, bar: Bar, end: str) -> str:
    """A bar called by its nodes takes the name of its new ones, unless a question names it."""
    is_asked = sheet.exercise and any(bar.name in question.text for question in sheet.exercise.questions)
    joint = next((joint for joint in ("", "-") if bar.name == joint.join(bar.nodes)), None)
    return bar.name if joint is None or is_asked else joint.join((bar.start.name, end))


def _share(point: complex, start: complex, end: complex) -> float | None:
    """How far along the segment the point is, if it lies strictly inside it."""
    along = (point - start) / (end - start)
    return along.real if abs(along.imag) < _CLOSE and _CLOSE < along.real < 1 - _CLOSE else None


def move_node(sheet: Sheet, command: Query) -> Json:
    name = command.choice("node", sheet.structure.nodes)
    before, typed = sheet.ruler.point(sheet.structure.nodes[name]), sheet.typed_coordinates(name)
    changes = {}
    for axis, old in (("x", before.real), ("y", before.imag)):
        new, text = command.number(axis), typed[axis].text if axis in typed else "0"
        if abs(new - old) < _CLOSE:
            continue
        if text in sheet.scope.parameters and not sheet.ruler.symbol:
            # The node keeps its parameter, and whatever else depends on it follows.
            value = _moved(sheet, sheet.scope.parameters[text].text, old, new)
            sheet.draft.set(("parametros", UserName(text)), spelt(value))
        else:
            changes[axis] = _moved(sheet, text, old, new)
    set_coordinates(sheet, name, changes)
    return {"node": name}


def _moved(sheet: Sheet, text: str, old: float, new: float) -> str:
    """A length with a new value, in the unit that it was typed in and still depending on the same parameters."""
    if sheet.ruler.symbol or not sheet.ruler.is_to_scale:
        return sheet.ruler.written(new)
    spelling = tokenise(text, sheet.scope.defines)
    unit = parse_unit(spelling.unit)
    size = float(unit.factor(sheet.scope.units, None)) if unit else 1
    if not any(sheet.scope.defines(token.text) for token in spelling.tokens):
        return f"{number_text(new / size)} {spelling.unit}".strip()
    tokens, shift = spelling.tokens, (new - old) / size
    if len(tokens) > 2 and tokens[-1].value is not None and tokens[-2].text in "+-" and tokens[-3].text not in "*/^(":
        shift += float(tokens[-1].value) * (1 if tokens[-2].text == "+" else -1)  # what an earlier drag added
        tokens = tokens[:-2]
    stem = "".join(f" {token.text} " if token.text in "+-" else token.text for token in tokens).strip()
    added = f" {'+' if shift > 0 else '-'} {number_text(abs(shift))}" * (abs(shift) > _CLOSE)
    return f"{stem}{added} {spelling.unit}".strip()


def set_coordinates(sheet: Sheet, node: str, changes: dict[str, str]) -> None:
    path = ("nudos", UserName(node))
    spelling_out.nodes(sheet)
    if "y" in changes:
        spelling_out.bars(sheet)
        name_the_bars_of_loads(sheet)
    value = sheet.draft.find(path)
    if isinstance(value, Table):
        for axis, text in changes.items():
            sheet.draft.set((*path, axis), spelt(text))
    elif changes:
        texts = {axis: item.text for axis, item in sheet.typed_coordinates(node).items()} | changes
        is_bare = isinstance(value, Scalar) and texts.keys() == {"x"}
        x, y = (spelt(texts.get(axis, "0")) for axis in "xy")
        sheet.draft.set(path, x if is_bare else f"[{x}, {y}]")
