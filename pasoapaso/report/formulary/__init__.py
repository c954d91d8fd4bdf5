"""The formula sheet, written from the tables that the methods use."""

from ...document.nodes.blocks import Document
from ...document.options import Options
from ...prose.rendering import document, new_draft
from . import fixed_ends, matrices

TITLE = "Prontuario"
_DEFAULTS = Options()


def formulary_document(options: Options = _DEFAULTS) -> Document:
    page, styles = new_draft(None, options), ["fuerzas/estilo.css", "prontuario/estilo.css"]
    views = {"empotramiento": fixed_ends, "rigidez": matrices}
    return document(page, TITLE, "prontuario/documento.html", styles, titulo=TITLE, **views)
