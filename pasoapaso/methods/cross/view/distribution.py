"""One load state with every sway held, for `cross/reparto.html`."""

from ....algebra.symbolic import monomial
from ....document.page import current
from ....figures import Figure, end_forces
from ....views.shared import moment_arrows, with_terms
from ..solution import Case, Record
from .table import moment


class FixedEnds:
    def __init__(self, record: Record, case: Case) -> None:
        self._joints, self._restrained = record.layout.joints, case.restrained
        self.has_moments = any(end.value for pair in case.restrained.moments.values() for end in pair)
        in_table = {bar for bar, _ in record.layout.position}
        self.unbent = [bar for bar, pair in case.restrained.moments.items() if bar in in_table and not with_terms(pair)]

    def figure(self) -> Figure:
        joints, restrained = self._joints, self._restrained
        kept = restrained.node_loads.overhangs if joints.kept else ()
        arrows = moment_arrows([*restrained.moments.items(), *((o.cantilever.bar.name, o.moments) for o in kept)])
        return end_forces(current().lettering, joints.structure, arrows, state=restrained.state, clamped=joints.turning)


class HeldTables:
    """A state's tables, one for each product of letters, and the couples that they start from."""

    def __init__(self, record: Record, case: Case) -> None:
        tables = case.held.tables
        self.factors = [table.factor for table in tables]
        self.has_releases = any(table.count for table in tables)
        self.with_couple = list(dict.fromkeys(node for table in tables for node in table.applied))
        self.balanced = list(case.held.balanced.values())
        self.balanced_nodes = [record.layout.columns[p].node for p in case.held.balanced]
        removed = () if record.layout.joints.kept else case.restrained.node_loads.overhangs
        self.applied_overhangs = [overhang for overhang in removed if overhang.cantilever.root in self.with_couple]


class Tolerances:
    """Where a state's tables stop, and why there."""

    def __init__(self, record: Record, case: Case) -> None:
        precisions = case.precisions
        self.limits = [moment(precision.tolerance, monomial(powers)) for powers, precision in precisions.items()]
        self.only = next(iter(precisions.values())) if len(precisions) == 1 else None
        self.is_asked = record.exercise.cross.tolerance is not None
        self.follows_result = any(precision.follows_result for precision in precisions.values())
        self.has_letters = any(precisions)


class ListedOrder:
    """Where the nodes that the file lists differ from those that are released."""

    def __init__(self, record: Record) -> None:
        listed = record.exercise.cross.order
        self.spare = [node for node in listed if node not in record.order]
        self.missing = [node for node in record.order if node not in listed]


class Finishing:
    """The final moments that are not zero, and the lines that come between the tables and them."""

    def __init__(self, record: Record, case: Case) -> None:
        self.moments = [end for pair in case.moments.values() for end in pair if end.value]
        self.sliders = with_terms(case.sliders.values())
        evened = case.evening.moments.values() if case.evening else ()
        self.means = [line for line in evened if len(list(line.formula.leaves())) > 1]
        self.copies = [line for line in evened if line not in self.means]
        tables = case.held.tables
        is_plain = len(tables) == 1 and not tables[0].factor.symbols and not record.translations
        self.are_in_table = is_plain and not (case.evening or case.held.balanced or self.sliders)
        in_table = record.layout.position if tables else {}
        self.has_others = any(
            end.value and (bar, side) not in in_table
            for bar, pair in case.moments.items()
            for side, end in enumerate(pair)
        )
        self.is_symmetric = bool(case.evening and case.evening.parity > 0)
