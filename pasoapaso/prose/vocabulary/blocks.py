"""Headings, figures and notes."""

from collections.abc import Iterable
from typing import Literal

from ...document.layout.columns import in_columns
from ...document.layout.galleries import gallery
from ...document.nodes.base import Block, Text
from ...document.nodes.blocks import Contents, Gallery, Illustration, Note, Section, Title, flow
from ...figures import Figure
from ..draft import draft
from ..elements import blocks_of, trimmed
from .arguments import Caller, as_content, as_text, in_own_words, items_of

__all__ = [
    "apartado", "aviso", "en_columnas", "figura", "figuras", "fin_de_parte", "indice", "nota", "numerador",
    "parte", "paso", "primera_vez", "seccion", "sin_repetir", "desde_cero",
]  # fmt: skip


def seccion(title: object) -> Section:
    draft().in_part = False
    draft().said.clear()
    return _section("section", 1, "", title)


def parte(title: object) -> Section:
    draft().in_part = True
    return _section("part", 2, "", title)


def fin_de_parte() -> None:
    draft().in_part = False


def paso(number: str | int, title: object) -> Section:
    return _section("step", 2 + draft().in_part, str(number), title)


class numerador:
    """A `paso` that takes only a title, and numbers the steps itself. `proximo` is the number that comes next."""

    def __init__(self, desde: int = 1) -> None:
        self.proximo = desde

    def __call__(self, title: object) -> Section:
        self.proximo += 1
        return paso(self.proximo - 1, title)


def apartado(title: object) -> Title:
    return Title(trimmed(as_text(title)), 3 + draft().in_part, "apartado")


def indice() -> Contents:
    return Contents(as_text(draft().phrase("titulo_del_indice")))


def primera_vez(topic: str) -> bool:
    """True once in each section, so that an explanation is not repeated for every load state."""
    is_new = topic not in draft().said
    draft().said.add(topic)
    return is_new


def desde_cero() -> str:
    """What follows may be read alone, so nothing counts as said."""
    draft().said.clear()
    return ""


def sin_repetir(items: Iterable[object], topic: str) -> list[object]:
    """The items of which this section has not yet said `topic`."""
    return [item for item in items if primera_vez(f"{topic} {item!r}")]


def nota(caller: Caller) -> Note:
    return Note(blocks_of(as_content(caller())))


def aviso(caller: Caller) -> Note:
    return Note(blocks_of(as_content(caller())), is_warning=True)


def en_columnas(caller: Caller) -> Block | None:
    """Its narrow blocks go side by side where that saves paper. A brief document does this everywhere by itself."""
    blocks = blocks_of(as_content(caller()))
    return flow(*(blocks if draft().is_brief else in_columns(blocks)))


def figura(figure: object, pie: object = "", caller: Caller | None = None) -> Illustration:
    """As a block, its inside is the caption."""
    return Illustration(as_text(figure), _caption(caller() if caller else pie))


def figuras(
    items: Iterable[Figure | tuple[Figure, object]] = (),
    pie: object = "",
    parejas: bool = False,
    caller: Caller | None = None,
) -> Gallery | None:
    """Each item is a figure, or a figure and its legend. With `parejas`, they shrink to stand two abreast."""
    pairs = [(item, "") if isinstance(item, Figure) else item for item in items_of(items, caller)]
    panels = [(in_own_words(figure), trimmed(as_text(legend))) for figure, legend in pairs]
    return gallery(panels, _caption(pie), parejas) if panels else None


def _caption(caption: object) -> Text:
    text = trimmed(as_text(caption))
    if not text:
        return ""
    draft().figures += 1
    return as_text(draft().phrase("pie", draft().figures, text))


def _section(kind: Literal["section", "part", "step"], level: int, number: str, title: object) -> Section:
    draft().sections += 1
    return Section(kind, level, f"s{draft().sections}", number, trimmed(as_text(title)))
