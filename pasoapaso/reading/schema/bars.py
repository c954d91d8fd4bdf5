"""One bar: its ends, its hinges, whether it stretches, and its section."""

from collections.abc import Mapping

from ...algebra import dimension as dim
from ...algebra.number import ZERO, Num
from ...model import Bar, Kind, Node
from ..syntax.fields import Fields, items, keyword, reference
from ..syntax.tree import Scalar, Table, shown
from .bar_list import BAR_KEYS, BAR_TYPES
from .properties import Properties, read_properties
from .sections import Sections

_AXIAL = ("indeformable", "deformable")
_NOTHING = Scalar(0, 0, 0)


class BarReader:
    def __init__(self, top: Fields, nodes: Mapping[str, Node], sections: Sections, listed: list[tuple[Scalar, Table]]):
        self.kind, self.nodes, self.sections, self.scope = sections.kind, nodes, sections, sections.scope
        self.hinged = {reference(item, nodes, "El nudo") for item in items(top.get("rotulas", _NOTHING))}
        self.axial = keyword(top["axil"], _AXIAL, "axil") if "axil" in top else None
        self.properties: dict[str, Properties] = {}  # each bar's own
        self.ignored_areas: dict[str, int] = {}  # by bar, the line of an area that it leaves unused
        self._listed = [(key, Fields(table, BAR_KEYS, f"la barra {shown(key)}")) for key, table in listed]
        # Whoever writes that one EA is infinite means the others to count.
        self._singles_out = "EA" in sections.common.infinite or any(
            sections.says_infinite_area(fields) for _, fields in self._listed
        )

    def bars(self) -> dict[str, Bar]:
        return {key.text: self._bar(key, fields) for key, fields in self._listed}

    def _bar(self, key: Scalar, fields: Fields) -> Bar:
        start, end = (self.nodes[reference(item, self.nodes, "El nudo")] for item in items(fields["nudos"]))
        type_ = self._type(fields)
        is_tie = type_ in ("biela", "cable")
        axial_only = is_tie or self.kind.is_truss
        hinged = self.hinged | self._own_hinges(key, fields, (start.name, end.name))
        hinges = (axial_only or start.name in hinged, axial_only or end.name in hinged)
        own = self.properties[key.text] = read_properties(fields, self.kind, self.scope, self.sections.common)
        own.infinite |= {"EI"} if type_ == "rigida" else set()
        if "b" in (common := self.sections.common).typed and not (common.implied or own.implied or own.infinite):
            raise common.place.error(f"Falta el canto «h» de la barra {shown(key)}, como en «b: 30 cm, h: 50 cm».")
        is_fixed = self._has_fixed_length(fields, own, axial_only)
        stretches = not is_fixed and self._stretches(fields, own, is_tie)
        if not (stretches or is_fixed or self.axial or "axil" in fields or self.kind is Kind.GRID):
            levels = [level for level in (own, self.sections.common) if {"A", "EA"} & level.typed.keys()]
            if levels:
                self.ignored_areas[key.text] = levels[0].place.line
        section = self.sections.section(own, bends=not axial_only, stretches=stretches)
        roll = self._roll(fields)
        bar = Bar(key.text, start, end, section, hinges, axial_only, roll, key.line, is_cable=type_ == "cable")
        self._check_length(bar, key)
        return bar

    def _type(self, fields: Fields) -> str:
        type_ = keyword(fields["tipo"], BAR_TYPES, "tipo") if "tipo" in fields else ""
        if "biela" in fields and type_ in ("biela", "cable", "viga") and fields.flag("biela") == (type_ == "viga"):
            raise fields["biela"].error("«tipo» y «biela» se contradicen en esta barra. Deja solo uno.")
        if fields.flag("biela"):
            is_cable = type_ == "cable" or fields.keys_typed["biela"].text.lower() == "cable"
            type_ = "cable" if is_cable else "biela"
        if type_ in ("biela", "cable") and self.kind is Kind.GRID:
            key = "biela" if "biela" in fields else "tipo"
            raise fields[key].error(f"Un emparrillado no tiene axiles, así que no admite bielas. Quita «{key}».")
        return type_

    def _own_hinges(self, key: Scalar, fields: Fields, ends: tuple[str, str]) -> set[str]:
        hinged = {reference(item, self.nodes, "El nudo") for item in items(fields.get("rotulas", _NOTHING))}
        if stray := sorted(hinged - set(ends)):
            raise fields["rotulas"].error(
                f"La barra {shown(key)} no llega al nudo {shown(stray[0])}: "
                f"sus rótulas solo pueden estar en {ends[0]} o en {ends[1]}."
            )
        return hinged

    def _has_fixed_length(self, fields: Fields, own: Properties, axial_only: bool) -> bool:
        """Whether an infinite stiffness settles that it does not stretch."""
        is_undeformable = "EI" in own.infinite if axial_only else self.sections.is_infinite(own, "EI")
        if not (is_undeformable or self.sections.is_infinite(own, "EA")):
            return False
        if own.typed.keys() & {"EA"} or ("axil" in fields and keyword(fields["axil"], _AXIAL, "axil") == "deformable"):
            key = "EA" if "EA" in own.typed else "axil"
            raise fields[key].error(f"Esta barra tiene una rigidez infinita, y no se alarga. Quítale «{key}».")
        return True

    def _stretches(self, fields: Fields, own: Properties, is_tie: bool) -> bool:
        said = keyword(fields["axil"], _AXIAL, "axil") if "axil" in fields else None
        if self.kind is Kind.GRID:
            return False
        if said is None and (is_tie or (self._singles_out and not self.axial)) and self.sections.gives_area(own):
            return True
        return (said or self.axial or _AXIAL[self.kind is not Kind.FRAME]) == "deformable"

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
