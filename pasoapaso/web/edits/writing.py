"""Putting a form's values into the text."""

from collections.abc import Mapping, Sequence

from ...reading.syntax.editing import Draft, Path, spelt, spelt_name
from ...reading.syntax.tree import Table

ROUTES: tuple[Path, ...] = (("recorrido",), ("tren", "recorrido"))
_LISTS = ("rotulas", "impide", "nudos")


def listed(names: Sequence[str]) -> str:
    return f"[{', '.join(map(spelt_name, names))}]"


def value_text(key: str, texts: Sequence[str]) -> str:
    if key in _LISTS:
        return listed(texts)
    if len(texts) == 1:
        return spelt(texts[0])
    return f"[{('; ' if any(',' in text for text in texts) else ', ').join(map(spelt, texts))}]"


def table_text(fields: Mapping[str, Sequence[str]]) -> str:
    return "{" + ", ".join(f"{key}: {value_text(key, texts)}" for key, texts in fields.items() if texts) + "}"


def update(draft: Draft, path: Path, fields: Mapping[str, Sequence[str]]) -> None:
    """Set the keys that have a value and remove the others, touching nothing else."""
    for key, texts in sorted(fields.items(), key=lambda item: not item[1]):
        if texts:
            draft.set((*path, key), value_text(key, texts))
        else:
            draft.remove((*path, key))


def drop_if_empty(draft: Draft, path: Path) -> None:
    value = draft.find(path)
    if not (value.entries if isinstance(value, Table) else draft.items(path)):
        draft.remove(path)


def as_table(draft: Draft, path: Path, key: str) -> None:
    """Turn `a: [A, B]` into `a: {nudos: [A, B]}`, and `A: rodillo` into `A: {tipo: rodillo}`."""
    value = draft.find(path)
    if value is not None and not isinstance(value, Table):
        draft.set(path, table_text({key: draft.texts(path)}))


def shorten(draft: Draft, path: Path, key: str) -> None:
    """The reverse, where that key is the only one left."""
    value, only = draft.find(path), draft.find((*path, key))
    if isinstance(value, Table) and value.flow and len(value.entries) == 1 and only:
        draft.set(path, draft.source(only))
