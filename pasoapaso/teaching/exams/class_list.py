"""Read a list of students as a spreadsheet or Moodle exports it."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ...errors import ErrorDeEjercicio
from ...reading.syntax.decoding import text_of_file

_PERSON = r"(alumn[oa]s?|estudiantes?|participantes?|students?)"
_OF_PERSON = rf"( (del|de la|de) {_PERSON}| {_PERSON})?"
# Each role with the headings that announce it, the most telling first. Headings are compared as `folded` leaves them.
_HEADINGS = {
    "full": re.compile(
        rf"(nombre completo( del usuario)?|full name|apellidos?( y)? nombres?|"
        rf"nombres?( y)? apellidos?){_OF_PERSON}|{_PERSON}|student name"
    ),
    "first": re.compile(rf"(nombres?|nom|nome|(first|given) ?name|name){_OF_PERSON}"),
    "last": re.compile(
        rf"((primer|segundo|[12] ?(er|o|do)?) ?)?(apellidos?|cognoms?)( ?[12]| paterno| materno)?{_OF_PERSON}"
        r"|surname|(last|family) ?name"
    ),
    "code": re.compile(
        r"((numero|num|no|n) (de )?)?(d ?n ?i|nif|nie|nia|niu|nip|rut|id|identificador|identificacion|matricula|"
        rf"expediente|legajo|codigo|cedula|carnet?|documento)( nie| pasaporte| number)?{_OF_PERSON}"
    ),
    "account": re.compile(r"(direccion de )?(correo( electronico)?|e ?mail( address)?)|(nombre de )?usuario|username"),
}
_ENDING = re.compile(r"(/[ao]s?|\s?\([aos]+\))(?!\w)", re.IGNORECASE)  # as in «Alumno/a» and «Apellido(s)»
_HEADING_ROWS = 15  # titles may stand above the heading
_FOOTER = re.compile(r"total( .*)?|(promedio|media)( general)?")
_SUBTITLE = re.compile(r"(grupo|subgrupo|turno|pagina) .*")
# What Windows-1252 makes of the accents in Excel's «CSV (MS-DOS)» and «CSV (Macintosh)».
_GARBLED = re.compile(r"[a-z][¡¢£¤‚‡Ž]|[a-z][—–][a-z]|[A-Z][¡¢£‡—][a-z]")
_NO_NAME = re.compile(r"[:{\[]")  # a title, or another kind of file
_MAX_NAME = 200


@dataclass(frozen=True)
class Student:
    name: str
    code: str = ""  # an identity number or an address, where the list has one


@dataclass(frozen=True)
class _Row:
    line: int
    cells: list[str]

    def joined(self, columns: list[int]) -> str:
        return " ".join(self.cells[n] for n in columns if n < len(self.cells) and self.cells[n])


def load_class_list(path: Path) -> list[Student]:
    advice = "Guárdala desde tu hoja de cálculo como CSV, o descárgala de Moodle en ese formato."
    if not path.is_file():
        raise ErrorDeEjercicio(f"No existe la lista de alumnos «{path}».")
    try:
        text = text_of_file(path)
    except ErrorDeEjercicio as error:
        raise ErrorDeEjercicio(f"No se puede leer la lista de alumnos. {advice}", error.linea, str(path)) from error
    return read_class_list(text, str(path))


def read_class_list(text: str, file: str | None = None) -> list[Student]:
    if text.count('"') % 2:
        lines = [n for n, line in enumerate(text.split("\n"), 1) if line.count('"') % 2]
        raise ErrorDeEjercicio("Hay unas comillas sin cerrar. Ciérralas o bórralas.", lines[0], file)
    tables = [_rows(text, delimiter, file) for delimiter in _delimiters(text)]
    headed = [found for rows in tables if (found := _find_heading(rows))]
    if headed:
        heading, columns, rows = max(headed, key=lambda found: sum(map(len, found[1].values())))
        students = _under_heading(heading, columns, rows, file)
    else:
        students = _without_heading(max(tables, key=lambda rows: sum(len(row.cells) > 1 for row in rows)), file)
    if not students:
        raise ErrorDeEjercicio("La lista no tiene ningún alumno. Escribe uno en cada línea.", None, file)
    return students


def _delimiters(text: str) -> str:
    declared = re.match(r'"?sep=(.)', text, re.IGNORECASE)
    return declared[1] if declared else ";\t,|"


def _rows(text: str, delimiter: str, file: str | None) -> list[_Row]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [_Row(reader.line_num, [_tidy(cell) for cell in cells]) for cells in reader]
    except csv.Error:
        message = "La lista no se puede leer como CSV. Comprueba que no quedan comillas sin cerrar."
        raise ErrorDeEjercicio(message, reader.line_num, file) from None
    return [row for row in rows if folded("".join(row.cells)) and not row.cells[0].lower().startswith("sep=")]


def _tidy(cell: str) -> str:
    visible = "".join(c for c in cell if c.isspace() or unicodedata.category(c) not in ("Cc", "Cf", "Cs", "Cn"))
    return unicodedata.normalize("NFC", " ".join(visible.split()))


def folded(text: str) -> str:
    """Lower-case words without accents or punctuation."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


def _find_heading(rows: list[_Row]) -> tuple[_Row, dict[str, list[int]], list[_Row]] | None:
    """The row that names most columns: a title such as «Alumnos» names one at most."""
    candidates = []
    for n, row in enumerate(rows[:_HEADING_ROWS]):
        columns: dict[str, list[int]] = {role: [] for role in _HEADINGS}
        for column, cell in enumerate(row.cells):
            words = folded(_ENDING.sub("", unicodedata.normalize("NFKC", cell)))
            if role := next((role for role, pattern in _HEADINGS.items() if pattern.fullmatch(words)), None):
                columns[role].append(column)
        if len(row.cells) == 1 and not n and (columns["code"] or columns["account"]):
            columns = {**columns, "full": [0], "code": [], "account": []}  # an anonymous list
        if columns["full"] or columns["first"] or columns["last"]:
            candidates.append((sum(map(len, columns.values())), n, columns))
    if not candidates:
        return None
    _, n, columns = max(candidates, key=lambda found: found[:2])
    return rows[n], columns, [row for row in rows[n + 1 :] if row.cells != rows[n].cells]


def _under_heading(heading: _Row, columns: dict[str, list[int]], rows: list[_Row], file: str | None) -> list[Student]:
    students = []
    for row in rows:
        if len(heading.cells) == 1 or (len(row.cells) > len(heading.cells) and _names_end(heading, columns)):
            row = _Row(row.line, [*row.cells[: len(heading.cells) - 1], _commas(row.cells[len(heading.cells) - 1 :])])
        parts = row.joined(columns["last"]), row.joined(columns["first"][:1])
        name = _commas(parts) if columns["last"] else row.joined(columns["full"][:1]) or parts[1]
        code = next((cell for n in columns["code"] + columns["account"] if (cell := row.joined([n]))), "")
        if (row is rows[-1] and _is_footer(row)) or _is_subtitle(row):
            continue
        students.append(_student(name, code, row, file))
    return students


def _names_end(heading: _Row, columns: dict[str, list[int]]) -> bool:
    return columns["full"] == [len(heading.cells) - 1]


def _commas(cells: Iterable[str]) -> str:
    return ", ".join(cell for cell in cells if cell)


def _is_footer(row: _Row) -> bool:
    return bool(_FOOTER.fullmatch(folded(next(cell for cell in row.cells if cell))))


def _is_subtitle(row: _Row) -> bool:
    return not any(row.cells[1:]) and bool(_SUBTITLE.fullmatch(folded(row.cells[0])))


def _without_heading(rows: list[_Row], file: str | None) -> list[Student]:
    """Cells of letters are the name, and the first with digits or an at sign is the code, unless it numbers the row."""
    students = []
    for row in rows:
        codes = [cell for cell in row.cells if _is_code(cell)]
        words = [cell for cell in row.cells if cell not in codes and re.search(r"[^\W\d_]", cell)]
        if (
            len(words) > 3
            or any(map(_NO_NAME.search, words))
            or (row is rows[0] and len(rows) > 1 and _is_title(row, rows[1]))
        ):
            raise ErrorDeEjercicio(
                "No encuentro la cabecera de la lista. Pon sobre los alumnos una fila que diga qué es cada columna: "
                "«Nombre», «Apellidos» y, si quieres, «DNI» o «Correo».",
                row.line,
                file,
            )
        name, code = (row.cells[0], "") if row.cells == codes[:1] else (_commas(words), codes[0] if codes else "")
        students.append(_student(name, code, row, file))
    return students


def _is_code(cell: str) -> bool:
    return bool(re.search(r"\d{4}|@", cell)) and " " not in cell


def _is_title(first: _Row, second: _Row) -> bool:
    """Or a heading in words that we do not know: unlike the next row, it has no code."""
    words = set(folded(" ".join(first.cells)).split())
    lacks_code = not any(map(_is_code, first.cells)) and any(map(_is_code, second.cells))
    return lacks_code or bool(words & {"lista", "listado", "grupo", "curso", "clase", "alumnos", "asignatura"})


def _student(name: str, code: str, row: _Row, file: str | None) -> Student:
    if not name:
        raise ErrorDeEjercicio("En esta fila falta el nombre del alumno. Escríbelo o borra la fila.", row.line, file)
    if _GARBLED.search(name):
        message = f"Las tildes de «{name[:_MAX_NAME]}» no se leen bien. Guarda la lista como «CSV UTF-8»."
        raise ErrorDeEjercicio(message, row.line, file)
    if max(len(name), len(code)) > _MAX_NAME:
        message = f"Este nombre pasa de {_MAX_NAME} caracteres. Comprueba que no quedan comillas sin cerrar."
        raise ErrorDeEjercicio(message, row.line, file)
    return Student(name, code)
