"""The sections that a file names, to ask about them or to load them."""

from ...model.asked import NamedPoint
from .. import limits
from ..quantities.scope import Scope
from ..syntax.fields import Fields, named
from ..syntax.tree import Scalar, Table, Value, shown, table_of
from .placing import Placer
from .references import Names


def read_points(value: Value | None, names: Names, scope: Scope) -> dict[str, NamedPoint]:
    entries = named(value, "puntos", limits.POINTS) if value else []
    return {key.text: _point(key, item, names, scope) for key, item in entries}


def _point(key: Scalar, value: Value, names: Names, scope: Scope) -> NamedPoint:
    if key.text in names.structure.nodes:
        raise key.error(f"El punto {shown(key)} se llama igual que un nudo. Dale otro nombre.")
    if not isinstance(value, Table):
        value = table_of(key, {"x": value})
    fields = Fields(value, ("barra", "en", "x"), f"el punto {shown(key)}")
    placer = Placer(names, scope, f"El punto {shown(key)}")
    run = names.run(fields["barra"]) if "barra" in fields else placer.beam_for(fields, "{barra: b, en: 2}")
    word = placer.distance_key(fields, run) or "en"
    leg, at = placer.locate(run, placer.distance(fields.need(word, "2"), word, run))
    return NamedPoint(key.text, leg.bar.name, at, key.line)
