"""Only the editor's own page may talk to the server, and that page may load nothing from elsewhere."""

import ipaddress
import socket
from urllib.parse import urlsplit

from flask import Request, Response

_PAGE_POLICY = (
    "default-src 'self'; img-src 'self' data:; font-src data:; style-src-attr 'unsafe-inline'; object-src 'none'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
# A solution runs in a frame with no origin and no network, where the practice page's own script is harmless.
FRAME_POLICY = (
    "sandbox allow-scripts allow-forms; default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
    "img-src data:; font-src data:; form-action 'none'; frame-ancestors 'self'"
)


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_welcome(request: Request, listening_on: str) -> bool:
    """A foreign name in Host is how another site would reach a local server; a foreign Origin is that site itself."""
    authority = request.headers.get("Host", "")
    try:
        host = urlsplit(f"//{authority}").hostname or ""
    except ValueError:
        return False
    if "@" in authority or not (is_loopback(host) or _is_shared_name(host, listening_on)):
        return False
    return request.headers.get("Origin") in (None, f"http://{authority}")


def _is_shared_name(host: str, listening_on: str) -> bool:
    own = socket.gethostname().lower()
    names = (listening_on.lower(), own, f"{own}.local")
    return not is_loopback(listening_on) and (host in names or _address(host) is not None)


def protect(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", _PAGE_POLICY)
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["Cache-Control"] = "no-cache"
    return response
