"""The keys for exams: the values that parameters take, the conditions between them, questions and heading."""

import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from ...algebra.number import Num, Ratio
from ...algebra.programs import for_programs
from ...model import Exercise, Heading, Remark, Variation
from .. import limits
from ..quantities.lists import any_numbers
from ..quantities.scope import Scope
from ..quantities.tokens import tokenise
from ..quantities.units import parse_unit
from ..syntax.fields import Fields, items, named, prose, scalar
from ..syntax.tree import Listing, Scalar, Table, Value, shown
from ..syntax.words import suggestion

_COMPARISONS: dict[str, Callable[[Num, Num], bool]] = {
    "<=": operator.le, "≤": operator.le, ">=": operator.ge, "≥": operator.ge,
    "!=": operator.ne, "<>": operator.ne, "≠": operator.ne, "==": operator.eq, "=": operator.eq,
    "<": operator.lt, ">": operator.gt,
}  # fmt: skip
_COMPARISON = re.compile(f"({'|'.join(_COMPARISONS)})")


def read_variations(value: Value | None, scope: Scope) -> dict[str, Variation]:
    variations: dict[str, Variation] = {}
    for key, item in named(value, "variantes", limits.PARAMETERS) if value else []:
        if key.text not in scope.parameters:
            advice = suggestion(key.text, scope.parameters) or " Dale antes un valor allí."
            raise key.error(f"{shown(key)} no está en «parametros», así que no puede variar.{advice}")
        texts = _range(key, item, scope) if isinstance(item, Table) else _choices(key, item, scope)
        variations[key.text] = Variation(tuple(dict.fromkeys(_with_unit(t, key.text, scope) for t in texts)), key.line)
        if sum(len(variation.values) for variation in variations.values()) > limits.ALL_VARIANT_VALUES:
            raise key.error(f"Entre todos los parámetros hay más de {limits.ALL_VARIANT_VALUES} valores, el límite.")
    return variations


def _unit(text: str, scope: Scope) -> str:
    return tokenise(text, scope.defines).unit


def _with_unit(text: str, name: str, scope: Scope) -> str:
    """A bare value of a parameter that has a unit is in that unit."""
    unit = _unit(scope.parameters[name].text, scope)
    is_bare = (
        unit and all(not token.is_name for token in tokenise(text, scope.defines).tokens) and not _unit(text, scope)
    )
    return f"{text} {unit}" if is_bare else text


def _too_many(key: Scalar) -> Exception:
    return key.error(f"{shown(key)} debe tomar entre 1 y {limits.VARIANT_VALUES} valores.")


def _choices(key: Scalar, value: Value, scope: Scope) -> list[str]:
    choices = [scalar(item, key.text) for item in any_numbers(value, key.text, scope)]
    if not 0 < len(choices) <= limits.VARIANT_VALUES:
        raise _too_many(key)
    for choice in choices:
        scope.number(choice, key.text, None)
    return [choice.text for choice in choices]


def _range(key: Scalar, value: Table, scope: Scope) -> list[str]:
    fields = Fields(value, ("desde", "hasta", "paso"), f"la variante {shown(key)}")
    typed = [fields.need("desde", "4"), fields.need("hasta", "8"), fields.get("paso", Scalar(key.line, 0, 0, "1"))]
    bounds = [scope.numeric(item, key.text, None) for item in typed]
    units = [_unit(scalar(item, key.text).text, scope) for item in typed]
    text = next((unit for unit in units if unit), "")
    if unit := parse_unit(text):
        if any(other and (parse_unit(other) or unit)[1:] != unit[1:] for other in units):
            raise value.error(f"«desde», «hasta» y «paso» de {shown(key)} no miden lo mismo. Revisa sus unidades.")
        bounds = [bound / unit.factor(scope.units, None) if own else bound for bound, own in zip(bounds, units)]
    first, last, step = bounds
    if step <= 0 or last < first:
        raise value.error(f"En {shown(key)}, «paso» debe ser positivo y «hasta» no puede ser menor que «desde».")
    count = int(float((last - first) / step) + 1e-9) + 1
    if count > limits.VARIANT_VALUES:
        raise _too_many(key)
    return [f"{_spelt(first + step * index)} {text}".strip() for index in range(count)]


def _spelt(value: Num) -> str:
    """Text that reads back as this value, and never as thousands."""
    if isinstance(value, Ratio) and 10**12 % value.d:
        return f"{value.n}/{value.d}"
    text = f"{value.decimal():f}" if isinstance(value, Ratio) else f"{for_programs(value):.12g}"
    return text + "0" * bool(re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text))


def read_conditions(value: Value | None, scope: Scope) -> tuple[Remark, ...]:
    typed: list[Scalar] = []
    for piece in (scalar(item, "condiciones") for item in (items(value) if value else [])):
        # The comma in `[a < 2,5]` is decimal, since one of its sides compares nothing.
        if piece.glued and not (_COMPARISON.search(piece.text) and _COMPARISON.search(typed[-1].text)):
            typed[-1] = replace(typed[-1], text=f"{typed[-1].text},{piece.text}"[: limits.TITLE_LENGTH])
        else:
            typed.append(piece)
    if value and len(typed) > limits.CONDITIONS:
        raise value.error(f"Hay más de {limits.CONDITIONS} condiciones, que es el límite.")
    for condition in typed:
        margins = _margins(condition, scope)
        if any(not holds and not margin.sign_is_certain() for holds, margin in margins):
            doubtful = next(margin for holds, margin in margins if not holds)
            scope.require(-abs(doubtful), condition, f"Ningún valor de los símbolos cumple {shown(condition)}.")
        scope.margins += [abs(margin) for _, margin in margins if margin.symbols]
        if not all(holds for holds, _ in margins):
            scope.warn(condition, f"los valores de los parámetros no cumplen la condición {shown(condition)}.")
    return tuple(Remark(condition.text, condition.line) for condition in typed)


def _margins(condition: Scalar, scope: Scope) -> list[tuple[bool, Num]]:
    """For each comparison in the condition, whether it holds and the difference between its sides."""
    parts = _COMPARISON.split(condition.text)
    if not 3 <= len(parts) <= 9 or not all(part.strip() for part in parts):
        raise condition.error(f"{shown(condition)} no es una comparación. Escríbela como «a < L/2» o «2 <= a <= 4».")
    sides = [scope.number(Scalar(condition.line, 0, 0, part.strip()), "condiciones", None) for part in parts[::2]]
    return [(_COMPARISONS[sign](a, b), a - b) for a, sign, b in zip(sides, parts[1::2], sides[1:])]


def conditions_hold(exercise: Exercise, values: Mapping[str, str]) -> bool:
    """Whether the exercise's conditions hold when its parameters take these values (texts, as in `Variation`)."""
    parameters = {name: Scalar(0, 0, 0, text) for name, text in {**exercise.parameters, **values}.items()}
    scope = Scope(exercise.units, parameters, exercise.declared_symbols)
    scope.symbols.update(exercise.symbols)
    conditions = (Scalar(condition.line or 0, 0, 0, condition.text) for condition in exercise.conditions)
    return all(holds for condition in conditions for holds, _ in _margins(condition, scope))


def typed_questions(value: Value | None) -> list[Value]:
    return value.items if isinstance(value, Listing) else items(value) if value else []


def read_questions(value: Value | None) -> tuple[Remark, ...]:
    typed = typed_questions(value)
    if value and len(typed) > limits.QUESTIONS:
        raise value.error(f"Hay más de {limits.QUESTIONS} preguntas, que es el límite.")
    return tuple(
        Remark(prose(scalar(item, "preguntas"), "preguntas", limits.TITLE_LENGTH), item.line) for item in typed
    )


def read_heading(value: Value | None) -> Heading:
    if value is None:
        return Heading()
    keys = ("institucion", "asignatura", "fecha")
    fields = Fields(value, keys, "«encabezado»")
    return Heading(*(prose(fields[key], key, limits.TITLE_LENGTH) if key in fields else "" for key in keys))
