"""Loads, load states and combinations."""

from itertools import count

from ...errors import ErrorDeEjercicio
from ...reading.schema.loads import PLANE_LOAD_KEYS
from ...reading.syntax.editing import Path, UserName, spelt, spelt_name
from ..query import Json, Query
from ..sheet import Sheet, number_text
from .writing import drop_if_empty, table_text, update

_STEEL_EXPANSION = "1.2e-5"
_USUAL_DEPTH = 0.3  # m


def load_path(sheet: Sheet, command: Query) -> Path:
    loads, index = sheet.loads_path(command.text("state")), int(command.number("index"))
    if not 0 <= index < len(sheet.draft.items(loads)):
        raise ErrorDeEjercicio("Esa carga ya no existe.")
    return *loads, index


def add_load(sheet: Sheet, command: Query) -> Json:
    """`at` is a distance along the bar, as the drawing measures it."""
    path, fields = sheet.loads_path(command.text("state")), command.fields(PLANE_LOAD_KEYS)
    if command.has("at"):
        fields = {"barra": [], "en": [sheet.ruler.written(command.number("at"))]} | fields
    _provide_thermal_data(sheet, fields)
    sheet.draft.append(path, table_text(fields))
    return {"load": len(sheet.draft.items(path)) - 1}


def set_load(sheet: Sheet, command: Query) -> None:
    path, fields = load_path(sheet, command), command.fields(PLANE_LOAD_KEYS)
    if command.has("at"):
        fields["en"] = [sheet.ruler.written(command.number("at"))]
    update(sheet.draft, path, fields)
    _provide_thermal_data(sheet, sheet.typed(path, PLANE_LOAD_KEYS))


def _provide_thermal_data(sheet: Sheet, fields: dict[str, list[str]]) -> None:
    """A temperature needs data that a drawing does not have yet. The load's form shows them, to be changed."""
    sections = [bar.section for name, bar in sheet.structure.bars.items() if name in fields.get("barra", [])]
    bends = any(fields.get(key) for key in ("gradiente", "t_sup", "t_inf"))
    if (bends or fields.get("temperatura")) and any(section.alpha is None for section in sections):
        sheet.draft.set(("seccion", "alfa"), _STEEL_EXPANSION)
    if bends and any(section.depth is None for section in sections):
        sheet.draft.set(("seccion", "h"), number_text(round(_USUAL_DEPTH / float(sheet.scope.units.metres), 2)))


def _taken(sheet: Sheet) -> list[str]:
    return [*sheet.states, *(c.name for c in (sheet.exercise.combinations if sheet.exercise else ()))]


def _name_the_states(sheet: Sheet) -> None:
    """Turn `cargas` into the state `1` of `estados`."""
    if sheet.named_states:
        return
    sheet.draft.remove(("estados",))
    if sheet.draft.find(("cargas",)) is None:
        sheet.draft.set(("estados", UserName("1")), "[]")
    else:
        sheet.draft.nest("cargas", "estados", "1")


def add_state(sheet: Sheet, command: Query) -> Json:
    name = next(name for name in map(str, count(len(sheet.states) + 1)) if name not in _taken(sheet))
    _name_the_states(sheet)
    sheet.draft.set(("estados", UserName(name)), "[]")
    return {"state": name}


def add_combination(sheet: Sheet, command: Query) -> Json:
    name = next(name for n in count(1) if (name := f"C{n}") not in _taken(sheet))
    factors = ", ".join(f"{spelt_name(state)}: 1" for state in sheet.states)
    sheet.draft.set(("combinaciones", UserName(name)), f"{{{factors}}}")
    return {"state": name}


def set_combination(sheet: Sheet, command: Query) -> None:
    path = ("combinaciones", UserName(command.choice("state", tuple(_taken(sheet)[len(sheet.states) :]))))
    for state, texts in command.fields(tuple(sheet.states)).items():
        sheet.draft.set((*path, UserName(state)), spelt(texts[0] if texts else "0"))


def rename_state(sheet: Sheet, command: Query) -> Json:
    old, new = command.choice("state", tuple(_taken(sheet))), command.text("name").strip()
    if not new or new in _taken(sheet):
        raise ErrorDeEjercicio("Cada estado necesita un nombre propio.")
    _name_the_states(sheet)
    sheet.draft.rename(("estados" if old in sheet.states else "combinaciones", UserName(old)), new)
    for combination in _taken(sheet)[len(sheet.states) :]:
        sheet.draft.rename(("combinaciones", UserName(combination), UserName(old)), new)
    return {"state": new}


def remove_state(sheet: Sheet, command: Query) -> None:
    name, draft = command.choice("state", tuple(_taken(sheet))), sheet.draft
    if sheet.states == [name]:
        raise ErrorDeEjercicio("Tiene que quedar al menos un estado de carga.")
    draft.remove(("estados" if name in sheet.states else "combinaciones", UserName(name)))
    for combination in _taken(sheet)[len(sheet.states) :]:
        draft.remove(("combinaciones", UserName(combination), UserName(name)))
        drop_if_empty(draft, ("combinaciones", UserName(combination)))
    drop_if_empty(draft, ("combinaciones",))
