"""The force method's sums as its tables print them, with the digits that a reader needs to redo them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from markupsafe import Markup

from ....algebra.number import ZERO
from ....document.page import current
from ....document.typesetting.formulas import Typesetter
from ....document.typesetting.lines import Row, aligned, stage
from ....document.typesetting.markup import EQUALS, SPACE, THIN, WIDTH, Level, at_least, signed_sum, width
from ....document.typesetting.names import name_html
from ....document.typesetting.precision import digits_for
from ....prose.vocabulary.inline import cuenta
from ....steps.line import Leaf, Line, Name, Quantity, total
from ..solution import ForceRecord
from ..states import SolvedState
from ..superposition import Superposed
from ..work import Work

_NESTED = re.compile(r"\([^)]*\(")
_MARGINS = 8.0  # in ems: a check's name and its result


def product(line: Line) -> Markup:
    """A term of a table, which may wrap, but not within its inner brackets."""
    html, depth, pieces = cuenta(line), 0, []
    if not _NESTED.search(html):
        return html
    for piece in re.split(r"(<[^>]*>|[() ])", html):
        depth += (piece == "(") - (piece == ")")
        pieces.append(SPACE if piece == " " and depth > 1 else piece)
    return Markup("".join(pieces))


def written_out(record: ForceRecord, work: Work) -> Line:
    """The same sum with every product in it."""
    imposed = total(term.line.formula for term in work.imposed_terms)
    terms = [*(term.line.formula for term in work.terms), record.flexibility.scale.reference * imposed]
    return Line(work.line.name, total(terms), work.line.unit)


def truss_columns(works: Sequence[Work], columns: Sequence[Sequence[Quantity]]) -> list[list[Markup]]:
    """The columns of operands, with the digits that the table's products need."""
    extra = _digits(term.line for work in works for term in work.terms)
    return [[_cell(entry, extra) for entry in column] for column in columns]


def truss_products(work: Work, bars: Iterable[str]) -> list[Markup]:
    """One column of products, with the digits that their sum needs."""
    extra = _digits([axial_sum(work)])
    lines = {term.place: term.line for term in work.terms if term.cause == "axial"}
    return [_cell(lines[bar], extra) if bar in lines else Markup("0") for bar in bars]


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
) -> tuple[Markup, list[list[Markup]]]:
    """The formula with each unknown's value in it, and for each sum the operands that go into that formula."""
    printer, extra = current().printer, _digits(added.line for added in sums)
    terms = [(False, name_html(Name(letter, "0")))] if solved.loaded else []
    for value, unit in solved.sums.unknowns:
        if value.value:
            size = Leaf(abs(value.value)) if value.value.sign_is_certain() else Leaf(value.value)
            factor = at_least(printer.box(printer.operand(size, extra), flat=False), Level.PRODUCT)
            terms.append((size.value != value.value, factor + THIN + name_html(Name(unit_letter, unit.label))))
    formula = f"{name_html(Name(letter))}{SPACE}{EQUALS}{signed_sum(terms) if terms else 0}"
    operands = [[*([added.base] if solved.loaded else []), *added.shares] for added in sums]
    return Markup(f'<div class="formula">{formula}</div>'), [[_cell(o, extra) for o in row] for row in operands]


def checks(record: ForceRecord, solved: SolvedState, notes: Sequence[str]) -> Markup:
    """Each sum with its products, then with their values, so that they are seen to cancel."""
    printer, rows = current().printer, []
    for work, note in zip(solved.checks, notes):
        imposed = [Line(work.line.name, record.flexibility.scale.reference * work.imposed)] if work.imposed else []
        addends = [line for line in (*(term.line for term in work.terms), *imposed) if line.formula.parts]
        products = Typesetter(printer, False, _digits(addends))
        terms = [term for place, line in enumerate(addends) for term in products.terms(line.formula, leads=not place)]
        stages = [stage("n", terms, EQUALS)] if terms else []
        results = Typesetter(printer)  # a zero stays, so that each value is under its product
        sizes = [term for place, line in enumerate(addends) for term in results.terms(line, leads=not place)]
        values = stage("r", sizes or [(False, "0")], EQUALS)
        is_long = width("".join(stages) + values) > WIDTH - _MARGINS
        stages.append(values.replace('class="r', 'class="r aparte', is_long))
        if any(line.value for line in addends):
            residue = sum((printer.result(line).value for line in addends), ZERO) - work.line.value
            result = printer.box(printer.result(work.line)).html
            stages.append(f'<span class="t">{"≈" if residue else "="}{SPACE}{result}</span>')
        rows.append(Row(name_html(work.line.name), " ".join(stages), note))
    return Markup(aligned(rows))


def _digits(lines: Iterable[Line]) -> int:
    printer = current().printer
    return digits_for(printer, [(line.formula, printer.result(line)) for line in lines])


def _cell(operand: Leaf, extra: int) -> Markup:
    printer = current().printer
    return Markup(printer.box(printer.operand(operand, extra)).html)
