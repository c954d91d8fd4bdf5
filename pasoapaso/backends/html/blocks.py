"""Blocks as HTML."""

from html import escape

from ...document.nodes.base import Text, spelling
from ...document.nodes.blocks import (
    Answer,
    Bullets,
    Column,
    Columns,
    Contents,
    DisplayedFormula,
    Document,
    Flow,
    Gallery,
    Group,
    Illustration,
    Item,
    Lines,
    Matrices,
    Note,
    Panel,
    Paragraph,
    Plain,
    Row,
    Section,
    Title,
    Values,
)
from ...document.nodes.maths import SPACE
from ...document.nodes.tables import Cell, RowGroup, SideBySide, Table, TableRow, TitledTable
from .text import TextWriter

_SECTIONS = {"section": "seccion", "part": "parte", "step": "paso"}
_GROUPS = {"group": "div", "header": "header", "sheet": "section"}
_MATRICES = {"matrices": "matrices", "operation": "matrices operacion", "system": "matrices sistema"}
_FEWEST_LISTED = 4
_MOST_ON_PAPER = {3: 32, 2: 40}  # sections of the contents, by the deepest level listed; a screen shows them all


class HtmlWriter(TextWriter):
    def __init__(self) -> None:
        super().__init__()
        self._sections: list[Section] = []

    def body(self, document: Document) -> str:
        self._sections = document.sections()
        html = self.each(document.blocks, "\n")
        self._sections = []  # a writer is in a cycle with its methods, and would keep the tree until it is collected
        return html

    def own_rules(self) -> str:
        """The CSS that what has been written needs, besides the style sheets."""
        return ""

    def prose(self, text: Text) -> str:
        """The text of a paragraph, an item or a caption."""
        return self.write(text)

    def optional(self, name: str, classes: str, text: Text) -> str:
        return self.tag(name, self.write(text), classes) if text else ""

    def print_Section(self, node: Section) -> str:
        name, title = f"h{node.level + 1}", self._numbered(node)
        heading = f'<{name} class="{_SECTIONS[node.kind]}" id="{node.anchor}">{title}</{name}>\n'
        return heading + self.each(node.blocks, "\n")

    def _numbered(self, section: Section) -> str:
        return (self.span("num", section.number) + " " if section.number else "") + self.write(section.title)

    def print_Contents(self, node: Contents) -> str:
        if len(self._sections) < _FEWEST_LISTED:
            return ""
        listed = {depth: [s for s in self._sections if s.level <= depth] for depth in (3, 2, 1)}
        depth = next((depth for depth, most in _MOST_ON_PAPER.items() if len(listed[depth]) <= most), 1)
        second_column = listed[depth][(len(listed[depth]) + 1) // 2 :][:1]
        links = "".join(
            '</div><div class="columna">' * any(section is first for first in second_column)
            + f'<a class="n{section.level}{" detalle" * (section.level > depth)}" href="#{section.anchor}">'
            + f"{self._numbered(section)}</a>\n"
            for section in self._sections
        )
        inside = self.optional("div", "rotulo", node.title) + self.tag("div", links, "columna")
        hidden = "" if node.is_on_paper else ' class="en-pantalla"'
        return f'<nav id="indice"{hidden} aria-label="{escape(spelling(node.title))}">{inside}</nav>'

    def print_Title(self, node: Title) -> str:
        return self.tag(f"h{node.level + 1}", self.write(node.content), node.style)

    def print_Paragraph(self, node: Paragraph) -> str:
        return self.tag("p", self.prose(node.content), (node.style + " presenta" * node.introduces).lstrip())

    def print_Plain(self, node: Plain) -> str:
        return self.write(node.content)

    def print_Flow(self, node: Flow) -> str:
        return self.each(node.blocks, "\n")

    def print_Group(self, node: Group) -> str:
        return self.tag(_GROUPS[node.kind], self.each(node.blocks, "\n"), node.style)

    def print_Columns(self, node: Columns) -> str:
        return self.tag("div", self.each(node.columns), "columnas" + " con-filete" * node.is_ruled)

    def print_Column(self, node: Column) -> str:
        return self.tag("div", self.each(node.blocks, "\n"), "col", f"width:{node.width - 0.01:.2f}em")

    def print_Note(self, node: Note) -> str:
        return self.tag("div", self.each(node.blocks, "\n"), "nota" + " aviso" * node.is_warning)

    def print_Bullets(self, node: Bullets) -> str:
        return self.tag("ul", self.each(node.items, "\n"), node.style)

    def print_Item(self, node: Item) -> str:
        blocks = (self.prose(b.content) if isinstance(b, Plain) else self.write(b) for b in node.blocks)
        return self.tag("li", "\n".join(blocks))

    def print_DisplayedFormula(self, node: DisplayedFormula) -> str:
        return self.tag("div", self.write(node.content), f"formula {node.style}".rstrip())

    def print_Lines(self, node: Lines) -> str:
        lines = self.tag("div", self.each(node.rows), "lineas", f"padding-left:{node.indent}em")
        return self.tag("div", lines, "ecuacion") if node.is_equation else lines

    def print_Row(self, node: Row) -> str:
        """The head hangs in the margin, which lines up the signs without the cost of a table."""
        head = self.tag("span", self.write(node.head) + SPACE, "h", f"margin-left:{-node.overhang:.2f}em")
        note = " " + self.span("acota", node.note) if node.note else ""
        return self.tag("div", head * bool(node.head) + self.write(node.body) + note, "w")

    def print_Values(self, node: Values) -> str:
        return self.tag("div", " ".join(self.span("v", item) for item in node.items), "valores")

    def print_Answer(self, node: Answer) -> str:
        items = " ".join(self.span("v", item) for item in node.items)
        return self.tag("div", self.optional("div", "rotulo", node.title) + items, "recuadro")

    def print_Matrices(self, node: Matrices) -> str:
        stages = " ".join(self.print_Stage(stage, of_matrices=True) for stage in node.stages)
        heading = self.optional("div", "matrices antes", node.heading)
        return heading + self.tag("div", stages, _MATRICES[node.kind], _type_size(node.scale))

    def print_Illustration(self, node: Illustration) -> str:
        return self.tag("figure", self.write(node.picture) + self._caption(node.caption))

    def print_Gallery(self, node: Gallery) -> str:
        rows = [self.each(row) for row in node.rows]
        rows[-1] += self._caption(node.caption)
        return "".join(self.tag("figure", row, "fila") for row in rows)

    def print_Panel(self, node: Panel) -> str:
        inside = self.write(node.picture) + self.optional("span", "leyenda", node.legend)
        return self.tag("span", inside, "panel", f"width:{node.width:.2f}em")

    def _caption(self, caption: Text) -> str:
        return self.tag("figcaption", self.prose(caption)) if caption else ""

    def print_SideBySide(self, node: SideBySide) -> str:
        return self.tag("div", self.each(node.tables), "juntas")

    def print_TitledTable(self, node: TitledTable) -> str:
        title, note = self.optional("div", "rotulo", node.title), self.optional("div", "pie", node.note)
        classes, style = "desliza" + " entera" * node.is_unbroken, f"width:{node.width:.2f}em" if node.width else ""
        return self.tag("div", title + self.write(node.table) + note, classes, style)

    def print_Table(self, node: Table) -> str:
        columns = "".join(f"<col{self.attributes('', f'width:{size:.2f}em')}>" for size in node.column_widths)
        style = [f"width:{node.width:.2f}em" if node.width else "", _type_size(node.scale)]
        style += (f"--{name}:{length:.2f}em" for name, length in node.lengths)
        return self.tag("table", columns + self.each(node.groups), node.style, ";".join(filter(None, style)))

    def print_RowGroup(self, node: RowGroup) -> str:
        return self.tag("thead" if node.is_head else "tbody", self.each(node.rows), node.style)

    def print_TableRow(self, node: TableRow) -> str:
        return self.tag("tr", self.each(node.cells), node.style)

    def print_Cell(self, node: Cell) -> str:
        name, span = "th" if node.is_heading else "td", f' colspan="{node.span}"' if node.span > 1 else ""
        padding = "" if node.room_after is None else f"padding-right:{node.room_after:.1f}em"
        return f"<{name}{self.attributes(node.style, padding)}{span}>{self.write(node.content)}</{name}>"


def _type_size(scale: float) -> str:
    return f"font-size:{int(scale * 100 + 1e-6)}%" if scale < 1 else ""
