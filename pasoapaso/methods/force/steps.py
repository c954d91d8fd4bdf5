"""The force method: the diagrams on the primary structure, their products, the unknowns and the superposition."""

from collections.abc import Iterable

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...algebra.number import ONE, ZERO, Num
from ...mechanics.analysis import Analysis
from ...mechanics.bars.products import (
    FALLING_SPANDREL,
    RECTANGLE,
    RISING,
    RISING_SPANDREL,
    STRAIGHT,
    TRAPEZOID,
    Diagram,
)
from ...steps.line import NOTHING, Const, Expr, Line, Name, Product, Quantity, Sum
from ...steps.matrix import entry_name
from ...steps.worksheet import Worksheet
from .. import shared_steps as shared
from .forces import Forces
from .primary import Release
from .solution import ForceRecord
from .states import SolvedState
from .work import Work

_BENDING_SIGN = "Los flectores llevan el signo de M(x): positivos si traccionan la cara −y de la barra."
_LARGEST_BETA = 3  # a larger one is left to the calculator


def fill(sheet: Worksheet, analysis: Analysis, record: ForceRecord) -> None:
    shared.degree(sheet, analysis)
    shared.geometry(sheet)
    diagrams, flexibility = _Diagrams(sheet, record), record.flexibility
    for release in flexibility.active:
        note = f"{release.name} es {_meaning(release)}. {diagrams.signs}"
        if release is flexibility.active[0] and len(record.primary.releases) > 1:
            others = "; ".join(f"{r.name}, {_meaning(r)}" for r in record.primary.releases)
            note = f"Incógnitas: {others}. {diagrams.signs}"
        sheet.step(
            "unitario", f"Estado {release.name} = 1", note, tag=release.number, subject=flexibility.units[release]
        )
        diagrams.ask(flexibility.units[release])
    _flexibility(sheet, record, diagrams)
    for number, ((node, direction), probe) in enumerate(record.probes.items(), 1):
        load = ("Fuerza unidad hacia la derecha", "Fuerza unidad hacia arriba", "Par unidad antihorario")
        sheet.step("sonda", f"{load[min(direction, 2)]} en {node}", diagrams.signs, tag=number, subject=probe)
        diagrams.ask(probe)
    for solved in record.states:
        sheet.enter(solved.state)
        _state(sheet, record, solved, diagrams)


def _meaning(release: Release) -> str:
    link = release.link
    if not release.axis:
        return f"el flector de la barra {link.bar} en {link.node}" if link.node else f"el axil de la barra {link.bar}"
    if release.is_moment:
        return f"el momento del apoyo {link.node}, antihorario"
    if release.component is None and release.axis.is_inclined:
        return f"la reacción inclinada de {link.node}"
    axis = next(iter(release.axis.along)) if release.component is None else release.component
    return f"la reacción de {link.node} hacia {('la derecha', 'arriba')[axis]}"


def _scaled(record: ForceRecord) -> str:
    source = record.flexibility.scale.source
    if not source:
        return ""
    base = source.name.base
    return f"Cada δ′ es el movimiento multiplicado por {base}₀, que es el {base} de la barra {source.name.sub}."


def _flexibility(sheet: Worksheet, record: ForceRecord, diagrams: "_Diagrams") -> None:
    flexibility = record.flexibility
    active, beta = flexibility.active, flexibility.beta_star
    sheet.step("flexibilidad", "Coeficientes de flexibilidad", _scaled(record))
    for (i, j), work in flexibility.works.items():
        if i in active and j in active and work.terms:
            diagrams.link_terms(work, flexibility.units[j])
            sheet.ask(work.line, f"estados {i.number} y {j.number}" if i is not j else f"estado {i.number}")
    if flexibility.inversion:
        sheet.explain(flexibility.inversion, (entry for row in beta.entries for entry in row))
    sheet.step("beta", "Matriz β*", "β* es la inversa de δ′, cambiada de signo.")
    for row, column in shared.symmetric(sheet, beta) if len(active) <= _LARGEST_BETA else ():
        i, j = active[row], active[column]
        force, length, _ = flexibility.works[i, j].line.unit
        name, unit = entry_name(Name("β", sup="*"), i.number - 1, j.number - 1), Dimension(-force, -length)
        sheet.ask(beta.entries[row][column], f"fila {i.name}, columna {j.name}", name=name, unit=unit)


def _state(sheet: Worksheet, record: ForceRecord, solved: SolvedState, diagrams: "_Diagrams") -> None:
    active, loaded, sums = record.flexibility.active, solved.loaded, solved.sums
    if loaded:
        sheet.step("isostatico", "Cargas sobre el isostático fundamental", diagrams.signs, subject=loaded)
        diagrams.ask(loaded)
    sheet.step("terminos", "Términos de carga", _scaled(record), subject=solved)
    for release, work in zip(active, solved.works):
        diagrams.link_terms(work, loaded)
        sheet.ask(work.line, f"estado {release.number} y acciones")
    sheet.step("incognitas", "Incógnitas")
    if solved.unknowns:
        sheet.explain(solved.unknowns, solved.unknowns.result.column if len(active) > 1 else ())
        for release, unknown in zip(active, solved.unknowns.result.column):
            sheet.ask(unknown, _meaning(release).partition(" ")[2])
    if solved.closing.nodes:
        sheet.step("superposicion", "Flectores finales", _BENDING_SIGN)
        for name, pair in sums.bending.items():
            for end, added in enumerate(pair):
                parts = zip((added.base, *added.shares), (loaded, *(unit for _, unit in sums.unknowns)))
                for ordinate, forces in parts:
                    if forces:
                        diagrams.link(ordinate, forces, name, ONE * end)
                if added.line.value:
                    sheet.ask(added.line, shared.at_end(sheet.structure.bars[name], end))
        shared.closing(sheet, solved.closing)
    sheet.step("pedidos", "Movimientos pedidos", "Positivos hacia la derecha, hacia arriba y en sentido antihorario.")
    for movement in solved.movements:
        diagrams.link_terms(movement.work, solved.final if solved.closing.nodes else loaded)
        sheet.ask(movement.line, f"nudo {movement.node}")


class _Diagrams:
    """The record reads ordinates off its diagrams as plain numbers; here they are tied to the student's own."""

    def __init__(self, sheet: Worksheet, record: ForceRecord) -> None:
        self.sheet, self.scale = sheet, record.flexibility.scale
        self._ends: dict[tuple[Forces, str, int], Expr] = {}
        sentences = [_BENDING_SIGN] * bool(self.scale.bending)
        self.signs = " ".join(sentences + ["Los axiles son positivos en tracción."] * bool(self.scale.stretching))

    def ask(self, forces: Forces) -> None:
        sheet, closed = self.sheet, forces.closing
        unit = None if forces.label == "0" else dimension.NONE  # a unit state's forces are written as plain numbers
        for node, components in closed.reactions.components.items():
            for reaction in components.values():
                if reaction.value:
                    sheet.ask(reaction, f"reacción en {node}", unit=unit)
        for key, reaction in forces.reactions.items():
            found = [value for unknown, value in closed.reactions.values.items() if unknown.name == _bare(reaction)]
            if key[0] in closed.reactions.components and found and found[0].value == reaction.value:
                sheet.link(reaction, found[0])
        for bar in self.scale.bending:
            for end in (0, 1):
                if isinstance(line := self._end(forces, bar.name, end), Line) and line.value:
                    sheet.ask(line, shared.at_end(bar, end), unit=unit)
        for name, parts in forces.parts.items():
            for part in parts:
                self._link_diagram(part.diagram, forces, name, part.start, part.stop)
        for bar in self.scale.stretching:
            sheet.ask(closed.ends[bar.name].axial[0], f"barra {bar.name}", unit=unit)

    def link_terms(self, work: Work, real: Forces | None) -> None:
        for term in (*work.terms, *work.imposed_terms):
            for operand, forces in ((term.virtual, work.unit), (term.real, real if term in work.terms else None)):
                if forces and isinstance(operand, Diagram):
                    whole = ZERO, self.sheet.structure.bars[term.place].length
                    self._link_diagram(operand, forces, term.place, *(term.stretch or whole))
                elif forces and term.cause in ("axial", "lengthening") and not isinstance(operand, Line | Diagram):
                    self.sheet.link(operand, forces.closing.ends[term.place].axial[0])

    def link(self, ordinate: Quantity, forces: Forces, bar: str, share: Num) -> None:
        """An error in the moments at a bar's ends moves the ordinate at this `share` of its length in proportion."""
        if isinstance(ordinate, Line):
            return
        ends = [(self._end(forces, bar, 0), 1 - share), (self._end(forces, bar, 1), share)]
        parts = [end if weight == 1 else Product(Const(weight), end) for end, weight in ends if weight]
        rest = ordinate.value - sum((part.value for part in parts), ZERO)
        self.sheet.link(ordinate, Sum(*parts, Const(rest)) if rest or len(parts) > 1 else parts[0])

    def _link_diagram(self, diagram: Diagram, forces: Forces, bar: str, start: Num, stop: Num) -> None:
        for ordinate, x in _ordinates(diagram, start, stop):
            self.link(ordinate, forces, bar, x / self.sheet.structure.bars[bar].length)

    def _end(self, forces: Forces, bar: str, end: int) -> Expr:
        """The bending moment just inside the bar."""
        if (forces, bar, end) not in self._ends:
            stretches = forces.closing.laws[bar].laws["M"].stretches
            value = stretches[-1].at(stretches[-1].stop) if end else stretches[0].at(ZERO)
            couple = forces.closing.ends[bar].moment[end]
            signed = couple if end else -couple
            name = Name("M", self.sheet.structure.end_label(self.sheet.structure.bars[bar], end), forces.label)
            line = Line(name, signed + (value - signed.value), dimension.MOMENT)
            self._ends[forces, bar, end] = line if value else NOTHING
        return self._ends[forces, bar, end]


def _bare(quantity: Quantity) -> Name:
    return quantity.name._replace(sup="")


def _ordinates(diagram: Diagram, start: Num, stop: Num) -> Iterable[tuple[Quantity, Num]]:
    """Those that are the diagram's value at some distance, and not a load's own sag."""
    if diagram.outline is TRAPEZOID:
        return zip(diagram.ordinates, (start, stop))
    if diagram.outline is RECTANGLE:
        return [(diagram.ordinates[0], (start + stop) / 2)]
    if diagram.outline in (*STRAIGHT, FALLING_SPANDREL, RISING_SPANDREL):
        return [(diagram.ordinates[0], stop if diagram.outline in (RISING, RISING_SPANDREL) else start)]
    return []
