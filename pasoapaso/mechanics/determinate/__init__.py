"""Any determinate plane structure, by equilibrium alone.

`parts` takes it apart and `bodies` lists what can be isolated. `plan` chooses and orders the equations, with `options`
to propose them and `blocks` for when only a system will do. `balances` writes each one, `walk` finds the end forces,
and `solution` puts it all together for one load state.
"""

from .solution import Equilibrium, EquilibriumStep, equilibrium

__all__ = ["Equilibrium", "EquilibriumStep", "equilibrium"]
