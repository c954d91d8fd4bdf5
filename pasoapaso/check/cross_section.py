"""A cross-section's properties by quadrature over its outline, with none of the page's formulas."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..model.section import Shape
from .geometry import Array

_ORDER = 16


class Strength(NamedTuple):
    """The stress that a unit force or moment gives; zero where the section does not tell."""

    axial: float
    top: float  # in size, for a moment
    bottom: float
    shear: float


class _Layer(NamedTuple):
    """A rectangle or a disc between two levels. A hollow has a negative width."""

    width: float
    low: float
    high: float
    is_round: bool = False

    def width_at(self, y: float) -> float:
        across = (2 * y - self.low - self.high) / (self.high - self.low)
        return 0.0 if abs(across) > 1 else self.width * (1 - across**2 * self.is_round) ** 0.5

    def points_above(self, level: float) -> tuple[Array, Array]:
        """Their levels, and the area that each stands for."""
        middle, half = (self.low + self.high) / 2, (self.high - self.low) / 2
        start = min(1.0, max(-1.0, (level - middle) / half))
        first, last = (np.arcsin(start), np.pi / 2) if self.is_round else (start, 1.0)
        nodes, weights = _gauss()
        t, areas = first + (last - first) * nodes, weights * (last - first) * half * self.width
        return (middle + half * np.sin(t), areas * np.cos(t) ** 2) if self.is_round else (middle + half * t, areas)


@lru_cache(maxsize=1)
def _gauss() -> tuple[Array, Array]:
    """On [0, 1], from the eigenvectors of Legendre's recurrence."""
    k = np.arange(1.0, _ORDER)
    nodes, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k * k - 1), -1))
    return (nodes + 1) / 2, vectors[0] ** 2


def _layers(shape: Shape) -> list[_Layer]:
    """Measured from the bottom."""
    b, *others = sizes = [float(size) for size in shape.sizes]
    if shape.kind in ("i", "t"):
        h, web, flange = others
        flanges = [_Layer(b - web, h - flange, h), _Layer(b - web, 0, flange)]
        return [_Layer(web, 0, h), *(flanges if shape.kind == "i" else [flanges[shape.is_inverted]])]
    is_round = shape.kind in ("circle", "tube")
    h, wall = b if is_round else others[0], sizes[-1]
    hollow = [_Layer(2 * wall - b, wall, h - wall, is_round)] if shape.kind in ("tube", "box") else []
    return [_Layer(b, 0, h, is_round), *hollow]


def _integral(layers: list[_Layer], power: int, about: float = 0.0, above: float = 0.0) -> float:
    return sum(float((y - about) ** power @ areas) for y, areas in (layer.points_above(above) for layer in layers))


@lru_cache(maxsize=64)
def strength_of(shape: Shape) -> Strength:
    A, I, W, S, depth = (float(value or 0) for value in (shape.A, shape.I, shape.W, shape.S, shape.depth))
    centre, shear = depth / 2, S / float(shape.sizes[2]) if S else 0.0
    if shape.kind not in ("plain", "profile"):
        layers = _layers(shape)
        centre = _integral(layers, 1) / _integral(layers, 0)
        A, I = A or _integral(layers, 0), I or _integral(layers, 2, centre)
        edges = [y + side * 1e-12 * depth for layer in layers[1:] for y in layer[1:3] for side in (-1, 1)]
        widths = {y: sum(layer.width_at(y) for layer in layers) for y in (centre, *edges) if 0 < y < depth}
        shear = max(_integral(layers, 1, centre, y) / width for y, width in widths.items())
    top, bottom = (1 / W if W else reach / I if I else 0.0 for reach in (depth - centre, centre))
    return Strength(1 / A if A else 0.0, top, bottom, shear / I if I else 0.0)
