"""sympy's Beam finds the reactions of viga-cross, and nothing else."""

from sympy import symbols
from sympy.physics.continuum_mechanics.beam import Beam

beam = Beam(14, *symbols("E I"))
reactions = [beam.apply_support(x, "pin" if x == 2 else "roller") for x in (2, 7, 10, 14)]
beam.apply_load(-30, 0, -1)
for load, start, stop in ((40, 2, 7), (90, 7, 10), (10, 10, 14)):
    beam.apply_load(-load, start, 0, end=stop)
beam.solve_for_reaction_loads(*reactions)
assert sum(beam.reaction_loads.values()) == 540
