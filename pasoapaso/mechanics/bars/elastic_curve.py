"""A bar's rotation and deflection in its x-y plane, exactly, from its moments and the movements of its nodes."""

from __future__ import annotations

from collections.abc import Iterable

from ...algebra.linear import dot
from ...algebra.number import ZERO, Num
from ...model import Bar, Structure, Y
from ..results import Law, Outcome, Stretch, joined
from .local_axes import local_frame
from .span_loads import span_loads


def elastic_curve(structure: Structure, bar: Bar, outcome: Outcome) -> tuple[Law, Law]:
    """The rotation, anticlockwise, and the displacement along local y. The outcome must hold the movements."""
    assert outcome.movements is not None
    across = [cosine.value for cosine in local_frame(structure.kind, bar)[Y]]
    first, second = (dot(across, outcome.movements[node][:3]) for node in bar.nodes)
    curvature = _curvature(structure, bar, outcome)
    rise = _integral(_integral(curvature, ZERO), ZERO)[-1].at(bar.length)
    rotation = _integral(curvature, (second - first - rise) / bar.length)
    return Law(rotation), Law(_integral(rotation, first))


def free_curvature(structure: Structure, bar: Bar, outcome: Outcome) -> Num:
    """What its gradient gives it with no moment."""
    section, gradient = bar.section, span_loads(structure.kind, bar, outcome.state).gradient.value
    return -section.alpha * gradient / section.depth if gradient and section.alpha and section.depth else ZERO


def _curvature(structure: Structure, bar: Bar, outcome: Outcome) -> list[Stretch]:
    rigidity = bar.section.EI
    if rigidity is None or bar.axial_only:
        return [Stretch(ZERO, bar.length, (ZERO,))]
    free, stretches = free_curvature(structure, bar, outcome), []
    for start, stop, moment in joined(outcome.laws[bar.name]["M"].stretches):
        constant, *others = (coefficient / rigidity for coefficient in moment)
        stretches.append(Stretch(start, stop, (constant + free, *others)))
    return stretches


def _integral(stretches: Iterable[Stretch], initial: Num) -> tuple[Stretch, ...]:
    """The continuous one that has this value at x = 0."""
    found = []
    for stretch in stretches:
        powers = tuple(coefficient / power for power, coefficient in enumerate(stretch.coefficients, 1))
        constant = initial - stretch._replace(coefficients=(ZERO, *powers)).at(stretch.start)
        found.append(stretch._replace(coefficients=(constant, *powers)))
        initial = found[-1].at(stretch.stop)
    return tuple(found)
