"""The record reads ordinates off its diagrams as plain numbers; here they are tied to the student's own."""

from collections.abc import Iterable

from ...algebra import dimension
from ...algebra.number import ZERO, Num
from ...mechanics.bars.products import (
    FALLING_SPANDREL,
    RECTANGLE,
    RISING,
    RISING_SPANDREL,
    STRAIGHT,
    TRAPEZOID,
    Diagram,
)
from ...model import Structure
from ...steps.line import NOTHING, Const, Expr, Line, Name, Product, Quantity, Sum, in_sense
from ...steps.step import Ask, Asks, Link, Step
from ..shared_asks import at_end
from .forces import Forces, bending_sign
from .scale import Scale
from .work import Work

BENDING_SIGN = "Los flectores llevan el signo de M(x): positivos si traccionan la cara −y de la barra."


class AskedDiagrams:
    """One serves all the steps of a record, so that each ordinate leads to the very line that was asked."""

    def __init__(self, structure: Structure, scale: Scale) -> None:
        self.structure, self.scale = structure, scale
        self._ends: dict[tuple[Forces, str, int], Expr] = {}

    def step(self, topic: str, title: str, forces: Forces, lead: str = "", tag: object = "") -> Step:
        """One state of the primary structure: its reactions, end moments and axial forces. `lead` opens its note."""
        signs = [BENDING_SIGN] * bool(self.scale.beams)
        signs += ["Los axiles son positivos en tracción."] * bool(self.scale.stretching)
        return Step(topic, title, lead + " ".join(signs), asks=lambda: self._asks(forces), tag=tag, subject=forces)

    def term_links(self, work: Work, real: Forces | None) -> Asks:
        """Those of every ordinate that a product of two states multiplies."""
        for term in (*work.terms, *work.imposed_terms):
            for operand, forces in ((term.virtual, work.unit), (term.real, real if term in work.terms else None)):
                if forces and isinstance(operand, Diagram):
                    whole = ZERO, self.structure.bars[term.place].length
                    yield from self._diagram_links(operand, forces, term.place, *(term.stretch or whole))
                elif forces and term.cause in ("axial", "lengthening") and not isinstance(operand, Line | Diagram):
                    yield Link(operand, forces.closing.ends[term.place].axial[0])

    def ordinate_links(self, ordinate: Quantity, forces: Forces, bar: str, share: Num) -> Asks:
        """An error in the moments at a bar's ends moves the ordinate at this `share` of its length in proportion."""
        if isinstance(ordinate, Line):
            return
        ends = [(self._end(forces, bar, 0), 1 - share), (self._end(forces, bar, 1), share)]
        parts = [end if weight == 1 else Product(Const(weight), end) for end, weight in ends if weight]
        rest = ordinate.value - sum((part.value for part in parts), ZERO)
        yield Link(ordinate, Sum(*parts, Const(rest)) if rest or len(parts) > 1 else parts[0])

    def _asks(self, forces: Forces) -> Asks:
        closed = forces.closing
        unit = None if forces.label == "0" else dimension.NONE  # a unit state's forces are written as plain numbers
        for node, components in closed.reactions.components.items():
            yield from (Ask(found, f"reacción en {node}", unit=unit) for found in components.values() if found.value)
        for key, reaction in forces.reactions.items():
            bare = reaction.name._replace(sup="")
            same = [value for unknown, value in closed.reactions.values.items() if unknown.name == bare]
            if key[0] in closed.reactions.components and same and same[0].value == reaction.value:
                yield Link(reaction, same[0])
        for bar in self.scale.beams:
            for end in (0, 1):
                if isinstance(line := self._end(forces, bar.name, end), Line) and line.value:
                    yield Ask(line, at_end(bar, end), unit=unit)
        for name, parts in forces.parts.items():
            for part in parts:
                yield from self._diagram_links(part.diagram, forces, name, part.start, part.stop)
        for bar in self.scale.stretching:
            yield Ask(closed.ends[bar.name].axial[0], f"barra {bar.name}", unit=unit)

    def _diagram_links(self, diagram: Diagram, forces: Forces, bar: str, start: Num, stop: Num) -> Asks:
        for ordinate, x in _ordinates(diagram, start, stop):
            yield from self.ordinate_links(ordinate, forces, bar, x / self.structure.bars[bar].length)

    def _end(self, forces: Forces, bar: str, end: int) -> Expr:
        """The bending moment just inside the bar."""
        if (forces, bar, end) not in self._ends:
            stretches = forces.closing.laws[bar].laws["M"].stretches
            value = stretches[-1].at(stretches[-1].stop) if end else stretches[0].at(ZERO)
            couple = forces.closing.ends[bar].moment[end]
            signed = in_sense(bending_sign(self.structure, end), couple)
            name = Name("M", self.structure.end_label(self.structure.bars[bar], end), forces.label)
            line = Line(name, signed + (value - signed.value), dimension.MOMENT)
            self._ends[forces, bar, end] = line if value else NOTHING
        return self._ends[forces, bar, end]


def _ordinates(diagram: Diagram, start: Num, stop: Num) -> Iterable[tuple[Quantity, Num]]:
    """Those that are the diagram's value at some distance, and not a load's own sag."""
    if diagram.outline is TRAPEZOID:
        return zip(diagram.ordinates, (start, stop))
    if diagram.outline is RECTANGLE:
        return [(diagram.ordinates[0], (start + stop) / 2)]
    if diagram.outline in (*STRAIGHT, FALLING_SPANDREL, RISING_SPANDREL):
        return [(diagram.ordinates[0], stop if diagram.outline in (RISING, RISING_SPANDREL) else start)]
    return []
