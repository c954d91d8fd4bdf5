"""Each stress, from the laws that the method has found."""

from ...methods.run import Run
from ...methods.solving import Solution
from ..question import Answer, Question
from .points import sections_at
from .working import stress_of


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    structure, outcomes = solution.analysis.structure, {outcome.state.name: outcome for outcome in run.outcomes}
    found = {}
    for result in question.results:
        point = next(iter(sections_at(solution.analysis.exercise, result.node)), None)
        found[result] = stress_of(result.group, structure, structure.bars[result.bar], outcomes[result.state], point)
    warnings = tuple(
        f"En la barra {stress.bar.name}, la sección de mayor tensión depende de cuánto valgan las letras: "
        "se ha tomado la que resulta con las proporciones del dibujo."
        for stress in found.values()
        if not stress.is_certain
    )
    values = {result: stress.value.value for result, stress in found.items()}
    places = {(*result.place[:-1], "x"): stress.x for result, stress in found.items()}
    return Answer(question, values, list(found.values()), places, warnings)
