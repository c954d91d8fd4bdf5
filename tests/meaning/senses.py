"""What each word of sense means, and the sign convention as the numbers follow it.

A sense is a component and a sign: right, up and anticlockwise are positive.
"""

from functools import cache

import numpy as np
from meaning.pages import PAGES

SENSES = {
    **dict.fromkeys(("derecha", "+x"), ("x", 1)),
    **dict.fromkeys(("izquierda", "−x"), ("x", -1)),
    **dict.fromkeys(("arriba", "sube", "superior", "+y"), ("y", 1)),
    **dict.fromkeys(("abajo", "baja", "inferior", "−y"), ("y", -1)),
    "+z": ("z", 1),
    "−z": ("z", -1),
    "antihorario": ("turn", 1),
    "horario": ("turn", -1),
}
AXES = {"horizontal": "x", "vertical": "y"}
SIGNS = {
    **dict.fromkeys(("tracción", "tracciona", "alarga", "aumento", "sobran", "caliente", "suma", "a favor"), 1),
    **dict.fromkeys(("compresión", "comprime", "acorta", "descenso", "faltan", "fría", "resta", "en contra"), -1),
    "no trabaja": 0,
}
FORCES = {"x": "fx", "y": "fy", "z": "fz", "turn": "m"}
MOVEMENTS = {"x": "dx", "y": "dy", "z": "dz", "turn": "giro"}


def sign(value):
    return int(np.sign(round(value, 9)))


@cache
def convention():
    """For each quantity, the sense in which it acts when its number is positive.

    Each is what plainly happens in a simple structure, times the sign of the number that is given for it.
    """
    # Its tip is pulled right and down. The wall holds it left, up and anticlockwise, and its top is stretched.
    beam = PAGES["cantilever", "rigidez"].exact
    wall, ends, tip = beam["reacciones"]["A"], beam["extremos"]["a"], beam["desplazamientos"]["B"]
    laws = {key: sign(law["minimo"]["valor"]) for key, law in beam["esfuerzos"]["a"].items()}
    # Its left column stands on a pin, so it turns clockwise when its top goes right.
    portal = PAGES["two-pinned portal", "cross"]
    (sway,), (imposed,) = portal.steps["mecanismos"], portal.steps["traslaciones"]
    lean = -sign(sway["desplazamientos"]["B"]["dx"])
    return {
        "reaction x": ("x", -sign(wall["fx"])),
        "reaction y": ("y", sign(wall["fy"])),
        "reaction moment": ("turn", sign(wall["m"])),
        "end moment": ("turn", sign(ends["A"]["m"])),
        "movement x": ("x", sign(portal.exact["desplazamientos"]["B"]["dx"])),  # the wind blows it right
        "movement y": ("y", -sign(tip["dy"])),
        "rotation": ("turn", -sign(tip["giro"])),
        "axial": laws["N"],  # 1 for tension
        "shear": ("turn", -laws["V"]),  # how it turns a slice
        "stretched face": ("y", laws["M"]),
        "drift": ("turn", lean * sign(sway["delta"]["a"])),
        "drift of a positive moment": ("turn", lean * sign(imposed["empotramiento"]["a"]["B"])),
    }
