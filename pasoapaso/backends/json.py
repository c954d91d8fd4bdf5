"""A solution as the plain data of docs/python-y-json.md."""

import json
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ..algebra.number import ZERO, Num
from ..algebra.programs import for_programs
from ..mechanics.results import Law, Outcome
from ..methods.run import Run, standard_run
from ..methods.run_steps import steps_data
from ..methods.solving import Solution, refusing_complexity
from ..model import Structure, Vector
from ..questions.answering import answers_of
from ..questions.question import Answer
from ..steps.line import Expr, Name
from ..steps.matrix import Inversion, Matrix, MatrixLine, System

FORMAT = 1
Json = dict[str, Any]
Convert = Callable[[Num], object]


def solution_data(solution: Solution, convert: Convert = for_programs) -> Json:
    """The first method's results and, where several were asked for, each one's under «metodos»."""
    with refusing_complexity(solution.analysis.exercise):
        results = {run.method: _run_data(solution, run, convert) for run in solution.runs}
    first = results[solution.runs[0].method]
    return {**first, "metodos": results} if solution.several_asked else first


def json_text(data: object) -> str:
    """As it is written to a file, with its last newline."""
    return json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def state_data(structure: Structure, outcome: Outcome, convert: Convert = for_programs) -> Json:
    """One load state's reactions, movements, end forces and extremes."""
    kind = structure.kind

    def forces(vector: Vector) -> Json:
        return {kind.force_key(direction): convert(vector[direction]) for direction in kind.directions}

    data: Json = {"reacciones": {node: forces(outcome.reactions[node]) for node in structure.stated_supports}}
    if outcome.movements is not None:
        data["desplazamientos"] = {
            node: {kind.movement_key(d): convert(outcome.movements[node][d]) for d in moving(structure, node)}
            for node in structure.nodes
        }
        data["giros_en_rotulas"] = {}
        for (bar, end), rotation in outcome.hinge_rotations.items():
            data["giros_en_rotulas"].setdefault(bar, {})[structure.bars[bar].nodes[end]] = convert(rotation)
    data["extremos"] = {
        name: dict(zip(bar.nodes, map(forces, outcome.ends[name]))) for name, bar in structure.bars.items()
    }
    data["esfuerzos"] = {
        bar: {key: _extremes(law, convert) for key, law in laws.items()} for bar, laws in outcome.laws.items()
    }
    return data


def moving(structure: Structure, node: str) -> list[int]:
    """The directions in which a node has a movement of its own: a full hinge has no rotation."""
    return [d for d in structure.kind.directions if d < 3 or not structure.is_hinge(node)]


def plain(item: object, convert: Convert = for_programs) -> Any:
    """Records' own types as numbers, text, lists and dictionaries."""
    if item is None or isinstance(item, str | int | float):
        return item
    if isinstance(item, Expr | Num):
        return convert(item.value if isinstance(item, Expr) else item)
    if isinstance(item, Name):
        return str(item)
    if isinstance(item, MatrixLine | Inversion | System):
        return plain(item.result, convert)
    if isinstance(item, Matrix):
        is_vector = item.shape[1] == 1 and not item.column_labels
        zero = convert(ZERO)
        rows = [[convert(value) if value else zero for value in row] for row in item.values]
        return [row[0] for row in rows] if is_vector else rows
    if isinstance(item, Mapping):
        return {str(key): plain(value, convert) for key, value in item.items()}
    if isinstance(item, Iterable):
        return [plain(value, convert) for value in item]
    raise TypeError(f"{type(item).__name__} has no JSON form")


def _run_data(solution: Solution, run: Run, convert: Convert) -> Json:
    analysis = solution.analysis
    exercise = analysis.exercise
    states = {}
    for outcome, difference in zip(run.outcomes, run.differences):
        data = state_data(analysis.structure, outcome, convert)
        states[outcome.state.name] = data | {"comprobacion": difference.relative}
    whole = {
        "formato": FORMAT,
        "titulo": exercise.title,
        "metodo": run.method,
        "unidades": {"fuerza": exercise.units.force, "longitud": exercise.units.length},
        "grado_hiperestatico": analysis.degree.value,
        "grado_traslacional": analysis.sway.degree,
        "avisos": list(solution.warnings),
        "estados": states,
        "pasos": plain(steps_data(standard_run(run, analysis)), convert),
    }
    for answer in answers_of(solution, run.method):
        _add_answer(whole, answer, convert)
    return whole


def _add_answer(data: Json, answer: Answer, convert: Convert) -> None:
    entries = {result.place: value for result, value in answer.values.items()} | dict(answer.extras)
    for (*above, key), value in entries.items():
        within = data
        for step in above:
            within = within.setdefault(step, {})
        within[key] = value if isinstance(value, str) else convert(value)


def _extremes(law: Law, convert: Convert) -> Json:
    points = {"maximo": law.highest, "minimo": law.lowest}
    return {key: {"valor": convert(point.value), "x": convert(point.x)} for key, point in points.items()}
