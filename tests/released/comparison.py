"""What a stored JSON has that today's has lost or changed."""

import json
import math
import re
from pathlib import Path
from random import Random

from released.exceptions import EXCEPTIONS

STORED = Path(__file__).parent / "stored"
_EXPRESSION = re.compile(r"[\w+\-*/(). ]+")
_LETTERS = re.compile(r"(?<![\w.])(?!sqrt\b)[^\W\d]\w*")
# What depends on where Cross's table stops.
_FROM_THE_TABLE = {"reacciones", "extremos", "esfuerzos", "momentos", "liberaciones", "desequilibrio"}
_FROM_THE_TABLE |= {"cortantes", "fijacion"}
_NOT_FORCES = {"x", "factores", "traslaciones_reales"}


def stored(name):
    return json.loads((STORED / name).read_text(encoding="utf-8"))


def assert_kept(name, found, exceptions=EXCEPTIONS):
    """`found` are the differences from the stored file `name`."""
    excused = {path: reason for (file, path), reason in exceptions.items() if file == name}
    for path, reason in excused.items():
        assert reason.strip(), f"the exception for {path} needs its reason"
        assert any(_is_under(other, path) for other in found), f"the exception for {path} excuses nothing"
    left = [f"{path}: {what}" for path, what in found.items() if not any(_is_under(path, p) for p in excused)]
    assert not left, "\n".join([f"{len(left)} differences from {name}", *left[:20]])


def differences(old, new, path=(), tolerance=None):
    """Path → what happened there. `tolerance` is that of Cross's table."""
    here = "/".join(map(str, path))
    if path[-1:] == ("avisos",):
        is_kept = isinstance(new, list) and len(new) >= len(old) and all(isinstance(text, str) for text in new)
        return {} if is_kept else {here: f"was {old!r:.80} and is {new!r:.80}"}
    if isinstance(old, dict) and isinstance(new, dict):
        if old.get("metodo") == "cross" and "pasos" in old:
            tolerance = _table_tolerance(old)
        found = {"/".join(map(str, (*path, key))): "is gone" for key in old if key not in new}
        keys = [key for key in old if key in new]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        found, keys = {}, range(len(old))
    else:
        return {} if _is_same(old, new, path, tolerance) else {here: f"was {old!r:.80} and is {new!r:.80}"}
    for key in keys:
        found |= differences(old[key], new[key], (*path, key), tolerance)
    return found


def _is_same(old, new, path, tolerance):
    if path[-1] == "comprobacion" and "pasos" not in path:
        return isinstance(new, int | float) and 0 <= new < (1e-6 if tolerance is None else 0.05)
    if path[-1] == "causa" and {"respuestas", "primer_error"} & set(path):
        return isinstance(new, str) or new is old
    if type(old) is type(new) and old == new:
        return True
    relative, absolute = 1e-8, 1e-11
    if tolerance is not None and _NOT_FORCES & set(path):
        relative = 0.01
    elif tolerance is not None and _FROM_THE_TABLE & set(path):
        absolute = tolerance
    before, after = _value(old), _value(new)
    return None not in (before, after) and math.isclose(before, after, rel_tol=relative, abs_tol=absolute)


def _value(item):
    """Of a number, or of an expression with an arbitrary value for each letter. A label such as "1-2" has none."""
    if type(item) in (int, float):
        return item
    if not (isinstance(item, str) and _EXPRESSION.fullmatch(item) and (letters := _LETTERS.findall(item))):
        return None
    values = {letter: Random(letter).uniform(1, 2) for letter in letters}
    try:
        return eval(item, {"__builtins__": {}, "sqrt": math.sqrt}, values)
    except (SyntaxError, TypeError, AttributeError):
        return None


def _table_tolerance(result):
    """With letters there is a table for each factor, and their errors add up."""
    phases = [state["fase"] for state in result["pasos"]["estados"].values()]
    return max(sum(table["tolerancia"] * _value(table["factor"]) for table in phase["tablas"]) for phase in phases)


def _is_under(path, prefix):
    return f"{path}/".startswith(f"{prefix}/")
