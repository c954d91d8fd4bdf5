"""The releases of one table, in whole units of its last decimal: exact, and quick however many there are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from typing import NamedTuple

from ...errors import ErrorDeEjercicio
from ...model import CrossOptions
from .columns import Layout
from .factors import Factors, takers

MAX_RELEASES = 20_000  # in one table

Turn = dict[str, tuple[int, ...]]  # the nodes released together, each with the columns that took up its rounding


class Run(NamedTuple):
    turns: list[Turn]
    moments: list[int]  # after those turns
    closing: Turn  # shares out what they leave


def release_order(layout: Layout, listed: Sequence[str]) -> list[str]:
    """The listed nodes that turn, and then any that the list left out."""
    return [node for node in dict.fromkeys([*listed, *layout.turning]) if node in layout.turning]


def iterate(
    layout: Layout,
    factors: Factors,
    start: Sequence[int],
    applied: Mapping[str, int],
    limit: int,
    options: CrossOptions,
) -> Run:
    """Release nodes until every imbalance is below `limit`."""
    nodes = release_order(layout, () if isinstance(options.order, str) else options.order)
    index = {node: i for i, node in enumerate(nodes)}
    owner = [index.get(column.node) for column in layout.columns]
    moments = list(start)
    imbalances = [sum(moments[p] for p in layout.turning[node]) - applied.get(node, 0) for node in nodes]
    sizes = [abs(imbalance) for imbalance in imbalances]

    def add(position: int, amount: int) -> None:
        moments[position] += amount
        if (i := owner[position]) is not None:
            imbalances[i] += amount
            sizes[i] = abs(imbalances[i])

    turns: list[Turn] = []
    released = 0
    partners = {index[node]: index[other] for node, other in layout.partner.items()}
    for chosen in _choices(sizes, limit, options.order, partners):
        if (released := released + len(chosen)) > MAX_RELEASES:
            raise too_fine(options, f"una tabla necesitaría más de {MAX_RELEASES:_} liberaciones".replace("_", " "))
        turns.append({})
        for node, release in [(nodes[i], -imbalances[i]) for i in chosen]:
            shares, turns[-1][node] = _shares(layout, factors, node, release)
            for position, share in shares.items():
                add(position, share)
                if position in layout.receiver:
                    add(layout.receiver[position], _divide(share, 2))
    left = {} if options.plain_table else {node: imbalances[index[node]] for node in layout.turning}
    return Run(turns, moments, {node: _shares(layout, factors, node, -m)[1] for node, m in left.items() if m})


def too_fine(options: CrossOptions, reason: str) -> ErrorDeEjercicio:
    """The refusal of a tolerance that cannot be reached."""
    return ErrorDeEjercicio(
        f"El método de Cross no puede alcanzar la tolerancia: {reason}. "
        "Aumenta «tolerancia» en «cross» o usa el método «rigidez», que no itera.",
        options.line,
    )


def _choices(
    sizes: list[int], limit: int, order: str | Sequence[str], partners: Mapping[int, int]
) -> Iterator[list[int]]:
    """The nodes to release next. The caller keeps `sizes` up to date."""
    in_turn = cycle(range(len(sizes)))
    while (largest := max(sizes)) >= limit:
        if order == "mayor":
            first = sizes.index(largest)
            yield sorted(i for i in {first, partners.get(first, first)} if sizes[i])
        elif order == "simultaneo":
            yield [i for i, size in enumerate(sizes) if size]
        else:
            yield [next(i for i in in_turn if sizes[i] >= limit)]


def _shares(layout: Layout, factors: Factors, node: str, release: int) -> tuple[dict[int, int], tuple[int, ...]]:
    one, counts = 10**factors.places, factors.counts
    shares = {p: _divide(release * counts[p], one) for p in layout.turning[node]}
    excess = sum(shares.values()) - release
    if not excess:
        return shares, ()
    odd = takers(layout, {p: share * one - release * counts[p] for p, share in shares.items()}, excess)
    return shares | {p: shares[p] - excess // len(odd) for p in odd}, odd


def _divide(dividend: int, divisor: int) -> int:
    """Rounded to the nearest, with ties going to the even number."""
    whole, rest = divmod(dividend, divisor)
    return whole + (2 * rest > divisor or (2 * rest == divisor and whole % 2 == 1))
