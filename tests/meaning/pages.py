"""The samples' documents and results, each made once, through the public surface alone."""

import json
import re
from functools import cache, cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from meaning.samples import SAMPLES
from support.dom import parse

import pasoapaso
from pasoapaso.cli import main

_UNREAD = re.compile(r'<head>.*?</head>|<svg [^>]*role="img".*?</svg>', re.DOTALL)
_END_OF_BLOCK = re.compile(r"(?=</(?:p|li|div|tr|h\d|figcaption|caption)>)")


def solve(exercise, method):
    return pasoapaso.resolver(json.dumps(exercise, indent=1), method)


@cache
def solution(sample, method):
    return solve(SAMPLES[sample][1], method)


class Document:
    method = None

    @cached_property
    def root(self):
        return parse(_END_OF_BLOCK.sub(" ¶ ", _UNREAD.sub("", self.html)))

    @cached_property
    def text(self):
        """Without the drawings, and with a ¶ at the end of each paragraph, line and row."""
        return " ".join(self.root.text.split())


class Formulary(Document):
    name = "prontuario"

    @cached_property
    def html(self):
        with TemporaryDirectory() as folder:
            path = Path(folder, "prontuario.html")
            assert main(["prontuario", "-o", str(path)]) == 0
            return path.read_text(encoding="utf-8")


class Page(Document):
    def __init__(self, sample, method, detail="completo"):
        self.sample, self.method, self.detail = sample, method, detail
        self.name, self.data = f"{sample}, {method}, {detail}", SAMPLES[sample][1]

    @cached_property
    def html(self):
        return solution(self.sample, self.method).html(detalle=self.detail)

    @property
    def steps(self):
        return solution(self.sample, self.method).resultados["pasos"]

    @property
    def state_steps(self):
        return self.steps["estados"]["1"]

    @property
    def exact(self):
        """The results by one exact method, whichever the page follows. The independent solver has checked them."""
        return solution(self.sample, "directa").resultados["estados"]["1"]

    def ends(self, bar):
        described = self.data["barras"][bar]
        return described["nudos"] if isinstance(described, dict) else described

    def span(self, bar):
        """From a plane bar's first node to its second."""
        start, end = (complex(*self.data["nudos"][node]) for node in self.ends(bar))
        return end - start

    def axial_force(self, bar):
        """Positive if the second node pulls at the bar."""
        return self.exact["extremos"][bar][self.ends(bar)[1]]["fx"]

    def load(self, kind, place, key):
        """As typed: `load("barra", "b", "qy")`."""
        return sum(load.get(key, 0) for load in self.data["cargas"] if load.get(kind) == place)


FORMULARY = Formulary()
PAGES = {(sample, method): Page(sample, method) for sample in SAMPLES for method in SAMPLES[sample][0].split()}
SUMMARIES = [Page(sample, "directa", "resultados") for sample in ("truss", "two-pinned portal", "grid", "tripod")]
BRIEFS = [Page(sample, method, "breve") for sample, method in PAGES]
DOCUMENTS = [*PAGES.values(), *SUMMARIES, *BRIEFS, FORMULARY]
