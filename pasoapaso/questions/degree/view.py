"""What `preguntas/grado` shows."""

from typing import cast

from ...document.page import current
from ...figures import Figure
from ...figures.plane.counted_links import counted_links
from ...mechanics.analysis import Analysis
from ...views.degree import Count
from ..question import Answer
from .asking import NAMES
from .split import Split

_MOST_NAMED = 8  # supports in a sentence


class Reasoning:
    def __init__(self, answer: Answer, analysis: Analysis) -> None:
        self.split = split = cast(Split, answer.record)
        structure, asked = split.structure, [result.path[1] for result in answer.question.results]
        self.parts = list(NAMES) if "total" in asked else asked
        self.external, self.internal, self.total = (
            round(float(line.value)) for line in (split.external, split.internal, split.total)
        )
        self.unheld, self.loose = (round(float(count.value)) for count in (split.unheld, split.loose))
        self.hinges = {} if structure.kind.is_truss else Count(analysis).hinges
        self.names_supports = 1 < len(split.reactions) <= _MOST_NAMED
        self.names_hinges = 1 < len(self.hinges) <= _MOST_NAMED
        self.has_full_hinge = any(structure.is_hinge(n) and len(structure.ends_at[n]) > 2 for n in self.hinges)
        self.has_springs = any(support.springs for support in structure.supports.values())
        self.ties = [] if structure.kind.is_truss else [bar for bar in structure.bars.values() if bar.axial_only]
        pins = {node for node, count in split.reactions.items() if count == 2 and len(structure.ends_at[node]) == 1}
        self.anchored = [bar for bar in self.ties if structure.kind.is_plane and len(pins.intersection(bar.nodes)) == 1]
        # Without supports: the ways in which its parts could move against one another, and the links to spare.
        self.spare = split.spare_inside
        self.movements = self.spare - self.internal
        self.is_drawn = structure.kind.is_plane and not current().is_large and len(structure.bars) > 1

    def figure(self) -> Figure:
        return counted_links(current().lettering, self.split.structure, self.split.reactions, self.hinges)
