"""The reactions against the equations of the whole, and the bars against what it takes to make one rigid body.

A support that the program assumed is not counted. Each movement that it held is an equation that the loads meet by
themselves, and so gives no unknown.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from ...algebra import linear
from ...algebra.number import ONE, ZERO, num
from ...mechanics.determinate.parts import components
from ...mechanics.kinematics.degree import Degree
from ...mechanics.kinematics.links import cross
from ...model import Kind, Structure, Vector
from ...steps.line import Expr, Line, Name, Quantity, Sum, as_expr
from .asking import NAMES


class Split:
    def __init__(self, degree: Degree) -> None:
        self.degree, self.structure = degree, degree.structure
        structure, counted = degree.structure, degree.counted
        self.equations = len(structure.kind.directions)  # of a node
        self.reactions = {node: len(s.acting) - len(s.assumed) for node, s in structure.stated_supports.items()}
        self.r = _count(Name("r"), sum(self.reactions.values()))
        pieces = components(structure.nodes, lambda n: (bar.nodes[1 - end] for bar, end in structure.ends_at[n]))
        self.of_a_body = 3 if structure.kind.is_plane or structure.kind is Kind.GRID else 6
        # A line of bars in space spins about itself without moving a node.
        self.spins = sum(structure.kind is Kind.SPACE_TRUSS and _is_straight(structure, nodes) for nodes in pieces)
        whole = self.of_a_body * (counted["pieces"] if pieces[1:] else as_expr(1)) - self.spins
        assumed = degree.reactions - sum(self.reactions.values())
        unheld = sum(self.of_a_body - _held(structure, nodes) for nodes in pieces) - self.spins if assumed else 0
        self.unheld, self.loose = _count(Name("m", "ext"), unheld), _count(Name("m", "int"), assumed - unheld)
        self.external = Line(NAMES["externo"], self.r - (whole - self.unheld))
        self.needed = Line(Name("b", "mín"), self.equations * counted["nodes"] - whole)
        self.internal = Line(NAMES["interno"], self._inner_count() + self.loose)
        self.total = Line(NAMES["total"], Sum(self.external, self.internal))

    def _inner_count(self) -> Expr:
        counted = self.degree.counted
        if self.structure.kind.is_truss:
            return counted["bars"] - self.needed
        return self.equations * counted["rings"] - counted["releases"]

    @cached_property
    def spare_inside(self) -> int:
        """The links between bars that could go even with no supports. Hinges elsewhere may hide them in the count."""
        rows = [row for link, row in self.degree.links.items() if link.kind != "reaction"]
        return len(rows) - linear.rank(rows, len(self.degree.columns))


def _count(name: Name, amount: int) -> Quantity:
    return Quantity(name, num(amount), given=True)


def _is_straight(structure: Structure, nodes: Sequence[str]) -> bool:
    first, *others = (bar.span for node in nodes for bar, _ in structure.ends_at[node])
    return not any(any(cross(first, other)) for other in others)


def _held(structure: Structure, nodes: Sequence[str]) -> int:
    """How many of a rigid body's movements the file's own supports prevent."""
    rows = []
    for support in (structure.supports[node] for node in nodes if node in structure.supports):
        place = structure.nodes[support.node].position
        for axis in (support.axis(d) for d in support.acting if d not in support.assumed):
            rows.append(linear.sparse(linear.dot(axis, movement) for movement in _rigid_movements(place)))
    return linear.rank(rows, 6)


def _rigid_movements(place: Vector) -> Iterator[Vector]:
    still = (ZERO, ZERO, ZERO)
    for axis in ((ONE, ZERO, ZERO), (ZERO, ONE, ZERO), (ZERO, ZERO, ONE)):
        yield *axis, *still
        yield *cross(axis, place), *axis
