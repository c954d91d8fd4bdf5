"""Each node's and each bar's mirror image, or what keeps the structure from being symmetric."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...algebra.number import ONE, ZERO, Num
from ...model import RZ, Bar, Node, Structure, Support, X
from ..bars.reflection import Signs

IN_PLANE: Signs = (-1, 1, -1)


class NotSymmetric(Exception):
    """Its message is worded to follow «porque»."""


@dataclass(frozen=True, eq=False)
class Mirror:
    structure: Structure
    axis: Num  # its abscissa
    nodes: Mapping[str, str]
    bars: Mapping[str, str]
    # Supports that hold along X with no twin, as the pin of a beam on rollers. They count only while they do not react.
    anchors: tuple[str, ...]

    def side(self, node: str) -> int:
        """−1 on the left, 0 on the axis, and 1 on the right."""
        return (self.structure.nodes[node].x - self.axis).sign()

    def image(self, bar: Bar) -> tuple[Bar, int]:
        """Its twin, and 1 if that starts at the image of its first node, or else −1."""
        twin = self.structure.bars[self.bars[bar.name]]
        return twin, 1 if twin.start.name == self.nodes[bar.start.name] else -1

    def image_end(self, bar: Bar, end: int) -> tuple[Bar, int]:
        twin, way = self.image(bar)
        return twin, end if way > 0 else 1 - end

    def is_shared(self, bar: Bar) -> bool:
        """Whether both halves have a part of it."""
        return self.is_cut(bar) or self.is_on_axis(bar)

    def is_cut(self, bar: Bar) -> bool:
        return self.side(bar.start.name) * self.side(bar.end.name) < 0

    def is_on_axis(self, bar: Bar) -> bool:
        return not any(map(self.side, bar.nodes))

    def support(self, node: str) -> Support | None:
        """As it counts for the symmetry."""
        return _counted(self.structure, node, self.anchors)


def in_bar(way: int) -> Signs:
    """The signs that a mirror gives to components in a bar's axes. `way` is as `Mirror.image` gives it."""
    return way, -way, -1


def mirror_of(structure: Structure) -> Mirror:
    """Raises NotSymmetric."""
    if not structure.kind.is_plane:
        raise NotSymmetric("solo se sabe aprovechar en estructuras planas")
    abscissas = [node.x for node in structure.nodes.values()]
    axis = (min(abscissas) + max(abscissas)) / 2
    if min(abscissas) == axis:
        raise NotSymmetric("toda la estructura está sobre una vertical, y no hay una mitad que resolver")
    nodes = _twin_nodes(structure, axis)
    bars = _twin_bars(structure, nodes)
    anchors = _anchors(structure) if _unlike_supports(structure, nodes, ()) else ()
    if reason := _unlike_supports(structure, nodes, anchors):
        own = structure.without_assumed()
        of_the_file = _unlike_supports(own, nodes, ()) and _unlike_supports(own, nodes, _anchors(own))
        raise NotSymmetric(reason if of_the_file else "es un mecanismo, y el apoyo que se le supone no es simétrico")
    return Mirror(structure, axis, nodes, bars, anchors)


def find_mirror(structure: Structure) -> Mirror | None:
    try:
        return mirror_of(structure)
    except NotSymmetric:
        return None


def _twin_nodes(structure: Structure, axis: Num) -> dict[str, str]:
    def spot(x: Num, y: Num) -> tuple[str, str]:
        return f"{float(x - axis) + 0:.9g}", f"{float(y) + 0:.9g}"

    by_spot: dict[tuple[str, str], Node] = {spot(node.x, node.y): node for node in structure.nodes.values()}
    twins = {}
    for name, node in structure.nodes.items():
        twin = by_spot.get(spot(2 * axis - node.x, node.y))
        if twin is None or (twin.x + node.x, twin.y) != (2 * axis, node.y):
            raise NotSymmetric(f"el nudo {name} no tiene otro simétrico respecto de la vertical que pasa por el centro")
        twins[name] = twin.name
    return twins


def _twin_bars(structure: Structure, nodes: Mapping[str, str]) -> dict[str, str]:
    by_nodes = {frozenset(bar.nodes): bar for bar in structure.bars.values()}
    if len(by_nodes) < len(structure.bars):
        raise NotSymmetric("hay dos barras entre los mismos nudos")
    twins = {}
    for name, bar in structure.bars.items():
        images = [nodes[node] for node in bar.nodes]
        if (twin := by_nodes.get(frozenset(images))) is None:
            raise NotSymmetric(f"la barra {name} no tiene simétrica: falta una entre {images[0]} y {images[1]}")
        if _properties(twin) != _properties(bar):
            raise NotSymmetric(f"la barra {name} y su simétrica, {twin.name}, no tienen la misma sección")
        for node, image, is_hinged in zip(bar.nodes, images, bar.hinges):
            if is_hinged and not twin.hinges[twin.nodes.index(image)]:
                raise NotSymmetric(f"la barra {name} está articulada en {node}, y la {twin.name} no lo está en {image}")
        twins[name] = twin.name
    return twins


def _properties(bar: Bar) -> tuple[object, ...]:
    return bar.axial_only, bar.section.EI, bar.section.EA, bar.section.alpha, bar.section.depth


def _unlike_supports(structure: Structure, nodes: Mapping[str, str], anchors: tuple[str, ...]) -> str:
    for node in structure.supports:
        own, other = (_counted(structure, name, anchors) for name in (node, nodes[node]))
        if own and not other:
            return f"el nudo {node} tiene apoyo, y su simétrico, {nodes[node]}, no"
        if own and other and _restraint(own, 1) != _restraint(other, -1):
            if node == nodes[node]:
                return f"el apoyo {node} está inclinado, y queda sobre el eje"
            return f"los apoyos {node} y {nodes[node]} no son simétricos"
    return ""


def _restraint(support: Support, way: int) -> tuple[object, ...]:
    """The same however its axes were typed."""

    def along(weights: Mapping[int, Num]) -> tuple[Num, ...]:
        axes = [(weight, *support.axis(d)[:2]) for d, weight in weights.items() if d != RZ]
        products = ((k * x * x, k * x * y * way, k * y * y) for k, x, y in axes)
        return tuple(sum(terms, ZERO) for terms in zip((ZERO,) * 3, *products))

    return along(dict.fromkeys(support.held, ONE)), along(support.springs), RZ in support.held, support.springs.get(RZ)


def _anchors(structure: Structure) -> tuple[str, ...]:
    """Those whose horizontal reactions are known beforehand: the only one that there is, or those of a beam."""
    supports = structure.supports.values()
    if any(support.angle or X in support.springs for support in supports):
        return ()
    holding = tuple(support.node for support in supports if X in support.held)
    return holding if len(holding) == 1 or structure.is_beam else ()


def _counted(structure: Structure, node: str, anchors: tuple[str, ...]) -> Support | None:
    support = structure.supports.get(node)
    if support and node in anchors:
        support = replace(support, held=support.held - {X}, assumed=frozenset())
    return support if support and support.acting else None
