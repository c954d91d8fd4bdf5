"""K by node blocks, its partition, and the ties of rigid bars, for `directa/ensamblaje.html`."""

from ....document.nodes.base import Text
from ....document.nodes.maths import separated
from ....document.nodes.text import run
from ....document.typesetting.values import name_of
from ....steps.line import Line, Name
from ....steps.matrix import MatrixLine
from .matrices import as_number, without_still
from .outline import Outline, few_names

_MOST_LISTED = 14  # movements between brackets
_MOST_MAPPED = 10  # nodes whose blocks are laid out by name
_MOST_SPELLED_NODES, _MOST_SPELLED_TERMS = 4, 3  # for a sum to fit in a cell of that layout
_MOST_UNSKETCHED = 30  # rows of K; a terse solution shows a larger one by its pattern
_MOST_REDUCED, _MOST_REDUCED_WITH_TIES = 12, 24  # rows of K*
_MOST_MULTIPLIED = 9  # rows of the K* that is written between [Γ]ᵗ and [Γ]


class Blocks:
    def __init__(self, outline: Outline) -> None:
        self._assembly = assembly = outline.record.assembly
        self.nodes = nodes = list(outline.structure.nodes)
        self.side, self.order = len(outline.numbering.directions), len(outline.numbering.slots)
        self.comes_later = outline.whole_system.matrix is not None
        self.is_sketched = outline.is_terse and self.order > _MOST_UNSKETCHED
        self.are_mapped = len(nodes) <= _MOST_MAPPED and not (outline.is_terse or outline.is_brief and self.comes_later)
        shared = [(row, column) for row in nodes for column in nodes if len(assembly.shares.get((row, column), ())) > 1]
        self.sums = [] if outline.is_terse else [assembly.block(row, column) for row, column in shared]

    def layout(self) -> list[list[Text | Name | int]]:
        """What goes in each block of K."""
        return [[self._block(row, column) for column in self.nodes] for row in self.nodes]

    def _block(self, row: str, column: str) -> Text | Name | int:
        shares = self._assembly.shares.get((row, column))
        if not shares:
            return 0
        if len(shares) > (_MOST_SPELLED_TERMS if len(self.nodes) <= _MOST_SPELLED_NODES else 1):
            return self._assembly.block(row, column).result.name
        return run(*separated(" + ", (name_of(share.name) for share in shares)).parts)


class Partition:
    """The free movements against the held ones."""

    def __init__(self, outline: Outline) -> None:
        numbering = outline.numbering
        self.free_names = few_names(numbering, numbering.free, _MOST_LISTED)
        self.held_names = few_names(numbering, numbering.held, _MOST_LISTED)
        most = _MOST_REDUCED_WITH_TIES if outline.record.ties.tied else _MOST_REDUCED
        self.fits = not outline.is_terse and len(numbering.free) <= most
        assembly, is_lone = outline.record.assembly, len(numbering.free) == 1
        # On the board it is read from K, or from the system that it goes into.
        is_elsewhere = outline.is_brief and (outline.whole_system.matrix or not outline.record.ties.tied)
        self.shows_matrix = self.fits and not is_elsewhere and not (is_lone and assembly.sprung)
        self.springs = {
            numbering.movement(slot)[0]: Line(assembly.reduced.name, entry.formula, entry.unit) if is_lone else entry
            for slot, entry in assembly.sprung.items()
        }


class Substitution:
    """The tied movements, in terms of the independent ones."""

    def __init__(self, outline: Outline) -> None:
        self._ties = ties = outline.record.ties
        moving = {slot for motion in ties.motions.values() for slot in motion.moves}
        self.still = [slot for slot in ties.tied if slot not in moving]
        self.still_names = few_names(outline.numbering, self.still)
        self.unknown_names = few_names(outline.numbering, ties.unknowns, _MOST_LISTED)
        self.trials = {outline.numbering.movement(slot)[0]: m.steps for slot, m in ties.motions.items() if m.steps}
        self.shows_operands = len(outline.numbering.free) - len(self.still) <= _MOST_MULTIPLIED

    def product(self) -> MatrixLine:
        return without_still(self._ties)

    def lone_stiffness(self) -> Line:
        """Where one unknown is left."""
        return as_number(self._ties.condensed.result)
