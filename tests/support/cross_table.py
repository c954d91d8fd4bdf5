"""Redo each Cross table of a page from its printed cells alone, in exact decimals."""

import re
from dataclasses import dataclass, field
from decimal import ROUND_HALF_EVEN, Decimal

from support.dom import parse

CLOSING = 0  # in place of the number of a release


@dataclass
class Sheet:
    """One table, with its parts joined. Cells are keyed by node, or by column: (node, bar, far node)."""

    rows: dict = field(default_factory=dict)  # the rows outside the releases, by kind
    releases: dict = field(default_factory=dict)  # by number, and then by kind
    adjusted: set = field(default_factory=set)  # (release, column) of the shares with an asterisk

    def row(self, kind):
        return [str(value) for value in self.rows[kind].values()]


def sheets_in(html):
    sheets = []
    for block in parse(html).find("desliza"):
        for table in block.find("cross"):
            if not re.search(r"parte (?!1 )\d+ de", block.find("rotulo")[0].text):
                sheets.append(Sheet())
            _read(table, sheets[-1])
    return sheets


def assert_adds_up(sheet):
    """Every cell must be what the cells above it give, to the last digit."""
    moments, applied = dict(sheet.rows["mep"]), sheet.rows.get("aplicado", {})
    factors, carries = sheet.rows["coef-c"], sheet.rows["coef-t"]

    def imbalance(node):
        return sum(moment for column, moment in moments.items() if column[0] == node) - applied.get(node, 0)

    def assert_shared_out(nodes, shares, number):
        for node in nodes:
            assert sum(share for column, share in shares.items() if column[0] == node) == -imbalance(node)
        for column, share in shares.items():
            product = _rounded(factors[column] * -imbalance(column[0]), share)
            assert (share != product) == ((number, column) in sheet.adjusted)

    for node in {column[0] for column, factor in factors.items() if factor}:
        assert sum(factor for column, factor in factors.items() if column[0] == node) == 1
    for number, rows in sorted(sheet.releases.items()):
        assert all(value == imbalance(node) for node, value in rows.get("desequilibrio", {}).items())
        assert all(release == -imbalance(node) for node, release in rows["liberacion"].items())
        shares, carried = rows["reparto"], rows.get("transmision", {})
        assert_shared_out(rows["liberacion"], shares, number)
        assert carried == {c[::-1]: _rounded(carries[c] * share, share) for c, share in shares.items() if carries[c]}
        for column, amount in (*shares.items(), *carried.items()):
            moments[column] += amount
        assert rows.get("momentos", moments) == moments
    for column, amount in sheet.rows.get("resto", {}).items():
        moments[column] += amount
    assert all(moment == moments[column] for column, moment in sheet.rows.get("suma", {}).items())
    assert all(value == imbalance(node) for node, value in sheet.rows.get("residuo", {}).items())
    assert_shared_out(sheet.rows.get("residuo", {}), sheet.rows.get("cierre", {}), CLOSING)
    for column, amount in sheet.rows.get("cierre", {}).items():
        moments[column] += amount
    assert sheet.rows["final"] == moments
    assert not any(imbalance(column[0]) for column, factor in factors.items() if factor)


def _read(table, sheet):
    nodes, bars, far, *rows = (element for element in table.walk() if element.tag == "tr")
    owners = [_text(cell) for cell in nodes.elements[1:] for _ in range(_span(cell))]
    # A heading such as a2 names the end as well as the bar.
    names = [re.sub(r"(?<=^[^\W\d])[12]$", "", _text(cell)) for cell in bars.elements[1:]]
    columns = list(zip(owners, names, map(_text, far.elements[1:])))
    number = None
    for row in rows:
        kind, (stub, *cells) = row.attributes["class"].split()[0], row.elements
        number = int(_text(stub.find("orden")[0]) or number or 0)
        is_step = kind in ("desequilibrio", "liberacion", "reparto", "transmision", "momentos", "breve")
        found = sheet.releases.setdefault(number, {}) if is_step else sheet.rows
        if kind == "breve":
            found["liberacion"] = {_text(stub.find("suelto")[0]): _number(stub.find("cuanto")[0])}
        position = 0
        for cell in cells:
            column, position = columns[position], position + _span(cell)
            if _text(cell):
                key = column[0] if kind in ("aplicado", "desequilibrio", "liberacion", "residuo") else column
                own = kind if kind != "breve" else "transmision" if "llega" in cell.classes else "reparto"
                found.setdefault(own, {})[key] = _number(cell)
                if "ajuste" in cell.classes:
                    sheet.adjusted.add((number if is_step else CLOSING, column))


def _span(cell):
    return int(cell.attributes.get("colspan", 1))


def _text(cell):
    return cell.text.strip()


def _number(cell):
    return Decimal(cell.text.replace("−", "-").replace(",", ".").replace(" ", ""))


def _rounded(value, like):
    return value.quantize(like, ROUND_HALF_EVEN)
