"""Each movement, by the means of the method at hand."""

from ...errors import ErrorDeEjercicio
from ...methods.run import Run
from ...methods.solving import Solution
from ..question import Answer, Question


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    runs = (run, *solution.runs)
    found = {o.state.name: o.movements for each in reversed(runs) for o in each.outcomes if o.movements is not None}
    if not found:
        raise ErrorDeEjercicio(
            f"En «preguntas» se piden desplazamientos, y el método «{run.method}» no los calcula. "
            f"Añade otro que sí: --metodo {run.method},rigidez."
        )
    return Answer(question, {result: found[result.state][result.node][result.direction] for result in question.results})
