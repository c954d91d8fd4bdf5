"""Cross: the factors, the first releases of each table one by one, and the moments at which it settles."""

from collections.abc import Mapping, Sequence

from ...algebra import dimension
from ...algebra.number import ZERO, Num, ratio
from ...algebra.rounding import Style
from ...algebra.text import plain
from ...base.spanish import listing
from ...mechanics.analysis import Analysis
from ...steps.line import NOTHING, UNITY, Const, Expr, Line, Name, Negative, Product, Sum, total
from ...steps.matrix import Matrix, solve_system
from ...steps.worksheet import Cause, Slip, Worksheet
from .. import shared_steps as shared
from .columns import Column
from .phases import EndKey, ImposedSway, Phase, starting_moments
from .solution import Case, Record
from .table import Release, Table

_RELEASES = 3  # asked one by one; the rest of the table only repeats them
_HALF = Const(ratio(1, 2))


def fill(sheet: Worksheet, analysis: Analysis, record: Record) -> None:
    shared.geometry(sheet)
    _factors(sheet, record)
    for translation in record.translations:
        shared.explain(sheet, translation.steps)
    for number, case in enumerate(record.cases):
        sheet.enter(case.restrained.state)
        _case(sheet, record, case, with_sways=not number)


def _about(column: Column) -> str:
    return shared.at_end(column.bar, column.end) if column.bar else f"muelle de {column.node}"


def _factors(sheet: Worksheet, record: Record) -> None:
    layout = record.layout
    turning = [(p, layout.columns[p]) for positions in layout.turning.values() for p in positions]
    sheet.step("rigideces", "Rigideces de las barras", "El momento que hace girar un radián cada extremo.")
    for _, column in turning:
        sheet.ask(column.stiffness, _about(column))
    sheet.step("reparto", "Coeficientes de reparto")
    for p, column in turning:
        sheet.ask(
            record.factors.lines[p], _about(column), formula=column.stiffness / layout.stiffness_sums[column.node]
        )
    sheet.step("transmision", "Coeficientes de transmisión")
    for _, column in turning:
        if column.bar and column.role != "cantilever":
            right = Const(column.carry.value)
            kind, wrong = ("pinned carry", _HALF) if column.role == "pinned" else ("no carry", NOTHING)
            slip = Slip(Cause(kind, column.bar.name), {right: wrong})
            about = f"barra {column.bar.name}, de {column.node} a {column.far_node}"
            sheet.ask(column.carry, about, formula=right, slips=[slip])


def _case(sheet: Worksheet, record: Record, case: Case, with_sways: bool) -> None:
    restrained, correction = case.restrained, case.correction
    shared.explain(sheet, restrained.forced.steps)
    shared.fixed_moments(sheet, restrained)
    fixed, applied = starting_moments(record.layout, restrained)
    starts = {(name, end): pair[end] for name, pair in restrained.moments.items() for end in (0, 1)}
    distribution = _Distribution(sheet, record, case.held, fixed, applied, starts)
    if len(case.held.tables) == 1:
        for number, release in enumerate(case.held.tables[0].releases[:_RELEASES], 1):
            distribution.ask_release(case.held.tables[0], release, number)
    leeway = _leeway(case.held)
    if not correction:
        sheet.step("momentos", "Momentos finales", _until(sheet, case.held), subject=case.held)
        distribution.ask_moments()
    else:
        title = "Momentos con la traslación impedida"
        sheet.step("impedida", title, _until(sheet, case.held), subject=case.held)
        distribution.ask_moments()
        _holding(sheet, record, case.held, "0", "con la traslación impedida")
        for number, sway in enumerate(record.sways if with_sways else (), 1):
            _sway(sheet, record, sway, number)
        shared.explain(sheet, [correction.resolution] if correction.resolution else [])
        sheet.step("correccion", "Factores de corrección", "Multiplican cada traslación para anular las fijaciones.")
        for number, factor in enumerate(correction.multipliers, 1):
            sheet.ask(factor, f"de la traslación {number}")
        sheet.step("suma", "Momentos finales", shared.MOMENT_SIGN)
        shared.end_moments(sheet, case.moments, leeway)
    shared.closing(sheet, case.closing, leeway)


def _sway(sheet: Worksheet, record: Record, sway: ImposedSway, number: int) -> None:
    bars, mode = sheet.structure.bars, sway.mode
    (name, end), target = sway.largest, sway.fixed[sway.largest].value
    note = (
        f"Desplaza el nudo {mode.node} hacia {('la derecha', 'arriba')[mode.direction]} lo justo para que el momento "
        f"de empotramiento de la {shared.at_end(bars[name], end)}, valga {_moment(sheet, target)}."
    )
    sheet.step("traslacion", f"Traslación {number}: momentos de empotramiento", note, tag=number)
    for (name, end), line in sway.fixed.items():
        sheet.ask(line, shared.at_end(bars[name], end))
    columns = record.layout.columns
    fixed = [sway.fixed.get((column.bar.name, column.end), NOTHING) if column.bar else NOTHING for column in columns]
    title = f"Traslación {number}: momentos repartidos"
    sheet.step("repartidos", title, _until(sheet, sway.phase), tag=number, subject=sway.phase)
    _Distribution(sheet, record, sway.phase, fixed, {}, sway.fixed).ask_moments()
    _holding(sheet, record, sway.phase, str(number), f"en la traslación {number}")


def _holding(sheet: Worksheet, record: Record, phase: Phase, tag: str, when: str) -> None:
    note = "Lo que ha de empujar cada apoyo ficticio para que su nudo no se mueva."
    sheet.step("fijacion", f"Fuerzas de fijación {when}", note, tag=tag)
    leeway = _leeway(phase) / min(bar.length for bar in sheet.structure.bars.values())
    for sway, force in zip(record.sways, phase.holding):
        sheet.ask(force, f"en {sway.mode.node}, hacia {('la derecha', 'arriba')[sway.mode.direction]}", leeway=leeway)


def _leeway(phase: Phase) -> Num:
    return sum((table.precision.tolerance * table.factor for table in phase.tables), ZERO)


def _until(sheet: Worksheet, phase: Phase) -> str:
    if not phase.tables:
        return shared.MOMENT_SIGN
    limit = _moment(sheet, _leeway(phase))
    return f"Libera los nudos, en el orden que quieras, hasta que ningún desequilibrio llegue a {limit}."


def _moment(sheet: Worksheet, value: Num) -> str:
    unit = "" if value.symbols else f" {sheet.exercise.units.label(dimension.MOMENT)}"
    return plain(value, Style(), given=True) + unit


class _Distribution:
    """One table. A student's numbers change how many releases it takes, so its end is redone as their limit."""

    def __init__(
        self,
        sheet: Worksheet,
        record: Record,
        phase: Phase,
        fixed: Sequence[Expr],
        applied: Mapping[str, Expr],
        starts: Mapping[EndKey, Expr],
    ) -> None:
        self.sheet, self.layout, self.factors, self.phase = sheet, record.layout, record.factors.lines, phase
        # What each column and node holds so far, as multiples of `factor`: a lone table's cells are plain numbers.
        self.factor: Expr = UNITY
        if len(phase.tables) == 1:
            fixed, applied, self.factor = phase.tables[0].fixed, phase.tables[0].applied, Const(phase.tables[0].factor)
        self.cells, self.applied = [[moment] for moment in fixed], applied
        # The solution gives a pinned end no column; a student may, and carry moments over to it.
        self.pinned = {
            p: [starts.get((column.bar.name, 1 - column.end), NOTHING)]
            for p, column in enumerate(self.layout.columns)
            if column.bar and column.role == "pinned" and (column.bar.name, 1 - column.end) not in self.layout.position
        }

    def ask_release(self, table: Table, release: Release, number: int) -> None:
        sheet, columns = self.sheet, self.layout.columns
        nodes = f"{'nudos' if len(release.releases) > 1 else 'nudo'} {listing(release.releases)}"
        note = f"En múltiplos de {plain(table.factor)}: escribe solo el número." if table.factor.symbols else ""
        sheet.step("liberacion", f"Liberación {number}: {nodes}", note, tag=number)
        leeway = ratio(1, 10**table.precision.places)
        for node in release.releases:
            line, formula = release.imbalances[node], self._imbalance(node)
            name = line.name._replace(sup="")
            sheet.ask(line, f"nudo {node}", name=name, formula=formula, printed=total(formula.parts), leeway=leeway)
        for p, share in release.shares.items():
            formula = Product(self.factors[p], Negative(release.imbalances[columns[p].node]))
            slips = [Slip(Cause("release"), {formula: Negative(formula)})]
            name = share.name._replace(sup="")
            sheet.ask(share, _about(columns[p]), name=name, formula=formula, slips=slips, leeway=leeway)
            self.cells[p].append(share)
        for p, share in release.shares.items():
            if (bar := columns[p].bar) and (p in self.pinned or p in self.layout.receiver):
                far, formula = 1 - columns[p].end, Product(columns[p].carry, share)
                name = Name("Transmisión", sheet.structure.end_label(bar, far))
                if p in self.pinned:
                    line, slip = Line(name, formula, share.unit), self._carrying(p, "pinned carry", _HALF)
                    self.pinned[p].append(Product(line, self.factor))
                else:
                    receiver = self.layout.receiver[p]
                    line, slip = release.carried[receiver], self._carrying(p, "no carry", NOTHING)
                    self.cells[receiver].append(line)
                sheet.ask(line, shared.at_end(bar, far), name=name, formula=formula, slips=[slip], leeway=leeway)

    def ask_moments(self) -> None:
        sheet, layout, phase = self.sheet, self.layout, self.phase
        if not phase.tables:
            for (name, end), moment in phase.moments.items():
                if moment.value:
                    sheet.ask(moment, shared.at_end(sheet.structure.bars[name], end))
            return
        shares, leeway = self._remaining_shares(), _leeway(phase)
        senders = {receiver: p for p, receiver in layout.receiver.items()}
        for p, column in enumerate(layout.columns):
            if column.role == "cantilever":
                continue
            terms = [Product(Sum(*self.cells[p]), self.factor), shares.get(p, NOTHING)]
            if p in senders:
                terms.append(Product(layout.columns[senders[p]].carry, shares[senders[p]]))
            if column.end:
                self._ask_pinned_end(p, shares)
            sheet.ask(phase.distributed[p], _about(column), formula=Sum(*terms), leeway=leeway, is_literal=False)
            self._ask_pinned_end(p, shares)

    def _ask_pinned_end(self, position: int, shares: Mapping[int, Expr]) -> None:
        column = self.layout.columns[position]
        if position in self.pinned and (bar := column.bar):
            self.sheet.ask(
                self.phase.moments.get((bar.name, 1 - column.end), NOTHING),
                shared.at_end(bar, 1 - column.end),
                formula=Sum(*self.pinned[position], Product(column.carry, shares[position])),
                slips=[self._carrying(position, "pinned carry", _HALF)],
                leeway=_leeway(self.phase),
                is_literal=False,
            )

    def _carrying(self, position: int, kind: str, factor: Expr) -> Slip:
        column = self.layout.columns[position]
        assert column.bar
        return Slip(Cause(kind, column.bar.name), {column.carry: factor})

    def _imbalance(self, node: str) -> Expr:
        cells = [cell for p in self.layout.turning[node] for cell in self.cells[p]]
        return Sum(*cells, *([-self.applied[node]] if node in self.applied else []))

    def _remaining_shares(self) -> dict[int, Expr]:
        """By column, from the total that each node has yet to release for all of them to balance."""
        layout = self.layout
        index = {node: i for i, node in enumerate(layout.turning)}
        cells: list[list[list[Expr]]] = [[[] for _ in index] for _ in index]
        for node, positions in layout.turning.items():
            for p in positions:
                cells[index[node]][index[node]].append(self.factors[p])
                if p in layout.receiver and (far := layout.columns[layout.receiver[p]].node) in index:
                    cells[index[far]][index[node]].append(layout.columns[p].carry * self.factors[p])
        matrix = Matrix.of(Name("A"), ([total(cell) for cell in row] for row in cells))
        right = Matrix.vector(Name("b"), (Product(Negative(self._imbalance(node)), self.factor) for node in index))
        headings = [(Name("r", node), dimension.MOMENT) for node in index]
        released = solve_system(Name("r"), matrix, right, headings).result.column
        return {p: Product(self.factors[p], released[index[n]]) for n, ps in layout.turning.items() for p in ps}
