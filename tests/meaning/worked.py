"""Numbers for a method's own formulas, from the intermediate values in the JSON of the same solution."""

import numpy as np
from meaning.formulas import Numbers

_SIMPSON = ((0, 1 / 6), (0.5, 4 / 6), (1, 1 / 6))  # exact for a line times a parabola


def worked_numbers(page):
    """Lists of cases, such as one for each unknown. A formula must hold in every case of some list."""
    return list(_BY_METHOD[page.method](page)) if page.method in _BY_METHOD else []


def _stiffness(page):
    B, k, K = (np.array(page.steps[key]) for key in ("B", "k", "K"))
    keys = {"{U}": "U", "{F}": "F", "{u}": "u", "{S}": "S", "{~F}": "F_empotramiento", "{F^nodal}": "F_nudos"}
    values = {name: np.array(page.state_steps[key]) for name, key in keys.items()}
    values |= {"[B]": B, "[B]^t": B.T, "[H]": B.T, "[k]": k, "[K]": K, "{s}": values["{S}"] - values["{~F}"]}
    yield [Numbers(values)]


def _cross(page):
    column = next(column for column in page.steps["columnas"] if 0 < column["c"] < 1)
    at_node = [{"K": other["K"]} for other in page.steps["columnas"] if other["nudo"] == column["nudo"]]
    yield [Numbers({"c": column["c"], "K": column["K"]}, {"K": at_node}, tolerance=0.02)]
    if not page.steps["mecanismos"]:
        return
    sway, held = page.steps["mecanismos"][0], page.state_steps["fase"]
    bars = [{"V_2": held["cortantes"][bar], "δ": drift} for bar, drift in sway["delta"].items() if drift]
    imposed = zip(page.state_steps["factores"], page.steps["traslaciones"])
    phases = [{"f_j": factor, "R_i^(j)": phase["fase"]["fijacion"][0]} for factor, phase in imposed]
    values = {"R": held["fijacion"][0], "R_i^(0)": held["fijacion"][0], "W": _work(page, sway["desplazamientos"])}
    yield [Numbers(values, {"V_2": bars, "f_j": phases}, tolerance=1e-3)]


def _work(page, moves):
    """Of the loads, each bar's moving with its first node. No sample has a projected load on such a bar."""
    work = 0
    for node, move in moves.items():
        for axis in "xy":
            starting = [bar for bar in page.data["barras"] if page.ends(bar)[0] == node]
            spread = sum(page.load("barra", bar, f"q{axis}") * abs(page.span(bar)) for bar in starting)
            work += (page.load("nudo", node, f"f{axis}") + spread) * move[f"d{axis}"]
    return work


def _forces(page):
    steps, state = page.steps, page.state_steps
    K = steps["rigidez_de_referencia"]
    common = {"EI_0": K, "EA_0": K, "EI": K, "EA": K, "δ′": K * 0.3, "δ": 0.3}
    yield [Numbers(common | bar) for bar in _bars(page, {})]
    if state["movimientos"]:
        yield list(_asked_movements(page, common))
    if state["X"]:
        delta, terms, star = np.array(steps["delta"]), np.array(state["delta0"]), np.array(steps["beta_estrella"])
        common |= {"[δ′]": delta, "{X}": np.array(state["X"]), "{δ′_0}": terms, "{δ_0}": terms / K}
        common |= {"[β*]": star, "β*_11": star[0, 0], "[β]": np.array(steps["beta"])}
        common |= {f"X_{n}": value for n, value in enumerate(state["X"], 1)}
        yield from zip(*(_compatibility(page, common, row) for row in range(len(terms))))
        yield from ([numbers] for numbers in _superpositions(page, common))


def _compatibility(page, common, row):
    """One unknown's equation, with j for the last one. δ_i0 may be all the movement or the part of some causes."""
    state, K, X = page.state_steps, common["EI_0"], common["{X}"]
    i, delta, term = "i" if len(X) > 1 else "1", common["[δ′]"][row], state["delta0"][row]
    sums, imposed = _sums(page, _unit_states(page, row)), state["delta0_impuesto"][row]
    values = common | {f"δ_{i}{n}": value / K for n, value in enumerate([term, *delta])}
    values |= {"δ′_ij": delta[-1], "δ′_11": delta[0], "δ_ij": delta[-1] / K, "δ_ji": common["[δ′]"][-1, row] / K}
    values |= {f"δ′_{i}0": term, f"δ′_{i}": 0, f"δ_{i}": 0, f"δ_{i}0^imp": imposed}
    sums["X_j"] = [{"δ_ij": value / K, "X_j": unknown} for value, unknown in zip(delta, X)]
    yield Numbers(values, sums)
    for cause in ("apoyo", "gradiente", "alargamiento"):
        part = sum(summand["valor"] for summand in state["delta0_sumandos"][row] if summand["causa"] == cause)
        yield Numbers({f"δ_{i}0": part, f"δ_{i}0^imp": part}, sums)


def _asked_movements(page, common):
    for node, asked in page.state_steps["movimientos"].items():
        for key in asked:
            sums = _sums(page, {"u": page.steps["cargas_unidad"][node][key] | {"carga": {}}})
            imposed = sum(row["κ"] * row["m_u"] * row["dx"] for row in sums["dx"])
            imposed -= sum(row["R_u"] * row["d"] for row in sums["d"])
            moved = page.exact["desplazamientos"][node][key]
            yield Numbers(common | {"δ": moved, "δ′": common["EI_0"] * moved, "δ^imp": imposed}, sums)


def _unit_states(page, i):
    steps = page.steps
    states = [steps["estados_unitarios"][name] | {"carga": steps["incognitas"][name]} for name in steps["activas"]]
    return {str(n): state for n, state in enumerate(states, 1)} | {"i": states[i], "j": states[-1]}


def _sums(page, units):
    return {
        "dx": list(_sections(page, units)),
        "d": list(_supports(page, units, moved=True)),
        "k": list(_supports(page, units, moved=False)),
        **dict.fromkeys(("L", "L′"), [row for row in _bars(page, units) if "EA" in row]),
        "ΔL": list(_bars(page, units)),
    }


def _sections(page, units):
    state = page.state_steps
    for bar, ratio in page.steps["relaciones_de_inercia"].items():
        length, described = abs(page.span(bar)), page.data["barras"][bar]
        EI = (described if "EI" in described else page.data["seccion"])["EI"]
        load = sum(end["fy"] for end in page.exact["extremos"][bar].values()) / length  # uniform, towards −y
        for place, weight in _SIMPSON:
            row = {"dx": weight * length, "EI": EI, "I": 1 / ratio, "I_0": 1, "κ": state["curvaturas"].get(bar, 0)}
            for name, of in {"M": state, "M_0": state["fundamental"], **{f"m_{n}": units[n] for n in units}}.items():
                if of:
                    first, last = (of["M"][bar][node] for node in page.ends(bar))
                    sag = load * length**2 * place * (1 - place) / 2 if name in ("M", "M_0") else 0
                    row[name] = first + (last - first) * place + sag
            yield row


def _bars(page, units):
    state, EA = page.state_steps, page.data["seccion"].get("EA")
    for bar in page.data["barras"]:
        row = {"L": abs(page.span(bar)), "N": page.axial_force(bar), "ΔL": state["alargamientos"].get(bar, 0)}
        row |= {"EA": EA, "L′": page.steps["flexibilidad_axil"][bar]} if EA else {}
        row |= {"N_0": state["fundamental"]["N"][bar]} if state["fundamental"] else {}
        yield row | {f"n_{name}": unit["N"][bar] for name, unit in units.items()}


def _supports(page, units, moved):
    """Each movement that is imposed on a support, or each spring; with `moved` None, each reaction.

    A released reaction is its own unit load.
    """
    fundamental = page.state_steps["fundamental"]
    states = units | ({"0": fundamental | {"carga": {}}} if fundamental else {})
    for node, support in page.data["apoyos"].items():
        for force, movement, spring in (("fx", "dx", "kx"), ("fy", "dy", "ky"), ("m", "giro", "kgiro")):
            row = {"R": page.exact["reacciones"][node].get(force, 0)}
            for name, state in states.items():
                is_released = state["carga"] == {"apoyo": node, "reaccion": force}
                row[f"R_{name}"] = state["reacciones"].get(node, {}).get(force, 0) + is_released
            if moved is None and row["R"]:
                yield row
            elif moved and any(load.get("apoyo") == node for load in page.data["cargas"]) and row["R"]:
                yield row | {"d": page.exact["desplazamientos"][node][movement]}
            elif moved is False and spring in support:
                yield row | {"k": support[spring]}


def _superpositions(page, common):
    """Each force is a vector of its values all over the structure. Printed unknowns are rounded."""
    sums = _sums(page, _unit_states(page, 0))
    reactions = list(_supports(page, _unit_states(page, 0), moved=None))
    for unit, rows in (("m", sums["dx"]), ("n", sums["L"]), ("R", reactions)):
        if rows:
            forces = {name: np.array([row[name] for row in rows]) for name in rows[0]}
            parts = [{"X_i": X, f"{unit}_i": forces[f"{unit}_{n}"]} for n, X in enumerate(common["{X}"], 1)]
            yield Numbers(common | forces, {"X_i": parts}, tolerance=1e-3)


_BY_METHOD = {"rigidez": _stiffness, "cross": _cross, "fuerzas": _forces}
