"""Trusses to invent. Their diagonals belong to right triangles with tidy sides."""

from itertools import pairwise
from random import Random

from .draft import Draft, Place


def _panel(rng: Random) -> tuple[float, float]:
    return rng.choice(((4, 3), (4, 3), (3, 4), (2, 1.5), (1.5, 2)))


def _truss(rng: Random, title: str, places: list[Place], bars: str, kind: str = "armadura") -> Draft:
    draft = Draft(rng, title, places, kind)
    draft.join(*bars.split())
    draft.give_axial()
    return draft


def _load(draft: Draft, down: str, sideways: str) -> Draft:
    for node in sorted({*down, sideways}):
        forces = {"fx": draft.small_force()} if node == sideways else {}
        draft.loads.append({"nudo": node, **forces, **({"fy": -draft.force()} if node in down else {})})
    return draft


def triangle(rng: Random, level: int) -> Draft:
    """Three bars on a pin and a roller."""
    width, depth = _panel(rng)
    apex = rng.choice((width, width, 0))
    draft = _truss(rng, "Armadura triangular", [(0, 0), (apex + width, 0), (apex, depth)], "12 13 23")
    draft.supports = {"1": "articulado", "2": "rodillo"}
    return _load(draft, "3", "3")


def fan(rng: Random, level: int, bars: int) -> Draft:
    """Bars that hang one node from the ceiling."""
    drop, reaches = rng.choice(((4, (-3, 0, 3)), (3, (-4, 0, 4)), (6, (-4.5, 0, 2.5)), (6, (-2.5, 0, 8))))
    anchors: list[Place] = [(x, drop) for x in sorted(rng.sample(reaches, bars))]
    title = f"Nudo colgado de {'dos' if bars == 2 else 'tres'} barras"
    draft = _truss(rng, title, [(0, 0), *anchors], " ".join(f"1{n + 2}" for n in range(bars)))
    draft.supports = dict.fromkeys(list(draft.nodes)[1:], "articulado")
    return _load(draft, "1", "1")


def king_post(rng: Random, level: int) -> Draft:
    """Two triangles that share their post."""
    half, rise = rng.choice(((4, 3), (6, 2.5), (2, 1.5)))
    places: list[Place] = [(0, 0), (half, 0), (2 * half, 0), (half, rise)]
    draft = _truss(rng, "Cercha con pendolón", places, "12 23 14 43 24")
    draft.supports = {"1": "articulado", "3": "rodillo"}
    return _load(draft, rng.choice(("2", "24")), "4")


def bracket(rng: Random, level: int) -> Draft:
    """Two panels that hang from a wall."""
    width, depth = rng.choice(((4, 3), (2, 1.5), (3, 4)))
    places: list[Place] = [(0, 0), (0, depth), (width, 0), (width, depth), (2 * width, depth)]
    draft = _truss(rng, "Armadura en voladizo", places, f"13 24 34 {rng.choice(('23', '14'))} 45 35")
    draft.supports = {"1": "articulado", "2": "articulado"}
    return _load(draft, rng.choice(("5", "45")), "5")


def panel(rng: Random, level: int, diagonals: int) -> Draft:
    """A rectangle with one diagonal or both."""
    width, depth = _panel(rng)
    places: list[Place] = [(0, 0), (width, 0), (width, depth), (0, depth)]
    title = "Recuadro con " + ("una diagonal" if diagonals == 1 else "dos diagonales")
    draft = _truss(rng, title, places, " ".join(["12 23 43 14", *sorted(rng.sample(("13", "24"), diagonals))]))
    draft.supports = {"1": "articulado", "2": "rodillo"}
    return _load(draft, rng.choice("34"), "4")


def heated_panel(rng: Random, level: int) -> Draft:
    """A panel with both diagonals, one of whose bars is heated."""
    draft = panel(rng, level, diagonals=2)
    draft.title += " y una barra calentada"
    draft.loads.append(draft.heat(rng.choice("cef"), "temperatura"))
    return draft


def on_a_slope(rng: Random, level: int) -> Draft:
    """A triangle whose roller is inclined."""
    draft = triangle(rng, level)
    draft.title += " sobre un rodillo inclinado"
    draft.supports["2"] = {"tipo": "rodillo", "angulo": rng.choice((30, 45))}
    return draft


def warren(rng: Random, level: int) -> Draft:
    """Seven bars that make three triangles."""
    half, depth = rng.choice(((3, 4), (1.5, 2), (2, 1.5)))
    places: list[Place] = [(0, 0), (2 * half, 0), (4 * half, 0), (half, depth), (3 * half, depth)]
    draft = _truss(rng, "Celosía Warren", places, "12 23 45 14 42 25 53")
    draft.supports = {"1": "articulado", "3": "rodillo"}
    return _load(draft, rng.choice(("2", "24", "45")), "4")


def pratt(rng: Random, level: int) -> Draft:
    """Four panels, with the diagonals of a Pratt or a Howe truss."""
    width, depth = _panel(rng)
    places: list[Place] = [*((n * width, 0) for n in range(5)), *((n * width, depth) for n in (1, 2, 3))]
    name, diagonals = rng.choice((("Pratt", "63 38"), ("Howe", "27 74")))
    chords = " ".join(a + b for chord in ("12345", "16785") for a, b in pairwise(chord))
    draft = _truss(rng, f"Celosía {name}", places, f"{chords} 26 37 48 {diagonals}")
    draft.supports = {"1": "articulado", "5": "rodillo"}
    return _load(draft, rng.choice(("234", "23", "24")), "6")


def tripod(rng: Random, level: int) -> Draft:
    """Three or four bars in space that meet at a loaded node."""
    height, reach = rng.choice(((4, 3), (3, 4), (6, 2.5), (2, 1.5)))
    feet: list[Place] = [(reach, 0, 0), (-reach, 0, 0), (0, 0, reach), (0, 0, -reach)]
    chosen = feet[: rng.choice((3, 4))]
    title = "Trípode" if len(chosen) == 3 else "Pirámide de cuatro barras"
    draft = _truss(
        rng, title, [(0, height, 0), *chosen], " ".join(f"{n + 2}1" for n in range(len(chosen))), "armadura3d"
    )
    draft.supports = dict.fromkeys(list(draft.nodes)[1:], "articulado")
    draft.loads.append({"nudo": "1", "fx": draft.small_force(), "fy": -draft.force(), "fz": draft.small_force()})
    return draft
