"""An exercise under construction, and the tidy loads that may be put on it."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import dist, floor
from random import Random
from string import ascii_lowercase, ascii_uppercase

Place = tuple[float, ...]


class Draft:
    """Nodes are named in the order given: by letters, or by numbers in a truss."""

    def __init__(self, rng: Random, title: str, places: Sequence[Place], kind: str | None = None) -> None:
        self.rng, self.title = rng, title
        names = [str(n + 1) for n in range(len(places))] if kind else list(ascii_uppercase)
        self.nodes = dict(zip(names, places))
        self.options: dict[str, object] = {"tipo": kind} if kind else {}
        self.section: dict[str, object] = {}
        self.bars: dict[str, list[str]] = {}
        self.properties: dict[str, dict[str, object]] = {}
        self.hinges: list[str] = []
        self.supports: dict[str, object] = {}
        self.loads: list[dict[str, object]] = []
        self.imposed: list[dict[str, object]] = []  # a second load state

    def join(self, *pairs: Sequence[str]) -> list[str]:
        names = list(ascii_lowercase[len(self.bars) : len(self.bars) + len(pairs)])
        self.bars |= {name: list(pair) for name, pair in zip(names, pairs)}
        return names

    def chain(self) -> list[str]:
        return self.join(*pairwise(self.nodes))

    def length(self, bar: str) -> float:
        return dist(*(self.nodes[node] for node in self.bars[bar]))

    def force(self) -> int:
        return self.rng.choice((10, 12, 15, 20, 24, 25, 30, 40, 50, 60))

    def small_force(self) -> int:
        return self.rng.choice((6, 8, 10, 12, 15, 20))

    def intensity(self) -> int:
        return self.rng.choice((6, 8, 10, 12, 15, 18, 20, 24, 30))

    def load_spans(self, bars: Sequence[str], level: int) -> None:
        """A load on each bar, one at least distributed. Higher levels bring less regular ones."""
        kinds = ["uniform", "centred", "uniform", "point", "both", "triangular", "partial"][: 1 + 2 * level]
        spread = self.rng.choice(bars)
        for bar in bars:
            allowed = [kind for kind in kinds if bar != spread or kind not in ("centred", "point")]
            self._load_span(bar, self.rng.choice(allowed))

    def _load_span(self, bar: str, kind: str) -> None:
        length = self.length(bar)
        place = length / 2 if kind in ("centred", "both") else self.rng.randint(1, max(1, floor(length) - 1))
        if kind in ("uniform", "both"):
            self.loads.append({"barra": bar, "q": self.intensity()})
        if kind in ("centred", "point", "both"):
            self.loads.append({"barra": bar, "en": place, "P": self.force()})
        if kind == "triangular":
            self.loads.append({"barra": bar, "q": self.rng.sample([0, self.rng.choice((12, 18, 24, 30))], 2)})
        if kind == "partial":
            self.loads.append({"barra": bar, "q": self.intensity(), "desde": 0, "hasta": max(place, 2)})

    def load_cantilever(self, bar: str, tip: str) -> None:
        self.loads.append(
            self.rng.choice([{"nudo": tip, "P": self.small_force()}, {"barra": bar, "q": self.small_force()}])
        )

    def push(self, column: str, top: str) -> None:
        """Wind: a force at the top of a column, or a pressure along it."""
        wind: dict[str, object] = {"barra": column, "qx": self.rng.choice((3, 4, 5, 6, 8))}
        self.loads.append(self.rng.choice([{"nudo": top, "fx": self.small_force()}] * 2 + [wind]))

    def give_bending(self, stiffer: Sequence[str] = ()) -> None:
        self.section["EI"] = self.rng.choice((24000, 30000, 36000, 48000, 60000))
        factor = self.rng.choice((2, 2, 3))
        self.properties |= {bar: {"EI": f"{factor}*EI"} for bar in stiffer}

    def give_axial(self) -> None:
        self.section["EA"] = self.rng.choice((60000, 120000, 180000, 240000))

    def settle(self, node: str) -> dict[str, object]:
        return {"apoyo": node, "dy": f"-{self.rng.choice((5, 6, 8, 10, 12))} mm"}

    def heat(self, bar: str, key: str) -> dict[str, object]:
        self.section["alfa"] = "1.2e-5"
        if key == "gradiente":
            self.section["h"] = self.rng.choice((0.3, 0.4, 0.6))
        return {"barra": bar, key: self.rng.choice((20, 25, 30, 40))}

    def text(self, method: str) -> str:
        nodes = {name: place[0] if len(place) == 1 else place for name, place in self.nodes.items()}
        bars = {
            name: {"nudos": ends, **self.properties[name]} if name in self.properties else ends
            for name, ends in self.bars.items()
        }
        head = {"titulo": self.title, "metodo": method, **self.options, "seccion": self.section}
        lines = [f"{key}: {_inline(value)}" for key, value in head.items() if value]
        lines += _block("nudos", nodes) + _block("barras", bars)
        lines += [f"rotulas: {_inline(self.hinges)}"] * bool(self.hinges) + _block("apoyos", self.supports)
        if self.imposed:
            lines.append("estados:")
            for name, loads in (("I", self.loads), ("II", self.imposed)):
                lines += [f"  {name}:", *(f"    - {_inline(load)}" for load in loads)]
        else:
            lines += ["cargas:", *(f"  - {_inline(load)}" for load in self.loads)]
        return "\n".join(lines) + "\n"


def _block(key: str, entries: Mapping[str, object]) -> list[str]:
    return [f"{key}:", *(f"  {name}: {_inline(value)}" for name, value in entries.items())]


def _inline(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    return f"{value:g}" if isinstance(value, float) else str(value)
