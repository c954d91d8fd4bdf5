"""The locked model and its coefficients, for `cross/modelo.html`."""

from collections.abc import Iterable

from ....algebra.number import Num
from ....document.page import current
from ....steps.line import Line, Name
from ..columns import Column, Layout
from ..solution import Record

_MOST_HELD, _MOST_TURNING, _MOST_CLAMPED = 8, 16, 12  # nodes named in one sentence
_MOST_PAIRS = 4
_MOST_WORKED = 12  # bar ends that get a line each


class Locking:
    """What is locked, held or taken out before the table starts."""

    def __init__(self, record: Record) -> None:
        joints = record.layout.joints
        self.modes, self.cantilevers = joints.sway.modes, joints.sway.cantilevers
        self.has_imposed_drifts = any(case.restrained.forced.drifts for case in record.cases)
        self.named_holds = [*dict.fromkeys(mode.node for mode in self.modes)] if len(self.modes) <= _MOST_HELD else []
        self.pairs = [(first, second) for second, first in _images(record.layout).items()]
        self.names_pairs = len(self.pairs) <= _MOST_PAIRS
        self.names_turning = len(joints.turning) <= _MOST_TURNING
        at_lone_ends = [end for node in joints.lone_ends for end in joints.structure.ends_at[node]]
        self.lone_end_had_cantilever = any(bar.name not in joints.sway.bars for bar, _ in at_lone_ends)
        self.lone_end_meets_hinge = any(bar.hinges[end] for bar, end in at_lone_ends)
        self.welded = [node for node in joints.sway.carried if joints.rigid_ends[node]]
        self.has_hinges = any(any(bar.hinges) and bar.section.EI for bar in joints.sway.bars.values())


class ReleasedEnds:
    """The columns of the nodes that turn, with their stiffnesses and carry-over factors."""

    def __init__(self, layout: Layout) -> None:
        self.columns = [column for column in layout.columns if column.node in layout.turning]
        self.roles = {column.role for column in self.columns}
        self.images = list(_images(layout))
        self.has_bars = any(column.bar for column in self.columns)
        self.are_many = len(self.columns) > _MOST_WORKED
        # The roots of kept cantilevers have a column, and yet count as pins.
        far_ends = ((c.bar, 1 - c.end) for c in self.columns if c.bar and c.role == "pinned")
        self.free_roots = [bar.nodes[end] for bar, end in far_ends if (bar.name, end) in layout.position]
        # What the far end of each bar is, with "cut" before it where the stiffness is that of the whole bar.
        self.kinds = {"cut " * bool(column.whole) + column.role for column in self.columns}
        self.all_carry_over = self.roles == {"fixed"}
        self.has_cut_bars = any(column.whole for column in self.columns)
        self.reaches_a_cut = self.has_cut_bars or "guided" in self.roles

    def distinct_stiffnesses(self) -> list[Line]:
        lines = (column.stiffness for column in self.columns if isinstance(column.stiffness, Line))
        return [first for first, _ in without_repeats(lines)]

    def by_bar(self) -> list[tuple[Column, Column | None]]:
        """Each end, and the other end of its bar if that has the same stiffness. Mirror nodes give theirs once."""
        groups: dict[object, list[Column]] = {}
        for column in self.columns:
            groups.setdefault((column.bar or column, column.role), []).append(column)
        kept = (ends for ends in groups.values() if any(end.node not in self.images for end in ends))
        return [(first, others[0] if others else None) for first, *others in kept]


class Shares:
    """The distribution factors."""

    def __init__(self, record: Record) -> None:
        self._layout, self._factors = layout, factors = record.layout, record.factors
        self.has_letters = any(column.stiffness.value.symbols for column in layout.columns)
        self.clamped = [node for node in layout.at if node not in layout.turning]
        self.images = list(_images(layout))
        self.names_clamped = len(self.clamped) <= _MOST_CLAMPED
        self.in_table = current().is_large or len(factors.lines) > _MOST_WORKED

    def at(self, node: str) -> list[tuple[Column, Line]]:
        return [(self._layout.columns[p], self._factors.lines[p]) for p in self._layout.turning[node]]

    def as_worked(self, node: str) -> list[Line]:
        """The sum of its stiffnesses, and its factors. Any that is found by difference goes last."""
        positions = sorted(self._layout.turning[node], key=lambda p: p in self._factors.adjusted)
        return [self._layout.stiffness_sums[node], *(self._factors.lines[p] for p in positions)]


def _images(layout: Layout) -> dict[str, str]:
    """The second node of each mirror pair, with the first."""
    at = layout.at
    return {other: node for node, other in layout.partner.items() if at[node] < at[other]}


def without_repeats(lines: Iterable[Line]) -> list[tuple[Line, list[Name]]]:
    """The first of each set of lines that do the same arithmetic, with the names of the others."""
    groups: dict[tuple[Num, ...], list[Line]] = {}
    for line in lines:
        groups.setdefault((line.value, *(leaf.value for leaf in line.formula.leaves())), []).append(line)
    return [(first, [line.name for line in others]) for first, *others in groups.values()]
