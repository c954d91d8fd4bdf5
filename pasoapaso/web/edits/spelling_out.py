"""Before a command changes a part of the file, that part is rewritten in the one spelling that commands know.

A part that is already so is left alone, and one that is rewritten keeps its comments.
"""

import re
from collections.abc import Sequence

from ...reading.schema.combinations import listed_combinations
from ...reading.schema.load_keys import MOVE_KEYS, PLANE_LOAD_KEYS
from ...reading.schema.load_list import unlisted_loads as written_outside
from ...reading.schema.nodes import listed_nodes
from ...reading.schema.section_words import ungrouped
from ...reading.schema.supports import listed_supports
from ...reading.syntax.editing import Path, UserName, spelt, spelt_name
from ...reading.syntax.fields import items, take
from ...reading.syntax.flow import as_listing
from ...reading.syntax.tree import Listing, Scalar, Table, Value, is_empty, table_of
from ...reading.syntax.words import recognise
from ..sheet import Sheet
from ..sums import factor_texts
from ..typed_loads import TypedLoad, typed_loads
from .writing import shorten, table_text, update

_COMMENT = re.compile(r"(?:^|(?<=\s))#.*")
_Line = tuple[int, str]  # the line that an entry came from, and its new text


def nodes(sheet: Sheet) -> None:
    if sheet.exercise and sheet.spells_out("nudos"):
        _entries(sheet, "nudos", [(key, written(value), True) for key, value in listed_nodes(sheet.top)])


def bars(sheet: Sheet) -> None:
    if not sheet.exercise or not sheet.spells_out("barras"):
        return
    entries = []
    for key, table in sheet.listed_bars:
        ends, typed = take(table, "nudos")[0], sheet.draft.find(("barras", UserName(key.text)))
        own = typed.entries if isinstance(typed, Table) else []
        typed_ends = take(typed, "nudos")[0] if isinstance(typed, Table) else typed
        is_grouped = any(
            (isinstance(value, Table) and word.text != "<<") or recognise(word.text, ("seccion",))
            for word, value in own
        )
        is_plain = typed_ends is not None and len(items(typed_ends)) == 2 and not is_grouped
        entries.append((key, written(table if table.entries[1:] or ends is None else ends), is_plain))
    _entries(sheet, "barras", entries)


def section(sheet: Sheet) -> None:
    """One given in words, such as `IPE 300`."""
    if isinstance(typed := sheet.draft.find(("seccion",)), Scalar) and not is_empty(typed):
        sheet.draft.set(("seccion",), written(ungrouped(table_of(typed, {"seccion": typed}))))


def supports(sheet: Sheet) -> None:
    if not sheet.exercise or not sheet.spells_out("apoyos"):
        return
    entries = []
    for key, value in listed_supports(sheet.top.given("apoyos"), sheet.structure.nodes):
        typed, fields = sheet.draft.find(("apoyos", UserName(key.text))), sheet.support_fields(key.text)
        keys = {recognise(word.text, tuple(fields)) for word, _ in typed.entries} if isinstance(typed, Table) else None
        is_plain = isinstance(typed, Scalar) or keys == fields.keys()
        entries.append((key, written(value) if is_plain or isinstance(value, Scalar) else table_text(fields), is_plain))
    _entries(sheet, "apoyos", entries)


def combinations(sheet: Sheet) -> None:
    if not sheet.exercise or not sheet.spells_out("combinaciones"):
        return
    entries = []
    for key, value in listed_combinations(sheet.top.given("combinaciones"), sheet.states):
        factors = ", ".join(
            f"{spelt_name(state)}: {spelt(text)}" for state, text in factor_texts(sheet, key.text).items()
        )
        entries.append((key, f"{{{factors}}}", all(isinstance(item, Table) for item in items(value))))
    _entries(sheet, "combinaciones", entries)


def load_list(sheet: Sheet, state: str) -> list[TypedLoad]:
    """Gives each load an item of the state's list, and returns them."""
    typed, path = typed_loads(sheet, state), sheet.loads_path(state)
    listed = sheet.original.items(path)
    is_plain = len(listed) == len(typed) and not any(map(_holds_loads, listed))
    if sheet.spells_out(f"cargas {state}") and not is_plain:
        _rewrite(sheet, path, [(load.value.line, written(load.value)) for load in typed], "[]")
    return typed


def unlisted_loads(sheet: Sheet) -> None:
    """Those written outside the list go into it: with a second state, they would belong to neither."""
    unlisted = list(written_outside(sheet.top, sheet.names)) if sheet.exercise else []
    if not unlisted:
        return
    load_list(sheet, sheet.states[0])
    supports(sheet)
    for node in sheet.structure.supports:
        if keys := [key for key in sheet.support_fields(node) if key in MOVE_KEYS]:
            update(sheet.draft, ("apoyos", UserName(node)), dict.fromkeys(keys, ()))
            shorten(sheet.draft, ("apoyos", UserName(node)), "tipo")
    for key in ("asientos", "peso_propio"):
        sheet.draft.remove((key,))
    for value in unlisted:
        sheet.draft.append(sheet.loads_path(sheet.states[0]), written(value))


def load(sheet: Sheet, path: Path, typed: TypedLoad) -> None:
    """One item of such a list."""
    value = sheet.draft.find(path)
    keys = [recognise(key.text, PLANE_LOAD_KEYS) for key, _ in value.entries] if isinstance(value, Table) else []
    is_plain = set(keys) == typed.fields.keys() and not typed.keys.flipped
    if not is_plain and (len(sheet.draft.items(path[:-1])) > 1 or isinstance(sheet.draft.find(path[:-1]), Listing)):
        sheet.draft.set(path, table_text(typed.fields))
    elif not is_plain:
        sheet.draft.set(path[:-1], f"[{table_text(typed.fields)}]")


def written(value: Value) -> str:
    """On one line, and with nothing left to an alias."""
    if isinstance(value, Table):
        return "{" + ", ".join(f"{spelt_name(key.text)}: {written(item)}" for key, item in value.entries) + "}"
    listing = value if isinstance(value, Listing) else None if value.quoted else as_listing(value)
    if listing is None:
        return spelt(getattr(value, "text", ""))
    marks = ["," if getattr(item, "glued", False) else "; " if listing.semicolons else ", " for item in listing.items]
    texts = [spelt_name(i.text) if isinstance(i, Scalar) and i.quoted else written(i) for i in listing.items]
    return f"[{''.join(mark + text for mark, text in zip(['', *marks[1:]], texts))}]"


def _holds_loads(item: Value) -> bool:
    values = [value for key, value in item.entries if key.text != "<<"] if isinstance(item, Table) else []
    return any(isinstance(part, Table) for value in values for part in items(value))


def _entries(sheet: Sheet, group: str, entries: Sequence[tuple[Scalar, str, bool]]) -> None:
    """Each has its name, its plain text, and whether the file's own will do."""
    draft = sheet.draft
    if not all(draft.find((group, UserName(key.text))) is not None for key, _, _ in entries):
        _rewrite(sheet, (group,), [(key.line, f"{spelt_name(key.text)}: {text}") for key, text, _ in entries], "{}")
        return
    for key, text, is_plain in entries:
        if not is_plain:
            draft.set((group, UserName(key.text)), text)


def _rewrite(sheet: Sheet, path: Path, lines: Sequence[_Line], brackets: str) -> None:
    old, draft = sheet.original.find(path), sheet.draft
    source = sheet.original.source(old) if old else ""
    parent = draft.find(path[:-1])
    if "\n" not in source or old is None or not isinstance(parent, Table) or parent.flow:
        is_below = old is not None and not getattr(old, "flow", True) and isinstance(old, Listing)
        text = brackets[0] + ", ".join(text for _, text in lines) + brackets[1]
        draft.set(path, f"\n{'  ' * len(path)}{text}" if is_below else text)
        return
    comments = {old.line + n: found[0] for n, line in enumerate(source.split("\n")) if (found := _COMMENT.search(line))}
    dash, block = "- " * (brackets == "[]"), []
    for number, text in lines:
        block += [comments.pop(line) for line in sorted(comments) if line < number]
        block.append(f"{dash}{text}  {comments.pop(number, '')}".rstrip())
    indent = "\n" + "  " * len(path)
    draft.set(path, indent + indent.join([*block[:-1], *comments.values(), block[-1]]))
