"""How a teacher gets each value: from a piece where statics alone gives a short one, and else from the law."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from ...errors import ErrorInterno
from ...mechanics.bars.span_loads import span_loads
from ...mechanics.equilibrium.resultants import force_sum
from ...mechanics.space.laws import law_unit
from ...methods.run import Run
from ...model import RZ, Structure, X, Y
from ...steps.equation import Resolution, Unknown
from ...steps.line import Expr, Line, Name, Quantity, in_sense, total
from .answering import Reading
from .from_law import FromLaw, from_law
from .known import across, known_on, projection, way_of
from .piece import Piece, piece_of
from .sections import Side

_MOST_FORCES = 8  # on a piece; with more, the law is shorter
_JUMPS = {"N": (X, -1), "V": (Y, 1), "M": (RZ, -1)}  # the point loads that make each law jump, and in which sense


class Working(NamedTuple):
    """Of one side of a section, or of all where they agree."""

    way: Literal["piece", "law", "jump", "hinge", "tip"]
    side: Side
    result: Quantity
    piece: Piece | None = None
    resolution: Resolution | None = None
    law: FromLaw | None = None


def names_of(reading: Reading, name: Name) -> list[Name]:
    """One for each value."""
    if len(reading.values) == 1 or not reading.section.is_in_line:
        return [name]
    return [name._replace(sup="+" if side.is_after else "−") for side in reading.section.sides]


def workings(structure: Structure, run: Run, reading: Reading, name: Name) -> list[Working]:
    sides, names = reading.section.sides, names_of(reading, name)
    if len(names) == 1:
        agreeing = sides if len(reading.values) == 1 else sides[:1]
        found = [_work(structure, run, reading, dict.fromkeys(agreeing, name))]
    else:
        found = _both_sides(structure, run, reading, dict(zip(sides, names)))
    for working in found:
        if working.result.value != reading.values[names.index(working.result.name)]:
            raise ErrorInterno(f"El equilibrio de la sección {reading.section.name} no da el valor de su ley.")
    return found


def _both_sides(structure: Structure, run: Run, reading: Reading, names: Mapping[Side, Name]) -> list[Working]:
    """The easier one, and the other from the loads that stand between them, if that is all that does."""
    first = _work(structure, run, reading, names)
    (side,) = names.keys() - {first.side}
    if structure.kind.is_plane and not (first.law and first.law.is_end_force):
        step = in_sense(1 if side.is_after else -1, _jump(structure, reading))
        line = Line(names[side], first.result + step, first.result.unit)
        if line.value == side.value(reading.outcome, reading.key):
            return [first, Working("jump", side, line)]
    return [first, _work(structure, run, reading, {side: names[side]})]


def _work(structure: Structure, run: Run, reading: Reading, names: Mapping[Side, Name]) -> Working:
    """From whichever of these sides is the easiest."""
    section, key, outcome, values, _ = reading
    wanted = dict(zip(section.sides, values * len(section.sides)))
    for side, name in names.items() if key == "M" else ():
        if side.end is not None and not wanted[side] and (way := _why_null(structure, side, side.end)):
            return Working(way, side, Quantity(name, wanted[side], law_unit(key)))
    for piece in _pieces(structure, run, reading, list(names)):
        resolution = piece.balance(key, Unknown(names[piece.side], law_unit(key)))
        (result,) = resolution.results.values()
        # What an iteration leaves out of balance would come out in the sum.
        if not outcome.allowance or result.value == wanted[piece.side]:
            return Working("piece", piece.side, result, piece, resolution)
    side, name = next(iter(names.items()))
    law = from_law(run, outcome.state.name, side, key, name)
    return Working("law", side, law.result, law=law)


def _why_null(structure: Structure, side: Side, end: int) -> Literal["hinge", "tip"] | None:
    node = side.bar.nodes[end]
    if side.bar.hinges[end]:
        return "hinge"
    is_alone = all(bar is side.bar or bar.hinges[own] for bar, own in structure.ends_at[node])
    return "tip" if is_alone and structure.kind.is_plane and not structure.resists_turning(node) else None


def _pieces(structure: Structure, run: Run, reading: Reading, sides: Sequence[Side]) -> list[Piece]:
    """One with no reactions first, and else the shortest. Redundant reactions are no handier than the laws."""
    if not structure.kind.is_plane:
        return []
    pieces = filter(None, (piece_of(structure, reading.outcome, reading.section.name, side) for side in sides))
    usable = [
        piece
        for piece in pieces
        if len(piece.known.forces) <= _MOST_FORCES
        and (not run.model.degree.value or structure.supports.keys().isdisjoint(piece.nodes))
    ]
    return sorted(usable, key=lambda piece: (bool(piece.known.reactions), len(piece.known.forces), len(piece.nodes)))


def _jump(structure: Structure, reading: Reading) -> Expr:
    """From just before the section to just after it, by the point loads there or by what acts on its node."""
    (axis, sense), side = _JUMPS[reading.key], reading.section.sides[0]
    if side.end is None:
        pieces = span_loads(structure.kind, side.bar, reading.outcome.state).on(axis)
        return total(sense * piece.sign * piece.size for piece in pieces if piece.is_point and piece.start == side.at)
    forces, along = known_on(structure, reading.outcome, [side.bar.nodes[side.end]]).forces, way_of(side.bar)
    if axis == RZ:
        return in_sense(sense, force_sum(forces, RZ))
    return in_sense(sense, projection(forces, along if axis == X else across(along)))


def combined(parts: Mapping[str, Reading], reading: Reading, name: Name) -> list[Line]:
    """A combination's values, from those of its states."""
    lines, unit = [], law_unit(reading.key)
    for number, own in enumerate(names_of(reading, name)):
        terms = []
        for state, factor in reading.outcome.state.factors.items():
            values = parts[state].values
            terms.append(factor * Quantity(own, values[min(number, len(values) - 1)], unit))
        lines.append(Line(own, total(terms), unit))
    return lines
