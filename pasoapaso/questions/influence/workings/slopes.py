"""An indeterminate structure under the unit displacement, by slope-deflection: the movements of its nodes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from ....algebra.dimension import NONE
from ....algebra.linear import Row
from ....algebra.number import ZERO, Num
from ....mechanics.kinematics.links import Link
from ....mechanics.notation import data_of, end_name, spring_stiffness
from ....model import RZ, Bar, Structure, X, Y
from ....steps.equation import Equation, Unknown, resolve
from ....steps.line import NOTHING, Expr, Line, Name, Quantity, total
from ..effects import Effect
from ..links import Links, along, bending_factor, imposed_by
from .ordinates import worked_out
from .shapes import Shape, core_of

_MOST_TOGETHER = 3  # equations that fit on a page with all their stages
Turn = tuple[Expr, tuple[int, ...]]  # a rotation from the chord, and the ends that it affects


class Slopes:
    """Rotations and moments are in the convention's sense."""

    def __init__(self, structure: Structure, effect: Effect) -> None:
        self.core, self.roots = core_of(structure)
        self._links, self._effect, self._turn = Links(self.core), effect, structure.convention.turn
        self._imposed = imposed_by(effect, structure)
        self._data = {name: data_of(bar) for name, bar in structure.bars.items()}
        self.kinks = self._kinks()
        self.forced = self._shape(None, self._links.forced(self._imposed)[0], 0)
        self.modes = self._modes()
        self.moments = dict(self._fixed_moments())
        self.pulls = dict(self._fixed_pulls())
        equations = [self._equation(mode) for mode in self.modes]
        self.apart = equations if len(equations) > _MOST_TOGETHER else []
        self.resolution = resolve([*map(_added_up, self.apart)] or equations) if equations else None

    def amounts(self) -> list[tuple[Shape, Expr | int]]:
        """Each shape, with how much of it there is."""
        found = self.resolution.results if self.resolution else {}
        return [(self.forced, 1), *((mode, found[mode.unknown]) for mode in self.modes if mode.unknown)]

    def _kinks(self) -> dict[int, Line]:
        """How the released section turns the ends of its bar, were that simply supported."""
        bar, effect = self._effect.bar, self._effect
        if bar is None or effect.force == "N":
            return {}
        length, sense = self._data[bar.name].L, self._turn * effect.sense
        before = bar.length * effect.share
        arms = (bar.length - before, -before) if effect.force == "M" else (-bar.length / bar.length,) * 2
        turns = (worked_out(arm * sense) / length for arm in arms)
        return {end: Line(end_name("β", self.core, bar, end), turn) for end, turn in enumerate(turns)}

    def _modes(self) -> list[Shape]:
        """Those that the imposed movement reaches, through the bars that they have in common."""
        links, keys = self._links, list(self._links.columns)
        strains = dict(zip(links.modes, links.mode_strains))
        reached, pending = [], [links.strains(self.forced.moves, self._imposed)]
        for source in pending:
            touched = {other for link in source for other in links.stiffness[link]}
            for column in [c for c in strains if c not in reached and touched & strains[c].keys()]:
                reached.append(column)
                pending.append(strains[column])
        shapes: list[Shape] = []
        for column in sorted(reached):
            node, d = keys[column]
            unknown = Unknown(Name("θ" if d == RZ else "uv"[d], node), NONE)
            moves = {c: value * (self._turn if d == RZ else 1) for c, value in links.modes[column].items()}
            shapes.append(self._shape(unknown, moves, 1 + sum(shape.translates for shape in shapes)))
        return shapes

    def _shape(self, unknown: Unknown | None, moves: Row, number: int) -> Shape:
        shape, columns = Shape(unknown, moves), self._links.columns
        for node in self.core.nodes:
            u, v, turn = (moves.get(columns.get((node, d), -1), ZERO) for d in (X, Y, RZ))
            if u or v or turn:
                shape.nodes[node] = u, v, turn * self._turn
        mark = f"({number})" if number else ""
        for name, bar in self.core.bars.items():
            du, dv = (worked_out(shape.of(bar.end.name, d) - shape.of(bar.start.name, d)) for d in (X, Y))
            dx, dy, length = worked_out(bar.span[X]), worked_out(bar.span[Y]), worked_out(bar.length)
            slopes = bar.span[X] and bar.span[Y]
            chord = (dv * dx - du * dy) / length**2 if slopes else dv / dx if bar.span[X] else -du / dy
            stretch = (du * dx + dv * dy) / length if slopes else du * bar.cos + dv * bar.sin
            if chord.value and not bar.axial_only:
                shape.chords[name] = Line(Name("ψ", name, mark, not number), self._turn * chord)
            if stretch.value and bar.section.EA:
                shape.stretches[name] = Line(Name("ΔL", name, mark, not number), stretch)
        return shape

    def turns(self, shape: Shape, bar: Bar) -> list[Turn]:
        """What bends a bar: its nodes' rotations, less its chord's and those of the released section."""
        ends = tuple(end for end in (0, 1) if not bar.hinges[end])
        found: list[Turn] = [(worked_out(shape.of(bar.nodes[end], 2)), (end,)) for end in ends]
        found.append((-shape.chords[bar.name] if bar.name in shape.chords else NOTHING, ends))
        if shape.unknown is None and self._effect.cuts(bar):
            found += [(-self.kinks[end], (end,)) for end in ends if end in self.kinks]
        return [(turn, own) for turn, own in found if turn.value and own]

    def _bending(self) -> Iterator[Bar]:
        return (bar for bar in self.core.bars.values() if bar.section.EI and not all(bar.hinges))

    def _fixed_moments(self) -> Iterator[tuple[tuple[str, int], Line]]:
        for bar, end in product(self._bending(), (0, 1)):
            data, turns = self._data[bar.name], self.turns(self.forced, bar)
            moment = total(_factor(bar, (end,), ends) * turn for turn, ends in turns)
            if moment.value and not bar.hinges[end]:
                yield (bar.name, end), Line(end_name("M", self.core, bar, end, fixed=True), data.EI / data.L * moment)

    def _fixed_pulls(self) -> Iterator[tuple[Link, Line]]:
        """The force in each bar that stretches, and in each spring."""
        for name, bar in self.core.bars.items():
            link, data = Link("axial", bar=name), self._data[name]
            stretch = total([self.forced.stretches.get(name, NOTHING), int(link in self._imposed)])
            if bar.section.EA and stretch.value:
                yield link, Line(Name("N", name, overline=True), data.EA / data.L * stretch)
        for link, spring in self._springs():
            base = self._imposed.get(link, ZERO) * self.core.convention.of_force(link.direction or 0)
            if (strain := self._at_spring(self.forced, link) - worked_out(base)).value:
                yield link, Line(Name("F", spring.name.sub, overline=True), spring * strain)

    def _springs(self) -> Iterator[tuple[Link, Quantity]]:
        for node, support in self.core.supports.items():
            for d in support.springs:
                yield Link("reaction", node, direction=d), spring_stiffness(self.core, node, d)

    def _at_spring(self, shape: Shape, link: Link) -> Expr:
        return worked_out(
            along(self._links.rows[link], shape.moves) * self.core.convention.of_force(link.direction or 0)
        )

    def _equation(self, mode: Shape) -> Equation:
        assert mode.unknown is not None
        terms = {other.unknown: total(self._stiffness(mode, other)) for other in self.modes if other.unknown}
        known = [
            self.moments[bar.name, end] * turn
            for bar in self._bending()
            for turn, ends in self.turns(mode, bar)
            for end in ends
            if (bar.name, end) in self.moments
        ]
        for link, pull in self.pulls.items():
            known.append(pull * (mode.stretches.get(link.bar, NOTHING) if link.bar else self._at_spring(mode, link)))
        name = mode.unknown.name
        label = Name("ΣW", f"{name.base},{name.sub}") if mode.translates else Name("ΣM", name.sub)
        return Equation(label, {unknown: term for unknown, term in terms.items() if term.value}, total(known))

    def _stiffness(self, one: Shape, other: Shape) -> Iterator[Expr]:
        for bar in self._bending():
            data = self._data[bar.name]
            for (turn, ends), (other_turn, other_ends) in product(self.turns(one, bar), self.turns(other, bar)):
                yield _factor(bar, ends, other_ends) * data.EI / data.L * _times(turn, other_turn)
        for name in one.stretches.keys() & other.stretches.keys():
            yield self._data[name].EA / self._data[name].L * _times(one.stretches[name], other.stretches[name])
        for link, spring in self._springs():
            yield spring * self._at_spring(one, link) * self._at_spring(other, link)


def _added_up(equation: Equation) -> Equation:
    terms = {unknown: worked_out(factor.value) for unknown, factor in equation.terms.items()}
    return replace(equation, terms=terms, known=worked_out(equation.known.value))


def _factor(bar: Bar, ends: tuple[int, ...], others: tuple[int, ...]) -> Num:
    return sum((bending_factor(bar, end == other) for end, other in product(ends, others)), ZERO)


def _times(one: Expr, other: Expr) -> Expr:
    (first,), (second,) = one.leaves(), other.leaves()
    return first**2 if first is second and isinstance(first, Line) else one * other
