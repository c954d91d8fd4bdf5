"""The Cross method's steps, as the JSON gives them."""

from __future__ import annotations

from collections.abc import Mapping

from ...mechanics.kinematics.translation import Translation
from ...mechanics.results import Pair
from ...model import RZ
from ...steps.line import Quantity
from .phases import EndKey, ImposedSway, Phase
from .solution import Case, Record
from .table import Release, Table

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
        "suma_K": record.layout.stiffness_sums,
        "mecanismos": [
            {
                "nudo": mode.node,
                "direccion": record.exercise.structure.kind.movement_key(mode.direction),
                "desplazamientos": _moves(translation),
                "delta": translation.drifts,
            }
            for mode, translation in zip(record.layout.joints.sway.modes, record.translations)
        ],
        "traslaciones": [_sway_steps(record, sway) for sway in record.sways],
        "estados": {case.restrained.state.name: _case_steps(record, case) for case in record.cases},
    }


def _case_steps(record: Record, case: Case) -> Steps:
    restrained, correction = case.restrained, case.correction
    return {
        "desplazamientos_impuestos": _moves(restrained.forced),
        "delta_impuesto": restrained.forced.drifts,
        "empotramiento": _by_bar(record, _by_end(restrained.moments)),
        "fase": _phase_steps(record, case.held),
        "factores": correction.multipliers if correction else [],
        "traslaciones_reales": correction.movements if correction else [],
        "momentos": _by_bar(record, _by_end(case.moments)),
        "momentos_exactos": None if record.layout.in_letters else _by_bar(record, exact_moments(record, case)),
    }


def exact_moments(record: Record, case: Case) -> dict[EndKey, float]:
    """The independent solver's, at the ends that have a column; any letters take their sample values."""
    from ...check import reference

    ends = reference(record.exercise, case.restrained.state).ends
    keys = [(bar, end) for bar in case.restrained.moments for end in (0, 1) if (bar, end) in record.layout.position]
    return {(bar, end): float(ends[bar][end][RZ]) for bar, end in keys}


def _sway_steps(record: Record, sway: ImposedSway) -> Steps:
    return {
        "desplazamiento": sway.amount,
        "empotramiento": _by_bar(record, sway.fixed),
        "fase": _phase_steps(record, sway.phase),
    }


def _phase_steps(record: Record, phase: Phase) -> Steps:
    return {
        "tablas": [_table_steps(record, table) for table in phase.tables],
        "momentos": _by_bar(record, phase.moments),
        "cortantes": phase.shears,
        "fijacion": phase.holding,
    }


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


def _moves(translation: Translation) -> Steps:
    return {node: {"dx": x, "dy": y} for node, (x, y) in translation.moves.items()}


def _by_end(pairs: Mapping[str, Pair]) -> dict[EndKey, Quantity]:
    return {(bar, end): pair[end] for bar, pair in pairs.items() for end in (0, 1)}


def _by_bar(record: Record, moments: Mapping[EndKey, object]) -> dict[str, Steps]:
    found: dict[str, Steps] = {}
    for (bar, end), moment in moments.items():
        found.setdefault(bar, {})[record.layout.joints.structure.bars[bar].nodes[end]] = moment
    return found
