"""The formulas and table cells that several steps share. A state is named by its label, as in `Forces`."""

from collections.abc import Iterable

from ....algebra.dimension import Dimension
from ....document.nodes.base import Text
from ....document.nodes.blocks import DisplayedFormula
from ....document.nodes.text import Styled, run
from ....document.page import current
from ....document.typesetting.precision import digits_for
from ....document.typesetting.values import column_unit, name_of, notation, number, unbroken
from ....steps.line import Leaf, Line, Name, Quantity
from ..scale import Scale
from ..solution import ForceRecord
from ..states import SolvedState

INTEGRAL = Styled("∫", "integral")


def unit_label(record: ForceRecord, letter: str = "i") -> str:
    """The subscript that stands for any unit state: its number, if there is only one."""
    active = record.flexibility.active
    return str(active[0].number) if len(active) == 1 else letter


def imposed_share(record: ForceRecord, solved: SolvedState) -> Name:
    """The part of δᵢ₀ that the imposed actions cause."""
    return Name("δ", f"{unit_label(record)}0", "imp" if solved.loaded else "")


def virtual_work(
    scale: Scale, result: str, i: str, j: str, imposed: Name | None = None, *, is_scaled: bool = True
) -> DisplayedFormula:
    """The work of state `i` on state `j`, in letters. Unless it `is_scaled`, each stiffness is in sight."""
    reference = "" if not (is_scaled and scale.source) else "EI_0" if scale.bending else "EA_0"
    addends: list[str] = []
    slots: list[Text] = []
    if scale.bending:
        ratio = "frac{{{}}}{{{}}} ".format(*ratio_symbol(scale).split("/")) if scale.ratios else ""
        moments = _product("M", i, j)
        addends.append(f'Σ {ratio}# {moments} "d"x' if is_scaled else f'Σ # frac{{{moments}}}{{EI}} "d"x')
        slots.append(INTEGRAL)
    if scale.axial:
        addends.append(f"Σ {axial_product(i, j)} {length_symbol(scale) if is_scaled else 'frac{L}{EA}'}")
    if scale.springs:
        addends.append(f"Σ {_product('R', i, j)} frac{{{reference or 1}}}{{k_m}}")
    if imposed:
        addends.append(f"{reference}*#" if reference else "#")
        slots.append(name_of(imposed))
    return DisplayedFormula(notation(f"{result} = {' + '.join(addends) or 0}", *slots))


def _product(letter: str, i: str, j: str, other_letter: str = "") -> str:
    other = (other_letter or letter) + (f"_{j}" if j else "")
    return f"{letter}_{i}^2" if i == j else f"{letter}_{i} {other}"


def axial_product(i: str, j: str) -> str:
    return _product("n", i, j, axial_name(j).base)


def axial_name(label: str) -> Name:
    """The axial force of a unit state takes a small letter."""
    return Name("N" if label in ("", "0") else "n", label)


def ratio_symbol(scale: Scale) -> str:
    """I₀/I or EI₀/EI."""
    return next(iter(scale.ratios.values())).name.base


def scaled_lengths(scale: Scale) -> list[Quantity]:
    """Each L′ that is not just its bar's length."""
    return [length for length in scale.axial.values() if length.name.base != "L"]


def length_symbol(scale: Scale) -> str:
    return "L′" if scaled_lengths(scale) else "L"


def stated(name: Name, quantity: Quantity) -> Text:
    """«n₁ = 0,8», without a unit."""
    return unbroken(notation("# = #", name_of(name), number(quantity)))


def extra_digits(lines: Iterable[Line]) -> int:
    """Those that a reader needs in the operands to redo these lines."""
    printer = current().printer
    return digits_for(printer, [(line.formula, printer.result(line)) for line in lines])


def column_head(symbol: Text, dimension: Dimension) -> Text:
    return run(symbol, column_unit(dimension))


def cell(operand: Leaf, extra: int) -> Text:
    printer = current().printer
    return printer.box(printer.operand(operand, extra)).node
