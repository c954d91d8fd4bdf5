"""A section's force from the law of its bar, as the method wrote it: bars in line may have been merged."""

from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...mechanics.bars.laws import StretchLaws
from ...mechanics.bars.span_loads import span_loads
from ...mechanics.results import Outcome
from ...mechanics.space.laws import SECOND_PLANE, force_names, law_unit, space_laws
from ...mechanics.superposition import closing_of
from ...methods.run import Run
from ...model import Structure
from ...steps.line import Expr, Leaf, Line, Name, Quantity, as_expr, in_sense, is_one_term, total
from .sections import Side

_FIELDS = {"N": "axial", "V": "shear", "M": "moment"}


class FromLaw(NamedTuple):
    side: Side  # on the bar that the method worked with
    result: Line
    is_reversed: bool  # that bar runs against the file's, which changes the sign of M
    law: Line | None = None  # None where it is constant there, or the value is an end force
    stretch: StretchLaws | None = None  # where the bar has several
    is_end_force: bool = False


def from_law(run: Run, state: str, side: Side, key: str, name: Name) -> FromLaw:
    structure, unit = run.model.structure, law_unit(key)
    outcome = next(outcome for outcome in run.worked if outcome.state.name == state)
    side, is_reversed = _on_model(run, side)
    is_reversed = is_reversed and key == "M"
    sign, bar = -1 if is_reversed else 1, side.bar
    if structure.kind.is_plane and run.model.degree.value and side.end is not None:
        force = getattr(closing_of(structure, outcome).ends[bar.name], _FIELDS[key])[side.end]
        sense = structure.convention.turn * (2 * side.end - 1) if key == "M" else 1
        if force.value * sense == side.value(outcome, key):
            return FromLaw(side, Line(name, sign * sense * force, unit), is_reversed, is_end_force=True)
    stretches, own = _stretches(structure, outcome, side, key)
    stretch = next(stretch for stretch in stretches if side.is_within(stretch.start, stretch.stop))
    named, formula = force_names(structure.kind)[key], stretch.laws[own].formula
    coefficients = side.stretch(outcome.laws[bar.name][key]).coefficients
    several = stretch if len(stretches) > 1 else None
    if not any(coefficients[1:]):
        return FromLaw(side, Line(name, in_sense(sign, formula), unit), is_reversed, None, several)
    law = Line(Name(f"{named.base}_{{{named.sub}}}(x)" if named.sub else f"{named.base}(x)"), formula, unit)
    x = Quantity(Name("x"), side.at, dimension.LENGTH, given=True)
    value = total(_times(c, x**power) if power else _operand(c) for power, c in enumerate(coefficients))
    return FromLaw(side, Line(name, in_sense(sign, value), unit), is_reversed, law, several)


def _on_model(run: Run, side: Side) -> tuple[Side, bool]:
    for chain in run.merger.chains if run.merger else ():
        for bar, is_reversed, offset in chain.stretches:
            if bar.name == side.bar.name:
                at = offset + (bar.length - side.at if is_reversed else side.at)
                return Side(chain.bar, at, side.is_after != bool(is_reversed)), bool(is_reversed)
    return side, False


def _stretches(structure: Structure, outcome: Outcome, side: Side, key: str) -> tuple[tuple[StretchLaws, ...], str]:
    """Those of the law's plane of bending, and its key there."""
    if structure.kind.is_plane:
        return closing_of(structure, outcome).laws[side.bar.name].stretches, key
    loads = span_loads(structure.kind, side.bar, outcome.state)
    laws = space_laws(structure.kind, loads, [*map(_operand, outcome.ends[side.bar.name][0])])
    own = next((first for first, second in SECOND_PLANE.items() if second == key), None)
    return (laws.second_plane.stretches, own) if own else (laws.first_plane.stretches, key)


def _operand(value: Num) -> Expr:
    """A result, which prints with the digits that the line needs."""
    if not value:
        return as_expr(0)
    return -Leaf(-value) if value.sign() < 0 and is_one_term(value) else Leaf(value)


def _times(coefficient: Num, factor: Expr) -> Expr:
    return (as_expr(coefficient) if abs(coefficient) == 1 else _operand(coefficient)) * factor
