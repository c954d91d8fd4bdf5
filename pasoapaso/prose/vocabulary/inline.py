"""Names, values and formulas within a sentence or a table's cell."""

from ...algebra.dimension import Dimension
from ...document.nodes.base import Content, Text
from ...document.page import abbreviating, current, without_units
from ...document.typesetting import values
from ...document.typesetting.names import letters, set_symbol
from ...document.typesetting.values import Named, Numeric
from ...steps.line import Quantity
from .arguments import Caller, as_content, as_symbol

__all__ = [
    "barra", "cuenta", "cursiva", "en", "igual", "letra", "letras", "m", "nombre", "nudo", "numero", "sin_abreviar",
    "sin_unidades", "tecleado", "unidad", "valor",
]  # fmt: skip

nombre = values.name_of
letra = set_symbol
letras = values.in_letters
tecleado = values.as_typed
en = values.column_unit


def cursiva(item: object) -> Text:
    """The name of a bar or a node, or of the object given."""
    return letters(str(getattr(item, "name", item)))


barra = nudo = cursiva


def numero(item: Numeric, decimales: int | None = None, signo: bool = False, dato: bool = False) -> Text:
    return values.number(item, decimales, signed=signo, given=dato)


def valor(item: Numeric, unidad: Dimension | None = None, dato: bool = False) -> Text:
    return values.amount(item, unidad, given=dato)


def igual(item: Named, value: Numeric | None = None, unidad: Dimension | None = None, dato: bool = False) -> Text:
    if value is None:
        assert isinstance(item, Quantity)
        value = item
    return values.equality(item, value, unidad, given=dato)


def cuenta(item: Quantity, letras: bool = False) -> Text:
    return values.working(item, letras)


def m(pattern: str, *slots: object) -> Text:
    return values.unbroken(values.notation(pattern, *map(as_symbol, slots)))


def unidad(dimension: Dimension) -> str:
    return current().printer.units.label(dimension)


def sin_abreviar(caller: Caller) -> Content:
    with abbreviating(()):
        return as_content(caller())


def sin_unidades(caller: Caller) -> Content:
    with without_units():
        return as_content(caller())
