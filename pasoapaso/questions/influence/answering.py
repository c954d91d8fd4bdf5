"""The same answer for every method: the line by Müller-Breslau's principle, and the train's worst places on it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...algebra.number import ONE, ZERO, Num
from ...algebra.polynomials import scaled, trimmed
from ...algebra.symbolic import sampled
from ...algebra.text import printed
from ...base.spanish import listing
from ...check.influence import MovingLoad
from ...mechanics.analysis import Analysis
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import Exercise
from ...model.asked import NamedPoint, Train
from ...model.proportions import shaping_letters
from ...steps.line import Name
from ..asking import questions_of
from ..question import Answer, Path, Question
from .asking import EXTREMES, GREATEST, LINE, can_jump
from .checking import check_line, check_peaks
from .effects import Effect, effects_of
from .greatest import Peak, Search
from .line import InfluenceLine, places_on
from .links import Links
from .movement import movements_of
from .route import Leg, Route, route_of
from .train import Placing, Sweep, extremes

_SECTION_NAMES = ("K", "S", "Z", "W", "Q")


@dataclass(frozen=True, eq=False)
class Study:
    analysis: Analysis
    line: InfluenceLine
    train: Train | None
    worst: Mapping[int, Placing | None]  # by sign, in the exercise's convention
    search: Search | None = None  # where the line only serves to find the absolute greatest moment
    peak: Peak | None = None


class Earlier(NamedTuple):
    """Another question's working of a line."""

    letter: str
    study: Study
    sign: int  # −1 where it takes the moment with the other sign


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    return _answer(question, solution.analysis)


@lru_cache(maxsize=1)
def _shared(analysis: Analysis) -> tuple[Links, Route, MovingLoad, dict[Question, Answer]]:
    """What serves all the questions and methods of an exercise."""
    route = route_of(analysis.exercise)
    return Links(analysis.structure, not analysis.degree.value), route, MovingLoad(analysis.exercise, route.bars), {}


def _answer(question: Question, analysis: Analysis) -> Answer:
    links, route, moving, answers = _shared(analysis)
    if question not in answers:
        of_kind = _greatest if question.group == GREATEST else _line
        study, entries = of_kind(question, analysis, links, route, moving)
        values = {result: entries.pop(result.path) for result in question.results}
        answers[question] = Answer(question, values, study, entries, tuple(_warnings(analysis.exercise, study)))
    return answers[question]


def _line(
    question: Question, analysis: Analysis, links: Links, route: Route, moving: MovingLoad
) -> tuple[Study, dict[Path, Num | str]]:
    exercise, key = analysis.exercise, question.results[0].path[1]
    effect = effects_of(exercise)[key]
    line = InfluenceLine(movements_of(links, [effect])[0], route, exercise.points)
    worst = extremes(line, exercise.train)
    check_line(moving, line, exercise.train, worst)
    entries: dict[Path, Num | str] = {("ordenadas", name): y * effect.sense for name, y in line.ordinates.items()}
    if can_jump(effect, route) and line.section is not None:
        entries |= dict(zip((("salto", "izquierda"), ("salto", "derecha")), line.sides(line.section)))
    for sign, (word, _) in EXTREMES.items():
        placing = worst[sign * effect.sense]
        entries[word, "valor"] = placing.value * effect.sense if placing else ZERO
        if placing and exercise.train:
            entries |= {(word, *path): x for path, x in _places(placing)}
        elif placing:
            entries[word, "x"] = placing.axles[0].x
    return Study(analysis, line, exercise.train, worst), {(LINE, key, *path): value for path, value in entries.items()}


def _greatest(
    question: Question, analysis: Analysis, links: Links, route: Route, moving: MovingLoad
) -> tuple[Study, dict[Path, Num | str]]:
    train = analysis.exercise.train
    assert train is not None
    search = Search(links, route, train)
    peaks = search.peaks() or {1: search.peak(search.candidates[0][1])}
    studies, entries = {}, {}
    for sign, peak in peaks.items():
        line = sagging_line(analysis, peak.leg, peak.x)
        placing = Sweep(line, train).placing_near(peak.section.trial)
        check_line(moving, line, train, {sign: placing})
        studies[sign] = Study(analysis, line, train, {sign: placing}, search, peak)
        found: dict[Path, Num | str] = {("valor",): peak.value, ("barra",): peak.leg.bar.name}
        entries[sign] = found | {
            ("en",): peak.leg.share(peak.x) * peak.leg.bar.length,
            ("x",): peak.x,
            **dict(_places(placing)),
        }
    reached = {sign: float(at.value) for sign, study in studies.items() if (at := study.worst[sign])}
    check_peaks(moving, train, peaks, reached)
    governing = max(peaks, key=lambda sign: abs(peaks[sign].value))
    whole = {(GREATEST, *path): value for path, value in entries[governing].items()}
    for sign, own in entries.items():
        whole |= {(GREATEST, "positivo" if sign > 0 else "negativo", *path): value for path, value in own.items()}
    return studies[governing], whole


def sagging_line(analysis: Analysis, leg: Leg, x: Num) -> InfluenceLine:
    """That of the moment that stretches the lower face at a section, which gets a name if it has none."""
    exercise, (links, route, *_) = analysis.exercise, _shared(analysis)
    points, bar, share = dict(exercise.points), leg.bar, leg.share(x)
    place = next((name for name, at in places_on(route, points).items() if at == x), "")
    if not place:
        taken = {*exercise.structure.nodes, *exercise.structure.bars, *points, *exercise.symbols}
        names = (letter + "′" * primes for primes in range(len(taken) + 1) for letter in _SECTION_NAMES)
        place = next(name for name in names if name not in taken)
        points[place] = NamedPoint(place, bar.name, share * bar.length)
    effects = effects_of(exercise)
    known = effects.get(f"flector.{place}") or effects.get(f"flector.{place}.{bar.name}")
    effect = Effect("M", known.name if known else Name("M", place), place, bar, share, sense=leg.facing)
    return InfluenceLine(movements_of(links, [effect])[0], route, {place: points[place]} if place in points else {})


def asked_elsewhere(analysis: Analysis, line: InfluenceLine) -> Earlier | None:
    """The question that works this same line of moments, or its opposite."""
    own = [trimmed(piece.coefficients) for piece in line.pieces]
    for question in (question for question in questions_of(analysis.exercise) if question.group == LINE):
        study = _answer(question, analysis).record
        assert isinstance(study, Study)
        if study.line.effect.is_moment and study.line.effect.place == line.effect.place:
            for sign in (1, -1):
                if own == [trimmed(scaled(piece.coefficients, ONE * sign)) for piece in study.line.pieces]:
                    return Earlier(question.letter, study, sign)
    return None


def _places(placing: Placing) -> Iterator[tuple[Path, Num]]:
    return ((("tren", f"P{axle.number}"), axle.x) for axle in placing.axles)


def _warnings(exercise: Exercise, study: Study) -> Iterator[str]:
    """Which place is worst is decided at the letters' sample values. The words are the same for every question."""
    line, train = study.line, study.train
    ordinates = {y for station in line.stations for y in (station.left, station.right) if y}
    has_no_rivals = not train and not line.is_curved and len(ordinates) == len({y.sign() for y in ordinates})
    if not exercise.declared_symbols or has_no_rivals:
        return
    lengths = (*(point.at for point in exercise.points.values()), *(train.gaps if train else ()))
    ratios = [length / line.route.length for length in lengths]
    ratios += [load / train.loads[0] for load in train.loads] if train else []
    letters = set(shaping_letters(exercise)).union(*(ratio.symbols for ratio in ratios))
    if values := [f"{name} = {printed(sampled(value))}" for name, value in exercise.symbols.items() if name in letters]:
        yield (
            f"La posición pésima de la carga móvil depende de las proporciones, y se ha elegido con {listing(values)}. "
            "Con valores muy distintos puede ser otra: dalos con --con."
        )
