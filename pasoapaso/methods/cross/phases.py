"""The problems that Cross solves with no node free to translate: the loads, and each imposed sway."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from ...algebra import dimension
from ...algebra.letters import Powers
from ...algebra.number import approx
from ...algebra.symbolic import monomial
from ...mechanics.bars.fixed_end import end_shear, movement_moment
from ...mechanics.bars.span_loads import span_loads
from ...mechanics.equilibrium.restrained import Restrained
from ...mechanics.kinematics.joints import Joints
from ...mechanics.kinematics.sway import Mode
from ...mechanics.kinematics.translation import Translation
from ...mechanics.notation import data_of, end_name
from ...model import RZ, LoadState
from ...steps.line import NOTHING, UNITY, Const, Expr, Line, Name, Quantity, in_sense, opposite, total
from .columns import EndKey, Layout
from .factors import left_over
from .precision import Precision
from .table import Distributor, Table

_UNLOADED = LoadState("", ())
_ROUGHLY_ONE = approx(Decimal(1))


@dataclass(frozen=True, eq=False)
class Phase:
    mark: str  # the superscript of its results; empty where the structure does not sway
    applied: Mapping[str, Line]  # the couples on the nodes that turn
    tables: tuple[Table, ...]  # one for each product of letters; none where there is nothing to distribute
    distributed: tuple[Line, ...]  # the moment that each column ends with, where there are tables
    moments: Mapping[EndKey, Quantity]  # cantilevers and sliders left out; another missing end has none
    balanced: Mapping[int, Line]  # by column: found from their node's equilibrium, as the table rounds its couple
    shears: Mapping[str, Line]  # at the second end of each bar that some sway turns
    holding: tuple[Line, ...]  # the force in the support that holds each sway


@dataclass(frozen=True, eq=False)
class ImposedSway:
    """A mode, moved just so far that its largest fixed-end moment, at `largest`, has the round size `target`."""

    mode: Mode
    translation: Translation
    largest: EndKey
    target: Quantity
    amount: Line
    fixed: Mapping[EndKey, Line]
    phase: Phase


def starting_moments(layout: Layout, restrained: Restrained) -> tuple[list[Expr], dict[str, Line]]:
    """The fixed-end moment of each column, and the couple on each node that turns."""
    overhangs = {overhang.cantilever.bar.name: overhang for overhang in restrained.node_loads.overhangs}
    forces = restrained.node_loads.forces
    applied = {node: forces.get((node, RZ), NOTHING) for node in layout.turning}
    fixed: list[Expr] = []
    for column in layout.columns:
        if column.bar and column.role == "cantilever":
            fixed.append(overhangs[column.bar.name].root_moment)
            if column.node in applied:
                applied[column.node] = _own_couple(restrained, column.node)
        else:
            fixed.append(restrained.moments[column.bar.name][column.end] if column.bar else NOTHING)
    return fixed, {node: Line(Name("M", node, "ext"), m, dimension.MOMENT) for node, m in applied.items() if m.value}


def held_phase(
    distributor: Distributor,
    restrained: Restrained,
    translations: Sequence[Translation],
    precisions: Mapping[Powers, Precision],
) -> Phase:
    """One load state, distributed with every sway held."""
    layout, mark = distributor.layout, "(0)" if translations else ""
    fixed, applied = starting_moments(layout, restrained)
    tables = tuple(distributor.table(fixed, applied, powers, p, mark) for powers, p in precisions.items())
    start = {(name, end): pair[end] for name, pair in restrained.moments.items() for end in (0, 1)}
    works = [restrained.load_work(translation) for translation in translations]
    distributed = _column_moments(layout, tables, mark)
    balanced = _balanced(layout, distributed, fixed, applied) if tables and not distributor.options.plain_table else {}
    moments = _end_moments(layout, [balanced.get(p, m) for p, m in enumerate(distributed)], start, mark)
    forces = _forces(layout.joints, moments, restrained.state, translations, works, mark)
    return Phase(mark, applied, tables, distributed, moments, balanced, *forces)


def imposed_sway(
    distributor: Distributor, translations: Sequence[Translation], index: int, powers: Powers, precision: Precision
) -> ImposedSway:
    """`precision.largest` is the round moment to impose."""
    layout, translation, mark = distributor.layout, translations[index], f"({index + 1})"
    joints = layout.joints
    per_unit = sway_moments(joints, translation, UNITY)
    name, end = largest = max(per_unit, key=lambda key: abs(float(per_unit[key].value)))
    data, drift = data_of(joints.sway.bars[name]), translation.drifts[name]
    size = precision.largest * monomial(powers)
    target = Quantity(Name("M", "máx", overline=True), size, dimension.MOMENT, given=True)
    formula = target * data.L**2 / ((3 if joints.pinned[name][1 - end] else 6) * data.EI * (drift.value.sign() * drift))
    amount = Line(Name("Δ", str(index + 1)), formula, dimension.LENGTH)
    fixed = {
        (name, end): Line(_end_name("M", joints, name, end, mark)._replace(overline=True), moment, dimension.MOMENT)
        for (name, end), moment in sway_moments(joints, translation, amount).items()
    }
    start = [fixed.get((column.bar.name, column.end), NOTHING) if column.bar else NOTHING for column in layout.columns]
    tables = (distributor.table(start, {}, powers, precision, mark),) if layout.turning else ()
    distributed = _column_moments(layout, tables, mark)
    moments = _end_moments(layout, distributed, fixed, mark)
    forces = _forces(joints, moments, _UNLOADED, translations, [NOTHING] * len(translations), mark)
    phase = Phase(mark, {}, tables, distributed, moments, {}, *forces)
    return ImposedSway(joints.sway.modes[index], translation, largest, target, amount, fixed, phase)


def sway_moments(joints: Joints, translation: Translation, amount: Expr) -> dict[EndKey, Expr]:
    """The fixed-end moments of `amount` times a unit translation."""
    moments = {}
    for name, drift in translation.drifts.items():
        data, pinned = data_of(joints.sway.bars[name]), joints.pinned[name]
        moved = in_sense(joints.structure.convention.turn, drift * amount)
        for end in (0, 1):
            if not pinned[end]:
                moments[name, end] = movement_moment(data.EI, data.L, pinned[1 - end], NOTHING, NOTHING, moved)
    return moments


def _balanced(
    layout: Layout, distributed: Sequence[Line], fixed: Sequence[Expr], applied: Mapping[str, Line]
) -> dict[int, Line]:
    """The stiffest end of a node takes what the table rounded off its couple. A spring's reaction does so by itself."""
    found, columns = {}, layout.columns
    for node, positions in layout.turning.items():
        hanging = {p: fixed[p] for p in positions if columns[p].role == "cantilever"}
        if not (hanging or node in applied) or layout.joints.structure.resists_turning(node):
            continue
        odd = max(positions, key=lambda p: (float(columns[p].stiffness.value), min(p, layout.twin[p])))
        moments = {p: hanging.get(p, distributed[p]) for p in positions}
        line = Line(distributed[odd].name, left_over(applied.get(node, NOTHING), moments, (odd,)), dimension.MOMENT)
        if line.value - distributed[odd].value:
            found[odd] = line
    return found


def _end_moments(
    layout: Layout, by_column: Sequence[Line], start: Mapping[EndKey, Quantity], mark: str
) -> dict[EndKey, Quantity]:
    moments: dict[EndKey, Quantity] = {}
    for key in ((name, end) for name in layout.joints.sway.bars for end in (0, 1)):
        if by_column and key in layout.position:
            moments[key] = by_column[layout.position[key]]
        elif key in start and key not in layout.sliders:
            moments[key] = Line(_end_name("M", layout.joints, *key, mark), start[key], dimension.MOMENT)
    return moments


def _forces(
    joints: Joints,
    moments: Mapping[EndKey, Quantity],
    state: LoadState,
    translations: Sequence[Translation],
    works: Sequence[Expr],
    mark: str,
) -> tuple[dict[str, Line], tuple[Line, ...]]:
    """The shears and the holding forces."""
    shears, turn = {}, joints.structure.convention.turn
    for name in dict.fromkeys(name for translation in translations for name in translation.drifts):
        loads = span_loads(joints.structure.kind, joints.sway.bars[name], state)
        formula = end_shear(loads, 1, [moments.get((name, end), NOTHING) for end in (0, 1)], turn)
        shears[name] = Line(_end_name("V", joints, name, 1, mark), formula, dimension.FORCE)
    holding = tuple(
        Line(
            Name("R", str(number), mark),
            total(shears[name] * drift for name, drift in translation.drifts.items()) + opposite(work),
            dimension.FORCE,
        )
        for number, (translation, work) in enumerate(zip(translations, works), 1)
    )
    return shears, holding


def _column_moments(layout: Layout, tables: Sequence[Table], mark: str) -> tuple[Line, ...]:
    return tuple(_column_moment(layout, tables, p, mark) for p in range(len(layout.columns))) if tables else ()


def _column_moment(layout: Layout, tables: Sequence[Table], position: int, mark: str) -> Line:
    first = tables[0]
    if len(tables) == 1 and not first.factor.symbols and not layout.in_letters:
        return first.moments[position]
    # Marked as inexact, or a solution in letters would turn the table's decimals into fractions such as 5499/10000.
    formula = total(table.moments[position] * Const(table.factor * _ROUGHLY_ONE) for table in tables)
    return Line(Name("M", layout.columns[position].label, mark), formula, dimension.MOMENT)


def _own_couple(restrained: Restrained, node: str) -> Expr:
    forces, turn = restrained.state.node_forces, restrained.joints.structure.convention.turn
    couple = forces[node][RZ] * turn if node in forces else None
    return couple.sign() * Quantity(Name("C", node), abs(couple), dimension.MOMENT, given=True) if couple else NOTHING


def _end_name(base: str, joints: Joints, bar: str, end: int, mark: str) -> Name:
    return end_name(base, joints.structure, joints.sway.bars[bar], end)._replace(sup=mark)
