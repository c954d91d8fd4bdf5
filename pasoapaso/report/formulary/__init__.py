"""The formula sheet, written from the tables that the methods use."""

from ...document.nodes.blocks import Document
from ...document.options import Options
from ...model import Convention
from ...prose.rendering import document, new_draft
from ...steps.alphabet import Alphabet
from . import fixed_ends, matrices, symmetry

TITLE = "Prontuario"
_DEFAULTS, _USUAL = Options(), Convention()


def formulary_document(options: Options = _DEFAULTS, convention: Convention = _USUAL) -> Document:
    page, styles = new_draft(None, options), ["fuerzas/estilo.css", "prontuario/estilo.css"]
    page.context["convenio"] = convention
    page.alphabet = Alphabet(angle="γ")  # of a bar: θ is a rotation, and α the coefficient of expansion
    views = {"empotramiento": fixed_ends, "simetria": symmetry, "rigidez": matrices}
    return document(page, TITLE, "prontuario/documento.html", styles, titulo=TITLE, **views)
