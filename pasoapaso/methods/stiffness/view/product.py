"""The second strategy, for `rigidez/producto.html`."""

from dataclasses import replace

from ....steps.line import Line
from ....steps.matrix import MatrixLine
from ..freedoms import Model
from ..product import Product

_MOST_IN_LETTERS, _MOST_IN_LETTERS_OF_TRUSS = 7, 4  # rows: past this, k in letters fills half a page with zeros


class Behaviour:
    """The matrix k."""

    def __init__(self, model: Model, product: Product) -> None:
        self._rows = product.k.nonzero
        self.kinds = {row.kind for row in model.rows}
        self.has_null_row = not all(self._rows)
        self.is_diagonal = max(map(len, self._rows)) == 1
        most = _MOST_IN_LETTERS_OF_TRUSS if model.structure.kind.is_truss else _MOST_IN_LETTERS
        self.in_letters = len(model.rows) <= most

    def terms(self) -> list[Line]:
        """The entries on and above its diagonal: those that share a formula, once."""
        upper = (entry for i, row in enumerate(self._rows) for j, entry in row.items() if j >= i)
        found: dict[tuple[object, ...], Line] = {}
        for entry in upper:
            assert isinstance(entry, Line)
            operands = (getattr(leaf, "name", leaf.value) for leaf in entry.formula.leaves())
            found.setdefault((entry.unit, *operands), entry)  # the unit tells the powers of L apart
        return list(found.values())


def without_zeros(line: MatrixLine) -> MatrixLine:
    """The same sum without the terms that hold a null matrix, unless all do."""
    terms = tuple(term for term in line.terms if all(any(factor.nonzero) for factor in term.factors))
    return replace(line, terms=terms or line.terms)
