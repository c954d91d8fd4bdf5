"""Nodes, bars and supports together."""

from collections.abc import Collection

from ...errors import ErrorDeEjercicio
from ...model import Kind, Structure
from ..quantities.scope import Scope
from ..syntax.fields import Fields
from ..syntax.tree import shown
from .bar_list import listed_bars
from .bars import BarReader
from .idle_data import idle_properties, idle_springs
from .nodes import read_nodes
from .properties import common_fields
from .sections import Sections
from .supports import read_supports


class StructureReader:
    def __init__(self, top: Fields, kind: Kind, scope: Scope) -> None:
        self._scope = scope
        nodes = read_nodes(top, kind, scope)
        self._sections = Sections(common_fields(top), kind, scope)
        self._reader = BarReader(top, nodes, self._sections, listed_bars(top, nodes))
        if not (bars := self._reader.bars()):
            raise top["barras"].error("No hay ninguna barra. Añade una, como «a: [A, B]».")
        joined = {name for bar in bars.values() for name in bar.nodes}
        for node in (node for node in nodes.values() if node.name not in joined):
            message = f"El nudo {shown(node.name)} está suelto: no llega a él ninguna barra. Únelo o bórralo."
            raise ErrorDeEjercicio(message, node.line)
        self.structure = Structure(
            kind, nodes, bars, read_supports(top.given("apoyos"), Structure(kind, nodes, bars, {}), scope)
        )

    def warn_of_idle_data(self, weighed: Collection[str], has_stresses: bool) -> None:
        """`weighed` are the bars whose own weight is a load."""
        structure, reader, scope = self.structure, self._reader, self._scope
        ignored = [line for name, line in reader.ignored_areas.items() if name not in weighed and not has_stresses]
        if ignored and all(bar.is_rigid or bar.axial_only for bar in structure.bars.values()):
            scope.warn(
                ignored[0],
                "el área o EA no se usa, porque las barras de un pórtico se suponen indeformables a axil. "
                "Para tenerla en cuenta, escribe «axil: deformable»."
                + " Las bielas con área sí se deforman."
                * any(not bar.is_rigid for bar in structure.bars.values()),
            )
        idle = idle_properties(structure, self._sections.common, reader.properties, scope.named_properties, weighed)
        for line, message in (*idle, *idle_springs(structure)):
            scope.warn(line, message)
