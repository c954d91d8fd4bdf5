"""A step worked out: its lines, each after those that it uses and that no field asks for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...steps.equation import Equation, Resolution
from ...steps.line import Const, Expr, Line, Quantity
from ...steps.matrix import Inversion, MatrixLine
from ...steps.worksheet import SheetStep, Worksheet


class Block(NamedTuple):
    kind: Literal["lineas", "ecuacion", "operacion"]  # the word of the templates that prints it
    content: object
    node: str = ""  # that an equation balances, where its heading does not say so


def worked_blocks(sheet: Worksheet, step: SheetStep) -> list[Block]:
    working = _Working(sheet, step)
    for quantity in working.own:
        working.show(quantity)
    return working.blocks


class _Working:
    def __init__(self, sheet: Worksheet, step: SheetStep) -> None:
        self.sheet, self.nodes = sheet, sheet.model.structures[step.part].nodes
        self.own = [quantity for quantity, field in sheet.asked.items() if field in step.fields]
        self.blocks: list[Block] = []
        self._seen: set[object] = set()
        self._body = ""

    def show(self, quantity: Expr) -> None:
        record = self.sheet.records.get(quantity)
        if (record or quantity) in self._seen:
            return
        self._seen.add(record or quantity)
        together = [line for line, other in self.sheet.records.items() if other is record] if record else [quantity]
        for leaf in self._operands(together, record):
            if leaf in self.own or self._needs_working(leaf):
                self.show(leaf)
        if isinstance(record, Resolution):
            self.blocks.append(Block("ecuacion", record, self._new_node(record.equations[0])))
        elif record:
            self.blocks.append(Block("operacion", record))
        elif isinstance(quantity, Quantity):
            self._add_line(self.sheet.asked[quantity].shown if quantity in self.own else quantity)

    def _operands(self, lines: list[Expr], record: object) -> Iterator[Expr]:
        if isinstance(record, Inversion):  # it prints its own cofactors
            return (entry for row in record.source.entries for entry in row)
        if isinstance(record, MatrixLine):  # its matrices are those of earlier steps
            return (entry for term in record.terms for m in term.factors if m.shape[1] == 1 for entry in m.column)
        printed = (self.sheet.asked[line].shown if line in self.own else line for line in lines)
        return (leaf for line in printed if isinstance(line, Line) for leaf in line.formula.leaves())

    def _new_node(self, equation: Equation) -> str:
        before, self._body = self._body, equation.body
        is_untold = self._body in self.nodes and not equation.label.sup
        return self._body if is_untold and self._body != before else ""

    def _needs_working(self, leaf: Expr) -> bool:
        if not isinstance(leaf, Line) or leaf in self.sheet.asked or not leaf.value:
            return False
        return leaf not in self.sheet.links and not isinstance(leaf.formula, Const)

    def _add_line(self, line: Quantity) -> None:
        if self.blocks and isinstance(lines := self.blocks[-1].content, list):
            lines.append(line)
        else:
            self.blocks.append(Block("lineas", [line]))
