"""Numbers in their file: its units, parameters and symbols, and the notes that reading them leaves."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ...algebra import dimension as dim
from ...algebra.dimension import Dimension
from ...algebra.letters import ABSCISSA
from ...algebra.number import Num
from ...algebra.symbolic import symbol
from ...algebra.text import plain
from ...errors import ErrorDeEjercicio
from ...model import Conversion, Units
from .. import limits
from ..syntax.fields import scalar
from ..syntax.tree import Placed, Scalar, Value, shown
from ..syntax.words import suggestion
from .expression import capped, check_angle, check_degrees, evaluate
from .samples import STIFFNESSES, role_of, sample
from .tokens import FUNCTIONS, TRIGONOMETRY, BadNumber, Spelling, Token, tokenise
from .units import parse_unit

_PLAIN = re.compile(r"-?[0-9]{1,12}(?:\.[0-9]{1,2})?")
_PARAMETER_DEPTH = 10
_FACTOR = 0.37  # the usual size of a letter that only multiplies: less than a half, as a place on a bar must often be


class UnluckySamples(ErrorDeEjercicio):
    """A refusal that other samples of the symbols might not meet."""


@dataclass(frozen=True)
class Datum:
    """What a number is for. `names` are values that only it can name, and go before all others."""

    key: str
    dimension: Dimension | None  # None for a parameter on its own
    usual: float | None = None  # its size in kN and m, where its dimension does not tell
    names: Mapping[str, Num] = field(default_factory=dict)


def _no_abscissa(datum: Datum) -> str:
    """Why a datum cannot be a function of x, and what to write instead."""
    if datum.dimension == dim.PER_LENGTH and datum.key.startswith("q"):
        return (
            "una carga no se da en función de «x»: es uniforme o lineal por tramos. Escribe sus valores al principio "
            "y al final, como en «q: [0, 30]». Si es curva, aproxímala con sus valores en puntos equidistantes, como "
            "en «q: [0, 18, 24, 18, 0]»"
        )
    if datum.key in (*STIFFNESSES, "h", "diametro", "rectangulo"):
        return "la sección no se da en función de «x»: es constante en cada barra. Si varía, divide la barra en varias"
    return (
        "«x» es la abscisa de las leyes de esfuerzos y no puede quedar como letra. "
        "Dale un valor en «parametros», o usa otra letra y escríbela en «simbolos»"
    )


def as_letters(names: Iterable[str]) -> str:
    """The line that declares them, as a message quotes it."""
    return f"«simbolos: [{', '.join(names)}]»"


class Scope:
    def __init__(
        self, units: Units, parameters: Mapping[str, Scalar], declared: tuple[str, ...], attempt: int = 0
    ) -> None:
        self.units = units
        self.parameters = parameters
        self.declared = declared
        self.section: dict[str, Num] = {}  # what `seccion` gives, which any later number may name
        self.named_properties: set[str] = set()
        self.symbols: dict[str, Num] = {}
        self.used: set[str] = set()
        self.conversions: dict[tuple[str, str], Conversion] = {}
        self.warnings: dict[str, None] = {}
        self.margins: list[Num] = []
        self.suppositions: list[str] = []
        self.undeclared = ""  # a name that was refused, and that could be a symbol
        self._attempt = attempt
        self._dimensions: dict[str, Dimension] = {}  # of the symbols
        self._spent = 0
        self._needs_a_value = False  # whether the number being read may hold no symbol
        self._open: list[str] = []
        self._values: dict[tuple[str, bool], Num] = {}
        self._plain: dict[str, Num] = {}

    def warn(self, place: Placed | int | None, message: str) -> None:
        line = place.line if isinstance(place, Placed) else place
        self.warnings[f"Línea {line}: {message}" if line else message[0].upper() + message[1:]] = None

    def defines(self, name: str) -> bool:
        return name in self.parameters or name in self.declared

    def reads_as_number(self, text: str) -> bool:
        """Whether a text that might be a word or a node's name is a numeral, or a name that the file gives a value."""
        return self.defines(text) or not text[:1].isalpha()

    def number(
        self,
        value: Value,
        key: str,
        dimension: Dimension | None,
        usual: float | None = None,
        names: Mapping[str, Num] | None = None,
    ) -> Num:
        """The value typed for `key`, in the file's units."""
        typed = scalar(value, key)
        if typed.text in self._plain:
            return self._plain[typed.text]
        result = self._read(typed, Datum(key, dimension, usual, names or {}))
        if _PLAIN.fullmatch(typed.text):
            self._plain[typed.text] = result
        return result

    def formula(self, text: str, place: Scalar, names: Mapping[str, Num]) -> Num:
        """A pure number, in which these names have these values. Raises BadNumber."""
        spelling, datum = self._spell(text, names), Datum("factor", dim.NONE, names=names)
        self._spend(spelling, place)
        strays = [token for token in spelling.tokens if token.text in STIFFNESSES and not self.defines(token.text)]
        if spelling.unit or strays:
            raise BadNumber("no es un número sin unidades")
        return evaluate(spelling.tokens, lambda name, _: self.value_of(name, datum))

    def numeric(self, value: Value, key: str, dimension: Dimension | None) -> Num:
        """A number that may hold no symbol."""
        self._needs_a_value = True
        result = self.number(value, key, dimension)
        self._needs_a_value = False
        if result.symbols:
            raise value.error(f"«{key}» necesita un valor numérico, y {shown(value)} tiene símbolos.")
        return result

    def require(self, margin: Num, place: Placed, message: str, *, or_zero: bool = False) -> None:
        """Refuse unless `margin` is positive."""
        if margin.sign() < (not or_zero):
            raise (ErrorDeEjercicio if margin.sign_is_certain() else UnluckySamples)(message, place.line or None)
        if margin.symbols:
            self.margins.append(margin)

    def suppose(self, margin: Num) -> None:
        """Go on as if it were positive for any data, and say so if it need not be."""
        if not margin.sign_is_certain():
            self.margins.append(margin)
            self.suppositions.append(f"Se supone que {plain(margin)} es positivo, como en el dibujo.")
            self.warn(None, self.suppositions[-1])

    def value_of(self, name: str, datum: Datum) -> Num:
        if name in self.section:
            self.named_properties.add(name)
        if name in datum.names:
            return datum.names[name]
        if name in self.parameters:
            return self._parameter(name, datum)
        if name in self.section and name not in self.declared:
            return self.section[name]
        if name not in self.declared and name not in STIFFNESSES:
            raise BadNumber(self._undeclared(name, datum))
        if name in ("EI", "EA", "GJ") and name not in self.declared and any(f in self.parameters for f in name):
            return self.value_of(name[0], datum) * self.value_of(name[1], datum)
        return self.letter(name, datum)

    def letter(self, name: str, datum: Datum) -> Num:
        if name not in self.symbols:
            dimension = STIFFNESSES[name][1] if name in STIFFNESSES else datum.dimension or dim.NONE
            self._dimensions[name] = dimension
            size = sample(name, dimension, datum.usual, self.units, self._attempt)
            self.symbols[name] = symbol(name, size, role_of(name, datum.key, dimension), is_implicit=not self.declared)
        if datum.dimension and (self._dimensions[name] == dim.DEGREES) != (datum.dimension == dim.DEGREES):
            raise BadNumber(f"{shown(name)} no puede ser a la vez un ángulo y otro dato; usa dos símbolos")
        return self.symbols[name]

    def _undeclared(self, name: str, datum: Datum) -> str:
        if name == ABSCISSA.name:
            return _no_abscissa(datum)
        if parse_unit(name):
            return (
                f"no se entiende la unidad que empieza por {shown(name)}; "
                "va una sola vez, al final y detrás de un número, como en «12 kN/m» o «210 t/cm2»"
            )
        near = suggestion(name, [*self.parameters, *self.declared])
        start = f"{shown(name)} no es un parámetro, un símbolo ni una unidad.{near}"
        if len(name) > limits.NAME_LENGTH:
            return f"{start} Un nombre tiene como mucho {limits.NAME_LENGTH} caracteres"
        if self._needs_a_value or len(self.declared) >= limits.SYMBOLS:
            return f"{start} Dale un valor en «parametros»"
        self.undeclared = name
        kips = " Si son kips, escribe «kip»." * (name == "k" and datum.key[0] != "k")
        advice = as_letters((*self.declared, name))
        return f"{start}{kips} Dale un valor en «parametros» o, si debe quedar como letra, escribe {advice}"

    def _parameter(self, name: str, datum: Datum) -> Num:
        self.used.add(name)
        key = name, datum.dimension == dim.DEGREES
        if key not in self._values:
            if name in self._open:
                raise BadNumber(f"el parámetro {shown(name)} depende de sí mismo")
            if len(self._open) >= _PARAMETER_DEPTH:
                raise BadNumber(f"hay más de {_PARAMETER_DEPTH} parámetros definidos uno a partir de otro")
            self._open.append(name)
            self._values[key] = self._read(self.parameters[name], Datum(name, datum.dimension, datum.usual))
            self._open.pop()
        return self._values[key]

    def _spell(self, text: str, names: Mapping[str, Num]) -> Spelling:
        return tokenise(text, lambda n: self.defines(n) or n in STIFFNESSES or n in names or n in self.section)

    def _read(self, typed: Scalar, datum: Datum) -> Num:
        try:
            spelling = self._spell(typed.text, datum.names)
            self._spend(spelling, typed)
            check_degrees(spelling.tokens, of_an_angle=datum.dimension == dim.DEGREES and not spelling.unit)
            angles = any(token.text in TRIGONOMETRY for token in spelling.tokens)
            factors = self._pure_factors(spelling.tokens, datum)

            def operand(name: str, in_angle: bool) -> Num:
                if in_angle:
                    return self.value_of(name, Datum(name, dim.DEGREES, names=datum.names))
                return self._operand(name, Datum(name, dim.NONE, _FACTOR) if name in factors else datum, angles)

            value = evaluate(spelling.tokens, operand)
            if datum.dimension == dim.DEGREES and not self._open:
                check_angle(value)
            self._check_parameter_units(typed, spelling, datum)
            self._note_two_readings(typed, spelling, datum)
            return self._converted(value, typed, spelling.unit, datum) if spelling.unit else value
        except BadNumber as fault:
            raise typed.error(f"En «{datum.key}» no se puede leer {shown(typed)}: {fault}.") from None

    def _pure_factors(self, tokens: list[Token], datum: Datum) -> set[str]:
        """New letters that multiply something of the datum's own kind, as n does in n*EI or in n*L."""

        def is_of_its_kind(name: str) -> bool:
            known = STIFFNESSES[name][1] if name in STIFFNESSES else self._dimensions.get(name)
            return name in datum.names or known == datum.dimension

        names = [token.text for token in tokens if token.text != "*"]
        pairs = (pair for neighbours in pairwise(names) for pair in (neighbours, neighbours[::-1]))
        new = set(self.declared) - self.symbols.keys() - STIFFNESSES.keys()
        return {name for name, other in pairs if name in new and is_of_its_kind(other)}

    def _spend(self, spelling: Spelling, typed: Scalar) -> None:
        self._spent += sum(20 if token.text in (*FUNCTIONS, "^", "√") else 1 for token in spelling.tokens)
        if self._spent > limits.ARITHMETIC:
            raise typed.error("El fichero tiene demasiadas operaciones. Define en «parametros» las que se repiten.")

    def _operand(self, name: str, datum: Datum, among_angles: bool) -> Num:
        unit = parse_unit(self.unit_of(name)) if among_angles else None
        return self.value_of(name, Datum(name, dim.DEGREES) if unit and unit.measures(dim.DEGREES) else datum)

    def unit_of(self, name: str) -> str:
        return self._spell(self.parameters[name].text, {}).unit if name in self.parameters else ""

    def _converted(self, value: Num, typed: Scalar, text: str, datum: Datum) -> Num:
        unit, dimension = parse_unit(text), datum.dimension
        assert unit is not None
        if self.defines(text):
            self.warn(typed, f"en {shown(typed)}, «{text}» se ha leído como unidad; si es tu dato, escribe «*{text}».")
        fits = dimension is not None and unit.measures(dimension)
        if dimension is not None and not fits and not self._open:
            raise BadNumber(self._wrong_unit(text, dimension))
        result = capped(value * unit.factor(self.units, dimension))
        if dimension is not None and fits and result != value:
            self.conversions.setdefault((datum.key, typed.text), Conversion(datum.key, typed.text, result, dimension))
        return result

    def _wrong_unit(self, text: str, dimension: Dimension) -> str:
        text, label = text.replace("^", ""), self.units.label(dimension)
        if not label:
            return f"es un número sin unidades, y lleva «{text}»"
        return f"«{text}» no es una unidad de esa magnitud; usa {label} u otra equivalente"

    def _check_parameter_units(self, typed: Scalar, spelling: Spelling, datum: Datum) -> None:
        names = [token.text for token in spelling.tokens if token.is_name]
        with_unit = [name for name in names if name not in datum.names and self.unit_of(name)]
        if with_unit and spelling.unit and len(names) == 1:
            raise BadNumber(f"el parámetro {shown(with_unit[0])} ya lleva su unidad; quita «{spelling.unit}»")
        if len(names) != 1 or not with_unit or datum.dimension is None or self._open:
            return
        unit = parse_unit(text := self.unit_of(names[0]))
        if unit and not unit.measures(datum.dimension):
            signs = {token.text for token in spelling.tokens if token.value is None and not token.is_name}
            if all(token.value is None for token in spelling.tokens):
                raise BadNumber(self._wrong_unit(text, datum.dimension))
            if "^" not in signs:
                label = self.units.label(datum.dimension) or "un número sin unidades"
                self.warn(typed, f"{shown(typed)} se ha tomado como {label}, aunque {names[0]} viene en {text}.")

    def _note_two_readings(self, typed: Scalar, spelling: Spelling, datum: Datum) -> None:
        """Warn of `45.000`, except where thousands would be absurd, as in a length of 1.732 m."""
        if not spelling.doubtful or datum.dimension is None:
            return
        unit = parse_unit(spelling.unit)
        in_metres = datum.dimension == dim.LENGTH and (unit.size if unit else self.units.metres) * 4 > 1
        if in_metres or not (datum.dimension.force or datum.dimension.length):
            return
        for numeral in spelling.doubtful:
            whole, decimals = re.split("[.,]", numeral)
            taken = f"{whole},{decimals}".rstrip("0").rstrip(",")
            self.warn(
                typed,
                f"«{numeral}» puede ser {taken} (con decimales) o {whole}{decimals} (con separador de miles). "
                f"Se ha tomado {taken}; si es lo otro, escribe {whole}{decimals}.",
            )
