"""A matrix as the page shows it: a common factor, and entries rounded for print."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...algebra.digits import Piece
from ...algebra.forms import common_factor, forms_of
from ...algebra.linear import Row
from ...algebra.number import ONE, Num, Ratio, num, surd_parts
from ...algebra.rounding import Written, common_fraction
from ...algebra.symbolic import is_compound, monomial, sampled, terms_of
from ...steps.line import Expr, Line, Name, Quantity
from ...steps.matrix import Matrix, Solved
from ..layout.grids import Grid
from ..nodes.base import Text
from ..nodes.maths import NOUGHT, Fenced, Marked, Scripted, integer, joined, scripted
from .boxes import Box, Level, at_least, fraction
from .formulas import Typesetter
from .names import TRANSPOSED, set_as_it_is, set_name
from .numbers import power_of_ten
from .precision import digits_for
from .printer import Printer

MOST_ROWS, MOST_COLUMNS = 30, 24
_HUGE = 1e7  # where a number would be written with its own power of ten
_TIDY = 1000  # a fraction is taken out only if it leaves whole numbers below this


@dataclass(frozen=True)
class Printed:
    matrix: Matrix
    factor: Written | None
    entries: list[dict[int, Written]]  # those that are not zero

    def values(self, by_samples: bool = False) -> list[Row]:
        """What a reader takes the entries to be."""
        rows = [{j: entry.value for j, entry in row.items()} for row in self.entries]
        if self.factor:
            rows = [{j: value * self.factor.value for j, value in row.items()} for row in rows]
        return [{j: sampled(value) for j, value in row.items()} for row in rows] if by_samples else rows

    def is_exact(self) -> bool:
        pairs = zip(self.values(), self.matrix.nonzero)
        return all(value == true[j].value for row, true in pairs for j, value in row.items())


def is_large(matrix: Matrix) -> bool:
    return matrix.shape[0] > MOST_ROWS or matrix.shape[1] > MOST_COLUMNS


def rounded(printer: Printer, matrix: Matrix, extra: int = 0) -> Printed:
    exact = matrix.exact or printer.style.exact
    factor = matrix.factor if matrix.factor is not None else _common_factor(matrix, exact)
    if factor == 1:
        entries = [{j: printer.result(entry, extra, exact) for j, entry in row.items()} for row in matrix.nonzero]
        return Printed(matrix, None, entries)
    scale = factor.inverse()
    entries = [
        {j: printer.write(e.value * scale, extra, exact=exact) for j, e in row.items()} for row in matrix.nonzero
    ]
    return Printed(matrix, printer.write(factor, extra, given=True, exact=exact and not _is_ten(factor)), entries)


def printed_pieces(printer: Printer, printed: Printed, labels: bool = True) -> list[Text]:
    """The factor and the grid, in as many pieces as the page needs."""
    matrix = printed.matrix
    is_fraction = any(_is_fraction(piece) for row in printed.entries for e in row.values() for piece in e.pieces)
    flat = not (is_fraction and printer.style.exact)
    columns = range(matrix.shape[1])
    rows = [[printer.box(row[j], flat).node if j in row else NOUGHT for j in columns] for row in printed.entries]
    pieces = _grid(matrix, rows, labels, _units(printer, matrix) if labels else ()).parts()
    if printed.factor:
        pieces[0] = _times(_factor_box(printer, printed.factor), pieces[0])
    return pieces


def inverse_pieces(printer: Printer, printed: Printed) -> list[Text]:
    """The matrix with the exponent −1, which does not reach the factor: that is shown already inverted."""
    pieces = printed_pieces(printer, replace(printed, factor=None), labels=False)
    pieces[-1] = Scripted(pieces[-1], sup=integer(-1))
    if printed.factor:
        value = printed.factor.value.inverse()
        inverse = printer.write(value, given=True, exact=not _is_ten(value))
        one_over = fraction(integer(1), printer.box(printed.factor).node)
        pieces[0] = _times(_factor_box(printer, inverse) if inverse.value == value else one_over, pieces[0])
    return pieces


def formula_pieces(printer: Printer, matrix: Matrix, in_letters: bool) -> list[Text]:
    """The grid of the entries' formulas."""

    def cell(entry: Expr) -> Text:
        formula = entry.formula if isinstance(entry, Line) and not isinstance(entry.formula, Solved) else entry
        extra = 0 if in_letters else digits_for(printer, [(formula, printer.result(entry))])
        return Typesetter(printer, in_letters, extra).box(formula).node

    return _grid(matrix, [[cell(entry) for entry in row] for row in matrix.entries], False, ()).parts()


def matrix_name(name: Name, is_vector: bool) -> Text:
    """[K] or {F}, with the mark of a transpose or an inverse outside."""
    outside = next((mark for mark in (TRANSPOSED, "−1") if name.sup.endswith(mark)), "")
    inside = set_as_it_is(name._replace(sup=name.sup.removesuffix(outside)))
    return scripted(Fenced(inside, "{}" if is_vector else "[]"), sup=outside)


def title_of(matrix: Matrix) -> Text:
    return matrix_name(matrix.name, _is_vector(matrix))


def _is_fraction(piece: Piece) -> bool:
    """Other than by a lone letter, which reads well after a slash."""
    exponents = [exponent for _, exponent in (*piece.brackets, *piece.powers)]
    return piece.over > 1 or (piece.is_involved and min(exponents) < 0)


def _is_vector(matrix: Matrix) -> bool:
    return matrix.shape[1] == 1 and not matrix.column_labels and matrix.name.sup != "−1"


def _grid(matrix: Matrix, rows: list[list[Text]], labels: bool, units: Sequence[Text]) -> Grid:
    if not labels:
        return Grid(rows, block=matrix.block, square=not _is_vector(matrix), struck=matrix.struck)
    down, across = ([set_name(name) for name in names] for names in (matrix.row_labels, matrix.column_labels))
    return Grid(rows, down, across, units, matrix.block, not _is_vector(matrix), matrix.struck)


def _units(printer: Printer, matrix: Matrix) -> list[Text]:
    if matrix.shape[1] > 1:
        return []
    units = [printer.unit(e.value, e.unit).strip() if isinstance(e, Quantity) else "" for e in matrix.column]
    return [Marked(unit, "unit") for unit in units] if any(units) else []


def _factor_box(printer: Printer, factor: Written) -> Box:
    if _is_ten(factor.value):
        return power_of_ten(factor.value.decimal().adjusted())
    return printer.box(factor, flat=False)


def _times(factor: Box, grid: Text) -> Text:
    return joined(Marked(at_least(factor, Level.SLASH), "factor"), grid)


def _is_ten(factor: Num) -> bool:
    """Whether it is a power of ten, which reads better as such than as a fraction."""
    return isinstance(factor, Ratio) and str(factor.n * factor.d).rstrip("0") == "1" and factor.n * factor.d > 100


def _common_factor(matrix: Matrix, exact: bool) -> Num:
    values = [entry.value for row in matrix.nonzero for entry in row.values()]
    if len(values) < 2:
        return ONE
    if any(map(is_compound, values)):
        return _shared_by_sums(values) if exact else ONE
    products = {powers for value in values for powers in terms_of(value)}
    shared = frozenset.intersection(*map(frozenset, products))
    letters = monomial(tuple(sorted(shared)))
    coefficients = [coefficient for value in values for coefficient in terms_of(value).values()]
    if exact:
        return letters * _tidy_fraction(coefficients) if len(products) == 1 else letters
    sizes = [abs(float(coefficient)) for coefficient in coefficients]
    if max(sizes) < 1e-2 and min(sizes) < 1e-3:
        return letters * num(10) ** min(-4, max(coefficients, key=abs).decimal().adjusted())
    if max(sizes) >= _HUGE:
        return letters * num(1000) ** ((max(coefficients, key=abs).decimal().adjusted() - 1) // 3)
    return letters


def _shared_by_sums(values: list[Num]) -> Num:
    shared = common_factor(values)
    numbers = [form.number for value in values for form in forms_of(value / shared)]
    fraction = _tidy_fraction(numbers)
    whole = common_fraction([number / fraction for number in numbers])
    return shared * fraction * (whole if isinstance(whole, Ratio) and whole.d == 1 else ONE)


def _tidy_fraction(coefficients: list[Num]) -> Num:
    common = common_fraction(coefficients)
    if not isinstance(common, Ratio) or common.d == 1 or common.d > 10 * _TIDY:
        return ONE
    parts = [part * common.d for value in coefficients for part in surd_parts(value).values()]
    return ONE / common.d if all(abs(part) < _TIDY for part in parts) else ONE
