"""The problems that Cross solves with no node free to translate: the loads, and each imposed sway."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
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
from ...steps.line import NOTHING, UNITY, Const, Expr, Line, Name, Quantity, opposite, total
from .columns import Layout
from .precision import Precision
from .table import Distributor, Table

EndKey = tuple[str, int]  # a bar and one of its ends
_UNLOADED = LoadState("", ())
_ROUGHLY_ONE = approx(Decimal(1))


@dataclass(frozen=True, eq=False)
class Phase:
    mark: str  # the superscript of its results; empty where the structure does not sway
    applied: Mapping[str, Line]  # the couples on the nodes that turn
    tables: tuple[Table, ...]  # one for each product of letters; none where there is nothing to distribute
    distributed: tuple[Line, ...]  # the moment that each column ends with, where there are tables
    moments: Mapping[EndKey, Quantity]  # cantilevers left out; a missing end has none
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
                applied[column.node] = _own_couple(restrained.state, column.node)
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
    return replace(_phase(layout, mark, tables, start, restrained.state, translations, works), applied=applied)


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
    phase = _phase(layout, mark, tables, fixed, _UNLOADED, translations, [NOTHING] * len(translations))
    return ImposedSway(joints.sway.modes[index], translation, largest, target, amount, fixed, phase)


def sway_moments(joints: Joints, translation: Translation, amount: Expr) -> dict[EndKey, Expr]:
    """The fixed-end moments of `amount` times a unit translation."""
    moments = {}
    for name, drift in translation.drifts.items():
        data, pinned = data_of(joints.sway.bars[name]), joints.pinned[name]
        for end in (0, 1):
            if not pinned[end]:
                moments[name, end] = movement_moment(data.EI, data.L, pinned[1 - end], NOTHING, NOTHING, drift * amount)
    return moments


def _phase(
    layout: Layout,
    mark: str,
    tables: tuple[Table, ...],
    start: Mapping[EndKey, Quantity],
    state: LoadState,
    translations: Sequence[Translation],
    works: Sequence[Expr],
) -> Phase:
    joints = layout.joints
    distributed = [_column_moment(layout, tables, p, mark) for p in range(len(layout.columns))] if tables else []
    moments: dict[EndKey, Quantity] = {}
    for name in joints.sway.bars:
        for end in (0, 1):
            if tables and (name, end) in layout.position:
                moments[name, end] = distributed[layout.position[name, end]]
            elif (name, end) in start:
                moments[name, end] = Line(_end_name("M", joints, name, end, mark), start[name, end], dimension.MOMENT)
    shears = {}
    for name in dict.fromkeys(name for translation in translations for name in translation.drifts):
        loads = span_loads(joints.structure.kind, joints.sway.bars[name], state)
        formula = end_shear(loads, 1, [moments.get((name, end), NOTHING) for end in (0, 1)])
        shears[name] = Line(_end_name("V", joints, name, 1, mark), formula, dimension.FORCE)
    holding = tuple(
        Line(
            Name("R", str(number), mark),
            total(shears[name] * drift for name, drift in translation.drifts.items()) + opposite(work),
            dimension.FORCE,
        )
        for number, (translation, work) in enumerate(zip(translations, works), 1)
    )
    return Phase(mark, {}, tables, tuple(distributed), moments, shears, holding)


def _column_moment(layout: Layout, tables: Sequence[Table], position: int, mark: str) -> Line:
    first = tables[0]
    if len(tables) == 1 and not first.factor.symbols and not layout.in_letters:
        return first.moments[position]
    # Marked as inexact, or a solution in letters would turn the table's decimals into fractions such as 5499/10000.
    formula = total(table.moments[position] * Const(table.factor * _ROUGHLY_ONE) for table in tables)
    return Line(Name("M", layout.columns[position].label, mark), formula, dimension.MOMENT)


def _own_couple(state: LoadState, node: str) -> Expr:
    couple = state.node_forces[node][RZ] if node in state.node_forces else None
    return couple.sign() * Quantity(Name("C", node), abs(couple), dimension.MOMENT, given=True) if couple else NOTHING


def _end_name(base: str, joints: Joints, bar: str, end: int, mark: str) -> Name:
    return end_name(base, joints.structure, joints.sway.bars[bar], end)._replace(sup=mark)
