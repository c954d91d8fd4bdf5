"""Structures to invent for the Cross method. They sway only at the last level."""

from functools import partial

from ...drafts import FIXED, PINNED, Recipes, beams, frames

RECIPES: Recipes = {
    1: [
        partial(beams.continuous, spans=2, fixed_ends=1),
        partial(beams.continuous, spans=3),
        partial(beams.continuous, spans=3, fixed_ends=2),
        frames.tee,
    ],
    2: [
        partial(beams.continuous, spans=3, fixed_ends=1, overhang=True),
        partial(beams.continuous, spans=4),
        partial(beams.settling, spans=3, fixed_ends=1),
        frames.braced,
    ],
    3: [
        partial(frames.portal, left=FIXED, right=FIXED),
        partial(frames.portal, left=FIXED, right=PINNED),
        partial(frames.portal, left=FIXED, right=PINNED, overhang=True),
        partial(frames.portal, left=FIXED, right=FIXED, leaning=True),
    ],
}
