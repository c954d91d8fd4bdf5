"""Every kind of question, by the word that it starts with. Importing this loads none of them."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple, Protocol, cast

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


class QuestionKind(NamedTuple):
    key: str  # its folder in `templates/preguntas`
    package: str
    words: tuple[str, ...]
    by_state: bool = True  # else its results stand at the JSON's root, with no state
    by_method: bool = False  # whether each method works it in its own way, so that the page shows each one's

    @property
    def asking(self) -> Asking:
        return cast(Asking, self._module("asking"))

    @property
    def answering(self) -> Answering:
        return cast(Answering, self._module("answering"))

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
    QuestionKind("movimientos", ".movements", ("desplazamientos", "giro_relativo", "distancia"), by_method=True),
    QuestionKind("elastica", ".elastic_curve", ("flecha_maxima", "elastica"), by_method=True),
    QuestionKind("secciones", ".cuts", ("flector", "cortante", "axil", "torsor")),
    QuestionKind("tensiones", ".stresses", ("tension_maxima", "tension_minima", "tension_tangencial")),
    QuestionKind("perfil", ".sizing", ("perfil_elegido",), by_state=False),
    QuestionKind("grado", ".degree", ("grado",), by_state=False),
    QuestionKind("envolvente", ".envelope", ("envolvente",), by_state=False),
    QuestionKind("influencia", ".influence", ("influencia", "flector_maximo_absoluto"), by_state=False),
)
BY_WORD = {word: kind for kind in KINDS for word in kind.words}
