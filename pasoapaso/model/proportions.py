"""The letters on which a structure's proportions depend. Only they make formulas swell; the rest just scale them."""

from collections.abc import Iterator

from ..algebra.letters import Role
from ..algebra.number import Num
from ..algebra.symbolic import letters_of
from .exercise import Exercise
from .structure import Structure


def shaping_letters(exercise: Exercise) -> list[str]:
    """In the order in which the file declares them."""
    if not exercise.declared_symbols:
        return []
    structure = exercise.structure
    length = next(iter(structure.bars.values())).length
    stiffnesses = list(_stiffnesses(structure, length))
    ratios = [side / length for bar in structure.bars.values() for side in bar.span]
    ratios += [stiffness / stiffnesses[0] for stiffness in stiffnesses]
    ratios += [support.angle for support in structure.supports.values()]
    ratios += [value / length for value in exercise.symbols.values() if _is_length(value)]
    found = frozenset[str]().union(*(ratio.symbols for ratio in ratios))
    return [name for name in exercise.declared_symbols if name in found]


def _is_length(value: Num) -> bool:
    return any(letter.role is Role.LENGTH for letter in letters_of(value))


def _stiffnesses(structure: Structure, length: Num) -> Iterator[Num]:
    """Each as a force over a length."""
    for section in dict.fromkeys(bar.section for bar in structure.bars.values()):
        yield from (rigidity / length**3 for rigidity in (section.EI, section.EIy, section.GJ) if rigidity)
        if section.EA:
            yield section.EA / length
    for support in structure.supports.values():
        yield from (spring / length**2 if direction > 2 else spring for direction, spring in support.springs.items())
