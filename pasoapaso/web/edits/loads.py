"""Loads, load states and combinations."""

from itertools import count

from ...errors import ErrorDeEjercicio
from ...reading.schema.load_keys import PLANE_LOAD_KEYS
from ...reading.syntax.editing import Path, UserName, spelt, spelt_name
from ...reading.syntax.tree import Table
from ..query import Json, Query
from ..sheet import Sheet, number_text
from ..typed_loads import TypedLoad
from . import spelling_out
from .writing import drop_if_empty, table_text, update

_STEEL_EXPANSION = "1.2e-5"
_USUAL_DEPTH = 0.3  # m


def chosen_load(sheet: Sheet, command: Query) -> tuple[Path, TypedLoad]:
    state, index = command.text("state"), int(command.number("index"))
    typed = spelling_out.load_list(sheet, state)
    if not 0 <= index < len(typed):
        raise ErrorDeEjercicio("Esa carga ya no existe.")
    return (*sheet.loads_path(state), index), typed[index]


def add_load(sheet: Sheet, command: Query) -> Json:
    """`at` is a distance along the bar, as the drawing measures it."""
    path, fields = sheet.loads_path(command.text("state")), command.fields(PLANE_LOAD_KEYS)
    if command.has("at"):
        fields = {"barra": [], "en": [sheet.ruler.written(command.number("at"))]} | fields
    spelling_out.load_list(sheet, command.text("state"))
    _provide_thermal_data(sheet, fields)
    sheet.draft.append(path, table_text(fields))
    return {"load": len(sheet.draft.items(path)) - 1}


def set_load(sheet: Sheet, command: Query) -> None:
    """`at` is a distance along the first of the load's bars, from that bar's own first node."""
    (path, typed), fields = chosen_load(sheet, command), command.fields(PLANE_LOAD_KEYS)
    spelling_out.load(sheet, path, typed)
    if command.has("at") and typed.kind == "PointLoad":
        at = sheet.ruler.written(_along_its_run(sheet, typed, command.number("at")))
        fields["en"] = [at, *typed.fields["en"][1:]]
    update(sheet.draft, path, fields)
    _provide_thermal_data(sheet, typed.fields | fields | {"barra": typed.targets})


def _along_its_run(sheet: Sheet, typed: TypedLoad, at: float) -> float:
    run = typed.chain or typed.runs[0]
    position = run.bars.index(typed.targets[0]) if typed.targets[0] in run.bars else 0
    near, far = map(sheet.ruler.measure, run.stations[position : position + 2])
    return far - at if run.legs[position].is_reversed else near + at


def _provide_thermal_data(sheet: Sheet, fields: dict[str, list[str]]) -> None:
    """A temperature needs data that a drawing does not have yet. The load's form shows them, to be changed."""
    sections = [bar.section for name, bar in sheet.structure.bars.items() if name in fields.get("barra", [])]
    bends = any(fields.get(key) for key in ("gradiente", "t_sup", "t_inf"))
    if (bends or fields.get("temperatura")) and any(section.alpha is None for section in sections):
        spelling_out.section(sheet)
        sheet.draft.set(("seccion", "alfa"), _STEEL_EXPANSION)
    if bends and any(section.depth is None for section in sections):
        spelling_out.section(sheet)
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
    spelling_out.unlisted_loads(sheet)
    _name_the_states(sheet)
    sheet.draft.set(("estados", UserName(name)), "[]")
    return {"state": name}


def add_combination(sheet: Sheet, command: Query) -> Json:
    name = next(name for n in count(1) if (name := f"C{n}") not in _taken(sheet))
    if not isinstance(sheet.top.given("combinaciones"), Table | None):
        spelling_out.combinations(sheet)
    factors = ", ".join(f"{spelt_name(state)}: 1" for state in sheet.states)
    sheet.draft.set(("combinaciones", UserName(name)), f"{{{factors}}}")
    return {"state": name}


def set_combination(sheet: Sheet, command: Query) -> None:
    path = ("combinaciones", UserName(command.choice("state", tuple(_taken(sheet)[len(sheet.states) :]))))
    spelling_out.combinations(sheet)
    for state, texts in command.fields(tuple(sheet.states)).items():
        sheet.draft.set((*path, UserName(state)), spelt(texts[0] if texts else "0"))


def rename_state(sheet: Sheet, command: Query) -> Json:
    old, new = command.choice("state", tuple(_taken(sheet))), command.text("name").strip()
    if not new or new in _taken(sheet):
        raise ErrorDeEjercicio("Cada estado necesita un nombre propio.")
    spelling_out.combinations(sheet)
    _name_the_states(sheet)
    sheet.draft.rename(("estados" if old in sheet.states else "combinaciones", UserName(old)), new)
    for combination in _taken(sheet)[len(sheet.states) :]:
        sheet.draft.rename(("combinaciones", UserName(combination), UserName(old)), new)
    return {"state": new}


def remove_state(sheet: Sheet, command: Query) -> None:
    name, draft = command.choice("state", tuple(_taken(sheet))), sheet.draft
    if sheet.states == [name]:
        raise ErrorDeEjercicio("Tiene que quedar al menos un estado de carga.")
    spelling_out.combinations(sheet)
    draft.remove(("estados" if name in sheet.states else "combinaciones", UserName(name)))
    for combination in _taken(sheet)[len(sheet.states) :]:
        draft.remove(("combinaciones", UserName(combination), UserName(name)))
        drop_if_empty(draft, ("combinaciones", UserName(combination)))
    drop_if_empty(draft, ("combinaciones",))
