"""Mark answers in order, following the student's own numbers.

templates/practica/corrector.js does the same in the practice page, and a test holds the two together.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from .evaluation import Reckoning, Swaps
from .program import Program

Values = Sequence[float]  # one for each point
Status = Literal["bien", "redondeo", "arrastre", "mal"]

TOLERANCE = 0.01
CAUSE_TOLERANCE = 0.006  # just over what rounding to three digits can do
DRIFT = 0.03  # further than this from the solution, an answer that rounding explains deserves a word
UNWRITTEN = 0.003  # of a value written with three digits
LARGEST_POWER = 12
_TIE = 1e-9


class Verdict(NamedTuple):
    status: Status
    expected: Values  # from the student's earlier numbers
    cause: int | None = None  # in `Program.causes`
    power: int = 0  # of ten, where that is the mistake
    origin: int | None = None  # the wrong answer that it follows from; or the blank one in which its mistake was made


def judge(program: Program, answers: Mapping[int, Values]) -> dict[int, Verdict]:
    """By question, for those that have an answer."""
    marker = _Marker(program)
    for question in program.order:
        marker.mark(question, answers.get(question))
    return marker.verdicts


class _Marker:
    """A student goes on either with the digits written down or with those in the calculator, so both are followed."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.verdicts: dict[int, Verdict] = {}
        self.blame: dict[int, int] = {}  # for each question whose value is off, the answer that put it off
        points = range(len(program.points))
        self.ways = [[Reckoning(program, point, {}, {}) for point in points] for _ in ("unrounded", "written")]
        # A slip may also have been made with the right numbers, after writing down a wrong one.
        exact = [{q: asked.exact[point] for q, asked in enumerate(program.questions)} for point in points]
        self.solution = [Reckoning(program, point, exact[point], {}) for point in points]

    def mark(self, question: int, answer: Values | None) -> None:
        blamed = [self.blame[need] for need in self.program.questions[question].needs if need in self.blame]
        if answer is None:
            for reckoning in (reckoning for way in self.ways for reckoning in way):
                reckoning.work_out([question])
            if blamed:
                self.blame[question] = min(blamed)
            return
        verdict, unrounded = self._verdict(question, answer, min(blamed, default=None))
        self.verdicts[question] = verdict
        if verdict.status == "mal":
            self.blame[question] = question
        elif blamed and unrounded is not self.program.questions[question].exact:
            self.blame[question] = min(blamed)
        for way, values in zip(self.ways, (unrounded, answer)):
            for reckoning, value in zip(way, values):
                reckoning.answer(question, value)

    def _verdict(self, question: int, answer: Values, blamed: int | None) -> tuple[Verdict, Values]:
        """With the unrounded value that the answer stands for."""
        asked = self.program.questions[question]
        redone = self._redone(self.ways, question, {})
        expected = redone[0]
        margin = [a + b for a, b in zip(asked.leeway, asked.slack)]
        fitting = [values for values in (asked.exact, *redone) if _fits(answer, values, TOLERANCE, margin)]
        if self._is_idle(answer, blamed) and not _fits(answer, asked.exact, TOLERANCE, margin):
            return Verdict("mal", asked.exact), answer
        if fitting:
            least = min(abs(values[0] - answer[0]) for values in fitting) + _TIE * abs(answer[0])
            nearest = next(values for values in fitting if abs(values[0] - answer[0]) <= least)
            if fitting[0] is asked.exact or (blamed is None and _fits(answer, asked.exact, DRIFT, margin)):
                return Verdict("bien", expected), nearest
            return Verdict("redondeo" if blamed is None else "arrastre", expected, origin=blamed), nearest
        for cause, swaps in asked.slips:
            for values in self._redone([*self.ways, self.solution], question, dict(swaps)):
                if _fits(answer, values, CAUSE_TOLERANCE, asked.leeway):
                    return Verdict("mal", expected, cause), values
        for values in (asked.exact, *redone):
            if power := _power_of_ten(answer, values):
                return Verdict("mal", expected, power=power), [value * 10.0**power for value in values]
            if _has_two_digits_of(answer, values):
                is_off = blamed is not None and values is not asked.exact
                return Verdict(
                    "arrastre" if is_off else "redondeo", expected, origin=blamed if is_off else None
                ), values
        if blamed is not None and any(
            _fits(answer, values, TOLERANCE, self._spread(way, question)) for way, values in zip(self.ways, redone)
        ):
            return Verdict("arrastre", expected, origin=blamed), answer
        return self._from_blanks(question, answer, expected) or (Verdict("mal", expected), answer)

    def _is_idle(self, answer: Values, blamed: int | None) -> bool:
        """A sheet of zeros follows from itself, but it is no work."""
        return blamed is not None and not answer[0] and not self.ways[1][0].answers[blamed]

    def _spread(self, way: list[Reckoning], question: int) -> Values:
        """How far the digits that were not written can move a result. Those of a wrong value are past guessing."""
        blanks, questions = self._blanks_behind(question), self.program.questions
        operands = {need for at in (*blanks, question) for need in questions[at].needs if need in self.blame}
        spread = []
        for reckoning in way:
            shifts = 0.0
            for operand in operands.intersection(self.verdicts):
                nudged = reckoning.with_answer(operand, reckoning.answers[operand] * (1 + UNWRITTEN))
                nudged.work_out(blanks)
                shifts += abs(nudged.redo(question, {}) - reckoning.redo(question, {}))
            spread.append(shifts)
        return spread

    def _from_blanks(self, question: int, answer: Values, expected: Values) -> tuple[Verdict, Values] | None:
        """Look for the mistake in the results that the student worked out and did not write down."""
        blanks, asked = self._blanks_behind(question), self.program.questions[question]
        for cause, assumed in self._guesses(blanks):
            ways = [[reckoning.assuming(assumed) for reckoning in way] for way in self.ways]
            for reckoning in (reckoning for way in ways for reckoning in way):
                reckoning.work_out(blanks)
            own = [dict(swaps) for found, swaps in asked.slips if found == cause]
            for values in (values for swaps in (*own[-1:], {}) for values in self._redone(ways, question, swaps)):
                if _fits(answer, values, CAUSE_TOLERANCE, asked.leeway):
                    self.ways = ways
                    for blank in blanks:
                        if blank in assumed or any(n in self.blame for n in self.program.questions[blank].needs):
                            self.blame.setdefault(blank, question)
                    return Verdict("mal", expected, cause, origin=min(assumed)), values
        return None

    def _blanks_behind(self, question: int) -> list[int]:
        found, pending = set(), [question]
        while pending:
            for need in self.program.questions[pending.pop()].needs:
                if need not in self.verdicts and need not in found:
                    found.add(need)
                    pending.append(need)
        return [blank for blank in self.program.order if blank in found]

    def _guesses(self, blanks: Sequence[int]) -> Iterator[tuple[int, dict[int, Swaps]]]:
        """Each mistake, made in all the blanks that allow it."""
        guesses: dict[int, dict[int, Swaps]] = {}
        for blank in blanks:
            for cause, swaps in self.program.questions[blank].slips:
                guesses.setdefault(cause, {})[blank] = dict(swaps)
        return ((cause, guesses[cause]) for cause in self.program.telling if cause in guesses)

    @staticmethod
    def _redone(ways: list[list[Reckoning]], question: int, swaps: Swaps) -> list[Values]:
        return [[reckoning.redo(question, swaps) for reckoning in way] for way in ways]


def _fits(answer: Values, values: Values, tolerance: float, margin: Values) -> bool:
    return all(
        math.isfinite(value) and abs(given - value) <= tolerance * abs(value) + extra
        for given, value, extra in zip(answer, values, margin)
    )


def _power_of_ten(answer: Values, values: Values) -> int:
    quotient = answer[0] / values[0] if values[0] else 0.0
    power = round(math.log10(quotient)) if 0 < quotient < math.inf else 0
    if abs(power) > LARGEST_POWER:
        return 0
    return power * _fits(answer, [value * 10.0**power for value in values], CAUSE_TOLERANCE, [0.0] * len(values))


def _has_two_digits_of(answer: Values, values: Values) -> bool:
    """As −12 for −11,67. From 100 on, a third digit is written in any case."""
    return len(answer) == 1 and abs(answer[0]) < 100 and math.isclose(answer[0], _to_two_digits(values[0]))


def _to_two_digits(value: float) -> float:
    """A half goes up, as at school."""
    return float(f"{value * (1 + _TIE):.2g}")
