"""Exercise files of any size, with irregular coordinates."""

from itertools import product
from random import Random


def truss(bars: int) -> str:
    """A girder with two diagonals in each panel."""
    panels = round((bars - 1) / 5)
    places = {f"{side}{i}": (3 * i, 2.5 * (side == "S")) for i in range(panels + 1) for side in "IS"}
    pairs = [(f"I{i}", f"S{i}") for i in range(panels + 1)]
    pairs += [(f"{a}{i}", f"{b}{i + 1}") for i in range(panels) for a in "IS" for b in "IS"]
    supports = {f"I{i}": "rodillo" if i else "articulado" for i in (*range(0, panels, 10), panels)}
    loads = [f"{{nudo: S{i}, P: 20}}" for i in range(panels + 1)]
    return _text("tipo: armadura\nseccion: {EA: 400000}", places, pairs, supports, loads)


def frame(bars: int, axial: str = "deformable") -> str:
    """A building of four or six bays."""
    bays = 4 if bars < 150 else 6
    storeys = round(bars / (2 * bays + 1))
    places = {f"N{j}-{i}": (5 * i, 3.0 * j) for j in range(storeys + 1) for i in range(bays + 1)}
    beams = [(f"N{j}-{i}", f"N{j}-{i + 1}") for j in range(1, storeys + 1) for i in range(bays)]
    columns = [(f"N{j}-{i}", f"N{j + 1}-{i}") for j in range(storeys) for i in range(bays + 1)]
    supports = {f"N0-{i}": "empotrado" for i in range(bays + 1)}
    loads = [f"{{barra: b{k + 1}, q: 25}}" for k in range(len(beams))]
    loads += [f"{{nudo: N{j}-0, fx: 5}}" for j in range(1, storeys + 1)]
    return _text(f"axil: {axial}\nseccion: {{EI: 200000, EA: 6000000}}", places, beams + columns, supports, loads)


def frame_in_letters(bays: int, storeys: int) -> str:
    """With each bay, each storey and the stiffness of the beams a letter of its own."""
    spans, heights = [f"L{i + 1}" for i in range(bays)], [f"h{j + 1}" for j in range(storeys)]
    xs, ys = ([" + ".join(["0", *steps[:count]]) for count in range(len(steps) + 1)] for steps in (spans, heights))
    lines = [f"simbolos: [q, n, {', '.join(spans + heights)}]", "nudos:"]
    lines += [f"  N{j}-{i}: [{x}, {y}]" for j, y in enumerate(ys) for i, x in enumerate(xs)]
    lines += ["barras:", *(f"  p{j}-{i}: [N{j}-{i}, N{j + 1}-{i}]" for j in range(storeys) for i in range(bays + 1))]
    for j, i in product(range(1, storeys + 1), range(bays)):
        lines.append(f"  v{j}-{i}: {{nudos: [N{j}-{i}, N{j}-{i + 1}], EI: n*EI}}")
    lines += ["apoyos:", *(f"  N0-{i}: empotrado" for i in range(bays + 1))]
    return "\n".join([*lines, "cargas: [{barra: v1-0, q: q}]", ""])


def ten_spans() -> str:
    """A continuous beam that asks for one influence line."""
    nodes = ", ".join(f"N{i}: {6 * i + i % 3}" for i in range(11))
    supports = ", ".join(f"N{i}: {'rodillo' if i else 'articulado'}" for i in range(11))
    asked = "tren: {cargas: [60, 60, 30], separaciones: [1.5, 4]}\npreguntas: [influencia.flector.S]"
    return f"nudos: {{{nodes}}}\napoyos: {{{supports}}}\npuntos: {{S: {{barra: N4-N5, en: 2}}}}\n{asked}\n"


def _text(
    heading: str,
    places: dict[str, tuple[int, float]],
    pairs: list[tuple[str, str]],
    supports: dict[str, str],
    loads: list[str],
) -> str:
    shake = Random(1).uniform
    lines = [heading, "nudos:"]
    lines += [f"  {node}: [{x + shake(-0.4, 0.4):.2f}, {y + shake(-0.3, 0.3):.2f}]" for node, (x, y) in places.items()]
    lines += ["barras:", *(f"  b{k}: [{a}, {b}]" for k, (a, b) in enumerate(pairs, 1))]
    lines += ["apoyos:", *(f"  {node}: {kind}" for node, kind in supports.items())]
    return "\n".join([*lines, "cargas:", *(f"  - {load}" for load in loads), ""])
