"""The calculator test: redo every printed calculation from its printed operands.

It reads the HTML alone, and knows nothing of the objects that were printed. Letters are given values.
"""

import re
from dataclasses import dataclass, field

import numpy as np
from support.arithmetic import Grid, Letter, Numeral, after_last_sign, evaluate, tokens_of
from support.dom import parse

_FORBIDDEN = re.compile(r"−0(?:[.,]0+)?(?![\d.,])|[+−] −\d|\b(?:nan|inf|None|Ratio\(|Approx\(|Form\()")
_SLACK = 1 + 1e-6  # for floating point


@dataclass
class Report:
    lines: int = 0
    equations: int = 0
    matrices: int = 0
    faults: list = field(default_factory=list)

    @property
    def redone(self):
        return self.lines + self.equations + self.matrices


def assert_can_be_redone(html, digits=4):
    report = redo(html, digits)
    assert not report.faults, "\n".join(report.faults[:10])
    assert report.redone, "the page holds no calculation"
    return report


def redo(html, digits=4):
    """`digits` is the document's: a result written as a fraction has no last digit, and must agree to that many."""
    page, report = parse(html), Report()
    for element in page.walk():
        for kind, redone in _calculations(element):
            setattr(report, kind, getattr(report, kind) + 1)
            try:
                for found, printed in redone():
                    if (np.abs(found - evaluate(printed)) > _SLACK * _tolerance(printed, digits)).any():
                        report.faults.append(
                            f"{_short(element)}  ← the operands give {np.array2string(np.asarray(found))}"
                        )
            except (AssertionError, ArithmeticError, LookupError, ValueError) as error:
                report.faults.append(f"{_short(element)}  ← cannot be redone: {error!r}")
    text = page.text
    report.faults += [
        f"«{text[max(0, m.start() - 30) : m.end() + 10]}» is misprinted" for m in _FORBIDDEN.finditer(text)
    ]
    return report


def _calculations(element):
    """Each is a function that gives pairs of a value redone and the result printed for it."""
    if "ecuacion" in element.classes:
        yield "equations", lambda: _equations(element)
    children = element.elements
    for first, second in zip(children, children[1:]):
        if "n" in first.classes and "r" in second.classes:
            yield "lines", lambda a=first, b=second: [(evaluate(_stage(a)), _stage(b))]
        elif "sistema" in element.classes and "mn" in first.classes:
            yield "matrices", lambda a=first, b=second: [(_solve(tokens_of(a)), _stage(b))]
        elif "mn" in first.classes and "mr" in second.classes:
            yield "matrices", lambda a=first, b=second: [(evaluate(_stage(a)), _stage(b))]


def _stage(element):
    """What follows the name and the sign."""
    holder = next((e for e in element.walk() if any(isinstance(c, str) and "=" in c for c in e.children)), None)
    if holder:
        last = max(i for i, child in enumerate(holder.children) if isinstance(child, str) and "=" in child)
        holder.children[: last + 1] = ["=" + holder.children[last].rpartition("=")[2]]
    return after_last_sign(tokens_of(element))


def _solve(tokens):
    sign = tokens.index("=")
    return np.linalg.solve(evaluate(tokens[:sign]), evaluate(tokens[sign + 1 :]))


def _equations(element):
    sides = [(tokens[: tokens.index("=")], after_last_sign(tokens)) for tokens in map(tokens_of, element.find("e"))]
    results = {next(e for e in found.walk() if e.tag == "var").text: found for found in element.find("despeje")}
    if not results:
        has_unknowns = any(isinstance(token, Letter) and token.is_unknown for left, _ in sides for token in left)
        return [] if has_unknowns else [(evaluate(left), right) for left, right in sides]

    def residuals(one=None):
        values = {name: float(name == one) for name in results}
        return np.array([evaluate(left, values) - evaluate(right) for left, right in sides])

    known = residuals()
    solution = np.linalg.solve(np.transpose([residuals(name) - known for name in results]), -known)
    return [(value, _printed_result(found)) for value, found in zip(solution, results.values())]


def _printed_result(found):
    return _stage(found.find("r")[0])


def _tolerance(tokens, digits):
    """One unit in the last digit of a printed result; for a matrix, of each entry."""
    if isinstance(tokens[-1], Grid):
        factor = abs(evaluate(tokens[:-1])) if tokens[:-1] else 1
        return factor * np.array([[_tolerance(cell, digits) for cell in row] for row in tokens[-1].rows])
    if isinstance(tokens[-1], Numeral) and tokens[:-1] in ([], ["−"]):
        return np.float64(tokens[-1].unit)
    return np.float64(sum(_term_tolerance(term, digits) for term in _terms(tokens)))


def _term_tolerance(term, digits):
    value = evaluate(term)
    nudged = (
        [*term[:i], Numeral(token.value + token.unit, 0), *term[i + 1 :]]
        for i, token in enumerate(term)
        if isinstance(token, Numeral) and token.unit < 1
    )
    return sum(abs(evaluate(tokens) - value) for tokens in nudged) or abs(value) * 10.0 ** (1 - digits)


def _terms(tokens):
    terms, depth = [[]], 0
    for token in tokens:
        depth += (token == "(") - (token == ")")
        if not depth and token in ("+", "−"):
            terms.append([])
        else:
            terms[-1].append(token)
    return [term for term in terms if term]


def _short(element):
    return " ".join(element.text.split())[:400]
