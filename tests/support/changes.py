"""Ways of restating an exercise that must not change its answer.

Each returns the new exercise and a function that carries the new outcome's reactions and movements back:
from a node's old name and a mapping by new names to the six components in the old axes.
"""

from dataclasses import replace

from pasoapaso.algebra.number import ZERO, num
from pasoapaso.algebra.trigonometry import cos_degrees, sin_degrees
from pasoapaso.model import LineLoad, Misfit, Node, NodeLoad, PointLoad, Structure, SupportMove, Temperature


def _unchanged(node, vectors):
    return vectors[node]


def _rebuilt(exercise, nodes, bars, supports, change_load):
    """`bars` holds each bar with the names of its nodes; `change_load` gives the loads that replace one."""
    by_name = {node.name: node for node in nodes}
    joined = {bar.name: replace(bar, start=by_name[start], end=by_name[end]) for bar, (start, end) in bars}
    structure = Structure(exercise.structure.kind, by_name, joined, {support.node: support for support in supports})

    def changed(states):
        return tuple(replace(s, loads=tuple(new for load in s.loads for new in change_load(load))) for s in states)

    return replace(
        exercise, structure=structure, states=changed(exercise.states), combinations=changed(exercise.combinations)
    )


def _bars(exercise):
    return [(bar, bar.nodes) for bar in exercise.structure.bars.values()]


def _times(vector, signs):
    return tuple(component * sign for component, sign in zip(vector, signs))


def _with_vectors(load, change):
    if isinstance(load, LineLoad):
        return replace(load, ordinates=tuple(map(change, load.ordinates)))
    return replace(load, force=change(load.force))


def _opposite_gradient(load):
    return replace(load, gradient=-load.gradient, faces=load.faces and load.faces[::-1])


def rename(exercise, rng):
    """New names for all nodes and bars, in a new order."""
    structure = exercise.structure
    nodes, bars, supports = (
        rng.sample(list(part.values()), len(part)) for part in (structure.nodes, structure.bars, structure.supports)
    )
    node_names = {node.name: f"N{n}" for n, node in enumerate(nodes, 1)}
    bar_names = {bar.name: f"b{n}" for n, bar in enumerate(bars, 1)}

    def change(load):
        is_on_node = isinstance(load, NodeLoad | SupportMove)
        return [replace(load, node=node_names[load.node]) if is_on_node else replace(load, bar=bar_names[load.bar])]

    renamed = _rebuilt(
        exercise,
        [replace(node, name=node_names[node.name]) for node in nodes],
        [(replace(bar, name=bar_names[bar.name]), [node_names[node] for node in bar.nodes]) for bar in bars],
        [replace(support, node=node_names[support.node]) for support in supports],
        change,
    )
    return renamed, lambda node, vectors: vectors[node_names[node]]


def reverse(exercise, rng):
    """One bar of a plane structure, drawn the other way."""
    structure = exercise.structure
    chosen = rng.choice(list(structure.bars.values()))

    def change(load):
        if getattr(load, "bar", None) != chosen.name or isinstance(load, Misfit):
            return [load]
        if isinstance(load, Temperature):
            return [_opposite_gradient(load)]
        if load.local:
            load = _with_vectors(load, lambda vector: _times(vector, (-1, -1, 1, 1, 1, 1)))
        if isinstance(load, PointLoad):
            return [replace(load, at=chosen.length - load.at)]
        start, stop = chosen.length - load.stop, chosen.length - load.start
        return [replace(load, start=start, stop=stop, ordinates=load.ordinates[::-1])]

    turned = replace(chosen, hinges=chosen.hinges[::-1]), chosen.nodes[::-1]
    bars = [turned if bar is chosen else (bar, nodes) for bar, nodes in _bars(exercise)]
    return _rebuilt(exercise, structure.nodes.values(), bars, structure.supports.values(), change), _unchanged


def split(exercise, rng):
    """A new node inside one bar that bends."""
    structure = exercise.structure
    chosen = rng.choice([bar for bar in structure.bars.values() if not bar.axial_only])
    share = num(rng.choice(("0.5", "0.25", "0.6")))
    cut = chosen.length * share
    middle = Node("Z", *(a + side * share for a, side in zip(chosen.start.position, chosen.span)))

    def change(load):
        if getattr(load, "bar", None) != chosen.name:
            return [load]
        if isinstance(load, PointLoad):
            return [load if load.at <= cut else replace(load, bar="z", at=load.at - cut)]
        if isinstance(load, LineLoad):
            parts = _part(load, chosen.name, ZERO, cut), _part(load, "z", cut, chosen.length)
            return [part for part in parts if part]
        return [load] if isinstance(load, Misfit) else [load, replace(load, bar="z")]

    bars = [pair for pair in _bars(exercise) if pair[0] is not chosen] + [
        (replace(chosen, hinges=(chosen.hinges[0], False)), (chosen.start.name, "Z")),
        (replace(chosen, name="z", hinges=(False, chosen.hinges[1])), ("Z", chosen.end.name)),
    ]
    return _rebuilt(
        exercise, [*structure.nodes.values(), middle], bars, structure.supports.values(), change
    ), _unchanged


def _part(load, bar, origin, end):
    start, stop = max(load.start, origin), min(load.stop, end)
    if start >= stop:
        return None
    first, last = (
        tuple(a + (b - a) * (x - load.start) / (load.stop - load.start) for a, b in zip(load.first, load.last))
        for x in (start, stop)
    )
    return replace(load, bar=bar, start=start - origin, stop=stop - origin, ordinates=(first, last))


def turn(exercise, rng):
    """A plane structure turned about Z, with its supports and loads."""
    structure, angle = exercise.structure, num(rng.choice((90, 180, 30, 17)))
    cos, sin = cos_degrees(angle), sin_degrees(angle)

    def turned(vector, sin=sin):
        x, y, *rest = vector
        return x * cos - y * sin, x * sin + y * cos, *rest

    def change(load):
        if isinstance(load, LineLoad) and load.projected:
            bar = structure.bars[load.bar]
            load = _with_vectors(load, lambda vector: _times(vector, (abs(bar.sin), abs(bar.cos), 1)))
            load = replace(load, projected=False)
        is_global = isinstance(load, NodeLoad) or (isinstance(load, PointLoad | LineLoad) and not load.local)
        return [_with_vectors(load, turned) if is_global else load]

    nodes = [Node(node.name, *turned(node.position)) for node in structure.nodes.values()]
    supports = [replace(support, angle=support.angle + angle) for support in structure.supports.values()]
    return _rebuilt(exercise, nodes, _bars(exercise), supports, change), lambda node, vectors: turned(
        vectors[node], -sin
    )


def mirror(exercise, rng):
    """A plane structure seen from behind."""
    structure, across_y, across_bar = exercise.structure, (-1, 1, 1, 1, 1, -1), (1, -1, 1, 1, 1, -1)

    def change(load):
        if isinstance(load, Temperature):
            return [_opposite_gradient(load)]
        if isinstance(load, SupportMove):
            return [replace(load, movement=_times(load.movement, across_y))]
        signs = across_bar if getattr(load, "local", False) else across_y
        return [load if isinstance(load, Misfit) else _with_vectors(load, lambda vector: _times(vector, signs))]

    nodes = [replace(node, x=-node.x) for node in structure.nodes.values()]
    supports = [replace(support, angle=-support.angle) for support in structure.supports.values()]
    return _rebuilt(exercise, nodes, _bars(exercise), supports, change), lambda node, vectors: _times(
        vectors[node], across_y
    )
