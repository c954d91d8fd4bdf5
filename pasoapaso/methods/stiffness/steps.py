"""The stiffness method: K, the load vector, the movements and the end moments."""

from ...mechanics.analysis import Analysis
from ...steps.worksheet import Worksheet
from .. import shared_steps as shared
from .freedoms import Freedom
from .solution import Stiffness
from .state import Quotient, SolvedState


def fill(sheet: Worksheet, analysis: Analysis, record: Stiffness) -> None:
    shared.degree(sheet, analysis, with_sway=all(bar.is_rigid for bar in analysis.sway.bars.values()))
    shared.geometry(sheet)
    freedoms, K = record.model.freedoms, record.K
    listed = "; ".join(f"{freedom.name}, {_meaning(freedom)}" for freedom in freedoms)
    note = f"Grados de libertad: {listed}." + f" {shared.UPPER_TRIANGLE}" * (len(freedoms) > 1)
    sheet.step("matriz", "Matriz de rigidez", note)
    for freedom in freedoms:
        shared.explain(sheet, freedom.translation.steps if freedom.translation else ())
    for i, j in shared.symmetric(sheet, K):
        sheet.ask(K.entries[i][j], f"fila {freedoms[i].name}, columna {freedoms[j].name}")
    if record.inverse:
        sheet.explain(record.inverse, (entry for row in record.inverse.result.entries for entry in row))
    for solved in record.states:
        sheet.enter(solved.closing.state)
        _state(sheet, record, solved)


def _meaning(freedom: Freedom) -> str:
    if not freedom.translation:
        return f"giro antihorario de {freedom.node}"
    return f"desplazamiento de {freedom.node} hacia {('la derecha', 'arriba')[freedom.direction]}"


def _state(sheet: Worksheet, record: Stiffness, solved: SolvedState) -> None:
    freedoms, loading = record.model.freedoms, solved.loading
    shared.explain(sheet, loading.restrained.forced.steps)
    shared.fixed_moments(sheet, loading.restrained)
    sheet.step("cargas", "Vector de cargas", "Una componente por grado de libertad, positiva en su sentido.")
    for freedom, load in zip(freedoms, loading.F.column):
        sheet.ask(load, f"según {freedom.name}")
    sheet.step("movimientos", "Movimientos")
    if solved.U:
        if not isinstance(solved.U, Quotient):
            sheet.explain(solved.U, solved.U.result.column)
        for freedom, movement in zip(freedoms, solved.U.result.column):
            sheet.ask(movement, _meaning(freedom), is_literal=isinstance(solved.U, Quotient))
    sheet.step("momentos", "Momentos en los extremos", shared.MOMENT_SIGN)
    shared.end_moments(sheet, solved.forces.moments)
    shared.closing(sheet, solved.closing)
