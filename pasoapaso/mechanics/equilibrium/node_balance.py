"""Axial forces and reactions from the equilibrium of the nodes, once shears and moments are known."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ...algebra import dimension, linear
from ...model import RZ, Bar, LoadState, Structure, X, Y
from ...steps.equation import Equation, Resolution, Unknown, resolve, resolve_in_order, unknowns_of
from ...steps.line import UNITY, Expr, Name, Quantity, as_expr, in_sense, opposite, total
from ..bars.span_loads import span_loads
from ..notation import data_of, end_name
from ..results import Pair
from .reactions import reaction_axes
from .resultants import Resultant, force_sum, resultants_of

# The bodies of equations that do not balance a node. A colon cannot be part of a node's name.
BAR_BODY = "bar:"
LENGTH_BODY = "length:"


@dataclass(frozen=True, eq=False)
class NodeBalance:
    """An equation's `body` is its node, or BAR_BODY and its bar, or LENGTH_BODY for one of `closures`."""

    axial_steps: tuple[Resolution, ...]
    reaction_steps: tuple[Resolution, ...]
    undetermined: tuple[str, ...]  # rigid bars whose axial force equilibrium alone leaves open
    closures: tuple[Equation, ...]  # their compatibility, as the limit of equal, growing EA
    found: Mapping[Unknown, Quantity]


def axial_unknowns(structure: Structure, state: LoadState, bar: Bar) -> tuple[Unknown, Unknown]:
    """The unknown axial force at each end: the same one, unless the bar has loads along it."""
    if span_loads(structure.kind, bar, state).on(X):
        first, second = (Unknown(end_name("N", structure, bar, end), dimension.FORCE) for end in (0, 1))
        return first, second
    only = Unknown(Name("N", bar.name), dimension.FORCE)
    return only, only


def node_equations(
    structure: Structure,
    state: LoadState,
    shears: Mapping[str, Pair],
    moments: Mapping[str, Pair],
    turning: Collection[str] = (),
) -> list[Equation]:
    """ΣFx and ΣFy of every node, and ΣM of the `turning` and those whose support gives a moment. Ties need no entry."""
    loads: dict[str | None, list[Resultant]] = {}
    for resultant in resultants_of(structure, state):
        loads.setdefault(resultant.node, []).append(resultant)
    terms: dict[tuple[str, int], dict[Unknown, Expr]] = {}
    for axis in reaction_axes(structure):
        for direction, cosine in axis.along.items():
            terms.setdefault((axis.node, direction), {})[axis.unknown] = cosine
    equations = []
    for node, ends in structure.ends_at.items():
        for direction in (X, Y, RZ) if structure.resists_turning(node) or node in turning else (X, Y):
            unknown, known = terms.get((node, direction), {}), []
            for bar, end in ends:
                data, outward = data_of(bar), -1 if end else 1
                if direction == RZ:
                    known += [-moments[bar.name][end]] if bar.name in moments else []
                    continue
                along, across = (data.cos, data.sin) if direction == X else (data.sin, -data.cos)
                if along.value:
                    unknown[axial_unknowns(structure, state, bar)[end]] = outward * along
                if bar.name in shears:
                    known.append(outward * shears[bar.name][end] * across)
            label = Name("ΣM", sup=node) if direction == RZ else Name("ΣF", "xy"[direction], node)
            applied = in_sense(structure.convention.of_force(direction), force_sum(loads.get(node, ()), direction))
            equations.append(Equation(label, unknown, total(known) + applied, node))
    return equations


def balance_nodes(
    structure: Structure,
    state: LoadState,
    shears: Mapping[str, Pair],
    moments: Mapping[str, Pair],
    known: Mapping[Unknown, Quantity],
) -> NodeBalance:
    found = dict(known)
    # A reaction along a global axis stands in one equation only, which is kept for it.
    plain = {axis.unknown for axis in reaction_axes(structure) if not axis.is_inclined} - set(found)
    equations = along_bars(structure, state) + node_equations(structure, state, shears, moments)
    inner = [equation for equation in equations if not plain & set(equation.terms)]
    steps = resolve_in_order(inner, found)
    undetermined, closures = axial_closures(structure, state, inner, found)
    if closures:
        steps += resolve_in_order(inner + closures, found)
    reaction_steps = [resolve([e.given(found)]) for e in equations if plain & set(e.terms)]
    for step in reaction_steps:
        found.update(step.results)
    return NodeBalance(tuple(steps), tuple(reaction_steps), tuple(undetermined), tuple(closures), found)


def along_bars(structure: Structure, state: LoadState) -> list[Equation]:
    equations = []
    for bar in structure.bars.values():
        first, second = axial_unknowns(structure, state, bar)
        if first != second:
            loads = total(piece.sign * piece.resultant for piece in span_loads(structure.kind, bar, state).on(X))
            equations.append(
                Equation(Name("ΣF", "x′", bar.name), {first: -UNITY, second: UNITY}, loads, BAR_BODY + bar.name)
            )
    return equations


def axial_closures(
    structure: Structure, state: LoadState, equations: list[Equation], found: Mapping[Unknown, Quantity]
) -> tuple[list[str], list[Equation]]:
    """For each set of axial forces in equilibrium with no load, Σ n·∫N dx = 0."""
    firsts = {axial_unknowns(structure, state, bar)[0]: bar for bar in structure.bars.values()}
    left = [equation.given(found) for equation in equations]
    unknowns = [unknown for unknown in dict.fromkeys([*firsts, *unknowns_of(left)]) if unknown not in found]
    column = {unknown: index for index, unknown in enumerate(unknowns)}
    rows = [{column[unknown]: factor.value for unknown, factor in equation.terms.items()} for equation in left]
    bars: dict[str, None] = {}
    closures = []
    for stress in linear.null_space(rows, len(unknowns)).values():
        terms, known = {}, []
        for index, weight in sorted(stress.items()):
            if bar := firsts.get(unknowns[index]):
                bars[bar.name] = None
                terms[unknowns[index]] = as_expr(weight) * data_of(bar).L
                pieces = span_loads(structure.kind, bar, state).on(X)
                known += [as_expr(weight) * piece.sign * piece.resultant * piece.b for piece in pieces]
        closures.append(Equation(Name("EA·ΣΔL"), terms, opposite(total(known)), LENGTH_BODY))
    return list(bars), closures
