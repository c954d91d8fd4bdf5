"""Text and mathematics as HTML."""

from collections.abc import Callable, Iterable
from html import escape
from typing import Any, TypeVar

from ...document.nodes.base import Inline, Node, is_tall, width
from ...document.nodes.maths import (
    Fenced,
    Formula,
    Fraction,
    Letter,
    Marked,
    MatrixGrid,
    Number,
    Overlined,
    Radical,
    Scripted,
    Sign,
    Stage,
    Unbroken,
)
from ...document.nodes.text import Emphasis, Foreign, LineBreak, Picture, Styled
from .matrices import grid_html, rise_over

K = TypeVar("K")
V = TypeVar("V")

_FACES = {"bold": "b", "emphasis": "em", "italic": "i", "small": "small", "code": "code"}
_STAGES = {"letters": "l", "numbers": "n", "result": "r", "equation": "e", "reduced": "reducida t"}
_ROLES = {
    "working": "cuenta",
    "solved": "despeje",
    "reduced": "reducida",
    "together": "unidos",
    "unknowns": "incognitas",
    "factor": "k",
    "unit": "ud",
}


class _Memo(dict[K, V]):
    """A function's values, each worked out when it is first looked up."""

    def __init__(self, compute: Callable[[K], V]) -> None:
        self._compute = compute

    def __missing__(self, key: K) -> V:
        self[key] = self._compute(key)
        return self[key]


class TextWriter:
    """Each kind of node is printed by the method that bears its name, or else by that of its base class."""

    def __init__(self) -> None:
        self._printers: dict[type, Callable[[Any], str]] = _Memo(self._printer_of)
        self._escaped = _Memo(self.print_str)
        self._printers[str] = self._escaped.__getitem__
        self._names: dict[int, tuple[Scripted, str]] = {}

    def _printer_of(self, kind: type) -> Any:
        names = (f"print_{base.__name__}" for base in kind.__mro__)
        return getattr(self, next(name for name in names if hasattr(self, name)))

    def write(self, item: str | Node) -> str:
        return self._printers[type(item)](item)

    def each(self, items: Iterable[str | Node], between: str = "") -> str:
        return between.join([self._printers[type(item)](item) for item in items])

    def print_str(self, text: str) -> str:
        return escape(text, quote=False)

    def attributes(self, classes: str, style: str = "") -> str:
        named = f' class="{classes}"' if classes else ""
        return f'{named} style="{style}"' if style else named

    def tag(self, name: str, inside: str, classes: str = "", style: str = "") -> str:
        return f"<{name}{self.attributes(classes, style)}>{inside}</{name}>"

    def span(self, classes: str, content: str | Node) -> str:
        return f'<span class="{classes}">{self._printers[type(content)](content)}</span>'

    def print_Inline(self, node: Inline) -> str:
        return self.each(node.pieces())

    def print_Formula(self, node: Formula) -> str:
        html = ""
        for part in node.parts:
            html += self._printers[type(part)](part)
        return html

    def print_LineBreak(self, node: LineBreak) -> str:
        return "<br>"

    def print_Emphasis(self, node: Emphasis) -> str:
        return self.tag(_FACES[node.face], self.write(node.content))

    def print_Styled(self, node: Styled) -> str:
        return self.span(node.style, node.content)

    def print_Foreign(self, node: Foreign) -> str:
        return node.opening + self.each(node.parts) + node.closing

    def print_Picture(self, node: Picture) -> str:
        figure = node.figure
        if node.scale is None:
            return figure.svg
        # WeasyPrint would keep the drawing's own height under a narrower width.
        across, down = (f"{side * node.scale:.1f}" for side in (figure.width, figure.height))
        return figure.svg_of_size(across, down, f"width:{node.width:.2f}em")

    def print_Letter(self, node: Letter) -> str:
        return f"<i>{self._escaped[node.text]}</i>"

    def print_Number(self, node: Number) -> str:
        return node.digits

    def print_Sign(self, node: Sign) -> str:
        return self._escaped[node.spelling]

    def print_Fraction(self, node: Fraction) -> str:
        return f'<span class="f"><span>{self.write(node.above)}</span>{self.span("d", node.below)}</span>'

    def print_Radical(self, node: Radical) -> str:
        return "√" + self.span("rd", node.inside)

    def print_Overlined(self, node: Overlined) -> str:
        return self.span("o", node.content)

    def print_Unbroken(self, node: Unbroken) -> str:
        return self.span("t", node.content)

    def print_Fenced(self, node: Fenced) -> str:
        opening, closing = (self.span("p", fence) if node.stretches else self.write(fence) for fence in node.fences)
        return opening + self.write(node.inside) + closing

    def print_Scripted(self, node: Scripted) -> str:
        """A name is one node wherever it stands. It is kept with its HTML, or its id could be reused."""
        if id(node) not in self._names:
            self._names[id(node)] = node, self._scripted(node)
        return self._names[id(node)][1]

    def _scripted(self, node: Scripted) -> str:
        html = self.write(node.base) + (f"<sub>{self.write(node.sub)}</sub>" if node.sub else "")
        if not node.sup:
            return html
        raised = self.write(node.sup)
        if node.sub:  # it steps back over the subscript
            back, spare = width(node.sub), max(0.0, width(node.sub) - width(node.sup))
            return html + self.tag("sup", raised, style=f"margin:0 {spare:.2f}em 0 {0.1 - back:.2f}em")
        if isinstance(node.base, MatrixGrid):
            return html + self.tag("sup", raised, "inversa", f"top:{-rise_over(node.base):.1f}em")
        return html + self.tag("sup", raised, "alto" * is_tall(node.base))

    def print_Marked(self, node: Marked) -> str:
        if node.role == "unknown":
            return self.tag("var", self.write(node.content))
        return self.span(_ROLES[node.role] + " unidos" * node.is_unbroken, node.content)

    def print_Stage(self, node: Stage, of_matrices: bool = False) -> str:
        apart = (" otra" if of_matrices else " aparte") * node.stands_apart
        return self.span("m" * of_matrices + _STAGES[node.kind] + apart + " larga" * node.may_break, node.content)

    def print_MatrixGrid(self, node: MatrixGrid) -> str:
        return grid_html(node, self.write, self.attributes)
