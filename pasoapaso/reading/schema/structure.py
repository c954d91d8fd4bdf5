"""Nodes and bars."""

import re

from ...algebra import dimension as dim
from ...algebra.number import ZERO, Num
from ...model import Bar, Kind, Node, Structure
from .. import limits
from ..quantities.lists import numbers
from ..quantities.scope import Scope
from ..syntax.fields import Fields, items, keyword, named, reference
from ..syntax.tree import Listing, Scalar, Table, Value, shown
from .idle_data import idle_properties, idle_springs
from .sections import PROPERTIES, Properties, Sections, read_properties
from .supports import read_supports

_AXIAL = ("indeformable", "deformable")
BAR_KEYS = ("nudos", *PROPERTIES, "rotulas", "biela", "axil", "giro_seccion")
_COORDINATES = {Kind.GRID: "xz", Kind.SPACE_TRUSS: "xyz", Kind.SPACE_FRAME: "xyz"}
_NOTHING = Scalar(0, 0, 0)


def read_structure(top: Fields, kind: Kind, scope: Scope) -> Structure:
    entries = named(top.need("nudos", "{A: [0, 0], B: [6, 0]}"), "nudos", limits.NODES)
    nodes = {key.text: _node(key, value, kind, scope) for key, value in entries}
    _warn_of_lone_commas(entries, scope)
    sections = Sections(Fields(top.get("seccion", _NOTHING), PROPERTIES, "«seccion»"), kind, scope)
    reader = _BarReader(top, kind, nodes, sections)
    listed_bars = named(top.need("barras", "{a: [A, B]}"), "barras", limits.BARS)
    bars = {key.text: reader.bar(key, value) for key, value in listed_bars}
    if not bars:
        raise top["barras"].error("No hay ninguna barra. Añade una, como «a: [A, B]».")
    joined = {name for bar in bars.values() for name in bar.nodes}
    for key, _ in entries:
        if key.text not in joined:
            raise key.error(f"El nudo {shown(key)} está suelto: no llega a él ninguna barra. Únelo o bórralo.")
    if reader.ignored_area and all(bar.is_rigid or bar.axial_only for bar in bars.values()):
        scope.warn(
            reader.ignored_area,
            "el área o EA no se usa, porque las barras de un pórtico se suponen indeformables a axil. "
            "Para tenerla en cuenta, escribe «axil: deformable».",
        )
    structure = Structure(kind, nodes, bars, read_supports(top.get("apoyos", _NOTHING), kind, nodes, scope))
    idle = idle_properties(structure, sections.common, reader.properties, scope.named_properties)
    for line, message in (*idle, *idle_springs(structure)):
        scope.warn(line, message)
    return structure


def coordinates(name: str, value: Value, kind: Kind, scope: Scope) -> dict[str, Value]:
    """What is typed for each axis."""
    axes = _COORDINATES.get(kind, "xy")
    if isinstance(value, Table):
        return Fields(value, tuple(axes), f"el nudo {shown(name)}")
    typed = numbers(value, len(axes), name, scope)
    if len(typed) != len(axes) and not (kind.is_plane and len(typed) == 1):
        in_space = " Para una estructura espacial, escribe «tipo: portico3d» o «tipo: armadura3d»."
        raise value.error(
            f"El nudo {shown(name)} necesita {len(axes)} coordenadas, [{', '.join(axes)}], y tiene {len(typed)}."
            + in_space * (len(typed) == 3)
        )
    return dict(zip(axes, typed))


def _node(key: Scalar, value: Value, kind: Kind, scope: Scope) -> Node:
    typed = coordinates(key.text, value, kind, scope)
    x, y, z = (scope.number(typed[a], f"{a} de {key.text}", dim.LENGTH) if a in typed else ZERO for a in "xyz")
    return Node(key.text, x, y, z, key.line)


def _warn_of_lone_commas(entries: list[tuple[Scalar, Value]], scope: Scope) -> None:
    """`2,5` is one number and `[2,5]` is two: say so where the other nodes suggest the other reading."""
    bare = [(k, v) for k, v in entries if isinstance(v, Scalar) and re.fullmatch(r"-?\d+,\d+", v.text)]
    pairs = [(k, v) for k, v in entries if isinstance(v, Listing) and len(v.items) == 2]
    if bare and (pairs or (len(bare) == len(entries) and any(v.text.endswith(",0") for _, v in bare))):
        key, value = bare[-1]
        scope.warn(key, f"{shown(value)} se ha leído como x = {value.text}; dos coordenadas van entre corchetes.")
    if any(isinstance(value, Listing) and len(value.items) == 1 for _, value in entries):
        for key, pair in pairs:
            x, y = pair.items
            if isinstance(x, Scalar) and isinstance(y, Scalar) and y.glued:
                both = f"x = {x.text}, y = {y.text}; si es x = {x.text},{y.text}, escribe [{x.text}.{y.text}]"
                scope.warn(key, f"el nudo {key.text} se ha leído como {both}.")


class _BarReader:
    def __init__(self, top: Fields, kind: Kind, nodes: dict[str, Node], sections: Sections) -> None:
        self.kind, self.nodes, self.sections, self.scope = kind, nodes, sections, sections.scope
        self.hinged = {reference(item, nodes, "El nudo") for item in items(top.get("rotulas", _NOTHING))}
        self.axial = keyword(top["axil"], _AXIAL, "axil") if "axil" in top else None
        self.properties: dict[str, Properties] = {}  # each bar's own
        self.ignored_area: int | None = None  # the line of an area that a rigid bar leaves unused

    def bar(self, key: Scalar, value: Value) -> Bar:
        table = value if isinstance(value, Table) else Table(key.line, 0, 0, [(Scalar(key.line, 0, 0, "nudos"), value)])
        fields = Fields(table, BAR_KEYS, f"la barra {shown(key)}")
        start, end = self._ends(key, fields.need("nudos", "[A, B]"))
        axial_only = fields.flag("biela") or self.kind.is_truss
        if axial_only and self.kind is Kind.GRID:
            raise fields["biela"].error("Un emparrillado no tiene axiles, así que no admite bielas. Quita «biela».")
        hinged = self.hinged | self._own_hinges(key, fields, (start.name, end.name))
        hinges = (axial_only or start.name in hinged, axial_only or end.name in hinged)
        own = self.properties[key.text] = read_properties(fields, self.scope)
        stretches = self._stretches(fields, axial_only and self.sections.gives_area(own))
        if not (stretches or self.axial or "axil" in fields or self.kind is Kind.GRID):
            levels = [level for level in (own, self.sections.common) if {"A", "EA"} & level.typed.keys()]
            self.ignored_area = self.ignored_area or (levels[0].place.line if levels else None)
        section = self.sections.section(own, bends=not axial_only, stretches=stretches)
        bar = Bar(key.text, start, end, section, hinges, axial_only, self._roll(fields), key.line)
        self._check_length(bar, key)
        return bar

    def _ends(self, key: Scalar, value: Value) -> tuple[Node, Node]:
        ends = items(value)
        if len(ends) != 2:
            raise value.error(f"La barra {shown(key)} debe unir dos nudos, como en «{key.text}: [A, B]».")
        start, end = (self.nodes[reference(item, self.nodes, "El nudo")] for item in ends)
        return start, end

    def _own_hinges(self, key: Scalar, fields: Fields, ends: tuple[str, str]) -> set[str]:
        hinged = {reference(item, self.nodes, "El nudo") for item in items(fields.get("rotulas", _NOTHING))}
        if stray := sorted(hinged - set(ends)):
            raise fields["rotulas"].error(
                f"La barra {shown(key)} no llega al nudo {shown(stray[0])}: "
                f"sus rótulas solo pueden estar en {ends[0]} o en {ends[1]}."
            )
        return hinged

    def _stretches(self, fields: Fields, is_tie_with_area: bool) -> bool:
        own = keyword(fields["axil"], _AXIAL, "axil") if "axil" in fields else None
        if self.kind is Kind.GRID:
            return False
        if own is None and is_tie_with_area and fields.flag("biela"):
            return True
        return (own or self.axial or _AXIAL[self.kind is not Kind.FRAME]) == "deformable"

    def _roll(self, fields: Fields) -> Num:
        if "giro_seccion" not in fields:
            return ZERO
        roll = self.scope.number(fields["giro_seccion"], "giro_seccion", dim.DEGREES)
        if roll and self.kind is not Kind.SPACE_FRAME:
            raise fields["giro_seccion"].error("«giro_seccion» solo tiene sentido con «tipo: portico3d». Quítalo.")
        return roll

    def _check_length(self, bar: Bar, key: Scalar) -> None:
        if not any(bar.span):
            raise key.error(
                f"La barra {shown(key)} tiene longitud cero: sus nudos, {bar.start.name} y {bar.end.name}, "
                "están en el mismo punto. Revisa sus coordenadas."
            )
        for side in bar.span:
            self.scope.suppose(abs(side))
