"""Distances along a bar, or along bars in a row, and the bar on which each one falls."""

from ...algebra import dimension as dim
from ...algebra.number import Num
from ...algebra.text import plain
from ...errors import ErrorDeEjercicio
from ..quantities.lists import any_numbers
from ..quantities.scope import Scope
from ..syntax.fields import Fields
from ..syntax.tree import Scalar, Value, shown
from ..syntax.words import listed, recognise
from .references import Leg, Names, Run

_ROUNDED = 0.005  # of a length
_USUAL_SHARE = {"en": 0.35, "x": 0.35, "desde": 0.22, "hasta": 0.66}  # of the length
_SHARES = {"principio": 0, "centro": 1, "final": 2}  # in halves


class DoesNotFit(ErrorDeEjercicio):
    """A distance that is past the end of its bar, whatever the symbols are worth."""


class Placer:
    def __init__(self, names: Names, scope: Scope, subject: str = "La carga") -> None:
        self.names, self.scope, self.subject = names, scope, subject

    def beam_for(self, fields: Fields, example: str) -> Run:
        """The whole beam, for something that names no bar."""
        if (beam := self.names.whole_beam()) is None:
            raise fields.value.error(f"Falta «barra» en {fields.place}. Por ejemplo, «{example}».")
        origin = self.names.structure.nodes[beam.nodes[0]]
        for key in fields.among(_USUAL_SHARE) if origin.x else ():
            if self._named(fields[key], beam) is None:
                raise fields[key].error(
                    f"No se sabe si «{key}» se mide desde el nudo {origin.name} o desde el origen de coordenadas. "
                    f"Para medir desde ese nudo, añade «barra: {origin.name}-{beam.nodes[-1]}»."
                )
        return beam

    def distance_key(self, fields: Fields, run: Run) -> str | None:
        """`en`, or else `x` where it cannot be a coordinate that differs from the distance."""
        if "x" not in fields:
            return "en" if "en" in fields else None
        if "en" in fields:
            raise fields["x"].error("«x» y «en» son el mismo dato. Deja solo «en».")
        nodes = [self.names.structure.nodes[name] for name in run.nodes]
        origin, abscissas = nodes[0], [node.x for node in nodes]
        if not origin.x and all(leg.bar.cos == (-1 if leg.is_reversed else 1) for leg in run.legs):
            return "x"
        typed = [item for item in any_numbers(fields["x"], "x", self.scope) if self._named(item, run) is None]
        values = (self._number(item, "x", run) for item in typed)
        if any(min(abscissas) <= value <= max(abscissas) for value in values) and len(set(abscissas)) > 1:
            raise fields["x"].error(
                f"No se sabe si «x» es una coordenada o la distancia al nudo {origin.name}. "
                f"Escribe «en» con la distancia a ese nudo{', o quita «barra»' * self.names.structure.is_beam}."
            )
        return "x"

    def distance(self, value: Value, key: str, run: Run) -> Num:
        """From the first node of the run, and within it."""
        if (found := self._named(value, run)) is not None:
            return found
        scope, length = self.scope, run.length
        at = self._number(value, key, run)
        message = self._outside(value, key, run, at)
        if (length - at).sign() < 0 and (length - at).sign_is_certain():
            raise DoesNotFit(message, value.line or None)
        scope.require(at, value, message, or_zero=True)
        scope.require(length - at, value, message, or_zero=True)
        return at

    def locate(self, run: Run, distance: Num) -> tuple[Leg, Num]:
        """The bar, and the distance from its own first node. A node between two bars goes with the earlier."""
        stations = run.stations
        for leg, start, stop in zip(run.legs, stations, stations[1:]):
            if leg is run.legs[-1] or not self.is_before(stop, distance):
                return leg, stop - distance if leg.is_reversed else distance - start
        raise AssertionError("a run has bars")

    def is_before(self, one: Num, other: Num) -> bool:
        """With letters, the order of their samples is taken for granted."""
        if (gap := other - one).symbols:
            self.scope.margins.append(abs(gap))
        return gap.sign() > 0

    def _number(self, value: Value, key: str, run: Run) -> Num:
        usual = _USUAL_SHARE[key] * float(run.length * self.scope.units.metres)
        return self.scope.number(value, key, dim.LENGTH, usual, {} if self.scope.defines("L") else {"L": run.length})

    def _named(self, value: Value, run: Run) -> Num | None:
        """A place given in words, or as one of the run's nodes. A name that is also a number's is the number."""
        if not isinstance(value, Scalar) or self.scope.reads_as_number(value.text):
            return None
        if value.text in run.nodes:
            return run.stations[run.nodes.index(value.text)]
        word = recognise(value.text, tuple(_SHARES))
        return run.length * _SHARES[word] / 2 if word else None

    def _outside(self, value: Value, key: str, run: Run, at: Num) -> str:
        length, names = run.length, listed(shown(leg.bar.name) for leg in run.legs)
        size = plain(length, given=True) + ("" if length.symbols else f" {self.scope.units.length}")
        message = (
            f"{self.subject} queda fuera de {'las barras' if run.legs[1:] else 'la barra'} {names}: «{key}» es "
            f"{shown(value)}, y debe estar entre 0 y {size}, medido desde el nudo {run.nodes[0]}."
        )
        if not (at.symbols or length.symbols) and 0 < float(at / length) - 1 < _ROUNDED:
            advice = "quita «hasta»" if key == "hasta" else f"escribe «{key}: final»"
            message += f" Mide {plain(length, places=8)}: si te refieres a su final, {advice}."
        return message
