"""Numbers for the general formulas, from geometry, beam theory and linear algebra. No term is zero by chance."""

from itertools import product

import numpy as np
from meaning.formulas import Numbers
from numpy.polynomial import Polynomial

L, EI, EA, GJ = 3.7, 5.3, 11.9, 2.3
STEP = 1e-4  # of x, for derivatives


def arbitrary(*shape):
    return np.random.default_rng(shape).uniform(0.5, 2, shape)


def without_zeros(values):
    """A formula that names a letter must not hold because that letter is zero here."""
    return {name: value for name, value in values.items() if np.abs(value).max() > 1e-12}


def cosines(cos, sin):
    """A bar's angle has whichever of these letters is free."""
    return {f"{function} {angle}": value for angle in "θαγ" for function, value in (("cos", cos), ("sen", sin))}


def bent_bar(pinned_i, pinned_j, load):
    """The elastic curve of a bar under anticlockwise end moments and a downward load that grows from 0 to `load`."""
    x = Polynomial([0, 1])
    first, second = 0 if pinned_i else 2.9, 0 if pinned_j else -1.3
    M = -first * (1 - x / L) + second * x / L + load * x * (L**2 - x**2) / (6 * L)
    v, V = (M / EI).integ(2) + 0.4 + 0.7 * x, M.deriv()
    values = {"L": L, "EI": EI, "EI_z": EI, "v′_i": v(0), "v′_j": v(L), "θ_i": v.deriv()(0), "θ_j": v.deriv()(L)}
    values |= {"δ": v(0) - v(L), "M_j": second, "V_i": V(0), "V_j": V(L), "M(0)": M(0), "M(L)": M(L)}
    # What the nodes apply, from the bar's equilibrium.
    far = load * L / 3 - (first + second) / L
    near = load * L / 2 - far
    values |= {"F′_i,y": near, "F′_j,y": far, "F′_iy": near, "F′_jy": far, "M′_iz": first, "M′_jz": second}
    values |= {"M": M(1), "V": V(1), "dx": STEP, "dM": M(1 + STEP / 2) - M(1 - STEP / 2)}
    values |= {"d^2v": v(1 + STEP) - 2 * v(1) + v(1 - STEP)}
    values |= {"V_y": V(1), "V_z": V(1), "dM_z": values["dM"], "dM_y": values["dM"]}
    if load:
        values |= {"~M_i^0": load * L**2 / 30, "~M_j^0": -load * L**2 / 20, "~M_j^e": -load * L**2 / 20}
    return Numbers(without_zeros(values), tolerance=1e-5)


def ends_in_space(end):
    """The part of a bar beyond a cut acts on the face that looks towards +x, as the second node does."""
    N, Vy, Vz, T, My, Mz = arbitrary(6)
    on_face = {"F′_#,x": N, "F′_#,y": -Vy, "F′_#,z": -Vz, "M′_#,x": T, "M′_#,y": -My, "M′_#,z": Mz}
    applied = {name.replace("#", end): value if end == "j" else -value for name, value in on_face.items()}
    return Numbers(applied | {"N": N, "V": Vy, "V_y": Vy, "V_z": Vz, "T": T, "M_y": My, "M": Mz, "M_z": Mz})


def clamped_bar():
    """Under a triangular load."""
    moments = {"~M_1": L**2 / 30, "~M_2": -(L**2) / 20}
    forces = {"~F_1": 3 * L / 20, "~F_2": 7 * L / 20, "~F_1,biapoyada": L / 6, "~F_2,biapoyada": L / 3}
    return Numbers({"L": L, "a": 1.2, "b": 2.5, "ΔT": 25, "T_sup": 35, "T_inf": 10, **moments, **forces})


def stretched_bar(warmed):
    """And twisted. It lengthens by 0.5, of which `warmed` would come with no force."""
    N = EA * (0.5 - warmed) / L
    values = {"L": L, "EA": EA, "u′_i": 0.3, "u′_j": 0.8, "e": 0.5, "N": N, "N_i": N, "N_j": N}
    values |= {"GJ": GJ, "θ′_ix": 0.2, "θ′_jx": 0.9, "T": GJ * 0.7 / L}
    held = {"~F′_j,x": -EA * warmed / L} if warmed else {"F′_i,x": -N, "F′_j,x": N}
    return Numbers(values | held)


def moved_bar(angle, lengthening):
    """A plane bar that is shifted, turned clockwise by δ/L, and lengthened."""
    along, start = np.exp(1j * angle), 0.4 + 0.9j
    end = start + (lengthening - 0.6j) * along
    values = {"u_i": start.real, "v_i": start.imag, "u_j": end.real, "v_j": end.imag, "δ": 0.6}
    values |= cosines(along.real, along.imag) | {"L": L, "Δx": L * along.real, "Δy": L * along.imag}
    return Numbers(without_zeros(values | {"e": lengthening, "ΔL": lengthening}))


def bar_in_space(span):
    """With a force at its far end."""
    length = np.linalg.norm(span)
    x = np.array(span) / length
    z = np.cross(x, (0, 1, 0)) if span[2] else np.array([0, 0, 1])
    z = z / np.linalg.norm(z)
    axes = np.array([x, np.cross(z, x), z])
    start, force = arbitrary(2, 3) * ((1, 1, 1), (1, 1, 1) if span[1] else (0, 1, 0))
    end = start + np.array([0.3, 0.5, -0.2]) @ axes
    values = {"L": length, "EA": EA, "e": 0.3, "c_h": np.linalg.norm(x[::2]), "[λ]": axes}
    for names, vector in (
        ("Δx Δy Δz", span),
        ("x y z", span),
        ("c_x c_y c_z", x),
        ("u_i v_i w_i", start),
        ("u_j v_j w_j", end),
        ("F_x F_y F_z", force),
        ("M_x M_y M_z", np.cross(span, force)),
    ):
        values |= dict(zip(names.split(), vector))
    values = without_zeros(values | cosines(x[0], x[1]) | {"c": x[0], "s": x[1], "cs": x[0] * x[1]})
    yield Numbers(values)
    yield Numbers({"x": axes[0], "y": axes[1], "z ×": np.cross(np.eye(3), z)})
    # Of the six movements of an end, those that each kind of bar has, in its own axes and in the global ones.
    whole = np.kron(np.eye(2), axes)
    frame, grid = [0, 1, 5], [1, 3, 5]
    for local, of_node in ((frame, frame), (grid, grid), ([0], frame), ([0], [0, 1]), ([0], [0, 1, 2])):
        yield Numbers(values | {"[T]": np.kron(np.eye(2), whole[np.ix_(local, of_node)])})
    for width in (2, 3):
        block = EA / length * np.outer(x[:width], x[:width])
        blocks = {"[k_ii]": block, "[k_jj]": block, "[k_ij]": -block, "[k_ji]": -block}
        yield Numbers(values | blocks | {"[k]": np.block([[block, -block], [-block, block]])})


def element(loaded, rigid):
    """Any stiffness, in any two sets of axes at right angles."""
    T, _ = np.linalg.qr(arbitrary(4, 4))
    local, (d, fixed, axial) = arbitrary(4, 4) @ arbitrary(4, 4).T, arbitrary(3, 4)
    forces = local @ T @ d + loaded * fixed + rigid * axial
    values = {"[T]": T, "[T]^t": T.T, "[k′]": local, "[k]": np.linalg.solve(T, local @ T), "{d}": d, "{d′}": T @ d}
    values |= {"{F′}": forces, "{F}": np.linalg.solve(T, forces)}
    values |= {"{~F′}": fixed, "{~F}": np.linalg.solve(T, fixed)} if loaded else {}
    return Numbers(values | ({"{n}": axial} if rigid else {}))


def system(imposed, offset):
    """Four free movements, which follow two independent ones, and two restrained. Rigid bars take what is left."""
    K, C = arbitrary(6, 6) @ arbitrary(6, 6).T, arbitrary(4, 2)
    (masters, held, reactions), (start, nodal) = arbitrary(3, 2), arbitrary(2, 6)
    free = C @ masters + offset * start[:4]
    D, R = np.concatenate([free, imposed * held]), np.concatenate([np.zeros(4), reactions])
    P, reduced = K @ D - R, K[:4, :4]
    values = {"[K]": K, "{D}": D, "{P}": P, "{R}": R, "{P^d}": nodal, "{P^e}": P - nodal, "[K*]": reduced}
    values |= {"{D_L}": free, "{P_L}": P[:4], "[Γ]": C, "[Γ]^t": C.T, "{D_m}": masters}
    values |= {"[K_m]": C.T @ reduced @ C, "{P_m}": C.T @ reduced @ C @ masters}
    values |= {"[K_LI]": K[:4, 4:], "{D_I}": held, "{P*}": reduced @ free} if imposed else {}
    values |= {"{D_0}": start[:4]} if offset else {}
    left, A, N = arbitrary(4), arbitrary(3, 4), arbitrary(3)
    values |= {"[A]": A, "{e}": A @ free}
    values |= {"[K*_t]": reduced, "{ΔP}": left, "{P_t}": reduced @ free + left, "{P*_t}": reduced @ free + left}
    yield Numbers(values)
    # The restrained rows: what the bars ask of a support is given by its loads and its reaction.
    asked = K[4:] @ D + A[:, :2].T @ N
    rows = {"[K_RL]": K[4:, :4], "{D_L}": free, "[A_R]": A[:, :2].T, "{N}": N}
    rows |= {"[K_RI]": K[4:, 4:], "{D_I}": held} if imposed else {}
    yield Numbers(rows | {"{R}": asked})
    yield Numbers(rows | {"{R}": reactions, "{P_R}": K[4:] @ D - reactions})  # with no rigid bar
    yield Numbers(rows | {"{R}": reactions, "{P_R}": asked - reactions})


TEXTBOOK = [
    *(bent_bar(*case) for case in product((False, True), (False, True), (0, 1.7))),
    clamped_bar(),
    *map(ends_in_space, "ij"),
    *map(stretched_bar, (0, 0.2)),
    *(moved_bar(*case) for case in product((0.6, 0), (0, 0.25))),
    *(numbers for span in ((2, 3, 6), (2, 0, 6), (2, 3, 0)) for numbers in bar_in_space(span)),
    *(element(*case) for case in product((False, True), repeat=2)),
    *(numbers for case in product((False, True), repeat=2) for numbers in system(*case)),
]
