"""The nodes of mathematics. A string among them is upright: a word, a unit, a capital Greek letter or a space."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal

from ...base.typeface import text_width
from .base import Inline, Text, is_tall, lazy, spelling, width

THIN = "\u202f"
SPACE = "\u00a0"
SCRIPT_SCALE = 0.72

Term = tuple[bool, Text]  # whether it is subtracted, and its size
StageKind = Literal["letters", "numbers", "result", "equation", "reduced"]
Role = Literal["working", "solved", "reduced", "together", "unknown", "unknowns", "factor", "unit"]


class Maths(Inline):
    pass


class Letter(Maths):
    """A variable, in italics."""

    text: str

    def pieces(self) -> Sequence[Text]:
        return (self.text,)

    @lazy
    def width(self) -> float:
        return text_width(self.text, italic=True)


class Number(Maths):
    """Digits with no sign, and with the document's decimal mark."""

    digits: str

    def __post_init__(self) -> None:
        """Nearly every number is measured, and that is quickest done at once."""
        vars(self).update(spelling=self.digits, width=width(self.digits), is_tall=False)

    def pieces(self) -> Sequence[Text]:
        return (self.digits,)


class Sign(Maths):
    """An operator or a relation, with the room that it takes on each side."""

    symbol: str
    before: str = ""
    after: str = SPACE

    def pieces(self) -> Sequence[Text]:
        return (self.before + self.symbol + self.after,)


# A line may break before a sign, never after it.
PLUS, MINUS = Sign("+", " "), Sign("−", " ")
NEGATIVE = Sign("−", after="")
EQUALS = Sign("=")
TIMES = Sign("·", THIN, THIN)
LOOSE_TIMES = Sign("·", " ")
SLASH = Sign("/", after="")


class Formula(Maths):
    """Its parts side by side."""

    parts: tuple[Text, ...]

    def pieces(self) -> Sequence[Text]:
        return self.parts


class Addition(Maths):
    terms: tuple[Term, ...]
    may_break: bool = True

    def pieces(self) -> Sequence[Text]:
        (opens_negative, first), *others = self.terms
        plus, minus = (PLUS, MINUS) if self.may_break else (Sign("+", SPACE), Sign("−", SPACE))
        pieces = [NEGATIVE, first] if opens_negative else [first]
        for negative, size in others:
            pieces += minus if negative else plus, size
        return pieces


class Negated(Maths):
    size: Text

    def pieces(self) -> Sequence[Text]:
        return NEGATIVE, self.size


class Fraction(Maths):
    above: Text
    below: Text

    def pieces(self) -> Sequence[Text]:
        return Fenced(self.above), SLASH, Fenced(self.below)

    @lazy
    def width(self) -> float:
        return max(width(side) + 1.2 * is_tall(side) for side in (self.above, self.below)) + 0.5

    @lazy
    def is_tall(self) -> bool:
        return True

    @lazy
    def spelling(self) -> str:
        return f"{{{spelling(self.above)}}}/{{{spelling(self.below)}}}"


class Radical(Maths):
    inside: Text

    def pieces(self) -> Sequence[Text]:
        return "√", self.inside


class Scripted(Maths):
    base: Text
    sub: Text = ""
    sup: Text = ""

    def pieces(self) -> Sequence[Text]:
        return self.base, self.sub, self.sup

    @lazy
    def width(self) -> float:
        return width(self.base) + sum(width(script) * SCRIPT_SCALE + 0.04 for script in (self.sub, self.sup) if script)

    @lazy
    def spelling(self) -> str:
        scripts = (f"{mark}{{{spelling(script)}}}" for mark, script in zip("_^", (self.sub, self.sup)) if script)
        return spelling(self.base) + "".join(scripts)


class Fenced(Maths):
    inside: Text
    fences: str = "()"
    stretches: bool = False  # to the height of a fraction

    def pieces(self) -> Sequence[Text]:
        return self.fences[0], self.inside, self.fences[1]


class _Enclosing(Maths):
    content: Text

    def pieces(self) -> Sequence[Text]:
        return (self.content,)


class Overlined(_Enclosing):
    @lazy
    def spelling(self) -> str:
        return f"~{spelling(self.content)}"


class Unbroken(_Enclosing):
    """Kept on one line."""


class Marked(_Enclosing):
    """A part of a calculation that a back end may set apart for what it is."""

    role: Role
    is_unbroken: bool = False


class Stage(_Enclosing):
    """What stands between two signs of a calculation, with the first of them."""

    kind: StageKind
    may_break: bool = False
    stands_apart: bool = False  # from the stage before it


class MatrixGrid(Maths):
    """A matrix's entries between brackets, or a vector's between braces; or some of the columns of a wide one."""

    rows: tuple[tuple[Text, ...], ...]
    column_widths: tuple[float, ...]
    is_vector: bool
    has_tall_rows: bool
    column_labels: tuple[Text, ...]
    sides: tuple[tuple[Text, ...], ...]  # the columns of units and of labels at its right
    side_widths: tuple[float, ...]
    block: int  # rules part it every so many rows and columns
    first_column: int
    has_last_column: bool
    struck: frozenset[int] = frozenset()  # the rows, and the same columns, that are crossed out

    @property
    def fence_width(self) -> float:
        return 0.6 if self.is_vector else 0.3

    @lazy
    def width(self) -> float:
        return round(sum(self.column_widths) + 2 * self.fence_width + sum(self.side_widths), 2) + 0.3

    @lazy
    def is_tall(self) -> bool:
        return self.has_tall_rows

    @lazy
    def spelling(self) -> str:
        return f"[{'; '.join(' & '.join(map(spelling, row)) for row in self.rows)}]"


class Pieces(Maths):
    """A matrix, as the pieces between which a line may break."""

    parts: tuple[Text, ...]

    def pieces(self) -> Sequence[Text]:
        return separated(" ", self.parts).parts


def joined(*parts: Text) -> Text:
    """The parts side by side, without the empty ones; a lone part stands for itself."""
    kept = tuple(filter(None, parts))
    return Formula(kept) if len(kept) > 1 else kept[0] if kept else ""


def separated(separator: Text, parts: Iterable[Text]) -> Formula:
    return Formula(tuple([piece for part in parts for piece in (separator, part)][1:]))


def signed_sum(terms: Sequence[Term]) -> Text:
    if len(terms) > 1:
        return Addition(tuple(terms))
    ((negative, size),) = terms
    return Negated(size) if negative else size


@lru_cache(maxsize=256)
def integer(value: int) -> Text:
    return signed_sum([(value < 0, Number(str(abs(value))))])


def scripted(base: Text, sub: Text = "", sup: Text = "") -> Text:
    """A prime or a star is no superscript: it goes beside the base."""
    if sup in ("*", "′", "″"):
        base, sup = joined(base, sup), ""
    return Scripted(base, sub, sup) if sub or sup else base


NOUGHT = Number("0")
