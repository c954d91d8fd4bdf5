"""What the page shows while a structure is being drawn: its degrees, its diagrams, or how it moves."""

from dataclasses import replace

from ..algebra.digits import Style
from ..algebra.number import Num
from ..algebra.text import plain
from ..mechanics.kinematics.mechanism import Mechanism
from ..mechanics.results import Law, Stretch
from ..methods.solving import obstacles, solve
from ..model import Exercise, ForceOptions
from ..questions.answering import with_profile
from .perspective import moving_bars
from .query import Json

_PIECES = 24  # of a curved stretch
_LONGEST = 26  # characters of a label; a longer formula is left to the solution


def diagnosis(exercise: Exercise, state: str) -> Json:
    try:
        # The file's own choice of method, and of unknowns, may be refused; its diagrams stand all the same.
        solution = solve(replace(with_profile(exercise), methods=(), force=ForceOptions()))
    except Mechanism as refusal:
        if not exercise.structure.kind.is_plane:
            return {"mechanism": refusal.mensaje, "movingBars": moving_bars(exercise, refusal.motion)}
        return {"mechanism": refusal.mensaje, "motion": {node: move[:2] for node, move in refusal.motion.items()}}
    analysis, outcomes = solution.analysis, solution.main.outcomes
    outcome = next((outcome for outcome in outcomes if outcome.state.name == state), outcomes[0])
    bars = analysis.structure.bars if analysis.structure.kind.is_plane else {}
    return {
        "degree": analysis.degree.value,
        "sway": analysis.sway.degree,
        "obstacles": obstacles(analysis),
        "warnings": solution.warnings,
        "diagrams": {
            force: {
                name: _diagram(law, bar.length)
                for name, bar in bars.items()
                if (law := outcome.laws[name].get(force)) and not law.is_zero
            }
            for force in "MVN"
        },
    }


def _diagram(law: Law, length: Num) -> Json:
    """Points as the share of the bar and the value there."""
    size = float(length)
    texts = ((x, value, plain(value, Style(exact=bool(value.symbols)))) for x, value in law.points if value)
    labels = {(round(float(x) / size, 9), float(value)): text * (len(text) <= _LONGEST) for x, value, text in texts}
    return {
        "points": [(x / size, value) for stretch in law.stretches for x, value in _outline(stretch)],
        "labels": [(share, value, text) for (share, value), text in labels.items()],
    }


def _outline(stretch: Stretch) -> list[tuple[float, float]]:
    start, stop, coefficients = float(stretch.start), float(stretch.stop), list(map(float, stretch.coefficients))
    pieces = _PIECES if any(coefficients[2:]) else 1
    places = [start + (stop - start) * n / pieces for n in range(pieces + 1)]
    return [(x, sum(c * x**power for power, c in enumerate(coefficients))) for x in places]
