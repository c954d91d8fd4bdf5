"""Numbers for programs: a float, or a formula that sympy reads."""

from .digits import SHORT
from .forms import Form, forms_of, in_order
from .letters import Powers, Symbol, split_powers
from .number import ONE, Num, Ratio, Surd, surd_parts
from .rounding import common_fraction
from .symbolic import Symbolic

_LONGEST = 10**12  # denominator beside a root


def for_programs(value: Num) -> float | str:
    """A formula, such as `P*a*(L - a)**2/L**2`, when it holds letters. An angle in it is in radians."""
    if not isinstance(value, Symbolic):
        return float(value)
    return _sum(sorted(forms_of(value, for_reading=False), key=lambda form: form.powers))


def _sum(forms: list[Form]) -> str:
    text = "".join(f" {sign} {size}" for form in forms for sign, size in _terms(form))
    return text[3:] if text.startswith(" + ") else "-" + text[3:]


def _terms(form: Form) -> list[tuple[str, str]]:
    number, sums = form.number, []
    for terms, exponent in form.brackets:
        scale = common_fraction(list(terms.values()))
        scale = scale if isinstance(scale, Ratio) and scale.d < SHORT else ONE
        number *= scale**exponent
        sums.append((f"({_sum([Form(c / scale, powers) for powers, c in in_order(terms)])})", exponent))
    parts = surd_parts(number)
    if isinstance(number, Surd) and any(isinstance(part, Ratio) and part.d > _LONGEST for part in parts.values()):
        parts = {1: number}
    if len(parts) > 1 and (form.powers or sums):
        outside = common_fraction([number]) * number.sign()
        parts, sums = {1: outside}, [(f"({_sum([Form(number / outside)])})", 1), *sums]
    return [_term(part, root, form.powers, sums) for root, part in sorted(parts.items())]


def _term(number: Num, root: int, powers: Powers, sums: list[tuple[str, int]]) -> tuple[str, str]:
    top, bottom = (str(abs(number.n)), number.d) if isinstance(number, Ratio) else (repr(abs(float(number))), 1)
    up, down = ([_raised(_name(letter), exponent) for letter, exponent in side] for side in split_powers(powers))
    above = [top] * (top != "1") + [f"sqrt({root})"] * (root > 1) + up + [_raised(s, e) for s, e in sums if e > 0]
    below = [str(bottom)] * (bottom > 1) + down + [_raised(text, -exponent) for text, exponent in sums if exponent < 0]
    text = "*".join(above) or "1"
    if below:
        text += f"/({'*'.join(below)})" if len(below) > 1 else f"/{below[0]}"
    elif len(above) == 1 and [exponent for _, exponent in sums] == [1] and number.sign() > 0:
        text = text[1:-1]
    return "-" if number.sign() < 0 else "+", text


def _name(letter: Symbol) -> str:
    """A function of an angle is named as sympy writes it."""
    return letter.name if letter.square is None or letter.angle else f"sqrt({for_programs(letter.square)})"


def _raised(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}**{exponent}"
