"""Lay a document out on A4 and look for what a proofreader would mark."""

import re
from dataclasses import dataclass

from support.dom import parse

from pasoapaso.backends.pdf import laid_out

_SLACK = 1.5  # CSS pixels
_HEADINGS = {"h1", "h2", "h3", "h4", "h5"}
_MISPRINTS = {
    "no space after a full stop": r"[a-záéíóú)\]}]\.[A-ZÁÉÍÓÚ][a-záéíóú ]",
    "a space before punctuation": r"\S +[,.;:](?: |$)",
    "doubled punctuation": r"[,;:][,.;:]|\w\.\.(?: |$)",
    "a missed contraction": r"\b(?:de|a) el\b",
    "a doubled word": r"(?<!\S)(de|la|el|en|y|los|las|que) \1\b",
    "leftover markup": r"&[a-z]+;|</?(?:i|sub|sup|span)\b|\{\{|\{%",
}


@dataclass
class Layout:
    document: object
    faults: list
    filled: list  # for each page, the share of its height that is used


def assert_well_laid_out(document):
    layout = lay_out(document)
    assert not layout.faults, "\n".join(layout.faults[:10])
    return layout


def lay_out(tree):
    document = laid_out(tree)
    faults, filled = [], []
    for number, page in enumerate(document.pages, 1):
        sheet = page._page_box
        marks = list(_marks(sheet.children[0], ()))
        faults += [f"page {number}: {fault}" for fault in _page_faults(sheet, marks, page is document.pages[-1])]
        bottom = max((box.position_y + box.height for box, _ in marks), default=sheet.content_box_y())
        filled.append((bottom - sheet.content_box_y()) / sheet.height)
    return Layout(document, faults, filled)


def misprints(html):
    """Slips in the prose, which need no layout."""
    blocks = (e for e in parse(html).walk() if e.tag in ("p", "li", "figcaption", *_HEADINGS) or "pie" in e.classes)
    texts = [" ".join(block.text.split()) for block in blocks if not block.classes & {"enunciado"}]
    return [
        f"{slip}: «{text[max(0, found.start() - 25) : found.end() + 25]}»"
        for text in texts
        for slip, pattern in _MISPRINTS.items()
        if (found := re.search(pattern, text))
    ]


def _marks(box, parents):
    """Every piece of text and every drawing, with the boxes around it."""
    box = getattr(box, "_box", box)
    if getattr(box, "text", "").strip() or hasattr(box, "replacement"):
        yield box, parents
    for child in getattr(box, "children", ()):
        yield from _marks(child, (*parents, box))


def _page_faults(sheet, marks, is_last):
    if not marks:
        yield "is blank"
        return
    for box, parents in marks:
        label = getattr(box, "text", "a drawing")
        if _sticks_out(box, sheet.content_box_x(), sheet.width):
            yield f"«{label}» passes the margin"
        if box.position_y + box.height > sheet.content_box_y() + sheet.height + 4 * _SLACK:
            yield f"«{label}» passes the foot of the page"
        cell = next((parent for parent in reversed(parents) if type(parent).__name__ == "TableCellBox"), None)
        if cell and _sticks_out(box, cell.border_box_x(), cell.border_width()):
            yield f"«{label}» does not fit its cell"
    last, parents = marks[-1]
    if not is_last and any(parent.element_tag in _HEADINGS for parent in parents):
        yield f"the heading «{getattr(last, 'text', '')}» is stranded at the foot"


def _sticks_out(box, left, width):
    start = box.content_box_x()
    return start < left - _SLACK or start + box.width > left + width + _SLACK
