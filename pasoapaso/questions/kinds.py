"""Every kind of question, by the word that it starts with. Importing this loads none of them."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple, Protocol, cast

from ..errors import ErrorDeEjercicio

if TYPE_CHECKING:
    from ..methods.run import Run
    from ..methods.solving import Solution
    from ..model import Exercise
    from .question import Answer, Question, Result


class Asking(Protocol):
    """A kind's `asking` module. It solves nothing, since a statement needs it too."""

    def offered(self, exercise: Exercise, state: str, typed: str) -> Iterable[Result]:
        """What can be asked in that state. `typed` is the question, should a kind have too many to list them all."""

    def obstacle(self, exercise: Exercise, result: Result) -> str | None:
        """Why the file's data cannot give it, and what to add, in whole sentences; None where they can."""


class Answering(Protocol):
    """A kind's `answering` module."""

    def answer(self, question: Question, solution: Solution, run: Run) -> Answer:
        """By the run's own means, and already compared with the independent solver."""


class _Located(NamedTuple):
    """A kind's answering, whose refusals name the question's line."""

    module: Answering

    def answer(self, question: Question, solution: Solution, run: Run) -> Answer:
        try:
            return self.module.answer(question, solution, run)
        except ErrorDeEjercicio as error:
            raise refusal(question.text, question.line, error) from None


def refusal(text: str, line: int | None, reason: ErrorDeEjercicio) -> ErrorDeEjercicio:
    """The reason, said of that question. One that already has a line is about some other part of the file."""
    is_whole = reason.linea or "«preguntas»" in reason.mensaje
    message = reason.mensaje if is_whole else f"En «preguntas», «{text}»: {_continuing(reason.mensaje)}"
    return ErrorDeEjercicio(message, reason.linea or line, reason.fichero)


def _continuing(sentence: str) -> str:
    """After a colon. A first word of one letter, or all in capitals, is a name."""
    first = sentence.partition(" ")[0]
    return sentence[0].lower() + sentence[1:] if first.isalpha() and first[1:].islower() else sentence


class QuestionKind(NamedTuple):
    key: str  # its folder in `templates/preguntas`
    package: str
    words: tuple[str, ...]
    by_state: bool = True  # else its results stand at the JSON's root, with no state
    by_method: bool = False  # whether each method works it in its own way, so that the page shows each one's
    needs_loads: bool = True

    @property
    def needs_sections(self) -> bool:
        """Even in a determinate structure."""
        return self.by_method or self.key in ("tensiones", "perfil")

    @property
    def asking(self) -> Asking:
        return cast(Asking, self._module("asking"))

    @property
    def answering(self) -> Answering:
        return _Located(cast(Answering, self._module("answering")))

    @property
    def view(self) -> ModuleType:
        """What its template shows."""
        return self._module("view")

    def _module(self, name: str) -> ModuleType:
        return import_module(f"{self.package}.{name}", __package__)


KINDS = (
    QuestionKind(
        "extremos",
        ".ends",
        ("reacciones", "momentos", "cortantes", "axiles", "extremos", "flector_maximo", "flector_minimo"),
    ),
    QuestionKind("diagramas", ".diagrams", ("diagramas", "leyes")),
    QuestionKind("movimientos", ".movements", ("desplazamientos", "giro_relativo", "distancia"), by_method=True),
    QuestionKind("elastica", ".elastic_curve", ("flecha_maxima", "elastica"), by_method=True),
    QuestionKind("secciones", ".cuts", ("flector", "cortante", "axil", "torsor")),
    QuestionKind("tensiones", ".stresses", ("tension_maxima", "tension_minima", "tension_tangencial")),
    QuestionKind("perfil", ".sizing", ("perfil_elegido",), by_state=False),
    QuestionKind("grado", ".degree", ("grado",), by_state=False, needs_loads=False),
    QuestionKind("envolvente", ".envelope", ("envolvente",), by_state=False),
    QuestionKind(
        "influencia", ".influence", ("influencia", "flector_maximo_absoluto"), by_state=False, needs_loads=False
    ),
)
PROSE = QuestionKind("texto", ".free_text", (), by_state=False, needs_loads=False)  # it starts with no word of ours
BY_WORD = {word: kind for kind in KINDS for word in kind.words}
