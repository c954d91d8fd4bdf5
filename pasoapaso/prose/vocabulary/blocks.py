"""Headings, figures and notes."""

import re
from collections.abc import Callable, Iterable

from markupsafe import Markup, escape

from ...document.page import Heading, current
from ...document.typesetting.grids import column_groups
from ...document.typesetting.markup import WIDTH, drawing_width
from .inline import shown

__all__ = ["apartado", "aviso", "figura", "figuras", "fin_de_parte", "nota", "parte", "paso", "primera_vez", "seccion"]

_SIZE = re.compile(r'( width="| height=")([\d.]+)')
_GAP = 1.0  # between figures, in ems
_SMALLEST_FIGURE = 0.84  # the scale worth accepting to fit one more figure in a row
_SMALLEST_PAIRED = 0.74
_NARROWEST = 9.0  # a figure's share of a row, so that its legend has room


def seccion(title: str) -> Markup:
    current().in_part = False
    current().said.clear()
    return _heading(1, "seccion", "", title)


def parte(title: str) -> Markup:
    current().in_part = True
    return _heading(2, "parte", "", title)


def fin_de_parte() -> str:
    current().in_part = False
    return ""


def paso(number: str | int, title: str) -> Markup:
    return _heading(2 + current().in_part, "paso", str(number), title)


def apartado(title: str) -> Markup:
    tag = f"h{4 + current().in_part}"
    return Markup(f'<{tag} class="apartado">{escape(shown(title))}</{tag}>')


def primera_vez(topic: str) -> bool:
    """True once in each section, so that an explanation is not repeated for every load state."""
    is_new = topic not in current().said
    current().said.add(topic)
    return is_new


def nota(caller: Callable[[], str]) -> Markup:
    return Markup(f'<div class="nota">{caller()}</div>')


def aviso(caller: Callable[[], str]) -> Markup:
    return Markup(f'<div class="nota aviso">{caller()}</div>')


def figura(svg: object, pie: str = "") -> Markup:
    return Markup(f"<figure>{svg}{_caption(pie)}</figure>")


def figuras(items: Iterable[object], pie: str = "", parejas: bool = False) -> Markup:
    """Each item is a drawing, or a drawing and its legend. A page may break between rows.

    With `parejas`, they shrink a little further to stand two abreast.
    """
    pairs = [item if isinstance(item, tuple | list) else (item, "") for item in items]
    if not pairs:
        return Markup("")
    widths = [max(drawing_width(str(svg)), _NARROWEST) + _GAP for svg, _ in pairs]
    rows = [range(k, min(k + 2, len(widths))) for k in range(0, len(widths), 2)]
    if not parejas or any(sum(widths[row.start : row.stop]) > WIDTH / _SMALLEST_PAIRED for row in rows):
        rows = _rows(widths)
    scale = min(1.0, *((WIDTH - 0.5) / sum(widths[row.start : row.stop]) for row in rows if len(row) > 1), 1.0)
    html = []
    for row in rows:
        spare = (WIDTH - 0.5 - scale * sum(widths[row.start : row.stop])) / len(row)
        html.append("".join(_panel(str(pairs[k][0]), pairs[k][1], widths[k] * scale, spare, scale) for k in row))
    html[-1] += _caption(pie)
    return Markup("".join(f'<figure class="fila">{row}</figure>' for row in html))


def _rows(widths: list[float]) -> list[range]:
    """Rows of equal count where that takes no more of them than filling each in turn."""
    room = WIDTH / _SMALLEST_FIGURE
    filled = [range(1)]
    for k in range(1, len(widths)):
        fits = sum(widths[filled[-1].start : k + 1]) <= room
        filled[-1:] = [range(filled[-1].start, k + 1)] if fits else [filled[-1], range(k, k + 1)]
    even = column_groups(widths, room)
    return even if len(even) <= len(filled) else filled


def _panel(svg: str, legend: object, width: float, spare: float, scale: float) -> str:
    drawn = min(drawing_width(svg) * scale, WIDTH - 0.5)
    # WeasyPrint would keep the drawing's own height under a narrower width.
    shrink = drawn / drawing_width(svg)
    svg = _SIZE.sub(lambda found: f"{found[1]}{float(found[2]) * shrink:.1f}", svg, 2)
    svg = svg.replace("<svg ", f'<svg style="width:{drawn:.2f}em" ', 1)
    below = f'<span class="leyenda">{escape(shown(legend))}</span>' if legend else ""
    return f'<span class="panel" style="width:{width + min(spare, 6):.2f}em">{svg}{below}</span>'


def _caption(text: str) -> str:
    if not text:
        return ""
    page = current()
    page.figures += 1
    return f"<figcaption>{page.phrase('pie', page.figures, text)}</figcaption>"


def _heading(level: int, kind: str, number: str, title: str) -> Markup:
    headings = current().headings
    heading = Heading(level, f"s{len(headings) + 1}", number, escape(shown(title)))
    headings.append(heading)
    badge = f'<span class="num">{escape(number)}</span> ' if number else ""
    return Markup(f'<h{level + 1} class="{kind}" id="{heading.anchor}">{badge}{heading.title}</h{level + 1}>')
