"""anaStruct solves portico-traslacional and saves its six plots as SVG in the current folder."""

import matplotlib
from anastruct import SystemElements

matplotlib.use("svg")
frame = SystemElements(EI=10_000, EA=1e9)
for ends in ([[0, 0], [0, 4]], [[0, 4], [6, 4]], [[6, 4], [6, 0]]):
    frame.add_element(location=ends)
frame.add_support_fixed(1)
frame.add_support_hinged(4)
frame.q_load(q=-40, element_id=2)
frame.point_load(2, Fx=15)
frame.solve()
assert round(abs(frame.get_node_results_system(1)["Fy"]), 2) == 111.85
for plot in ("structure", "reaction_force", "axial_force", "shear_force", "bending_moment", "displacement"):
    getattr(frame, f"show_{plot}")(show=False).savefig(f"{plot}.svg")
