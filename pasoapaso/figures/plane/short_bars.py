"""Bars too short to be seen beside their neighbours are drawn longer, as one would by hand."""

from collections.abc import Mapping, Sequence

NOT_TO_SCALE = "Las barras más cortas no están a escala."
_MOST_BARS = 2.75  # in a long drawing, stubs are measured against this many times the longest bar
_WORTH_IT = 0.72  # a bar that already has this share of the length that it would get is left as it is


def stretched(
    points: Mapping[str, complex], bars: Sequence[tuple[str, str]], share: float
) -> dict[str, complex] | None:
    """The nodes, moved apart to give the shortest bars a `share` of the drawing.

    None if there is no need, or if a sloping bar would change its slope.
    """
    spans = [points[end] - points[start] for start, end in bars]
    longest = max(map(abs, spans))
    if any(abs(span.real * span.imag) > 1e-9 * longest**2 for span in spans):
        return None
    xs, ys = ({name: (point / axis).real for name, point in points.items()} for axis in (1, 1j))
    extent = max(max(along.values()) - min(along.values()) for along in (xs, ys))
    least = share * min(extent, _MOST_BARS * longest)
    stubs = [bar for bar, span in zip(bars, spans) if abs(span) < _WORTH_IT * least]
    if not stubs:
        return None
    for start, end in stubs:
        along = xs if abs(xs[end] - xs[start]) > abs(ys[end] - ys[start]) else ys
        low, high = sorted((along[start], along[end]))
        growth = max(0.0, least / (high - low) - 1)
        along |= {name: at + growth * (min(max(at, low), high) - low) for name, at in along.items()}
    origin = bars[0][0]
    return {name: complex(xs[name] - xs[origin], ys[name] - ys[origin]) for name in points}
