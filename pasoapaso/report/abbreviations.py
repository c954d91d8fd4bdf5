"""The long expressions to which a solution in letters gives a name."""

from collections.abc import Iterator

from ..algebra.forms import Abbreviation
from ..algebra.number import Num
from ..algebra.symbolic import is_compound
from ..mechanics.results import Outcome
from ..methods.solving import Solution
from .answers import Answers


def abbreviations_of(solution: Solution) -> tuple[Abbreviation, ...]:
    exercise = solution.analysis.exercise
    if not exercise.declared_symbols:
        return ()
    # Columns first: a frame's ratio is that of its lintel to them.
    bars = sorted(exercise.structure.bars.values(), key=lambda bar: bool(bar.span[0]))
    lengths = [bar.length for bar in exercise.structure.bars.values()]
    results = [value for outcome in solution.main.outcomes for value in _results(outcome) if is_compound(value)]
    results += filter(is_compound, Answers(solution).numbers())
    if not results and not any(map(is_compound, lengths)):
        return ()
    from ..algebra.cas.naming import abbreviations_for

    stiffnesses = [bar.section.EI / bar.length for bar in bars if bar.section.EI and not bar.axial_only]
    return abbreviations_for(lengths, stiffnesses if solution.analysis.degree.value else [], results, exercise.symbols)


def _results(outcome: Outcome) -> Iterator[Num]:
    for vector in (*outcome.reactions.values(), *(outcome.movements or {}).values()):
        yield from vector
    for first, second in outcome.ends.values():
        yield from (*first, *second)
    for law in (law for laws in outcome.laws.values() for law in laws.values()):
        for peak in law.peaks:
            yield from peak
