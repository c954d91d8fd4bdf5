"""The direct stiffness method: the bars' matrices, K*, the loads, the movements, the reactions and the end forces."""

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...mechanics.analysis import Analysis
from ...model import RZ, Bar
from ...steps.line import Expr, Line, Name, Sum, total
from ...steps.matrix import MatrixLine, entry_name
from ...steps.worksheet import Worksheet
from .. import shared_steps as shared
from .numbering import Slot
from .solution import DirectSolution
from .solved import SolvedState

_LOCAL_AXES = "Lo que cada nudo aplica a la barra, en los ejes de la barra."


def fill(sheet: Worksheet, analysis: Analysis, record: DirectSolution) -> None:
    shared.degree(sheet, analysis)
    shared.geometry(sheet)
    _local_matrices(sheet, record)
    _reduced_matrix(sheet, record)
    for solved in record.states:
        sheet.enter(solved.state)
        _state(sheet, record, solved)


def _local_matrices(sheet: Worksheet, record: DirectSolution) -> None:
    """By their place in the matrix: a name such as 3EI/L would give the answer away."""
    note = "Los términos distintos de cada matriz local; i es el primer nudo de la barra y j el segundo."
    if record.numbering.pinned_ends:
        note += " Una barra que llega sola a un apoyo articulado se trata como articulada en él."
    sheet.step("barras", "Matrices de las barras", note)
    elements = record.assembly.elements.values()
    for local in dict.fromkeys(element.local for element in elements):
        bars, matrix = [element.bar.name for element in elements if element.local is local], local.matrix
        whose = f"barra{'s' * (len(bars) > 1)} {', '.join(bars)}"
        for i, row in enumerate(matrix.entries):
            for j, entry in enumerate(row):
                about = f"{whose}: fila {matrix.row_labels[i]}, columna {matrix.column_labels[j]}"
                sheet.ask(entry, whose if local.bar.axial_only else about, name=entry_name(matrix.name, i, j))


def _reduced_matrix(sheet: Worksheet, record: DirectSolution) -> None:
    numbering, matrix = record.numbering, record.assembly.reduced
    free, labels = numbering.free, matrix.row_labels
    note = f"Sus filas y columnas son los movimientos libres: {', '.join(map(str, labels))}."
    note += f" {shared.UPPER_TRIANGLE}" * (len(free) > 1)
    note += " Lo marcado con ″ va en los ejes del apoyo." * bool(numbering.turned)
    sheet.step("reducida", "Matriz de rigidez reducida", note)
    for i, j in shared.symmetric(sheet, matrix):
        unit = Dimension(1, (free[i][1] > 2) + (free[j][1] > 2) - 1)
        about, name = f"fila {labels[i]}, columna {labels[j]}", entry_name(matrix.name, i, j)
        terms = _by_bars(record, free[i], free[j], unit)
        sheet.ask(matrix.entries[i][j], about, name=name, unit=unit, formula=Sum(*terms), printed=total(terms))


def _by_bars(record: DirectSolution, row: Slot, column: Slot, unit: Dimension) -> list[Expr]:
    """Identical bars share their matrix in the record, so its terms cannot tell whose they are."""
    terms: list[Expr] = []
    for name, element in record.assembly.elements.items():
        if row in element.slots and column in element.slots:
            i, j = element.slots.index(row), element.slots.index(column)
            entry = element.stiffness.result.entries[i][j]
            terms += [Line(entry_name(Name("k", name), i, j), entry.formula, unit)] if isinstance(entry, Line) else []
    springs = record.numbering.springs
    return [*terms, springs[row]] if row == column and row in springs else terms


def _state(sheet: Worksheet, record: DirectSolution, solved: SolvedState) -> None:
    numbering, loads, movements = record.numbering, solved.loads, solved.movements
    sheet.step("fijas", "Fuerzas de empotramiento", _LOCAL_AXES)
    for fixed in loads.fixed.values():
        element = fixed.element
        for (end, direction), line in zip(element.components, fixed.local.column):
            if isinstance(line, Line) and line.value:
                slips = shared.table_slips(line, fixed.loads, end, element.pinned[1 - end]) if direction == RZ else []
                sheet.ask(line, _about(sheet, element.bar, end, direction), slips=slips)
    sheet.step(
        "vector",
        "Vector de cargas",
        "La carga directa más la equivalente, donde no es nula.",
    )
    for slot in numbering.free:
        if loads.total(slot).value:
            sheet.ask(loads.total(slot), f"según {numbering.movement(slot)[0]}")
    sheet.step("movimientos", "Movimientos")
    right = movements.right
    _explain(sheet, right.settled, right.condensed, record.ties.condensed if record.ties.tied else None)
    if movements.system:
        sheet.explain(movements.system, movements.system.result.column)
        for slot, movement in zip(record.ties.unknowns, movements.system.result.column):
            sheet.ask(movement, f"nudo {slot[0]}")
    shared.explain(sheet, solved.rigid.steps)
    _explain(sheet, solved.rigid.unbalanced)
    sheet.step("indeformables", "Axiles de las barras indeformables", "Su valor medio, positivo en tracción.")
    for name, force in solved.rigid.forces.items():
        if force.value:
            sheet.ask(force, f"barra {name}")
    _explain(sheet, solved.supports.restrained)
    is_plane = sheet.structure.kind.is_plane
    shared.reactions(sheet, solved.supports.reactions, solved.closing if is_plane else None)
    sheet.step("axiles", "Axiles", "Positivos en tracción.", subject=solved.closing if is_plane else None)
    for name, forces in solved.bars.items():
        if forces.element.bar.axial_only:
            sheet.ask(forces.axial, f"barra {name}", unit=dimension.FORCE)
    sheet.step("locales", "Fuerzas en los extremos de las barras", _LOCAL_AXES)
    for forces in solved.bars.values():
        bar = forces.element.bar
        if not bar.axial_only:
            _explain(sheet, forces.moved, forces.local)
            for (end, direction), component in forces.components.items():
                if component.value:
                    sheet.ask(component, _about(sheet, bar, end, direction))
    if is_plane:
        shared.maxima(sheet, solved.closing)


def _explain(sheet: Worksheet, *operations: MatrixLine | None) -> None:
    for operation in filter(None, operations):
        sheet.explain(
            operation, (entry for row in operation.result.entries for entry in row if isinstance(entry, Line))
        )


def _about(sheet: Worksheet, bar: Bar, end: int, direction: int) -> str:
    is_bending = direction == RZ and sheet.structure.kind.is_plane
    what = "momento" if is_bending else f"{'momento' if direction > 2 else 'fuerza'} según {'xyz'[direction % 3]}"
    return f"{shared.at_end(bar, end)}: {what}"
