"""The `pasoapaso` command. Each subcommand is a module with `configure(parser)` and `run(arguments) -> int`."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from ..base.garbage_collection import collect_rarely
from ..version import __version__
from .console import FAULT, reporting
from .parser import Parser

# Name → its module, imported only when the command is used, and its line in the help.
COMMANDS = {
    "resolver": ("solve", "escribe la solución paso a paso de un ejercicio, en HTML y PDF"),
    "ejemplos": ("examples", "muestra o copia los ejercicios incluidos"),
    "nuevo": ("new", "escribe un fichero de ejercicio comentado, para empezar"),
    "variantes": ("variants", "prepara un examen con datos distintos para cada alumno, y su clave"),
    "prontuario": ("formulary", "escribe las tablas de empotramiento, de productos de diagramas y de matrices"),
    "inventar": ("invent", "inventa un ejercicio nuevo para un método y un nivel"),
    "corregir": ("mark", "escribe una hoja de respuestas, o la corrige y señala el primer error"),
    "web": ("web", "abre en el navegador el editor, para dibujar la estructura y leer su solución"),
}
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    _prepare_process()
    words = list(sys.argv[1:] if argv is None else argv)
    try:
        status = reporting(lambda: _dispatch(words))
        sys.stdout.flush()
    except KeyboardInterrupt:
        print("Interrumpido.", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        # Whoever was reading has left, as `head` does; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAULT
    return status


def _dispatch(words: list[str]) -> int:
    try:
        if not words or words[0] not in COMMANDS:
            _main_parser().parse_args(words[:1] or ["--help"])
        module, summary = COMMANDS[words[0]]
        command = import_module(f"{__name__}.{module}")
        parser = Parser(f"pasoapaso {words[0]}", f"{summary[0].upper()}{summary[1:]}.")
        command.configure(parser)
        arguments = parser.parse_intermixed_args(words[1:])
    except SystemExit as stop:  # after --help or --version
        return int(stop.code or 0)
    return int(command.run(arguments))


def _main_parser() -> Parser:
    listing = "\n".join(f"  {name:<12}{summary}" for name, (_, summary) in COMMANDS.items())
    parser = Parser("pasoapaso", f"Vigas, pórticos y armaduras resueltos paso a paso.\n\nórdenes:\n{listing}")
    parser.epilog = (
        "Para empezar:  pasoapaso resolver portico-traslacional\nAyuda de una orden:  pasoapaso ORDEN --help"
    )
    parser.add_argument("orden", metavar="ORDEN", choices=COMMANDS, help="una de las anteriores")
    parser.add_argument("--version", action="version", version=f"pasoapaso {__version__}", help="muestra la versión")
    return parser


def _prepare_process() -> None:
    # The matrices of the check are small: starting a pool of threads would cost more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    collect_rarely()
    # Windows encodes redirected output in a code page that has no θ.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
