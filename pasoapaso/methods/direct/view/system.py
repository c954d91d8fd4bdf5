"""The movements, the axial force of rigid bars and the reactions of one state, for their two templates."""

from collections.abc import Iterable

from ....algebra.dimension import LENGTH
from ....algebra.symbolic import is_compound
from ....mechanics.kinematics.rigid import rigid_bars
from ....mechanics.kinematics.rigid_bodies import arc_of
from ....mechanics.notation import result_name
from ....model import X, Y
from ....steps.cramer import Cramer, cramer
from ....steps.equation import Resolution
from ....steps.line import Line
from ....steps.matrix import MatrixLine, System
from ....views.rigid import null_sum
from ....views.shared import with_terms
from ..solved import SolvedState
from .elimination import Elimination, elimination
from .loads import lengthens_rigid_bars, worked
from .matrices import as_equations, as_quotient, simplified, without_zeros
from .outline import Outline

_MOST_COLUMNS, _MOST_COLUMNS_OF_A_TRUSS = 6, 8  # with which a matrix still fits beside the vectors that it works on
_MOST_ROWS = 14
_MOST_NAMED_FORCES = 8
_MOST_UNKNOWNS = 8  # of a system that is written as matrices


class Calculation:
    """A sum of matrix products, without the terms that are zero. One too wide, or too small, goes row by row."""

    def __init__(self, outline: Outline, line: MatrixLine) -> None:
        self.line = line = without_zeros(line)
        columns = max(matrix.shape[1] for term in line.terms for matrix in term.factors)
        most = _MOST_COLUMNS_OF_A_TRUSS if outline.structure.kind.is_truss else _MOST_COLUMNS
        has_numbers = any(matrix.shape == (1, 1) for term in line.terms for matrix in term.factors)
        self.fits = columns <= most and 1 < line.result.shape[0] <= _MOST_ROWS and not has_numbers
        self.rows = with_terms(worked(line.result.column))
        self.worked_rows = [row for row in self.rows if row.formula.parts]
        self.copied_rows = [row for row in self.rows if not row.formula.parts]
        self.omits_zeros = len(self.rows) < line.result.shape[0]


class Rows:
    """Rows of a product, and the letters that cancel in them."""

    def __init__(self, rows: Iterable[Line]) -> None:
        self.lines: list[Line] = []
        self.cancelled: dict[str, None] = {}
        for row in rows:
            self.lines.append(simplified(row))
            if not any(leaf.value.symbols for leaf in self.lines[-1].formula.leaves()):
                for leaf in row.formula.leaves():
                    self.cancelled |= dict.fromkeys(sorted(sorted(leaf.value.symbols), key=str.lower))


class Movements:
    """Those that are imposed, and those that follow from the unknowns."""

    def __init__(self, solved: SolvedState) -> None:
        movements = solved.movements
        self.imposed = list(solved.loads.imposed.values())
        self.projects_imposed = bool(worked(self.imposed))
        arcs = (arc_of(solved.numbering.structure, bar, solved.state) for bar in rigid_bars(solved.numbering.structure))
        self.arcs = with_terms(arcs)
        self.lengthens_rigid_bars = lengthens_rigid_bars(solved)
        is_moved = self.imposed or movements.right.offset or movements.expansion
        self.is_all_still = not (movements.system or is_moved or solved.numbering.pinned_ends)
        self.dependent = [line for line in movements.dependent if line.value]
        self.turned_back = [line for line in movements.turned_back.values() if line.value]
        self.deflections = _deflections(solved) if solved.numbering.structure.convention.downwards else []


def _deflections(solved: SolvedState) -> list[Line]:
    """Positive downwards, as the results give them."""
    structure, movements = solved.numbering.structure, solved.movements
    rises = {node: movements.turned_back.get((node, Y), movements.at((node, Y))) for node in structure.nodes}
    return [Line(result_name(structure, node, Y), -rise, LENGTH) for node, rise in rises.items() if rise.value]


class Equations:
    """The system whose unknowns are the movements."""

    def __init__(self, outline: Outline, system: System) -> None:
        self._outline, self._system = outline, system
        self.is_loaded = any(system.right.nonzero)
        self.fit_as_matrices = len(outline.record.ties.unknowns) <= _MOST_UNKNOWNS

    def quotient(self) -> Line:
        return as_quotient(self._system)

    def by_hand(self) -> Elimination | None:
        factor_before = self._outline.setting.factor_before
        is_wanted = self.is_loaded and not self._outline.is_brief
        return elimination(self._system, factor_before(self._system.matrix)) if is_wanted else None

    def by_cramer(self) -> Cramer | None:
        """Where the elimination would pile up fractions of sums of letters."""
        has_sums = any(is_compound(value) for row in self._system.matrix.values for value in row)
        return cramer(self._system) if has_sums and self.is_loaded and self.fit_as_matrices else None

    def row_by_row(self) -> Resolution:
        return as_equations(self._outline.record.ties, self._system)


class RigidBars:
    def __init__(self, solved: SolvedState) -> None:
        self._rigid = solved.rigid
        self.pull = any(force.value for force in solved.rigid.values.values())
        self.locked = list(dict.fromkeys(rule.bar for lock in solved.rigid.locks for rule in lock))
        self.conditions = [null_sum({rule.name: n for rule, n in lock.items()}) for lock in solved.rigid.locks]
        self.has_systems = any(step.system for step in solved.rigid.steps)
        self.are_loaded_along = any(f.element.bar.is_rigid and f.loads.on(X) for f in solved.loads.fixed.values())

    def leftovers(self) -> list[Line]:
        """The unbalanced loads that the equations for the forces go on to use."""
        rigid = self._rigid
        used = {leaf for step in rigid.steps for equation in step.equations for leaf in equation.known.leaves()}
        return [load for load in worked(rigid.unbalanced.result.column) if load in used] if rigid.unbalanced else []


class RestrainedRows:
    """Which terms give the reactions."""

    def __init__(self, restrained: MatrixLine) -> None:
        terms = {term.factors[0].name.base: term for term in without_zeros(restrained).terms}
        self.have_only_loads, self.have_loads = "K" not in terms and "A" not in terms, "P" in terms
        self.axial_forces = terms["A"].factors[1].row_labels if "A" in terms else ()
        self.have_couples = any(name.base == "m" for name in self.axial_forces)
        self.names_axial_forces = len(self.axial_forces) <= _MOST_NAMED_FORCES
