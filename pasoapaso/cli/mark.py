"""`pasoapaso corregir`."""

import os
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from functools import partial
from pathlib import Path

from ..backends.json import json_text
from ..base.safe_writing import write_files
from ..base.spanish import listing
from ..errors import ErrorDeEjercicio
from ..methods.registry import METHODS
from ..methods.solving import method_names, refusing_complexity
from ..questions.answering import solve
from ..reading import read_file
from ..reading.examples import locate
from ..steps.worksheet import Worksheet
from ..teaching.marking import prepare
from ..teaching.marking.asking import check_size
from ..teaching.marking.blank import blank_sheet
from ..teaching.marking.feedback import marks_data, marks_text
from ..teaching.marking.filled import FilledSheet, is_sheet, read_sheet
from ..teaching.marking.marks import Marks, mark
from ..teaching.marking.models import PLAIN, SIMPLIFIED, in_model
from ..teaching.marking.program import Program
from . import shared
from .console import FAULT, SOLVED, reporting, warn


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "ficheros",
        metavar="FICHERO",
        nargs="+",
        help="un ejercicio, para escribir su hoja de respuestas; o las hojas rellenas, solas o tras su ejercicio",
    )
    parser.add_argument(
        "-m",
        "--metodo",
        metavar="M",
        help=f"{listing(METHODS, 'o')} (por omisión, el de la hoja o el del ejercicio)",
    )
    parser.add_argument(
        "-o", "--salida", metavar="SALIDA", help="dónde se escribe la hoja en blanco: un fichero .yaml o una carpeta"
    )
    shared.add_values(parser)
    parser.add_argument("--json", action="store_true", help="escribe la corrección en JSON")
    parser.epilog = (
        "ejemplos:\n"
        "  pasoapaso corregir viga-cross                     escribe viga-cross-respuestas.yaml, en blanco\n"
        "  pasoapaso corregir viga-cross-respuestas.yaml     la corrige, entera o a medias\n"
        "  pasoapaso corregir examen.yaml ana.yaml luis.yaml --json"
    )


def run(arguments: Namespace) -> int:
    first, *others = arguments.ficheros
    exercise, sheets = (None, arguments.ficheros) if is_sheet(Path(first)) else (first, others)
    marker = _Marker(arguments, exercise)
    if not sheets:
        return marker.write_blank(first)
    if arguments.salida:
        raise ErrorDeEjercicio("-o solo sirve para la hoja en blanco: la corrección va a la salida estándar.")
    if exercise:
        locate(exercise)
    statuses = [reporting(partial(marker.mark, Path(file)), file) for file in dict.fromkeys(sheets)]
    if marker.printed:
        print(json_text(marker.printed if len(statuses) > 1 else marker.printed[0]), end="")
    return FAULT if FAULT in statuses else max(statuses)


class _Marker:
    def __init__(self, arguments: Namespace, exercise: str | None) -> None:
        self.arguments, self.exercise, self.values = arguments, exercise, shared.values_of(arguments.con)
        methods = method_names([arguments.metodo or ""])
        if len(methods) > 1:
            raise ErrorDeEjercicio("Una hoja de respuestas es de un solo método: elige uno con --metodo.")
        self.method = methods[0] if methods else None
        self.printed: list[object] = []
        self._gap = ""
        self._warned: set[tuple[str, str]] = set()
        self._prepared: dict[object, tuple[Worksheet, Program]] = {}

    def write_blank(self, exercise: str) -> int:
        if self.arguments.json:
            raise ErrorDeEjercicio("--json necesita una hoja de respuestas que corregir.")
        source = locate(exercise)
        path = self._target(f"{source.stem}{f'-{self.method}' if self.method else ''}-respuestas.yaml")
        sheet, _ = self._prepare(exercise, self.method, self.values, SIMPLIFIED)
        is_own = source in (Path(exercise + suffix) for suffix in ("", ".yaml", ".yml"))
        write_files({path: blank_sheet(sheet, _seen_from(path, source) if is_own else source.stem, self.values)})
        print(f"Escrito {path}. Rellénalo y corrígelo con:  pasoapaso corregir {path}")
        return SOLVED

    def mark(self, path: Path) -> int:
        filled = read_sheet(path)
        if self.method and filled.method and self.method != filled.method:
            message = f"La hoja es del método «{filled.method}», no de «{self.method}». Quita --metodo."
            raise ErrorDeEjercicio(message, fichero=filled.file)
        exercise = self.exercise or _exercise_of(filled, path)
        marks = self._marks(filled, exercise)
        if self.exercise and (own := [f"{k}={v}" for k, v in filled.values.items() if k not in self.values]):
            warn(f"se corrige con los datos que trae la hoja: {', '.join(own)}.", filled.file)
        if self.arguments.json:
            self.printed.append(marks_data(marks))
        else:
            print(self._gap + marks_text(marks), end="")
            self._gap = "\n"
        return SOLVED

    def _marks(self, filled: FilledSheet, exercise: str) -> Marks:
        """A sheet that names no model is for the plain one, unless its steps exist only in the other."""
        prepare_for = partial(self._prepare, exercise, filled.method or self.method, filled.values | self.values)
        try:
            return mark(filled, *prepare_for(filled.model or PLAIN))
        except ErrorDeEjercicio:
            if not filled.model:
                with suppress(ErrorDeEjercicio):
                    return mark(filled, *prepare_for(SIMPLIFIED))
            raise

    def _prepare(self, file: str, method: str | None, values: dict[str, str], model: str) -> tuple[Worksheet, Program]:
        """Once for all the sheets of a class."""
        key = file, method, frozenset(values.items()), model
        if key not in self._prepared:
            exercise = in_model(read_file(file, values), model)
            if not exercise.questions:
                check_size(exercise)
            solution = solve(exercise, [method] if method else ())
            for warning in (warning for warning in solution.warnings if (file, warning) not in self._warned):
                warn(warning, exercise.file)
                self._warned.add((file, warning))
            with refusing_complexity(exercise):
                self._prepared[key] = prepare(solution, solution.runs[0])
        return self._prepared[key]

    def _target(self, name: str) -> Path:
        output = self.arguments.salida or ""
        path = Path(output)
        if output.endswith(("/", "\\")) or os.path.isdir(path) or not path.suffix:
            path /= name
        if path.suffix.lower() not in (".yaml", ".yml", ".txt"):
            raise ErrorDeEjercicio(
                f"«{path}» debe acabar en .yaml o .txt: la hoja de respuestas es un fichero de texto."
            )
        if os.path.lexists(path):
            raise ErrorDeEjercicio(
                f"Ya existe «{path}» y no se va a sobrescribir. Corrígela con «pasoapaso corregir {path}», "
                "o escribe otra en blanco con -o."
            )
        return path


def _seen_from(sheet: Path, exercise: Path) -> str:
    try:
        return Path(os.path.relpath(exercise.resolve(), sheet.resolve().parent)).as_posix()
    except ValueError:  # on another drive
        return exercise.resolve().as_posix()


def _exercise_of(filled: FilledSheet, path: Path) -> str:
    """Beside the sheet, or else where the command runs, or a bundled example."""
    advice = f"Indícalo delante: pasoapaso corregir EJERCICIO {path}"
    if not filled.exercise:
        raise ErrorDeEjercicio(f"La hoja no dice de qué ejercicio es. {advice}", 1, filled.file)
    named = filled.exercise.text
    for candidate in (os.path.normpath(path.parent / named), named):
        try:
            if not os.path.exists(candidate) or os.path.isfile(candidate):
                locate(candidate)
                return candidate
        except ErrorDeEjercicio:
            continue
    raise ErrorDeEjercicio(f"No se encuentra el ejercicio «{named}». {advice}", filled.exercise.line, filled.file)
