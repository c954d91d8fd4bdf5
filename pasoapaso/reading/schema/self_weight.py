"""The weight of the bars, as a load."""

from collections.abc import Iterator

from ...algebra.number import ZERO
from ...model import Bar, LineLoad, LoadState, NodeLoad
from ...model.stated import SelfWeight
from ..syntax.fields import scalar
from ..syntax.tree import shown
from ..syntax.words import recognise
from .load_fields import LoadFields
from .references import Names


def self_weight(fields: LoadFields, names: Names) -> Iterator[SelfWeight]:
    fields.allow(["peso_propio"], [], "el peso propio")
    typed = scalar(fields["peso_propio"], "peso_propio").text if fields.given("peso_propio") else "si"
    if fields.among(("nudo", "apoyo")):
        raise fields.value.error("El peso propio es de las barras. Quita el nudo, o cámbialo por «barra».")
    word = None if typed == "1" else recognise(typed, ("si", "no"))
    if word is None:
        raise fields["peso_propio"].error(
            f"No se sabe si {shown(typed)} es el peso por unidad de longitud o de volumen. Si es por longitud, "
            f"escribe la carga «{{barra: todas, q: {typed}}}». Si es por volumen, pon «peso_especifico: {typed}» en "
            "«seccion», y aquí, «peso_propio: si»."
        )
    if word == "no":
        return
    bars = list(names.structure.bars.values())
    if "barra" in fields:
        bars = list({leg.bar: None for run in names.runs(fields["barra"]) for leg in run.legs})
    loads = [load for bar in bars for load in _weight(fields, bar)]
    on_nodes = LoadState("", tuple(loads)).node_forces
    loads = [load for load in loads if isinstance(load, LineLoad)]
    loads += [NodeLoad(node, force, fields.value.line) for node, force in on_nodes.items()]
    yield SelfWeight(tuple(loads), tuple(bar.name for bar in bars))


def _weight(fields: LoadFields, bar: Bar) -> Iterator[LineLoad | NodeLoad]:
    section, line = bar.section, fields.value.line
    if section.unit_weight is None or section.weighed_area is None:
        lack, example = (
            ("el área", "«A: 20 cm2» o «b: 30 cm, h: 50 cm»")
            if section.unit_weight
            else ("el peso específico", "«peso_especifico: 25 kN/m3»")
        )
        raise fields.value.error(
            f"Para el peso propio falta {lack} de la barra {shown(bar.name)}. Añádelo a «seccion», como en {example}, "
            "o di qué barras pesan: «{barra: [a, b], peso_propio: si}»."
        )
    weight = -section.unit_weight * section.weighed_area
    if bar.axial_only:
        yield from (NodeLoad(node, (ZERO, weight * bar.length / 2, *(ZERO,) * 4), line) for node in bar.nodes)
    else:
        yield LineLoad(bar.name, ZERO, bar.length, ((ZERO, weight, ZERO),) * 2, line=line)
