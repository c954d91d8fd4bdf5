"""Each bar's stiffness matrix in its own axes and in those of its nodes. Identical bars share theirs."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace

from ...algebra.text import superscript
from ...mechanics.bars.fixed_end import Pinned
from ...mechanics.bars.matrices import Coefficient, Component, components_of, local_rows
from ...mechanics.notation import data_of
from ...model import Bar, Kind, Structure, X
from ...steps.line import NOTHING, Expr, Line, Name
from ...steps.matrix import Matrix, MatrixLine, compute, plus
from .numbering import Numbering, Slot
from .orientation import Orientation, orient


@dataclass(frozen=True, eq=False)
class LocalStiffness:
    bar: Bar  # the first that has it
    coefficients: dict[Coefficient, Line]
    matrix: Matrix


@dataclass(frozen=True, eq=False)
class Element:
    bar: Bar
    slots: list[Slot]
    components: tuple[Component, ...]  # the rows of its local matrix
    pinned: Pinned
    orientation: Orientation
    local: LocalStiffness
    stiffness: MatrixLine  # [k] = [T]ᵗ[k′][T]

    @property
    def transformation(self) -> Matrix:
        return self.orientation.transformation


def elements_of(numbering: Numbering) -> dict[str, Element]:
    """By bar. Identical bars share their matrices."""
    locals_: dict[Hashable, LocalStiffness] = {}
    globals_: dict[Hashable, MatrixLine] = {}
    given = {(bar.name, end) for bar, end in numbering.pinned_ends.values()}
    elements = {}
    for name, bar in numbering.structure.bars.items():
        components = components_of((X,) if bar.axial_only else numbering.directions)
        pinned = bar.hinges[0] or (name, 0) in given, bar.hinges[1] or (name, 1) in given
        section = bar.section
        key = components, pinned, bar.length, section.EA, section.EI, section.EIy, section.GJ
        if key not in locals_:
            locals_[key] = _local(numbering.structure, bar, components, pinned)
        local, orientation = locals_[key], orient(numbering, bar, components)
        twin = local, tuple((j, entry.value) for row in orientation.transformation.nonzero for j, entry in row.items())
        if twin not in globals_:
            globals_[twin] = _global(numbering, bar, local, orientation.transformation)
        slots = numbering.slots_of(bar.nodes)
        elements[name] = Element(bar, slots, components, pinned, orientation, local, globals_[twin])
    return elements


def end_labels(kind: Kind, components: tuple[Component, ...], mark: str = "") -> tuple[Name, ...]:
    """The movements of a bar's ends, i and j."""
    return tuple(
        Name("uvw"[d] + mark, "ij"[end])
        if d < 3
        else Name("θ", "ij"[end])
        if kind.is_plane
        else Name("θ" + mark, "ij"[end] + "xyz"[d - 3])
        for end, d in components
    )


def _local(structure: Structure, bar: Bar, components: tuple[Component, ...], pinned: Pinned) -> LocalStiffness:
    kind, data = structure.kind, data_of(bar)
    lines: dict[Coefficient, Line] = {}

    def operand(coefficient: Coefficient) -> Expr:
        if bar.section.is_undeformable or (coefficient.rigidity == "EA" and bar.is_rigid):
            return NOTHING
        if coefficient not in lines:
            formula = coefficient.formula(getattr(data, coefficient.rigidity), data.L)
            lines[coefficient] = Line(Name(_spelled(kind, coefficient), bar.name), formula, coefficient.unit)
        return lines[coefficient]

    rows = local_rows(components, pinned, operand, structure.convention.turn)
    labels = end_labels(kind, components, "′")
    matrix = Matrix(Name("k′", bar.name), rows, labels, labels, block=len(components) // 2 * (not bar.axial_only))
    return LocalStiffness(bar, lines, matrix)


def _spelled(kind: Kind, coefficient: Coefficient) -> str:
    rigidity, factor, power = coefficient
    suffix = "z" * (kind is Kind.SPACE_FRAME and rigidity == "EI")
    return f"({factor if factor > 1 else ''}{rigidity}{suffix}/L{superscript(power) * (power > 1)})"


def _global(numbering: Numbering, bar: Bar, local: LocalStiffness, transformation: Matrix) -> MatrixLine:
    line = compute(Name("k", bar.name), plus(transformation.transposed(), local.matrix, transformation))
    labels = end_labels(numbering.structure.kind, components_of(numbering.directions))
    result = replace(line.result, row_labels=labels, column_labels=labels, block=len(numbering.directions))
    return replace(line, result=result)
