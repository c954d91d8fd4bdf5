"""Labels and lines measured from an SVG's own text, with nothing taken from the code that placed them."""

import re
from cmath import phase, rect
from itertools import combinations, pairwise
from math import pi, radians
from typing import NamedTuple
from xml.etree import ElementTree

from pasoapaso.base.typeface import text_width

_ASCENT, _DESCENT = 0.70, 0.18  # of the typeface's letters, in ems
_SHAFT = "1.4"  # the width of line that only arrows have


class Ink(NamedTuple):
    """A label's box, with y downwards as in SVG, turned about a pivot."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    pivot: complex = 0j
    turn: complex = 1 + 0j
    colour: str = ""

    @property
    def corners(self):
        upright = [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
        return [self.pivot + (complex(*corner) - self.pivot) * self.turn for corner in upright]

    @property
    def centre(self):
        return sum(self.corners) / 4

    def distance(self, point):
        point = self.pivot + (point - self.pivot) / self.turn
        gaps = (
            max(self.left - point.real, 0, point.real - self.right),
            max(self.top - point.imag, 0, point.imag - self.bottom),
        )
        return abs(complex(*gaps))


class Arrow(NamedTuple):
    """In the structure's own axes, with y upwards. A curved arrow has a `sense`: 1 if it turns anticlockwise."""

    points: list
    colour: str
    sense: int

    @property
    def tip(self):
        return self.points[-1]

    @property
    def way(self):
        return (self.points[-1] - self.points[0]) / abs(self.points[-1] - self.points[0])


class Drawing:
    def __init__(self, svg):
        root = ElementTree.fromstring(svg)
        self.view = [float(number) for number in root.get("viewBox").split()]
        self.width, self.height = float(root.get("width")), float(root.get("height"))
        self.description = root.get("aria-label", "")
        self.labels, self.strokes, self.shapes = [], [], []
        self._walk(root, {})

    @property
    def texts(self):
        return [label.text for label in self.labels]

    def label(self, text):
        (found,) = (label for label in self.labels if label.text == text)
        return found

    def outlines(self, **attributes):
        """The points of each subpath that has these attributes."""
        return [points for own, points in self.shapes if attributes.items() <= own.items()]

    def arrows(self):
        """Each shaft, turned towards the triangle that is drawn on one of its ends."""
        heads = [
            sum(points[:3]) / 3
            for own, points in self.shapes
            if "fill" in own and own["fill"] != "none" and len(points) == 4
        ]
        found = []
        for own, points in self.shapes:
            if own.get("stroke-width") == _SHAFT:
                ways = points, points[::-1]
                points = min(ways, key=lambda way: min(abs(head - way[-1] - _step(way)) for head in heads))
                points = [point.conjugate() for point in points]
                bend = ((points[2] - points[1]) / (points[1] - points[0])).imag if len(points) > 2 else 0
                found.append(Arrow(points, own["stroke"], (bend > 0) - (bend < 0)))
        return found

    def faults(self):
        left, top, width, height = self.view
        boxes = [(_bounds(label.corners), label) for label in self.labels]
        pairs = ((a, b) for (first, a), (second, b) in combinations(boxes, 2) if _meet(first, second))
        found = [f"{a.text!r} covers {b.text!r}" for a, b in pairs if _overlap(a, b)]
        strokes = [(*_bounds(stroke), stroke) for stroke in self.strokes]
        for (x0, y0, x1, y1), label in boxes:
            near = (stroke for a, b, c, d, stroke in strokes if a <= x1 and c >= x0 and b <= y1 and d >= y0)
            if any(_crosses(label, *stroke) and not _is_fraction_bar(label, *stroke) for stroke in near):
                found.append(f"{label.text!r} covers a line")
        points = [point for part in self.strokes + [label.corners for label in self.labels] for point in part]
        if not self.strokes:
            found.append("nothing is drawn")
        if not all(left <= point.real <= left + width and top <= point.imag <= top + height for point in points):
            found.append("something is cut off")
        return found

    def _walk(self, element, inherited):
        own = inherited | element.attrib
        tag = element.tag.rpartition("}")[2]
        if tag == "text":
            self.labels.append(_ink(element, own))
        elif tag == "path":
            for points in _subpaths(own["d"]):
                self.shapes.append((own, points))
                self.strokes += [] if _is_background(own) else pairwise(points)
        else:
            for child in element:
                self._walk(child, own)


def figures_in(html):
    """The figures of a document; the small SVGs inside formulas have no role."""
    return re.findall(r'<svg [^>]*role="img".*?</svg>', html, re.DOTALL)


def drawings_in(html, description=""):
    """The different figures of a document whose description begins so."""
    found = map(Drawing, dict.fromkeys(figures_in(html)))
    return [drawing for drawing in found if drawing.description.startswith(description)]


def _is_fraction_bar(label, start, end):
    """It runs along a label two lines high, halfway up, and ends within it."""
    start, end = (label.pivot + (point - label.pivot) / label.turn for point in (start, end))
    middle = (label.top + label.bottom) / 2
    is_within = all(
        label.left - 3 < point.real < label.right + 3 and abs(point.imag - middle) < 3 for point in (start, end)
    )
    return is_within and label.bottom - label.top > 20


def _is_background(attributes):
    """A label may stand on a tint, or on the pale hairlines that are the floor of a drawing in perspective."""
    if "stroke" not in attributes:
        return min(_channels(attributes["fill"])) > 200
    return min(_channels(attributes["stroke"])) > 160 and float(attributes["stroke-width"]) <= 0.6


def _channels(colour):
    return bytes.fromhex(colour[1:] if len(colour) == 7 else colour[1:] * 2)


def _ink(element, own):
    runs = [(element.text, own)]
    for span in element:
        runs += [(span.text, own | span.attrib), (span.tail, own)]
    x, y = float(own["x"]), float(own["y"])
    text, tops, bottoms, rights = "", [], [], []
    for content, style in runs:
        if content:
            size, y = float(style["font-size"]), y + float(style.get("dy", 0))
            faces = {"italic": style.get("font-style") == "italic", "bold": style.get("font-weight") == "bold"}
            x += float(style.get("dx", 0)) + size * text_width(content, **faces)
            rights.append(x)
            text += content
            tops.append(y - _ASCENT * size)
            bottoms.append(y + _DESCENT * size)
    angle, *pivot = map(float, re.fullmatch(r"rotate\((.*)\)", own.get("transform", "rotate(0 0 0)"))[1].split())
    box = float(own["x"]), min(tops), max(rights), max(bottoms)
    return Ink(text.replace("\xa0", " "), *box, complex(*pivot), rect(1, radians(angle)), own["fill"])


def _subpaths(data):
    found = []
    for command, arguments in re.findall(r"([A-Za-z])([^A-Za-z]*)", data):
        numbers = [float(number) for number in arguments.split()]
        if command == "M":
            found.append([])
        if command == "m":
            found.append([found[-1][-1] + complex(*numbers)])
        elif command in "ML":
            found[-1] += map(complex, numbers[::2], numbers[1::2])
        elif command == "l":
            for step in map(complex, numbers[::2], numbers[1::2]):
                found[-1].append(found[-1][-1] + step)
        elif command in "Aa":
            radius, _, _, large, sweep, x, y = numbers
            start = found[-1][-1]
            found[-1] += _arc(start, complex(x, y) + start * (command == "a"), radius, large, sweep)
        else:
            assert command == "Z", data
            found[-1].append(found[-1][0])
    return found


def _arc(start, end, radius, large, sweep):
    half = (end - start) / 2
    rise = max(radius**2 - abs(half) ** 2, 0) ** 0.5
    centre = start + half + half / abs(half) * 1j * rise * (1 if large != sweep else -1)
    turn = phase((end - centre) / (start - centre)) % (2 * pi) - 2 * pi * (not sweep)
    return [centre + (start - centre) * rect(1, turn * step / 8) for step in range(1, 9)]


def _step(points):
    """From the end of a shaft to about the middle of its head."""
    return (points[-1] - points[-2]) / abs(points[-1] - points[-2])


def _bounds(points):
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return min(xs), min(ys), max(xs), max(ys)


def _meet(first, second):
    return first[0] <= second[2] and second[0] <= first[2] and first[1] <= second[3] and second[1] <= first[3]


def _overlap(a, b):
    corners = b.corners
    return any(_crosses(a, *edge) for edge in pairwise([*corners, corners[0]])) or _crosses(b, *a.corners[::2])


def _crosses(box, start, end):
    """Clip the segment to the box, one axis at a time."""
    if box.turn != 1:
        start, end = (box.pivot + (point - box.pivot) / box.turn for point in (start, end))
    enter, leave = 0.0, 1.0
    for first, last, low, high in (
        (start.real, end.real, box.left, box.right),
        (start.imag, end.imag, box.top, box.bottom),
    ):
        if max(first, last) <= low or min(first, last) >= high:
            return False
        if first != last:
            near, far = sorted(((low - first) / (last - first), (high - first) / (last - first)))
            enter, leave = max(enter, near), min(leave, far)
    return enter < leave
