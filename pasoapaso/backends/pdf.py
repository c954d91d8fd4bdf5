"""A document as an A4 PDF: with WeasyPrint, or with an installed Chrome or Edge where WeasyPrint's Pango is missing."""

import io
import os
import shutil
import subprocess
import tempfile
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ..base.garbage_collection import collector_paused
from ..document.nodes.blocks import Document
from ..errors import ErrorDeEjercicio
from .formats import NoPdfMaker
from .html import html_of
from .html.paper import PaperWriter

_COMMANDS = ("google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge", "msedge")
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_ON_WINDOWS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")
_BROWSER_SECONDS = 180


def pdf_of(document: Document) -> bytes:
    if _weasyprint():
        with collector_paused():
            return bytes(laid_out(document).write_pdf())
    for browser in _browsers():
        if printed := _print_with(browser, html_of(document)):
            return printed
    raise NoPdfMaker


@cache
def _weasyprint() -> ModuleType | None:
    try:
        # Without Pango the import explains itself, in English, on standard output.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    module: ModuleType = weasyprint
    return module


def laid_out(document: Document) -> Any:
    """WeasyPrint's pages, before they are written."""
    weasyprint = _weasyprint()
    assert weasyprint is not None
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    try:
        with collector_paused():
            return weasyprint.HTML(string=html_of(document, PaperWriter()), url_fetcher=fetcher).render()
    except weasyprint.urls.FatalURLFetchingError as error:
        raise ErrorDeEjercicio(
            "Una plantilla enlaza un recurso externo, y el documento debe llevarlo todo dentro: "
            "incrusta la imagen o la hoja de estilo con una dirección «data:»."
        ) from error


def _browsers() -> list[str]:
    places = [Path(f"/Applications/{name}.app/Contents/MacOS/{name}") for name in _ON_MACOS]
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")))
    places += [Path(root, program) for root in roots for program in _ON_WINDOWS]
    return [*filter(None, map(shutil.which, _COMMANDS)), *(str(place) for place in places if place.is_file())]


def _print_with(browser: str, html: str) -> bytes | None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source, target = Path(folder, "documento.html"), Path(folder, "documento.pdf")
        source.write_text(html, encoding="utf-8")
        command = [browser, "--headless", "--no-pdf-header-footer", "--generate-pdf-document-outline"]
        command += ["--disable-background-networking", f"--user-data-dir={Path(folder, 'perfil')}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # Chrome will not start as root without it
        command += [f"--print-to-pdf={target}", source.as_uri()]
        try:
            subprocess.run(command, capture_output=True, timeout=_BROWSER_SECONDS, check=False)
        except (OSError, subprocess.TimeoutExpired):
            return None
        return target.read_bytes() if target.is_file() else None
