"""The grammar of numbers: sums, products, powers, roots and trigonometry in degrees, all capped in size."""

from collections.abc import Callable

from ...algebra.effort import TooComplex
from ...algebra.number import CONTEXT, Num, Ratio, approx
from ...algebra.symbolic import divisor_of, has_divisor, terms_of
from ...algebra.trigonometry import PI, cos_degrees, is_angle, sin_degrees
from .. import limits
from ..syntax.tree import shown
from .tokens import CONSTANTS, FUNCTIONS, TRIGONOMETRY, BadNumber, Token, out_of_range

ValueOf = Callable[[str, bool], Num]  # of a name, and whether it stands within a sine, a cosine or a tangent

_END = Token("")
_TOO_LONG = "la expresión es demasiado grande para trabajar con letras; da valores a algunos símbolos"


def evaluate(tokens: list[Token], value_of: ValueOf) -> Num:
    """The value of the formula that the tokens spell. Raises BadNumber if it has none."""
    parser = _Parser(tokens, value_of)
    try:
        value = parser.sum(0)
    except ZeroDivisionError:
        raise BadNumber("hay una división por cero") from None
    except TooComplex:
        raise BadNumber(_TOO_LONG) from None
    if parser.next is not _END:
        raise BadNumber(f"sobra {shown(parser.next.text)}")
    return value


def check_degrees(tokens: list[Token], *, of_an_angle: bool) -> None:
    """π in an angle means that it was thought in radians, unless it divides, as in 0.3*180/pi."""
    inside = [of_an_angle]
    for before, token in zip([_END, *tokens], tokens):
        if token.text == "(":
            inside.append(inside[-1] or before.text in TRIGONOMETRY)
        elif token.text == ")" and len(inside) > 1:
            inside.pop()
        elif token.text in CONSTANTS and inside[-1] and before.text != "/":
            raise BadNumber("los ángulos van en grados, no en radianes: escribe 60 en vez de pi/3")


def check_angle(value: Num) -> None:
    if not is_angle(value):
        raise BadNumber(
            "un ángulo con letras solo puede sumar o restar símbolos, solos o multiplicados por 2, 3 o 4, como en "
            "«90 - 2*theta»; si necesitas theta/2, llama theta a esa mitad"
        )


def capped(value: Num) -> Num:
    polynomials = [terms_of(value), *[terms_of(divisor_of(value))] * has_divisor(value)]
    if sum(map(len, polynomials)) > limits.EXPRESSION_TERMS:
        raise BadNumber(_TOO_LONG)
    for powers, coefficient in (term for polynomial in polynomials for term in polynomial.items()):
        if abs(coefficient.decimal().adjusted()) > limits.MAGNITUDE:
            raise out_of_range()
        if sum(abs(exponent) for _, exponent in powers) > limits.SYMBOL_EXPONENT:
            raise BadNumber(_TOO_LONG)
    return value


class _Parser:
    def __init__(self, tokens: list[Token], value_of: ValueOf) -> None:
        self._tokens = iter(tokens)
        self._value_of = value_of
        self._open_angles = 0
        self.next = next(self._tokens, _END)

    def _take(self) -> Token:
        taken, self.next = self.next, next(self._tokens, _END)
        return taken

    def sum(self, depth: int) -> Num:
        value = self._product(depth)
        while self.next.text in ("+", "-"):
            adds = self._take().text == "+"
            term = self._product(depth)
            value = capped(value + term if adds else value - term)
        return value

    def _product(self, depth: int) -> Num:
        value, divided = self._signed(depth), False
        while True:
            if self.next.text in ("*", "/"):
                divided = self._take().text == "/"
                factor = self._signed(depth)
                value = capped(value / factor if divided else value * factor)
            elif self.next.is_name or self.next.text in ("(", "√"):
                following = self.next.text if self.next.is_name else "(…)"
                value = capped(value * self._power(depth))
                if divided:
                    raise BadNumber(
                        f"no se sabe si {shown(following)} multiplica o divide; "
                        f"escribe …/(2*{following}) si divide, o …/2*{following} si multiplica"
                    )
            else:
                return value

    def _signed(self, depth: int) -> Num:
        if depth > limits.EXPRESSION_DEPTH:
            raise BadNumber(f"tiene más de {limits.EXPRESSION_DEPTH} niveles de paréntesis, signos o potencias")
        if self.next.text in ("+", "-"):
            return -self._signed(depth + 1) if self._take().text == "-" else self._signed(depth + 1)
        return self._power(depth)

    def _power(self, depth: int) -> Num:
        base = capped(self._atom(depth))
        if self.next.text != "^":
            return base
        self._take()
        return _raised(base, self._signed(depth + 1))

    def _atom(self, depth: int) -> Num:
        token = self._take()
        if token.value is not None:
            return token.value
        if token.text == "(":
            value = self.sum(depth + 1)
            if self._take().text != ")":
                raise BadNumber("falta cerrar un paréntesis, o hay algo de más dentro de él")
            return value
        if token.text == "√":
            return _root(self._atom(depth + 1))
        if token.text in FUNCTIONS:
            return self._call(token.text, depth)
        if token.is_name:
            return PI if token.text in CONSTANTS else self._value_of(token.text, bool(self._open_angles))
        raise BadNumber("falta un número al final" if token is _END else f"no se esperaba {shown(token.text)}")

    def _call(self, function: str, depth: int) -> Num:
        """cos(30); and, as a page prints them, cos θ and cos³θ."""
        of_an_angle, exponent = function in TRIGONOMETRY, None
        unclear = BadNumber(f"{shown(function)} necesita paréntesis, como en {function}(30)")
        if of_an_angle and self.next.text == "^":
            self._take()
            if (exponent := self._take().value) is None:
                raise unclear
        is_bare = of_an_angle and self.next.is_name and self.next.text not in FUNCTIONS
        if self.next.text != "(" and not is_bare:
            raise unclear
        self._open_angles += of_an_angle
        value = _function(function, self._atom(depth))
        self._open_angles -= of_an_angle
        if is_bare and self.next.text in ("/", "^"):
            raise unclear
        return value if exponent is None else _raised(value, exponent)


def _root(value: Num) -> Num:
    if value < 0:
        raise BadNumber("hay una raíz de un número negativo")
    return value.sqrt() if value else value


def _raised(base: Num, exponent: Num) -> Num:
    if exponent.symbols or abs(exponent) > limits.EXPONENT:
        raise BadNumber(f"el exponente debe ser un número entre −{limits.EXPONENT} y {limits.EXPONENT}")
    if isinstance(exponent, Ratio) and exponent.d <= 2:
        factor = base if exponent.d == 1 else _root(base)
        value = factor**0
        for _ in range(abs(exponent.n)):
            value = capped(value * factor)
        return value.inverse() if exponent.n < 0 else value
    if base.symbols or base <= 0:
        raise BadNumber("solo un número positivo admite un exponente que no sea entero")
    return capped(approx(CONTEXT.power(base.decimal(), exponent.decimal())))


def _function(name: str, argument: Num) -> Num:
    if name in ("sqrt", "raiz", "raíz"):
        return _root(argument)
    check_angle(argument)
    if name == "cos":
        return cos_degrees(argument)
    return sin_degrees(argument) if name in ("sin", "sen") else sin_degrees(argument) / cos_degrees(argument)
