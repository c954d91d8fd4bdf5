"""The pin-jointed model: its cantilevers, and the ways in which its nodes can translate."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra import linear
from ...algebra.linear import Row
from ...algebra.number import ONE, ZERO, Num
from ...base.spanish import listing
from ...errors import ErrorDeEjercicio
from ...model import RZ, Bar, Kind, LoadState, Structure, X, Y
from ..bars.span_loads import span_loads
from .links import Columns, stretch_row, support_row
from .rigid import refuse_forced_bending
from .rigid_bodies import RigidBody, bodies_of, imposed_turning, turning_rows

Moves = Mapping[str, tuple[Num, ...]]  # the three translations of each node that moves


class Cantilever(NamedTuple):
    bar: Bar
    root_end: int

    @property
    def root(self) -> str:
        """The node from which it hangs."""
        return self.bar.nodes[self.root_end]

    @property
    def tip(self) -> str:
        return self.bar.nodes[1 - self.root_end]


@dataclass(frozen=True, eq=False)
class Mode:
    """`node` moves one unit along the global `direction`, while every other mode's leading movement is zero."""

    node: str
    direction: int
    moves: Moves

    @property
    def sense(self) -> int:
        """−1 for a node that goes down, in a course whose deflections are positive that way."""
        return self.moves[self.node][self.direction].sign()

    @property
    def way(self) -> tuple[float, float]:
        """The direction of that movement in the plane, as the figures take it."""
        return float(self.sense * (self.direction == X)), float(self.sense * (self.direction == Y))


@dataclass(frozen=True, eq=False)
class Sway:
    structure: Structure

    @cached_property
    def cantilevers(self) -> list[Cantilever]:
        """The bars that hang from the rest, each after those that hang from it."""
        ends = {node: list(found) for node, found in self.structure.ends_at.items()}
        found: list[Cantilever] = []
        pending = list(ends)
        for node in pending:
            if len(ends[node]) == 1 and node not in self.structure.supports:
                bar, end = ends[node].pop()
                found.append(Cantilever(bar, 1 - end))
                ends[found[-1].root].remove((bar, 1 - end))
                pending.append(found[-1].root)
        return found

    @cached_property
    def bars(self) -> dict[str, Bar]:
        """The bars that are not cantilevers."""
        hanging = {cantilever.bar.name for cantilever in self.cantilevers}
        return {name: bar for name, bar in self.structure.bars.items() if name not in hanging}

    @cached_property
    def nodes(self) -> list[str]:
        """All but the cantilevers' tips."""
        tips = {cantilever.tip for cantilever in self.cantilevers}
        return [node for node in self.structure.nodes if node not in tips]

    @cached_property
    def bodies(self) -> list[RigidBody]:
        """Those of a plane structure's rigid bars, which the model leaves without hinges."""
        return bodies_of(self.structure, self.bars.values()) if self.structure.kind.is_plane else []

    @cached_property
    def carried(self) -> dict[str, RigidBody]:
        """The nodes that turn with a rigid body."""
        return {node: body for body in self.bodies for node in body.nodes}

    @cached_property
    def guided(self) -> dict[str, int]:
        """The level bars that end in the slider of a cut by symmetry, each with its other end.

        Like a cantilever, such a bar has a known shear: the slider's own translation is no unknown.
        """
        structure, found = self.structure, {}
        for node, support in structure.supports.items():
            if support.is_cut and support.acting == [X, RZ] and len(structure.ends_at[node]) == 1:
                ((bar, far),) = structure.ends_at[node]
                near = bar.nodes[1 - far]
                joined = [b for b, end in structure.ends_at[near] if b.name in self.bars and not b.hinges[end]]
                is_plain = not (bar.span[Y] or any(bar.hinges) or bar.section.is_undeformable)
                if is_plain and (len(joined) > 1 or structure.resists_turning(near)):
                    found[bar.name] = 1 - far
        return found

    @cached_property
    def followers(self) -> dict[str, str]:
        """Each of those sliders, with the node that it goes up and down with while its bar does not bend."""
        return {self.bars[name].nodes[1 - near]: self.bars[name].nodes[near] for name, near in self.guided.items()}

    @cached_property
    def degree(self) -> int:
        """How many mechanisms the pin-jointed model has, with every bar and spring counted as a link."""
        return len(self.columns) - linear.rank(self._rows(elastic=True) + self._turning, len(self.columns))

    @cached_property
    def mechanisms(self) -> list[Mode]:
        """The pin-jointed model's modes when its deformable bars and springs hold too."""
        return self._modes(elastic=True) if self.is_elastic else self.modes

    @cached_property
    def modes(self) -> list[Mode]:
        """Every translation that rigid bars and supports allow: the mechanisms, and those that stretch something."""
        return self._modes(elastic=False)

    @cached_property
    def is_elastic(self) -> bool:
        """Whether a spring or a deformable bar holds some node in place."""
        springs = (direction for support in self.structure.supports.values() for direction in support.springs)
        return any(direction < 3 for direction in springs) or not all(bar.is_rigid for bar in self.bars.values())

    @cached_property
    def columns(self) -> Columns:
        """Ordered so that a sway is named, where it can be, by the horizontal movement of a column's head."""
        heads = {node for bar in self.bars.values() if not bar.span[X] for node in bar.nodes}
        keys = [(node, d) for node in self.nodes for d in self.structure.kind.directions if d < 3]
        keys.sort(key=lambda key: (key[1] != X, key[0] in self.followers, key[0] not in heads))
        return {key: index for index, key in enumerate(keys)}

    @cached_property
    def constraints(self) -> list[Row]:
        """What the rigid bars and the supports ask of the nodes' translations."""
        return self._rows(elastic=False)

    def forced_moves(self, state: LoadState) -> Moves:
        """Where settlements and the lengthening of rigid bars take the nodes, with every mode held."""
        if not state.has_imposed_actions:
            return {}
        right = [span_loads(self.structure.kind, bar, state).lengthening.value * bar.length for bar in self._rigid]
        right += [state.support_moves.get(node, (ZERO,) * 3)[direction] for node, direction in self._held]
        right += [ZERO] * len(self.followers)
        found = linear.particular(self.constraints, right, len(self.columns)) if any(right) else {}
        if found is None:
            raise self._overstretched(state, right)
        refuse_forced_bending(self.structure, state)
        if self._turning:
            right += [value for body in self.bodies for value in imposed_turning(body, state)]
            found = linear.particular(self.constraints + self._turning, right, len(self.columns))
            assert found is not None
        return self._moves(found)

    @cached_property
    def _turning(self) -> list[Row]:
        return [row for body in self.bodies for row in turning_rows(body, self.columns)]

    @cached_property
    def _rigid(self) -> list[Bar]:
        return [] if self.structure.kind is Kind.GRID else [bar for bar in self.bars.values() if bar.is_rigid]

    @cached_property
    def _held(self) -> list[tuple[str, int]]:
        return [(node, d) for node, support in self.structure.supports.items() for d in sorted(support.held) if d < 3]

    def _rows(self, *, elastic: bool) -> list[Row]:
        supports = self.structure.supports
        held = [(n, d) for n, support in supports.items() for d in support.acting if d < 3] if elastic else self._held
        rows = [stretch_row(bar, self.columns) for bar in (self.bars.values() if elastic else self._rigid)]
        rows += [support_row(supports[node], direction, self.columns) for node, direction in held]
        return rows + [{self.columns[n, Y]: ONE, self.columns[near, Y]: -ONE} for n, near in self.followers.items()]

    def _modes(self, *, elastic: bool) -> list[Mode]:
        keys, order = list(self.columns), {node: index for index, node in enumerate(self.nodes)}
        basis = linear.null_space(self._rows(elastic=elastic) + self._turning, len(keys))
        modes = []
        for free, row in basis.items():
            node, direction = keys[free]
            is_reversed = self.structure.convention.of_movement(direction) < 0
            modes.append(Mode(node, direction, self._moves({c: -v for c, v in row.items()} if is_reversed else row)))
        return sorted(modes, key=lambda mode: (order[mode.node], mode.direction))

    def _moves(self, row: Row) -> Moves:
        moves = {node: tuple(row.get(self.columns.get((node, d), -1), ZERO) for d in range(3)) for node in self.nodes}
        return {node: vector for node, vector in moves.items() if any(vector)}

    def _overstretched(self, state: LoadState, right: list[Num]) -> ErrorDeEjercicio:
        rows = self.constraints
        transposed = [{i: row[c] for i, row in enumerate(rows) if c in row} for c in range(len(self.columns))]
        stresses = linear.null_space(transposed, len(rows)).values()
        culprit = next(s for s in stresses if linear.dot(s.values(), (right[i] for i in s)))
        names = [bar.name for index, bar in enumerate(self._rigid) if index in culprit]
        nodes = {node for index, (node, _) in enumerate(self._held, len(self._rigid)) if index in culprit}
        causes = (
            load.line
            for load in state.imposed_actions
            if getattr(load, "bar", None) in names or getattr(load, "node", None) in nodes
        )
        subject = f"la barra {names[0]}, que se supone indeformable"
        if len(names) > 1:
            subject = f"las barras {listing(names)}, que se suponen indeformables"
        has_rigid = any(self.bars[name].section.is_undeformable for name in names)
        return ErrorDeEjercicio(
            f"Las acciones impuestas obligan a cambiar de longitud a {subject} a axil: el esfuerzo sería infinito. "
            f"{'Da un valor a EI, escribe' if has_rigid else 'Escribe'} «axil: deformable» y da EA (o E y A).",
            next(causes, None),
        )
