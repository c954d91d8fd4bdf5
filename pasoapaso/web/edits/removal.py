"""Deleting something, and with it all that names it."""

from collections.abc import Collection, Iterator

from ...model import BarLoad, LineLoad, Load, NodeLoad, PointLoad, X, Y
from ...reading.schema.load_keys import FORCE_KEYS, SPREAD_KEYS
from ...reading.syntax.editing import Draft, Path, UserName
from ..query import Query
from ..sheet import Sheet, datum_text
from ..typed_loads import TypedLoad
from . import spelling_out
from .loads import chosen_load
from .writing import ROUTES, drop_if_empty, listed, table_text, update, value_text


def remove_load(sheet: Sheet, command: Query) -> None:
    sheet.draft.remove(chosen_load(sheet, command)[0])
    drop_if_empty(sheet.draft, ("cargas",))


def remove_support(sheet: Sheet, command: Query) -> None:
    node = command.choice("node", sheet.structure.supports)
    spelling_out.supports(sheet)
    sheet.draft.remove(("apoyos", UserName(node)))
    _forget(sheet, [], [], [node])


def remove_bar(sheet: Sheet, command: Query) -> None:
    _remove_bars(sheet, [command.choice("bar", sheet.structure.bars)])


def remove_node(sheet: Sheet, command: Query) -> None:
    node = command.choice("node", sheet.structure.nodes)
    _remove_bars(sheet, [bar.name for bar, _ in sheet.structure.ends_at[node]])


def _remove_bars(sheet: Sheet, bars: list[str]) -> None:
    draft = sheet.draft
    loose = [node for node, ends in sheet.structure.ends_at.items() if all(bar.name in bars for bar, _ in ends)]
    spelling_out.bars(sheet)
    if loose:
        spelling_out.nodes(sheet)
        spelling_out.supports(sheet)
    for group, names in (("barras", bars), ("nudos", loose), ("apoyos", loose)):
        for name in names:
            draft.remove((group, UserName(name)))
    for path in (("rotulas",), ("cross", "orden")):
        if set(names := draft.texts(path)) & set(loose):
            draft.set(path, listed([name for name in names if name not in loose]))
            drop_if_empty(draft, path)
    _forget(sheet, bars, [*loose, *_forget_places(sheet, bars)], loose)


def _forget_places(sheet: Sheet, bars: list[str]) -> list[str]:
    """Returns the named points that go with their bars."""
    draft, gone = sheet.draft, []
    for name, point in sheet.names.points.items():
        path = ("puntos", UserName(name))
        if point.bar in bars:
            gone.append(name)
            draft.remove(path)
        elif draft.texts((*path, "barra")) != [point.bar]:
            draft.set(path, table_text({"barra": [point.bar], "en": [datum_text(point.at)]}))
    route = sheet.exercise.route if sheet.exercise else ()
    for place in ROUTES if set(route) & set(bars) else ():
        if draft.find(place):
            draft.set(place, listed([name for name in route if name not in bars]))
            drop_if_empty(draft, place)
    return gone


def _forget(sheet: Sheet, bars: list[str], nodes: list[str], supports: list[str]) -> None:
    draft, unknowns = sheet.draft, ("fuerzas", "incognitas")
    for state in sheet.states:
        for index, typed in reversed(list(enumerate(spelling_out.load_list(sheet, state)))):
            moves = typed.kind == "SupportMove"
            _forget_in_load(sheet, (*sheet.loads_path(state), index), typed, bars, supports if moves else nodes)
    for node in supports:
        draft.remove(("asientos", UserName(node)))
    for path in (("fuerzas", "movimientos"), unknowns, ("asientos",)):
        for index, _ in reversed(list(enumerate(draft.items(path)))):
            named = draft.find((*path, index, "barra"))
            gone = {"nudo": supports if path == ("asientos",) else nodes, "apoyo": supports}
            is_lost = named is not None and sheet.names.bar(named).name in bars
            if is_lost or any(_leaves_none(draft, (*path, index, key), names) for key, names in gone.items()):
                draft.remove((*path, index))
    for path in (unknowns, ("fuerzas", "movimientos")):
        drop_if_empty(draft, path)
    for key in ("fuerzas", "cross", "cargas", "apoyos", "asientos", "puntos"):
        drop_if_empty(draft, (key,))


def _forget_in_load(sheet: Sheet, path: Path, typed: TypedLoad, bars: list[str], nodes: list[str]) -> None:
    fields, draft = typed.fields, sheet.draft
    key = next((key for key in ("barra", "nudo", "apoyo") if key in fields), "barra")
    names = [run.bars for run in typed.runs] if key == "barra" else [(name,) for name in typed.targets]
    kept = [position for position, own in enumerate(names) if not set(own) & {*(bars if key == "barra" else nodes)}]
    is_for_all = key in fields and len(fields[key]) < len(names)
    if len(kept) == len(names) or (is_for_all and kept and not typed.chain):
        return
    is_spread = any(len(own) > 1 for own in names) or (len(names) > 1 and typed.chain)
    is_paired = any(fields.get(word, [])[1:] for word in (*FORCE_KEYS, "angulo"))
    if kept or is_spread:
        spelling_out.load(sheet, path, typed)
    is_even = not fields.keys() & {"en", "desde", "hasta"} and not any(fields.get(q, [])[1:] for q in SPREAD_KEYS)
    if is_spread and is_even:
        update(draft, path, {"barra": [name for own in names for name in own if name not in bars], "continua": []})
        remains = bool(draft.find((*path, "barra")))
    elif is_spread or (kept and is_paired):
        for load in typed.loads:
            if (load.bar not in bars) if isinstance(load, BarLoad) else (load.node not in nodes):
                draft.append(path[:-1], table_text(dict(_one_by_one(load))))
        remains = False
    elif remains := bool(kept):
        update(draft, path, {key: [fields[key][position] for position in kept]})
    if not remains:
        draft.remove(path)


def _one_by_one(load: Load) -> Iterator[tuple[str, list[str]]]:
    """The keys of one part of a load that can no longer be written as a whole."""
    assert isinstance(load, LineLoad | PointLoad | NodeLoad)
    yield ("nudo", [load.node]) if isinstance(load, NodeLoad) else ("barra", [load.bar])
    if isinstance(load, LineLoad):
        for key, axis, sign in (("qx", X, 1), ("q", Y, -1)):
            yield key, [datum_text(end * sign) for end in load.component(axis)] * any(load.component(axis))
        yield from (("desde", [datum_text(load.start)]), ("hasta", [datum_text(load.stop)]))
        yield "proyectada", ["si"] * load.projected
    else:
        yield "en", [datum_text(load.at)] if isinstance(load, PointLoad) else []
        yield from (
            (key, [datum_text(size)] * bool(size))
            for key, size in zip(("fx", "fy", "m"), load.force[:2] + load.force[5:])
        )
    yield "ejes", ["locales"] * getattr(load, "local", False)


def _leaves_none(draft: Draft, path: Path, gone: Collection[str]) -> bool:
    """Take the names out of a list of nodes."""
    names = draft.texts(path)
    kept = [name for name in names if name not in gone]
    if kept and kept != names:
        draft.set(path, value_text("", kept) if len(kept) == 1 else listed(kept))
    return bool(names) and not kept
