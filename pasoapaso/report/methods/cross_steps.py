"""The Cross method's steps, as the JSON gives them."""

from __future__ import annotations

from collections.abc import Mapping

from ...algebra.worked import Quantity
from ...methods.cross import Record
from ...methods.cross.phases import EndKey, ImposedSway, Phase
from ...methods.cross.solution import Case
from ...methods.cross.table import Release, Table

Steps = dict[str, object]


def steps(record: Record) -> Steps:
    columns, factors = record.layout.columns, record.factors.lines
    return {
        "columnas": [
            {
                "nudo": column.node,
                "barra": column.bar.name if column.bar else None,
                "K": column.stiffness if position in factors else None,
                "c": factors.get(position, 0.0),
                "t": column.carry,
            }
            for position, column in enumerate(columns)
        ],
        "traslaciones": [_sway_steps(record, sway) for sway in record.sways],
        "estados": {case.restrained.state.name: _case_steps(record, case) for case in record.cases},
    }


def _case_steps(record: Record, case: Case) -> Steps:
    fixed = {(bar, end): pair[end] for bar, pair in case.restrained.moments.items() for end in (0, 1)}
    return {
        "empotramiento": _by_bar(record, fixed),
        **_phase_steps(record, case.held),
        "factores": case.correction.multipliers if case.correction else [],
        "momentos": _by_bar(record, {(bar, end): pair[end] for bar, pair in case.moments.items() for end in (0, 1)}),
    }


def _sway_steps(record: Record, sway: ImposedSway) -> Steps:
    return {
        "nudo": sway.mode.node,
        "direccion": record.layout.joints.structure.kind.movement_key(sway.mode.direction),
        "desplazamiento": sway.amount,
        "empotramiento": _by_bar(record, sway.fixed),
        **_phase_steps(record, sway.phase),
    }


def _phase_steps(record: Record, phase: Phase) -> Steps:
    return {"tablas": [_table_steps(record, table) for table in phase.tables], "fijacion": phase.holding}


def _table_steps(record: Record, table: Table) -> Steps:
    return {
        "factor": table.factor,
        "tolerancia": table.precision.tolerance,
        "MEP": table.fixed,
        "aplicado": table.applied,
        "numero_de_liberaciones": table.count,
        "liberaciones": [_release_steps(len(record.layout.columns), release) for release in table.releases],
        "momentos": table.moments,
        "desequilibrio": table.imbalances,
    }


def _release_steps(columns: int, release: Release) -> Steps:
    return {
        "desequilibrio": release.imbalances,
        "liberacion": release.releases,
        "reparto": [release.shares.get(position, 0.0) for position in range(columns)],
        "transmision": [release.carried.get(position, 0.0) for position in range(columns)],
        "momentos": release.moments,
    }


def _by_bar(record: Record, moments: Mapping[EndKey, Quantity]) -> dict[str, dict[str, Quantity]]:
    found: dict[str, dict[str, Quantity]] = {}
    for (bar, end), moment in moments.items():
        found.setdefault(bar, {})[record.layout.joints.structure.bars[bar].nodes[end]] = moment
    return found
