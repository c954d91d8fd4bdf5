"""The common factor that the direct stiffness method takes out of its matrices, and the roots that it keeps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ....algebra.number import ONE, Num, Ratio, Surd, num, surd_parts
from ....algebra.rounding import common_fraction
from ....algebra.symbolic import as_monomial, monomial
from ....document.nodes.base import Text
from ....document.nodes.maths import Marked, Sign, joined
from ....document.page import current
from ....document.typesetting.lines import stages
from ....document.typesetting.matrices import printed_pieces, rounded
from ....document.typesetting.printer import Printer
from ....steps.line import Expr, Line
from ....steps.matrix import Matrix, MatrixLine, System, Term, plus
from ..assembly import Share
from ..elements import Element
from ..solution import DirectSolution
from .matrices import cut

_LARGEST_WHOLE = 100  # a factor that leaves larger numbers in the matrix helps nobody
_STIFFNESS = ("k", "K")


@dataclass(frozen=True, eq=False)
class Setting:
    solution: DirectSolution

    @cached_property
    def factor(self) -> Num | None:
        """What every stiffness has in common, if taking it out leaves small whole numbers and one root at most.

        Each letter comes out at its lowest power, as in EI/L³.
        """
        matrices = {element.stiffness.result for element in self.solution.assembly.elements.values()}
        values = [entry.value for matrix in matrices for row in matrix.nonzero for entry in row.values()]
        values += [spring.value for spring in self.solution.numbering.springs.values()]
        if not values or not values[0].symbols:
            return None
        terms = [term for value in values if (term := as_monomial(value))]
        if len(terms) < len(values) or len({tuple(dict(powers)) for _, powers in terms}) > 1:
            return None
        letters = tuple((letter, min(dict(powers)[letter] for _, powers in terms)) for letter, _ in terms[0][1])
        number = _common_number([coefficient for coefficient, _ in terms], all(power > 0 for _, power in letters))
        return None if number is None else monomial(letters) * number

    def written_factor(self) -> Text:
        assert self.factor is not None
        printer = current().printer
        return printer.box(printer.write(self.factor, exact=True)).node

    def matrix(self, matrix: Matrix) -> Matrix:
        if matrix.name.base == "k′" and matrix.shape == (2, 2) and matrix.entries[0][0].value:
            return replace(matrix, factor=matrix.entries[0][0].value, exact=self.factor is not None)
        is_stiffness = matrix.name.base.rstrip("′") in _STIFFNESS
        if self.factor is None:
            # The printer takes the letters out only of several entries, and the blocks of a sum should look alike.
            terms = [as_monomial(entry.value) for row in matrix.nonzero for entry in row.values()]
            is_alone = is_stiffness and len(terms) == 1
            return replace(matrix, factor=monomial(terms[0][1])) if is_alone and terms[0] else matrix
        if is_stiffness:
            return replace(matrix, factor=self.factor, exact=True)
        return replace(matrix, factor=ONE, exact=True) if matrix.name.base == "T" else matrix

    def factor_before(self, matrix: Matrix) -> Num:
        """What the page takes out of this matrix: the common factor, its letters or a power of ten."""
        matrix = self.matrix(matrix)
        if matrix.factor is not None:
            return matrix.factor
        written = rounded(current().printer, matrix).factor
        return written.value if written else ONE

    def is_split(self, matrix: Matrix) -> bool:
        """Whether it is too wide to print in one piece."""
        printer = current().printer
        return len(printed_pieces(printer, rounded(printer, self.matrix(matrix)))) > 1

    def beside_decimal(self, expr: Expr) -> Text | Expr:
        """A length or a cosine, with its root too where the matrices keep it."""
        printer = current().printer
        if self.factor is None or printer.style.exact or not isinstance(expr.value, Surd):
            return expr
        exact, decimal = (printer.box(printer.write(expr.value, exact=exact)).node for exact in (True, False))
        return joined(exact, Sign("=", " ", " "), decimal)

    def working(self, coefficient: Line) -> Text:
        """Its numbers and its result, as exact as the matrix in which it goes."""
        printer = current().printer
        if self.factor is not None:
            printer = Printer(replace(printer.style, exact=True), printer.units)
        return Marked(stages(printer, coefficient, False, first_sign=""), "working")

    def first_block(self, element: Element) -> MatrixLine:
        """An axial bar's [k_ii], as EA/L times the products of its cosines."""
        size, (stiffness,) = len(element.slots) // 2, element.local.coefficients.values()
        block = replace(cut(element.stiffness.result, range(size)), name=Share(element, 0, 0).name, row_labels=())
        source = replace(block, factor=stiffness.value, exact=self.factor is not None)
        return MatrixLine(self.matrix(block), (plus(source),))

    def operation(self, operation: MatrixLine | System) -> MatrixLine | System:
        if isinstance(operation, System):
            return replace(operation, matrix=self.matrix(operation.matrix))
        terms = tuple(Term(tuple(map(self.matrix, term.factors)), term.negative) for term in operation.terms)
        return MatrixLine(self.matrix(operation.result), terms)


def _common_number(values: Sequence[Num], allows_decimals: bool) -> Num | None:
    """1/12 for 1/3 and √2/12; 1/(10√5) for 1/10 and 2√5/125; None where decimals read as well."""
    parts = [item for value in values for item in surd_parts(value).items()]
    roots = {root for root, _ in parts} - {1}
    if len(roots) > 1 or not all(isinstance(part, Ratio) for _, part in parts):
        return None
    common = _denominator(values)
    if common > _LARGEST_WHOLE and roots and (whole := [part for root, part in parts if root == 1]):
        scale = num(*roots).sqrt() * _denominator(whole)
        if _denominator([value * scale for value in values]) <= 5 and max(map(abs, values)) * scale < _LARGEST_WHOLE:
            return scale.inverse()
    if allows_decimals and (10 if roots else 1000) % common == 0:
        return None
    return None if any(abs(part) * common > _LARGEST_WHOLE for _, part in parts) else ONE / common


def _denominator(values: Sequence[Num]) -> int:
    common = common_fraction(list(values))
    assert isinstance(common, Ratio)
    return common.d
