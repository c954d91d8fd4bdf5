"""What grids and space structures show in their own way, for `directa/espacio.html`."""

from collections.abc import Iterator
from typing import NamedTuple

from .... import figures
from ....algebra.dimension import LENGTH, NONE, Dimension
from ....algebra.number import ZERO, Num
from ....document.nodes.base import Text
from ....document.page import current
from ....figures import Figure, Size
from ....figures.space.sketch import HALF, WIDE
from ....mechanics.bars.laws import StretchLaws
from ....mechanics.notation import data_of
from ....mechanics.space.balance import SpaceBalance
from ....mechanics.space.displaced import space_shape
from ....mechanics.space.laws import SECOND_PLANE, SpaceLaws, force_names, law_unit
from ....model import RX, RY, RZ, Bar, Kind, Structure, Vector, X, Y, Z
from ....steps.line import Expr, Line, Name
from ....views.results import Column
from ..elements import Element
from ..solved import SolvedState
from .letters import inline
from .outline import Outline
from .whole_system import DASH

_MOST_TRIADS = 12  # bars whose three axes are drawn
_FEW_BARS, _SOME_BARS = 6, 14  # whose diagrams fit two abreast, and three to a page
_FEW_IN_A_GRID = 4
_LOW, _LOW_HALF, _THIRD = Size(380, 150, 90), Size(230, 130, 70), Size(400, 205, 70)


class Geometry:
    """Each bar's projections, length and cosines."""

    def __init__(self, outline: Outline) -> None:
        self._structure, self._written = structure, _ = outline.structure, outline.setting.beside_decimal
        self._axes = (X, Z) if structure.kind is Kind.GRID else (X, Y, Z)
        self.has_level = structure.kind is Kind.SPACE_FRAME
        self.draws_triads = not structure.kind.is_truss and len(structure.bars) <= _MOST_TRIADS

    def columns(self) -> list[Column]:
        axes = ["xyz"[axis] for axis in self._axes]
        lengths = [*(f"Δ{axis}" for axis in axes), "L"]
        cosines = [f"c_{axis}" for axis in axes] + ["c_h"] * self.has_level
        return [Column(inline(name), LENGTH) for name in lengths] + [Column(inline(name), NONE) for name in cosines]

    def measures(self, element: Element) -> Iterator[Text | Expr | Num | int]:
        bar, orientation = element.bar, element.orientation
        yield from (bar.span[axis] for axis in self._axes)
        yield self._written(data_of(bar).L)
        yield from (self._written(orientation.cosines[axis]) for axis in self._axes)
        if self.has_level:
            yield DASH if bar.axial_only else orientation.level or (0 if bar.span[Y] else 1)

    def figure(self) -> Figure:
        return figures.space_axes(current().lettering, self._structure, triads=self.draws_triads)


class Reactions:
    def __init__(self, solved: SolvedState) -> None:
        self._structure, self._state = solved.numbering.structure, solved.state
        self._vectors = solved.supports.reactions.vectors
        self.forces, self.moments = self._part((X, Y, Z)), self._part((RX, RY, RZ))
        # Six arrows at one support cannot be told from each other.
        self.are_drawn_apart = bool(self.forces and self.moments) and self._structure.kind is Kind.SPACE_FRAME

    def figure(self) -> Figure:
        return figures.space_reactions(current().lettering, self._structure, self._state, self._vectors)

    def figure_of_forces(self) -> Figure:
        size = _diagram_size(self._structure)
        return figures.space_reactions(current().lettering, self._structure, self._state, self.forces, size)

    def figure_of_moments(self) -> Figure:
        size = _diagram_size(self._structure)
        return figures.space_reactions(current().lettering, self._structure, None, self.moments, size)

    def _part(self, directions: tuple[int, ...]) -> dict[str, Vector]:
        return {
            node: tuple(value if d in directions else ZERO for d, value in enumerate(reaction))
            for node, reaction in self._vectors.items()
            if any(reaction[d] for d in directions)
        }


class Resultant(NamedTuple):
    size: Line
    axis: str
    place: Vector | None  # a couple has none


def resultants(balance: SpaceBalance) -> list[Resultant]:
    """The loads whose size had to be worked out."""
    return [
        Resultant(load.size, "XYZ"[load.direction % 3], load.place if load.direction < RX else None)
        for load in balance.loads
        if isinstance(load.size, Line)
    ]


class Written(NamedTuple):
    laws: list[Line]
    peaks: list[Line]  # the position and the value of each extreme moment


def stretches(kind: Kind, laws: SpaceLaws) -> list[tuple[StretchLaws, Written]]:
    """The laws that are not zero, under their names in space. The two planes share the stretches that they can."""
    names = force_names(kind)
    found: dict[tuple[Num, Num], tuple[StretchLaws, Written]] = {}
    for plane, keys in ((laws.first_plane, {key: key for key in "NVM"}), (laws.second_plane, SECOND_PLANE)):
        shown = {own: key for own, key in keys.items() if key in names and not laws.laws[key].is_zero}
        for stretch in plane.stretches if shown else ():
            _, written = found.setdefault((stretch.start, stretch.stop), (stretch, Written([], [])))
            for own, key in shown.items():
                name = Name(f"{key}(x)") if kind is Kind.GRID else names[key]
                written.laws.append(Line(name, stretch.laws[own].formula, law_unit(key)))
            if (last := stretch.closing_moment) and "M" in shown:
                axis = names[keys["M"]].sub
                base = last.name.base.replace("M", f"M_{{{axis}}}", 1) if axis else last.name.base
                written.laws.append(Line(last.name._replace(base=base), last.formula, last.unit))
            for position, moment, *_ in stretch.maxima:
                name = Name("M", ",".join(filter(None, (names[keys["M"]].sub, moment.name.sub))))
                written.peaks.extend((position, Line(name, moment.formula, moment.unit)))
    return list(found.values())


def written_bars(solved: SolvedState) -> list[Bar]:
    """Those whose laws are written. The board has only the loaded ones: the end forces draw the others."""
    bars = solved.numbering.structure.bars.values()
    return [bar for bar in bars if not current().is_brief or solved.state.forces_on(bar.name)]


class Diagrams:
    """Those of the forces that some bar has, and the deflected shape if anything moves."""

    def __init__(self, solved: SolvedState) -> None:
        structure, lettering = solved.numbering.structure, current().lettering
        size = _diagram_size(structure)
        self.drawn: list[tuple[Name, Dimension, Figure]] = []
        self.null: list[Name] = []
        for key, name in force_names(structure.kind).items():
            laws = {bar: laws[key] for bar, laws in solved.outcome.laws.items()}
            if all(law.is_zero for law in laws.values()):
                self.null.append(name)
                continue
            if structure.kind.is_truss:
                axial = {bar: forces.axial.value for bar, forces in solved.bars.items()}
                figure = figures.space_truss_forces(lettering, structure, axial)
            else:
                figure = figures.space_diagram(lettering, structure, laws, key, size)
            self.drawn.append((name, law_unit(key), figure))
        shape = {} if current().is_brief else space_shape(structure, solved.outcome)
        moves = any(any(point) for points in shape.values() for point in points)
        self.deflected = figures.space_deflected(lettering, structure, shape, size) if moves else None


def _diagram_size(structure: Structure) -> Size:
    """A grid lies flat, so it is wide and low."""
    if len(structure.bars) > _SOME_BARS:
        return WIDE
    if structure.kind is Kind.GRID:
        return _LOW_HALF if len(structure.bars) <= _FEW_IN_A_GRID else _LOW
    return HALF if len(structure.bars) <= _FEW_BARS else _THIRD
