"""Random geometries. Each gives bars as pairs of points, and the points that stand on a support."""

from itertools import combinations, pairwise, product

import numpy as np

_SPANS = (2, 2.5, 3, 3, 4, 4, 4.5, 5, 6, 6, 7.2, 8)


def _stations(rng, spans):
    places = [0]
    for _ in range(spans):
        places.append(round(places[-1] + rng.choice(_SPANS), 2))
    return places


def beam(rng):
    places = _stations(rng, rng.choice((1, 2, 2, 3, 3, 4)))
    feet = [x for x in places if x in (0, places[-1]) or rng.random() < 0.8]
    if rng.random() < 0.25:
        places.insert(0, -rng.choice((1, 1.5, 2)))
    if rng.random() < 0.3:
        places.append(places[-1] + rng.choice((1, 1.5, 2)))
    return list(pairwise((x, 0) for x in places)), [(x, 0) for x in feet]


def building(rng):
    """One or two bays and storeys, with a gable, a leaning leg, uneven ground or a cantilever now and then."""
    xs, ys = _stations(rng, rng.choice((1, 1, 1, 2))), [0, rng.choice((3, 4, 4, 5))]
    if rng.random() < 0.2:
        ys.append(ys[-1] + 3)
    feet = [(x, rng.choice((0, 0, 0, 0, -1, 1))) for x in xs]
    if rng.random() < 0.25:
        feet[0] = (-rng.choice((1, 2, 3)), 0)
    bars = [pair for x, foot in zip(xs, feet) for pair in pairwise([foot, *((x, y) for y in ys[1:])])]
    bars += [pair for y in ys[1:] for pair in pairwise((x, y) for x in xs)]
    if rng.random() < 0.25:
        left, right = bars.pop()
        ridge = (round((left[0] + right[0]) / 2, 2), left[1] + rng.choice((1, 1.5, 2, 3)))
        bars += [(left, ridge), (ridge, right)]
    corner = (xs[-1], ys[1])
    if rng.random() < 0.35:
        tip = (corner[0] + rng.choice((1.5, 2, 3)), corner[1])
        bars.append((corner, tip))
        if rng.random() < 0.5:
            feet.append(tip)
        elif rng.random() < 0.3:
            bars.append((tip, (tip[0], tip[1] - 1)))
    if rng.random() < 0.08:
        bars.append((feet[0], feet[1]))
    return bars, feet


def tree(rng, dimensions=2):
    """A branching chain with any slopes."""
    points, bars = [(0,) * dimensions], []
    for _ in range(rng.randint(2, 5)):
        origin = points[-1] if rng.random() < 0.7 else rng.choice(points)
        step = [rng.choice((-4, -3, 0, 0, 0, 2, 3, 4)) for _ in range(dimensions)]
        point = tuple(a + b for a, b in zip(origin, step))
        if point not in points:
            points.append(point)
            bars.append((origin, point))
    tips = [p for p in points[1:] if sum(p in bar for bar in bars) == 1 and rng.random() < 0.8]
    return bars, [points[0], *tips]


def girder(rng):
    """A truss with two chords, and sometimes both diagonals in a panel."""
    panels, width, depth = rng.randint(1, 3), rng.choice((2, 3, 4)), rng.choice((2, 3, 4))
    bottom = [(n * width, 0) for n in range(panels + 1)]
    top = [(n * width, depth + rng.choice((0, 0, 0, 1))) for n in range(panels + 1)]
    bars = [*pairwise(bottom), *pairwise(top), *zip(bottom, top)]
    for n in range(panels):
        bars += rng.sample([(bottom[n], top[n + 1]), (top[n], bottom[n + 1])], rng.choice((1, 1, 2)))
    return bars, [bottom[0], rng.choice((bottom[-1], bottom[-1], top[0]))]


def triangulated(rng, dimensions=2):
    """Each new point is joined to as many of its nearest as it has coordinates, or to one more."""
    ground = [(0, 0), (rng.choice((4, 6)), 0)] if dimensions == 2 else [(0, 0, 0), (4, 0, 0), (2, 0, 3), (0, 0, 4)]
    points, bars = list(ground), [tuple(ground)] if dimensions == 2 else []
    for _ in range(rng.randint(1, 5 - dimensions + 1)):
        point = (rng.randint(-1, 7), rng.randint(2, 6), rng.randint(0, 4))[:dimensions]
        if point not in points:
            nearest = sorted(points, key=lambda other: np.linalg.norm(np.subtract(other, point)))
            bars += [(other, point) for other in nearest[: dimensions + (rng.random() < 0.3)]]
            points.append(point)
    return bars, [point for point in ground if any(point in bar for bar in bars)]


def is_tidy(bars):
    """Whether no node lies on a bar that it does not join, and no two bars join the same nodes."""
    if not bars or any(set(first) == set(second) for first, second in combinations(bars, 2)):
        return False
    for (start, end), point in product(bars, {point for bar in bars for point in bar}):
        length, before, after = (np.linalg.norm(np.subtract(*p)) for p in ((start, end), (start, point), (point, end)))
        if point not in (start, end) and before + after < length * (1 + 1e-6):
            return False
    return True
