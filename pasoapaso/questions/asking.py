"""From the texts of `preguntas` to the results that each one asks for."""

import re
from collections.abc import Sequence
from string import ascii_lowercase

from ..errors import ErrorDeEjercicio
from ..model import Exercise, Remark
from ..reading.syntax.words import fold, listed, suggestion
from .kinds import BY_WORD
from .question import Question, Result

MOST_RESULTS = 120


def questions_of(exercise: Exercise) -> tuple[Question, ...]:
    """Those that the file asks, in its order. Refuses one that cannot be answered."""
    return _questions(exercise.questions, exercise)


def default_questions(exercise: Exercise) -> tuple[Question, ...]:
    """What an exam asks where the file does not say: the reactions, and the bars' forces too in a truss."""
    return _questions((Remark("reacciones"), *[Remark("axiles")] * exercise.structure.kind.is_truss), exercise)


def results_of(exercise: Exercise) -> tuple[Result, ...]:
    """What an exam has a box for."""
    questions = questions_of(exercise) or default_questions(exercise)
    asked = dict.fromkeys(result for question in questions for result in question.results)
    if len(asked) > MOST_RESULTS:
        message = f"Se piden {len(asked)} resultados, y el límite es {MOST_RESULTS}. Elige menos en «preguntas»."
        raise ErrorDeEjercicio(message, questions[0].line, exercise.file)
    names = [*(state.name for state in exercise.states + exercise.combinations), ""]
    return tuple(sorted(asked, key=lambda result: names.index(result.state)))


def _questions(remarks: Sequence[Remark], exercise: Exercise) -> tuple[Question, ...]:
    return tuple(
        Question(_letter(number), remark.text, remark.line, tuple(_matching(remark, exercise)))
        for number, remark in enumerate(remarks)
    )


def _letter(number: int) -> str:
    return ascii_lowercase[number % 26] * (1 + number // 26)


def _matching(remark: Remark, exercise: Exercise) -> list[Result]:
    states = [state.name for state in exercise.states + exercise.combinations]
    words = _words_in(remark.text, states)
    offered = [
        result
        for kind in dict.fromkeys(BY_WORD[word] for word in words)
        for state in (states if kind.by_state else [""])
        for result in kind.asking.offered(exercise, state, remark.text)
    ]
    spellings = _spellings(offered)
    loose = [text for text in spellings if _loosely(text) == _loosely(remark.text)]
    found = spellings.get(remark.text) or (spellings[loose[0]] if len(loose) == 1 else [])
    reasons = (result.kind.asking.obstacle(exercise, result) for result in found)
    reason = next(filter(None, reasons), None) if found else _unknown(remark, offered, spellings)
    if reason:
        raise ErrorDeEjercicio(f"En «preguntas», «{remark.text}»: {reason}", remark.line, exercise.file)
    return found


def _words_in(text: str, states: Sequence[str]) -> list[str]:
    """Those that it may start with, after the name of a state or not."""
    starts = "|".join(re.escape(f"{_loosely(state)}_") for state in states)
    words = "|".join(sorted(BY_WORD, key=len, reverse=True))
    found = (re.match(f"(?:{start})({words})(_|$)", _loosely(text)) for start in ("", starts))
    return [match[1] for match in found if match]


def _spellings(offered: Sequence[Result]) -> dict[str, list[Result]]:
    """A shortened path asks for all that starts so."""
    spellings: dict[str, list[Result]] = {}
    for result in offered:
        for start in ((), (result.state,)) if result.state else ((),):
            for length in range(1, len(result.path) + 1):
                if length == len(result.path) or not result.is_obvious:
                    spellings.setdefault(".".join((*start, *result.path[:length])), []).append(result)
    return spellings


def _unknown(remark: Remark, offered: Sequence[Result], spellings: dict[str, list[Result]]) -> str:
    start = f"no es un resultado de esta estructura.{suggestion(remark.text, spellings or BY_WORD)}"
    if not offered:
        return f"{start} Una pregunta empieza por {listed(BY_WORD, 'o')}."
    return f"{start} Escribe, por ejemplo, «{'.'.join(offered[0].path)}»."


def _loosely(text: str) -> str:
    return fold(text.replace(".", " "))
