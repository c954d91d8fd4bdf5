"""The force method's steps as JSON, under the names of docs/metodos/fuerzas.md."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from ...algebra.number import ONE, ZERO
from ...mechanics.bars.products import Diagram
from ...model import Kind
from .forces import Forces
from .primary import Primary, Release
from .solution import ForceRecord
from .states import SolvedState
from .work import Cause, Term, Work

T = TypeVar("T")
_CAUSES: dict[Cause, str] = {
    "bending": "flexion",
    "axial": "axil",
    "spring": "muelle",
    "support": "apoyo",
    "gradient": "gradiente",
    "lengthening": "alargamiento",
}


def steps(record: ForceRecord) -> dict[str, object]:
    flexibility, scale, kind = record.flexibility, record.flexibility.scale, record.primary.real.kind
    springs: dict[str, dict[str, object]] = {}
    for (node, direction), line in scale.springs.items():
        springs.setdefault(node, {})[kind.movement_key(direction)] = line
    return {
        "incognitas": {release.name: _described(record.primary, release) for release in record.primary.releases},
        "activas": [release.name for release in flexibility.active],
        "apartadas": [release.name for release in flexibility.idle],
        "rigidez_de_referencia": scale.reference,
        "relaciones_de_inercia": {bar.name: scale.ratios.get(bar.name, ONE) for bar in scale.bending},
        "flexibilidad_axil": scale.axial,
        "flexibilidad_muelles": springs,
        "estados_unitarios": {release.name: _forces(unit) for release, unit in flexibility.units.items()},
        "cargas_unidad": _by_movement(kind, {key: _forces(probe) for key, probe in record.probes.items()}),
        "delta": flexibility.delta,
        "delta_sumandos": {
            f"{i.number},{j.number}": _terms(work) for (i, j), work in flexibility.active_works.items() if work.terms
        },
        "beta_estrella": flexibility.beta_star,
        "beta": flexibility.beta,
        "estados": {solved.state.name: _state(solved) for solved in record.states},
    }


def _described(primary: Primary, release: Release) -> dict[str, object]:
    link = release.link
    if not release.axis:
        return {"barra": link.bar} | ({"esfuerzo": "axil"} if link.kind == "axial" else {"momento": link.node})
    direction = min(release.axis.along) if release.component is None else release.component
    is_whole = release.axis.is_inclined and release.component is None
    return {"apoyo": link.node, "reaccion": "inclinada" if is_whole else primary.real.kind.force_key(direction)}


def _forces(forces: Forces) -> dict[str, object]:
    closing, kind = forces.closing, forces.real.kind
    bending = (bar for bar in forces.real.bars.values() if not bar.axial_only)
    return {
        "reacciones": {
            node: {kind.force_key(d): vector[d] for d in kind.directions}
            for node, vector in closing.reactions.vectors.items()
        },
        "M": {bar.name: {node: forces.moment(bar.name, e) for e, node in enumerate(bar.nodes)} for bar in bending},
        "N": {name: ends.axial[0] for name, ends in closing.ends.items()},
    }


def _state(solved: SolvedState) -> dict[str, object]:
    structure = solved.closing.structure
    movements = {(movement.node, movement.direction): movement for movement in solved.movements}
    return {
        "fundamental": solved.loaded and _forces(solved.loaded),
        "curvaturas": dict(solved.imposed.curvatures),
        "alargamientos": dict(solved.imposed.lengthenings),
        "delta0": [work.line for work in solved.works],
        "delta0_impuesto": [work.imposed or ZERO for work in solved.works],
        "delta0_sumandos": [_terms(work) for work in solved.works],
        "X": solved.unknowns or [],
        "X_apartadas": [solved.final_value(release) for release in solved.flexibility.idle],
        "M": {
            bar: {node: added.line for node, added in zip(structure.bars[bar].nodes, pair)}
            for bar, pair in solved.sums.bending.items()
        },
        "N": {bar: added.line for bar, added in solved.sums.axial.items()},
        "compatibilidad": [work.line for work in solved.checks],
        "movimientos": _by_movement(structure.kind, {key: found.line for key, found in movements.items()}),
        "movimientos_sumandos": _by_movement(structure.kind, {key: _terms(m.work) for key, m in movements.items()}),
    }


def _by_movement(kind: Kind, items: Mapping[tuple[str, int], T]) -> dict[str, dict[str, T]]:
    found: dict[str, dict[str, T]] = {}
    for (node, direction), item in items.items():
        found.setdefault(node, {})[kind.movement_key(direction)] = item
    return found


def _terms(work: Work) -> list[dict[str, object]]:
    return [_term(term) for term in (*work.terms, *work.imposed_terms)]


def _term(term: Term) -> dict[str, object]:
    place = "barra" if term.direction is None else "apoyo"
    factors = [factor.ordinates if isinstance(factor, Diagram) else [factor] for factor in (term.virtual, term.real)]
    stretch = {"tramo": term.stretch} if term.stretch else {}
    return {"causa": _CAUSES[term.cause], place: term.place, **stretch, "factores": factors, "valor": term.line}
