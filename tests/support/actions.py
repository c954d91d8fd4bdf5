"""Random loads and imposed actions of every kind that an exercise file can state."""

from math import floor

from support.sketch import Measure, metres

from pasoapaso.model import Kind

_AXES = "xyz"


def _size(rng):
    return rng.choice((2, 5, 7.5, 10, 12, 15, 20, 24, 30, 40)) * rng.choice((1, 1, -1))


def _components(rng, kind, directions):
    chosen = rng.sample(directions, rng.randint(1, min(2, len(directions))))
    return {kind.force_key(d): Measure(_size(rng), 1, d // 3) for d in sorted(chosen)}


def node_load(rng, structure):
    node, kind = rng.choice(list(structure.nodes)), structure.kind
    if rng.random() < 0.3:
        return {"nudo": node, "P": Measure(abs(_size(rng)), 1, 0)}
    directions = [d for d in kind.directions if d < 3 or not structure.is_hinge(node)]
    if any(support.assumed for support in structure.supports.values()):
        directions = directions[1:]
    return {"nudo": node, **_components(rng, kind, directions)}


def _places(bar):
    """Tidy distances along a bar, with its ends where they are tidy."""
    length = float(bar.length)
    return [n / 2 for n in range(floor(2 * length + 1e-9) + 1)]


def point_load(rng, structure, bar):
    load = {"barra": bar.name, "en": metres(rng.choice(_places(bar)))}
    if rng.random() < 0.5:
        return {**load, "P": Measure(abs(_size(rng)), 1, 0)}
    local = {"ejes": "locales"} if rng.random() < 0.3 else {}
    return {**load, **_components(rng, structure.kind, list(structure.kind.directions)), **local}


def line_load(rng, structure, bar):
    axis = rng.choice([""] * 3 + [_AXES[d] for d in structure.kind.directions if d < 3])
    first, last = (Measure(value, 1, -1) for value in (_size(rng), rng.choice((0, 0, _size(rng)))))
    intensity = rng.choice((first._replace(value=abs(first.value)),) * 3 + (first, [first, last], [last, first]))
    load = {"barra": bar.name, f"q{axis}": intensity}
    if rng.random() < 0.25:
        load["desde"], load["hasta"] = map(metres, sorted(rng.sample(_places(bar), 2)))
    is_along = abs(bar.direction[_AXES.index(axis or "y")]) == 1
    if axis and rng.random() < 0.4:
        load["ejes"] = "locales"
    elif not is_along and not structure.is_beam and structure.kind is not Kind.GRID and rng.random() < 0.25:
        load["proyectada"] = True
    return load


def force(rng, structure):
    beams = [bar for bar in structure.bars.values() if not bar.axial_only]
    if not beams or rng.random() < 0.3:
        return node_load(rng, structure)
    return rng.choice((point_load, line_load, line_load))(rng, structure, rng.choice(beams))


def imposed_action(rng, structure):
    """It may be impossible, by changing the length of a rigid bar."""
    bar, kind = rng.choice(list(structure.bars.values())), structure.kind
    choices = []
    if kind is not Kind.GRID:
        choices += [{"temperatura": rng.choice((-20, 15, 30))}, {"alargamiento": metres(rng.choice((-0.002, 0.003)))}]
    if not bar.axial_only:
        choices += [{"gradiente": rng.choice((-15, 20))}] + [{"t_sup": 30, "t_inf": 10}] * (kind is not Kind.GRID)
    choices = [{"barra": bar.name, **choice} for choice in choices]
    support = rng.choice(list(structure.supports.values()))
    for direction in sorted(support.held - support.assumed):
        if direction in kind.directions and (direction < 3 or not structure.is_hinge(support.node)):
            amount = metres(rng.choice((-0.02, -0.005, 0.01))) if direction < 3 else rng.choice((-0.001, 0.002))
            choices.append({"apoyo": support.node, kind.movement_key(direction): amount})
    return rng.choice(choices)
