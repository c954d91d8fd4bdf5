"""The force method's sums as its tables print them, with the digits that a reader needs to redo them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ....algebra.number import ZERO
from ....document.nodes.base import WIDTH, Text, rebuilt
from ....document.nodes.blocks import DisplayedFormula, Row
from ....document.nodes.maths import (
    EQUALS,
    NOUGHT,
    SPACE,
    THIN,
    Addition,
    Fenced,
    Sign,
    Term,
    Unbroken,
    joined,
    separated,
    signed_sum,
)
from ....document.page import current
from ....document.typesetting.boxes import Level, at_least
from ....document.typesetting.formulas import Typesetter
from ....document.typesetting.lines import stage
from ....document.typesetting.names import set_name
from ....document.typesetting.precision import digits_for
from ....document.typesetting.values import working
from ....steps.line import Leaf, Line, Name, Quantity, total
from ..solution import ForceRecord
from ..states import SolvedState
from ..superposition import Superposed
from ..work import Work

_MARGINS = 8.0  # in ems: a check's name and its result


def product(line: Line) -> Text:
    """A term of a table, which may wrap, but not within its inner brackets."""
    return rebuilt(working(line), Fenced, lambda outer: replace(outer, inside=rebuilt(outer.inside, Fenced, _whole)))


def _whole(formula: Fenced) -> Fenced:
    return rebuilt(formula, Addition, lambda sum_: Addition(rebuilt(sum_.terms, Fenced, _whole), may_break=False))


def written_out(record: ForceRecord, work: Work) -> Line:
    """The same sum with every product in it."""
    imposed = total(term.line.formula for term in work.imposed_terms)
    terms = [*(term.line.formula for term in work.terms), record.flexibility.scale.reference * imposed]
    return Line(work.line.name, total(terms), work.line.unit)


def truss_columns(works: Sequence[Work], columns: Sequence[Sequence[Quantity]]) -> list[list[Text]]:
    """The columns of operands, with the digits that the table's products need."""
    extra = _digits(term.line for work in works for term in work.terms)
    return [[_cell(entry, extra) for entry in column] for column in columns]


def truss_products(work: Work, bars: Iterable[str]) -> list[Text]:
    """One column of products, with the digits that their sum needs."""
    extra = _digits([axial_sum(work)])
    lines = {term.place: term.line for term in work.terms if term.cause == "axial"}
    return [_cell(lines[bar], extra) if bar in lines else NOUGHT for bar in bars]


def axial_sum(work: Work) -> Line:
    return Line(work.line.name, total(term.line for term in work.terms if term.cause == "axial"), work.line.unit)


def with_bars_summed(record: ForceRecord, work: Work) -> Work:
    """What is left to print once a truss's table has added up its bars."""
    springs = tuple(term for term in work.terms if term.cause == "spring")
    imposed = record.flexibility.scale.reference * work.imposed if work.imposed else 0
    formula = total([axial_sum(work), *(term.line for term in springs), imposed])
    return replace(work, line=Line(work.line.name, formula, work.line.unit), terms=springs)


def superposition(
    solved: SolvedState, sums: Sequence[Superposed], letter: str, unit_letter: str
) -> tuple[DisplayedFormula, list[list[Text]]]:
    """The formula with each unknown's value in it, and for each sum the operands that go into that formula."""
    printer, extra = current().printer, _digits(added.line for added in sums)
    terms: list[Term] = [(False, set_name(Name(letter, "0")))] if solved.loaded else []
    for value, unit in solved.sums.unknowns:
        if value.value:
            size = Leaf(abs(value.value)) if value.value.sign_is_certain() else Leaf(value.value)
            factor = at_least(printer.box(printer.operand(size, extra), flat=False), Level.PRODUCT)
            terms.append((size.value != value.value, joined(factor, THIN, set_name(Name(unit_letter, unit.label)))))
    formula = joined(set_name(Name(letter)), SPACE, EQUALS, signed_sum(terms) if terms else NOUGHT)
    operands = [[*([added.base] if solved.loaded else []), *added.shares] for added in sums]
    return DisplayedFormula(formula), [[_cell(o, extra) for o in row] for row in operands]


def checks(record: ForceRecord, solved: SolvedState) -> list[Row]:
    """Each sum with its products, then with their values, so that they are seen to cancel."""
    printer, rows = current().printer, []
    for work in solved.checks:
        imposed = [Line(work.line.name, record.flexibility.scale.reference * work.imposed)] if work.imposed else []
        addends = [line for line in (*(term.line for term in work.terms), *imposed) if line.formula.parts]
        products = Typesetter(printer, False, _digits(addends))
        terms = [term for place, line in enumerate(addends) for term in products.terms(line.formula, leads=not place)]
        stages = [stage("numbers", terms, EQUALS)] if terms else []
        results = Typesetter(printer)  # a zero stays, so that each value is under its product
        sizes = [term for place, line in enumerate(addends) for term in results.terms(line, leads=not place)]
        values = stage("result", sizes or [(False, NOUGHT)], EQUALS)
        is_long = sum(each.width for each in (*stages, values)) > WIDTH - _MARGINS
        parts: list[Text] = [*stages, replace(values, stands_apart=is_long)]
        if any(line.value for line in addends):
            residue = sum((printer.result(line).value for line in addends), ZERO) - work.line.value
            parts.append(
                Unbroken(joined(Sign("≈") if residue else EQUALS, printer.box(printer.result(work.line)).node))
            )
        rows.append(Row(set_name(work.line.name), separated(" ", parts)))
    return rows


def _digits(lines: Iterable[Line]) -> int:
    printer = current().printer
    return digits_for(printer, [(line.formula, printer.result(line)) for line in lines])


def _cell(operand: Leaf, extra: int) -> Text:
    printer = current().printer
    return printer.box(printer.operand(operand, extra)).node
