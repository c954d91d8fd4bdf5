"""Random beams and frames that are their own mirror image, under loads that are not."""

import json
from random import Random

from hypothesis import strategies

_SUPPORTS = ["empotrado", "empotrado", "articulado", "articulado", "rodillo", {"tipo": "articulado", "kgiro": 900}]


def symmetric_exercises():
    """Each is a dict with the keys of a file. Some are mechanisms."""
    return strategies.builds(symmetric_exercise, strategies.integers(0, 2**32))


def text_of_exercise(keys):
    return "".join(f"{key}: {json.dumps(value)}\n" for key, value in keys.items())


def symmetric_exercise(seed):
    rng = Random(seed)
    bays, is_beam = rng.choice([1, 2, 2, 3]), rng.random() < 0.35
    spans, heights = _mirrored(rng, bays, [3, 4, 6]), _mirrored(rng, bays + 1, [0] if is_beam else [4, 4, 5.5])
    places = [sum(spans[:count]) for count in range(bays + 1)]
    nodes = {f"T{i}": [x, y] for i, (x, y) in enumerate(zip(places, heights))}
    pairs = [(f"T{i}", f"T{i + 1}", EI) for i, EI in enumerate(_mirrored(rng, bays, [1e4, 3e4]))]
    if not is_beam:
        nodes |= {f"B{i}": [x, 0] for i, x in enumerate(places)}
        pairs += [(f"B{i}", f"T{i}", EI) for i, EI in enumerate(_mirrored(rng, bays + 1, [1e4, 2e4]))]
    if rng.random() < 0.2:
        nodes |= {"V0": [-1, heights[0]], "V1": [places[-1] + 1, heights[0]]}
        pairs += [("V0", "T0", 1e4), (f"T{bays}", "V1", 1e4)]
    bars = {a + b: {"nudos": rng.choice([[a, b], [a, b], [b, a]]), "EI": EI} for a, b, EI in pairs}
    supports = _supports(rng, [f"{'T' if is_beam else 'B'}{i}" for i in range(bays + 1)])
    loads = [_load(rng, list(nodes), list(bars), list(supports)) for _ in range(rng.randint(1, 3))]
    if not is_beam and bays < 3 and rng.random() < 0.25:
        ties = [["B0", "B1"]] if bays == 1 else [["B0", "T1"], ["B2", "T1"]]
        bars |= {f"t{number}": {"nudos": ends, "biela": True, "EA": 1e5} for number, ends in enumerate(ties)}
    keys = {"seccion": {"h": 0.4, "alfa": 1e-5}, "nudos": nodes, "barras": bars, "apoyos": supports, "cargas": loads}
    if bays == 2 and rng.random() < 0.2:
        keys["rotulas"] = ["T1"]
    if rng.random() < 0.3:
        keys["fuerzas"] = {
            "movimientos": [{"nudo": f"T{rng.randint(0, bays)}", "movimiento": rng.choice(["dx", "dy"])}]
        }
    return keys


def _mirrored(rng, count, options):
    left = [rng.choice(options) for _ in range((count + 1) // 2)]
    return left + left[::-1][count % 2 :]


def _supports(rng, nodes):
    if rng.random() < 0.2:
        return dict.fromkeys(nodes, "rodillo") | {rng.choice(nodes): "articulado"}
    supports = dict(zip(nodes, _mirrored(rng, len(nodes), _SUPPORTS)))
    return supports | dict.fromkeys(nodes[1:-1] if rng.random() < 0.15 else (), {"ky": 500})


def _load(rng, nodes, bars, supports):
    on_bars = [
        {"q": 10},
        {"P": 12, "en": "L/2"},
        {"P": 7, "en": "L/3"},
        {"q": [0, 9], "hasta": "L*0.75"},
        {"m": 8, "en": "L/4"},
        {"gradiente": 10},
        {"qy": 4, "ejes": "locales"},
    ]
    others = [{"nudo": rng.choice(nodes), "fx": 5, "fy": -3}, {"apoyo": rng.choice(supports), "dy": -0.002}]
    return rng.choice([*({"barra": rng.choice(bars)} | load for load in on_bars), *others])
