"""What a student is told about each mistake."""

from collections.abc import Callable

from ...steps.line import Expr
from ...steps.worksheet import Cause

_FAR_PINNED = "su otro extremo está articulado"
_FAR_FIXED = "su otro extremo no gira libremente"
_SENTENCES = {
    "sign": "El signo está cambiado.",
    "term sign": "El término {term} lleva el signo cambiado.",
    "term": "Falta el término {term}.",
    "bar": "Falta la barra {place} en la suma.",
    "4 for 3": f"Has usado 4EI/L en vez de 3EI/L en la barra {{place}}: {_FAR_PINNED}.",
    "3 for 4": f"Has usado 3EI/L en vez de 4EI/L en la barra {{place}}: {_FAR_FIXED}.",
    "6 for 3 over 2": "Has usado 6EI/L² en vez de 3EI/L² en la barra {place}, que tiene un extremo articulado.",
    "3 for 6 over 2": "Has usado 3EI/L² en vez de 6EI/L² en la barra {place}, que no tiene extremos articulados.",
    "12 for 3 over 3": "Has usado 12EI/L³ en vez de 3EI/L³ en la barra {place}, que tiene un extremo articulado.",
    "3 for 12 over 3": "Has usado 3EI/L³ en vez de 12EI/L³ en la barra {place}, que no tiene extremos articulados.",
    "uniform pinned": f"Has usado qL²/12 en vez de qL²/8 en la barra {{place}}: {_FAR_PINNED}.",
    "uniform fixed": f"Has usado qL²/8 en vez de qL²/12 en la barra {{place}}: {_FAR_FIXED}.",
    "central pinned": f"Has usado PL/8 en vez de 3PL/16 en la barra {{place}}: {_FAR_PINNED}.",
    "central fixed": f"Has usado 3PL/16 en vez de PL/8 en la barra {{place}}: {_FAR_FIXED}.",
    "table pinned": f"Has tomado la barra {{place}} como biempotrada, y {_FAR_PINNED}.",
    "table fixed": f"Has tomado la barra {{place}} como empotrada y articulada, y {_FAR_FIXED}.",
    "other end": "Has usado la fórmula del otro extremo de la barra {place}: la carga no es simétrica.",
    "pinned carry": "Has transmitido momento al extremo articulado de la barra {place}, que no recibe nada.",
    "no carry": "Falta la transmisión de la barra {place}: su otro extremo recibe la mitad.",
    "release": "Has repartido el desequilibrio sin cambiarle el signo.",
    "unchanged": "Las fuerzas de empotramiento pasan al vector de cargas cambiadas de signo, y no se lo has cambiado.",
    "inertia": "Falta el factor I₀/I{in_bar}.",
    "inverse inertia": "Has multiplicado por I/I₀ en vez de por I₀/I{in_bar}.",
    "product": "Has usado el coeficiente {term} de la tabla de productos{in_bar}, y a esos diagramas les toca otro.",
    "cosine": "Has cambiado el seno por el coseno{in_bar}.",
    "letters": "El número está bien, pero le falta el factor {term}.",
    "units": "Has usado el dato «{place}» sin pasarlo a las unidades del ejercicio.",
    "ten": "Las cifras están bien, pero el valor está multiplicado por {power}: revisa las unidades.",
}
TEN = Cause("ten")
# Mistakes that any line allows: they are no explanation of a result several steps further on.
COMMONPLACE = ("sign", "term sign", "term", "bar", "letters", "product", "release", "inverse inertia", "other end")


def sentence(cause: Cause, write_term: Callable[[Expr], str], escape: Callable[[str], str] = str) -> str:
    """That of `TEN` keeps its `{power}`, which only the student's number can give."""
    place = escape(cause.place)
    return _SENTENCES[cause.kind].format(
        place=place,
        in_bar=f" en la barra {place}" if place else "",
        term=write_term(cause.term) if cause.term else "",
        power="{power}",
    )
