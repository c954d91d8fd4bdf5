"""The record of statics, as its templates need it: a module for each."""

from . import bars, bodies, loads, route, short_beam, truss

__all__ = ["bars", "bodies", "loads", "route", "short_beam", "truss"]
