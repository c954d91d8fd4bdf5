"""The bars that a method has merged, for `comun/union.html`."""

from __future__ import annotations

from ..figures import Figure
from ..mechanics.merging import Chain, Merger
from ..mechanics.notation import data_of
from ..model import Bar, LoadState
from ..steps.line import Line
from .statement import drawing


class Merged:
    def __init__(self, merger: Merger) -> None:
        self._exercise = merger.exercise
        self.nodes = [node for chain in merger.chains for node in chain.inner_nodes]
        self.carries_loads = any(node in state.node_forces for state in merger.original.states for node in self.nodes)
        self.inclined = [data for chain in merger.chains if isinstance((data := data_of(chain.bar)).L, Line)]
        self.tabulates_inclined = False

    def parts(self, chain: Chain) -> list[Bar]:
        return [stretch.bar for stretch in chain.stretches]

    def figure(self, state: LoadState) -> Figure:
        return drawing(self._exercise.structure, state, len(self._exercise.states) > 1)
