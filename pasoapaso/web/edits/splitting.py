"""Cutting a bar in two at a new node, so that it keeps its properties and its loads."""

from ...errors import ErrorDeEjercicio
from ...model import Bar
from ...reading.editing import Named, Path
from ...reading.loads import PLANE_LOAD_KEYS
from ...reading.structure import BAR_KEYS
from ..sheet import Sheet
from .writing import as_table, listed, shorten, table_text, update


def split_bar(sheet: Sheet, bar: Bar, node: str, second: str, share: float) -> None:
    """`bar` now ends at `node`, which is `share` of the way along it, and the bar `second` goes on from there."""
    draft, path = sheet.draft, ("barras", Named(bar.name))
    as_table(draft, path, "nudos")
    fields = sheet.typed(path, BAR_KEYS)
    hinges = fields.get("rotulas", [])
    update(draft, path, {"nudos": [bar.start.name, node], "rotulas": [n for n in hinges if n == bar.start.name]})
    shorten(draft, path, "nudos")
    fields |= {"nudos": [node, bar.end.name], "rotulas": [n for n in hinges if n == bar.end.name]}
    draft.set(("barras", Named(second)), table_text(fields))
    shorten(draft, ("barras", Named(second)), "nudos")
    for state in sheet.states:
        loads = sheet.loads_path(state)
        for index in range(len(draft.items(loads))):
            _share_load(sheet, (*loads, index), bar, second, share)
    for index in range(len(draft.items(("fuerzas", "incognitas")))):
        unknown = ("fuerzas", "incognitas", index)
        if draft.texts((*unknown, "barra")) + draft.texts((*unknown, "momento")) == [bar.name, bar.end.name]:
            update(draft, unknown, {"barra": [second]})


def _share_load(sheet: Sheet, path: Path, bar: Bar, second: str, share: float) -> None:
    fields = sheet.typed(path, PLANE_LOAD_KEYS)
    bars = fields.get("barra", [])
    if bar.name not in bars:
        return
    varies = any(len(texts) > 1 for key, texts in fields.items() if key != "barra")
    if varies or fields.keys() & {"desde", "hasta", "alargamiento"} or ("en" in fields and len(bars) > 1):
        raise ErrorDeEjercicio(
            f"Para dividir la barra {bar.name} habría que repartir una de sus cargas. Bórrala antes y vuelve a ponerla."
        )
    if "en" not in fields:
        sheet.draft.set((*path, "barra"), listed([*bars, second]))
        return
    cut = share * sheet.ruler.measure(bar.length)
    at = sheet.length_of(fields["en"][0], "en", bar)
    if at > cut + 1e-9:
        update(sheet.draft, path, {"barra": [second], "en": [sheet.ruler.written(at - cut)]})
    elif not sheet.scope.defines("L") and "L" in fields["en"][0]:  # L was the length of the whole bar
        update(sheet.draft, path, {"en": [sheet.ruler.written(at)]})
