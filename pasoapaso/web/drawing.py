"""A sheet as plain data: what the page draws, and the typed texts that fill its forms."""

from collections.abc import Iterator

from ..algebra import dimension as dim
from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..algebra.text import plain
from ..model import (
    RZ,
    Bar,
    LineLoad,
    Load,
    LoadState,
    Misfit,
    NodeLoad,
    PointLoad,
    SpanLoad,
    SupportMove,
    Temperature,
    Units,
    X,
    Y,
)
from .perspective import space_figure
from .query import Json
from .sheet import Sheet
from .sums import factor_texts
from .typed_loads import typed_loads


def drawing(sheet: Sheet, state_name: str) -> Json:
    """The structure, and the loads of that state or else of the first, as the page draws them."""
    exercise, structure, units = sheet.exercise, sheet.structure, sheet.scope.units
    every = (*exercise.states, *exercise.combinations) if exercise else ()
    names = [state.name for state in every] or sheet.states
    state_name = state_name if state_name in names else names[0]
    state = next((state for state in every if state.name == state_name), None)
    common = {
        "title": exercise.title if exercise else " ".join(sheet.draft.texts(("titulo",))),
        "kind": structure.kind.value,
        "isBlank": exercise is None,
        "units": {"force": units.force, "length": units.length, "metres": float(units.metres)},
        "isPlane": structure.kind.is_plane,
        "isBeam": bool(exercise and structure.is_beam),
        "symbol": sheet.ruler.symbol,
        "isToScale": sheet.ruler.is_to_scale,
        "methods": exercise.methods if exercise else (),
        "states": names,
        "state": state_name,
        "combinations": {c.name: _factors(sheet, c.name) for c in exercise.combinations} if exercise else {},
        "parameters": {name: value.text for name, value in sheet.scope.parameters.items()},
        "hasVariants": bool(exercise and exercise.variations),
        "settings": {key: sheet.draft.texts((key,)) for key in ("titulo", "axil")},
        "section": sheet.section_fields(),
    }
    if not structure.kind.is_plane:
        return common | {
            "figure": space_figure(exercise, state) if exercise else "",
            "nodes": [],
            "bars": [],
            "loads": [],
        }
    return common | {
        "nodes": [_node(sheet, name) for name in structure.nodes],
        "bars": [_bar(sheet, bar) for bar in structure.bars.values()],
        "loads": list(_loads(sheet, state)) if state else [],
    }


def _factors(sheet: Sheet, name: str) -> Json:
    return {state: [text] for state, text in factor_texts(sheet, name).items()}


def _node(sheet: Sheet, name: str) -> Json:
    structure = sheet.structure
    node, support = structure.nodes[name], structure.supports.get(name)
    point = sheet.ruler.point(node)
    return {
        "name": name,
        "x": point.real,
        "y": point.imag,
        "line": node.line,
        "isHinge": structure.is_hinge(name),
        "isListedHinge": name in sheet.draft.texts(("rotulas",)),
        "fields": {axis: [value.text] for axis, value in sheet.typed_coordinates(name).items()},
        "support": support
        and {
            "held": [direction in support.held for direction in (X, Y, RZ)],
            "springs": [direction in support.springs for direction in (X, Y, RZ)],
            "angle": float(support.angle),
            "line": support.line,
            "fields": sheet.support_fields(name),
        },
    }


def _bar(sheet: Sheet, bar: Bar) -> Json:
    return {
        "name": bar.name,
        "nodes": bar.nodes,
        "hinges": bar.hinges,
        "isTie": bar.axial_only,
        "length": amount(bar.length, dim.LENGTH, sheet.scope.units),
        "line": bar.line,
        "fields": sheet.bar_fields(bar.name),
    }


def amount(value: Num, dimension: Dimension, units: Units) -> str:
    """The value as text, with its unit unless it holds letters."""
    return plain(value) + f" {units.label(dimension)}" * (not value.symbols)


def _loads(sheet: Sheet, state: LoadState) -> Iterator[Json]:
    """One entry for each load as typed, with a mark for everything that it puts on the drawing."""
    typed = [] if state.factors else typed_loads(sheet, state.name)
    for index, load in enumerate(typed):
        yield {
            "index": index,
            "line": load.value.line,
            "kind": load.kind,
            "targets": load.targets,
            "origin": load.chain.nodes[0] if load.chain else None,
            "fields": load.fields,
            "isLocal": load.keys.is_local,
            "isProjected": load.keys.flag("proyectada"),
            "marks": [mark for own in load.loads for mark in _marks(sheet, own)],
        }
    # A combination's, and those written outside the list.
    if others := state.loads[sum(state.sizes) :]:
        yield {"index": None, "marks": [mark for load in others for mark in _marks(sheet, load)]}


def _marks(sheet: Sheet, load: Load) -> Iterator[Json]:
    units = sheet.scope.units
    if isinstance(load, SupportMove):
        parts = (("dx", X, dim.LENGTH), ("dy", Y, dim.LENGTH), ("giro", RZ, dim.ROTATION))
        said = [f"{key} = {amount(load.movement[d], size, units)}" for key, d, size in parts if load.movement[d]]
        yield {"shape": "note", "node": load.node, "label": "; ".join(said) or "0"}
    elif isinstance(load, Misfit):
        yield {"shape": "note", "bar": load.bar, "label": f"ΔL = {amount(load.elongation, dim.LENGTH, units)}"}
    elif isinstance(load, Temperature):
        yield {"shape": "note", "bar": load.bar, "label": _heat(load, units)}
    elif isinstance(load, LineLoad):
        yield from _spread_marks(sheet, load)
    else:
        yield from _point_marks(sheet, load)


def _heat(load: Temperature, units: Units) -> str:
    named = [*zip(("sup.", "inf."), load.faces)] if load.faces else [("ΔT", load.uniform), ("grad.", load.gradient)]
    return "; ".join(f"{name} {amount(value, dim.TEMPERATURE, units)}" for name, value in named if value or load.faces)


def _axes(sheet: Sheet, load: NodeLoad | SpanLoad) -> dict[int, complex]:
    turn = 1 + 0j
    if not isinstance(load, NodeLoad) and load.local:
        bar = sheet.structure.bars[load.bar]
        turn = complex(float(bar.cos), float(bar.sin))
    return {X: turn, Y: turn * 1j}


def _point_marks(sheet: Sheet, load: NodeLoad | PointLoad) -> Iterator[Json]:
    units = sheet.scope.units
    place: Json = (
        {"node": load.node} if isinstance(load, NodeLoad) else {"bar": load.bar, "at": _share(sheet, load.bar, load.at)}
    )
    for direction, axis in _axes(sheet, load).items():
        if value := load.force[direction]:
            way = axis * value.sign()
            yield place | {"shape": "force", "way": (way.real, way.imag), "label": amount(abs(value), dim.FORCE, units)}
    if moment := load.force[RZ]:
        yield place | {"shape": "couple", "sign": moment.sign(), "label": amount(abs(moment), dim.MOMENT, units)}


def _share(sheet: Sheet, bar: str, distance: Num) -> float:
    return float(distance) / float(sheet.structure.bars[bar].length)


def _spread_marks(sheet: Sheet, load: LineLoad) -> Iterator[Json]:
    for direction, axis in _axes(sheet, load).items():
        ends = load.component(direction)
        if any(ends):
            labels = [amount(abs(value), dim.PER_LENGTH, sheet.scope.units) if value else "" for value in ends]
            yield {
                "shape": "spread",
                "bar": load.bar,
                "span": [_share(sheet, load.bar, distance) for distance in (load.start, load.stop)],
                "way": (axis.real, axis.imag),
                "sizes": [float(value) for value in ends],
                "labels": [label and label + " (proy.)" * load.projected for label in labels],
            }
