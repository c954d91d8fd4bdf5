"""Numbers as one line of text, for labels and messages."""

from dataclasses import dataclass, replace

from .digits import MINUS, THIN_SPACE, Piece, Style
from .forms import Abbreviation
from .letters import Role, Symbol, spelled, split_powers
from .number import Num
from .rounding import write
from .symbolic import letters_of

FUNCTIONS = {Role.SINE: "sen", Role.COSINE: "cos", Role.TANGENT: "tan"}
_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_STIFFNESS = ("E", "G", "EI", "EA", "GJ", "EIy", "EIz", "I", "Iy", "Iz", "A", "J")
_PRODUCTS = ("EI", "EA", "GJ")
_DEFAULT = Style()


def superscript(exponent: int) -> str:
    return str(exponent).translate(_SUPERSCRIPT)


def plain(value: Num, style: Style = _DEFAULT, *, given: bool = False, places: int | None = None) -> str:
    """The number as a person types it: `−57,78`, `3qL²/28`, `9,383·10⁻⁵`, `q1·L·cos(alfa)`."""
    return Speller(style).sum(write(value, style, given=given, places=places).pieces)


def printed(value: Num, style: Style = _DEFAULT, *, given: bool = False, places: int | None = None) -> str:
    """As `plain`, with its letters as a book prints them and each subscript in `_{}`: `q_{1}L cos α`."""
    return Speller(style, is_printed=True).sum(write(value, style, given=given, places=places).pieces)


def printed_place(x: Num) -> str:
    """An abscissa within a name, as in M(2,5) or M(L/3)."""
    return printed(x, Style(exact=bool(x.symbols)), given=True)


def name_of_root(root: Symbol, abbreviations: tuple[Abbreviation, ...]) -> Symbol | None:
    named = (name for name in abbreviations if name.letter.role is Role.ROOT)
    return next((name.letter for name in named if letters_of(name.value) == {root}), None)


def is_stiffness_product(letter: Symbol) -> bool:
    """One letter, but EI² would be read as E·I²."""
    return letter.name.startswith(_PRODUCTS)


@dataclass(frozen=True)
class Speller:
    style: Style
    is_printed: bool = False

    def sum(self, pieces: tuple[Piece, ...]) -> str:
        text = MINUS * pieces[0].negative + self._piece(pieces[0])
        return text + "".join(f" {MINUS if piece.negative else '+'} {self._piece(piece)}" for piece in pieces[1:])

    def sides(self, piece: Piece) -> tuple[str, str, bool]:
        """What goes above and below its fraction bar, and whether there are several factors below."""
        up, down = split_powers(piece.powers)
        above = piece.digits
        if piece.power:
            above = f"{above}·10{superscript(piece.power)}".removeprefix("1·")
        rest = self._product(up, [(terms, times) for terms, times in piece.brackets if times > 0])
        rest = (f"√{piece.root}" + "·" * bool(rest) if piece.root > 1 else "") + rest
        gap = THIN_SPACE * (rest[:3] in FUNCTIONS.values())
        brackets = [(terms, -times) for terms, times in piece.brackets if times < 0]
        below = (str(piece.over) if piece.over > 1 else "") + self._product(down, brackets)
        is_product = len(down) + len(brackets) + (piece.over > 1) > 1
        return rest if above == "1" and rest else above + gap + rest, below, is_product

    def _piece(self, piece: Piece) -> str:
        above, below, is_product = self.sides(piece)
        if not below:
            return above
        if self.is_printed and any(letter.angle and exponent > 0 for letter, exponent in piece.powers):
            above = f"({above})"  # or the angle would seem to be divided
        return f"{above}/({below})" if is_product else f"{above}/{below}"

    def _product(self, letters: list[tuple[Symbol, int]], brackets: list[tuple[tuple[Piece, ...], int]]) -> str:
        """A bracket of plain numbers goes first; functions and x go after the other brackets."""
        names = [self._power(letter, exponent) for letter, exponent in letters]
        joint = "·" * any(self._is_word(letter) for letter, _ in letters)
        sums = [f"({self.sum(terms)}){superscript(times) * (times > 1)}" for terms, times in brackets]
        numeric = sum(not any(term.powers for term in terms) for terms, _ in brackets)
        early = sum(letter.role < Role.ABSCISSA for letter, _ in letters)
        text = "".join(sums[:numeric]) + joint.join(names[:early]) + "".join(sums[numeric:])
        for name, (letter, _) in zip(names[early:], letters[early:]):
            text += (THIN_SPACE if self.is_printed and letter.angle else joint) * bool(text) + name
        return text

    def _is_word(self, letter: Symbol) -> bool:
        """Whether it would run into its neighbours."""
        if not self.is_printed:
            return len(letter.name) > 1 and letter.name not in _STIFFNESS
        return letter.square is None and not letter.angle and len(spelled(letter.name)[0]) > 3

    def _power(self, letter: Symbol, exponent: int) -> str:
        raised = superscript(exponent) * (exponent > 1)
        if letter.angle and not self.is_printed:
            return f"{FUNCTIONS[letter.role]}({letter.angle.name}){raised}"
        if letter.angle:
            return f"{FUNCTIONS[letter.role]}{raised or THIN_SPACE}{self._power(letter.angle, 1)}"
        if letter.square is not None:
            if abbreviation := name_of_root(letter, self.style.abbreviations):
                return self._power(abbreviation, exponent)
            root = f"√({self.sum(write(letter.square, replace(self.style, exact=True)).pieces)})"
            return f"({root}){raised}" if raised else root
        if not self.is_printed:
            return letter.name + raised
        base, sub = spelled(letter.name)
        name = f"{base}_{{{sub}}}" if sub else base
        return f"({name}){raised}" if raised and is_stiffness_product(letter) else name + raised
