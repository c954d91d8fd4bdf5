"""Which structures suit each method at each level."""

from collections.abc import Callable
from functools import partial
from random import Random

from ...errors import ErrorDeEjercicio
from . import beams, frames, trusses
from .draft import Draft

LEVELS = (1, 2, 3)
_FIXED, _PINNED, _ROLLER = "empotrado", "articulado", "rodillo"
_Recipes = list[Callable[[Random, int], Draft]]

_RECIPES: dict[str, tuple[_Recipes, _Recipes, _Recipes]] = {
    "estatica": (
        [beams.simple, beams.overhanging, beams.overhanging, beams.cantilever, trusses.triangle],
        [beams.gerber, beams.gerber, partial(frames.portal, left=_PINNED, right=_ROLLER), trusses.king_post,
         trusses.warren, trusses.bracket],
        [frames.three_hinged, frames.three_hinged, beams.gerber, frames.ramp, trusses.pratt,
         partial(frames.portal, left=_PINNED, right=_ROLLER, leaning=True)],
    ),
    "cross": (
        [partial(beams.continuous, spans=2, fixed_ends=1), partial(beams.continuous, spans=3),
         partial(beams.continuous, spans=3, fixed_ends=2), frames.tee],
        [partial(beams.continuous, spans=3, fixed_ends=1, overhang=True), partial(beams.continuous, spans=4),
         partial(beams.settling, spans=3, fixed_ends=1), frames.braced],
        [partial(frames.portal, left=_FIXED, right=_FIXED), partial(frames.portal, left=_FIXED, right=_PINNED),
         partial(frames.portal, left=_FIXED, right=_PINNED, overhang=True),
         partial(frames.portal, left=_FIXED, right=_FIXED, leaning=True)],
    ),
    "rigidez": (
        [partial(beams.continuous, spans=2, fixed_ends=1), partial(beams.continuous, spans=2, fixed_ends=2),
         partial(frames.corner, foot=_FIXED, tip=_PINNED), frames.tee],
        [partial(beams.continuous, spans=3, fixed_ends=1, overhang=True), frames.braced, beams.on_a_spring,
         partial(frames.corner, foot=_FIXED, tip=_ROLLER), partial(beams.settling, spans=3, fixed_ends=2)],
        [partial(frames.portal, left=_FIXED, right=_PINNED), frames.portal_with_states,
         partial(frames.portal, left=_FIXED, right=_FIXED, overhang=True),
         partial(frames.portal, left=_FIXED, right=_PINNED, leaning=True)],
    ),
    "fuerzas": (
        [partial(beams.continuous, spans=1, fixed_ends=1), partial(beams.continuous, spans=2),
         partial(beams.continuous, spans=1, fixed_ends=1, overhang=True), partial(trusses.fan, bars=3),
         partial(frames.corner, foot=_PINNED, tip=_PINNED)],
        [partial(beams.continuous, spans=3), partial(beams.settling, spans=2, fixed_ends=1),
         partial(frames.portal, left=_PINNED, right=_PINNED), partial(frames.corner, foot=_FIXED, tip=_PINNED),
         partial(trusses.panel, diagonals=2)],
        [frames.portal_with_states, frames.portal_with_states, partial(frames.portal, left=_FIXED, right=_FIXED),
         partial(frames.portal, left=_FIXED, right=_PINNED, leaning=True), beams.on_a_spring],
    ),
    "directa": (
        [partial(trusses.fan, bars=2), partial(trusses.fan, bars=3), trusses.triangle],
        [partial(trusses.panel, diagonals=1), partial(trusses.panel, diagonals=2), trusses.king_post,
         partial(beams.continuous, spans=2, fixed_ends=1), trusses.on_a_slope],
        [frames.deformable, frames.deformable, frames.grid, trusses.tripod, trusses.heated_panel, beams.on_a_spring],
    ),
}  # fmt: skip


def invent(method: str, level: int, seed: int | str) -> str:
    """The text of an exercise file. The same three arguments always give the same one."""
    if method not in _RECIPES:
        raise ErrorDeEjercicio(f"No se pueden inventar ejercicios del método «{method}». Elige: {', '.join(_RECIPES)}.")
    if level not in LEVELS:
        raise ErrorDeEjercicio(f"El nivel debe ser 1, 2 o 3, y has pedido {level}.")
    rng = Random(f"{method} {level} {seed}")
    draft = rng.choice(_RECIPES[method][level - 1])(rng, level)
    if method == "estatica":
        # Equilibrium alone decides the forces, and spare data would only mislead.
        draft.section, draft.properties = {}, {}
    return draft.text(method)
