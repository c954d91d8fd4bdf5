"""The same exercise in PyNite, an unrelated finite-element program."""

import numpy as np
from Pynite import FEModel3D

from pasoapaso.model import LineLoad, Misfit, NodeLoad, PointLoad, SupportMove, Temperature

_MOVEMENTS = ("DX", "DY", "DZ", "RX", "RY", "RZ")
_FORCES = ("FX", "FY", "FZ", "MX", "MY", "MZ")
_COMBINATION = "Combo 1"
# PyNite has no rigid bars. They all get this many times the largest EI as their EA, which is the same limit.
_RIGID = 1e7
_TOLERANCE = 2e-4  # what those nearly rigid bars leave


def can_model(exercise, state):
    """PyNite has no turned supports, temperature or misfit, and needs every rotation of a node held or resisted."""
    structure = exercise.structure
    if any(support.angle for support in structure.supports.values()):
        return False
    if not (structure.kind.is_plane or structure.kind.is_truss) and any(map(structure.is_hinge, structure.nodes)):
        return False
    return not any(isinstance(load, Temperature | Misfit) for load in state.loads)


def faults(exercise, state, ends, movements=None):
    """Where these end forces and translations differ from PyNite's: empty when they agree."""
    their_ends, their_movements = _solve(exercise, state)
    found = _differences({bar: np.array(pair, dtype=float) for bar, pair in ends.items()}, their_ends, 10)
    if movements:
        translations = {node: np.array(vector[:3], dtype=float) for node, vector in movements.items()}
        found += _differences(translations, their_movements, 0.01)
    return found


def _differences(ours, theirs, least):
    allowed = _TOLERANCE * max(least, np.abs(list(theirs.values())).max())
    return [
        f"{key}: {ours[key]} ≠ {theirs[key]}" for key in theirs if not np.abs(ours[key] - theirs[key]).max() <= allowed
    ]


def _solve(exercise, state):
    """The end forces in our local axes, and the translations of the nodes."""
    structure, model = exercise.structure, FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for node in structure.nodes.values():
        model.add_node(node.name, *map(float, node.position))
        _add_support(model, structure, node.name)
    rigid = _RIGID * max(float(bar.section.EI or 1) for bar in structure.bars.values())
    for bar in structure.bars.values():
        _add_bar(model, bar, rigid)
    signs = {name: _signs(model, structure, name) for name in structure.bars}
    for node, movement in state.support_moves.items():
        for key, amount in zip(_MOVEMENTS, movement):
            if amount:
                model.def_node_disp(node, key, float(amount))
    for load in state.loads:
        if not isinstance(load, SupportMove):
            _add_load(model, structure, load, signs)
    model.analyze_linear(check_stability=False, sparse=False)
    ends = {}
    for name in structure.bars:
        (member,) = model.members[name].sub_members.values()
        ends[name] = member.f(_COMBINATION).reshape(2, 6) * signs[name]
    return ends, {
        name: [getattr(node, key)[_COMBINATION] for key in _MOVEMENTS[:3]] for name, node in model.nodes.items()
    }


def _add_support(model, structure, node):
    support = structure.supports.get(node)
    held = set(range(6)) - set(structure.kind.directions) | set(support.held if support else ())
    springs = support.springs if support else {}
    if structure.is_hinge(node):
        held |= {3, 4, 5} - set(springs)
    model.def_support(node, *(direction in held for direction in range(6)))
    for direction, stiffness in springs.items():
        model.def_support_spring(node, _MOVEMENTS[direction], float(stiffness))


def _add_bar(model, bar, rigid):
    section = bar.section
    properties = (section.EA or rigid, section.EIy or 1, section.EI or 1, section.GJ or 1)
    model.add_section(bar.name, *map(float, properties))
    model.add_member(bar.name, *bar.nodes, "unit", bar.name, rotation=float(bar.roll))
    first, second = bar.hinges
    model.def_releases(bar.name, Rxi=bar.axial_only, Ryi=first, Rzi=first, Ryj=second, Rzj=second)


def _signs(model, structure, bar):
    """PyNite keeps local y upwards, so a plane bar drawn leftwards has its y and z opposite to ours."""
    flip = round(model.members[bar].T()[2, 2]) if structure.kind.is_plane else 1
    return np.array([1, flip, flip, 1, flip, flip])


def _add_load(model, structure, load, signs):
    if isinstance(load, NodeLoad):
        for key, amount in zip(_FORCES, load.force):
            model.add_node_load(load.node, key, float(amount))
        return
    keys = [key.capitalize() for key in _FORCES] if load.local else _FORCES
    factors = signs[load.bar] if load.local else np.ones(6)
    if isinstance(load, PointLoad):
        for key, amount, factor in zip(keys, load.force, factors):
            model.add_member_pt_load(load.bar, key, factor * float(amount), float(load.at))
    if isinstance(load, LineLoad):
        if load.projected:
            factors = [float(1 - cosine * cosine) ** 0.5 for cosine in structure.bars[load.bar].direction]
        for key, first, last, factor in zip(keys, load.first, load.last, factors):
            reach = float(load.start), float(load.stop)
            model.add_member_dist_load(load.bar, key, factor * float(first), factor * float(last), *reach)
