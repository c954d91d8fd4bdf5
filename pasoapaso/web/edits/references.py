"""Keeping what names a bar true to it, when the bar is cut, renamed or moved out of line."""

from ...model import Bar
from ...reading.schema.references import Run
from ...reading.syntax.editing import Path, UserName
from ..sheet import Sheet, datum_text
from ..typed_loads import path_of
from . import spelling_out
from .writing import table_text, update, value_text


def name_the_bars_of_loads(sheet: Sheet) -> None:
    """Before the structure stops being one straight beam, or a row of bars gets a corner."""
    for state in sheet.states:
        for index, typed in enumerate(spelling_out.load_list(sheet, state)):
            path = (*sheet.loads_path(state), index)
            is_implied = any(run.legs[1:] for run in typed.runs) or (typed.runs and "barra" not in typed.fields)
            if is_implied and sheet.spells_out(f"{path}"):
                spelling_out.load(sheet, path, typed)
                update(sheet.draft, path, {"barra": [*map(path_of, typed.runs)]})
    for name, point in sheet.names.points.items():
        path = ("puntos", UserName(name))
        if sheet.draft.find((*path, "barra")) is None:
            ends = "-".join(sheet.structure.bars[point.bar].nodes)
            sheet.draft.set(path, table_text({"barra": [ends], "en": [datum_text(point.at)]}))


def rename_bar(sheet: Sheet, old: str, new: str) -> None:
    draft = sheet.draft
    draft.rename(("barras", UserName(old)), new)
    for group in (*map(sheet.loads_path, sheet.states), ("fuerzas", "incognitas")):
        for index in range(len(draft.items(group))):
            if old in (names := draft.texts((*group, index, "barra"))):
                update(draft, (*group, index), {"barra": [new if name == old else name for name in names]})


def path_through(run: Run, bar: Bar, node: str) -> str:
    """The run by its nodes, with the new one. A single bar that is not the split one keeps its name."""
    if not run.legs[1:] and run.legs[0].bar is not bar and not run.legs[0].is_reversed:
        return run.bars[0]
    return "-".join([run.nodes[0], *(name for leg in run.legs for name in (*[node] * (leg.bar is bar), leg.nodes[1]))])


def walk_through(sheet: Sheet, place: Path, bar: Bar, node: str) -> None:
    value = sheet.original.find(place)
    runs = sheet.names.runs(value) if value else []
    if any(bar.name in run.bars for run in runs):
        sheet.draft.set(place, value_text("", [path_through(run, bar, node) for run in runs]))
