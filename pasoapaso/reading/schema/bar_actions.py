"""What is imposed on a bar: a temperature, or a wrong length."""

from collections.abc import Iterator

from ...algebra import dimension as dim
from ...algebra.number import ZERO
from ...model import Bar, Kind, Misfit, Temperature
from ..quantities.scope import Scope
from ..syntax.tree import shown
from .load_fields import LoadFields
from .load_keys import THERMAL_KEYS
from .support_moves import USUAL_MOVEMENT


def imposed_on(fields: LoadFields, bar: Bar, kind: Kind, scope: Scope) -> Iterator[Temperature | Misfit]:
    fields.allow([*THERMAL_KEYS, "alargamiento"], ["continua"], "una acción térmica o un error de montaje")
    if kind is Kind.GRID and (keys := fields.among(("temperatura", "alargamiento"))):
        raise fields[keys[0]].error(f"Un emparrillado no tiene axiles: «{keys[0]}» no le afecta. Quítalo.")
    if fields.among(THERMAL_KEYS):
        yield _temperature(fields, bar, scope)
    if "alargamiento" in fields:
        elongation = scope.number(fields["alargamiento"], "alargamiento", dim.LENGTH, USUAL_MOVEMENT / 3)
        yield Misfit(bar.name, elongation, fields.value.line)


def _temperature(fields: LoadFields, bar: Bar, scope: Scope) -> Temperature:
    given = {key: scope.number(fields[key], key, dim.TEMPERATURE) for key in fields.among(THERMAL_KEYS)}
    uniform, gradient, faces = given.get("temperatura", ZERO), given.get("gradiente", ZERO), None
    place = fields.value
    if "t_sup" in given or "t_inf" in given:
        if given.keys() != {"t_sup", "t_inf"}:
            raise place.error("«t_sup» y «t_inf» van juntas, y sin «temperatura» ni «gradiente».")
        faces = given["t_sup"], given["t_inf"]
        uniform, gradient = (faces[0] + faces[1]) / 2, faces[0] - faces[1]
    if bar.section.alpha is None:
        raise place.error(
            f"La barra {shown(bar.name)} necesita «alfa», su coeficiente de dilatación. "
            "Añádelo a «seccion» o a la barra, como en «alfa: 1.2e-5»."
        )
    if gradient and bar.axial_only:
        raise place.error(f"La barra {shown(bar.name)} solo trabaja a axil: admite «temperatura», no un gradiente.")
    if gradient and bar.section.depth is None:
        raise place.error(
            f"La barra {shown(bar.name)} necesita su canto «h» para el gradiente. "
            "Añádelo a «seccion» o a la barra, como en «h: 40 cm»."
        )
    return Temperature(bar.name, uniform, gradient, faces, place.line)
