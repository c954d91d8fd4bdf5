"""An indeterminate truss under the unit displacement, by the force method; and its ordinates, by unit loads."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra import linear
from ....algebra.dimension import NONE
from ....algebra.linear import Row
from ....algebra.number import ONE, ZERO, Num
from ....mechanics.kinematics.degree import Degree
from ....mechanics.kinematics.links import Link
from ....model import Y
from ....steps.equation import Equation, Unknown, resolve
from ....steps.line import Line, Name, Quantity, total
from ..links import imposed_by, transposed
from ..movement import Movement
from .ordinates import Ordinates, ordinate_name, worked_out


class Member(NamedTuple):
    """A row of the tables: a bar, in tension; or a support, by its reaction."""

    link: Link
    flexibility: Num
    units: list[Num]  # its force for each redundant
    loads: list[Num]  # its force for a unit load on each node


class Redundants:
    template = "armadura"

    def __init__(self, ordinates: Ordinates) -> None:
        line = ordinates.line
        links, structure = line.movement.links, line.movement.links.structure
        imposed = imposed_by(line.effect, structure)
        order = list(
            dict.fromkeys([*(link for link in imposed if imposed[link]), *Degree(structure).spare, *links.rows])
        )
        # A link's own force is a bar's over its length, or the opposite of a reaction.
        sizes = [structure.bars[link.bar].length if link.bar else -ONE for link in order]
        rows = transposed([links.rows[link] for link in order], len(links.columns))
        states = linear.null_space(rows, len(order))
        self.released = [order[free] for free in states]
        units = [{n: force * sizes[n] / sizes[free] for n, force in state.items()} for free, state in states.items()]
        gives = {n: 1 / (sizes[n] ** 2 * links.stiffness[k][k]) for n, k in enumerate(order) if k in links.stiffness}
        moves = {n: imposed[link] / sizes[n] for n, link in enumerate(order) if imposed.get(link)}

        def products(one: Row, other: Row) -> list[tuple[Num, Num, Num]]:
            return [(one[n], other[n], gives[n]) for n in listed if n in one and n in other and n in gives]

        listed = [order.index(link) for link in links.rows]
        self.coefficients = {
            (i, j): Line(
                Name("δ", f"{i + 1}{',' * (len(units) > 9)}{j + 1}"),
                total(
                    (worked_out(abs(a)) ** 2 if i == j and abs(a) != 1 else worked_out(a) * worked_out(b))
                    * worked_out(f)
                    for a, b, f in products(units[i], units[j])
                ),
            )
            for i in range(len(units))
            for j in range(i, len(units))
        }
        unknowns = [Unknown(Name("X", str(i + 1)), NONE) for i in range(len(units))]
        equations = []
        for i, unit in enumerate(units):
            terms = {unknown: self.coefficients[min(i, j), max(i, j)] for j, unknown in enumerate(unknowns)}
            known = total(worked_out(unit.get(n, ZERO)) * worked_out(move) for n, move in moves.items())
            equations.append(Equation(Name("Corte", str(i + 1)), {u: c for u, c in terms.items() if c.value}, known))
        self.resolution = resolve(equations)
        amounts = [self.resolution.results[unknown] for unknown in unknowns]
        forces = {n: total(worked_out(unit.get(n, ZERO)) * x for unit, x in zip(units, amounts)) for n in listed}
        stretches = {
            n: Line(
                Name("ΔL", order[n].bar or f"{order[n].node},{'xy'[order[n].direction or 0]}"),
                worked_out(gives[n]) * force,
            )
            for n, force in forces.items()
            if n in gives and force.value
        }
        self.stretches = list(stretches.values())
        self.nodes = [node for node in line.route.nodes if line.movement.of_node(node)]
        loaded = [self._loaded(rows, links.columns[node, Y], sizes) for node in self.nodes]
        self.members = [
            Member(
                order[n],
                gives.get(n, ZERO),
                [unit.get(n, ZERO) for unit in units],
                [state.get(n, ZERO) for state in loaded],
            )
            for n in listed
            if n in moves or (n in gives and any(n in unit for unit in units))
        ]
        self.leaves_some = sum(bool(member.link.bar) for member in self.members) < len(structure.bars)
        self.unit_names = [Name("n", str(i + 1)) for i in range(len(units))]
        self.load_names = [Name("n", sup=f"({node})") for node in self.nodes]
        self.has_supports = any(member.link.node for member in self.members)
        self.has_springs = any(member.link.node and member.flexibility for member in self.members)
        self.ordinates: list[Quantity] = []
        for node, state in zip(self.nodes, loaded):
            direct = [worked_out(state.get(n, ZERO)) * worked_out(-move) for n, move in moves.items()]
            elastic = [worked_out(state[n]) * stretch for n, stretch in stretches.items() if n in state]
            self.ordinates.append(Line(ordinate_name(node), total([*direct, *(-term for term in elastic)])))

    @staticmethod
    def suits(movement: Movement) -> bool:
        """The method needs every redundant to deform something."""
        return all(bar.section.EA for bar in movement.links.structure.bars.values())

    @staticmethod
    def _loaded(rows: list[Row], column: int, sizes: list[Num]) -> Row:
        state = linear.particular(rows, [-ONE if n == column else ZERO for n in range(len(rows))], len(sizes))
        assert state is not None
        return {n: force * sizes[n] for n, force in state.items()}
