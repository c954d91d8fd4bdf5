"""An exercise as plain data that can be written with bare numbers, with units, or with symbols."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Measure(NamedTuple):
    """A number in kN and m, with the powers of force and length in its unit."""

    value: float
    force: int = 0
    length: int = 0
    is_stiffness: bool = False


def metres(value):
    return Measure(value, 0, 1)


def stiffness(value, length):
    return Measure(value, 1, length, is_stiffness=True)


_UNITS = {(0, 1): "m", (1, 0): "kN", (1, 1): "kN*m", (1, -1): "kN/m", (1, 2): "kN*m2"}


def _bare(measure):
    return f"{measure.value:.10g}"


def _with_unit(measure):
    return f"{_bare(measure)} {_UNITS[measure.force, measure.length]}"


def _with_symbols(measure):
    if not measure.value:
        return "0"
    force = ("*K" if measure.is_stiffness else "*F") * measure.force
    return _bare(measure) + force + ("*L" * measure.length if measure.length > 0 else "/L" * -measure.length)


@dataclass
class Sketch:
    """The keys of an exercise file. A bar is always a dict with `nudos`."""

    tipo: str = "portico"
    options: dict = field(default_factory=dict)  # any other top-level keys
    seccion: dict = field(default_factory=dict)
    nudos: dict = field(default_factory=dict)
    barras: dict = field(default_factory=dict)
    rotulas: list = field(default_factory=list)
    apoyos: dict = field(default_factory=dict)
    estados: dict = field(default_factory=dict)
    combinaciones: dict = field(default_factory=dict)

    def text(self):
        return self._write(_bare)

    def text_in(self, force, length):
        """The same structure, with results in other units."""
        return f"unidades: {{fuerza: {force}, longitud: {length}}}\n" + self._write(_with_unit)

    def symbolic_text(self):
        """Loads are multiples of F, stiffnesses of K and lengths of L."""
        return "simbolos: [F, K, L]\n" + self._write(_with_symbols)

    def _write(self, number):
        bars = {name: bar if len(bar) > 1 else bar["nudos"] for name, bar in self.barras.items()}
        nodes = {name: [metres(x) for x in place] for name, place in self.nudos.items()}
        inline = {"tipo": self.tipo, **self.options, "seccion": self.seccion, "nudos": nodes, "rotulas": self.rotulas}
        lines = [f"{key}: {_flow(value, number)}" for key, value in inline.items() if value]
        for key, entries in (("barras", bars), ("apoyos", self.apoyos), ("combinaciones", self.combinaciones)):
            if entries:
                lines += [f"{key}:", *(f"  {name}: {_flow(value, number)}" for name, value in entries.items())]
        if list(self.estados) == ["1"]:
            lines += ["cargas:", *(f"  - {_flow(load, number)}" for load in self.estados["1"])]
        elif self.estados:
            lines.append("estados:")
            for name, loads in self.estados.items():
                lines += [f"  {name}:", *(f"    - {_flow(load, number)}" for load in loads)]
        return "\n".join(lines) + "\n"


def _flow(value, number):
    if isinstance(value, Measure):
        return number(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item, number)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(_flow(item, number) for item in value) + "]"
    return str(value).lower() if isinstance(value, bool) else str(value)
