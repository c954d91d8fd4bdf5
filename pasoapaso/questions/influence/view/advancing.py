"""The moment under an axle as the train advances: that of its bar simply supported, plus those of the bar's ends."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra import dimension
from ....algebra.number import ONE, Num
from ....algebra.polynomials import added, scaled, shifted
from ....steps.line import Expr, Line, Name, Quantity, total
from ..answering import Earlier, Study, asked_elsewhere, sagging_line
from ..workings.ordinates import in_letter, polynomial_in, worked_out
from .places import Abscissa, load_of, stationary_at

_S = Quantity(Name("s"), ONE)


class End(NamedTuple):
    """One end of the bar, whose moment the train changes."""

    name: Name
    study: Study
    earlier: Earlier | None
    straight: list[tuple[tuple[str, str], Expr]]  # the equations of the straight stretches under the train
    polynomial: Expr


class Advancing:
    """`s` is the horizontal distance from the bar's left node to the axle."""

    def __init__(self, study: Study) -> None:
        search, peak, self._study = study.search, study.peak, study
        assert search and peak and peak.section.axle is not None
        trial, leg, axle = peak.section.trial, peak.leg, peak.section.axle
        self.leg, offsets = leg, search.sweep.offsets[trial.is_reversed]
        self._on = [
            (load_of(k + 1, search.train.loads[k]), n, leg.start + offsets[k] - offsets[axle] - own.start)
            for k, n in enumerate(trial.pieces)
            if n is not None and (own := search.route.legs[n])
        ]
        self.abscissas = [
            Abscissa(load.name, search.route.legs[n].nodes, _S + worked_out(step)) for load, n, step in self._on
        ]
        share = _S / worked_out(leg.width)
        ends = self._end("izq", leg.start), self._end("der", leg.stop)
        self.ends, self.idle = [end for end in ends if end], [node for node, end in zip(leg.nodes, ends) if not end]
        own_loads = [(load, step) for load, n, step in self._on if n == peak.section.leg]
        self.simple, self.has_loads_behind = self._simple(own_loads), any(step.sign() < 0 for _, step in own_loads)
        terms = (Quantity(end.name, ONE) * part for end, part in zip(ends, (1 - share, share)) if end)
        self.sum = total([Quantity(Name("M", "0"), ONE), *terms])
        law, at = shifted(peak.law, leg.start), peak.x - leg.start
        self.stationary = stationary_at(leg.nodes[0], "s", law, at)
        self.value = Line(Name("M", "máx"), polynomial_in(worked_out(at), law), dimension.MOMENT)

    def _end(self, side: str, x: Num) -> End | None:
        study = self._study
        line = sagging_line(study.analysis, self.leg, x)
        pieces = [line.pieces[n] for _, n, _ in self._on]
        if not any(any(piece.coefficients) for piece in pieces):
            return None
        terms = (scaled(shifted(line.pieces[n].coefficients, step), load.value) for load, n, step in self._on)
        straight = [(p.leg.nodes, in_letter("x", p.coefficients)) for p in dict.fromkeys(pieces) if not p.is_curved]
        own, earlier = Study(study.analysis, line, None, {}, study.search), asked_elsewhere(study.analysis, line)
        name = line.effect.name if not earlier else earlier.study.line.effect.name if earlier.sign > 0 else None
        return End(name or Name("M", side), own, earlier, straight, in_letter("s", added(terms)))

    def _simple(self, loads: list[tuple[Quantity, Num]]) -> Expr:
        """The left reaction's moment, less that of the loads to the left of the section."""
        width = self.leg.width
        reaction = total(load * (worked_out(width - step) - _S) for load, step in loads)
        behind = (-load * worked_out(-step) for load, step in loads if step.sign() < 0)
        return total([reaction * _S / worked_out(width), *behind])
