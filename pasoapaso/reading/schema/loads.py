"""One load of the file: on nodes, on bars or on supports."""

from collections.abc import Collection, Iterator

from ...algebra import dimension as dim
from ...algebra.number import ZERO, Num
from ...algebra.text import plain
from ...model import (
    RX,
    Bar,
    Kind,
    LineLoad,
    Load,
    Misfit,
    NodeLoad,
    PointLoad,
    Structure,
    SupportMove,
    Temperature,
    Vector,
    Y,
)
from ..quantities.lists import numbers
from ..quantities.scope import Scope
from ..syntax.fields import Fields, items, keyword, reference
from ..syntax.tree import Value, shown
from ..syntax.words import listed
from .support_moves import USUAL_MOVEMENT, read_movement

_TARGETS = ("nudo", "barra", "apoyo")
THERMAL_KEYS = ("temperatura", "gradiente", "t_sup", "t_inf")
FORCE_KEYS = ("P", "fx", "fy", "fz", "m", "mx", "my", "mz")
_SPREAD_KEYS = ("q", "qx", "qy", "qz")
_MOVE_KEYS = ("dx", "dy", "dz", "giro", "giro_x", "giro_y", "giro_z")
PLACING_KEYS = ("en", "desde", "hasta", "ejes", "proyectada")
LOAD_KEYS = (*_TARGETS, *FORCE_KEYS, *_SPREAD_KEYS, *PLACING_KEYS, *THERMAL_KEYS, "alargamiento", *_MOVE_KEYS)
PLANE_LOAD_KEYS = tuple(key for key in LOAD_KEYS if key not in ("mz", "giro_z"))  # synonyms there of `m` and `giro`
_ROUNDED = 0.005  # of a length
_USUAL_SHARE = {"en": 0.35, "desde": 0.22, "hasta": 0.66}  # of the bar's length


class LoadReader:
    def __init__(self, structure: Structure, scope: Scope) -> None:
        self.structure, self.kind, self.scope = structure, structure.kind, scope
        directions = self.kind.directions
        self.forces = {self.kind.force_key(d): d for d in directions} | {"P": Y}
        self.spread = {"q" + "xyz"[d]: d for d in directions if d < RX} | {"q": Y}
        self.moves = {self.kind.movement_key(d): d for d in directions}

    def loads(self, value: Value) -> Iterator[Load]:
        fields = Fields(value, PLANE_LOAD_KEYS if self.kind.is_plane else LOAD_KEYS, "una carga")
        targets = fields.among(_TARGETS)
        if len(targets) != 1:
            raise value.error(
                "Cada carga lleva una sola de las claves «nudo», «barra» o «apoyo», como en «- {barra: b, q: 40}»."
            )
        target = targets[0]
        typed = items(fields.need(target, "b" if target == "barra" else "B"))
        if not typed:
            raise value.error(f"La lista de «{target}» está vacía.")
        known, noun = (self.structure.bars, "La barra") if target == "barra" else (self.structure.nodes, "El nudo")
        names = [reference(item, known, noun) for item in typed]
        if len(set(names)) < len(names):
            raise value.error(f"Hay un nombre repetido en la lista de «{target}». Déjalo una sola vez.")
        for name in names:
            if target == "barra":
                yield from self._on_bar(fields, self.structure.bars[name])
            elif target == "apoyo" or (fields.among(self.moves) and not fields.among(self.forces)):
                yield self._on_support(fields, name)
            else:
                yield self._on_node(fields, name)

    def _allow(self, fields: Fields, values: Collection[str], others: Collection[str], what: str) -> None:
        for key in fields:
            if key not in values and key not in others and key not in _TARGETS:
                raise fields[key].error(
                    f"«{key}» no vale en {what} (tipo {self.kind.value}), que admite {listed([*values, *others])}."
                )
        if not fields.among(values):
            raise fields.value.error(f"Falta el valor de {what}: {listed(values, 'o')}.")

    def _force(self, fields: Fields) -> Vector:
        force = [ZERO] * 6
        for key in fields.among(self.forces):
            direction = self.forces[key]
            value = self.scope.number(fields[key], key, dim.FORCE if direction < RX else dim.MOMENT)
            force[direction] += -value if key == "P" else value
        return tuple(force)

    def _on_node(self, fields: Fields, node: str) -> NodeLoad:
        self._allow(fields, self.forces, (), "una carga sobre un nudo")
        force = self._force(fields)
        structure = self.structure
        if self.kind.is_plane and any(force[RX:]) and structure.is_hinge(node) and not structure.resists_turning(node):
            raise fields["m"].error(
                f"El nudo {shown(node)} es una rótula y no puede recibir un momento. Aplícalo al extremo de una de "
                "sus barras, como en «{barra: b, en: 0, m: 10}», o quita la rótula."
            )
        return NodeLoad(node, force, fields.value.line)

    def _on_support(self, fields: Fields, node: str) -> SupportMove:
        self._allow(fields, self.moves, (), "un movimiento de un apoyo")
        support = self.structure.supports.get(node)
        if support is None:
            raise fields.value.error(f"El nudo {shown(node)} no tiene apoyo: solo un apoyo puede moverse a la fuerza.")
        return SupportMove(node, read_movement(fields, support, self.kind, self.scope), fields.value.line)

    def _on_bar(self, fields: Fields, bar: Bar) -> Iterator[Load]:
        if fields.among((*THERMAL_KEYS, "alargamiento")):
            yield from self._imposed(fields, bar)
            return
        if bar.axial_only:
            raise fields.value.error(
                f"La barra {shown(bar.name)} solo trabaja a axil y no admite cargas a lo largo de ella. Llévalas a "
                "sus nudos, o usa una barra de pórtico con «rotulas» en sus dos extremos."
            )
        local = "ejes" in fields and keyword(fields["ejes"], ("globales", "locales"), "ejes") == "locales"
        if fields.among(_SPREAD_KEYS) or not fields.among((*FORCE_KEYS, "en")):
            yield self._line_load(fields, bar, local)
            return
        self._allow(fields, self.forces, ("en", "ejes"), "una carga puntual sobre una barra")
        fields.need("en", "2")
        force = self._force(fields)
        yield PointLoad(bar.name, self._position(fields, "en", bar), force, local, fields.value.line)

    def _position(self, fields: Fields, key: str, bar: Bar) -> Num:
        scope, value = self.scope, fields[key]
        usual = _USUAL_SHARE[key] * float(bar.length * scope.units.metres)
        at = scope.number(value, key, dim.LENGTH, usual, {} if scope.defines("L") else {"L": bar.length})
        length = plain(bar.length, given=True) + ("" if bar.length.symbols else f" {scope.units.length}")
        message = (
            f"La carga queda fuera de la barra {shown(bar.name)}: «{key}» es {shown(value)}, y debe estar entre 0 y "
            f"{length}, medido desde el nudo {bar.start.name}."
        )
        if not (at.symbols or bar.length.symbols) and 0 < float(at / bar.length) - 1 < _ROUNDED:
            advice = "quita «hasta»" if key == "hasta" else f"pon la carga en el nudo {bar.end.name}"
            message += f" La barra mide {plain(bar.length, places=8)}: si te refieres a su final, {advice}."
        scope.require(at, value, message, or_zero=True)
        scope.require(bar.length - at, value, message, or_zero=True)
        return at

    def _line_load(self, fields: Fields, bar: Bar, local: bool) -> LineLoad:
        self._allow(fields, self.spread, PLACING_KEYS[1:], "una carga repartida")
        first, last = [ZERO] * 3, [ZERO] * 3
        for key in fields.among(self.spread):
            typed = numbers(fields[key], 2, key, self.scope)
            if len(typed) not in (1, 2):
                raise fields[key].error(f"«{key}» lleva un valor, o dos si la carga varía: «{key}: [0, 30]».")
            ends = [self.scope.number(item, key, dim.PER_LENGTH) * (-1 if key == "q" else 1) for item in typed]
            first[self.spread[key]] += ends[0]
            last[self.spread[key]] += ends[-1]
        start = self._position(fields, "desde", bar) if "desde" in fields else ZERO
        stop = self._position(fields, "hasta", bar) if "hasta" in fields else bar.length
        self.scope.require(stop - start, fields.value, "La carga no ocupa nada: «desde» debe ser menor que «hasta».")
        ordinates = tuple(first), tuple(last)
        load = LineLoad(bar.name, start, stop, ordinates, local, fields.flag("proyectada"), fields.value.line)
        if load.projected:
            self._check_projection(fields, bar, load)
        return load

    def _check_projection(self, fields: Fields, bar: Bar, load: LineLoad) -> None:
        if load.local:
            raise fields["proyectada"].error("Una carga «proyectada» va en ejes globales. Quita «ejes: locales».")
        for axis in range(3):
            if any(load.component(axis)) and not any(side for other, side in enumerate(bar.span) if other != axis):
                self.scope.warn(fields.value, f"la carga proyectada es paralela a la barra {bar.name} y no la carga.")

    def _imposed(self, fields: Fields, bar: Bar) -> Iterator[Load]:
        self._allow(fields, (*THERMAL_KEYS, "alargamiento"), (), "una acción térmica o un error de montaje")
        if self.kind is Kind.GRID and (keys := fields.among(("temperatura", "alargamiento"))):
            raise fields[keys[0]].error(f"Un emparrillado no tiene axiles: «{keys[0]}» no le afecta. Quítalo.")
        if fields.among(THERMAL_KEYS):
            yield self._temperature(fields, bar)
        if "alargamiento" in fields:
            elongation = self.scope.number(fields["alargamiento"], "alargamiento", dim.LENGTH, USUAL_MOVEMENT / 3)
            yield Misfit(bar.name, elongation, fields.value.line)

    def _temperature(self, fields: Fields, bar: Bar) -> Temperature:
        given = {key: self.scope.number(fields[key], key, dim.TEMPERATURE) for key in fields.among(THERMAL_KEYS)}
        uniform, gradient, faces = given.get("temperatura", ZERO), given.get("gradiente", ZERO), None
        place = fields.value
        if "t_sup" in given or "t_inf" in given:
            if given.keys() != {"t_sup", "t_inf"}:
                raise place.error("«t_sup» y «t_inf» van juntas, y sin «temperatura» ni «gradiente».")
            faces = given["t_sup"], given["t_inf"]
            uniform, gradient = (faces[0] + faces[1]) / 2, faces[0] - faces[1]
        if bar.section.alpha is None:
            raise place.error(
                f"La barra {shown(bar.name)} necesita «alfa», su coeficiente de dilatación. "
                "Añádelo a «seccion» o a la barra, como en «alfa: 1.2e-5»."
            )
        if gradient and bar.axial_only:
            raise place.error(f"La barra {shown(bar.name)} solo trabaja a axil: admite «temperatura», no un gradiente.")
        if gradient and bar.section.depth is None:
            raise place.error(
                f"La barra {shown(bar.name)} necesita su canto «h» para el gradiente. "
                "Añádelo a «seccion» o a la barra, como en «h: 40 cm»."
            )
        return Temperature(bar.name, uniform, gradient, faces, place.line)
