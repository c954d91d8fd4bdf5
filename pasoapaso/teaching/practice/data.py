"""What the page's script is given: each method's program, with its sentences already typeset."""

import hashlib
import json
from collections.abc import Sequence
from html import escape

from ...algebra.dimension import Dimension
from ...backends.html.text import TextWriter
from ...document.typesetting.values import in_letters, name_of, number
from ...model import Units
from ...reading.quantities.tokens import normalise
from ...reading.quantities.units import FORCES, LENGTHS, parse_unit
from ...steps.line import Const, Expr, Quantity
from ...steps.worksheet import Worksheet
from ..marking import judge
from ..marking.causes import TEN, sentence
from ..marking.letters import spellings, value_at
from ..marking.numbers import bare_word
from ..marking.program import Program

Prepared = tuple[Worksheet, Program]

_USUAL_FORCES = ("N", "kN", "MN", "t", "kg", "kp")
_USUAL_LENGTHS = ("m", "cm", "mm")


def page_data(parts: Sequence[Prepared], earlier: Sequence[Sequence[Prepared]] = ()) -> str:
    """As a JavaScript literal that is safe inside a script element. Answers to the `earlier` pages carry over."""
    data = {
        "limits": {
            "tolerance": judge.TOLERANCE,
            "causeTolerance": judge.CAUSE_TOLERANCE,
            "drift": judge.DRIFT,
            "unwritten": judge.UNWRITTEN,
            "largestPower": judge.LARGEST_POWER,
        },
        "ten": sentence(TEN, _term),
        "programs": [_program(sheet, program) for sheet, program in parts],
    }
    data["id"] = _identity(parts)
    data["earlier"] = [_carrying(parts, page) for page in earlier]
    return json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")


def _carrying(parts: Sequence[Prepared], earlier: Sequence[Prepared]) -> dict[str, object]:
    steps, fields = (_positions(*pair) for pair in zip(_places(parts), _places(earlier)))
    return {"id": _identity(earlier), "help": steps, "fields": fields}


def _identity(parts: Sequence[Prepared]) -> str:
    """Saved answers are kept apart by what is asked and what it is worth."""
    identity = [(f.key, q.exact) for sheet, program in parts for f, q in zip(sheet.fields, program.questions)]
    return hashlib.sha256(repr(identity).encode()).hexdigest()[:16]


def _places(parts: Sequence[Prepared]) -> tuple[list[object], list[object]]:
    """What names each step, and each field."""
    steps = [((sheet.method, s.state and s.state.name, s.key), s) for sheet, _ in parts for s in sheet.steps]
    return [place for place, _ in steps], [(place, field.key) for place, step in steps for field in step.fields]


def _positions(own: list[object], earlier: list[object]) -> list[int | None]:
    positions = {place: position for position, place in enumerate(earlier)}
    return [positions.get(place) for place in own]


def _program(sheet: Worksheet, program: Program) -> dict[str, object]:
    dimensions = list(dict.fromkeys(field.unit for field in sheet.fields))
    letters, numbers = spellings(sheet.exercise), {field: number for number, field in enumerate(sheet.fields)}
    return {
        "points": [{name: value_at(value, point) for name, value in letters.items()} for point in program.points],
        "nodes": program.nodes,
        "questions": [
            question._asdict() | {"unit": dimensions.index(field.unit)}
            for question, field in zip(program.questions, sheet.fields)
        ],
        "words": {numbers[field]: bare_word(field.word) for field in sheet.fields if field.word},
        "finals": {numbers[field]: field.twin and numbers[field.twin] for field in sheet.finals},
        "order": program.order,
        "telling": program.telling,
        "causes": [sheet.exercise.glossary.reworded(sentence(cause, _term, escape)) for cause in program.causes],
        "units": [_units(sheet.exercise.units, dimension) for dimension in dimensions],
    }


def _term(term: Expr) -> str:
    if isinstance(term, Quantity):
        return TextWriter().write(name_of(term))
    return TextWriter().write(number(term) if isinstance(term, Const) else in_letters(term))


def _units(units: Units, dimension: Dimension) -> dict[str, float]:
    """The units that may follow an answer, without dots or carets, and what each is worth in the exercise's."""
    forces = [name for name in FORCES if name in (*_USUAL_FORCES, units.force)]
    lengths = [name for name in LENGTHS if name in (*_USUAL_LENGTHS, units.length)]
    labels = {Units(force, length).label(dimension) for force in forces for length in lengths} | {"mrad", "MPa", "kPa"}
    parsed = {label: parse_unit(label) for label in sorted(map(normalise, labels)) if label}
    return {
        label.replace("*", "").replace("^", ""): float(unit.factor(units, dimension))
        for label, unit in parsed.items()
        if unit and unit.measures(dimension)
    }
