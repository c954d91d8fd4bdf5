"""The holding forces, the imposed sways and the correction, for `cross/traslacion.html`."""

from dataclasses import replace
from typing import Literal, NamedTuple

from ....algebra.symbolic import monomial, terms_of
from ....document.nodes.base import Text
from ....document.page import current
from ....document.typesetting.precision import digits_for
from ....mechanics.kinematics.sway import Mode
from ....mechanics.kinematics.translation import Translation
from ....model import X, Y
from ....steps.line import Line, Name, Quantity
from ....steps.matrix import System
from ....views.shared import with_terms
from ..correction import multiplier_letter
from ..finishing import cannot_sway
from ..phases import ImposedSway, Phase
from ..solution import Case, Record
from .figures import moved_loads
from .model import without_repeats
from .table import moment

Way = Literal["right", "left", "up", "down"]

_MOST_DETAILED = 6  # sways that get their drawings and table
_MOST_CUTS, _MOST_ALIKE = 4, 3  # named in one sentence
_MOST_STACKED = 3  # shears, each on a line of its own
_MOST_EQUATIONS = 3  # past this they are written as a matrix
_MOST_SUMS, _MOST_SUMMED = 12, 2  # final moments, and sways in each; past either they go in a table


class Mechanism:
    """One sway, as it is read off its drawing."""

    def __init__(self, mode: Mode, translation: Translation, mark: str) -> None:
        self.node, self.way, self.translation = mode.node, _way(mode), translation
        self.dragged = [node for node in translation.moves if node != mode.node]
        drifts = translation.drifts.items()
        self.read = [(Name("δ", bar, mark), drift.value) for bar, drift in drifts if not isinstance(drift, Quantity)]


class Push(NamedTuple):
    """The way in which a lone provisional support pushes its node."""

    node: str
    way: Way
    against: Way


class Holding:
    """How one state's holding forces are found."""

    def __init__(self, record: Record, case: Case) -> None:
        sway, translations = record.layout.joints.sway, record.translations
        self._modes = list(zip(sway.modes, translations))
        worked = [other for other in record.cases if not _cannot_sway(record, other)]
        self.cannot_sway = case not in worked
        self.is_first = case in worked[:1]
        # If each sway carries all its nodes one unit the same way, a sum of forces gives its holding force.
        self.by_equilibrium = not any(translation.lines for translation in translations) and all(
            move[mode.direction].value == mode.sense and not move[1 - mode.direction].value
            for mode, translation in self._modes
            for move in translation.moves.values()
        )
        self.cut = list(dict.fromkeys(sway.bars[name] for t in translations for name in t.drifts))
        self.names_cuts = len(self.cut) <= _MOST_CUTS
        self.cuts_heads = bool(self.cut) and all(bar.span[Y] > 0 and not bar.span[X] for bar in self.cut)
        self.are_horizontal = all(mode.direction == X for mode in sway.modes)
        self.are_vertical = all(mode.direction == Y for mode in sway.modes)
        self.draws_blocks = self.is_first and self.by_equilibrium and len(translations) <= _MOST_DETAILED

        shown = () if current().is_large else translations
        loads = dict.fromkeys(load for translation in shown for load in moved_loads(record, case, translation))
        self.worked_loads = [load for load in loads if isinstance(load.size, Line)]
        self.given_loads = [] if self.draws_blocks else [load.size for load in loads if load not in self.worked_loads]
        self.has_shears = bool(with_terms(case.held.shears.values()))
        self.push = _push(record, case)

    def mechanisms(self) -> list[Mechanism]:
        is_marked = len(self._modes) > 1
        return [Mechanism(*pair, f"({number})" * is_marked) for number, pair in enumerate(self._modes, 1)]


class Forces:
    """A phase's shears and holding forces."""

    def __init__(self, phase: Phase) -> None:
        self.shears = with_terms(phase.shears.values())
        self.stacks_shears = len(self.shears) <= _MOST_STACKED
        self.worked = with_terms(phase.holding)
        self.null = [force for force in phase.holding if force not in self.worked]


class Imposing:
    """The imposed sways, which are worked with the first state that needs them."""

    def __init__(self, record: Record, case: Case) -> None:
        first = next(other for other in record.cases if other.correction and other.correction.resolution)
        self.earlier_state = None if first is case else first.restrained.state
        self.detailed = record.sways[: 1 if current().is_large else _MOST_DETAILED]
        self.omits_some = len(self.detailed) < len(record.sways)
        tables, said = record.sways[0].phase.tables, [table.precision.tolerance for table in case.held.tables]
        self.has_tables = bool(tables)
        is_said = [table.precision.tolerance for table in tables] == said
        self.tolerance = moment(tables[0].precision.tolerance, tables[0].factor) if tables and not is_said else None
        self.is_least_of_states = len(record.cases) > 1 and record.exercise.cross.tolerance is None
        precision = next(iter(case.precisions.values()), None)
        self.lowered_from = precision.lowered_from if precision and len(record.cases) == 1 and not said else None


class Imposed:
    """One of them."""

    def __init__(self, record: Record, sway: ImposedSway) -> None:
        self.is_first = sway is record.sways[0]
        drifts = (drift for other in record.sways for drift in other.translation.drifts.values())
        self.any_leans_back = any(drift.value.sign() < 0 for drift in drifts)
        self.way, (self.bar, _) = _way(sway.mode), sway.largest
        ((powers, coefficient),) = terms_of(sway.target.value).items()
        self.target = moment(coefficient, monomial(powers))
        self.is_negative = sway.fixed[sway.largest].value.sign() < 0
        distinct = [] if current().is_large else without_repeats(sway.fixed.values())
        # Each with those that are like it, and whether they are few enough to name.
        self.moments = [(line, alike, len(alike) <= _MOST_ALIKE) for line, alike in distinct]


class Correcting:
    """The multipliers of the sways, and the sum of the phases."""

    def __init__(self, record: Record, case: Case) -> None:
        assert case.correction
        self._correction = correction = case.correction
        self._phases = [case.held, *(sway.phase for sway in record.sways)]
        self.as_matrix = len(record.sways) > _MOST_EQUATIONS
        self.nodes = list(dict.fromkeys(sway.mode.node for sway in record.sways))
        self.letter = multiplier_letter(record.exercise.structure)
        self.has_deflection = any(sway.mode.sense < 0 for sway in record.sways)
        self._sums = {**correction.moments, **(case.evening.rough if case.evening else {})}
        self.sums = with_terms(self._sums.values())
        self.in_table = len(self.sums) > _MOST_SUMS or len(record.sways) > _MOST_SUMMED
        self.phase_names = [Name("M", "", phase.mark) for phase in self._phases]

    def system(self) -> System:
        """Under the names that the text gives to its parts."""
        assert self._correction.resolution and (system := self._correction.resolution.system)
        parts = zip((system.result, system.matrix, system.right), (Name(self.letter), Name("R"), Name("−R", "", "(0)")))
        return System(*(replace(matrix, name=name) for matrix, name in parts))

    def multipliers(self) -> list[Text | int]:
        """Each phase's, with the digits that it takes to redo every sum; none under the final moments."""
        printer, correction = current().printer, self._correction
        extra = digits_for(printer, [(line.formula, printer.result(line)) for line in correction.moments.values()])
        return [1, *(printer.box(printer.result(line, extra)).node for line in correction.multipliers), ""]

    def rows(self) -> list[list[Name | Quantity | int]]:
        """Each end's name, its moment in every phase, and its final moment."""
        return [
            [final.name, *(phase.moments.get(end, 0) for phase in self._phases), final]
            for end, final in self._sums.items()
            if final in self.sums
        ]


def _cannot_sway(record: Record, case: Case) -> bool:
    return not (case.correction and case.correction.resolution) and cannot_sway(record.layout, case.restrained.state)


def _push(record: Record, case: Case) -> Push | None:
    force, *others = (line.value for line in case.held.holding)
    if others or not (case.correction and case.correction.resolution and force.sign_is_certain()):
        return None
    mode = record.sways[0].mode
    return Push(mode.node, _way(mode, force.sign() < 0), _way(mode, force.sign() > 0))


def _way(mode: Mode, is_reversed: bool = False) -> Way:
    if mode.direction == X:
        return "left" if is_reversed else "right"
    return "down" if is_reversed == (mode.sense > 0) else "up"
