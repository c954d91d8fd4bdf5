"""Cutting a bar in two at a new node, so that it keeps its properties and its loads."""

from ...algebra import dimension as dim
from ...errors import ErrorDeEjercicio
from ...model import Bar
from ...reading.schema.bar_list import BAR_KEYS
from ...reading.schema.loads import FORCE_KEYS, PLACING_KEYS, PLANE_LOAD_KEYS, THERMAL_KEYS
from ...reading.syntax.editing import Path, UserName
from ...reading.syntax.tree import Scalar
from ..sheet import Sheet, number_text
from .writing import as_table, listed, shorten, table_text, update

_Fields = dict[str, list[str]]
_SPREAD = ("q", "qx", "qy")
# A load with any other key is refused rather than shared wrongly.
_SHARED_KEYS = {"barra", *_SPREAD, *PLACING_KEYS, *FORCE_KEYS, *THERMAL_KEYS}
_CLOSE = 1e-9


def split_bar(sheet: Sheet, bar: Bar, node: str, second: str, share: float) -> None:
    """`bar` now ends at `node`, which is `share` of the way along it, and the bar `second` goes on from there."""
    draft, path = sheet.draft, ("barras", UserName(bar.name))
    as_table(draft, path, "nudos")
    fields = sheet.typed(path, BAR_KEYS)
    hinges = fields.get("rotulas", [])
    update(draft, path, {"nudos": [bar.start.name, node], "rotulas": [n for n in hinges if n == bar.start.name]})
    shorten(draft, path, "nudos")
    fields |= {"nudos": [node, bar.end.name], "rotulas": [n for n in hinges if n == bar.end.name]}
    draft.set(("barras", UserName(second)), table_text(fields))
    shorten(draft, ("barras", UserName(second)), "nudos")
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
    if bar.name not in bars or fields.keys() == {"barra", "alargamiento"}:  # the first piece takes a whole misfit
        return
    is_uneven = any(len(fields.get(key, ())) > 1 for key in _SPREAD) or fields.keys() & {"desde", "hasta"}
    if fields.keys() - _SHARED_KEYS or (len(bars) > 1 and (is_uneven or "en" in fields)):
        raise _cannot_share(bar)
    cut = share * sheet.ruler.measure(bar.length)
    if "en" in fields:
        _share_point_load(sheet, path, fields["en"][0], bar, second, cut)
    elif is_uneven:
        _share_uneven_load(sheet, path, fields, bar, second, cut)
    else:
        sheet.draft.set((*path, "barra"), listed([*bars, second]))


def _cannot_share(bar: Bar) -> ErrorDeEjercicio:
    return ErrorDeEjercicio(
        f"Para dividir la barra {bar.name} habría que repartir una de sus cargas. Bórrala antes y vuelve a ponerla."
    )


def _kept(sheet: Sheet, text: str, length: float) -> str:
    """A distance along the first piece, as it was typed unless it relied on L being the whole bar's length."""
    return sheet.ruler.written(length) if "L" in text and not sheet.scope.defines("L") else text


def _share_point_load(sheet: Sheet, path: Path, text: str, bar: Bar, second: str, cut: float) -> None:
    at = sheet.length_of(text, "en", bar)
    if at > cut + _CLOSE:
        update(sheet.draft, path, {"barra": [second], "en": [sheet.ruler.written(at - cut)]})
    else:
        update(sheet.draft, path, {"en": [_kept(sheet, text, at)]})


def _share_uneven_load(sheet: Sheet, path: Path, fields: _Fields, bar: Bar, second: str, cut: float) -> None:
    typed: dict[str, float] = {
        key: sheet.length_of(fields[key][0], key, bar) for key in ("desde", "hasta") if key in fields
    }
    start, stop = typed.get("desde", 0), typed.get("hasta", sheet.ruler.measure(bar.length))
    first = {key: [_kept(sheet, fields[key][0], at)] * (at < cut - _CLOSE) for key, at in typed.items()}
    rest = {key: [sheet.ruler.written(at - cut)] * (at > cut + _CLOSE) for key, at in typed.items()}
    rest["barra"] = [second]
    if start > cut - _CLOSE:
        update(sheet.draft, path, rest)
        return
    if stop > cut + _CLOSE:
        for key in _SPREAD:
            if len(ends := fields.get(key, [])) > 1:
                middle = _intensity(sheet, bar, ends, (cut - start) / (stop - start))
                first[key], rest[key] = [ends[0], middle], [middle, ends[1]]
        sheet.draft.append(path[:-1], table_text(fields | rest))
    update(sheet.draft, path, first)


def _intensity(sheet: Sheet, bar: Bar, ends: list[str], share: float) -> str:
    first, last = (sheet.scope.number(Scalar(0, 0, 0, text), "q", dim.PER_LENGTH) for text in ends)
    if first.symbols or last.symbols:
        raise _cannot_share(bar)
    return number_text(float(first) + (float(last) - float(first)) * share)
