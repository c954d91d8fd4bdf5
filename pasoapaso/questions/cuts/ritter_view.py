"""What `preguntas/secciones/ritter.html` shows."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...document.page import current
from ...figures import Figure, Label, named
from ...figures.plane.cut_pieces import ritter_cut
from ...figures.plane.isolated import Centre, Force, isolated_joint
from ...mechanics.determinate.parts import link_unknown
from ...model import Bar, X
from ...views.results import stress
from .known import bars_among

if TYPE_CHECKING:
    from .ritter import Ritter


class RitterView:
    def __init__(self, record: Ritter) -> None:
        self._record, piece = record, record.piece
        self.others = [bar for bar in piece.cut if bar not in (record.bar, record.partner)]
        self.dropped = [link_unknown(bar.name).name for bar in self.others if bar.name not in record.borrowed]
        self.node = next(node for node in record.bar.nodes if node in piece.nodes)
        self.axis = record.resolution.equations[0 if piece.is_joint else -1].label.sub
        self.works_in = stress(record.force.value)

    def figure(self) -> Figure:
        record, lettering = self._record, current().lettering
        structure, piece, pole = record.structure, record.piece, record.pole
        if piece.is_joint:
            forces = [Force(self.node, self._pull(bar), self._label(bar), "link") for bar in piece.cut]
            for reaction in piece.known.reactions:
                forces.append(Force(self.node, 1 if reaction.direction == X else 1j, named(reaction.size), "reaction"))
            return isolated_joint(lettering, self.node, forces, piece.known.loads, structure.convention.turn)
        centre = pole and Centre(pole.name, pole.place, tuple(bar.start.name for bar in self.others))
        labels = {bar: self._label(bar) for bar in (record.bar, *piece.cut)}
        kept = bars_among(structure, piece.nodes)
        arm = record.arm and record.arm.name
        return ritter_cut(lettering, structure, piece.nodes, kept, labels, *piece.known, centre, arm)

    def _pull(self, bar: Bar) -> complex:
        return complex(*(float(part.value) for part in self._record.piece.pull(bar)))

    def _label(self, bar: Bar) -> Label:
        known = self._record.borrowed.get(bar.name)
        return named(known) if known else link_unknown(bar.name).name
