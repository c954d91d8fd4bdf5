"""The documents that hold every variant: the statements, the key and Moodle's question bank."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from typing import NamedTuple

from markupsafe import Markup

from ...model import Exercise
from ...report.pdf import NoPdfMaker, pdf_of
from ...report.rendering import fragment, new_page, whole
from .variant import Variant

_STYLES = ("examen/estilo.css",)


class Printed(NamedTuple):
    files: dict[str, bytes]
    warnings: list[str]


def statements_html(exercise: Exercise, variants: Sequence[Variant]) -> str:
    page = new_page(exercise, variants[0].order.options)
    return whole(page, "Enunciados", "".join(variant.sheet for variant in variants), _STYLES, contents=False)


def key_html(exercise: Exercise, variants: Sequence[Variant], seed: str) -> str:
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


def printed(papers: Mapping[str, str], pool: Executor) -> Printed:
    """Each paper as a PDF; where none can be made, as HTML for a browser to print."""
    try:
        return Printed({f"{name}.pdf": pdf for name, pdf in zip(papers, pool.map(pdf_of, papers.values()))}, [])
    except NoPdfMaker as error:
        return Printed({f"{name}.html": html.encode() for name, html in papers.items()}, [error.mensaje])
