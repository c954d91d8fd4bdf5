"""One load of the file: which kind it is, and on what it acts."""

from collections.abc import Iterator

from ...model import Load, SupportMove
from ...model.stated import Stated
from ..quantities.scope import Scope
from ..syntax.fields import items
from ..syntax.tree import Scalar, Value, shown
from .bar_actions import imposed_on
from .line_loads import line_loads
from .load_fields import LoadFields
from .load_keys import FORCE_KEYS, MOVE_KEYS, SPREAD_KEYS, TARGETS, THERMAL_KEYS
from .placing import DoesNotFit, Placer
from .point_loads import PointLoads
from .references import Names, Run, chained
from .self_weight import self_weight
from .support_moves import read_movement

Read = Load | Stated


class LoadReader:
    def __init__(self, names: Names, scope: Scope) -> None:
        self.names, self.scope, self.structure = names, scope, names.structure
        self.placer = Placer(names, scope)
        self.points = PointLoads(self.placer)
        self._signs: dict[tuple[bool, bool], Scalar] = {}  # a value, by whether its key points down and it is negative

    def warn_of_signs(self) -> None:
        """Whoever writes `fy: -12` and only negative values of `q` most likely means them all to go down."""
        if (
            (typed := self._signs.get((True, True)))
            and (False, True) in self._signs
            and (True, False) not in self._signs
        ):
            self.scope.warn(
                typed,
                f"{shown(typed)} va hacia arriba, porque «q» y «P» son positivas hacia abajo, al revés que «fy» y "
                "«qy». Si debe ir hacia abajo, quítale el signo.",
            )

    def _note_signs(self, fields: LoadFields) -> None:
        for key in fields.among(("q", "P", "fy", "qy")) if not fields.among(("angulo", "ejes")) else ():
            for typed in (item for item in items(fields[key]) if isinstance(item, Scalar) and item.text != "0"):
                self._signs.setdefault((key in ("q", "P"), typed.text[:1] in ("-", "−")), typed)

    def loads(self, value: Value) -> list[Read]:
        fields = LoadFields(value, self.names, self.scope)
        self._note_signs(fields)
        targets = fields.among(TARGETS)
        if "peso_propio" in fields:
            return list(self_weight(fields, self.names))
        is_on_the_beam = not targets and self.structure.is_beam and not fields.among(MOVE_KEYS)
        if len(targets) != 1 and not is_on_the_beam:
            raise value.error(
                "Cada carga lleva una sola de las claves «nudo», «barra» o «apoyo», como en «- {barra: b, q: 40}»."
            )
        if is_on_the_beam:
            beam = self.placer.beam_for(fields, "{barra: b, q: 40}")
            return list(self._on_runs(fields, [beam], is_listed=False))
        target = targets[0]
        if not items(fields.need(target, "b" if target == "barra" else "B")):
            raise value.error(f"La lista de «{target}» está vacía.")
        return self._on_bars(fields) if target == "barra" else self._on_nodes(fields, target)

    def _on_nodes(self, fields: LoadFields, target: str) -> list[Read]:
        moves = target == "apoyo" or bool(fields.among(MOVE_KEYS) and not fields.among(FORCE_KEYS))
        nodes = self.names.nodes(fields[target], with_points=not moves)
        _refuse_repeats(fields, target, nodes)
        if moves and not fields.among(FORCE_KEYS):
            return [self._on_support(fields, node) for node in nodes]
        return list(self.points.on_nodes(fields, nodes))

    def _on_support(self, fields: LoadFields, node: str) -> SupportMove:
        kind, support = self.structure.kind, self.structure.supports.get(node)
        keys = [*map(kind.movement_key, kind.directions), "asiento"]
        fields.allow(keys, [], f"un movimiento de un apoyo (tipo {kind.value})")
        if support is None:
            raise fields.value.error(f"El nudo {shown(node)} no tiene apoyo: solo un apoyo puede moverse a la fuerza.")
        return SupportMove(node, read_movement(fields, support, kind, self.scope), fields.value.line)

    def _on_bars(self, fields: LoadFields) -> list[Read]:
        runs = self.names.runs(fields["barra"])
        if self.names.means_all(fields["barra"]) and not _is_imposed(fields):
            runs = [run for run in runs if not run.legs[0].bar.axial_only] or runs
        _refuse_repeats(fields, "barra", [leg.bar.name for run in runs for leg in run.legs])
        chain = chained(runs) if len(runs) > 1 else runs[0]
        if fields.flag("continua"):
            if chain is None:
                raise fields["continua"].error(
                    "Una carga «continua» necesita que cada barra de la lista empiece donde acaba la anterior. "
                    "Ordénalas, o quita «continua» para que vaya en cada una."
                )
            return list(self._on_runs(fields, [chain]))
        margins = len(self.scope.margins)
        try:
            return list(self._on_runs(fields, runs))
        except DoesNotFit:
            if chain is None or len(runs) == 1:
                raise
        del self.scope.margins[margins:]
        return list(self._on_runs(fields, [chain]))

    def _on_runs(self, fields: LoadFields, runs: list[Run], is_listed: bool = True) -> Iterator[Read]:
        """`is_listed`: whether the file names the bars, so that the statement should speak of them together."""
        legs = [leg for run in runs for leg in run.legs]
        for bar in (leg.bar for leg in legs if fields.is_across and leg.bar.cos.sign() <= 0):
            key = "qy" if "q" in fields else "fy"
            raise fields.value.error(
                f"No se sabe por qué cara empuja esta carga a la barra {shown(bar.name)}. Dala con «{key}» y «ejes: "
                f"locales»: es positiva hacia la izquierda de quien va de {bar.start.name} a {bar.end.name}."
            )
        sided = fields.among(("gradiente", "t_sup", "torsor")) + ["ejes"] * fields.is_local
        for leg in (leg for leg in legs if leg.is_reversed and sided):
            raise fields[sided[0]].error(
                f"La barra {shown(leg.bar.name)} va de {leg.bar.start.name} a {leg.bar.end.name}, y aquí se recorre al "
                f"revés: no se sabe con qué ejes se entiende «{sided[0]}». Dale una carga aparte, con "
                f"«barra: {leg.bar.name}», o cambia el orden de sus nudos en «barras»."
            )
        if _is_imposed(fields):
            if "alargamiento" in fields and len(legs) > len(runs):
                raise fields["alargamiento"].error("«alargamiento» es de una barra. Nombra la que se fabricó mal.")
            yield from (load for leg in legs for load in imposed_on(fields, leg.bar, self.structure.kind, self.scope))
            return
        for bar in (leg.bar for leg in legs if leg.bar.axial_only):
            raise fields.value.error(
                f"La barra {shown(bar.name)} solo trabaja a axil y no admite cargas a lo largo de ella. Llévalas a "
                "sus nudos, o usa una barra de pórtico con «rotulas» en sus dos extremos."
            )
        if fields.among(SPREAD_KEYS) or not fields.among((*FORCE_KEYS, "en", "x")):
            yield from (load for run in runs for load in line_loads(fields, run, self.placer, is_listed))
        else:
            yield from self.points.on_runs(fields, runs, is_listed)


def _is_imposed(fields: LoadFields) -> bool:
    return bool(fields.among((*THERMAL_KEYS, "alargamiento")))


def _refuse_repeats(fields: LoadFields, target: str, names: list[str]) -> None:
    if len(set(names)) < len(names):
        raise fields.value.error(f"Hay un nombre repetido en la lista de «{target}». Déjalo una sola vez.")
