"""Imposed actions and the loads' resultants, for `estatica/cargas.html`."""

from ....algebra import dimension
from ....mechanics.bars.load_shapes import times
from ....mechanics.determinate import Equilibrium
from ....mechanics.equilibrium.resultants import Resultant
from ....mechanics.notation import data_of
from ....model import LoadState, Misfit, Structure, SupportMove, Temperature
from ....steps.line import Const, Line, Name
from ....views.shared import resultants


class Imposed:
    """The supports and the bars on which something is imposed."""

    def __init__(self, state: LoadState) -> None:
        actions = state.imposed_actions
        self.moved = list(dict.fromkeys(action.node for action in actions if isinstance(action, SupportMove)))
        self.heated = list(dict.fromkeys(action.bar for action in actions if isinstance(action, Temperature)))
        self.misfit = list(dict.fromkeys(action.bar for action in actions if isinstance(action, Misfit)))
        self.kinds = sum(map(bool, (self.moved, self.heated, self.misfit)))


class Resultants:
    """Those that had to be worked out, each with its distance from the bar's first node if its load is distributed."""

    def __init__(self, found: Equilibrium) -> None:
        worked = resultants(found.structure, found.state)
        self.worked = [(load, _distance(found.structure, load)) for load in worked]
        self.distributed = spread = {load.spread for load in worked if load.spread}
        self.has_triangle = any(load.first != load.last for load in spread)
        self.has_trapezoid = any(a and b and a != b for load in spread for a, b in zip(load.first, load.last))
        self.has_projected = any(load.projected for load in spread)
        has_local = any(not load.spread or load.spread.local for load in worked)
        self.splits_local_loads = has_local and len(worked) > len(spread)


def _distance(structure: Structure, load: Resultant) -> Line | None:
    if not load.spread:
        return None
    bar, loaded = structure.bars[load.spread.bar], load.spread.stop - load.spread.start
    length = data_of(bar).L if loaded == bar.length else Const(loaded)
    return Line(Name("d"), load.spread.start + times(load.shape.centroid(), length), dimension.LENGTH)
