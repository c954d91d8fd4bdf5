"""Listening on a port, with workers that start and stop with the server."""

import errno
import logging
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from waitress.server import BaseWSGIServer, create_server

from ..errors import ErrorDeEjercicio
from . import jobs
from .app import MOST_BYTES, create_app
from .workers import Workers

USUAL_PORT = 8765
_PORTS_TRIED = 20


class Server(NamedTuple):
    url: str
    waitress: BaseWSGIServer


@contextmanager
def serving(host: str, port: int | None) -> Iterator[Server]:
    """Without a port, the usual one or the next that is free: the browser keeps the work by port."""
    listener = _listen(host, port)
    quick, heavy = Workers(3, 6, jobs.warm_up), Workers(0, 2, tuple)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        app = create_app(quick, heavy, host)
        server = create_server(
            app,
            sockets=[listener],
            threads=16,
            max_request_body_size=2 * MOST_BYTES,  # a text somewhat too long still gets the app's message, in Spanish
            channel_request_lookahead=1,  # so that a page that stops waiting is noticed
        )
        assert isinstance(server, BaseWSGIServer)
        shown = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        yield Server(f"http://{shown}:{listener.getsockname()[1]}/", server)
    finally:
        quick.close()
        heavy.close()
        listener.close()


def _listen(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for candidate in range(USUAL_PORT, USUAL_PORT + _PORTS_TRIED) if port is None else [port]:
        try:
            return socket.create_server((host, candidate), family=family, dualstack_ipv6=host == "::")
        except (OSError, UnicodeError) as error:
            if getattr(error, "errno", None) != errno.EADDRINUSE:
                raise ErrorDeEjercicio(
                    f"No se puede escuchar en «{host}», puerto {candidate}. Revisa --escuchar y --puerto."
                ) from None
    raise ErrorDeEjercicio(f"El puerto {port or USUAL_PORT} está ocupado. Elige otro con --puerto.")
