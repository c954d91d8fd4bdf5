"""A bar or a node cut out of the structure, with all that acts on it.

Arrows point in their true sense and carry absolute values. An `unknown` points in its positive sense and carries
its name.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import combinations

from ...mechanics.notation import force_unit
from ...mechanics.results import EndForces
from ...model import RZ, Bar, Load, SpanLoad, Structure, Vector, X, Y
from ...steps.line import Name, Quantity
from ..canvas.geometry import RIGHT, UP, forwards, nearness, unit
from ..canvas.lettering import Label, Lettering, MathLabel, magnitude
from ..canvas.pens import ACCENT, GREY, INK, LOAD, REACTION, hollow, pen, solid
from ..canvas.runs import Run
from ..canvas.surface import Canvas, Figure
from ..symbols import dimensions
from ..symbols.arrows import arrow, arrow_at, arrow_spots, couple, couple_at
from ..symbols.name_spots import free_ways
from .layout import Size
from .sketch import Sketch

Action = tuple[int, Label]  # the sign of an arrow, and its label


def bar_free_body(
    lettering: Lettering,
    structure: Structure,
    bar: Bar,
    loads: Iterable[Load],
    forces: EndForces,
    *,
    unknown: Collection[Quantity] = (),
    shown: str = "NVM",
) -> Figure:
    """The bar alone, with its loads and those of its end forces that are `shown`."""
    loads = [load for load in loads if isinstance(load, SpanLoad) and load.bar == bar.name]
    stations = len({float(at) for at in dimensions.load_stations(bar, loads)} - {0.0, float(bar.length)})
    size = Size(min(150 + 45 * stations, 380), min(105 + 30 * stations, 260), 0)
    sketch = Sketch(lettering, structure, size, [bar.name]).bars().loads(loads)
    layout = sketch.layout
    for end, point in enumerate(layout.ends(bar)):
        actions = _actions(forces, end, unknown, shown, structure.convention.turn)
        section_forces(sketch.canvas, point, layout.along(bar) * (2 * end - 1), actions)
        if bar.hinges[end]:
            sketch.hinge(bar.nodes[end])
        inwards = layout.along(bar) * (1 - 2 * end)
        sides = sorted((inwards * 1j, inwards * -1j), key=lambda side: (round(side.imag, 6), -side.real))
        spots = [(point + inwards * step + side, side) for step in (7, 12) for side in sides]
        sketch.canvas.label(Run(bar.nodes[end], "bold"), spots, rank=0)
    dimensions.along_bar(sketch.canvas, layout, bar, loads, always=True, nearest=27.0)
    return sketch.figure(f"Equilibrio de la barra {bar.name}")


def node_free_body(
    lettering: Lettering,
    structure: Structure,
    node: str,
    forces: Mapping[str, EndForces | Quantity],
    load: Vector | None = None,
    reaction: Vector | Mapping[int, Quantity] | None = None,
    *,
    unknown: Collection[Quantity] = (),
    shown: str = "NVM",
) -> Figure:
    """The node alone, with its load, its reaction and the forces of its bars.

    `forces` gives, by bar, its end forces or just its axial force. `load` and `reaction` are in global axes.
    """
    canvas = Canvas(lettering)
    ends = structure.ends_at[node]
    ways = [complex(float(bar.cos), float(bar.sin)) * (1 - 2 * end) for bar, end in ends]
    turn = structure.convention.turn
    actions = [_actions(forces.get(bar.name), end, unknown, shown, turn) for bar, end in ends]
    only_axial = all(set(found) <= {"N"} for found in actions)
    closest = min((abs(first - second) for first, second in combinations(ways, 2)), default=2.0)
    stub = min(70.0, max(24.0 if only_axial else 34.0, (14 if only_axial else 58) / max(closest, 0.1)))
    for (bar, end), way, found in zip(ends, ways, actions):
        canvas.line(pen(INK, 1.8 if bar.axial_only else 4.8 if bar.section.is_undeformable else 2.4), 0j, way * stub)
        if "M" in found:
            found["M"] = -found["M"][0], found["M"][1]
        section_forces(canvas, way * stub, way, found, ways)
        if bar.hinges[end] and not structure.is_hinge(node):
            canvas.circle(hollow(INK), way * 6, 3.1)
    canvas.circle(*((hollow(INK), 0j, 3.3) if structure.is_hinge(node) else (solid(INK), 0j, 3.0)))
    sense = turn * ("M" in shown)  # a couple with none of the bars' moments would be out of balance
    _node_actions(canvas, reaction, unknown, REACTION, sense, given=False)
    _node_actions(canvas, load, (), LOAD, sense, given=True)
    around = free_ways(tuple(ways))
    canvas.label(Run(node, "bold"), [(way * distance, way) for distance in (2, 9) for way in around], rank=0)
    for (bar, _), way in zip(ends, ways):
        spots = [(way * stub * share, way * side) for share in (0.65, 0.85) for side in (1j, -1j)]
        canvas.label(MathLabel(bar.name), spots, GREY, rank=2, optional=True)
    return canvas.figure(f"Equilibrio del nudo {node}")


def section_forces(
    canvas: Canvas, point: complex, out: complex, actions: Mapping[str, Action], bars: Sequence[complex] = ()
) -> None:
    """N, V and M on a cut face whose outward normal is `out`, with the signs of `EndForces`, but M anticlockwise.

    Labels keep away from the other `bars` of a node.
    """
    reach, first = 3.0, forwards(out) * 1j
    first = min((first, -first), key=lambda side: round(max(0.0, nearness(side, bars)), 6))
    if "V" in actions:
        sign, label = actions["V"]
        centre, half = point + out * 7, out * -14j * sign
        arrow(canvas, centre - half, centre + half, ACCENT)
        spots = [(centre + side * 14, way) for side in (first, -first) for way in (side, unit(side + out))]
        canvas.label(label, spots, ACCENT)
        reach = 12.0
    if "M" in actions:
        sign, label = actions["M"]
        centre = point + out * (reach - 3)
        couple(canvas, centre, out, sign, None if "N" in actions else label, radius=14, degrees=150)
        if "N" in actions:  # the axial force has the room in line with the bar, and the shear has one side
            spots = [
                (centre + unit(side + out * lean) * 13, unit(side + out))
                for side in (-first, first)
                for lean in (0.6, 0)
            ]
            canvas.label(label, [*spots, (centre - first * 15, -first)], ACCENT)
        reach += 15
    if "N" in actions:
        sign, label = actions["N"]
        near, far = point + out * reach, point + out * (reach + 24)
        arrow(canvas, *((near, far) if sign > 0 else (far, near)), ACCENT)
        canvas.label(label, [(far, out)] * ("M" in actions) + arrow_spots(near, far), ACCENT, rank=0)


def _action(quantity: Quantity, unknown: Collection[Quantity]) -> Action | None:
    if any(quantity is other for other in unknown):
        return 1, quantity.name
    return (quantity.value.sign(), magnitude(quantity)) if quantity.value else None


def _actions(
    forces: EndForces | Quantity | None, end: int, unknown: Collection[Quantity], shown: str, turn: int
) -> dict[str, Action]:
    if isinstance(forces, EndForces):
        quantities = {"N": forces.axial[end], "V": forces.shear[end], "M": forces.moment[end]}
    else:
        quantities = {} if forces is None else {"N": forces}
    found = {key: action for key, value in quantities.items() if key in shown and (action := _action(value, unknown))}
    return {key: (sign * turn if key == "M" else sign, label) for key, (sign, label) in found.items()}


def _node_actions(
    canvas: Canvas,
    components: Vector | Mapping[int, Quantity] | None,
    unknown: Collection[Quantity],
    colour: str,
    turn: int,
    *,
    given: bool,
) -> None:
    if isinstance(components, Sequence):
        turn = abs(turn)  # a vector is never in the convention
        components = {d: Quantity(Name(""), components[d], force_unit(d), given=given) for d in (X, Y, RZ)}
    for direction, quantity in sorted((components or {}).items()):
        if action := _action(quantity, unknown):
            if direction == RZ and turn:
                couple_at(canvas, 0j, action[0] * turn, action[1], colour)
            elif direction != RZ:
                arrow_at(canvas, 0j, (RIGHT, UP)[direction] * action[0], action[1], colour, gaps=(5.0, 22.0))
