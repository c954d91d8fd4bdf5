"""The degree of hyperstaticity. It comes from the rank of the links; the count is only shown."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...algebra import linear
from ...algebra.linear import Row
from ...algebra.number import num
from ...model import Structure
from ...steps.line import Line, Name, Quantity
from .links import Columns, Link, columns_of, links_of


@dataclass(frozen=True, eq=False)
class Degree:
    structure: Structure

    @cached_property
    def columns(self) -> Columns:
        """The column of each node's movement in each direction."""
        return columns_of(self.structure.nodes, self.structure.kind.directions)

    @cached_property
    def links(self) -> dict[Link, Row]:
        """Each link's condition on those movements."""
        return links_of(self.structure, self.columns)

    @cached_property
    def rank(self) -> int:
        return linear.rank(list(self.links.values()), len(self.columns))

    @property
    def value(self) -> int:
        """How many links are redundant."""
        return len(self.links) - self.rank

    @cached_property
    def idle_rotations(self) -> int:
        """How many ways the nodes that are full hinges can spin without moving any bar."""
        structure = self.structure
        spinning = [c for (node, d), c in self.columns.items() if d > 2 and structure.is_hinge(node)]
        place = {column: index for index, column in enumerate(spinning)}
        rows = [{place[c]: value for c, value in row.items() if c in place} for row in self.links.values()]
        return len(place) - linear.rank(rows, len(place))

    @property
    def mechanisms(self) -> int:
        """How many independent ways the structure can move without deforming."""
        return len(self.columns) - self.rank - self.idle_rotations

    @cached_property
    def spare(self) -> list[Link]:
        """Links whose removal leaves a determinate structure."""
        kept = set(linear.independent(list(self.links.values()))) if self.value else range(len(self.links))
        return [link for position, link in enumerate(self.links) if position not in kept]

    @cached_property
    def reactions(self) -> int:
        """How many reaction components its supports give."""
        return sum(len(support.acting) for support in self.structure.supports.values())

    @cached_property
    def pieces(self) -> int:
        """How many parts, not joined by any bar, the structure has."""
        unseen, count = set(self.structure.nodes), 0
        while unseen:
            count, pending = count + 1, [unseen.pop()]
            while pending:
                neighbours = unseen & {bar.nodes[1 - end] for bar, end in self.structure.ends_at[pending.pop()]}
                unseen -= neighbours
                pending += neighbours
        return count

    @property
    def rings(self) -> int:
        """How many closed rings its bars form."""
        return len(self.structure.bars) - len(self.structure.nodes) + self.pieces

    @property
    def releases(self) -> int:
        """The equations that hinges add."""
        unhinged = len(self.structure.kind.directions) * len(self.structure.bars)
        return unhinged - (len(self.links) - self.reactions) - self.idle_rotations

    @cached_property
    def counted(self) -> dict[str, Quantity]:
        """What the student counts. A lone a, b or c could be a bar or a distance."""
        structure = self.structure
        amounts = {
            "reactions": (Name("r"), self.reactions),
            "bars": (Name("n", "barras") if "b" in structure.bars else Name("b"), len(structure.bars)),
            "nodes": (Name("n"), len(structure.nodes)),
            "pieces": (Name("p"), self.pieces),
            "rings": (Name("n", "cont"), self.rings),
            "releases": (Name("n", "rót"), self.releases),
        }
        return {key: Quantity(name, num(amount), given=True) for key, (name, amount) in amounts.items()}

    @cached_property
    def count(self) -> Line:
        """The student's count, which agrees with `value` whenever the structure is stable."""
        counted, equations = self.counted, len(self.structure.kind.directions)
        if self.structure.kind.is_truss:
            return Line(Name("GH"), counted["bars"] + counted["reactions"] - equations * counted["nodes"])
        whole = equations * counted["pieces"] if self.pieces > 1 else equations
        return Line(Name("GH"), counted["reactions"] + equations * counted["rings"] - whole - counted["releases"])
