"""The small sketches of the table of diagram products."""

from itertools import pairwise

from ...mechanics.bars.products import CENTRAL_PEAK, FALLING, FALLING_SPANDREL, PEAK, TRAPEZOID, Diagram
from ...steps.line import Quantity
from ..canvas.geometry import DOWN, LEFT, RIGHT, UP
from ..canvas.lettering import Label, Lettering
from ..canvas.pens import ACCENT, GREY, INK, LOAD, pen, tint
from ..canvas.surface import Canvas, Figure

_WIDTH, _HEIGHT = 38.0, 13.0
_FONT = 10.5
_BESIDE = 30.0  # the room kept for an ordinate, so that the sketches of a table line up
_STEPS = 10


def product_sketch(
    lettering: Lettering, first: Diagram, second: Diagram, is_second_named: bool = False, is_flipped: bool = False
) -> Figure:
    """Two diagrams with their ordinates. As on a level bar, what is positive hangs below the axis unless flipped."""
    canvas = Canvas(lettering, _FONT)
    left = 0.0
    canvas.reserve_box(0j)
    for diagram, is_named in ((first, False), (second, is_second_named)):
        labels: list[Label] = [ordinate.name if is_named else ordinate.value for ordinate in diagram.ordinates]
        widths = {side: lettering.set(label, _FONT).width + 8 for side, label in zip(_sides(diagram), labels)}
        before, after = (max(_BESIDE, widths.get(side, 0)) for side in (LEFT, RIGHT))
        for arm in (2 + 2j, 2 - 2j) if left else ():
            canvas.line(pen(GREY, 0.8), left - 3 - arm, left - 3 + arm)
        _draw(canvas, diagram, left + before, labels, is_flipped)
        left += before + _WIDTH + after + 6
    canvas.reserve_box(complex(left - 6, 0))
    return canvas.figure(f"{first.outline.title} por {second.outline.title.lower()}")


def outline_sketch(lettering: Lettering, diagram: Diagram, is_flipped: bool = False) -> Figure:
    """One diagram with the names of its ordinates, to head a row or a column of the table."""
    canvas = Canvas(lettering, _FONT + 1)
    base = _draw(canvas, diagram, 0.0, [ordinate.name for ordinate in diagram.ordinates], is_flipped)
    if diagram.distances:
        vertex = _WIDTH * _vertex(diagram)
        for distance, middle in zip(diagram.distances, (vertex / 2, (vertex + _WIDTH) / 2)):
            assert isinstance(distance, Quantity)
            canvas.label(distance.name, [(base + middle, DOWN if is_flipped else UP)], GREY)
    for edge in (-18, _WIDTH + 18):
        canvas.reserve_box(complex(edge, 0))
    return canvas.figure(diagram.outline.title)


def _draw(canvas: Canvas, diagram: Diagram, left: float, labels: list[Label], is_flipped: bool) -> complex:
    """Centred on the level of the canvas's origin. Gives the start of its axis."""
    samples = _samples(diagram)
    heights = [0.0, *(value for _, value in samples)]
    scale = (-_HEIGHT if is_flipped else _HEIGHT) / (max(heights) - min(heights))
    base = complex(left, scale * (max(heights) + min(heights)) / 2)
    for lobe in _lobes(samples):
        colour = ACCENT if sum(value for _, value in lobe) > 0 else LOAD
        points = [base + complex(_WIDTH * share, -scale * value) for share, value in lobe]
        canvas.area(tint(colour), *points)
        canvas.line(pen(colour, 0.9, layer=4), *points)
    canvas.line(pen(INK, 1.2), base, base + _WIDTH)
    for side, label in zip(_sides(diagram), labels):
        canvas.label(label, [(complex(left - 1 if side == LEFT else left + _WIDTH + 1, 0), side)])
    if not samples[0][1] and abs(samples[-1][1]) < 1e-9:
        share = _vertex(diagram)
        height = next(value for place, value in samples if place == share)
        foot = base + _WIDTH * share
        canvas.line(pen(GREY, 0.6, layer=4), foot, foot + DOWN * scale * height)
    return base


def _sides(diagram: Diagram) -> tuple[complex, ...]:
    """Where each ordinate is written."""
    if diagram.outline is TRAPEZOID:
        return LEFT, RIGHT
    return (LEFT,) if diagram.outline in (FALLING, FALLING_SPANDREL) else (RIGHT,)


def _vertex(diagram: Diagram) -> float:
    return float(diagram.distances[0].value) / float(diagram.length.value) if diagram.distances else 0.5


def _samples(diagram: Diagram) -> list[tuple[float, float]]:
    """Shares of the length, and the ordinate at each; the largest is about one."""
    if diagram.outline is TRAPEZOID:
        first, last = (float(ordinate.value) for ordinate in diagram.ordinates)
        largest = max(abs(first), abs(last))
        return [(0.0, first / largest), (1.0, last / largest)]
    sign, profile = diagram.ordinates[0].value.sign(), diagram.outline.profile
    if diagram.outline in (PEAK, CENTRAL_PEAK):
        return [(0.0, 0.0), (_vertex(diagram), sign), (1.0, 0.0)]
    shares = [step / _STEPS for step in range(_STEPS + 1)] if len(profile) > 2 else [0.0, 1.0]
    return [(share, sign * sum(c * share**power for power, c in enumerate(profile))) for share in shares]


def _lobes(samples: list[tuple[float, float]]) -> list[list[tuple[float, float]]]:
    """Closed on the axis. Only a trapezoid can cross it."""
    (_, first), (_, last) = samples[0], samples[-1]
    if len(samples) > 2 or first * last >= 0:
        return [[(0.0, 0.0), *samples, (1.0, 0.0)]]
    feet = [(0.0, 0.0), (first / (first - last), 0.0), (1.0, 0.0)]
    return [[before, tip, after] for (before, after), tip in zip(pairwise(feet), samples)]
