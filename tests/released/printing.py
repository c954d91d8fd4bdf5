"""Reading the PDFs that the commands write."""

import pytest
from pypdf import PdfReader


def need_pango():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        pytest.skip("no Pango: install it to test PDFs")


def text_in(path):
    return " ".join(word for page in PdfReader(path).pages for word in page.extract_text().split())
