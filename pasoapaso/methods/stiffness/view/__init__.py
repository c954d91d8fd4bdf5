"""The stiffness method's record, as its template needs it."""

from __future__ import annotations

from dataclasses import replace

from ....algebra import dimension
from ....algebra.text import superscript
from ....figures import EndArrow, Figure, Size, end_forces
from ....figures.canvas.lettering import Label, Lettering, MathLabel, magnitude
from ....mechanics.equilibrium.restrained import Restrained
from ....mechanics.equilibrium.resultants import resultants_of
from ....mechanics.kinematics.displaced import imposed_shape
from ....mechanics.results import DisplacedShape
from ....model import RZ, Bar
from ....steps.line import NOTHING, Const, Expr, Line, Name, Negative, Power, Product, Quantity, Quotient, total
from ....steps.matrix import MatrixLine
from ....views.shared import moment_arrows, unit_vector
from ..freedoms import Model
from ..loading import Loading
from ..product import Product as ByProduct
from ..state import SolvedState
from ..unit_movements import UnitMovement

_ABREAST = Size(210, 135, 105)


def unit_figure(lettering: Lettering, model: Model, movement: UnitMovement) -> Figure:
    freedom, joints = movement.freedom, model.joints
    return end_forces(
        lettering,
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
        arrows += [(name, end, key, force.value.sign(), _label(force)) for end, key, force in forces if force.value]
    return arrows


def fixed_arrows(state: SolvedState) -> list[EndArrow]:
    loading = state.loading
    arrows = moment_arrows(loading.restrained.moments.items())
    for key, lines in (("V", loading.shears), ("N", loading.axials)):
        arrows += [(name, 1, key, line.value.sign(), magnitude(line)) for name, line in lines.items() if line.value]
    return arrows


def other_forces(state: SolvedState) -> list[Line]:
    """The end moments and axial forces that the movements give but that are no row of B."""
    on_rows = set(map(id, state.forces.on_rows))
    lines = [line for name in state.loading.restrained.moments for line in state.forces.moments[name]]
    lines += [line for line in state.forces.known.values() if line.name.base == "N"]
    return [line for line in lines if id(line) not in on_rows and line.formula is not NOTHING]


def unstretched_bars(model: Model, state: SolvedState) -> list[str]:
    """The deformable bars that get no axial force from the movements or from their own loads."""
    stretched = {row.name.sub for row in model.rows if row.kind == "stretch"}
    idle = (name for name in state.loading.axials if name not in stretched)
    return [name for name in idle if state.closing.laws[name].laws["N"].is_zero]


def carried_bars(model: Model, restrained: Restrained) -> list[Bar]:
    """The bars whose loads do work as their first node translates."""
    translations = [freedom.translation for freedom in model.freedoms if freedom.translation]
    bars = model.joints.sway.bars
    working = (
        bars[load.bar]
        for load in resultants_of(model.structure, restrained.state)
        if load.bar in bars and load.direction != RZ
        if any(t.at(bars[load.bar].start.name)[load.direction].value for t in translations)
    )
    return list(dict.fromkeys(working))


def uses_overhang_forces(loading: Loading) -> bool:
    """Whether the force that some cantilever leaves on its node works in a translation."""
    used = {id(leaf) for line in loading.nodal.column if isinstance(line, Line) for leaf in line.formula.leaves()}
    return any(id(force) in used for overhang in loading.restrained.node_loads.overhangs for force in overhang.force)


def moment_checks(model: Model, state: SolvedState) -> list[Line]:
    """The sum of the end moments at each node that turns."""
    sums = (
        (freedom.node, total(state.forces.on_rows[position] for position, _ in rows))
        for freedom, rows in zip(model.freedoms, model.mobilised)
        if not freedom.translation
    )
    return [Line(Name("ΣM", sup=node), moments, dimension.MOMENT) for node, moments in sums if len(moments.parts) > 1]


def drift_in_freedoms(model: Model, state: SolvedState, bar: str) -> Expr | None:
    """A bar's δ, where it is just one of the translations and so has no line of its own."""
    for row, value in zip(model.rows, state.forces.deformations):
        if row.kind == "drift" and row.name.sub == bar and bar not in state.loading.restrained.forced.drifts:
            return value if value.value and getattr(value, "name", None) != row.name else None
    return None


def behaviour_terms(product: ByProduct) -> list[Line]:
    """The entries of k on and above its diagonal: those that share a formula, once."""
    upper = (entry for i, row in enumerate(product.k.nonzero) for j, entry in row.items() if j >= i)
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


def _label(formula: Expr) -> Label:
    """A formula as `6EIδ/L²`: each arrow stands on its own bar, so the subscripts are left out."""
    return MathLabel(_text(formula))


def _text(formula: Expr) -> str:
    if isinstance(formula, Quantity):
        return formula.name.base
    if isinstance(formula, Const):
        return f"{float(formula.value):g}"
    parts = [_text(part) for part in formula.parts]
    if isinstance(formula, Negative):
        return parts[0]
    if isinstance(formula, Power):
        return parts[0] + superscript(formula.exponent)
    if isinstance(formula, Quotient):
        return "/".join(parts)
    assert isinstance(formula, Product)
    above, slash, below = parts[0].partition("/")
    return above + ("·" if above == "EA" else "").join(["", *parts[1:]]) + slash + below
