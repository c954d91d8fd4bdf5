"""What an influence line can be of, by the words that ask for it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...algebra.number import ONE, ZERO, Num, ratio
from ...mechanics.notation import reaction_name
from ...model import RZ, Bar, Exercise, Structure
from ...steps.line import Name

Force = Literal["R", "M", "V", "N"]
WORDS: dict[Force, str] = {"M": "flector", "V": "cortante", "N": "axil"}


@dataclass(frozen=True, eq=False)
class Effect:
    """A reaction along a global axis, or a law's value at a section."""

    force: Force
    name: Name
    place: str = ""  # the support, node or point; empty for a whole bar's axial force
    bar: Bar | None = None
    share: Num = ZERO  # of the bar's length, from its first node
    direction: int = 0
    sense: int = 1  # −1 for a moment whose positive sense is not the JSON's

    @property
    def is_moment(self) -> bool:
        return self.force == "M" or self.direction == RZ

    @property
    def unit(self) -> Dimension:
        return dimension.MOMENT if self.is_moment else dimension.FORCE

    @property
    def ordinate_unit(self) -> Dimension:
        return dimension.LENGTH if self.is_moment else dimension.NONE

    @property
    def facing(self) -> int:
        """1 where a positive moment stretches the lower face of its bar, and −1 where the upper."""
        return self.sense * (-1 if self.bar and self.bar.span[0] < 0 else 1)

    def cuts(self, bar: Bar) -> bool:
        """Whether its section breaks that bar's line. A load reaches a tie only through its nodes."""
        return self.bar is not None and self.bar.name == bar.name and not bar.axial_only


def effects_of(exercise: Exercise) -> dict[str, Effect]:
    """By what follows «influencia.»."""
    structure = exercise.structure
    found = dict(_reactions(structure))
    for bar in structure.bars.values():
        found[f"axiles.{bar.name}"] = Effect("N", Name("N", bar.name), "", bar, ratio(1, 2))
    for force, word in WORDS.items():
        for point in exercise.points.values():
            bar = structure.bars[point.bar]
            if force == "N" or not bar.axial_only:
                name = Name(force, point.name)
                found[f"{word}.{point.name}"] = Effect(force, name, point.name, bar, point.at / bar.length)
        for node in structure.nodes:
            found |= {f"{word}.{key}": effect for key, effect in _at_node(structure, force, node)}
    return found


def _reactions(structure: Structure) -> Iterator[tuple[str, Effect]]:
    kind = structure.kind
    for node, support in structure.supports.items():
        for d in kind.directions:
            if any(support.axis(own)[d] for own in support.acting if own not in support.assumed):
                name, sense = reaction_name(kind, node, d), structure.convention.of_force(d)
                yield f"reacciones.{node}.{kind.force_key(d)}", Effect("R", name, node, direction=d, sense=sense)


def _at_node(structure: Structure, force: Force, node: str) -> Iterator[tuple[str, Effect]]:
    """The end of each bar, and the node alone where it is one section."""
    ends = [(bar, end) for bar, end in structure.ends_at[node] if not bar.axial_only]
    if ends and _is_one_section(structure, force, node):
        bar, end = ends[0]
        # M_A is a support's reaction, and N_1 the axial force of bar 1.
        marks = ["f" * (force == "M" and node in structure.supports), "nudo" * (node in structure.bars), node]
        yield node, Effect(force, Name(force, ",".join(filter(None, marks))), node, bar, ONE if end else ZERO)
    for bar, end in ends:
        yield f"{node}.{bar.name}", Effect(force, Name(force, f"{node},{bar.name}"), node, bar, ONE if end else ZERO)


def _is_one_section(structure: Structure, force: Force, node: str) -> bool:
    bars = [bar for bar, _ in structure.ends_at[node]]
    bending = [bar for bar in bars if not bar.axial_only]
    if len(bending) != 2:
        return len(bending) == 1
    if force == "M":
        return not structure.resists_turning(node)
    first, second = (bar.span for bar in bending)
    return len(bars) == 2 and node not in structure.supports and first[0] * second[1] == first[1] * second[0]
