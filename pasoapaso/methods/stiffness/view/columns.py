"""K one unit movement at a time, for step 4 of `rigidez/modelo.html`."""

from ....algebra.text import plain, superscript
from ....document.page import current
from ....figures import EndArrow, Figure, Label, Size, end_forces
from ....mechanics.kinematics.displaced import imposed_shape
from ....mechanics.results import DisplacedShape
from ....model import Bar
from ....steps.line import Const, Expr, Name, Negative, Power, Product, Quantity, Quotient
from ....views.shared import unit_vector
from ..freedoms import Model
from ..solution import Stiffness
from ..unit_movements import UnitMovement

_MOST_WHOLE = 4  # columns of a matrix that is worked above its diagonal too
_MOST_DRAWN, _DRAWN_OF_MANY = 12, 3
_ABREAST = Size(210, 135, 105)
_WIDEST_ABREAST = 385  # pixels


class Column:
    def __init__(self, model: Model, movement: UnitMovement, index: int, is_whole: bool) -> None:
        self.number, self.freedom = index + 1, movement.freedom
        moves = self.freedom.translation.moves if self.freedom.translation else ()
        self.dragged = [node for node in moves if node != self.freedom.node]
        self.bent = [response.bar for response in movement.responses.values() if response.shear.value]
        self.stretched = [response.bar for response in movement.responses.values() if response.axial.value]
        self.terms = [term for row, term in movement.column.items() if is_whole or row >= index]
        self.figure = _unit_figure(model, movement)


class Columns:
    """Those that are worked out, and the kinds of bar and of deformation that they draw on."""

    def __init__(self, record: Stiffness) -> None:
        model, count = record.model, len(record.unit_movements)
        self.kinds = {row.kind for row in model.rows}
        pins = {sum(model.joints.pinned[r.bar.name]) for r in model.rows if r.bar and r.kind in ("turn", "drift")}
        self.has_fixed_bars, self.has_propped_bars = 0 in pins, 1 in pins
        self.are_whole = count <= _MOST_WHOLE
        drawn = 0 if current().is_large else count if count <= _MOST_DRAWN else _DRAWN_OF_MANY
        self.omits_some = drawn < count
        columns = [Column(model, record.unit_movements[index], index, self.are_whole) for index in range(drawn)]
        # Narrow drawings go two abreast, ahead of their two columns.
        size = 2 if all(column.figure.width < _WIDEST_ABREAST for column in columns) else 1
        self.groups = [columns[start : start + size] for start in range(0, drawn, size)]


def _unit_figure(model: Model, movement: UnitMovement) -> Figure:
    freedom, joints = movement.freedom, model.joints
    return end_forces(
        current().lettering,
        model.structure,
        _unit_arrows(model, movement),
        _unit_shape(model, movement),
        size=_ABREAST,
        omitted_bars=[cantilever.bar.name for cantilever in joints.sway.cantilevers],
        clamped=[node for node in joints.turning if freedom.translation or node != freedom.node],
        movement=(freedom.node, unit_vector(freedom.direction), (freedom.name, " = 1")),
    )


def _unit_shape(model: Model, movement: UnitMovement) -> DisplacedShape:
    freedom, joints = movement.freedom, model.joints
    if freedom.translation is None:
        return imposed_shape(joints.sway, joints.pinned, {}, {freedom.node: 1.0})
    moves = {node: (float(x.value), float(y.value)) for node, (x, y) in freedom.translation.moves.items()}
    return imposed_shape(joints.sway, joints.pinned, moves, {})


def _unit_arrows(model: Model, movement: UnitMovement) -> list[EndArrow]:
    """Each end force, labelled with its formula. A shear is drawn only where it works on some translation."""
    swaying = {row.bar for row in model.rows if row.kind == "drift"}
    arrows: list[EndArrow] = []
    for name, response in movement.responses.items():
        forces = [(0, "M", response.moments[0]), (1, "M", response.moments[1]), (1, "N", response.axial)]
        forces += [(1, "V", response.shear)] * (response.bar in swaying)
        arrows += [(name, end, key, f.value.sign(), _label(f, response.bar)) for end, key, f in forces if f.value]
    return arrows


def _label(force: Expr, bar: Bar) -> Label:
    """In letters, the force itself; else its formula, as `6EIδ/L²`."""
    return abs(force.value) if bar.length.symbols else _pieces(force)


def _pieces(formula: Expr) -> list[Label]:
    """Each arrow stands on its own bar, so a subscript is needed only to tell a bar's 2EI from the letter EI."""
    if isinstance(formula, Quantity):
        is_other = formula.name.base in formula.value.symbols and plain(formula.value) != formula.name.base
        return [formula.name if is_other else Name(formula.name.base)]
    if isinstance(formula, Const):
        return [f"{float(formula.value):g}"]
    first, *others = map(_pieces, formula.parts)
    if isinstance(formula, Negative):
        return first
    if isinstance(formula, Power):
        return [*first, superscript(formula.exponent)]
    if isinstance(formula, Quotient):
        return [*first, "/", *others[0]]
    assert isinstance(formula, Product)
    bar = first.index("/") if "/" in first else len(first)
    joint = "·" * any(isinstance(piece, Name) and piece.base == "EA" for piece in first[:bar])
    return [*first[:bar], *(piece for factor in others for piece in (joint, *factor)), *first[bar:]]
