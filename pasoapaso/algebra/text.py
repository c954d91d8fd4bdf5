"""Numbers as one line of text: for labels and messages, and for programs."""

from collections import Counter

from .number import Num, Ratio, Surd, surd_parts
from .polynomial import ABSCISSA, Polynomial, Powers, Symbol
from .rounding import MINUS, Piece, Style, Written, write
from .symbolic import Symbolic

_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_STIFFNESS = ("E", "G", "EI", "EA", "GJ", "EIy", "EIz", "I", "Iy", "Iz", "A", "J")
_LENGTHS = ("a", "b", "c", "d", "h", "H", "l", "L")
_DEFAULT = Style()


def superscript(exponent: int) -> str:
    return str(exponent).translate(_SUPERSCRIPT)


def split_powers(powers: Powers) -> tuple[list[tuple[Symbol, int]], list[tuple[Symbol, int]]]:
    """The symbols above and below the fraction bar, in the order of the textbooks: qL², PL³/EI, EA/L."""

    def place(item: tuple[Symbol, int]) -> tuple[int, int]:
        name = item[0].name
        if item[0] == ABSCISSA:
            return 4, 0
        if name in _STIFFNESS:
            return 0, _STIFFNESS.index(name)
        return 3 if item[0].square is not None else 2 if name in _LENGTHS else 1, 0

    ordered = sorted(powers, key=place)
    return [(s, e) for s, e in ordered if e > 0], [(s, -e) for s, e in ordered if e < 0]


def plain(value: Num, style: Style = _DEFAULT, *, given: bool = False, places: int | None = None) -> str:
    """The number as a person writes it on one line: `−57,78`, `3qL²/28`, `9,383·10⁻⁵`."""
    return plain_written(write(value, style, given=given, places=places), style)


def plain_written(written: Written, style: Style) -> str:
    text = _sum(written.pieces, style)
    if not written.divisors:
        return text
    counts = Counter(f"({_sum(d, style)})" if len(d) > 1 else _sum(d, style) for d in written.divisors)
    below = "".join(factor + (superscript(times) if times > 1 else "") for factor, times in counts.items())
    above = f"({text})" if len(written.pieces) > 1 else text
    return f"{above}/({below})" if len(counts) > 1 else f"{above}/{below}"


def for_programs(value: Num) -> float | str:
    """For JSON: a float, or a formula such as `9*P*L/(4*EA)` when it holds symbols."""
    if not isinstance(value, Symbolic):
        return float(value)
    text = _machine_sum(value.terms)
    if value.divisors:
        return f"({text})/" + "/".join(f"({_machine_sum(divisor)})" for divisor in value.divisors)
    return text


def _sum(pieces: tuple[Piece, ...], style: Style) -> str:
    text = MINUS * pieces[0].negative + _piece(pieces[0], style)
    return text + "".join(f" {MINUS if piece.negative else '+'} {_piece(piece, style)}" for piece in pieces[1:])


def _piece(piece: Piece, style: Style) -> str:
    def letters(items: list[tuple[Symbol, int]]) -> str:
        names = [s.name if s.square is None else f"√({plain(s.square, style)})" for s, _ in items]
        joint = "·" if len(items) > 1 and any(len(n) > 1 and n not in _STIFFNESS for n in names) else ""
        return joint.join(name + (superscript(e) if e > 1 else "") for name, (_, e) in zip(names, items))

    up, down = split_powers(piece.powers)
    above = piece.digits
    if piece.power:
        above = f"{above}·10{superscript(piece.power)}".removeprefix("1·")
    rest = (f"√{piece.root}" + "·" * bool(up) if piece.root > 1 else "") + letters(up)
    above = rest if above == "1" and rest else above + rest
    below = (str(piece.over) if piece.over > 1 else "") + letters(down)
    if not below:
        return above
    return f"{above}/({below})" if len(down) + (piece.over > 1) > 1 else f"{above}/{below}"


def _machine_sum(terms: Polynomial) -> str:
    def letters(items: list[tuple[Symbol, int]]) -> list[str]:
        names = [s.name if s.square is None else f"sqrt({for_programs(s.square)})" for s, _ in items]
        return [name if e == 1 else f"{name}**{e}" for name, (_, e) in zip(names, items)]

    text = ""
    for powers, coefficient in sorted(terms.items(), key=lambda item: item[0]):
        up, down = split_powers(powers)
        parts = surd_parts(coefficient)
        if isinstance(coefficient, Surd) and any(isinstance(p, Ratio) and p.d > 10**12 for p in parts.values()):
            parts = {1: coefficient}
        for root, part in sorted(parts.items()):
            top, bottom = (str(abs(part.n)), part.d) if isinstance(part, Ratio) else (repr(abs(float(part))), 1)
            above = [top] * (top != "1") + [f"sqrt({root})"] * (root > 1) + letters(up)
            below = [str(bottom)] * (bottom > 1) + letters(down)
            text += (" - " if part.sign() < 0 else " + ") + ("*".join(above) or "1")
            if below:
                text += f"/({'*'.join(below)})" if len(below) > 1 else f"/{below[0]}"
    return text[3:] if text.startswith(" + ") else "-" + text[3:]
