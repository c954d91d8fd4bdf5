"""HTML → A4 PDF: with WeasyPrint, or with an installed Chrome or Edge where WeasyPrint's Pango is missing."""

import gc
import io
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ..errors import ErrorDeEjercicio

_COMMANDS = ("google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge", "msedge")
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_ON_WINDOWS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")
_BROWSER_SECONDS = 180
_STYLED = re.compile(
    r'<(div|span|sup|table|col|td|th|img)(?: class="([^"]*)")? style="([-\w:;.% ]*[\w%])"(?![^>]*class=)'
)
_PROSE = re.compile(r"<(p|li|figcaption)[ >].*?</\1>", re.DOTALL)
_LAST_SPACE = re.compile(r"(?<=[\w.,;:)])((?:\s|&nbsp;)++)(?=<\w|</p>)")


class NoPdfMaker(ErrorDeEjercicio):
    def __init__(self) -> None:
        super().__init__(
            "No se puede crear el PDF: falta la biblioteca Pango y no hay un Chrome o un Edge que lo imprima. "
            "Instala cualquiera de ellos, o abre el HTML en tu navegador y elige Imprimir → Guardar como PDF."
        )

    def __reduce__(self) -> tuple[type["NoPdfMaker"], tuple[()]]:
        return type(self), ()


def pdf_of(html: str) -> bytes:
    if _weasyprint():
        with _collector_paused():
            return bytes(laid_out(html).write_pdf())
    for browser in _browsers():
        if printed := _print_with(browser, html):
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


def laid_out(html: str) -> Any:
    """WeasyPrint's pages, before they are written."""
    weasyprint = _weasyprint()
    assert weasyprint is not None
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    try:
        with _collector_paused():
            return weasyprint.HTML(string=_with_classes(_spaces_apart(html)), url_fetcher=fetcher).render()
    except weasyprint.urls.FatalURLFetchingError as error:
        raise ErrorDeEjercicio(
            "Una plantilla enlaza un recurso externo, y el documento debe llevarlo todo dentro: "
            "incrusta la imagen o la hoja de estilo con una dirección «data:»."
        ) from error


def _spaces_apart(html: str) -> str:
    """Where only the last space of a run of text overflows, WeasyPrint ends the line after the run's first word."""
    return _PROSE.sub(lambda prose: _LAST_SPACE.sub(r"<span>\1</span>", prose[0]), html)


def _with_classes(html: str) -> str:
    """Turn `style` attributes into classes: WeasyPrint shares computed styles only where there are none."""
    classes: dict[str, str] = {}

    def hoist(found: re.Match[str]) -> str:
        tag, own, style = found.groups()
        return f'<{tag} class="{own or ""} {classes.setdefault(style, f"_{len(classes)}")}"'

    html = _STYLED.sub(hoist, html)
    rules = "".join(f".{name}{{{style.replace(';', '!important;')}!important}}" for style, name in classes.items())
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes millions of objects that all stay alive; looking through them for garbage takes a fifth of it."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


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
