"""Cross: the factors, the first releases of each table one by one, and the moments at which it settles."""

from collections.abc import Iterator, Mapping

from ...algebra import dimension
from ...algebra.digits import Style
from ...algebra.number import Num
from ...algebra.text import plain
from ...base.spanish import listing
from ...mechanics.analysis import Analysis
from ...mechanics.kinematics.translation import Translation
from ...mechanics.results import Pair
from ...model import RZ
from ...steps.line import Const, Expr, Quantity
from ...steps.step import Ask, Asks, Data, Link, Step, in_state
from .. import shared_steps as shared
from ..rigid_steps import rigid_moments
from ..shared_asks import at_end, end_moments, force_leeway, towards, worked
from .asked_table import AskedTable, about, carry_slip, leeway_of
from .columns import EndKey
from .phases import ImposedSway, Phase
from .solution import Case, Record
from .table import Release, Table

_RELEASES = 3  # asked one by one; the rest of the table only repeats them


def steps(analysis: Analysis, record: Record) -> Iterator[Step]:
    """Those that serve every load state, then each state's."""
    yield shared.geometry(analysis.structure)
    yield from _factors(record)
    yield _modes(record)
    for case in record.cases:
        yield from in_state(case.restrained.state, _case(record, case))


def _factors(record: Record) -> Iterator[Step]:
    layout, factors = record.layout, record.factors.lines
    turning = {p: layout.columns[p] for positions in layout.turning.values() for p in positions}

    def data() -> Data:
        columns = [
            {
                "nudo": column.node,
                "barra": column.bar.name if column.bar else None,
                "K": column.stiffness if position in factors else None,
                "c": factors.get(position, 0.0),
                "t": column.carry,
            }
            for position, column in enumerate(layout.columns)
        ]
        return {"columnas": columns, "suma_K": layout.stiffness_sums}

    def stiffnesses() -> Asks:
        return (Ask(column.stiffness, about(column)) for column in turning.values())

    def shares() -> Asks:
        for p, column in turning.items():
            yield Ask(factors[p], about(column), formula=column.stiffness / layout.stiffness_sums[column.node])

    def carries() -> Asks:
        for column in turning.values():
            if column.bar and column.role != "cantilever":
                right, way = Const(column.carry.value), f"barra {column.bar.name}, de {column.node} a {column.far_node}"
                yield Ask(column.carry, way, formula=right, slips=[carry_slip(column, right)])

    note = "El momento que hace girar un radián cada extremo."
    yield Step("rigideces", "Rigideces de las barras", note, data=data, asks=stiffnesses)
    yield Step("reparto", "Coeficientes de reparto", asks=shares)
    yield Step("transmision", "Coeficientes de transmisión", asks=carries)


def _modes(record: Record) -> Step:
    """The ways of swaying. A student imposes them after the first state's table."""

    def data() -> Data:
        modes = [
            {
                "nudo": mode.node,
                "direccion": record.exercise.structure.kind.movement_key(mode.direction),
                "desplazamientos": _moves_data(translation),
                "delta": translation.drifts,
            }
            for mode, translation in zip(record.layout.joints.sway.modes, record.translations)
        ]
        sways = [
            {
                "desplazamiento": s.amount,
                "empotramiento": _by_bar(record, s.fixed),
                "fase": _phase_data(record, s.phase),
            }
            for s in record.sways
        ]
        return {"mecanismos": modes, "traslaciones": sways}

    return Step("mecanismos", data=data, asks=lambda: worked(*(s for t in record.translations for s in t.steps)))


def _case(record: Record, case: Case) -> Iterator[Step]:
    restrained, held = case.restrained, case.held
    yield shared.fixed_moments(restrained).with_data(
        lambda: {
            "desplazamientos_impuestos": _moves_data(restrained.forced),
            "delta_impuesto": restrained.forced.drifts,
            "empotramiento": _by_bar(record, _by_end(restrained.moments)),
        }
    )
    table = AskedTable(record, held, restrained)
    if len(held.tables) == 1:
        for number, release in enumerate(held.tables[0].releases[:_RELEASES], 1):
            yield _release(table, release, number)
    topic, title = (
        ("impedida", "Momentos con la traslación impedida") if case.correction else ("momentos", "Momentos finales")
    )
    yield _distributed(record, table, topic, title).with_data(lambda: {"fase": _phase_data(record, held)})
    if case.correction:
        yield _holding(record, held, 0, "con la traslación impedida")
        for number, sway in enumerate(record.sways if case is record.cases[0] else (), 1):
            yield from _sway(record, sway, number)
    yield _correction(case)
    yield _final_moments(record, case)
    yield from rigid_moments(case.closing, leeway_of(held))
    yield from shared.closing(case.closing, leeway_of(held))


def _release(table: AskedTable, release: Release, number: int) -> Step:
    factor = table.phase.tables[0].factor
    title = f"Liberación {number}: {'nudos' if len(release.releases) > 1 else 'nudo'} {listing(release.releases)}"
    note = f"En múltiplos de {plain(factor)}: escribe solo el número." if factor.symbols else ""
    return Step("liberacion", title, note, asks=lambda: table.release(release), tag=number)


def _distributed(record: Record, table: AskedTable, topic: str, title: str, tag: object = "") -> Step:
    note = shared.moment_sign(record.exercise.structure)
    if table.phase.tables:
        limit = _moment(record, leeway_of(table.phase))
        note = f"Libera los nudos, en el orden que quieras, hasta que ningún desequilibrio llegue a {limit}."
        if any(each.closing for each in table.phase.tables):
            note += " El reparto de cierre es opcional."
    return Step(topic, title, note, asks=table.moments, tag=tag, subject=table.phase)


def _sway(record: Record, sway: ImposedSway, number: int) -> Iterator[Step]:
    bars, mode, (name, end) = record.exercise.structure.bars, sway.mode, sway.largest
    yield Step(
        "traslacion",
        f"Traslación {number}: momentos de empotramiento",
        f"Desplaza el nudo {mode.node} {towards(mode.direction, mode.sense)} lo justo para que el momento de "
        f"empotramiento de la {at_end(bars[name], end)}, valga {_moment(record, sway.fixed[sway.largest].value)}.",
        asks=lambda: (Ask(line, at_end(bars[bar], side)) for (bar, side), line in sway.fixed.items()),
        tag=number,
    )
    table = AskedTable(record, sway.phase, sway)
    yield _distributed(record, table, "repartidos", f"Traslación {number}: momentos repartidos", number)
    yield _holding(record, sway.phase, number, f"en la traslación {number}")


def _holding(record: Record, phase: Phase, number: int, when: str) -> Step:
    def asks() -> Asks:
        leeway = force_leeway(record.exercise.structure, leeway_of(phase))
        for sway, force in zip(record.sways, phase.holding):
            yield Ask(force, f"en {sway.mode.node}, {towards(sway.mode.direction, sway.mode.sense)}", leeway=leeway)

    note = "Lo que ha de empujar cada apoyo ficticio para que su nudo no se mueva."
    return Step("fijacion", f"Fuerzas de fijación {when}", note, asks=asks, tag=number)


def _correction(case: Case) -> Step:
    correction = case.correction
    factors, movements = (correction.multipliers, correction.movements) if correction else ((), ())

    def asks() -> Asks:
        yield from worked(correction.resolution if correction else None)
        yield from (Ask(factor, f"de la traslación {number}") for number, factor in enumerate(factors, 1))

    return Step(
        "correccion",
        "Factores de corrección",
        "Multiplican cada traslación para anular las fijaciones.",
        data=lambda: {"factores": factors, "traslaciones_reales": movements},
        asks=asks,
    )


def _final_moments(record: Record, case: Case) -> Step:
    """Without a sway they are those of the table, which has asked them."""

    def data() -> Data:
        exact = None if record.layout.in_letters else _by_bar(record, exact_moments(record, case))
        return {"momentos": _by_bar(record, _by_end(case.moments)), "momentos_exactos": exact}

    def asks() -> Asks:
        evening, structure = case.evening, record.exercise.structure
        rough, means = (evening.rough, evening.moments) if evening else ({}, {})
        if not case.correction:  # a student need not take the mean of two mirror moments
            yield from (Link(mean, case.held.moments[end]) for end, mean in means.items())
            return
        sums: dict[Expr, Expr] = {mean: rough[end].formula for end, mean in means.items()}
        for ask in end_moments(structure, case.moments, leeway_of(case.held)):
            yield ask._replace(formula=sums.get(ask.quantity)) if isinstance(ask, Ask) else ask

    return Step("suma", "Momentos finales", shared.moment_sign(record.exercise.structure), data=data, asks=asks)


def exact_moments(record: Record, case: Case) -> dict[EndKey, float]:
    """The independent solver's, in the convention, at the ends that have a column. Letters take their samples."""
    from ...check import reference

    ends = reference(record.exercise, case.restrained.state).ends
    turn = record.exercise.structure.convention.turn
    keys = [(bar, end) for bar in case.restrained.moments for end in (0, 1) if (bar, end) in record.layout.position]
    return {(bar, end): float(ends[bar][end][RZ]) * turn for bar, end in keys}


def _moment(record: Record, value: Num) -> str:
    unit = "" if value.symbols else f" {record.exercise.units.label(dimension.MOMENT)}"
    return plain(value, Style(), given=True) + unit


def _phase_data(record: Record, phase: Phase) -> Data:
    return {
        "tablas": [_table_data(record, table) for table in phase.tables],
        "momentos": _by_bar(record, phase.moments),
        "cortantes": phase.shears,
        "fijacion": phase.holding,
    }


def _table_data(record: Record, table: Table) -> Data:
    return {
        "factor": table.factor,
        "tolerancia": table.precision.tolerance,
        "MEP": table.fixed,
        "aplicado": table.applied,
        "numero_de_liberaciones": table.count,
        "liberaciones": [_release_data(len(record.layout.columns), release) for release in table.releases],
        "momentos": table.reached,
        "desequilibrio": table.imbalances,
        "cierre": table.closing and _release_data(len(record.layout.columns), table.closing),
    }


def _release_data(columns: int, release: Release) -> Data:
    return {
        "desequilibrio": release.imbalances,
        "liberacion": release.releases,
        "reparto": [release.shares.get(position, 0.0) for position in range(columns)],
        "transmision": [release.carried.get(position, 0.0) for position in range(columns)],
        "momentos": release.moments,
    }


def _moves_data(translation: Translation) -> Data:
    return {node: {"dx": x, "dy": y} for node, (x, y) in translation.moves.items()}


def _by_end(pairs: Mapping[str, Pair]) -> dict[EndKey, Quantity]:
    return {(bar, end): pair[end] for bar, pair in pairs.items() for end in (0, 1)}


def _by_bar(record: Record, moments: Mapping[EndKey, object]) -> Data:
    found: dict[str, dict[str, object]] = {}
    for (bar, end), moment in moments.items():
        found.setdefault(bar, {})[record.exercise.structure.bars[bar].nodes[end]] = moment
    return found
