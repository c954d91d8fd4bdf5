"""Check an outcome's internal-force laws against its own end forces, by cutting each bar."""

from ..algebra.number import Num, approx
from ..errors import ErrorInterno
from ..mechanics.results import Law, Outcome, Stretch
from .assembly import Assembly
from .bars import floats

# For each law: which component of the force on a cut it is, and its sign.
COMPONENTS = {"N": (0, 1), "V": (1, -1), "Vz": (2, -1), "T": (3, 1), "My": (4, -1), "M": (5, 1)}
_CUTS = (0.03, 0.4, 0.7, 0.98)  # four points fix a cubic


def check_laws(assembly: Assembly, outcome: Outcome, margin: float) -> None:
    for member in assembly.members:
        name = member.bar.name
        loads, first_end = outcome.state.on_bar(name), floats(outcome.ends[name][0])
        cuts: dict[float, list[float]] = {}
        for key, law in outcome.laws[name].items():
            component, sign = COMPONENTS[key]
            allowed = margin * (max(assembly.size, member.length) if component >= 3 else 1)
            if not _covers(law, member.length):
                raise ErrorInterno(f"La ley {key} de la barra {name} no abarca toda la barra.")
            for x, value in _samples(law):
                if x not in cuts:
                    cuts[x] = member.section_forces(loads, first_end, x).tolist()
                if not abs(value - sign * cuts[x][component]) <= allowed:
                    raise ErrorInterno(
                        f"En el estado {outcome.state.name}, la ley {key} de la barra {name} da {value:.10g} en "
                        f"x = {x:.6g}, y el equilibrio de la barra pide {sign * cuts[x][component]:.10g}."
                    )


def _covers(law: Law, length: float) -> bool:
    starts = [float(stretch.start) for stretch in law.stretches] + [length]
    stops = [0.0] + [float(stretch.stop) for stretch in law.stretches]
    return all(abs(start - stop) <= 1e-12 * length for start, stop in zip(starts, stops))


def _samples(law: Law) -> list[tuple[float, float]]:
    samples = [(float(peak.x), float(peak.value)) for peak in law.peaks]
    for stretch in law.stretches:
        start, stop = float(stretch.start), float(stretch.stop)
        if stop - start > 1e-12 * stop:
            # About its own start, a short steep stretch far along the bar loses no digits.
            shifted = floats(_shifted(stretch)).tolist()
            for cut in _CUTS:
                x = start + cut * (stop - start)
                samples.append((x, sum(c * (x - start) ** n for n, c in enumerate(shifted))))
    return samples


def _shifted(stretch: Stretch) -> list[Num]:
    """The coefficients in powers of the distance from the stretch's start, with symbols at their samples."""
    coefficients = [approx(c.decimal()) if c.symbols else c for c in stretch.coefficients]
    if stretch.start:
        start = approx(stretch.start.decimal())
        for done in range(len(coefficients)):
            for n in range(len(coefficients) - 2, done - 1, -1):
                coefficients[n] += start * coefficients[n + 1]
    return coefficients
