"""Structures to invent for the direct stiffness method."""

from functools import partial

from ...drafts import Recipes, beams, frames, trusses

RECIPES: Recipes = {
    1: [partial(trusses.fan, bars=2), partial(trusses.fan, bars=3), trusses.triangle],
    2: [
        partial(trusses.panel, diagonals=1),
        partial(trusses.panel, diagonals=2),
        trusses.king_post,
        partial(beams.continuous, spans=2, fixed_ends=1),
        trusses.on_a_slope,
    ],
    3: [frames.deformable, frames.deformable, frames.grid, trusses.tripod, trusses.heated_panel, beams.on_a_spring],
}
