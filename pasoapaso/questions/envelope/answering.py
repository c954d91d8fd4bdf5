"""Each extreme over the method's own laws, compared with cuts through the independent solution."""

from collections.abc import Mapping
from typing import NamedTuple

from ...algebra.number import Num
from ...check.cuts import Cutter
from ...check.envelopes import verify_extreme
from ...errors import ErrorDeEjercicio
from ...mechanics.results import Law, Outcome
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import Exercise
from ...steps.step import Cause, Mistake
from ..question import Answer, Path, Question
from .asking import SENSES, compared_states, keys_of
from .extremes import Extreme, Order

_NOT_GOVERNING = Mistake("Ese es el valor con {place}, que no manda en ese extremo.")


class Envelope(NamedTuple):
    outcomes: Mapping[str, Outcome]  # those that are compared
    extremes: Mapping[tuple[str, str, str], Extreme]  # by bar, law and word; only those that were asked for

    def laws(self, bar: str, key: str) -> dict[str, Law]:
        return {state: outcome.laws[bar][key] for state, outcome in self.outcomes.items()}


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    exercise = solution.analysis.exercise
    names = [state.name for state in compared_states(exercise)]
    compared = [(o, difference) for o, difference in zip(run.outcomes, run.differences) if o.state.name in names]
    cutters = {outcome.state.name: Cutter(exercise, outcome.state, difference) for outcome, difference in compared}
    extremes: dict[tuple[str, str, str], Extreme] = {}
    envelope, order = (
        Envelope({outcome.state.name: outcome for outcome, _ in compared}, extremes),
        Order(exercise.margins),
    )
    asked = {(result.bar, result.path[2], result.path[3]): result for result in question.results}
    values, extras = {}, dict[Path, Num | str]()
    for bar in dict.fromkeys(result.bar for result in question.results):
        for key in keys_of(exercise, exercise.structure.bars[bar]):
            for word, sense in SENSES.items():
                extreme, result = order.extreme(envelope.laws(bar, key), sense), asked.get((bar, key, word))
                if extreme.rival and result:
                    what = f"el {'máximo' if sense > 0 else 'mínimo'} de {key} en la barra {bar}"
                    raise _refusal(exercise, question, extreme, what)
                if extreme.rival:
                    continue
                x, value = extreme.point
                verify_extreme(cutters, bar, key, sense, extreme.state, x, value)
                entries: dict[str, Num | str] = {"valor": value, "x": x, "estado": extreme.state}
                extras |= {("envolvente", bar, key, word, name): entry for name, entry in entries.items()}
                if result:
                    values[result], extremes[bar, key, word] = value, extreme
    lookalikes = {
        result: [(Cause(_NOT_GOVERNING, state), point.value) for state, point in extremes[key].by_state.items()]
        for key, result in asked.items()
    }
    return Answer(question, values, envelope, extras, lookalikes=lookalikes)


def _refusal(exercise: Exercise, question: Question, extreme: Extreme, what: str) -> ErrorDeEjercicio:
    points = (extreme.by_state[state] for state in (extreme.state, extreme.rival) if state)
    letters = {letter for point in points for letter in point.value.symbols}
    example = " ".join(f"{letter}=…" for letter in exercise.declared_symbols if letter in letters or not letters)
    message = (
        f"En «preguntas», «{question.text}»: con letras no se puede saber si {what} lo da {extreme.state} o "
        f"{extreme.rival}. Escribe unas cargas como múltiplos de otras, o da valores: --con {example}"
    )
    return ErrorDeEjercicio(message, question.line, exercise.file)
