"""Its only answer is a warning that it has none."""

from ...methods.run import Run
from ...methods.solving import Solution
from ..neighbours import nearest
from ..question import Answer, Question


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    examples = " o ".join(f"«{text}»" for text in nearest(question.text, solution.analysis.exercise))
    advice = question.lack[:1].upper() + question.lack[1:] or f"Las que tienen respuesta se escriben como {examples}."
    warning = (
        f"La pregunta {question.letter}), «{question.text}», va en el enunciado tal como está escrita, y queda sin "
        f"respuesta. {advice}"
    )
    return Answer(question, {}, warnings=(warning,))
