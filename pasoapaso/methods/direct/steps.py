"""The direct stiffness method: the bars' matrices, K*, the loads, the movements, the reactions and the end forces."""

from collections.abc import Iterator

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...mechanics.analysis import Analysis
from ...model import RZ, Bar, Kind, Structure
from ...steps.line import NOTHING, Expr, Line, Name, Sum, total
from ...steps.matrix import Matrix, entry_name
from ...steps.step import Ask, Asks, Data, Step, in_state
from .. import shared_steps as shared
from ..shared_asks import at_end, symmetric, table_slips, turning, worked
from .elements import Element
from .end_forces import BarForces
from .numbering import Slot
from .solution import DirectSolution
from .solved import SolvedState

_LOCAL_AXES = "Lo que cada nudo aplica a la barra, en los ejes de la barra."
_MOST_DENSE = 120  # rows of a matrix that the JSON gives whole


def steps(analysis: Analysis, record: DirectSolution) -> Iterator[Step]:
    """Those that serve every load state, then each state's."""
    numbering = record.numbering
    groups = {"movimientos": numbering.slots, "libres": numbering.free, "restringidos": numbering.held}
    yield shared.degree(analysis)
    yield shared.geometry(analysis.structure)
    yield Step("numeracion", data=lambda: {key: numbering.labels(slots) for key, slots in groups.items()})
    yield _local_matrices(record)
    yield _reduced_matrix(record)
    for solved in record.states:
        yield from in_state(solved.state, _state(record, solved))


def _local_matrices(record: DirectSolution) -> Step:
    elements = record.assembly.elements

    def asks() -> Asks:
        """By their place in the matrix: a name such as 3EI/L would give the answer away."""
        for local in dict.fromkeys(element.local for element in elements.values()):
            bars, matrix = [name for name, element in elements.items() if element.local is local], local.matrix
            whose = f"barra{'s' * (len(bars) > 1)} {', '.join(bars)}"
            for i, row in enumerate(matrix.entries):
                for j, entry in enumerate(row):
                    about = f"{whose}: fila {matrix.row_labels[i]}, columna {matrix.column_labels[j]}"
                    yield Ask(entry, whose if local.bar.axial_only else about, name=entry_name(matrix.name, i, j))

    note = "Los términos distintos de cada matriz local; i es el primer nudo de la barra y j el segundo."
    if record.numbering.pinned_ends:
        note += " Una barra que llega sola a un apoyo articulado se trata como articulada en él."
    note += _signs(record.numbering.structure)
    return Step(
        "barras",
        "Matrices de las barras",
        note,
        data=lambda: {"barras": {name: _element_data(element) for name, element in elements.items()}},
        asks=asks,
    )


def _element_data(element: Element) -> Data:
    return {
        "L": element.bar.length,
        "cosenos": element.orientation.cosines,
        "k_local": element.local.matrix,
        "T": element.transformation,
        "k_global": element.stiffness.result,
    }


def _reduced_matrix(record: DirectSolution) -> Step:
    numbering, matrix, ties = record.numbering, record.assembly.reduced, record.ties
    free, labels = numbering.free, matrix.row_labels

    def data() -> Data:
        found = _matrix_data("K", record.assembly.matrix) | _matrix_data("K_reducida", matrix)
        if ties.are_condensed:
            found["independientes"] = numbering.labels(ties.unknowns)
            if ties.unknowns:
                found |= _matrix_data("C", ties.matrix) | _matrix_data("K_m", ties.condensed.result)
        return found

    def entry(i: int, j: int) -> Ask:
        unit = Dimension(1, (free[i][1] > 2) + (free[j][1] > 2) - 1)
        about, name = f"fila {labels[i]}, columna {labels[j]}", entry_name(matrix.name, i, j)
        terms = _by_bars(record, free[i], free[j], unit)
        return Ask(matrix.entries[i][j], about, name=name, unit=unit, formula=Sum(*terms), printed=total(terms))

    note = f"Sus filas y columnas son los movimientos libres: {', '.join(map(str, labels))}."
    note += f" {shared.UPPER_TRIANGLE}" * (len(free) > 1)
    note += " Lo marcado con ″ va en los ejes del apoyo." * bool(numbering.turned)
    note += _signs(numbering.structure, movements=True)
    return Step("reducida", "Matriz de rigidez reducida", note, data=data, asks=lambda: symmetric(matrix, entry))


def _matrix_data(key: str, matrix: Matrix) -> dict[str, object]:
    if matrix.shape[0] <= _MOST_DENSE:
        return {key: matrix.entries}
    return {f"{key}_no_nulos": [(i, j, entry) for i, row in enumerate(matrix.nonzero) for j, entry in row.items()]}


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


def _state(record: DirectSolution, solved: SolvedState) -> Iterator[Step]:
    structure, supports = record.numbering.structure, solved.supports
    closing = solved.closing if structure.kind.is_plane else None
    yield _fixed_forces(solved)
    yield _load_vector(solved)
    yield _movements(record, solved)
    yield _rigid_forces(solved)
    yield Step(
        "apoyos",
        data=lambda: {"R": [supports.values.get(slot, NOTHING) for slot in record.numbering.slots]},
        asks=lambda: worked(supports.restrained),
    )
    yield shared.reactions(structure, supports.reactions, closing)
    yield Step("axiles", "Axiles", shared.AXIAL_SIGN, asks=lambda: _axial_forces(solved), subject=closing)
    yield _end_forces(solved)
    if closing:
        yield shared.maxima(closing)
    yield Step("condensacion", data=lambda: _condensation_data(solved))


def _fixed_forces(solved: SolvedState) -> Step:
    fixed, structure = solved.loads.fixed, solved.numbering.structure

    def data() -> Data:
        return {"empotramiento": {name: {"local": f.local, "global": f.turned} for name, f in fixed.items()}}

    def asks() -> Asks:
        for forces in fixed.values():
            element = forces.element
            for (end, direction), line in zip(element.components, forces.local.column):
                if isinstance(line, Line) and line.value:
                    far_pinned, turn = element.pinned[1 - end], structure.convention.turn
                    slips = table_slips(line, forces.loads, end, far_pinned, turn) if direction == RZ else []
                    yield Ask(line, _about(structure.kind, element.bar, end, direction), slips=slips)

    return Step("fijas", "Fuerzas de empotramiento", _LOCAL_AXES + _signs(structure), data=data, asks=asks)


def _load_vector(solved: SolvedState) -> Step:
    numbering, loads = solved.numbering, solved.loads

    def data() -> Data:
        return {
            "P_directas": [loads.direct.get(slot, NOTHING) for slot in numbering.slots],
            "P_equivalentes": [loads.equivalent.get(slot, NOTHING) for slot in numbering.slots],
            "P": [loads.total(slot) for slot in numbering.slots],
            "P_reducido": solved.movements.right.on_free.column,
        }

    def asks() -> Asks:
        for slot in numbering.free:
            if loads.total(slot).value:
                yield Ask(loads.total(slot), f"según {numbering.movement(slot)[0]}")

    note = "La carga directa más la equivalente, donde no es nula." + _signs(numbering.structure)
    return Step("vector", "Vector de cargas", note, data=data, asks=asks)


def _movements(record: DirectSolution, solved: SolvedState) -> Step:
    ties, movements, slots = record.ties, solved.movements, record.numbering.slots

    def asks() -> Asks:
        right, system = movements.right, movements.system
        yield from worked(right.settled, right.condensed, ties.condensed if ties.tied else None, system)
        for (node, _), movement in zip(ties.unknowns, system.result.column if system else ()):
            yield Ask(movement, f"nudo {node}")

    note = _signs(record.numbering.structure, movements=True).strip()
    return Step(
        "movimientos", "Movimientos", note, data=lambda: {"D": [movements.at(slot) for slot in slots]}, asks=asks
    )


def _rigid_forces(solved: SolvedState) -> Step:
    rigid = solved.rigid
    couples = {rule: force for rule, force in rigid.values.items() if not rule.is_stretch}

    def asks() -> Asks:
        yield from worked(*rigid.steps, rigid.unbalanced)
        yield from (Ask(force, f"barra {name}") for name, force in rigid.forces.items() if force.value)
        yield from (Ask(force, f"barra {rule.bar.name}") for rule, force in couples.items() if force.value)

    note = "Su valor medio, positivo en tracción."
    if couples:
        note = "N es el axil medio, positivo en tracción, y m, el momento que se suma al de empotramiento perfecto."
        return Step("indeformables", "Esfuerzos de las barras indeformables", note, asks=asks)
    return Step("indeformables", "Axiles de las barras indeformables", note, asks=asks)


def _axial_forces(solved: SolvedState) -> Asks:
    for name, forces in solved.bars.items():
        if forces.element.bar.axial_only:
            yield Ask(forces.axial, f"barra {name}", unit=dimension.FORCE)


def _end_forces(solved: SolvedState) -> Step:
    def data() -> Data:
        return {"barras": {name: _forces_data(forces) for name, forces in solved.bars.items()}}

    def asks() -> Asks:
        for forces in solved.bars.values():
            bar = forces.element.bar
            if not bar.axial_only:
                yield from worked(forces.moved, forces.local)
                for (end, direction), component in forces.components.items():
                    if component.value:
                        yield Ask(component, _about(solved.numbering.structure.kind, bar, end, direction))

    note = _LOCAL_AXES + _signs(solved.numbering.structure)
    return Step("locales", "Fuerzas en los extremos de las barras", note, data=data, asks=asks)


def _forces_data(forces: BarForces) -> Data:
    if forces.element.bar.axial_only:
        return {"N": forces.axial}
    return {"d_local": forces.moved, "f_local": forces.local, "f_global": forces.on_nodes}


def _condensation_data(solved: SolvedState) -> Data:
    """Only bars that do not stretch give any."""
    right, rigid = solved.movements.right, solved.rigid
    found = {
        "D_0": right.offset,
        "P_m": right.condensed,
        "D_m": right.condensed and solved.movements.system,
        "P_sobrante": rigid.unbalanced
        and dict(zip(solved.numbering.labels(rigid.slots), rigid.unbalanced.result.column)),
        "N_indeformables": rigid.forces,
        "m_rigidas": {rule.name.sub: force for rule, force in rigid.values.items() if not rule.is_stretch},
    }
    return {key: value for key, value in found.items() if value}


def _signs(structure: Structure, *, movements: bool = False) -> str:
    """What a note must add where the course has a convention of its own."""
    convention, bends = structure.convention, not structure.kind.is_truss
    note = f" Los giros y los momentos son positivos {turning(structure)}." * (convention.clockwise and bends)
    return note + " En las matrices, v es positivo hacia arriba: no es la flecha f." * (
        movements and convention.downwards
    )


def _about(kind: Kind, bar: Bar, end: int, direction: int) -> str:
    is_bending = direction == RZ and kind.is_plane
    what = "momento" if is_bending else f"{'momento' if direction > 2 else 'fuerza'} según {'xyz'[direction % 3]}"
    return f"{at_end(bar, end)}: {what}"
