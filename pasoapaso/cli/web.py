"""`pasoapaso web`."""

import signal
import sys
import threading
import webbrowser
from argparse import ArgumentParser, Namespace

from ..errors import ErrorDeEjercicio
from .console import SOLVED, warn


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--puerto", metavar="N", type=int, help="por omisión, el 8765 o el siguiente que esté libre")
    parser.add_argument("--sin-navegador", action="store_true", help="no abre el navegador")
    parser.add_argument(
        "--escuchar",
        metavar="DIRECCIÓN",
        default="127.0.0.1",
        help="0.0.0.0 abre el editor a toda tu red (por omisión, solo a este ordenador)",
    )


def run(arguments: Namespace) -> int:
    if arguments.puerto is not None and not 0 <= arguments.puerto < 2**16:
        raise ErrorDeEjercicio(f"El puerto debe estar entre 0 y 65535, y es {arguments.puerto}.")

    from ..web.guard import is_loopback
    from ..web.server import serving

    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    with serving(arguments.escuchar, arguments.puerto) as server:
        if not is_loopback(arguments.escuchar):
            warn("cualquiera de tu red puede usar el editor, con la dirección IP de este ordenador y el mismo puerto.")
        print(f"El editor está en {server.url}\nPara cerrarlo, pulsa Ctrl+C.", flush=True)
        if not arguments.sin_navegador:
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        server.waitress.run()
    return SOLVED
