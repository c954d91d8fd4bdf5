"""The load vector: direct loads, and the bars' fixed-end forces turned to the nodes' axes and changed in sign."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...mechanics.bars.fixed_end import end_shear, fixed_axial, load_moment, row_moment
from ...mechanics.bars.matrices import Component, components_of
from ...mechanics.bars.span_loads import SpanLoads, span_loads
from ...mechanics.notation import data_of, force_unit, movement_name, movement_unit
from ...model import RX, RY, RZ, Bar, LoadState, Structure, X, Y, Z
from ...steps.line import NOTHING, Expr, Line, Name, Quantity, in_sense, opposite, total
from ...steps.matrix import Heading, Matrix, MatrixLine, compute, plus
from .elements import Element
from .numbering import TURNED, Numbering, Slot, turn_of


@dataclass(frozen=True, eq=False)
class FixedEnd:
    """What the nodes, held still, apply to one loaded bar."""

    element: Element
    loads: SpanLoads
    lines: tuple[Line, ...]  # those that are not zero, in the order in which they are worked out
    local: Matrix
    turned: MatrixLine


@dataclass(frozen=True, eq=False)
class Loads:
    """Each mapping lists only what is not zero."""

    state: LoadState
    direct: Mapping[Slot, Quantity]
    fixed: Mapping[str, FixedEnd]
    equivalent: Mapping[Slot, Line]
    totals: Mapping[Slot, Line]
    imposed: Mapping[Slot, Quantity]  # support movements

    def total(self, slot: Slot) -> Expr:
        return self.totals.get(slot, NOTHING)


def loads_of(numbering: Numbering, elements: Mapping[str, Element], state: LoadState) -> Loads:
    """One state's loads on the nodes, direct and equivalent, and its imposed movements."""
    direct = _direct(numbering, state)
    fixed = {}
    shares: dict[Slot, list[Expr]] = {}
    for name, element in elements.items():
        if state.on_bar(name) and (found := _fixed_end(numbering, element, state)).lines:
            fixed[name] = found
            for slot, entry in zip(element.slots, found.turned.result.column):
                shares.setdefault(slot, []).append(-entry)
    equivalent, totals = {}, {}
    for slot in numbering.slots:
        if (formula := total(shares.get(slot, ()))) is not NOTHING:
            equivalent[slot] = line(numbering.load(slot, mark="e"), formula)
        if slot in direct or slot in equivalent:
            totals[slot] = line(numbering.load(slot), direct.get(slot, NOTHING) + equivalent.get(slot, NOTHING))
    return Loads(state, direct, fixed, equivalent, totals, _imposed(numbering, state))


def line(heading: Heading, formula: Expr) -> Line:
    """The formula, under the heading's name and unit."""
    return Line(heading[0], formula, heading[1])


def end_heading(structure: Structure, bar: Bar, component: Component, mark: str, *, fixed: bool = False) -> Heading:
    """F_a1,x and M_a1; `mark` tells the axes, to which the moment in the plane is indifferent."""
    end, direction = component
    label = structure.end_label(bar, end)
    if direction == RZ and structure.kind.is_plane:
        return Name("M", label, overline=fixed), force_unit(direction)
    name = Name("FM"[direction // 3] + mark, f"{label},{'xyz'[direction % 3]}", overline=fixed)
    return name, force_unit(direction)


def node_headings(numbering: Numbering, bar: Bar, *, fixed: bool = False) -> list[Heading]:
    """Of a bar's end forces in the axes of its nodes."""
    return [
        end_heading(numbering.structure, bar, (end, d), TURNED * numbering.is_turned((bar.nodes[end], d)), fixed=fixed)
        for end, d in components_of(numbering.directions)
    ]


def _direct(numbering: Numbering, state: LoadState) -> dict[Slot, Quantity]:
    found: dict[Slot, Quantity] = {}
    convention = numbering.structure.convention
    for slot in numbering.slots_of(node for node in numbering.structure.nodes if node in state.node_forces):
        (node, direction), (name, unit) = slot, numbering.load(slot, mark="d")
        force = state.node_forces[node][direction - direction % 3 :][:3]
        if numbering.is_turned(slot):
            parts = [Quantity(Name("PC"[direction // 3], axis), f, unit, given=True) for axis, f in zip("xyz", force)]
            found[slot] = Line(name, _dot(parts, numbering.axes(node)[direction % 3]), unit)
        else:
            found[slot] = Quantity(name, force[direction % 3] * convention.of_force(direction), unit, given=True)
    return {slot: load for slot, load in found.items() if load.value}


def _imposed(numbering: Numbering, state: LoadState) -> dict[Slot, Quantity]:
    found: dict[Slot, Quantity] = {}
    for slot in numbering.held:
        node, direction = slot
        if node not in state.support_moves:
            continue
        support, (name, unit) = numbering.structure.supports[node], numbering.movement(slot)
        movement, own = state.support_moves[node], range(direction - direction % 3, direction - direction % 3 + 3)
        if node in numbering.turned or direction % 3 == 2:
            sense = numbering.structure.convention.of_force(direction)  # v stays along Y
            found[slot] = Quantity(name, movement[direction] * sense, unit, given=True)
            continue
        names = [movement_name(numbering.structure.kind, node, d) for d in own]
        parts = [
            Quantity(label._replace(base=label.base + TURNED), movement[d], movement_unit(d), given=True)
            for label, d in zip(names, own)
        ]
        formula = _dot(parts, [axis[direction % 3] for axis in turn_of(support).entries])
        is_oblique = support.cos * support.sin
        found[slot] = Line(name, formula, unit) if is_oblique else Quantity(name, formula.value, unit, given=True)
    return {slot: movement for slot, movement in found.items() if movement.value}


def _dot(first: Sequence[Expr], second: Sequence[Expr]) -> Expr:
    return total(a * b for a, b in zip(first, second))


def _fixed_end(numbering: Numbering, element: Element, state: LoadState) -> FixedEnd:
    structure, bar = numbering.structure, element.bar
    loads, turn = span_loads(structure.kind, bar, state), structure.convention.turn
    headings = {c: end_heading(structure, bar, c, "′", fixed=True) for c in element.components}
    lines: dict[Component, Line] = {}
    # The shears follow from the moments.
    for component in sorted(element.components, key=lambda c: ((X, RX, RZ, Y, RY, Z).index(c[1]), c[0])):
        lines[component] = line(headings[component], _fixed_force(element, loads, component, lines, turn))
    entries = [lines[component] for component in element.components]
    local = Matrix.vector(Name("F′", bar.name, overline=True), entries, (entry.name for entry in entries))
    turned = compute(
        Name("F", bar.name, overline=True),
        plus(element.transformation.transposed(), local),
        headings=node_headings(numbering, bar, fixed=True),
    )
    return FixedEnd(element, loads, tuple(found for found in lines.values() if found.value), local, turned)


def _fixed_force(
    element: Element, loads: SpanLoads, component: Component, known: Mapping[Component, Line], turn: int
) -> Expr:
    end, direction = component
    far_pinned = element.pinned[1 - end]
    if direction == X:
        return fixed_axial(loads, 1) if end else opposite(fixed_axial(loads, 0))
    if direction == RX:
        return total(-row.share(end) for row in loads.rows_on(RX))
    if direction == Y:
        shear = end_shear(loads, end, (known[0, RZ], known[1, RZ]), turn)
        return opposite(shear) if end else shear
    if direction == Z:
        couples = total([known[0, RY], known[1, RY], *(piece.sign * piece.size for piece in loads.on(RY))])
        return total([*(-row.share(end) for row in loads.rows_on(Z)), (2 * end - 1) * couples / data_of(loads.bar).L])
    if element.pinned[end]:
        return NOTHING
    if direction == RZ:
        return in_sense(turn, load_moment(loads, end, far_pinned))
    # Seen from +y, the x-z plane is the mirror image of the table's: forces change their moments' sign, couples don't.
    forces = (-row_moment(row, end, far_pinned) for row in loads.rows_on(Z))
    return total([*forces, *(row_moment(row, end, far_pinned) for row in loads.rows_on(RY))])
