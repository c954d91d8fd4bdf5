"""A bar's direction cosines, worked out, and its transformation matrix: {d′} = [T]{d}."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...algebra.trigonometry import cos_degrees, sin_degrees
from ...mechanics.bars.local_axes import local_frame
from ...mechanics.bars.matrices import Component, components_of
from ...mechanics.notation import data_of
from ...model import Bar
from ...steps.line import NOTHING, UNITY, Expr, Line, Name, Quantity, Root, as_expr
from ...steps.matrix import Matrix, MatrixLine, compute, plus
from .numbering import TURNED, Numbering


@dataclass(frozen=True, eq=False)
class Orientation:
    cosines: tuple[Expr, ...]  # of the bar's axis
    level: Line | None  # the length of its horizontal projection per unit of its own, for a sloping bar in space
    unrolled: Matrix  # λ before the section is turned about the axis
    rolling: MatrixLine | None
    at_supports: dict[int, MatrixLine]  # λ against the axes of an inclined support, by end
    transformation: Matrix

    @property
    def axes(self) -> Matrix:
        """λ: the local axes by rows, in global components."""
        return self.rolling.result if self.rolling else self.unrolled

    @property
    def is_plain(self) -> bool:
        """Whether T only reorders components and changes their signs."""
        return all(abs(entry.value) == 1 for row in self.transformation.nonzero for entry in row.values())

    @property
    def is_identity(self) -> bool:
        rows, columns = self.transformation.shape
        diagonal = (i in row and row[i].value == 1 for i, row in enumerate(self.transformation.nonzero))
        return rows == columns and all(diagonal)


def orient(numbering: Numbering, bar: Bar, components: Sequence[Component]) -> Orientation:
    """A bar's direction cosines and its matrix T."""
    kind, name = numbering.structure.kind, Name("λ", bar.name)
    level, rolling = None, None
    if kind.is_plane:
        rows = local_frame(kind, bar)
    elif bar.axial_only:
        rows = (_cosines(bar),)
    else:
        rows, level = _space_axes(bar)
    axes = unrolled = Matrix(name, rows)
    if bar.roll and len(rows) > 1 and not kind.is_plane:
        unrolled = Matrix(name._replace(sup="0"), rows)
        rolling = compute(name, plus(_roll(bar), unrolled))
        axes = rolling.result
    at_supports = {
        end: _against_support(numbering, bar, end, axes)
        for end, node in enumerate(bar.nodes)
        if node in numbering.turned
    }
    blocks = [(at_supports[end].result if end in at_supports else axes).entries for end in (0, 1)]
    entries = tuple(
        tuple(
            blocks[end][local % 3][direction % 3] if (end, local // 3) == (other, direction // 3) else NOTHING
            for other, direction in components_of(numbering.directions)
        )
        for end, local in components
    )
    transformation = Matrix(Name("T", bar.name), entries, block=_block(numbering, components))
    return Orientation(rows[0], level, unrolled, rolling, at_supports, transformation)


def _against_support(numbering: Numbering, bar: Bar, end: int, axes: Matrix) -> MatrixLine:
    """In the plane, its entries are named as the cosine and the sine that they are."""
    structure = numbering.structure
    label = structure.end_label(bar, end) if numbering.turned.keys() >= set(bar.nodes) else bar.name
    line = compute(Name("λ" + TURNED, label), plus(axes, numbering.turns[bar.nodes[end]].transposed()))
    if not structure.kind.is_plane:
        return line
    cos, sin = (
        Line(Name(f"{function} θ{TURNED}", label), entry.formula) if isinstance(entry, Line) else entry
        for function, entry in zip(("cos", "sen"), line.result.entries[0])
    )
    rows = (cos, sin, NOTHING), (-sin, cos, NOTHING), (NOTHING, NOTHING, UNITY)
    return replace(line, result=replace(line.result, entries=rows))


def _block(numbering: Numbering, components: Sequence[Component]) -> int:
    return len(numbering.directions) if len(components) > 2 else 0


def _cosines(bar: Bar) -> tuple[Expr, ...]:
    length = data_of(bar).L
    if not isinstance(length, Line):
        return tuple(map(as_expr, bar.direction))
    sides = zip("xyz", bar.span)
    return tuple(
        Line(Name("c", f"{bar.name},{axis}"), as_expr(side) / length) if side else NOTHING for axis, side in sides
    )


def _space_axes(bar: Bar) -> tuple[tuple[tuple[Expr, ...], ...], Line | None]:
    """z′ is level, along x′ × Y, and y′ = z′ × x′."""
    cx, cy, cz = along = _cosines(bar)
    if not cx.value and not cz.value:
        return (along, (-cy, NOTHING, NOTHING), (NOTHING, NOTHING, UNITY)), None
    if not cy.value:
        return (along, (NOTHING, UNITY, NOTHING), (-cz, NOTHING, cx)), None
    level = Line(Name("c", f"{bar.name},h"), Root(cx**2 + cz**2))
    return (along, (-cx * cy / level, level, -cy * cz / level), (-cz / level, NOTHING, cx / level)), level


def _roll(bar: Bar) -> Matrix:
    cos, sin = Quantity(Name("cos ψ"), cos_degrees(bar.roll)), Quantity(Name("sen ψ"), sin_degrees(bar.roll))
    return Matrix(Name("Ψ", bar.name), ((UNITY, NOTHING, NOTHING), (NOTHING, cos, sin), (NOTHING, -sin, cos)))
