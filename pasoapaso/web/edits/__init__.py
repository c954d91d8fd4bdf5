"""The drawing's commands, each as a change to the text. One that would leave a bad file changes nothing."""

from collections.abc import Callable

from ...errors import ErrorDeEjercicio
from ..query import Json, Query
from ..sheet import Sheet
from . import geometry, loads, properties, removal

_COMMANDS: dict[str, Callable[[Sheet, Query], Json | None]] = {
    "add-bar": geometry.add_bar,
    "move-node": geometry.move_node,
    "set-node": properties.set_node,
    "set-bar": properties.set_bar,
    "set-support": properties.set_support,
    "toggle-hinge": properties.toggle_hinge,
    "set-section": properties.set_section,
    "set-exercise": properties.set_exercise,
    "set-parameter": properties.set_parameter,
    "add-load": loads.add_load,
    "set-load": loads.set_load,
    "add-state": loads.add_state,
    "rename-state": loads.rename_state,
    "add-combination": loads.add_combination,
    "set-combination": loads.set_combination,
    "remove-state": loads.remove_state,
    "remove-load": removal.remove_load,
    "remove-support": removal.remove_support,
    "remove-bar": removal.remove_bar,
    "remove-node": removal.remove_node,
}


def edited(sheet: Sheet, command: Query) -> tuple[Sheet, Json]:
    """The new sheet, and what the command made, for the page to select."""
    try:
        made = _COMMANDS[command.choice("do", _COMMANDS)](sheet, command)
        return Sheet(sheet.draft.text), made or {}
    except ErrorDeEjercicio as error:
        raise ErrorDeEjercicio(error.mensaje) from None  # its line is of a text that the user never sees
