"""How the section of the absolute greatest moment is found."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from ....algebra import dimension
from ....algebra.effort import TooComplex
from ....algebra.number import ZERO, Num
from ....steps.line import Line, Name, Quantity, total
from ..answering import Earlier, Study, asked_elsewhere
from ..greatest import Peak
from ..train import worst
from ..workings.ordinates import worked_out
from .advancing import Advancing
from .places import Where, load_of

_MOST_AXLES = 6


class Span(NamedTuple):
    """Barré's rule on a simply supported span: its centre bisects the distance from the axle to the resultant."""

    ends: tuple[str, str]
    length: Num
    loads: list[Name]
    lines: list[Line]


class Rival(NamedTuple):
    load: Name | None  # None at the end of a bar
    where: Where
    value: Num


class PeakView:
    def __init__(self, study: Study) -> None:
        search, peak = study.search, study.peak
        assert search and peak
        self._study, self._search, self._peak = study, search, peak
        self.load = None if peak.section.axle is None else Name("P", str(peak.section.axle + 1))
        self.where, self.is_abridged = self._where(peak), len(search.train.loads) > _MOST_AXLES
        self.result = Quantity(Name("M", "máx,abs"), peak.value, dimension.MOMENT)

    def _where(self, peak: Peak) -> Where:
        node = next((node for node, x in self._search.route.nodes.items() if x == peak.x), None)
        return Where(node, ZERO) if node else Where(peak.leg.nodes[0], peak.x - peak.leg.start)

    @cached_property
    def span(self) -> Span | None:
        search, peak = self._search, self._peak
        trial, leg, axle, _ = peak.section
        if axle is None or len(peak.law) != 3:
            return None
        nodes, legs = list(search.route.nodes.items()), search.route.legs
        ends = {n + is_right for (n, is_right), line in search.lines.items() if not any(line.pieces[leg].coefficients)}
        first, last = max((n for n in ends if n <= leg), default=None), min((n for n in ends if n > leg), default=None)
        if first is None or last is None or not search.lines[leg, False].movement.links.structure.is_beam:
            return None
        start, length = nodes[first][1], nodes[last][1] - nodes[first][1]
        offsets = search.sweep.offsets[trial.is_reversed]
        on = [k for k, n in enumerate(trial.pieces) if n is not None and start <= legs[n].start < start + length]
        loads = {k: load_of(k + 1, search.train.loads[k]) for k in on}
        resultant = Line(Name("R"), total(loads.values()), dimension.FORCE)
        arms = total(load * worked_out(offsets[k] - offsets[axle]) for k, load in loads.items())
        shift = Line(Name("e"), arms / resultant, dimension.LENGTH)
        place = Line(Name("s"), (worked_out(length) - shift) / 2, dimension.LENGTH)
        if start + place.value != peak.x:
            return None
        lines = [resultant, shift, place] if on[1:] else [place]
        return Span((nodes[first][0], nodes[last][0]), length, [load.name for load in loads.values()], lines)

    @cached_property
    def advancing(self) -> Advancing | None:
        return Advancing(self._study) if self._peak.law and not self.span else None

    @cached_property
    def earlier(self) -> Earlier | None:
        return asked_elsewhere(self._study.analysis, self._study.line)

    @cached_property
    def rivals(self) -> list[Rival]:
        """The greatest under each axle, and the most negative anywhere."""
        search = self._search
        under = [
            worst(own, 1)
            for axle in range(len(search.train.loads))
            if (own := [item for item in search.candidates if item[1].axle == axle])
        ]
        under = sorted(sorted(under, key=lambda item: -item[0])[:_MOST_AXLES], key=lambda item: item[1].axle or 0)
        peaks = []
        for sign, (_, section) in (*((1, item) for item in under), (-1, worst(search.candidates, -1))):
            with suppress(TooComplex):  # only the winner has to be exact in letters
                peaks += [peak for peak in (search.peak(section),) if peak.value.sign() == sign]
        if all(peak.value != self._peak.value for peak in peaks):
            peaks.append(self._peak)
        axles = (peak.section.axle for peak in peaks)
        return [
            Rival(None if axle is None else Name("P", str(axle + 1)), self._where(peak), peak.value)
            for axle, peak in zip(axles, peaks)
        ]
