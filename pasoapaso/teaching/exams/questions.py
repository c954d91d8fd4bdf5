"""The results that an exam asks for, each named by a path such as `reacciones.A.fy`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...algebra.number import Num
from ...errors import ErrorDeEjercicio
from ...mechanics import notation
from ...mechanics.results import Outcome
from ...model import RZ, Bar, Exercise, Remark, Structure, X, Y
from ...reading.syntax.words import fold, listed, suggestion
from ...steps.line import Name

Group = Literal[
    "reacciones", "momentos", "cortantes", "axiles", "extremos", "flector_maximo", "flector_minimo", "desplazamientos"
]
_MOST = 120


@dataclass(frozen=True)
class Question:
    state: str
    group: Group
    path: tuple[str, ...]  # the group, then a bar, a node and a component as the group needs them
    name: Name
    unit: Dimension
    bar: str = ""
    node: str = ""
    end: int = 0
    direction: int = 0
    is_obvious: bool = False  # zero by the mere kind of joint, so asked only when named in full
    sense: int = 1  # −1 where the convention reverses the component along the axis

    @property
    def axis(self) -> str:
        return "xyz"[self.direction % 3]

    @property
    def is_turn(self) -> bool:
        """Whether it is a moment or a rotation about its axis."""
        return self.direction > 2

    def answer(self, outcomes: Sequence[Outcome]) -> Num:
        """From the first of these outcomes that has it, in the exercise's convention."""
        return self._along_axis(outcomes) * self.sense

    def _along_axis(self, outcomes: Sequence[Outcome]) -> Num:
        in_state = [outcome for outcome in outcomes if outcome.state.name == self.state]
        if self.group == "desplazamientos":
            return next(o.movements for o in in_state if o.movements is not None)[self.node][self.direction]
        outcome = in_state[0]
        if self.group == "reacciones":
            return outcome.reactions[self.node][self.direction]
        if self.group == "flector_maximo":
            return outcome.laws[self.bar]["M"].highest.value
        if self.group == "flector_minimo":
            return outcome.laws[self.bar]["M"].lowest.value
        value = outcome.ends[self.bar][self.end][self.direction]
        return -value if (self.group, self.end) in (("axiles", 0), ("cortantes", 1)) else value


def questions_of(exercise: Exercise) -> tuple[Question, ...]:
    """What `preguntas` asks. By default, the reactions, and the bars' forces too in a truss."""
    structure = exercise.structure
    states = exercise.states + exercise.combinations
    offered = [_signed(question, structure) for state in states for question in _offered(structure, state.name)]
    remarks = exercise.questions or (Remark("reacciones"), *[Remark("axiles")] * structure.kind.is_truss)
    asked = dict.fromkeys(question for remark in remarks for question in _matching(remark, offered, exercise))
    if len(asked) > _MOST:
        message = f"Se piden {len(asked)} resultados, y el límite es {_MOST}. Elige menos en «preguntas»."
        raise ErrorDeEjercicio(message, remarks[0].line, exercise.file)
    names = [state.name for state in states]
    return tuple(sorted(asked, key=lambda question: names.index(question.state)))


def _signed(question: Question, structure: Structure) -> Question:
    signs = structure.convention
    sense = signs.of_movement if question.group == "desplazamientos" else signs.of_force
    return replace(question, sense=sense(question.direction))


def _matching(remark: Remark, offered: list[Question], exercise: Exercise) -> list[Question]:
    spellings: dict[str, list[Question]] = {}
    for question in offered:
        for path in (question.path, (question.state, *question.path)):
            for length in range(len(path) - len(question.path) + 1, len(path) + 1):
                if length == len(path) or not question.is_obvious:
                    spellings.setdefault(".".join(path[:length]), []).append(question)
    if remark.text in spellings:
        return spellings[remark.text]
    loose = [text for text in spellings if _loosely(text) == _loosely(remark.text)]
    if len(loose) == 1:
        return spellings[loose[0]]
    groups = listed(dict.fromkeys(question.group for question in offered), "o")
    raise ErrorDeEjercicio(
        f"En «preguntas», «{remark.text}» no es un resultado de esta estructura.{suggestion(remark.text, spellings)} "
        f"Escribe {groups}, y añade si quieres la barra, el nudo o la componente: «{'.'.join(offered[0].path)}».",
        remark.line,
        exercise.file,
    )


def _loosely(text: str) -> str:
    return fold(text.replace(".", " "))


def _offered(structure: Structure, state: str) -> Iterator[Question]:
    kind = structure.kind
    for node, support in structure.supports.items():
        for d in kind.directions:
            is_obvious = not any(support.axis(own)[d] for own in support.acting if own not in support.assumed)
            path, name = ("reacciones", node, kind.force_key(d)), notation.reaction_name(kind, node, d)
            yield Question(state, "reacciones", path, name, notation.force_unit(d), "", node, 0, d, is_obvious)
    for bar in structure.bars.values():
        yield from _of_bar(structure, bar, state)
    for node in structure.nodes:
        held = structure.supports[node].held if node in structure.supports else ()
        for d in kind.directions:
            if d < 3 or not structure.is_hinge(node):
                path, name = ("desplazamientos", node, kind.movement_key(d)), notation.result_name(structure, node, d)
                is_obvious = d in held or (d == X and structure.is_beam)
                yield Question(
                    state, "desplazamientos", path, name, notation.movement_unit(d), "", node, 0, d, is_obvious
                )


def _of_bar(structure: Structure, bar: Bar, state: str) -> Iterator[Question]:
    kind = structure.kind
    if bar.axial_only:
        yield Question(state, "axiles", ("axiles", bar.name), Name("N", bar.name), dimension.FORCE, bar.name, end=1)
        return
    plane: list[tuple[Group, str, int]] = [("momentos", "M", RZ), ("cortantes", "V", Y), ("axiles", "N", X)]
    for end, node in enumerate(bar.nodes):
        is_loose = bar.hinges[end] or (len(structure.ends_at[node]) == 1 and not structure.resists_turning(node))
        for group, letter, d in plane if kind.is_plane else []:
            name, unit = notation.end_name(letter, structure, bar, end), notation.force_unit(d)
            yield Question(
                state, group, (group, bar.name, node), name, unit, bar.name, node, end, d, is_loose and d == RZ
            )
        for d in kind.directions:
            name = Name("FM"[d // 3], f"{'xyz'[d % 3]},{structure.end_label(bar, end)}")
            path = ("extremos", bar.name, node, kind.force_key(d))
            yield Question(state, "extremos", path, name, notation.force_unit(d), bar.name, node, end, d)
    extremes: list[tuple[Group, str]] = [("flector_maximo", "máx"), ("flector_minimo", "mín")]
    for group, word in extremes if kind.is_plane else []:
        yield Question(state, group, (group, bar.name), Name("M", f"{bar.name},{word}"), dimension.MOMENT, bar.name)
