"""Seeded random structures that are stable and whose actions are possible.

`random_sketch(seed).text()` is an exercise file, and `sketches(...)` the hypothesis strategy. Stability is judged
with the independent solver's matrices, never with the mechanics under test.
"""

import os
from copy import deepcopy
from random import Random
from string import ascii_lowercase, ascii_uppercase

import numpy as np
from hypothesis import HealthCheck, Phase, settings, strategies
from support import actions, layouts
from support.sketch import Sketch, metres, stiffness

from pasoapaso.check.assembly import Assembly
from pasoapaso.check.solver import Solver
from pasoapaso.reading import read_text

# The family's tipo and its layouts. "cross" keeps to what that method handles; "isostatica" is released to degree 0.
FAMILIES = {
    "viga": ("portico", [layouts.beam]),
    "portico": ("portico", [layouts.building, layouts.building, layouts.tree]),
    "cross": ("portico", [layouts.beam, layouts.building, layouts.building, layouts.tree]),
    "isostatica": ("portico", [layouts.beam, layouts.building, layouts.tree]),
    "armadura": ("armadura", [layouts.girder, layouts.triangulated]),
    "emparrillado": ("emparrillado", [layouts.tree, layouts.building]),
    "armadura3d": ("armadura3d", [lambda rng: layouts.triangulated(rng, 3)]),
    "portico3d": ("portico3d", [lambda rng: layouts.tree(rng, 3)]),
}
PLANE = ("viga", "portico", "cross", "isostatica", "armadura")
MIX = (*PLANE, *PLANE, "portico", "cross", "emparrillado", "armadura3d", "portico3d")
CAMPAIGN = int(os.environ.get("PASOAPASO_CAMPANA", 0))
_FIRMNESS = 0.01  # the least singular value of the compatibility matrix: near mechanisms are tested apart


def random_sketch(seed, family=None):
    rng = Random(seed)
    family = family or rng.choice(MIX)
    while True:
        sketch = _bare_structure(rng, family)
        if sketch and degree(sketch) is not None:
            break
    for _ in range(40 if family == "isostatica" else rng.randint(0, 4)):
        trial = deepcopy(sketch)
        _release(rng, trial, family)
        if degree(trial) is not None:
            sketch = trial
        if family == "isostatica" and degree(sketch) == 0:
            break
    if family == "isostatica" and degree(sketch):
        return random_sketch(rng.random(), family)
    _load(rng, sketch)
    return sketch


def sketches(*families):
    """A strategy over the named families, or over all. A failure prints the call that makes the sketch again."""
    seeds, names = strategies.integers(0, 2**32), strategies.sampled_from(families or MIX)
    return strategies.builds(random_sketch, seeds, names)


def examples(quick, share=1.0):
    """Hypothesis settings: `quick` examples, or this share of PASOAPASO_CAMPANA. A seed cannot be shrunk."""
    return settings(
        max_examples=max(quick, round(CAMPAIGN * share)),
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.explicit, Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


def structure_of(sketch):
    unloaded = deepcopy(sketch)
    unloaded.estados, unloaded.combinaciones = {"1": [{"nudo": next(iter(sketch.nudos)), "P": 1}]}, {}
    return read_text(unloaded.text()).structure


def degree(sketch):
    """The degree of hyperstaticity, or None for a mechanism or nearly one."""
    assembly = Assembly(structure_of(sketch))
    matrix = assembly.reduce(assembly.compatibility.T).T
    modes, free = matrix.shape
    if sketch.tipo == "emparrillado":
        modes -= len(sketch.barras)  # a grid has no axial forces
    if modes < free or (free and np.linalg.svd(matrix, compute_uv=False).min() < _FIRMNESS):
        return None
    return modes - free


def _bare_structure(rng, family):
    tipo, choices = FAMILIES[family]
    bars, feet = rng.choice(choices)(rng)
    if not bars:
        return None
    ties = [tuple(rng.sample([p for bar in bars for p in bar], 2))] * (family == "portico" and rng.random() < 0.35)
    if any(start == end for start, end in ties) or not layouts.is_tidy(bars + ties):
        return None
    points = sorted({point for bar in bars for point in bar})
    names = dict(zip(points, map(str, range(1, 99)) if rng.random() < 0.25 else ascii_uppercase))
    sketch = Sketch(tipo, nudos={name: point for point, name in names.items()})
    by_nodes = "A" in sketch.nudos and rng.random() < 0.2
    for letter, pair in zip(ascii_lowercase, bars + ties):
        ends = [names[point] for point in (pair if rng.random() < 0.8 else reversed(pair))]
        sketch.barras["".join(ends) if by_nodes else letter] = {"nudos": ends}
    _give_sections(rng, sketch, family)
    if ties:
        tie = list(sketch.barras.values())[-1]
        sketch.barras[list(sketch.barras)[-1]] = {"nudos": tie["nudos"], "biela": True, "EA": stiffness(60000, 0)}
    sketch.apoyos = {names[foot]: "articulado" if tipo.startswith("armadura") else "empotrado" for foot in feet}
    if layouts.beam in choices and all(y == 0 for _, y in points):
        sketch.apoyos = {node: rng.choice(("empotrado", "articulado", "rodillo")) for node in sketch.apoyos}
        sketch.apoyos |= dict.fromkeys(list(sketch.apoyos)[1:-1], "rodillo")
    if family == "cross":
        order = rng.choice(("mayor", "mayor", "simultaneo"))
        sketch.options["cross"] = {"orden": order, "voladizos": rng.choice(("quitar", "quitar", "conservar"))}
    return sketch


def _give_sections(rng, sketch, family):
    bending, axial = rng.choice((8000, 12000, 20000, 45000)), rng.choice((80000, 200000, 1500000))
    common = {} if sketch.tipo.startswith("armadura") else {"EI": stiffness(bending, 2), "h": metres(0.4)}
    if sketch.tipo in ("emparrillado", "portico3d"):
        common["GJ"] = stiffness(bending / 2, 2)
    if sketch.tipo == "portico3d":
        common |= {"EIz": common.pop("EI"), "EIy": stiffness(bending / 4, 2)}
    may_stretch = family in ("viga", "portico", "isostatica")
    if may_stretch and rng.random() < 0.2:
        sketch.options["axil"] = "deformable"
    if sketch.tipo not in ("portico", "emparrillado") or "axil" in sketch.options:
        common["EA"] = stiffness(axial, 0)
    sketch.seccion = common | {"alfa": 1.2e-5}
    for bar in sketch.barras.values():
        for key in ("EI", "EIz", "EA"):
            if key in common and rng.random() < 0.3:
                bar[key] = common[key]._replace(value=common[key].value * rng.choice((0.5, 1.5, 2, 3)))
        if may_stretch and "EA" not in common and rng.random() < 0.04:
            bar |= {"axil": "deformable", "EA": stiffness(axial, 0)}
        if sketch.tipo == "portico3d" and rng.random() < 0.3:
            bar["giro_seccion"] = rng.choice((30, 90, -20))


def _release(rng, sketch, family):
    """Change one support or add one hinge."""
    if sketch.tipo.startswith("armadura") or rng.random() < 0.7:
        node = rng.choice(list(sketch.apoyos))
        sketch.apoyos[node] = _support(rng, sketch.tipo, springs=family != "cross" and rng.random() < 0.3)
        if len(sketch.apoyos) > 1 and rng.random() < 0.1:
            del sketch.apoyos[node]
        return
    bar = rng.choice([bar for bar in sketch.barras.values() if "biela" not in bar])
    node = rng.choice(bar["nudos"])
    if node in sketch.rotulas or node in bar.get("rotulas", ()):
        return
    if sketch.tipo == "portico" and rng.random() < 0.5:
        sketch.rotulas.append(node)
    else:
        bar.setdefault("rotulas", []).append(node)


def _support(rng, tipo, springs):
    along, turning = stiffness(rng.choice((500, 2500, 10000)), -1), stiffness(rng.choice((3000, 8000)), 1)
    angle = rng.choice((90, 90, 30, 45, -37, 135))
    if tipo in ("portico", "armadura"):
        rigid = ["articulado", "rodillo"] * 3 + [{"tipo": "rodillo", "angulo": angle}] * 2
        elastic = [{"ky": along}, {"tipo": "rodillo", "kx": along}, {"tipo": "rodillo", "angulo": angle, "kx": along}]
        if tipo == "portico":
            rigid += ["deslizadera", {"tipo": "deslizadera", "angulo": angle}, {"impide": ["x", "giro"]}]
            elastic += [{"tipo": "articulado", "kgiro": turning}, {"kx": along, "ky": along, "kgiro": turning}]
    elif tipo == "armadura3d":
        rigid, elastic = ["rodillo", {"impide": ["y", "z"]}], [{"impide": ["x", "y"], "kz": along}]
    else:
        rigid = ["articulado", "articulado", {"impide": ["y", "giro_x"]}, {"impide": ["y", "giro_z"]}]
        elastic = [{"ky": along}, {"tipo": "articulado", "kgiro_x": turning}]
    return rng.choice(elastic if springs else rigid)


def _load(rng, sketch):
    structure = structure_of(sketch)
    for name in ("1",) if rng.random() < 0.85 else ("G", "Q"):
        imposed = [actions.imposed_action(rng, structure) for _ in range(rng.choice((0, 0, 0, 1, 2)))]
        loads = [load for load in imposed if _is_possible(sketch, load)]
        loads += [actions.force(rng, structure) for _ in range(rng.randint(0 if loads else 1, 4))]
        sketch.estados[name] = loads
    if len(sketch.estados) > 1 and rng.random() < 0.5:
        sketch.combinaciones = {"ELU": {"G": 1.35, "Q": 1.5}}


def _is_possible(sketch, action):
    """Whether the rigid bars can follow the action without changing their own length."""
    trial = deepcopy(sketch)
    trial.estados = {"1": [action]}
    exercise = read_text(trial.text())
    solver = Solver(exercise.structure)
    assembly = solver.assembly
    *_, imposed, free = solver.actions(exercise.states[0])
    rigid = np.isinf(assembly.stiffness)
    wanted = (free - assembly.compatibility @ imposed)[rigid]
    rows = assembly.reduce(assembly.compatibility.T).T[rigid]
    return np.abs(wanted - rows @ np.linalg.pinv(rows, 1e-10) @ wanted).max(initial=0) < 1e-12
