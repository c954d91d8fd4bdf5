"""Which of an exercise's letters the page cannot also use for its own names."""

from collections import defaultdict
from collections.abc import Iterable

from ..algebra.forms import Abbreviation
from ..algebra.letters import spelled
from ..algebra.number import Num
from ..model import Exercise, LineLoad, Misfit, Temperature
from ..steps.alphabet import Alphabet

Spelling = tuple[str, str]
_PRODUCTS = {"EI": ("E", "I"), "EA": ("E", "A"), "GJ": ("G", "J")}


def alphabet_of(exercise: Exercise, abbreviations: Iterable[Abbreviation] = ()) -> Alphabet:
    """A letter is no obstacle where both meanings agree, as L does if every bar is L long."""
    if not exercise.declared_symbols:
        return Alphabet(angle=_angle(exercise))
    letters = _letters(exercise)
    meanings = _meanings(exercise)
    taken = {key for key, value in letters.items() if not meanings[key] or any(m != value for m in meanings[key])}
    return Alphabet(frozenset(taken | {spelled(name.letter.name) for name in abbreviations}), _angle(exercise))


def _angle(exercise: Exercise) -> str:
    """For the angle of a bar: θ where no node turns, and α where no bar dilates."""
    structure = exercise.structure
    used = {spelled(name)[0] for name in exercise.symbols}
    used |= {"α"} if any(bar.section.alpha for bar in structure.bars.values()) else set()
    return next((letter for letter in "θ" * structure.kind.is_truss + "αγψχ" if letter not in used), "α′")


def _letters(exercise: Exercise) -> dict[Spelling, Num]:
    """With the products that read as one letter: E·I₁ is printed as EI₁."""
    letters = {spelled(name): value for name, value in exercise.symbols.items()}
    for product, (modulus, shape) in _PRODUCTS.items():
        for (base, sub), value in list(letters.items()):
            if base == shape and (modulus, "") in letters:
                letters.setdefault((product, sub), letters[modulus, ""] * value)
    return letters


def _meanings(exercise: Exercise) -> dict[Spelling, list[Num]]:
    """The values that the page's own names for the data of a bar, and for the ends of a load, can take."""
    found: dict[Spelling, list[Num]] = defaultdict(list)

    def note(bar: str, values: dict[str, Num | None]) -> None:
        for base, value in values.items():
            for sub in ("", bar) if value else ():
                assert value is not None
                found[base, sub].append(value)

    for name, bar in exercise.structure.bars.items():
        own = bar.section
        note(name, {"L": bar.length, "EI": own.EI, "EA": own.EA, "GJ": own.GJ, "h": own.depth, "α": own.alpha})
    for load in (load for state in (*exercise.states, *exercise.combinations) for load in state.loads):
        if isinstance(load, Temperature):
            note(load.bar, {"T": load.uniform, "ΔT": load.gradient})
        elif isinstance(load, Misfit):
            note(load.bar, {"ΔL": load.elongation})
        elif isinstance(load, LineLoad) and not load.is_uniform and not found.keys() & {("L", "1"), ("L", "2")}:
            for sub, ordinate in zip("12", load.ordinates):
                found["q", sub] += map(abs, filter(None, ordinate))
    return found
