"""`pasoapaso nuevo`."""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..base.resources import TEMPLATES
from ..base.safe_writing import write_files
from ..errors import ErrorDeEjercicio
from .console import SOLVED


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("fichero", metavar="FICHERO", nargs="?", help="su nombre (por omisión, ejercicio.yaml)")
    parser.add_argument("-o", "--salida", metavar="SALIDA", help="lo mismo que FICHERO, o la carpeta donde se escribe")


def run(arguments: Namespace) -> int:
    path = Path(arguments.salida or "", arguments.fichero or "")
    if os.path.isdir(path) or not path.name or (arguments.fichero or arguments.salida).endswith(("/", "\\")):
        path /= "ejercicio"
    if path.suffix.lower() not in (".yaml", ".yml"):
        path = path.with_name(f"{path.name}.yaml")
    if os.path.lexists(path):
        raise ErrorDeEjercicio(
            f"Ya existe «{path}» y no se va a sobrescribir. Da otro nombre: pasoapaso nuevo FICHERO."
        )
    write_files({path: (TEMPLATES / "nuevo.yaml").read_bytes()})
    print(f"Escrito {path}. Edítalo y resuélvelo con:  pasoapaso resolver {path}")
    return SOLVED
