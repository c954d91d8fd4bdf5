"""The end forces of every bar, for `directa/esfuerzos.html`."""

from collections.abc import Iterator, Mapping, Sequence

from ....algebra import dimension
from ....algebra.number import ONE
from ....document.nodes.base import WIDTH, width
from ....document.nodes.text import run
from ....document.page import current
from ....document.typesetting.values import name_of, working
from ....mechanics.notation import data_of, force_unit
from ....model import RZ, X, Y
from ....steps.line import NOTHING, Expr, Leaf, Line, Name, Quantity
from ....steps.matrix import MatrixLine, System
from ....views.results import Column, Stress, stress
from ....views.shared import with_terms
from ..end_forces import BarForces
from ..numbering import TURNED
from ..solved import SolvedState
from .matrices import by_triples, force_groups, is_space_bar, turns_by_triples
from .outline import Outline

_WIDEST_PAIRED = WIDTH / 2 + 0.3  # in the text's type; pairs are set in a smaller one


class EndForces:
    """The bars that bend, and those that only stretch."""

    def __init__(self, solved: SolvedState) -> None:
        self._numbering = numbering = solved.numbering
        self._is_plane = is_plane = numbering.structure.kind.is_plane
        self.bending = bending = [f for f in solved.bars.values() if not f.element.bar.axial_only]
        self.axial = [f for f in solved.bars.values() if f.element.bar.axial_only and not f.element.bar.is_rigid]
        self.are_loaded = bool(solved.loads.fixed)
        self.flexible = flexible = [f for f in bending if not f.element.bar.section.is_undeformable]
        self.add_rigid_force = not is_plane and any(f.rigid_force and f.rigid_force.value for f in flexible)
        self.skip_axial_rows = is_plane and not numbering.is_beam and any(f.element.bar.is_rigid for f in flexible)
        idle = set(numbering.idle)
        self.skip_rotations = bool(numbering.pinned_ends) or any(idle.intersection(f.element.slots) for f in bending)
        orientations = [forces.element.orientation for forces in bending]
        self.are_some_reordered = any(found.is_plain and not found.is_identity for found in orientations)

    def columns(self) -> list[Column]:
        return [
            Column(Name("FM"[d // 3], "" if self._is_plane and d == RZ else "xyz"[d % 3]), force_unit(d))
            for d in self._numbering.directions
        ]

    def on_nodes(self, forces: BarForces) -> Iterator[tuple[str, str, list[Expr]]]:
        """Each of a bar's nodes, the mark of its axes if they are turned, and the forces along them."""
        for end, node in enumerate(forces.element.bar.nodes):
            mark = TURNED if node in self._numbering.turned else ""
            yield node, mark, [forces.on_node(end, direction) for direction in self._numbering.directions]


class BendingBar:
    """From the movements of its nodes to the forces at its ends."""

    def __init__(self, outline: Outline, forces: BarForces) -> None:
        self._outline, self._forces = outline, forces
        element, is_plane = forces.element, outline.structure.kind.is_plane
        self.is_space_bar, self.by_triples = is_space_bar(element), turns_by_triples(element)
        self.only_bends = is_plane and element.bar.is_rigid and not outline.numbering.is_beam
        self.groups = force_groups(forces) if self.is_space_bar or self.only_bends else {}
        self.has_every_group, self.bending = len(self.groups) == 3, self.groups.get(Y)
        fixed = forces.loads.fixed.get(element.bar.name)
        self.is_still = not any(forces.moved.terms[0].factors[1].nonzero)
        self.held = [entry for entry in forces.local.result.column if entry.value]  # all there is, if it is still
        self.is_loaded, self.is_pulled = fixed is not None, bool(forces.rigid_force and forces.rigid_force.value)
        is_loaded_along = self.only_bends and fixed and fixed.loads.on(X)
        self.lengthwise = [forces.components[end, X] for end in (0, 1)] if is_loaded_along else []

    def picked(self) -> list[Expr]:
        """{d′} by the names of the nodes' movements, where [T] only reorders them and changes their signs."""
        element = self._forces.element
        names = [Quantity(label, ONE) for label in self._outline.numbering.labels(element.slots)]
        return [
            next((entry.value.sign() * names[j] for j, entry in row.items()), NOTHING)
            for (_, direction), row in zip(element.components, element.transformation.nonzero)
            if direction != X or not self.only_bends
        ]

    def turning(self, line: MatrixLine) -> MatrixLine | System:
        return by_triples(self._forces.element, line) if self.by_triples else self._outline.setting.operation(line)


def rigid_rows(forces: BarForces) -> list[Line]:
    """The end forces of a rigid bar that have some term."""
    return with_terms(entry for entry in forces.local.result.column if isinstance(entry, Line))


class AxialBars:
    """Each bar's lengthening and its force; in a terse solution, only the first's."""

    def __init__(self, outline: Outline, bars: Sequence[BarForces], remarks: Mapping[Stress, str]) -> None:
        """`remarks` words each kind of stress, which takes room beside the force."""
        self.are_loaded = any(forces.element.bar.name in forces.loads.fixed for forces in bars)
        self.stretches, forces = zip(*map(_stretched, bars[:1] if outline.is_terse else bars))
        self.forces = [(force, remarks[stress(force.value)]) for force in forces]
        self.flat = [run(name_of(f), " = ", working(f), remark and f" ({remark})") for f, remark in self.forces]
        self.fit_in_pairs = max(map(width, self.flat)) < _WIDEST_PAIRED


def _stretched(forces: BarForces) -> tuple[Line, Line]:
    """A stiffness in letters stays a quotient, to cancel them."""
    bar = forces.element.bar
    stretch, stiffness = Line(Name("e", bar.name), forces.stretch, dimension.LENGTH), data_of(bar).EA / data_of(bar).L
    return stretch, forces.tension((stiffness if stiffness.value.symbols else Leaf(stiffness.value)) * stretch)


class PinnedEnds:
    """The rotations of the ends that take no moment."""

    def __init__(self, bars: Sequence[BarForces]) -> None:
        pinned = [forces for forces in bars if forces.hinge_rotations]
        if current().is_brief:  # only those of supports are among the results
            pinned = [forces for forces in pinned if not any(forces.element.bar.hinges)]
        self.lines: list[Line] = []
        for forces in pinned:
            self.lines += [moment for moment in forces.clamped_moments if moment.value]
            self.lines += forces.hinge_rotations.values()
        self.cases = list(dict.fromkeys(f.element.pinned for f in pinned if f.element.bar.section.EI))
        self.have_rigid = any(forces.element.bar.section.is_undeformable for forces in pinned)
        self.are_loaded = any(line.name.overline for line in self.lines)
        self.have_hinges = any(line.name.base == "φ" for line in self.lines)
