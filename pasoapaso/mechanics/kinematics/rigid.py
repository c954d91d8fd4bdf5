"""Bars that do not deform at all: the links that cannot give, and the imposed actions that they cannot follow."""

from __future__ import annotations

from collections.abc import Mapping

from ...algebra import linear
from ...algebra.number import ZERO, Num
from ...base.spanish import listing
from ...errors import ErrorDeEjercicio
from ...model import Bar, LoadState, Structure
from ..bars.span_loads import span_loads
from .degree import Degree
from .links import Link
from .rigid_bodies import arc_of


def rigid_bars(structure: Structure) -> list[Bar]:
    return [bar for bar in structure.bars.values() if bar.section.is_undeformable]


def is_unyielding(structure: Structure, link: Link) -> bool:
    """Whether no force in the link deforms anything."""
    if link.bar is None:
        return link.direction in structure.supports[link.node or ""].held
    bar = structure.bars[link.bar]
    return bar.is_rigid if link.kind == "axial" else bar.section.is_undeformable


def locked_forces(degree: Degree) -> list[Mapping[Link, Num]]:
    """The sets of forces in equilibrium with no load that bend or twist rigid bars, and deform nothing."""
    structure = degree.structure
    if not rigid_bars(structure) or not degree.value:
        return []
    links = [link for link in degree.links if is_unyielding(structure, link)]
    links.sort(key=lambda link: not _is_couple(link))  # so that a set with no couple at its free link has none
    balances: list[linear.Row] = [{} for _ in degree.columns]
    for index, link in enumerate(links):
        for column, value in degree.links[link].items():
            balances[column][index] = value
    stresses = linear.null_space(balances, len(links))
    return [{links[i]: v for i, v in stress.items()} for free, stress in stresses.items() if _is_couple(links[free])]


def refuse_forced_bending(structure: Structure, state: LoadState) -> None:
    """Raise where a settlement, a temperature or a misfit would bend a rigid bar."""
    for stress in locked_forces(Degree(structure)):
        works = {link: force * _imposed(structure, link, state) for link, force in stress.items()}
        if sum(works.values(), ZERO):
            raise _refusal(state, works)


def _is_couple(link: Link) -> bool:
    return link.kind in ("moment", "torsion")


def _imposed(structure: Structure, link: Link, state: LoadState) -> Num:
    """The value that the state gives to the link's row."""
    if link.bar is None:
        moved = state.support_moves.get(link.node or "")
        return moved[link.direction or 0] if moved else ZERO
    bar = structure.bars[link.bar]
    if link.kind == "axial":
        return span_loads(structure.kind, bar, state).lengthening.value * bar.length
    if link.kind == "torsion":
        return ZERO
    arc = arc_of(structure, bar, state).value * structure.convention.turn
    return arc * bar.length**2 * (1 if link.node == bar.end.name else -1)


def _refusal(state: LoadState, works: Mapping[Link, Num]) -> ErrorDeEjercicio:
    names = sorted({link.bar for link in works if link.bar and _is_couple(link)})
    bars = {link.bar for link, work in works.items() if work and link.bar}
    nodes = {link.node for link, work in works.items() if work and not link.bar}
    causes = (
        load.line
        for load in state.imposed_actions
        if getattr(load, "bar", None) in bars or getattr(load, "node", None) in nodes
    )
    subject = (
        f"la barra {names[0]}, que es rígida" if len(names) == 1 else f"las barras {listing(names)}, que son rígidas"
    )
    return ErrorDeEjercicio(
        f"Las acciones impuestas obligan a deformarse a {subject}: los esfuerzos serían infinitos. "
        f"{'Dale' if len(names) == 1 else 'Dales'} un valor de EI, o quita esa acción.",
        next(causes, None),
    )
