"""The mistakes that can be told from a formula alone, and what a student is told about any mistake."""

from collections.abc import Callable

from ...methods.shared_asks import FAR_FIXED, FAR_PINNED
from ...steps.line import Expr
from ...steps.step import Cause, Mistake

SIGN = Mistake("El signo está cambiado.", is_commonplace=True)
TERM_SIGN = Mistake("El término {term} lleva el signo cambiado.", is_commonplace=True)
NO_TERM = Mistake("Falta el término {term}.", is_commonplace=True)
NO_BAR = Mistake("Falta la barra {place} en la suma.", is_commonplace=True)
NO_LETTERS = Mistake("El número está bien, pero le falta el factor {term}.", is_commonplace=True)
UNCHANGED_SIGN = Mistake(
    "Las fuerzas de empotramiento pasan al vector de cargas cambiadas de signo, y no se lo has cambiado."
)
NO_INERTIA = Mistake("Falta el factor I₀/I{in_bar}.")
INVERSE_INERTIA = Mistake("Has multiplicado por I/I₀ en vez de por I₀/I{in_bar}.", is_commonplace=True)
WRONG_PRODUCT = Mistake(
    "Has usado el coeficiente {term} de la tabla de productos{in_bar}, y a esos diagramas les toca otro.",
    is_commonplace=True,
)
COSINE = Mistake("Has cambiado el seno por el coseno{in_bar}.")
UNITS = Mistake("Has usado el dato «{place}» sin pasarlo a las unidades del ejercicio.")
TEN = Cause(Mistake("Las cifras están bien, pero el valor está multiplicado por {power}: revisa las unidades."))

_ONE_PINNED, _NONE_PINNED = "que tiene un extremo articulado", "que no tiene extremos articulados"
# By the n and p of a bar's coefficient n·EI/Lᵖ: the n that it has when the far end is held the other way.
OTHER_COEFFICIENT = {
    (3, 1): (4, Mistake(f"Has usado 4EI/L en vez de 3EI/L en la barra {{place}}: {FAR_PINNED}.")),
    (4, 1): (3, Mistake(f"Has usado 3EI/L en vez de 4EI/L en la barra {{place}}: {FAR_FIXED}.")),
    (3, 2): (6, Mistake(f"Has usado 6EI/L² en vez de 3EI/L² en la barra {{place}}, {_ONE_PINNED}.")),
    (6, 2): (3, Mistake(f"Has usado 3EI/L² en vez de 6EI/L² en la barra {{place}}, {_NONE_PINNED}.")),
    (3, 3): (12, Mistake(f"Has usado 12EI/L³ en vez de 3EI/L³ en la barra {{place}}, {_ONE_PINNED}.")),
    (12, 3): (3, Mistake(f"Has usado 3EI/L³ en vez de 12EI/L³ en la barra {{place}}, {_NONE_PINNED}.")),
}


def sentence(cause: Cause, write_term: Callable[[Expr], str], escape: Callable[[str], str] = str) -> str:
    """The mistake in words. That of `TEN` keeps its `{power}`, which only the student's number can give."""
    place = escape(cause.place)
    return cause.mistake.sentence.format(
        place=place,
        in_bar=f" en la barra {place}" if place else "",
        term=write_term(cause.term) if cause.term else "",
        power="{power}",
    )
