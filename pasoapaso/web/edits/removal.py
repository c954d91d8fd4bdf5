"""Deleting something, and with it all that names it."""

from collections.abc import Collection

from ...reading.syntax.editing import Draft, Path, UserName
from ..query import Query
from ..sheet import Sheet
from .loads import load_path
from .writing import drop_if_empty, listed, value_text


def remove_load(sheet: Sheet, command: Query) -> None:
    sheet.draft.remove(load_path(sheet, command))
    drop_if_empty(sheet.draft, ("cargas",))


def remove_support(sheet: Sheet, command: Query) -> None:
    node = command.choice("node", sheet.structure.supports)
    sheet.draft.remove(("apoyos", UserName(node)))
    _forget(sheet, {"apoyo": [node]})


def remove_bar(sheet: Sheet, command: Query) -> None:
    _remove_bars(sheet, [command.choice("bar", sheet.structure.bars)])


def remove_node(sheet: Sheet, command: Query) -> None:
    node = command.choice("node", sheet.structure.nodes)
    _remove_bars(sheet, [bar.name for bar, _ in sheet.structure.ends_at[node]])


def _remove_bars(sheet: Sheet, bars: list[str]) -> None:
    draft = sheet.draft
    loose = [node for node, ends in sheet.structure.ends_at.items() if all(bar.name in bars for bar, _ in ends)]
    for group, names in (("barras", bars), ("nudos", loose), ("apoyos", loose)):
        for name in names:
            draft.remove((group, UserName(name)))
    for path in (("rotulas",), ("cross", "orden")):
        if set(names := draft.texts(path)) & set(loose):
            draft.set(path, listed([name for name in names if name not in loose]))
            drop_if_empty(draft, path)
    _forget(sheet, {"barra": bars, "nudo": loose, "apoyo": loose})


def _forget(sheet: Sheet, gone: dict[str, list[str]]) -> None:
    draft, unknowns = sheet.draft, ("fuerzas", "incognitas")
    for path in (*map(sheet.loads_path, sheet.states), ("fuerzas", "movimientos"), unknowns):
        for index in reversed(range(len(draft.items(path)))):
            for key, names in gone.items():
                if _leaves_none(draft, (*path, index, key), names):
                    draft.remove((*path, index))
                    break
    for path in (unknowns, ("fuerzas", "movimientos"), ("fuerzas",), ("cross",), ("cargas",), ("apoyos",)):
        drop_if_empty(draft, path)


def _leaves_none(draft: Draft, path: Path, gone: Collection[str]) -> bool:
    """Take the names out of a load's list of bars or nodes."""
    names = draft.texts(path)
    kept = [name for name in names if name not in gone]
    if kept and kept != names:
        draft.set(path, value_text("", kept) if len(kept) == 1 else listed(kept))
    return bool(names) and not kept
