"""`pasoapaso prontuario`."""

from argparse import ArgumentParser, Namespace

from ..document.options import Options
from . import shared
from .console import SOLVED


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--salida",
        metavar="SALIDA",
        help="un fichero .html o .pdf, o una carpeta (por omisión, HTML y PDF en la carpeta actual)",
    )
    shared.add_templates(parser)


def run(arguments: Namespace) -> int:
    from ..report.formulary import formulary_document

    options = Options(templates=arguments.plantillas)
    for path in shared.save(shared.targets(arguments.salida, "prontuario"), lambda: formulary_document(options)):
        print(f"Escrito {path}")
    return SOLVED
