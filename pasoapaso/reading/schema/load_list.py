"""The loads of a state, however the file lists them, each as a table that says where it acts."""

from collections.abc import Iterator

from ..syntax.fields import Fields, entries_of, items
from ..syntax.tree import Listing, Scalar, Table, Value, shown, table_of
from ..syntax.words import recognise
from .references import Names, nodes_in
from .supports import movements_in


def listed_loads(value: Value, names: Names) -> list[Value]:
    return [load for item in items(value) for load in _loads_in(item, names)]


def unlisted_loads(top: Fields, names: Names) -> Iterator[Value]:
    """Those written outside any list of loads: in a support, under `asientos`, or as `peso_propio`."""
    yield from movements_in(top.given("apoyos"), names.structure)
    for item in items(top["asientos"]) if "asientos" in top else ():
        entries = entries_of(item, "«asientos»")
        if not all(key.text in names.structure.nodes for key, _ in entries):
            yield item
            continue
        for key, value in entries:
            movement = value if isinstance(value, Table) else table_of(key, {"asiento": value})
            yield table_of(key, {"apoyo": key}, movement.entries)
    if weight := top.given("peso_propio"):
        yield table_of(weight, {"peso_propio": weight})


def _loads_in(item: Value, names: Names) -> Iterator[Value]:
    if isinstance(item, Scalar) and recognise(item.text, ("peso_propio",)):
        yield table_of(item, {"peso_propio": Scalar(item.line, 0, 0, "si")})
    elif isinstance(item, Table) and item.entries and all(_is_place(*entry) for entry in item.entries):
        for key, value in item.entries:
            tables = [load for load in items(value) if isinstance(load, Table)]
            yield from (table_of(load, {_target(key, names): key}, load.entries) for load in tables)
    else:
        yield item


def _is_place(key: Scalar, value: Value) -> bool:
    """Whether the entry is a node or a bar with its loads, as in `B: {P: 10}`."""
    parts = value.items if isinstance(value, Listing) else [value]
    return key.text != "<<" and bool(parts) and all(isinstance(part, Table) for part in parts)


def _target(key: Scalar, names: Names) -> str:
    nodes, bars = names.structure.nodes, names.structure.bars
    if key.text in nodes and key.text in bars:
        options = f"«{{nudo: {key.text}, …}}» o «{{barra: {key.text}, …}}»"
        raise key.error(f"Hay un nudo y una barra que se llaman {shown(key)}. Escribe {options}.")
    if key.text in nodes or key.text in names.points:
        return "nudo"
    if key.text in bars or nodes_in(key, nodes) or recognise(key.text, ("todas",)):
        return "barra"
    raise key.error(
        f"{shown(key)} no es un nudo ni una barra. Una carga se escribe «- {{barra: b, q: 40}}», y varios estados de "
        "carga van bajo «estados», en lugar de «cargas»."
    )
