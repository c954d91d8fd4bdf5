"""Determinate structures to invent."""

from functools import partial
from random import Random

from ...drafts import PINNED, ROLLER, Recipe, Recipes, beams, frames, trusses
from ...drafts.draft import Draft

_STRUCTURES: Recipes = {
    1: [beams.simple, beams.overhanging, beams.overhanging, beams.cantilever, trusses.triangle],
    2: [
        beams.gerber,
        beams.gerber,
        partial(frames.portal, left=PINNED, right=ROLLER),
        trusses.king_post,
        trusses.warren,
        trusses.bracket,
    ],
    3: [
        frames.three_hinged,
        frames.three_hinged,
        beams.gerber,
        frames.ramp,
        trusses.pratt,
        partial(frames.portal, left=PINNED, right=ROLLER, leaning=True),
    ],
}


def _without_sections(recipe: Recipe, rng: Random, level: int) -> Draft:
    """Equilibrium alone decides the forces, and spare data would only mislead."""
    draft = recipe(rng, level)
    draft.section, draft.properties = {}, {}
    return draft


RECIPES: Recipes = {level: [partial(_without_sections, r) for r in recipes] for level, recipes in _STRUCTURES.items()}
