"""Bytes to text, whatever editor saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from ...errors import ErrorDeEjercicio
from .. import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = (b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff")
_NOT_TEXT = "Esto no es un fichero de texto. Guarda el ejercicio como texto sin formato (UTF-8), con extensión .yaml."
_TOO_BIG = f"El fichero ocupa más de {limits.FILE_BYTES // 10**6} MB, que es el límite. Divide el ejercicio."
_LINE_END = re.compile("\r+\n|[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_UTF8_RUN = re.compile(rb"([\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]|\xef\xbb\xbf)")
_FOREIGN = re.compile(rb"[\xc0-\xff]{4}|(?![\x85\x95-\x97\xa0\xb7])[\x80-\xff]{7}")  # no Western word looks so
_INVISIBLE = re.compile("[\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")


def text_of_file(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(limits.FILE_BYTES + 1))
    except PermissionError:
        raise ErrorDeEjercicio("No tienes permiso para leer este fichero.") from None
    except OSError:
        raise ErrorDeEjercicio("No se puede leer este fichero.") from None


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32 by their marks; otherwise each line is UTF-8 or, failing that, Windows-1252."""
    if len(data) > limits.FILE_BYTES:
        raise ErrorDeEjercicio(_TOO_BIG)
    if data.startswith(_DOCUMENTS):
        raise ErrorDeEjercicio(_NOT_TEXT)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0) > len(data) / 4:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        return tidy(data.decode(encoding) if encoding else "".join(map(_decode_line, data.splitlines(keepends=True))))
    except UnicodeDecodeError:
        raise ErrorDeEjercicio("No se reconoce la codificación del fichero. Guárdalo como texto UTF-8.") from None


def _decode_line(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        pass
    # Text pasted from two sources mixes both encodings in one line.
    parts = _UTF8_RUN.split(line)
    if any(_FOREIGN.search(part) for part in parts[::2]):
        raise UnicodeDecodeError("cp1252", line, 0, len(line), "another code page")
    return "".join(part.decode("utf-8" if index % 2 else "cp1252") for index, part in enumerate(parts))


def tidy(text: str) -> str:
    """One kind of line end, composed accents and nothing invisible. Every span refers to this text."""
    if len(text) > limits.FILE_BYTES:
        raise ErrorDeEjercicio(_TOO_BIG)
    text = re.sub("\r{3,}", lambda run: "\n" * len(run[0]), text.rstrip("\x00\x1a"))
    text = _INVISIBLE.sub("", _LINE_END.sub("\n", text))
    if found := _CONTROL.search(text):
        raise ErrorDeEjercicio(
            f"Hay un carácter de control (U+{ord(found[0]):04X}). Bórralo, o guarda el fichero como texto UTF-8.",
            text.count("\n", 0, found.start()) + 1,
        )
    return unicodedata.normalize("NFC", text)
