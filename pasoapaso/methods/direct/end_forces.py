"""Each bar's end forces from the movements of its nodes, and the rotations of its pinned ends."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ...algebra import dimension
from ...mechanics.bars.fixed_end import load_moment
from ...mechanics.bars.span_loads import span_loads
from ...mechanics.equilibrium.closing import null_pair
from ...mechanics.kinematics.rigid_bodies import arc_of
from ...mechanics.notation import data_of, end_name, movement_name, movement_unit
from ...mechanics.results import EndForces
from ...model import RZ, Vector, X, Y
from ...steps.line import NOTHING, Expr, Line, Name, Quantity, in_sense, total
from ...steps.matrix import Matrix, MatrixLine, compute, plus
from .assembly import vector
from .conditions import Condition
from .elements import Element
from .loads import Loads, end_heading, node_headings
from .movements import Movements
from .numbering import Numbering


@dataclass(frozen=True, eq=False)
class BarForces:
    numbering: Numbering
    element: Element
    loads: Loads
    movements: Movements
    held: Mapping[Condition, Quantity]  # the forces that keep its conditions

    @cached_property
    def rigid_force(self) -> Quantity | None:
        """The axial one."""
        return next((force for rule, force in self.held.items() if rule.is_stretch), None)

    @cached_property
    def stretch(self) -> Expr:
        """How much further apart the ends of an axial bar move."""
        element, at = self.element, self.movements.at
        size = len(element.slots) // 2
        first, second = element.transformation.nonzero
        if element.orientation.at_supports:
            ahead = total(at(element.slots[j]) * cosine for j, cosine in second.items())
            return ahead - total(at(element.slots[j]) * cosine for j, cosine in first.items())
        return total((at(element.slots[j + size]) - at(element.slots[j])) * cosine for j, cosine in first.items())

    @cached_property
    def axial(self) -> Quantity:
        """The tension in a bar that carries nothing else."""
        if self.rigid_force is not None:
            return self.rigid_force
        (stiffness,) = self.element.local.coefficients.values()
        return self.tension(stiffness * self.stretch)

    def tension(self, elastic: Expr) -> Line:
        """What the stretch causes, plus what the bar had with its nodes held."""
        name = self.element.bar.name
        fixed = self.loads.fixed.get(name)
        return Line(Name("N", name), elastic + (fixed.local.column[1] if fixed else NOTHING), dimension.FORCE)

    @cached_property
    def moved(self) -> MatrixLine:
        """{d′} = [T]{d}."""
        element, structure = self.element, self.numbering.structure
        name = element.bar.name
        ends = vector(
            Name("d", name), map(self.movements.at, element.slots), map(self.numbering.movement, element.slots)
        )
        headings = []
        for end, direction in element.components:
            if direction == RZ and structure.kind.is_plane:  # the same in any axes
                headings.append(self.numbering.movement((element.bar.nodes[end], RZ)))
                continue
            label = movement_name(structure.kind, structure.end_label(element.bar, end), direction)
            headings.append((label._replace(base=label.base + "′"), movement_unit(direction)))
        return compute(Name("d′", name), plus(element.transformation, ends), headings=headings)

    @cached_property
    def local(self) -> MatrixLine:
        """{F′} = [k′]{d′}, plus the fixed-end forces and those that keep a rigid bar's shape."""
        element, name = self.element, self.element.bar.name
        terms = [plus(replace(element.local.matrix, name=Name("k′", name)), self.moved.result)]
        if name in self.loads.fixed:
            terms.append(plus(self.loads.fixed[name].local))
        if any(force.value for force in self.held.values()):
            pulls = (
                total(rule.weights[c] * force for rule, force in self.held.items() if c in rule.weights)
                for c in element.components
            )
            terms.append(plus(Matrix.vector(Name("n", name), pulls)))
        headings = [end_heading(self.numbering.structure, element.bar, c, "′") for c in element.components]
        return compute(Name("F′", name), *terms, headings=headings)

    @cached_property
    def on_nodes(self) -> MatrixLine:
        """{F} = [T]ᵗ{F′}."""
        bar, turn = self.element.bar, self.element.transformation.transposed()
        return compute(Name("F", bar.name), plus(turn, self.local.result), headings=node_headings(self.numbering, bar))

    @cached_property
    def components(self) -> Mapping[tuple[int, int], Expr]:
        """What the nodes apply to the bar, by end and local direction."""
        if self.element.bar.axial_only:
            return {(0, X): -self.axial, (1, X): self.axial}
        return dict(zip(self.element.components, self.local.result.column))

    def at_end(self, end: int) -> list[Expr]:
        return [self.components.get((end, direction), NOTHING) for direction in range(6)]

    def vector(self, end: int) -> Vector:
        """Out of the convention: with an anticlockwise moment."""
        convention = self.numbering.structure.convention
        return tuple(entry.value * convention.of_force(d) for d, entry in enumerate(self.at_end(end)))

    def on_node(self, end: int, direction: int) -> Expr:
        """What a node applies to the bar, along one of the node's axes."""
        element = self.element
        position = element.slots.index((element.bar.nodes[end], direction))
        if element.bar.axial_only:
            return self.components[end, X] * element.transformation.entries[end][position]
        return self.on_nodes.result.column[position]

    @cached_property
    def plane(self) -> EndForces:
        """With the signs of N, V and M that the plane methods share."""
        structure, bar = self.numbering.structure, self.element.bar
        if bar.axial_only:
            return EndForces((self.axial, self.axial), null_pair("V", structure, bar), null_pair("M", structure, bar))

        def signed(base: str, end: int, direction: int, sign: int) -> Line:
            return Line(end_name(base, structure, bar, end), sign * self.at_end(end)[direction], dimension.FORCE)

        first, second = (self.components[end, RZ] for end in (0, 1))
        assert isinstance(first, Quantity) and isinstance(second, Quantity)
        axial = signed("N", 0, X, -1), signed("N", 1, X, 1)
        return EndForces(axial, (signed("V", 0, Y, 1), signed("V", 1, Y, -1)), (first, second))

    @cached_property
    def hinge_rotations(self) -> dict[int, Line]:
        """About local z, by end: the rotation that brings the moment at that end to zero."""
        element, structure, bar = self.element, self.numbering.structure, self.element.bar
        if bar.axial_only or not any(element.pinned):
            return {}
        data, moved = data_of(bar), dict(zip(element.components, self.moved.result.column))
        ahead, behind = (1, 0) if structure.convention.turn > 0 else (0, 1)
        drift = moved[ahead, Y] - moved[behind, Y]
        held, found = self.clamped_moments, {}
        for end in (end for end in (0, 1) if element.pinned[end]):
            if bar.section.is_undeformable:
                formula = drift / data.L + (2 * end - 1) * arc_of(structure, bar, self.loads.state)
            elif element.pinned[1 - end]:
                formula = drift / data.L - (2 * held[end] - held[1 - end]) * data.L / (6 * data.EI)
            else:
                formula = 3 * drift / (2 * data.L) - moved[1 - end, RZ] / 2 - held[end] * data.L / (4 * data.EI)
            node = bar.nodes[end]
            is_given = node in self.numbering.pinned_ends
            name = movement_name(structure.kind, node, RZ) if is_given else end_name("φ", structure, bar, end)
            found[end] = Line(name, formula, dimension.ROTATION)
        return found

    @cached_property
    def clamped_moments(self) -> tuple[Line, Line]:
        """The moments that the pinned ends would take if both ends were fixed; zero at the others."""
        structure, bar = self.numbering.structure, self.element.bar
        loads = span_loads(structure.kind, bar, self.loads.state)
        first, second = (
            Line(
                end_name("M", structure, bar, end, fixed=True)._replace(sup="0"),
                in_sense(structure.convention.turn, load_moment(loads, end, False))
                if self.element.pinned[end] and not bar.section.is_undeformable
                else NOTHING,
                dimension.MOMENT,
            )
            for end in (0, 1)
        )
        return first, second
