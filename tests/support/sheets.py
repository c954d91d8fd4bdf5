"""Answer sheets as a student fills them in."""

import re
from functools import cache

from pasoapaso.algebra.digits import Style
from pasoapaso.algebra.text import plain
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file, read_text
from pasoapaso.teaching.marking import prepare
from pasoapaso.teaching.marking.blank import blank_sheet, state_key
from pasoapaso.teaching.marking.feedback import marks_data
from pasoapaso.teaching.marking.filled import parse_sheet
from pasoapaso.teaching.marking.marks import mark


@cache
def solution_of(source, method):
    """`source` is an example's name, a path, or an exercise's text."""
    return solve(read_text(source) if "\n" in str(source) else read_file(source), [method])


@cache
def prepared(source, method):
    solution = solution_of(source, method)
    return prepare(solution, solution.runs[0])


def path_of(step, field):
    return ".".join([*([state_key(step.state)] if step.state else []), step.key, field.key])


def paths(sheet):
    return [path_of(step, field) for step in sheet.steps for field in step.fields]


def rounded(source, method):
    """Every right answer, to three significant digits, by its path."""
    sheet, _ = prepared(source, method)
    texts = (plain(f.shown.value, Style(3)) if f.shown.value.symbols else _three(f.shown.value) for f in sheet.fields)
    return dict(zip(paths(sheet), texts))


def _three(value):
    return f"{float(value):.3g}".replace(".", ",")


def filled(source, method, answers):
    """The blank sheet, with each answer typed after its colon."""
    sheet, _ = prepared(source, method)
    assert set(answers) <= set(paths(sheet)), set(answers) - set(paths(sheet))
    typed = (answers.get(path, "") for path in paths(sheet))
    return re.sub(
        r"(?m)^ +(\".*?\"|[^#\n]+):(?= +#)", lambda key: f"{key[0]} {next(typed)}", blank_sheet(sheet, "x", {})
    )


def marked(source, method, answers):
    """The JSON of `corregir`, with each answer also under its path."""
    sheet, program = prepared(source, method)
    data = marks_data(mark(parse_sheet(filled(source, method, answers)), sheet, program))
    return data | dict(zip((path for path in paths(sheet) if path in answers), data["respuestas"], strict=True))


def having(data, verdict):
    return [path for path, entry in data.items() if "." in path and entry["veredicto"] == verdict]
