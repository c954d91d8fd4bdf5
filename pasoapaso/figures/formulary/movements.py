"""The drawings that derive a bar's 12×12 matrix, and those that show which of its rows another matrix keeps."""

from cmath import phase
from collections.abc import Collection, Mapping

from ...algebra.text import superscript
from ...mechanics.bars.matrices import Coefficient, Component
from ...model import RX, RY, RZ, X, Y, Z
from ...steps.line import Name
from ..canvas.geometry import DOWN, LEFT, RIGHT, UP, unit
from ..canvas.lettering import Label, Lettering, MathLabel
from ..canvas.pens import ACCENT, GREY, INK, LOAD, PALE, pen, solid, thin, tint
from ..canvas.runs import Run
from ..canvas.surface import Canvas, Figure
from ..symbols.arrows import arrow, couple
from ..symbols.supports import SupportPainter

_LENGTH, _SHIFT, _TURN = 132.0, 22.0, 0.62  # the last two are one unit, in pixels and in slope
_STEPS = 20
_CELL = 9.0
_AXIS_OF = {"EI": "z", "EIy": "y"}


def unit_movement_sketch(moved: Component, forces: Mapping[Component, tuple[int, Coefficient]]) -> Figure:
    """A bar with one end given a unit movement, and the forces that hold it so.

    The forces are drawn in their true sense. With z upwards, y points into the page and turns clockwise.
    """
    canvas = Canvas(Lettering(), 11.5)
    curve = [_displaced(moved, step / _STEPS) for step in range(_STEPS + 1)]
    canvas.line(pen(PALE, 1.1, dash="5 3", layer=1), 0j, complex(_LENGTH))
    canvas.line(pen(INK, 2.2), *curve)
    ends = (curve[0], unit(curve[0] - curve[1])), (curve[-1], unit(curve[-1] - curve[-2]))
    for point, out in ends:
        SupportPainter(canvas, 0.62).wall(point, out)
    for (end, direction), (sign, coefficient) in forces.items():
        _force(canvas, ends[end][0], RIGHT if end else LEFT, direction, sign, _label(coefficient))
    _unit(canvas, moved, ends[moved[0]][0])
    for name, (point, _), inwards in zip("ij", ends, (1, -1)):
        canvas.label(Name(name), [(point + inwards * 9, way) for way in (DOWN, UP)], GREY, rank=2)
    canvas.reserve_box(complex(_LENGTH / 2, 38))  # so that the bars of two drawings stand level
    _axes(canvas, "z" if moved[1] in (Z, RY) else "y")
    return canvas.figure("La barra con un movimiento unidad, y las fuerzas que lo mantienen")


def cut_sketch(filled: Collection[tuple[int, int]], kept: Collection[int]) -> Figure:
    """A dot for each entry of the 12×12 matrix that is not zero, and a tint where kept rows and columns cross."""
    canvas = Canvas(Lettering(), 9.0)

    def centre(row: float, column: float) -> complex:
        return complex(column + 0.5, -row - 0.5) * _CELL

    for row in kept:
        canvas.label(
            str(row + 1), [(centre(row, -0.6), LEFT) if row % 2 else (centre(row, 11.6), RIGHT)], ACCENT, rank=0
        )
        for column in kept:
            canvas.area(tint(ACCENT), *(centre(row, column) + _CELL / 2 * (1 + 1j) * 1j**turn for turn in range(4)))
    for row, column in filled:
        is_kept = row in kept and column in kept
        canvas.circle(solid(ACCENT if is_kept else PALE), centre(row, column), 2.6 if is_kept else 1.3)
    side = 12 * _CELL
    canvas.line(thin(GREY), 0j, complex(side), complex(side, -side), complex(0, -side), closed=True)
    canvas.line(thin(PALE), complex(side / 2), complex(side / 2, -side))
    canvas.line(thin(PALE), complex(0, -side / 2), complex(side, -side / 2))
    return canvas.figure("Filas y columnas que se conservan de la matriz de 12 × 12")


def _displaced(moved: Component, share: float) -> complex:
    end, direction = moved
    near = 1 - share if end else share  # from the end that moves
    point = complex(_LENGTH * share)
    if direction == X:
        return point + _SHIFT * (1 - near)
    if direction in (Y, Z):
        return point + UP * _SHIFT * (1 - 3 * near**2 + 2 * near**3)
    sense = {RX: 0, RY: -1, RZ: 1}[direction] * (1 - 2 * end)
    return point + UP * sense * _TURN * _LENGTH * near * (1 - near) ** 2


def _force(canvas: Canvas, point: complex, out: complex, direction: int, sign: int, label: Label) -> None:
    if direction in (RY, RZ):
        couple(canvas, point + out * 2, out, sign if direction == RZ else -sign, label, radius=15, degrees=130)
        return
    away, way = (out, RIGHT * sign) if direction in (X, RX) else (DOWN, UP * sign)
    near = point + away * (7 if away == out else 19)
    far = near + away * (30 if away == out else 22)
    arrow(canvas, *((near, far) if way == away else (far, near)), double=direction == RX)
    canvas.label(label, [((near + far) / 2 + 3j, UP)] if away == out else [(far, DOWN)], ACCENT)


def _unit(canvas: Canvas, moved: Component, point: complex) -> None:
    """The movement itself."""
    end, direction = moved
    rest, inwards = complex(_LENGTH * end), 1 - 2 * end
    if direction == X:
        arrow(canvas, rest + 17j, point + 17j, LOAD, movement=True)
        canvas.label("1", [((rest + point) / 2 + 20j, UP)], LOAD)
    elif direction in (Y, Z):
        arrow(canvas, rest + inwards * 20, point + inwards * 20 - 3j, LOAD, movement=True)
        canvas.label("1", [((rest + point) / 2 + inwards * 23 - 2j, inwards * RIGHT)], LOAD)
    elif direction == RX:
        middle = point + inwards * 26 + 13j
        arrow(canvas, middle - 15, middle + 15, LOAD, movement=True, double=True)
        canvas.label("1", [(middle + 3j, UP)], LOAD)
    else:
        tangent = unit(_displaced(moved, abs(end - 1e-3)) - rest)
        canvas.line(pen(LOAD, 0.7), rest, rest + tangent * 44)
        canvas.arc(pen(LOAD, 0.7), rest, 38, phase(inwards), phase(tangent / inwards))
        canvas.label("1", [(rest + tangent * 44, way) for way in (inwards * RIGHT, tangent)], LOAD)


def _axes(canvas: Canvas, upwards: str) -> None:
    origin = complex(_LENGTH / 2 - 10, -46 if canvas.bounds.bottom < -30 else -32)
    for way, name in ((RIGHT, "x"), (UP, upwards)):
        arrow(canvas, origin, origin + way * 17, GREY)
        canvas.label(Name(name), [(origin + way * 16 + 2 * (way == UP), RIGHT)], GREY)


def _label(coefficient: Coefficient) -> Label:
    rigidity, factor, power = coefficient
    above = MathLabel(f"{factor if factor > 1 else ''}{rigidity[:2]}")
    axis = [Run(_AXIS_OF[rigidity], "italic", -1)] if rigidity in _AXIS_OF else []
    return above, *axis, MathLabel("/L" + superscript(power) * (power > 1))
