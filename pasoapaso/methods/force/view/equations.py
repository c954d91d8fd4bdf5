"""Equations with their numbers already in place: those of a state's equilibrium, and those of compatibility."""

from dataclasses import replace

from ....mechanics.determinate import Equilibrium
from ....steps.equation import Equation, Resolution, Unknown, resolve
from ....steps.line import Const, Expr, Leaf, Name, Power, Quantity, total
from ....steps.matrix import Matrix, System, solve_system
from ....views import free_bodies
from ....views.shared import is_idle
from ..states import SolvedState
from .naming import Naming

MOST_WRITTEN_OUT = 3  # unknowns; a larger system is a matrix


class Statics:
    """A state's equations. They `are_simple` if their labels are enough to say what each one isolates."""

    def __init__(self, statics: Equilibrium, in_letters: bool, with_zeros: bool) -> None:
        balances = [balance for step in statics.steps for balance in step.balances]
        has_points = any(balance.pivot and balance.pivot.lines for balance in balances)
        has_joints = any(balance.body.kind == "joint" for balance in balances)
        self.are_simple = not (has_points or has_joints or free_bodies.Brief(statics).hinges)
        self.parts = [(tag, free_bodies.Part(statics, body)) for body, tag in statics.tags.items()]
        self.parts_key = repr([(tag, part.bars) for tag, part in self.parts])
        steps = [step.resolution for step in statics.steps if with_zeros or not is_idle(step.resolution)]
        self.omits_zeros = len(steps) < len(statics.steps)
        self.written = steps if in_letters else [_in_numbers(step) for step in steps]


def compatibility(solved: SolvedState, naming: Naming) -> Resolution | System:
    """The system of one load state, solved without an inverse."""
    flexibility, terms = solved.flexibility, [work.line for work in solved.works]
    unknowns = [Unknown(release.name, release.unit) for release in flexibility.active]
    if len(unknowns) > MOST_WRITTEN_OUT:
        right = Matrix.vector(Name("b"), (Leaf(-term.value) for term in terms))
        matrix = replace(flexibility.delta, name=naming.delta())
        return solve_system(Name("X"), matrix, right, unknowns)
    equations = []
    for release, row, term in zip(flexibility.active, flexibility.delta.entries, terms):
        factors = {unknown: _signed(entry) for unknown, entry in zip(unknowns, row) if entry.value}
        equations.append(Equation(Name("δ", str(release.number)), factors, total([_signed(term)])))
    return resolve(equations)


def _signed(entry: Expr) -> Expr:
    value = entry.value
    return -Leaf(-value) if value.sign() < 0 and value.sign_is_certain() else Leaf(value)


def _in_numbers(step: Resolution) -> Resolution:
    def nameless(equation: Equation) -> Equation:
        terms = {unknown: _nameless(factor) for unknown, factor in equation.terms.items()}
        return replace(equation, terms=terms, known=_nameless(equation.known))

    return resolve([nameless(equation) for equation in step.equations])


def _nameless(expr: Expr) -> Expr:
    if isinstance(expr, Quantity):
        return Const(expr.value) if expr.given and expr.value != 1 else Leaf(expr.value)
    if isinstance(expr, Power):
        return Power(_nameless(expr.parts[0]), expr.exponent)
    return type(expr)(*map(_nameless, expr.parts)) if expr.parts else expr
