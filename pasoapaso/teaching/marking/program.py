"""A worksheet as plain data: its formulas as one graph of floats, and the slips that each field allows.

`judge` runs it here, and templates/practica/corrector.js in the practice page. A node is an operation and its
operands, which are earlier nodes: `["+", 3, 7]`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ...steps.line import NOTHING, Expr, Negative, Power, Product, Quotient, Root, Sum
from ...steps.matrix import Solved, Solver
from ...steps.step import Cause
from ...steps.worksheet import Field, Worksheet
from .letters import Point, cancelled_at, points_of, value_at
from .slips import slips_of

Node = list[Any]
_OPERATIONS = {Sum: "+", Negative: "-", Product: "*", Quotient: "/", Root: "root"}
_ROUNDING = 0.003  # of the terms of a sum, which is what rounding them to three digits usually leaves
_THIRD_DIGIT = 0.005
_MOST_SLACK = 0.05  # of the value itself


class Question(NamedTuple):
    """Lists of floats hold one for each point."""

    node: int
    formula: int
    exact: list[float]
    leeway: list[float]  # what an iterative method, or the rounding of an answer of several terms, may leave
    slack: list[float]  # what cancellation may add to the rounding
    needs: list[int]  # the questions that its formula uses
    slips: list[tuple[int, list[tuple[int, int]]]]  # a cause, and the nodes that give way to others


@dataclass(frozen=True)
class Program:
    points: list[Point]
    nodes: list[Node]
    questions: list[Question]  # as `Worksheet.fields`
    order: list[int]  # each question after those that it needs
    causes: list[Cause]

    @property
    def telling(self) -> list[int]:
        """The causes that are worth looking for in steps that were left blank."""
        return [index for index, cause in enumerate(self.causes) if not cause.mistake.is_commonplace]


def program_of(sheet: Worksheet) -> Program:
    """The worksheet's formulas and slips, at each point where all its results have a value."""
    fields = sheet.fields
    points = points_of(sheet.exercise)
    points = points[:1] + [p for p in points[1:] if all(math.isfinite(value_at(f.shown.value, p)) for f in fields)]
    graph = _Graph(sheet, points)
    nodes = [graph.node(quantity) for quantity in sheet.asked]
    causes: dict[Cause, int] = {}
    questions: list[Question] = []
    for step in sheet.steps:
        for field in step.fields:
            formula, slips = graph.node(field.formula), []
            for cause, swaps in slips_of(sheet, field):
                pairs = sorted((graph.node(old), graph.node(new)) for old, new in swaps.items())
                slips.append((causes.setdefault(cause, len(causes)), pairs))
            exact = [value_at(field.shown.value, point) for point in points]
            leeway = [value_at(field.leeway, p) + _THIRD_DIGIT * cancelled_at(field.shown.value, p) for p in points]
            slack = [_slack(field, step.fields, point) for point in points]
            needs = sorted(graph.needs[formula])
            questions.append(Question(nodes[len(questions)], formula, exact, leeway, slack, needs, slips))
    order = sorted(range(len(nodes)), key=nodes.__getitem__)
    return Program(points, graph.nodes, questions, order, list(causes))


def _slack(field: Field, neighbours: Sequence[Field], point: Point) -> float:
    exact = abs(value_at(field.shown.value, point))
    largest = max(abs(value_at(other.shown.value, point)) for other in neighbours if other.unit == field.unit)
    size = largest if isinstance(field.formula, Solved) else _size(field.formula, point)
    if not exact:
        return _ROUNDING * (size or largest) + 1e-12
    return min(_ROUNDING * min(size, largest), _MOST_SLACK * exact)


def _size(expr: Expr, point: Point) -> float:
    """What it would be worth if none of its terms cancelled."""
    if isinstance(expr, Sum | Negative):
        return sum(_size(part, point) for part in expr.parts)
    if isinstance(expr, Product):
        return math.prod(_size(part, point) for part in expr.parts)
    if isinstance(expr, Quotient):
        return _size(expr.parts[0], point) / abs(value_at(expr.parts[1].value, point))
    return abs(value_at(expr.value, point))


@lru_cache(maxsize=8)
def _entries(solver: Solver) -> list[tuple[int, int, Expr]]:
    rows = enumerate(solver.matrix.entries)
    return [(i, j, entry) for i, row in rows for j, entry in enumerate(row) if entry is not NOTHING]


class _Graph:
    def __init__(self, sheet: Worksheet, points: list[Point]) -> None:
        self.sheet, self.points = sheet, points
        self.nodes: list[Node] = []
        self.needs: list[frozenset[int]] = []
        self._numbers = {quantity: number for number, quantity in enumerate(sheet.asked)}
        self._made: dict[Expr, int] = {}
        self._systems: dict[tuple[Solver, int], int] = {}

    def node(self, root: Expr) -> int:
        """Without recursion: a chain of lines may be hundreds long."""
        pending = [root]
        while pending:
            expr = pending[-1]
            missing = [] if expr in self._made else [part for part in self._parts(expr) if part not in self._made]
            pending += reversed(missing)
            if not missing and pending.pop() not in self._made:
                self._made[expr] = self._make(expr)
        return self._made[root]

    def _parts(self, expr: Expr) -> Sequence[Expr]:
        if expr in self._numbers:
            return (self.sheet.asked[expr].formula,)
        if isinstance(expr, Solved):
            return (*(entry for _, _, entry in _entries(expr.solver)), *expr.solver.sides[expr.side])
        return self.sheet.parts_of(expr)

    def _make(self, expr: Expr) -> int:
        parts = [self._made[part] for part in self._parts(expr)]
        if expr in self._numbers:
            return self._add(["answer", self._numbers[expr]], needs=frozenset([self._numbers[expr]]))
        if isinstance(expr, Solved):
            system = self._system(expr, parts)
            return self._add(["unknown", system, expr.position], [system])
        if isinstance(expr, Power):
            return self._add(["^", parts[0], expr.exponent], parts)
        if not parts:
            return self._add(["number", *(value_at(expr.value, point) for point in self.points)])
        # A line that is not asked is a sum of one term: a node that a slip can change on its own.
        return self._add([_OPERATIONS.get(type(expr), "+"), *parts], parts)

    def _system(self, unknown: Solved, parts: list[int]) -> int:
        solver, key = unknown.solver, (unknown.solver, unknown.side)
        if key not in self._systems:
            entries = [[i, j, self._made[entry]] for i, j, entry in _entries(solver)]
            self._systems[key] = self._add(["system", entries, parts[len(entries) :]], parts)
        return self._systems[key]

    def _add(self, node: Node, parts: Sequence[int] = (), needs: frozenset[int] = frozenset()) -> int:
        self.nodes.append(node)
        self.needs.append(needs.union(*(self.needs[part] for part in parts)))
        return len(self.nodes) - 1
