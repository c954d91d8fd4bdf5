"""Loads as the file states them, where that is not how the methods take them. Each holds the loads that it became."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..algebra.number import Num

if TYPE_CHECKING:
    from .loads import LineLoad, Load, NodeLoad, PointLoad


@dataclass(frozen=True, eq=False)
class Slanted:
    """A force given by its size and its direction."""

    loads: tuple[NodeLoad | PointLoad]
    size: Num
    angle: Num  # acute, with the x axis of its components


@dataclass(frozen=True, eq=False)
class Along:
    """A load placed by its distances along several bars."""

    loads: tuple[Load, ...]
    bars: tuple[str, ...]
    stations: tuple[tuple[str, Num], ...]  # each of their nodes, with its distance from the first
    whole: tuple[LineLoad | PointLoad, ...]  # with those distances


@dataclass(frozen=True, eq=False)
class SelfWeight:
    """A bar that only takes axial force leaves half its weight on each node."""

    loads: tuple[LineLoad | NodeLoad, ...]
    bars: tuple[str, ...]


Stated = Slanted | Along | SelfWeight
