"""The movements that can be asked for."""

from collections.abc import Iterator
from itertools import combinations, permutations

from ...algebra import dimension
from ...errors import ErrorDeEjercicio
from ...mechanics import notation
from ...model import RZ, Exercise, Kind, Structure, X
from ...reading.syntax.words import fold, listed
from ...steps.line import Name
from ..question import Result
from .places import end_at, sides_at, span_between


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    yield from _movements(exercise, state)
    words = f"_{fold(typed.replace('.', ' '))}_"
    named = [place for place in (*exercise.structure.nodes, *exercise.points) if f"_{fold(place)}_" in words]
    if "_giro_relativo_" in words:
        yield from _relative_rotations(exercise.structure, state, named)
    if "_distancia_" in words:
        yield from _distances(exercise, state, named)


def obstacle(exercise: Exercise, result: Result) -> str | None:
    structure, node = exercise.structure, result.node
    if result.group == "distancia" and not any(span_between(exercise, *result.path[1:])):
        return "esos dos puntos están en el mismo sitio. Elige dos que estén separados."
    for place in result.path[1:] if result.group == "distancia" else (node,):
        bar = structure.bars[exercise.points[place].bar] if place in exercise.points else None
        if bar and bar.axial_only and (result.is_turn or not end_at(exercise, place)):
            return (
                f"el punto {place} está en la barra {bar.name}, que solo trabaja a axil. "
                f"Pide los desplazamientos de sus nudos, {listed(bar.nodes, 'y')}."
            )
    if result.group == "desplazamientos" and result.is_turn and node in structure.nodes and structure.is_hinge(node):
        sides = sides_at(structure, node)
        if not sides:
            return f"en {node} solo hay barras que trabajan a axil, y el nudo no tiene giro. Pide su desplazamiento."
        bar, end = sides[0]
        other = f"«giro_relativo.{node}», o " if len(sides) > 1 and structure.kind.is_plane else ""
        return (
            f"{node} es una rótula, y cada barra gira allí un ángulo distinto. Pide {other}el giro de un punto puesto "
            f"en el extremo de la barra: «puntos: {{S: {{barra: {bar.name}, en: {float(bar.length) * end:g}}}}}»."
        )
    return None


def _movements(exercise: Exercise, state: str) -> Iterator[Result]:
    structure, kind = exercise.structure, exercise.structure.kind
    on_ties = {name for name, point in exercise.points.items() if structure.bars[point.bar].axial_only}
    for place in (*structure.nodes, *exercise.points):
        held = structure.supports[place].held if place in structure.supports else ()
        for d in kind.directions:
            path, name = ("desplazamientos", place, kind.movement_key(d)), notation.result_name(structure, place, d)
            is_refused = place in on_ties or (d > 2 and place in structure.nodes and structure.is_hinge(place))
            is_obvious = is_refused or d in held or (d == X and structure.is_beam)
            unit, sense = notation.movement_unit(d), structure.convention.of_movement(d)
            yield Result(state, "desplazamientos", path, name, unit, "", place, 0, d, is_obvious, sense)


def _relative_rotations(structure: Structure, state: str, named: list[str]) -> Iterator[Result]:
    """Where more than two bars turn apart, the path also names the two that are meant."""
    if not structure.kind.is_plane:
        raise ErrorDeEjercicio("el giro relativo solo se calcula en estructuras planas. Pide el giro de un punto.")
    hinges = {node: sides for node in structure.nodes if len(sides := sides_at(structure, node)) > 1}
    if not hinges or (named and hinges.keys().isdisjoint(named)):
        where = f"en {named[0]} no hay" if named else "la estructura no tiene"
        advice = f"Pídelo en {listed(hinges, 'o')}." if hinges else "Añádela con «rotulas», o pide un giro."
        raise ErrorDeEjercicio(f"{where} ninguna rótula entre dos barras que flecten. {advice}")
    for node, sides in hinges.items():
        for (first, _), (second, _) in combinations(sides, 2):
            bars = (first.name, second.name) if len(sides) > 2 else ()
            path, name = ("giro_relativo", node, *bars), Name("Δθ", ",".join((node, *bars)))
            turn = structure.convention.turn
            yield Result(state, "giro_relativo", path, name, dimension.ROTATION, "", node, 0, RZ, sense=turn)


def _distances(exercise: Exercise, state: str, named: list[str]) -> Iterator[Result]:
    if exercise.structure.kind is Kind.GRID:
        raise ErrorDeEjercicio("un emparrillado no se deforma en su plano, y las distancias no cambian. Pide un «dy».")
    if len(named) < 2:
        example = ".".join(list(exercise.structure.nodes)[:2])
        raise ErrorDeEjercicio(f"hacen falta dos nudos o puntos distintos que existan, como en «distancia.{example}».")
    for first, second in permutations(named, 2):
        name = Name("Δ", first + "," * (len(first + second) > 2) + second)
        yield Result(state, "distancia", ("distancia", first, second), name, dimension.LENGTH, "", first)
