"""Distributed loads, on one bar or along several."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from ...algebra import dimension as dim
from ...algebra.number import ZERO, Num
from ...model import RX, Bar, LineLoad, Vector, Y
from ...model.load_sums import intensity_at
from ...model.stated import Along
from .. import limits
from ..quantities.lists import ordinates
from ..quantities.scope import Scope
from .load_fields import LoadFields
from .placing import DoesNotFit, Placer
from .references import Run


def line_loads(fields: LoadFields, run: Run, placer: Placer, is_listed: bool) -> Iterator[LineLoad | Along]:
    scope, kind = placer.scope, placer.names.structure.kind
    axes = {"q" + "xyz"[d]: d for d in kind.directions if d < RX} | {"q": Y}
    if "angulo" in fields and fields.among(axes):
        raise fields["angulo"].error(
            "Una carga repartida no lleva «angulo». Da sus componentes, como en «qx: 10*cos(30), qy: -10*sen(30)», "
            "o añade «ejes: locales» a «q» si es perpendicular a la barra."
        )
    others = ["desde", "hasta", "ejes", "proyectada", "continua"]
    fields.allow(list(axes), others, f"una carga repartida (tipo {kind.value})")
    outline = _outline(fields, axes, scope)
    start = placer.distance(fields["desde"], "desde", run) if "desde" in fields else ZERO
    stop = placer.distance(fields["hasta"], "hasta", run) if "hasta" in fields else run.length
    message = "La carga no ocupa nada: «desde» debe ser menor que «hasta»."
    if start == run.length:
        raise DoesNotFit(message, fields.value.line)
    scope.require(stop - start, fields.value, message)
    corners = [(start + (stop - start) * share.numerator / share.denominator, at) for share, at in outline]
    model = LineLoad("", start, stop, (), fields.is_local, fields.flag("proyectada"), fields.value.line)
    whole = [replace(model, start=a, stop=b, ordinates=(first, last)) for (a, first), (b, last) in pairwise(corners)]
    whole = [load for load in whole if any(map(any, load.ordinates))] or whole[:1]
    loads = tuple(part for load in whole for part in _shared_out(load, run, placer))
    for load in loads if model.projected else ():
        _check_projection(fields, placer.names.structure.bars[load.bar], load, scope)
    is_plain = whole[0].is_uniform and whole[0].stations == (ZERO, run.length)
    if run.legs[1:] and not is_plain and (is_listed or len(loads) > len(whole)):
        yield Along(loads, run.bars, tuple(zip(run.nodes, run.stations)), tuple(whole))
    else:
        yield from loads


def _outline(fields: LoadFields, axes: dict[str, int], scope: Scope) -> list[tuple[Fraction, Vector]]:
    """The intensity at each share of the loaded length where it has a corner."""
    typed: list[tuple[int, list[Num]]] = []
    for key in fields.among(axes):
        texts = ordinates(fields[key], key, scope)
        if not 0 < len(texts) <= limits.LOADS_ON_A_BAR:
            raise fields[key].error(
                f"«{key}» lleva un valor o, si la carga varía, de 2 a {limits.LOADS_ON_A_BAR}: «{key}: [0, 30]»."
            )
        sign = fields.sign(key) * (-1 if key == "q" else 1)
        values = [scope.number(text, key, dim.PER_LENGTH) * sign for text in texts]
        typed.append((axes[key], values if values[1:] else values * 2))
    shares = sorted({Fraction(n, len(values) - 1) for _, values in typed for n in range(len(values))})
    return [
        (share, tuple(sum((_between(own, share) for d, own in typed if d == axis), ZERO) for axis in range(RX)))
        for share in shares
    ]


def _between(values: list[Num], share: Fraction) -> Num:
    whole, rest = divmod(share * (len(values) - 1), 1)
    return (
        values[whole] + (values[whole + 1] - values[whole]) * rest.numerator / rest.denominator
        if rest
        else values[whole]
    )


def _shared_out(load: LineLoad, run: Run, placer: Placer) -> Iterator[LineLoad]:
    """The part on each bar, measured from its own first node."""
    for leg, (near, far) in zip(run.legs, pairwise(run.stations)):
        start, stop = load.stations
        if run.legs[1:]:
            if not (placer.is_before(start, far) and placer.is_before(near, stop)):
                continue
            start = near if placer.is_before(start, near) else start
            stop = far if placer.is_before(far, stop) else stop
        first = load.first if start == load.start else intensity_at(load, start)
        last = load.last if stop == load.stop else intensity_at(load, stop)
        if leg.is_reversed:
            yield replace(load, bar=leg.bar.name, start=far - stop, stop=far - start, ordinates=(last, first))
        else:
            yield replace(load, bar=leg.bar.name, start=start - near, stop=stop - near, ordinates=(first, last))


def _check_projection(fields: LoadFields, bar: Bar, load: LineLoad, scope: Scope) -> None:
    if load.local:
        raise fields["proyectada"].error("Una carga «proyectada» va en ejes globales. Quita «ejes: locales».")
    for axis in range(3):
        if any(load.component(axis)) and not any(side for other, side in enumerate(bar.span) if other != axis):
            scope.warn(fields.value, f"la carga proyectada es paralela a la barra {bar.name} y no la carga.")
