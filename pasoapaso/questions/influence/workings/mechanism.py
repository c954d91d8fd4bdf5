"""Any plane mechanism: each rigid part turns, and the supports and joints say by how much."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ....algebra.dimension import NONE
from ....algebra.number import Num
from ....mechanics.kinematics.links import Link
from ....model import RZ, Bar, X, Y
from ....steps.equation import Equation, Unknown, resolve_in_order
from ....steps.line import NOTHING, UNITY, Expr, Line, Name, Operand, Quantity, as_expr, total
from ..links import imposed_by
from .ordinates import Ordinates, ordinate_name, worked_out
from .parts import Part, Spot, parts_of, position

Form = Mapping[Unknown | None, Expr]  # linear in the unknowns; None holds what is known


class Named(NamedTuple):
    numeral: str
    places: list[str]
    bar: tuple[str, int]  # one of its bars, and which side of the released section


def combined(*terms: tuple[Operand, Form]) -> Form:
    keys = dict.fromkeys(key for _, form in terms for key in form)
    sums = {key: total(factor * form[key] for factor, form in terms if key in form) for key in keys}
    return {key: value for key, value in sums.items() if value.value}


class Mechanism:
    template = "chapas"

    def __init__(self, ordinates: Ordinates) -> None:
        line = ordinates.line
        self._structure, self._effect = structure, effect = line.movement.links.structure, line.effect
        self._imposed = imposed_by(effect, structure)
        self._moves: dict[Spot, tuple[Form, Form]] = {}
        self._turns: dict[Part, Form] = {}
        self._equations: list[Equation] = []
        self.parts: list[Named] = []
        self.ties: list[Bar] = []  # single bars that only have to keep their length
        self.free: list[Name] = []  # movements of the first node that no support fixes
        self._walk(parts_of(structure, effect))
        self.start = next(iter(self._moves)).name
        self._equations += [*self._at_supports(), *self._at_release()]
        found: dict[Unknown, Quantity] = {}
        self.steps = resolve_in_order(self._equations, found)
        self.ordinates: list[Quantity] = []
        for place, _, ordinate in ordinates.corners:
            form = self._moves[self._spot(place, ordinate.name)][Y]
            terms = (factor if key is None else found[key] * factor for key, factor in form.items())
            self.ordinates.append(Line(ordinate.name, total(terms), ordinate.unit))

    @property
    def worked(self) -> list[Quantity]:
        moved = ordinate_name(self._effect.place) if self._effect.force == "R" and self._effect.direction == Y else None
        return [line for line in self.ordinates if line.value and (line.name != moved or line.value != 1)]

    @property
    def has_sloping_ties(self) -> bool:
        released = [self._effect.bar] if self._effect.bar and self._effect.bar.axial_only else []
        return any(bar.span[X] and bar.span[Y] for bar in (*self.ties, *released))

    @property
    def gap(self) -> list[Num]:
        """The components of a unit step across a sloping bar, or along it."""
        bar = self._effect.bar
        if bar is None or bar.axial_only or not (bar.span[X] and bar.span[Y]):
            return []
        return [abs(form[None].value) for form in map(self._gap, (X, Y)) if form]

    def _spot(self, place: str, name: Name) -> Spot:
        effect = self._effect
        if place in self._structure.nodes and name.sub == place:
            return Spot(place)
        assert effect.bar is not None
        is_first = name.sub.endswith(",izq") == (effect.bar.span[0] > 0)
        return Spot(effect.place or effect.bar.name, -1 if is_first else 1)

    def _walk(self, pending: list[Part]) -> None:
        """From the firmest support, through the largest parts first."""
        supports = sorted(self._structure.supports.values(), key=lambda support: -len({X, Y} & {*support.acting}))
        pending.sort(key=lambda part: -len(part.bars))
        starts = [*(support.node for support in supports), *self._structure.nodes]
        while pending or any(Spot(node) not in self._moves for node in starts):
            reached = ((part, spot) for part in pending for spot in self._moves if spot in part.spots)
            if pair := next(reached, None):
                pending.remove(pair[0])
                self._enter(*pair)
            elif not self._cross_section():
                self._start(next(node for node in starts if Spot(node) not in self._moves))

    def _start(self, node: str) -> None:
        support = self._structure.supports.get(node)
        moves: list[Form] = []
        for d in (X, Y):
            if support and not support.angle and d in support.acting:
                moves.append(self._ground(node, d))
            else:
                self.free.append(Name("uv"[d], node))
                moves.append({Unknown(self.free[-1], NONE): UNITY})
        self._moves[Spot(node)] = moves[X], moves[Y]

    def _ground(self, node: str, direction: int) -> Form:
        move = self._imposed.get(Link("reaction", node, direction=direction))
        return {None: worked_out(move)} if move else {}

    def _cross_section(self) -> bool:
        for spot, moves in self._moves.items():
            if spot.face and (other := spot._replace(face=-spot.face)) not in self._moves:
                u, v = (combined((1, moves[d]), (other.face, self._gap(d))) for d in (X, Y))
                self._moves[other] = u, v
                return True
        return False

    def _gap(self, direction: int) -> Form:
        """From the section's first face to its second."""
        bar, force = self._effect.bar, self._effect.force
        assert bar is not None
        gaps = {"V": (-bar.sin, bar.cos), "N": (-bar.cos, -bar.sin)}
        return {None: worked_out(gaps[force][direction])} if force in gaps else {}

    def _enter(self, part: Part, origin: Spot) -> None:
        structure, turn = self._structure, self._structure.convention.turn
        if len(part.spots) == 2 and not part.clamped and all(s in self._moves and not s.face for s in part.spots):
            self.ties += part.bars
            self._equations.append(self._length_of(part.bars[0]))
            return
        numeral = str(len(self.parts) + 1)
        bar = max(part.bars, key=lambda bar: (not self._effect.cuts(bar), not bar.span[Y], float(bar.length)))
        side = -any(spot.face > 0 for spot in part.spots)
        self.parts.append(
            Named(
                numeral,
                list(dict.fromkeys(s.name for s in part.spots if not s.face or self._effect.place)),
                (bar.name, side),
            )
        )
        rotation: Form = {Unknown(Name("ω", numeral), NONE): UNITY}
        self._turns[part] = rotation
        x, y = position(structure, self._effect, origin)
        for spot in (spot for spot in part.spots if spot != origin):
            own_x, own_y = position(structure, self._effect, spot)
            arms = worked_out((y - own_y) * turn), worked_out((own_x - x) * turn)
            u, v = (combined((1, move), (arm, rotation)) for move, arm in zip(self._moves[origin], arms))
            if spot in self._moves:
                self._equations += self._alike("Sección" if spot.face else "Rótula", spot, (u, v), self._moves[spot])
            else:
                self._moves[spot] = u, v
                self._cross_section()

    def _alike(self, word: str, spot: Spot, one: tuple[Form, Form], other: tuple[Form, Form]) -> Iterator[Equation]:
        for d in (X, Y):
            yield _equation(word, f"{spot.name}, {'xy'[d]}", combined((1, one[d]), (-1, other[d])))

    def _length_of(self, bar: Bar) -> Equation:
        start, end = (self._moves[Spot(node)] for node in bar.nodes)
        sides = [side if bar.span[X] and bar.span[Y] else side / bar.length for side in bar.span[:2]]
        terms = [(worked_out(sides[d]), combined((1, end[d]), (-1, start[d]))) for d in (X, Y)]
        if Link("axial", bar=bar.name) in self._imposed:
            terms.append((UNITY, {None: worked_out(bar.length) if all(sides) else UNITY}))
        return _equation("Barra", bar.name, combined(*terms))

    def _at_supports(self) -> Iterator[Equation]:
        for node, support in self._structure.supports.items():
            for d in support.acting:
                axis, sense = support.axis(d), self._structure.convention.of_force(d)
                if d == RZ:
                    terms: list[tuple[Operand, Form]] = [(1, w) for p, w in self._turns.items() if node in p.clamped]
                else:
                    terms = [(worked_out(axis[own]), self._moves[Spot(node)][own]) for own in (X, Y)]
                way = "giro" if d == RZ else "xy"[d] + "′" * bool(support.angle)
                yield _equation("Apoyo", f"{node}, {way}", combined(*terms, (-sense, self._ground(node, d))))

    def _at_release(self) -> Iterator[Equation]:
        effect = self._effect
        if effect.bar and effect.bar.axial_only:
            yield self._length_of(effect.bar)
        elif effect.bar:
            faces = [(spot.face, turn) for part, turn in self._turns.items() for spot in part.spots if spot.face]
            kink = as_expr((effect.force == "M") * effect.sense * self._structure.convention.turn)
            yield _equation("Sección", f"{effect.place or effect.bar.name}, giro", combined(*faces, (1, {None: kink})))


def _equation(word: str, whose: str, form: Form) -> Equation:
    terms = {key: factor for key, factor in form.items() if key is not None}
    return Equation(Name(word, whose), terms, form.get(None, NOTHING))
