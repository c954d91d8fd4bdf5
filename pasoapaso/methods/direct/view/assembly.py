"""K by node blocks, its partition, and the ties of rigid bars, for `directa/ensamblaje.html`."""

from ....document.nodes.base import Text
from ....document.nodes.maths import separated
from ....document.nodes.text import run
from ....document.typesetting.values import name_of
from ....steps.line import Name
from ....steps.matrix import MatrixLine
from .matrices import without_still
from .outline import Outline, few_names

_MOST_LISTED = 14  # movements between brackets
_MOST_MAPPED = 10  # nodes whose blocks are laid out by name
_MOST_SPELLED_NODES, _MOST_SPELLED_TERMS = 4, 3  # for a sum to fit in a cell of that layout
_ALWAYS_PRINTED, _MOST_PRINTED = 12, 20  # rows of K; between them, it is printed if it fits in one piece
_MOST_UNSKETCHED = 30  # rows of K; a brief solution shows a larger one by its pattern
_MOST_REDUCED, _MOST_REDUCED_WITH_TIES = 12, 24  # rows of K*
_MOST_MULTIPLIED = 9  # rows of the K* that is written between [C]ᵗ and [C]


class Blocks:
    def __init__(self, outline: Outline) -> None:
        self._assembly = assembly = outline.record.assembly
        self.nodes = nodes = list(outline.structure.nodes)
        self.side, self.order = len(outline.numbering.directions), len(outline.numbering.slots)
        self.are_mapped = len(nodes) <= _MOST_MAPPED
        if outline.is_brief:
            self.sums, self.shows_matrix = [], self.order > _MOST_UNSKETCHED
            return
        shared = [(row, column) for row in nodes for column in nodes if len(assembly.shares.get((row, column), ())) > 1]
        self.sums = [assembly.block(row, column) for row, column in shared]
        self.shows_matrix = self.order <= _ALWAYS_PRINTED or (
            self.order <= _MOST_PRINTED and not outline.setting.is_split(assembly.matrix)
        )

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
        self.shows_matrix = not outline.is_brief and len(numbering.free) <= most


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
