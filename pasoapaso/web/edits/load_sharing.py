"""Sharing a load between the two pieces of a bar that is cut."""

from ...algebra import dimension as dim
from ...errors import ErrorDeEjercicio
from ...model import Bar, LineLoad
from ...reading.schema.load_keys import THERMAL_KEYS
from ...reading.syntax.editing import Path
from ...reading.syntax.tree import Scalar
from ..sheet import Sheet, number_text
from ..typed_loads import TypedLoad
from . import spelling_out
from .references import path_through
from .writing import table_text, update

_Fields = dict[str, list[str]]
_SPREAD = ("q", "qx", "qy")
_CLOSE = 1e-9


def share_load(sheet: Sheet, path: Path, typed: TypedLoad, bar: Bar, node: str, second: str, share: float) -> None:
    fields, bars = typed.fields, [name for run in typed.runs for name in run.bars]
    is_uneven = any(len(fields.get(key, ())) > 1 for key in _SPREAD) or bool(fields.keys() & {"desde", "hasta"})
    is_placed = is_uneven or "en" in fields
    is_for_all = "barra" in fields and sheet.names.means_all(typed.keys["barra"])
    if is_for_all and not is_placed and "alargamiento" not in fields:
        return
    if is_first := sheet.spells_out(f"{path}"):
        spelling_out.load(sheet, path, typed)
    elif is_placed:
        raise ErrorDeEjercicio("Esa barra dividiría dos que comparten una carga. Dibújala en dos veces.")
    cut = share * sheet.ruler.measure(bar.length)
    if "alargamiento" in fields:  # the first piece takes a whole misfit
        update(sheet.draft, path, {"barra": bars})
        if heat := {key: texts for key, texts in fields.items() if key in THERMAL_KEYS}:
            sheet.draft.append(path[:-1], table_text({"barra": [second]} | heat))
    elif not is_placed:
        named = sheet.draft.texts((*path, "barra")) if typed.names_its_bars or not is_first else bars
        update(sheet.draft, path, {"barra": [*named, second], "continua": []})
    elif not _can_be_cut(sheet, typed):
        update(sheet.draft, path, {"barra": [path_through(run, bar, node) for run in typed.runs]})
    elif "en" in fields:
        _share_point_load(sheet, path, fields["en"][0], bar, second, cut)
    else:
        _share_uneven_load(sheet, path, fields, bar, second, cut)


def _can_be_cut(sheet: Sheet, typed: TypedLoad) -> bool:
    """Whether it is one simple load on one bar, placed by numbers. Any other runs along both pieces as a whole."""
    places = [text for key in ("en", "desde", "hasta") for text in typed.fields.get(key, [])]
    if not typed.names_its_bars or len(typed.runs) > 1 or len(typed.loads) > 1:
        return False
    (load,) = typed.loads
    has_letters = (
        isinstance(load, LineLoad) and not load.is_uniform and any(q.symbols for q in (*load.first, *load.last))
    )
    is_listed = any(len(typed.fields.get(key, ())) > 2 for key in _SPREAD)
    return not (has_letters or is_listed) and all(
        text[:1] == "L" or sheet.scope.reads_as_number(text) for text in places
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
                middle = _intensity(sheet, ends, (cut - start) / (stop - start))
                first[key], rest[key] = [ends[0], middle], [middle, ends[1]]
        sheet.draft.append(path[:-1], table_text(fields | rest))
    update(sheet.draft, path, first)


def _intensity(sheet: Sheet, ends: list[str], share: float) -> str:
    first, last = (sheet.scope.number(Scalar(0, 0, 0, text), "q", dim.PER_LENGTH) for text in ends)
    return number_text(float(first) + (float(last) - float(first)) * share)
