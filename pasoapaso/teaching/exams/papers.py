"""The documents that hold every variant: the statements, the key and Moodle's question bank."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from io import BytesIO
from typing import NamedTuple

from markupsafe import Markup
from pypdf import PdfReader, PdfWriter

from ...backends.pdf import NoPdfMaker, pdf_of
from ...model import Exercise
from ...prose.rendering import fragment, new_page, whole
from .variant import Variant

_STYLES = ("examen/estilo.css",)
_BATCH = 13  # pages; typesetting is the slowest part of an exam, so the cores share it too


class Printed(NamedTuple):
    files: dict[str, bytes]
    warnings: list[str]


def _statements_html(exercise: Exercise, variants: Sequence[Variant]) -> str:
    page = new_page(exercise, variants[0].order.options)
    return whole(page, "Enunciados", "".join(variant.sheet for variant in variants), _STYLES, contents=False)


def _key_html(exercise: Exercise, variants: Sequence[Variant], seed: str) -> str:
    order = variants[0].order
    page = new_page(exercise, order.options)
    body = fragment(
        page, "examen/clave.html", titulo=_title(variants), variantes=variants, preguntas=order.questions, semilla=seed
    )
    return whole(page, "Clave de respuestas", body, _STYLES, contents=False)


def moodle_xml(exercise: Exercise, variants: Sequence[Variant]) -> str:
    page = new_page(exercise, variants[0].order.options)
    return str(
        fragment(
            page,
            "examen/moodle.xml",
            titulo=_title(variants),
            preguntas=[Markup(variant.moodle) for variant in variants],
        )
    )


def _title(variants: Sequence[Variant]) -> str:
    """The words that all the titles share, since a title may state a parameter's value."""
    titles = [variant.title.split() for variant in variants]
    return " ".join(words[0] if len(set(words)) == 1 else "…" for words in zip(*titles))


def printed(
    exercise: Exercise, variants: Sequence[Variant], seed: str, pool: Executor, progress: Callable[[int], object]
) -> Printed:
    """The statements and the key as PDF; where none can be made, as HTML for a browser to print."""
    key = _key_html(exercise, variants, seed)
    batches = [variants[start : start + _BATCH] for start in range(0, len(variants), _BATCH)]
    htmls = [_statements_html(exercise, batch) for batch in batches]
    try:
        key_pdf, parts = pool.submit(pdf_of, key), []
        for batch, pdf in zip(batches, pool.map(_sheets_pdf, htmls, map(len, batches))):
            parts.append(pdf)
            progress(len(batch))
        return Printed({"enunciados.pdf": _joined(parts), "clave.pdf": key_pdf.result()}, [])
    except NoPdfMaker as error:
        files = {"enunciados.html": _statements_html(exercise, variants).encode(), "clave.html": key.encode()}
        return Printed(files, [error.mensaje])


def _sheets_pdf(html: str, sheets: int) -> bytes:
    """In smaller type where that is what it takes to give each student a single page."""
    pdf = pdf_of(html)
    if _pages(pdf) > sheets:
        tight = pdf_of(html.replace('<section class="hoja">', '<section class="hoja apretada">'))
        return tight if _pages(tight) < _pages(pdf) else pdf
    return pdf


def _pages(pdf: bytes) -> int:
    return len(PdfReader(BytesIO(pdf)).pages)


def _joined(parts: list[bytes]) -> bytes:
    if len(parts) == 1:
        return parts[0]
    writer, joined = PdfWriter(clone_from=BytesIO(parts[0])), BytesIO()
    for part in parts[1:]:
        writer.append(BytesIO(part))
    writer.write(joined)
    return joined.getvalue()
