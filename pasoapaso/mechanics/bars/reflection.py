"""A bar's loads with some of their components reversed: as seen from its other end, or in a mirror."""

from __future__ import annotations

from dataclasses import replace

from ...algebra.number import Num
from ...model import BarLoad, LineLoad, PointLoad, Temperature, Vector

Signs = tuple[int, int, int]  # of x, y and the rotation, in the plane


def reflected(vector: Vector, signs: Signs) -> Vector:
    """Of three components or of six."""
    x, y, turn = signs
    return tuple(component * sign for component, sign in zip(vector, (x, y, 1, 1, 1, turn)))


def moved(load: BarLoad, bar: str, offset: Num, way: int, in_bar: Signs, in_plane: Signs) -> BarLoad:
    """The load on another bar, where a distance x becomes offset + way·x, and its components take these signs."""
    if isinstance(load, PointLoad):
        force = reflected(load.force, in_bar if load.local else in_plane)
        return replace(load, bar=bar, at=offset + load.at * way, force=force)
    if isinstance(load, LineLoad):
        start, stop = (offset + x * way for x in load.stations[::way])
        ordinates = tuple(reflected(q, in_bar if load.local else in_plane) for q in load.ordinates[::way])
        return replace(load, bar=bar, start=start, stop=stop, ordinates=ordinates)
    if isinstance(load, Temperature) and in_bar[1] < 0:
        return replace(load, bar=bar, gradient=-load.gradient, faces=load.faces and (load.faces[1], load.faces[0]))
    return replace(load, bar=bar)
