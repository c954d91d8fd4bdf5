"""What can be asked of a bar's elastic curve."""

from collections.abc import Iterator

from ...algebra import dimension
from ...mechanics.bars.integration import deflection_of
from ...mechanics.kinematics.undetermined import has_undetermined_deflection
from ...model import RZ, Exercise, Y
from ...reading.syntax.words import listed
from ...steps.line import Name
from ..movements.asking import left_free
from ..question import Result


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    """An equation fits no box, so a student gives the two values that fix its constants."""
    structure = exercise.structure
    bending = [bar for bar in structure.bars.values() if not bar.axial_only]
    for name, bar in structure.bars.items():
        if bar.axial_only and bending and name not in typed.split(".")[1:]:
            continue
        letter, sense = deflection_of(structure, bar)
        for group, key, symbol, unit, direction, sign in (
            ("flecha_maxima", "valor", Name(letter, f"{name},máx"), dimension.LENGTH, Y, sense),
            ("flecha_maxima", "x", Name("x", f"{letter},{name}"), dimension.LENGTH, 0, 1),
            ("elastica", "flecha_inicial", Name(letter, f"{name},0"), dimension.LENGTH, Y, sense),
            ("elastica", "pendiente_inicial", Name(f"{letter}′", f"{name},0"), dimension.ROTATION, RZ, sense),
        ):
            yield Result(state, group, (group, name, key), symbol, unit, name, direction=direction, sense=sign)


def obstacle(exercise: Exercise, result: Result) -> str | None:
    structure, bar = exercise.structure, exercise.structure.bars[result.bar]
    if bar.axial_only:
        return (
            f"la barra {bar.name} solo trabaja a axil, así que sigue recta. Pide los desplazamientos de sus nudos, "
            f"{listed(bar.nodes, 'y')}: «desplazamientos.{bar.end.name}»."
        )
    is_free = has_undetermined_deflection(structure, bar)
    return left_free(structure, f"la flecha de la barra {bar.name}") if is_free else None
