"""Imposed actions: support movements, temperature and misfit."""

from ...algebra import dimension
from ...algebra.number import Num
from ...model import RZ, Bar, Misfit, SupportMove, Temperature, X, Y
from ...steps.line import Name
from ..canvas.geometry import RIGHT, UP, forwards
from ..canvas.lettering import Amount, Label
from ..canvas.pens import LOAD, dashed
from ..canvas.placer import Fit, Spot
from ..canvas.runs import Run
from .arrows import arrow_at, couple_at
from .load_room import LoadRoom

_OFFSET = 4.5  # from a bar to the dashed line along its face


def support_move(space: LoadRoom, load: SupportMove) -> None:
    canvas, layout = space.canvas, space.layout
    support, point, outwards = layout.structure.supports[load.node], layout.nodes[load.node], layout.outwards(load.node)
    turn = complex(float(support.cos), float(support.sin))
    for component, axis in ((Y, UP), (X, RIGHT)):
        if value := load.movement[component]:
            way, label = axis * turn * value.sign(), space.amount(value, dimension.LENGTH)
            arrow_at(canvas, point, way, label, LOAD, length=24, gaps=(9, 20, 27), prefer=outwards, movement=True)
    if value := load.movement[RZ]:
        couple_at(canvas, point, value.sign(), space.amount(value, dimension.ROTATION), LOAD, least=20, movement=True)


def temperature(space: LoadRoom, load: Temperature) -> None:
    """Named as the text names it. With a gradient, words tell the warmer face from the colder."""
    bar, layout = space.bar(load.bar), space.layout
    top, outer = layout.along(bar) * 1j, layout.outer_side(bar)
    if load.faces:
        for face, side, value in zip((top, -top), ("sup", "inf"), load.faces):
            label = Name("T", side), " = ", _signed(value, dimension.TEMPERATURE)
            _along_faces(
                space, bar, [face], label if space.canvas.width_of(label) < layout.length(bar) - 60 else label[2]
            )
        return
    for name, value in (("ΔT", load.gradient), ("T", load.uniform)):
        if value:
            _along_faces(space, bar, [outer, -outer], (Name(name), " = ", _signed(value, dimension.TEMPERATURE)))
    for word, face in (
        zip(("cara caliente", "cara fría"), (top, -top)[:: load.gradient.sign()]) if load.gradient else ()
    ):
        spots = _spots(space, bar, face)
        space.canvas.label(Run(word, "italic"), spots, LOAD, rank=2, optional=True, fit=Fit.ALONG)


def misfit(space: LoadRoom, load: Misfit, *, heated: bool) -> None:
    """On a `heated` bar it is only a part of ΔL, which the text calls λ."""
    bar = space.bar(load.bar)
    outer = space.layout.outer_side(bar)
    _along_faces(
        space, bar, [outer, -outer], (Name("λ" if heated else "ΔL"), " = ", _signed(load.elongation, dimension.LENGTH))
    )


def _along_faces(space: LoadRoom, bar: Bar, faces: list[complex], label: Label) -> None:
    """A dashed line along each face, and a label beside one of them."""
    start, end = space.layout.ends(bar)
    length, along = space.layout.length(bar), space.layout.along(bar)
    inset = along * min(9.0, length / 5)
    spots: list[Spot] = []
    for face in sorted(faces, key=lambda face: space.floor(bar, face, 0, length)):
        if (bar.name, face) not in space.dashed:
            space.dashed.add((bar.name, face))
            space.canvas.line(dashed(LOAD), start + inset + face * _OFFSET, end - inset + face * _OFFSET)
        spots += _spots(space, bar, face)
    # Written along a column or a sloping bar, a long label stays by it and does not widen the figure.
    fits_along = space.canvas.width_of(label) < length - 16
    space.canvas.label(label if space.values else None, spots, LOAD, rank=0, fit=Fit.ALONG if fits_along else Fit.EXACT)


def _spots(space: LoadRoom, bar: Bar, face: complex) -> list[Spot]:
    start, end = space.layout.ends(bar)
    middle = (start + end) / 2 + face * (_OFFSET + 0.5)
    return [
        (middle + forwards(end - start) * shift, face) for shift in (0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3, 0.38, -0.38)
    ]


def _signed(value: Num, measure: dimension.Dimension) -> Label:
    return "+" * (value.sign() > 0 and not value.symbols), Amount(value, measure, given=True)
