"""Structures to invent for the stiffness method."""

from functools import partial

from ...drafts import FIXED, PINNED, ROLLER, Recipes, beams, frames

RECIPES: Recipes = {
    1: [
        partial(beams.continuous, spans=2, fixed_ends=1),
        partial(beams.continuous, spans=2, fixed_ends=2),
        partial(frames.corner, foot=FIXED, tip=PINNED),
        frames.tee,
    ],
    2: [
        partial(beams.continuous, spans=3, fixed_ends=1, overhang=True),
        frames.braced,
        beams.on_a_spring,
        partial(frames.corner, foot=FIXED, tip=ROLLER),
        partial(beams.settling, spans=3, fixed_ends=2),
    ],
    3: [
        partial(frames.portal, left=FIXED, right=PINNED),
        frames.portal_with_states,
        partial(frames.portal, left=FIXED, right=FIXED, overhang=True),
        partial(frames.portal, left=FIXED, right=PINNED, leaning=True),
    ],
}
