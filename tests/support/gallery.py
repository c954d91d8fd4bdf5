"""Every shared figure of a plane exercise, with results from the independent solver instead of a method."""

from pasoapaso import figures
from pasoapaso.algebra import dimension
from pasoapaso.algebra.number import num
from pasoapaso.algebra.worked import Name, Quantity
from pasoapaso.check import reference
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.mechanics.laws import plane_laws
from pasoapaso.mechanics.results import EndForces, Outcome
from pasoapaso.mechanics.shapes import deflected_shape, imposed_shape
from pasoapaso.mechanics.span_loads import span_loads


def gallery(exercise):
    """Yields a name and a function that draws the figure."""
    analysis = analyse(exercise)
    structure, lettering = analysis.structure, figures.Lettering(exercise.units)

    def figure(name, *arguments, **options):
        return name, lambda: getattr(figures, name)(lettering, structure, *arguments, **options)

    for state in analysis.states:
        ends, outcome = solved(analysis.exercise, state)
        yield figure("statement", state)
        yield figure("reactions", state, outcome.reactions)
        yield figure("deflected", deflected_shape(structure, outcome))
        if structure.kind.is_truss:
            yield figure("truss_forces", {name: forces.axial[0].value for name, forces in ends.items()})
        for force in "" if structure.kind.is_truss else "NVM":
            yield figure("diagram", {name: laws[force] for name, laws in outcome.laws.items()}, force)
        for bar in [bar for bar in structure.bars.values() if not bar.axial_only][:6]:
            yield figure("bar_free_body", bar, state.on_bar(bar.name), ends[bar.name])
        for node in list(structure.nodes)[:6]:
            yield figure("node_free_body", node, ends, state.node_forces.get(node), outcome.reactions.get(node))
    if not structure.kind.is_truss:
        yield from _movements(analysis, figure)


def solved(exercise, state):
    structure, found = exercise.structure, reference(exercise, state)

    def vector(values):
        return tuple(num(f"{value:.15g}") for value in values)

    def pair(base, bar, component, signs, unit):
        values = (vector(end)[component] * sign for end, sign in zip(found.ends[bar], signs))
        return tuple(Quantity(Name(base, f"{bar}{end}"), value, unit) for end, value in enumerate(values, 1))

    ends = {
        bar: EndForces(
            pair("N", bar, 0, (-1, 1), dimension.FORCE),
            pair("V", bar, 1, (1, -1), dimension.FORCE),
            pair("M", bar, 5, (1, 1), dimension.MOMENT),
        )
        for bar in structure.bars
    }
    laws = {
        name: plane_laws(span_loads(structure.kind, bar, state), ends[name]).laws
        for name, bar in structure.bars.items()
    }
    reactions = {node: vector(values) for node, values in found.reactions.items()}
    movements = {node: vector(values) for node, values in found.movements.items()}
    local = {name: (forces.local(0), forces.local(1)) for name, forces in ends.items()}
    return ends, Outcome(state, reactions, local, laws, movements)


def _movements(analysis, figure):
    sway, structure = analysis.sway, analysis.structure
    omitted = [name for name in structure.bars if name not in sway.bars]
    pinned = {name: bar.hinges for name, bar in sway.bars.items()}
    turning = [node for node in sway.nodes if len(structure.ends_at[node]) > 1 and not structure.is_hinge(node)]
    axes = [(mode.node, (1 - mode.direction, mode.direction)) for mode in sway.modes]
    names = [(node, None, Name("θ", node)) for node in turning]
    yield figure("pin_jointed", omitted)
    yield figure("freedoms", omitted, names + [(*axis, Name("Δ", str(n))) for n, axis in enumerate(axes, 1)])

    def arrows(bars, fixed=False):
        return [
            (bar.name, end, force, 1, Name("M" if force == "M" else "V", f"{bar.name}{end + 1}", overline=fixed))
            for bar in bars
            for end in (0, 1)
            for force in "MV"
            if not bar.axial_only and (force == "V" or not bar.hinges[end])
        ]

    for mode in sway.modes[:2]:
        moves = {node: (float(move[0]), float(move[1])) for node, move in mode.moves.items()}
        yield figure("pin_jointed", omitted, moves, Name("Δ"))
        bars = [bar for bar in sway.bars.values() if moves.get(bar.nodes[0]) != moves.get(bar.nodes[1])]
        yield figure("end_forces", arrows(bars), imposed_shape(sway, pinned, moves, {}), omitted_bars=omitted)
    for node in turning[:1]:
        bars = [bar for bar, _ in structure.ends_at[node] if bar.name in sway.bars]
        shape, movement = imposed_shape(sway, pinned, {}, {node: 1.0}), (node, None, (Name("θ", node), " = 1"))
        yield figure("end_forces", arrows(bars), shape, omitted_bars=omitted, movement=movement)
    state = analysis.states[0]
    loaded = [bar for bar in sway.bars.values() if state.on_bar(bar.name)]
    yield figure(
        "end_forces", arrows(loaded, fixed=True), None, state, omitted_bars=omitted, clamped=turning, held=axes
    )
