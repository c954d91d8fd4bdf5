"""Printed HTML as a tree, for tests that read a page back."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

_VOID = {"br", "col", "img", "input", "link", "meta", "hr"}
_MARKS = {"sub": "_{}", "sup": "^{}", "td": "{} ", "th": "{} ", "tr": "{}| ", "text": "{} ", "li": "{} "}


@dataclass(eq=False)
class Element:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    def __post_init__(self):
        self.classes = set((self.attributes.get("class") or "").split())

    @property
    def elements(self):
        return [child for child in self.children if isinstance(child, Element)]

    def walk(self):
        yield self
        for child in self.elements:
            yield from child.walk()

    def find(self, class_name):
        return [element for element in self.walk() if class_name in element.classes]

    @property
    def text(self):
        """As a reader would say it: stacked fractions with a slash, powers with ^, and plain spaces."""
        if self.tag in ("style", "script"):
            return ""
        parts = [child if isinstance(child, str) else child.text for child in self.children]
        text = f"({parts[0]})/({parts[1]})" if "f" in self.classes else "".join(parts)
        return _MARKS.get(self.tag, "{}").format(text).replace("\xa0", " ").replace("\u202f", " ")


class _Builder(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("", {})]

    def handle_starttag(self, tag, attributes):
        element = Element(tag, dict(attributes))
        self.open[-1].children.append(element)
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        if tag not in _VOID:
            assert self.open[-1].tag == tag, f"</{tag}> closes <{self.open[-1].tag}>: {self.open[-1].text[:80]}"
            self.open.pop()

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parse(html):
    """Fails on an element that is not properly closed."""
    builder = _Builder()
    builder.feed(str(html))
    builder.close()
    assert len(builder.open) == 1, f"<{builder.open[-1].tag}> is never closed"
    return builder.open[0]


def text_of(html):
    return " ".join(parse(html).text.split())
