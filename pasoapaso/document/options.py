"""What a reader may choose about a document."""

from dataclasses import dataclass
from pathlib import Path

from ..base.resources import TEMPLATES
from ..base.spanish import listing
from ..errors import ErrorDeEjercicio

DETAILS = ("enunciado", "resultados", "breve", "completo")
DECIMAL_MARKS = {"coma": ",", "punto": "."}
DIGITS = range(2, 11)


@dataclass(frozen=True)
class Options:
    detail: str = "completo"
    digits: int = 4
    decimal: str = "coma"
    templates: Path | None = None  # a folder whose files replace the bundled ones of the same name

    def __post_init__(self) -> None:
        if self.detail not in DETAILS:
            raise ErrorDeEjercicio(f"El detalle puede ser {listing(DETAILS, 'o')}, no «{self.detail}».")
        if not isinstance(self.digits, int) or self.digits not in DIGITS:
            raise ErrorDeEjercicio(f"Las cifras significativas van de {DIGITS[0]} a {DIGITS[-1]}, no {self.digits}.")
        if self.decimal not in DECIMAL_MARKS:
            raise ErrorDeEjercicio(f"El separador decimal puede ser coma o punto, no «{self.decimal}».")
        if self.templates and not self.templates.is_dir():
            raise ErrorDeEjercicio(f"No existe la carpeta de plantillas «{self.templates}».")
        if self.templates and not any((self.templates / name).is_file() for name in _bundled_templates()):
            raise ErrorDeEjercicio(
                f"Ningún fichero de «{self.templates}» sustituye a una plantilla: debe llevar el mismo nombre y estar "
                f"en la misma subcarpeta que el original, como examen/hoja.html. Los originales están en «{TEMPLATES}»."
            )


def _bundled_templates() -> list[Path]:
    return [path.relative_to(TEMPLATES) for path in TEMPLATES.rglob("*.*")]
