"""Structures to invent for the force method, with more unknowns at each level."""

from functools import partial

from ...drafts import FIXED, PINNED, Recipes, beams, frames, trusses

RECIPES: Recipes = {
    1: [
        partial(beams.continuous, spans=1, fixed_ends=1),
        partial(beams.continuous, spans=2),
        partial(beams.continuous, spans=1, fixed_ends=1, overhang=True),
        partial(trusses.fan, bars=3),
        partial(frames.corner, foot=PINNED, tip=PINNED),
    ],
    2: [
        partial(beams.continuous, spans=3),
        partial(beams.settling, spans=2, fixed_ends=1),
        partial(frames.portal, left=PINNED, right=PINNED),
        partial(frames.corner, foot=FIXED, tip=PINNED),
        partial(trusses.panel, diagonals=2),
    ],
    3: [
        frames.portal_with_states,
        frames.portal_with_states,
        partial(frames.portal, left=FIXED, right=FIXED),
        partial(frames.portal, left=FIXED, right=PINNED, leaning=True),
        beams.on_a_spring,
    ],
}
