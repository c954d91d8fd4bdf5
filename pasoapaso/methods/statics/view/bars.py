"""The end forces, bar by bar, for `estatica/barras.html`."""

from typing import Literal

from ....mechanics.bars.span_loads import span_loads
from ....mechanics.determinate import Equilibrium
from ....mechanics.determinate.walk import Passage
from ....steps.line import Line, Quantity
from ....views.bar_loads import axial_letters, has_projected_load, placed
from ....views.closing import bar_figure, node_figure
from ....views.shared import has_force

Reason = Literal["hinge", "pinned support", "reaction", "applied couple", "free end"]

_NARROW = 350  # pixels of a drawing that can stand beside its lines
_FEW_LOADS = 2  # whose lines fit beside it


class Route:
    """What holds for all the bars."""

    def __init__(self, found: Equilibrium) -> None:
        self.has_axial = has_force(found.closing, "N")
        self.forces = "NVM" if self.has_axial else "VM"
        pieces = (piece for laws in found.closing.laws.values() for piece in laws.loads.pieces)
        self.needs_distances = not all(piece.is_full for piece in pieces)


class Entrance:
    """What acts on the node by which a bar is entered."""

    def __init__(self, found: Equilibrium, passage: Passage) -> None:
        structure = found.structure
        self.node = node = passage.bar.nodes[passage.near]
        self.is_supported, self.is_loaded = node in structure.supports, node in found.state.node_forces
        self.has_several_reactions = sum(bool(r.value) for r in found.reactions.components.get(node, {}).values()) > 1
        self.has_forces = bool(passage.previous) or self.is_supported or self.is_loaded
        self.is_tip = len(structure.ends_at[node]) == 1
        self.is_inner_hinge = structure.is_hinge(node) and bool(passage.previous)


class Crossing:
    """One bar: its drawings, the lines of the node at which it is entered, its loads and the lines of its far end."""

    def __init__(self, found: Equilibrium, passage: Passage, forces: str) -> None:
        bar = passage.bar
        self.near, self.far = bar.nodes[passage.near], bar.nodes[1 - passage.near]
        loads = span_loads(found.structure.kind, bar, found.state)
        self.figure = bar_figure(found.closing, bar, forces)
        turns = not _runs_straight(found, passage)
        self.figures = [node_figure(found.closing, self.near, forces), self.figure] if turns else [self.figure]
        self.stands_beside = not turns and self.figure.width < _NARROW and len(loads.pieces) <= _FEW_LOADS

        self.why_no_moment = _why_no_moment(found, passage)
        remarked = passage.entry.moment if self.why_no_moment else None
        self.entry = [line for line in passage.node_lines(forces) if line is not remarked]
        self.entry_is_short = all(len(list(line.formula.leaves())) < 2 for line in self.entry)

        self.load_lines = [piece.size for piece in loads.pieces if isinstance(piece.size, Line)]
        self.load_data = [piece.size for piece in loads.pieces if not isinstance(piece.size, Line)]
        self.axial_letters = axial_letters(loads.pieces)
        self.has_projected_load = has_projected_load(found.state.on_bar(bar.name))
        self.partial_loads = [piece for piece, _ in placed(loads) if not piece.is_point]

        lines, reason = passage.bar_lines(forces), _why_that_moment(found, passage)
        self.exit = [(line, reason if line is passage.exit.moment and _has_terms(line) else None) for line in lines]
        self.is_unbent = not any(line.value or _has_terms(line) for line in lines)


def _why_no_moment(found: Equilibrium, passage: Passage) -> Reason | None:
    """At the near end."""
    structure, node, moment = found.structure, passage.bar.nodes[passage.near], passage.entry.moment
    if passage.bar.hinges[passage.near]:
        return "hinge"
    lets_turn = node in structure.supports and not passage.previous and not structure.resists_turning(node)
    return "pinned support" if lets_turn and not moment.value and not _has_terms(moment) else None


def _why_that_moment(found: Equilibrium, passage: Passage) -> Reason | None:
    """What the moment at the far end had to come to, where that is known beforehand."""
    structure, node = found.structure, passage.bar.nodes[1 - passage.near]
    if passage.bar.hinges[1 - passage.near]:
        return "hinge"
    if len(structure.ends_at[node]) > 1:
        return None
    if structure.resists_turning(node):
        return None if node in found.state.node_forces else "reaction"
    if passage.exit.moment.value:
        return "applied couple"
    return "pinned support" if node in structure.supports else "free end"


def _runs_straight(found: Equilibrium, passage: Passage) -> bool:
    """Whether the bars before it are in line with it, so that their node needs no drawing."""
    bar, others = passage.bar, (found.structure.bars[name] for name in passage.previous)
    return all(other.cos * bar.sin == other.sin * bar.cos for other in others)


def _has_terms(force: Quantity) -> bool:
    return isinstance(force, Line) and bool(force.formula.parts)
