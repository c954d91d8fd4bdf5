"""A solution as sympy objects, for `Solucion.expresiones` and `Solucion.ley`."""

from collections.abc import Collection

from ..algebra.cas.expressions import Expression, expression, piecewise
from ..base.spanish import listing
from ..errors import ErrorDeEjercicio
from ..mechanics.bars.elastic_curve import elastic_curve
from ..mechanics.results import Law, joined
from ..methods.solving import Solution, refusing_complexity, solve
from .json import Json, solution_data

_MOVEMENTS = ("giro", "flecha")


def solution_expressions(solution: Solution) -> Json:
    return solution_data(solution, expression)


def law_expression(solution: Solution, bar: str, key: str, state: str | None) -> Expression:
    exercise = solution.analysis.exercise
    states = [outcome.state.name for outcome in solution.main.outcomes]
    if state is None and len(states) > 1:
        raise ErrorDeEjercicio(f"Hay varios estados de carga. Elige uno con «estado»: {listing(states, 'o')}.")
    _check("el estado", states[0] if state is None else state, states)
    _check("la barra", bar, exercise.structure.bars)
    position = 0 if state is None else states.index(state)
    laws = solution.runs[0].outcomes[position].laws[bar]
    _check("la ley", key, [*laws, *_MOVEMENTS])
    with refusing_complexity(exercise):
        law = laws[key] if key in laws else _curve(solution, bar, position)[_MOVEMENTS.index(key)]
        stretches = [(stretch.coefficients, stretch.stop) for stretch in joined(law.stretches)]
        return piecewise(stretches)


def _check(what: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise ErrorDeEjercicio(f"No existe {what} «{name}». Elige {listing(list(known), 'o')}.")


def _curve(solution: Solution, bar: str, position: int) -> tuple[Law, Law]:
    """Some methods find no movements; the direct one finds them in any structure."""
    exact = (run.outcomes[position] for run in solution.runs if run.is_exact)
    outcome = next((outcome for outcome in exact if outcome.movements is not None), None)
    outcome = outcome or solve(solution.analysis.exercise, ["directa"]).main.outcomes[position]
    structure = solution.analysis.structure
    return elastic_curve(structure, structure.bars[bar], outcome)
