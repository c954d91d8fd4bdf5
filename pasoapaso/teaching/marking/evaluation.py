"""A program's formulas, evaluated with one student's numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .program import Program

Swaps = Mapping[int, int]


class Reckoning:
    """At one point. A question without an answer is worked out, with the slip `assumed` for it if there is one."""

    def __init__(self, program: Program, point: int, answers: dict[int, float], assumed: Mapping[int, Swaps]) -> None:
        self.program, self.point, self.answers, self.assumed = program, point, answers, assumed
        self._values: dict[int, Any] = {}

    def assuming(self, assumed: Mapping[int, Swaps]) -> Reckoning:
        return Reckoning(self.program, self.point, self.answers, {**self.assumed, **assumed})

    def with_answer(self, question: int, value: float) -> Reckoning:
        return Reckoning(self.program, self.point, self.answers | {question: value}, self.assumed)

    def work_out(self, blanks: Iterable[int]) -> None:
        """In order, which keeps the recursion shallow however long the chain of blanks."""
        for question in blanks:
            self.result(question)

    def answer(self, question: int, value: float) -> None:
        self.answers[question] = self._values[self.program.questions[question].node] = value

    def result(self, question: int) -> float:
        return float(self._value(self.program.questions[question].node, {}, self._values))

    def redo(self, question: int, swaps: Swaps) -> float:
        return float(self._value(self.program.questions[question].formula, swaps, {} if swaps else self._values))

    def _value(self, node: int, swaps: Swaps, values: dict[int, Any]) -> Any:
        if node in swaps:
            return self._value(swaps[node], {}, self._values)
        if node not in values:
            try:
                values[node] = self._operate(node, swaps, values)
            except (ArithmeticError, ValueError):  # a student's zero in a divisor, or a negative under a root
                values[node] = math.nan
        return values[node]

    def _operate(self, node: int, swaps: Swaps, values: dict[int, Any]) -> Any:
        operation, *operands = self.program.nodes[node]
        if operation == "number":
            return operands[self.point]
        if operation == "answer":
            (question,) = operands
            if question in self.answers:
                return self.answers[question]
            return self.result(question) if swaps else self.redo(question, self.assumed.get(question, {}))
        if operation == "system":
            entries, right = operands
            matrix = np.zeros((len(right), len(right)))
            for i, j, entry in entries:
                matrix[i, j] = self._value(entry, swaps, values)
            return np.linalg.solve(matrix, [self._value(entry, swaps, values) for entry in right]).tolist()
        first = self._value(operands[0], swaps, values)
        if operation == "unknown":
            return first[operands[1]] if isinstance(first, list) else math.nan
        if operation == "^":
            return first ** operands[1]
        for operand in operands[1:]:
            other = self._value(operand, swaps, values)
            first = first + other if operation == "+" else first * other if operation == "*" else first / other
        return -first if operation == "-" else math.sqrt(first) if operation == "root" else first
