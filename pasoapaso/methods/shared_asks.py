"""The questions, and the typical slips, that several methods have in common."""

from collections.abc import Callable, Iterable, Mapping

from ..algebra.number import ZERO, Num
from ..mechanics.bars.fixed_end import row_moment, table_entry
from ..mechanics.bars.span_loads import SpanLoads
from ..mechanics.results import Pair
from ..model import RZ, Bar, Structure, Y
from ..steps.equation import Resolution
from ..steps.line import Expr, Line, Sum, in_sense
from ..steps.matrix import Inversion, Matrix, MatrixLine, System
from ..steps.step import Ask, Asks, Cause, Link, Mistake, Slip, Together

FAR_PINNED = "su otro extremo está articulado"
FAR_FIXED = "su otro extremo no gira libremente"
_MOST_ENTRIES = 60  # past this, only the diagonal is asked
# By whether the far end is pinned: for any load, and for the entries of the table that everyone knows by heart.
_WRONG_BAR = {
    True: Mistake(f"Has tomado la barra {{place}} como biempotrada, y {FAR_PINNED}."),
    False: Mistake(f"Has tomado la barra {{place}} como empotrada y articulada, y {FAR_FIXED}."),
}
_BY_HEART = {"uniform": ("qL²/12", "qL²/8"), "central": ("PL/8", "3PL/16"), "peak": ("5qL²/96", "5qL²/64")}
_WRONG_ENTRY = {
    (key, far_pinned): Mistake(
        f"Has usado {formulas[not far_pinned]} en vez de {formulas[far_pinned]} en la barra {{place}}: {reason}."
    )
    for key, formulas in _BY_HEART.items()
    for far_pinned, reason in ((True, FAR_PINNED), (False, FAR_FIXED))
}
_OTHER_END = Mistake(
    "Has usado la fórmula del otro extremo de la barra {place}: la carga no es simétrica.", is_commonplace=True
)


def at_end(bar: Bar, end: int) -> str:
    """`barra b, en C`."""
    node = bar.nodes[end]
    return f"barra {bar.name}, en {'el nudo ' * node.isdigit()}{node}"


def towards(direction: int, sense: int = 1) -> str:
    """A sense along a plane axis, in words."""
    return f"hacia {(('la derecha', 'arriba') if sense > 0 else ('la izquierda', 'abajo'))[direction]}"


def turning(structure: Structure) -> str:
    """The positive sense of moments and rotations, in words."""
    return f"en sentido {positive_turn(structure)}"


def positive_turn(structure: Structure) -> str:
    return "horario" if structure.convention.clockwise else "antihorario"


def worked(*operations: Resolution | MatrixLine | Inversion | System | None) -> Asks:
    """The results of each equation or matrix operation, to be shown together."""
    for operation in filter(None, operations):
        if isinstance(operation, Resolution):
            yield Together(operation, operation.results.values())
        else:
            yield Together(operation, [e for row in operation.result.entries for e in row if isinstance(e, Line)])


def symmetric(matrix: Matrix, ask: Callable[[int, int], Ask]) -> Asks:
    """The places worth asking in a symmetric matrix. The lower triangle takes the student's upper one."""
    upper = [(i, j) for i, row in enumerate(matrix.entries) for j in range(i, len(row)) if isinstance(row[j], Line)]
    yield from (Link(matrix.entries[j][i], matrix.entries[i][j]) for i, j in upper)
    upper = [(i, j) for i, j in upper if _has_terms(matrix.entries[i][j])]
    yield from (ask(i, j) for i, j in upper if i == j or len(upper) <= _MOST_ENTRIES)


def _has_terms(entry: Expr) -> bool:
    """A zero is worth asking only where terms cancel."""
    terms = entry.formula.parts if isinstance(entry, Line) and isinstance(entry.formula, Sum) else ()
    return any(term.value for term in (entry, *terms))


def end_moments(structure: Structure, moments: Mapping[str, Pair], leeway: Num = ZERO) -> Asks:
    """Those that are not zero."""
    for name, pair in moments.items():
        for end, moment in enumerate(pair):
            if moment.value:
                yield Ask(moment, at_end(structure.bars[name], end), leeway=leeway)


def along_bar(bar: Bar, pair: Pair, leeway: Num = ZERO) -> Asks:
    """A force at both ends: once where it is the same, and not at all where it is zero."""
    if pair[0].value != pair[1].value:
        for end, force in enumerate(pair):
            yield Ask(force, at_end(bar, end), leeway=leeway)
    elif pair[0].value:
        source = pair[1] if isinstance(pair[0], Line) and pair[0].formula is pair[1] else pair[0]
        yield Ask(source, f"barra {bar.name}", leeway=leeway)


def force_leeway(structure: Structure, in_moments: Num) -> Num:
    """The error that one in the end moments may leave in a force."""
    return in_moments and in_moments / min(bar.length for bar in structure.bars.values())


def table_slips(line: Line, loads: SpanLoads, end: int, far_pinned: bool, turn: int = 1) -> list[Slip]:
    """The ways of taking a fixed-end moment from the wrong place in the table."""
    rows, bar = loads.rows_on(Y, RZ), loads.bar.name

    def slip(mistake: Mistake, changes: Iterable[Expr]) -> Slip:
        return Slip(
            Cause(mistake, bar), {line.formula: Sum(line.formula, *(in_sense(turn, change) for change in changes))}
        )

    right = [row_moment(row, end, far_pinned) for row in rows]
    other = [row_moment(row, end, not far_pinned) - moment for row, moment in zip(rows, right)]
    slips = [
        slip(_WRONG_ENTRY.get((table_entry(row), far_pinned), _WRONG_BAR[far_pinned]), [change])
        for row, change in zip(rows, other)
    ]
    if len(rows) > 1:
        slips.append(slip(_WRONG_BAR[far_pinned], other))
    for row, moment in zip(rows, right):
        if row.first.axis == Y and (change := -row_moment(row, 1 - end, far_pinned) - moment).value:
            slips.append(slip(_OTHER_END, [change]))
    return slips
