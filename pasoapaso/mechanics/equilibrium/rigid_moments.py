"""The end moments of rigid bars. No deformation gives them, so they come from the equilibrium of nodes and bars."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra import dimension, linear
from ...algebra.number import Num
from ...model import RZ, Bar, LoadState, Structure, X, Y
from ...steps.equation import Equation, Resolution, Unknown, resolve, unknowns_of
from ...steps.line import NOTHING, UNITY, Expr, Line, Name, Quantity, as_expr, in_sense, opposite, total
from ..bars.fixed_end import end_shear, row_moment
from ..bars.span_loads import span_loads
from ..kinematics.rigid import rigid_bars
from ..notation import data_of, end_name
from ..results import Pair
from .closing import Closing, closing_from_moments, null_pair, shears_of
from .node_balance import BAR_BODY, along_bars, axial_closures, node_equations
from .reactions import reaction_axes

TURN_BODY = "turn:"
End = tuple[Bar, int]


@dataclass(frozen=True, eq=False)
class Lock:
    """What stands for an equation that equilibrium lacks: Σ weight · ω = 0, as the limit of equal, growing EI."""

    weights: Mapping[End, Num]
    equation: Equation


@dataclass(frozen=True, eq=False)
class RigidMoments:
    steps: tuple[Resolution, ...]
    locks: tuple[Lock, ...]
    fixed: tuple[Line, ...]  # the fixed-end moments that the locks use
    moments: Mapping[str, Pair]


def closing_with_rigid_bars(
    structure: Structure, state: LoadState, moments: Mapping[str, Pair], known: Mapping[Unknown, Quantity]
) -> Closing:
    """As `closing_from_moments`, where `moments` may lack the rigid bars. `known` must hold all that deforms."""
    bars = [bar for bar in rigid_bars(structure) if bar.name not in moments]
    if not bars:
        return closing_from_moments(structure, state, moments, known)
    rigid = _Finder(structure, state, bars).solve(moments, known)
    on_the_way = {u: line for step in rigid.steps for u, line in step.results.items() if u.name.base in "NR"}
    every = {**moments, **rigid.moments}
    ordered = {name: every[name] for name in structure.bars if name in every}
    return replace(closing_from_moments(structure, state, ordered, {**known, **on_the_way}), rigid=rigid)


class _Finder:
    def __init__(self, structure: Structure, state: LoadState, bars: Sequence[Bar]) -> None:
        self.structure, self.state, self.bars = structure, state, bars
        self.couples = {
            (bar, end): Unknown(end_name("M", structure, bar, end), dimension.MOMENT)
            for bar in bars
            for end in (0, 1)
            if not bar.hinges[end]
        }
        self._fixed: dict[End, Line] = {}

    def solve(self, moments: Mapping[str, Pair], known: Mapping[Unknown, Quantity]) -> RigidMoments:
        found = dict(known)
        equations = self._equilibrium(moments, found)
        locks = list(self._locks(equations, found))
        equations += [lock.equation for lock in locks]
        equations += axial_closures(self.structure, self.state, equations, found)[1]
        steps = only_for(list(self.couples.values()), equations, found)
        pairs = {}
        for bar in self.bars:
            null = null_pair("M", self.structure, bar)
            first, second = (null[end] if bar.hinges[end] else found[self.couples[bar, end]] for end in (0, 1))
            pairs[bar.name] = first, second
        return RigidMoments(tuple(steps), tuple(locks), tuple(f for f in self._fixed.values() if f.value), pairs)

    def _shear(self, bar: Bar, end: int) -> Unknown:
        """The same at both ends, unless the bar has loads across it."""
        varies = bool(span_loads(self.structure.kind, bar, self.state).on(Y))
        return Unknown(end_name("V", self.structure, bar, end * varies), dimension.FORCE)

    def _equilibrium(self, moments: Mapping[str, Pair], found: Mapping[Unknown, Quantity]) -> list[Equation]:
        """The nodes' moments first, then the bars, then the nodes' forces; none that a reaction takes up."""
        structure, state = self.structure, self.state
        shears = {name: shears_of(structure, state, structure.bars[name], pair) for name, pair in moments.items()}
        joined = {bar.nodes[end] for bar, end in self.couples}
        plain = {axis.unknown for axis in reaction_axes(structure) if not axis.is_inclined} - set(found)
        of_nodes = node_equations(structure, state, shears, moments, joined)
        nodes = [self._with_rigid_ends(equation) for equation in of_nodes if plain.isdisjoint(equation.terms)]
        turning = [equation for equation in nodes if equation.label.base == "ΣM"]
        bars = [equation for bar in self.bars for equation in self._of_bar(bar)]
        return [*turning, *bars, *along_bars(structure, state), *(e for e in nodes if e not in turning)]

    def _with_rigid_ends(self, equation: Equation) -> Equation:
        direction = {"x": X, "y": Y}.get(equation.label.sub, RZ)
        terms = dict(equation.terms)
        for bar, end in self.structure.ends_at[equation.body]:
            if direction == RZ:
                terms |= {self.couples[bar, end]: -UNITY} if (bar, end) in self.couples else {}
            elif bar in self.bars and (across := data_of(bar).sin if direction == X else -data_of(bar).cos).value:
                terms[self._shear(bar, end)] = (-1 if end else 1) * across
        return replace(equation, terms=terms)

    def _of_bar(self, bar: Bar) -> Iterator[Equation]:
        """Moments about each end, which leave out the shear there."""
        loads, L = span_loads(self.structure.kind, bar, self.state), data_of(bar).L
        turn = self.structure.convention.turn
        couples = {self.couples[bar, end]: UNITY for end in (0, 1) if not bar.hinges[end]}
        for end in (0, 1) if loads.on(Y) else (0,):
            simple = end_shear(loads, end, ()) if loads.on(Y) or loads.on(RZ) else NOTHING
            terms = {**couples, self._shear(bar, end): -turn * L}
            known = in_sense(turn, simple * L) if simple.value else NOTHING
            yield Equation(Name("ΣM", bar.nodes[1 - end], bar.name), terms, known, BAR_BODY + bar.name)

    def _locks(self, equations: Sequence[Equation], found: Mapping[Unknown, Quantity]) -> Iterator[Lock]:
        left, ends = [equation.given(found) for equation in equations], list(self.couples)
        unknowns = dict.fromkeys([*self.couples.values(), *unknowns_of(left)])
        column = {unknown: index for index, unknown in enumerate(unknowns)}
        rows = [{column[unknown]: factor.value for unknown, factor in equation.terms.items()} for equation in left]
        for free, stress in linear.null_space(rows, len(column)).items():
            if free < len(ends):
                yield self._lock({ends[index]: weight for index, weight in sorted(stress.items()) if index < len(ends)})

    def _lock(self, weights: Mapping[End, Num]) -> Lock:
        """6EI·ω is L times twice the moment that turns that end, less the other end's."""
        terms: dict[Unknown, Expr] = {}
        known = []
        for (bar, end), unknown in self.couples.items():
            if share := 2 * weights.get((bar, end), 0) - weights.get((bar, 1 - end), 0):
                terms[unknown] = as_expr(share) * data_of(bar).L
                known += [terms[unknown] * fixed] if (fixed := self._fixed_moment(bar, end)).value else []
        return Lock(weights, Equation(Name("6EI·Σω"), terms, opposite(total(known)), TURN_BODY))

    def _fixed_moment(self, bar: Bar, end: int) -> Line:
        if (bar, end) not in self._fixed:
            rows = span_loads(self.structure.kind, bar, self.state).rows_on(Y, RZ)
            formula = total(row_moment(row, end, bar.hinges[1 - end]) for row in rows)
            name = end_name("M", self.structure, bar, end, fixed=True)
            self._fixed[bar, end] = Line(name, in_sense(self.structure.convention.turn, formula), dimension.MOMENT)
        return self._fixed[bar, end]


def only_for(
    sought: Sequence[Unknown], equations: Sequence[Equation], found: dict[Unknown, Quantity]
) -> list[Resolution]:
    """The steps on which the `sought` depend, one unknown at a time where that can be done."""
    from ..determinate.blocks import smallest_system  # loaded only where there are rigid bars

    done: list[tuple[Resolution, list[Unknown]]] = []
    while not all(unknown in found for unknown in sought):
        single = next((e for e in equations if sum(unknown not in found for unknown in e.terms) == 1), None)
        chosen = [single] if single else smallest_system(equations, found)
        done.append((resolve([equation.given(found) for equation in chosen]), unknowns_of(chosen)))
        found.update(done[-1][0].results)
    needed, kept = set(sought), []
    for step, used in reversed(done):
        if not needed.isdisjoint(step.results):
            needed.update(used)
            kept.append(step)
    return kept[::-1]
