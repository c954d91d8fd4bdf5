"""What a reader may choose about a document."""

from dataclasses import dataclass
from pathlib import Path

from ..errors import ErrorDeEjercicio

DETAILS = ("enunciado", "resultados", "completo")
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
            raise ErrorDeEjercicio(f"El detalle puede ser enunciado, resultados o completo, no «{self.detail}».")
        if not isinstance(self.digits, int) or self.digits not in DIGITS:
            raise ErrorDeEjercicio(f"Las cifras significativas van de {DIGITS[0]} a {DIGITS[-1]}, no {self.digits}.")
        if self.decimal not in DECIMAL_MARKS:
            raise ErrorDeEjercicio(f"El separador decimal puede ser coma o punto, no «{self.decimal}».")
        if self.templates and not self.templates.is_dir():
            raise ErrorDeEjercicio(f"No existe la carpeta de plantillas «{self.templates}».")
