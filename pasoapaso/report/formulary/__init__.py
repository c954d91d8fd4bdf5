"""The formula sheet, written from the tables that the methods use."""

from ...document.options import Options
from ...prose.rendering import fragment, new_page, whole
from . import fixed_ends, matrices

TITLE = "Prontuario"
_DEFAULTS = Options()


def formulary_html(options: Options = _DEFAULTS) -> str:
    page = new_page(None, options)
    body = fragment(page, "prontuario/documento.html", titulo=TITLE, empotramiento=fixed_ends, rigidez=matrices)
    return whole(page, TITLE, body, ["fuerzas/estilo.css", "prontuario/estilo.css"])
