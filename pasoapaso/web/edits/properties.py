"""The forms of nodes, bars, supports and the exercise as a whole."""

from ...reading.schema.bar_list import BAR_KEYS
from ...reading.schema.properties import LOOSE_PROPERTIES, PROPERTIES
from ...reading.schema.supports import PLANE_SUPPORT_KEYS
from ...reading.syntax.editing import Path, UserName, spelt
from ..query import Json, Query
from ..sheet import Sheet
from . import spelling_out
from .geometry import node_at, set_coordinates
from .writing import as_table, drop_if_empty, listed, shorten, table_text, update

_SECTION_PLACES: tuple[Path, ...] = (("seccion",), ("seccion", "material"), ("material",), ())


def set_node(sheet: Sheet, command: Query) -> None:
    changes = {axis: texts[0] if texts else "0" for axis, texts in command.fields(("x", "y")).items()}
    set_coordinates(sheet, command.choice("node", sheet.structure.nodes), changes)


def set_bar(sheet: Sheet, command: Query) -> None:
    path = ("barras", UserName(command.choice("bar", sheet.structure.bars)))
    spelling_out.bars(sheet)
    as_table(sheet.draft, path, "nudos")
    update(sheet.draft, path, command.fields(BAR_KEYS))
    shorten(sheet.draft, path, "nudos")


def set_support(sheet: Sheet, command: Query) -> Json:
    """With `anew`, the support is replaced whole."""
    node = node_at(sheet, command.part("place"))
    draft, path, fields = sheet.draft, ("apoyos", UserName(node)), command.fields(PLANE_SUPPORT_KEYS)
    spelling_out.supports(sheet)
    if command.has("anew") or draft.find(path) is None:
        draft.set(path, table_text(fields))
    else:
        as_table(draft, path, "tipo")
        update(draft, path, fields)
    shorten(draft, path, "tipo")
    drop_if_empty(draft, path)
    drop_if_empty(draft, ("apoyos",))
    return {"node": node}


def toggle_hinge(sheet: Sheet, command: Query) -> Json:
    node, draft = node_at(sheet, command.part("place")), sheet.draft
    hinged = draft.texts(("rotulas",))
    if node in hinged:
        draft.set(("rotulas",), listed([name for name in hinged if name != node]))
        drop_if_empty(draft, ("rotulas",))
    else:
        draft.set(("rotulas",), listed([*hinged, node]))
    return {"node": node}


def set_section(sheet: Sheet, command: Query) -> None:
    """Each value stays where the file has it."""
    draft = sheet.draft
    spelling_out.section(sheet)
    for key, texts in command.fields(PROPERTIES).items():
        places = (
            place for place in _SECTION_PLACES if (place or key in LOOSE_PROPERTIES) and draft.find((*place, key))
        )
        update(draft, next(places, ("seccion",)), {key: texts})
    for place in reversed(_SECTION_PLACES[:-1]):
        if draft.find(place) is not None:
            drop_if_empty(draft, place)


def set_exercise(sheet: Sheet, command: Query) -> None:
    update(sheet.draft, (), command.fields(("titulo", "tipo", "axil", "metodo")))


def set_parameter(sheet: Sheet, command: Query) -> None:
    name = command.choice("name", sheet.scope.parameters)
    sheet.draft.set(("parametros", UserName(name)), spelt(command.text("value").strip()))
