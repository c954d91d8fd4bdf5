"""Forces and couples, on nodes or at a place of a bar."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...algebra import dimension as dim
from ...algebra.number import ZERO, Num
from ...algebra.trigonometry import cos_degrees, sin_degrees
from ...model import RX, Bar, NodeLoad, PointLoad, Vector, Y
from ...model.stated import Along, Slanted
from ..quantities.lists import any_numbers, numbers
from ..syntax.fields import items
from ..syntax.tree import Value, shown
from ..syntax.words import listed
from .load_fields import LoadFields
from .placing import Placer
from .references import Run

_Load = NodeLoad | PointLoad
_NO_FORCE: Vector = (ZERO,) * 6


class PointLoads:
    def __init__(self, placer: Placer) -> None:
        self.placer, self.scope, self.names = placer, placer.scope, placer.names
        self.structure, self.kind = placer.names.structure, placer.names.structure.kind
        self.directions = {self.kind.force_key(d): d for d in self.kind.directions} | {"P": Y}
        self.keys = [*self.directions, *["torsor"] * (RX in self.kind.directions)]

    def on_nodes(self, fields: LoadFields, nodes: list[str]) -> Iterator[_Load | Slanted]:
        self._allow(fields, [], "una carga sobre un nudo")
        for node, values in zip(nodes, self._values(fields, len(nodes))):
            point, line = self.names.points.get(node), fields.value.line
            if point and self.structure.bars[point.bar].axial_only:
                raise fields.value.error(f"El punto {shown(node)} está en una barra que solo trabaja a axil.")
            place = PointLoad(point.bar, point.at, _NO_FORCE, line=line) if point else NodeLoad(node, _NO_FORCE, line)
            yield from self._placed(fields, values, place)

    def on_runs(self, fields: LoadFields, runs: list[Run], is_listed: bool) -> Iterator[_Load | Slanted | Along]:
        self._allow(fields, ["en", "x", "ejes", "continua"], "una carga puntual sobre una barra")
        if not fields.given("en") and not fields.given("x"):
            raise fields.value.error(
                "Falta «en», la distancia de la carga al primer nudo de la barra, como en «en: 2»."
                + " Si es una carga repartida, escribe «q» en lugar de «P»." * ("P" in fields)
            )
        keys = [self.placer.distance_key(fields, run) or "en" for run in runs]
        typed = [(run, key, item) for run, key in zip(runs, keys) for item in any_numbers(fields[key], key, self.scope)]
        for (run, key, item), values in zip(typed, self._values(fields, len(typed))):
            at = self.placer.distance(item, key, run)
            found = list(self._placed(fields, values, self._place(fields, run, at, is_listed)))
            loads = [load for load in found if not isinstance(load, Slanted)]
            if run.legs[1:] and is_listed and len(loads) == len(found):
                whole = tuple(PointLoad("", at, load.force, getattr(load, "local", False)) for load in loads)
                yield Along(tuple(loads), run.bars, tuple(zip(run.nodes, run.stations)), whole)
            else:
                yield from found

    def _place(self, fields: LoadFields, run: Run, at: Num, is_listed: bool) -> _Load:
        """Where bars meet, it goes on their node. At the end of a bar that the file names, it stays on the bar."""
        stations = list(zip(run.nodes, run.stations))
        node = next((node for node, station in (stations[1:-1] if is_listed else stations) if station == at), None)
        if node is not None and not fields.is_local and "torsor" not in fields:
            return NodeLoad(node, _NO_FORCE, fields.value.line)
        leg, own = self.placer.locate(run, at)
        return PointLoad(leg.bar.name, own, _NO_FORCE, fields.is_local, fields.value.line)

    def _allow(self, fields: LoadFields, others: list[str], what: str) -> None:
        if "torsor" in fields and self.kind.is_plane:
            raise fields["torsor"].error(
                "En una estructura plana no hay torsión. Para un par en su plano, escribe «m». Si las barras se "
                "tuercen, escribe «tipo: emparrillado» o «tipo: portico3d», y da los nudos con sus coordenadas."
            )
        fields.allow(self.keys, [*others, *["angulo"] * self.kind.is_plane], f"{what} (tipo {self.kind.value})")
        if "angulo" in fields and fields.among(("P", "fx", "fy")) != ["P"]:
            raise fields["angulo"].error("«angulo» acompaña a «P», sin «fx» ni «fy», como en «P: 30, angulo: -60».")

    def _values(self, fields: LoadFields, count: int) -> list[dict[str, Num]]:
        """For each place, the value of each key: the same for all, or one of a list."""
        found: list[dict[str, Num]] = [{} for _ in range(count)]
        for key in fields.among((*self.keys, "angulo")):
            is_force = self.directions.get(key, RX) < RX
            dimension = dim.DEGREES if key == "angulo" else dim.FORCE if is_force else dim.MOMENT
            for values, typed in zip(found, self._one_each(fields[key], key, count)):
                values[key] = self.scope.number(typed, key, dimension) * fields.sign(key)
        return found

    def _one_each(self, value: Value, key: str, count: int) -> list[Value]:
        if len(items(value)) < 2:
            return (items(value) or [value]) * count
        if count > 1 and len(typed := numbers(value, count, key, self.scope)) == count:
            return typed
        expected = "un solo valor" if count == 1 else f"un valor, o {count}: uno por cada sitio"
        components = " Las componentes de una fuerza se escriben «F: [10, -5]»." * (key == "P")
        raise value.error(f"En «{key}» va aquí {expected}.{components}")

    def _placed(self, fields: LoadFields, values: dict[str, Num], place: _Load) -> Iterator[_Load | Slanted]:
        angle, torque = values.pop("angulo", None), values.pop("torsor", None)
        if angle is not None:
            yield _slanted(place, values.pop("P"), angle)
        if torque is not None:
            yield self._twisting(fields, place, torque)
        if values:
            force = list(_NO_FORCE)
            for key, value in values.items():
                force[self.directions[key]] += -value if key == "P" else value
            if isinstance(place, NodeLoad) and any(force[RX:]):
                self._check_couple(fields, place.node)
            yield replace(place, force=tuple(force))

    def _check_couple(self, fields: LoadFields, node: str) -> None:
        structure = self.structure
        if self.kind.is_plane and structure.is_hinge(node) and not structure.resists_turning(node):
            size = getattr(fields["m"], "text", "10") if "m" not in fields.flipped else "…"
            ends = [(bar, end) for bar, end in structure.ends_at[node] if not bar.axial_only]
            options = [f"«{{barra: {bar.name}, en: {('0', 'final')[end]}, m: {size}}}»" for bar, end in ends[:3]]
            raise fields["m"].error(
                f"El nudo {shown(node)} es una rótula y no puede recibir un momento. "
                + (
                    f"Aplícalo al extremo de una de sus barras, con {listed(options, 'o')}, o quita la rótula."
                    if options
                    else "Quítalo."
                )
            )

    def _twisting(self, fields: LoadFields, place: _Load, torque: Num) -> _Load:
        """About the bar's x axis."""
        if isinstance(place, PointLoad):
            return replace(place, force=(ZERO, ZERO, ZERO, torque, ZERO, ZERO), local=True)
        bars: list[Bar] = [bar for bar, _ in self.structure.ends_at[place.node] if not bar.axial_only]
        if len({bar.direction for bar in bars}) != 1:
            ends = self.structure.ends_at[place.node][:3]
            options = (f"«barra: {bar.name}, en: {('0', 'final')[end]}»" for bar, end in ends)
            raise fields["torsor"].error(
                f"No se sabe en torno a qué barra actúa el torsor del nudo {shown(place.node)}. En lugar del nudo, "
                f"escribe {listed(options, 'o')}; o da sus componentes, «mx» y «mz»."
            )
        return replace(place, force=(ZERO, ZERO, ZERO, *(torque * cosine for cosine in bars[0].direction)))


def _slanted(place: _Load, size: Num, angle: Num) -> _Load | Slanted:
    """The angle goes anticlockwise from +x. Along an axis, the force is like any other."""
    load = replace(place, force=(size * cos_degrees(angle), size * sin_degrees(angle), *_NO_FORCE[2:]))
    past = angle - 180 * math.floor(float(angle) / 180)
    return Slanted((load,), abs(size), min(past, 180 - past)) if all(load.force[:2]) else load
