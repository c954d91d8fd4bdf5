"""The one result of allowed values: the profile chosen or, where the section is given, whether it passes."""

from collections.abc import Iterator

from ...algebra.dimension import NONE
from ...errors import ErrorDeEjercicio
from ...model import Bar, Exercise, Kind, Structure
from ...model.asked import Allowed
from ...model.data import numbers_in
from ...steps.line import Name
from ..question import Path, Result
from ..stresses.asking import GREATEST, TANGENTIAL, is_meant, lack_of

WORD = "perfil_elegido"


class Verdict(Result):
    @property
    def place(self) -> Path:
        return ("cumple",)


def series_of(structure: Structure) -> str:
    """The one that a profile is to be chosen from, if any."""
    shapes = (bar.section.shape for bar in structure.bars.values())
    return next((shape.series for shape in shapes if shape and shape.is_chosen), "")


def bars_with(structure: Structure, group: str) -> list[Bar]:
    """Those whose section gives that stress."""
    return [bar for bar in structure.bars.values() if not lack_of(structure, bar, group)]


def unchecked(exercise: Exercise) -> list[str]:
    """The bars that have a stress to limit, and too little known of their sections to find it."""
    structure, allowed = exercise.structure, exercise.allowed
    limits = {GREATEST: allowed.stress, TANGENTIAL: allowed.shear_stress} if allowed else {}
    return [
        bar.name
        for bar in structure.bars.values()
        if any(limit and is_meant(bar, group) and lack_of(structure, bar, group) for group, limit in limits.items())
    ]


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    if series_of(exercise.structure):
        yield Result("", WORD, (WORD,), Name("perfil"), NONE)
    else:
        yield Verdict("", WORD, (WORD,), Name("cumple"), NONE)


def obstacle(exercise: Exercise, result: Result) -> str | None:
    allowed = exercise.allowed
    if not allowed:
        return (
            "falta con qué comparar. Escribe la serie, como en «seccion: {perfil: IPE}», y "
            "«tension_admisible: 160 MPa» o «flecha_admisible: L/300»."
        )
    if reason := _lack(exercise, allowed):
        raise refusal(reason, allowed)
    return None


def refusal(reason: str, allowed: Allowed) -> ErrorDeEjercicio:
    """Said of the allowed values, since the file need not have the question."""
    return ErrorDeEjercicio(f"No se pueden comprobar los valores admisibles: {reason}", allowed.line)


def _lack(exercise: Exercise, allowed: Allowed) -> str | None:
    structure = exercise.structure
    letters = {name for value in numbers_in(allowed) for name in value.symbols}
    if series_of(structure):
        letters |= exercise.symbols.keys() & exercise.declared_symbols
    if letters:
        return without_numbers(letters)
    whole = sum(float(bar.length) for bar in structure.bars.values())
    if allowed.deflection and not allowed.is_share and float(allowed.deflection) > whole:
        return "«flecha_admisible» es mayor que la estructura. Escríbela como «L/300» o con su unidad, como «20 mm»."
    if structure.kind is Kind.SPACE_FRAME:
        return "la estructura es un pórtico espacial, con flexión en dos planos. Quítalos."
    for group, limit in ((GREATEST, allowed.stress), (TANGENTIAL, allowed.shear_stress)):
        if limit and not bars_with(structure, group):
            return lack_of(structure, min(structure.bars.values(), key=lambda bar: bar.axial_only), group)
    return None


def without_numbers(letters: set[str] | frozenset[str]) -> str:
    names = ", ".join(f"«{name}»" for name in sorted(letters))
    return f"hacen falta números, y falta el valor de {names}. Dalo en «parametros» o, si es una rigidez, en «seccion»."
