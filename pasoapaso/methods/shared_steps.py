"""The steps that several methods have in common."""

from collections.abc import Iterable, Iterator, Mapping

from ..algebra.number import ZERO, Num, num
from ..mechanics.analysis import Analysis
from ..mechanics.bars.fixed_end import piece_moment, table_entry
from ..mechanics.bars.laws import coefficients_of
from ..mechanics.bars.span_loads import SpanLoads, span_loads
from ..mechanics.equilibrium.closing import Closing
from ..mechanics.equilibrium.reactions import Reactions
from ..mechanics.equilibrium.restrained import Restrained
from ..mechanics.notation import data_of
from ..mechanics.results import Pair
from ..model import RZ, Bar, Y
from ..steps.equation import Resolution
from ..steps.line import Const, Expr, Line, Name, Quantity, Root, Sum
from ..steps.matrix import Matrix
from ..steps.worksheet import Cause, Slip, Worksheet

MOMENT_SIGN = "Sobre la barra, positivos en sentido antihorario."
SHEAR_SIGN = "El cortante es positivo si hace girar la barra en sentido horario."
UPPER_TRIANGLE = "La matriz es simétrica, y no se piden las casillas a las que no llega ninguna barra."
_MOST_ENTRIES = 60  # past this, only the diagonal is asked


def at_end(bar: Bar, end: int) -> str:
    node = bar.nodes[end]
    return f"barra {bar.name}, en {'el nudo ' * node.isdigit()}{node}"


def degree(sheet: Worksheet, analysis: Analysis, with_sway: bool = False) -> None:
    sheet.step("grado", "Hiperestaticidad y traslacionalidad" if with_sway else "Hiperestaticidad")
    sheet.ask(analysis.degree.count, "grado de hiperestaticidad")
    if with_sway:
        sheet.ask(Quantity(Name("GT"), num(len(analysis.sway.modes))), "grado de traslacionalidad")


def geometry(sheet: Worksheet) -> None:
    note = "El ángulo θ va del eje X a la barra, tomada de su primer nudo al segundo."
    sheet.step("geometria", "Barras inclinadas", note if sheet.structure.kind.is_plane else "")
    for bar in sheet.structure.bars.values():
        data = data_of(bar)
        if isinstance(data.L, Line):
            for quantity in (data.L, data.cos, data.sin) if sheet.structure.kind.is_plane else (data.L,):
                sheet.ask(quantity, f"barra {bar.name}, de {bar.nodes[0]} a {bar.nodes[1]}")


def explain(sheet: Worksheet, resolutions: Iterable[Resolution]) -> None:
    for resolution in resolutions:
        sheet.explain(resolution, resolution.results.values())


def symmetric(sheet: Worksheet, matrix: Matrix) -> Iterator[tuple[int, int]]:
    """The places worth asking in a symmetric matrix. The lower triangle takes the student's upper one."""
    upper = [(i, j) for i, row in enumerate(matrix.entries) for j in range(i, len(row)) if isinstance(row[j], Line)]
    for i, j in upper:
        sheet.link(matrix.entries[j][i], matrix.entries[i][j])
    upper = [(i, j) for i, j in upper if _has_terms(matrix.entries[i][j])]
    return ((i, j) for i, j in upper if i == j or len(upper) <= _MOST_ENTRIES)


def _has_terms(entry: Expr) -> bool:
    """A zero is worth asking only where terms cancel."""
    terms = entry.formula.parts if isinstance(entry, Line) and isinstance(entry.formula, Sum) else ()
    return any(term.value for term in (entry, *terms))


def fixed_moments(sheet: Worksheet, restrained: Restrained) -> None:
    """Of the loads, with the nodes held; and the moment that each cantilever leaves at its root."""
    sheet.step("empotramiento", "Momentos de empotramiento perfecto", MOMENT_SIGN)
    for overhang in restrained.node_loads.overhangs:
        bar, root = overhang.cantilever
        if overhang.root_moment.value:
            sheet.ask(overhang.root_moment, f"voladizo {bar.name}, en {bar.nodes[root]}")
    for name, pair in restrained.moments.items():
        bar, pinned = sheet.structure.bars[name], restrained.joints.pinned[name]
        loads = span_loads(sheet.structure.kind, bar, restrained.state)
        for end, line in enumerate(pair):
            if line.value:
                slips = [] if pinned[end] else table_slips(line, loads, end, pinned[1 - end])
                sheet.ask(line, at_end(bar, end), slips=slips)


def table_slips(line: Line, loads: SpanLoads, end: int, far_pinned: bool) -> list[Slip]:
    """A fixed-end moment taken from the wrong place in the table."""
    pieces, bar = [piece for piece in loads.pieces if piece.axis in (Y, RZ)], loads.bar.name
    if not pieces:
        return []

    def redone(changes: Iterable[Expr]) -> Mapping[Expr, Expr]:
        return {line.formula: Sum(line.formula, *changes)}

    right = [piece_moment(piece, end, far_pinned) for piece in pieces]
    other = [piece_moment(piece, end, not far_pinned) - moment for piece, moment in zip(pieces, right)]
    entries = [table_entry(piece, end) for piece in pieces]
    kinds = [f"{e if e in ('uniform', 'central') else 'table'} {'pinned' if far_pinned else 'fixed'}" for e in entries]
    slips = [Slip(Cause(kind, bar), redone([change])) for kind, change in zip(kinds, other)]
    if len(pieces) > 1:
        slips.append(Slip(Cause(f"table {'pinned' if far_pinned else 'fixed'}", bar), redone(other)))
    for piece, moment in zip(pieces, right):
        if piece.axis == Y and (change := -piece_moment(piece, 1 - end, far_pinned) - moment).value:
            slips.append(Slip(Cause("other end", bar), redone([change])))
    return slips


def end_moments(sheet: Worksheet, moments: Mapping[str, Pair], leeway: Num = ZERO) -> None:
    for name, pair in moments.items():
        for end, moment in enumerate(pair):
            if moment.value:
                sheet.ask(moment, at_end(sheet.structure.bars[name], end), leeway=leeway)


def closing(sheet: Worksheet, closed: Closing, leeway: Num = ZERO) -> None:
    """From the end moments on. `leeway` is the error that those may hold."""
    assert closed.nodes is not None
    explain(sheet, (*closed.nodes.axial_steps, *closed.nodes.reaction_steps))
    in_forces = leeway / min(bar.length for bar in sheet.structure.bars.values())
    sheet.step("cortantes", "Cortantes en los extremos", SHEAR_SIGN, subject=closed)
    for name in closed.ends:
        along_bar(sheet, sheet.structure.bars[name], closed.ends[name].shear, in_forces)
    axial_forces(sheet, closed, in_forces)
    reactions(sheet, closed.reactions, closed, in_forces, leeway)
    maxima(sheet, closed, leeway)


def along_bar(sheet: Worksheet, bar: Bar, pair: Pair, leeway: Num = ZERO) -> None:
    """Once where it is the same at both ends, and not at all where it is zero."""
    if pair[0].value != pair[1].value:
        for end, force in enumerate(pair):
            sheet.ask(force, at_end(bar, end), leeway=leeway)
    elif pair[0].value:
        source = pair[1] if isinstance(pair[0], Line) and pair[0].formula is pair[1] else pair[0]
        sheet.ask(source, f"barra {bar.name}", leeway=leeway)


def axial_forces(sheet: Worksheet, closed: Closing, leeway: Num = ZERO) -> None:
    sheet.step("axiles", "Axiles", "Positivos en tracción.", subject=closed)
    found = list(closed.nodes.found.values()) if closed.nodes else []
    for name in sorted(closed.ends, key=lambda name: _position(found, closed.ends[name].axial[0])):
        bar, pair = sheet.structure.bars[name], closed.ends[name].axial
        if bar.axial_only:
            sheet.ask(pair[0], f"barra {name}", leeway=leeway)
        else:
            along_bar(sheet, bar, pair, leeway)


def reactions(
    sheet: Worksheet, found: Reactions, subject: object = None, in_forces: Num = ZERO, in_moments: Num = ZERO
) -> None:
    note = "Positivas hacia la derecha, hacia arriba y en sentido antihorario."
    is_plane = sheet.structure.kind.is_plane
    sheet.step("reacciones", "Reacciones", note if is_plane else "Positivas según los ejes globales.", subject=subject)
    for node, components in found.components.items():
        for direction, reaction in sorted(components.items()):
            axis = ("horizontal", "vertical", "")[direction % 3] if is_plane else f"según {'XYZ'[direction % 3]}"
            about = f"{'momento' if direction > 2 else 'fuerza'} {axis}".strip()
            sheet.ask(reaction, f"apoyo {node}, {about}", leeway=in_moments if direction > 2 else in_forces)


def maxima(sheet: Worksheet, closed: Closing, leeway: Num = ZERO) -> None:
    note = "Donde se anula el cortante. x se mide desde el primer nudo de la barra, y M tiene el signo de M(x)."
    sheet.step("maximos", "Flectores máximos", note, subject=closed)
    for name, laws in closed.laws.items():
        found = [(maximum, s.laws["V"]) for s in laws.stretches for maximum in s.maxima if maximum.is_certain]
        for number, ((position, moment, _, _), shear) in enumerate(found, 1):
            sub = f"{name},{number}" if len(found) > 1 else name
            formula = _root_from(closed.ends[name].shear[0], shear, position)
            start = sheet.structure.bars[name].nodes[0]
            sheet.ask(
                position,
                f"barra {name}, desde {start}",
                known_as=position.name._replace(sub=sub),
                formula=formula,
                is_literal=formula is position.formula,
            )
            label = moment.name._replace(sub=f"{moment.name.sub},{sub}")
            sheet.ask(moment, f"barra {name}", known_as=label, leeway=leeway)


def _root_from(first: Quantity, shear: Line, position: Line) -> Expr:
    """Under any load but one uniform, the record solves V(x) = 0 from its numbers and not from the first shear."""
    if first in position.formula.leaves():
        return position.formula
    constant, slope, *higher = coefficients_of(shear.value)
    c, b = Sum(first, Const(constant - first.value)), Const(slope)
    if not higher:
        return -c / b
    a = Const(higher[0])
    root = Root(Sum(b**2, -4 * a * c))
    return min(
        ((side - b) / (2 * a) for side in (root, -root)), key=lambda x: abs(float(x.value) - float(position.value))
    )


def _position(found: list[Quantity], quantity: Quantity) -> int:
    return found.index(quantity) if quantity in found else len(found)
