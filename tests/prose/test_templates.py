"""The bundled templates hold prose: deciding and computing belong to the views."""

import pytest
from jinja2 import Environment, nodes

from pasoapaso.base.resources import TEMPLATES

FILES = sorted(path for path in TEMPLATES.rglob("*.*") if path.parent.name != "fuentes")
PROSE = [path for path in FILES if path.suffix in (".html", ".xml")]
COMPUTING = {"map", "select", "reject", "selectattr", "rejectattr", "sum", "unique", "groupby", "safe", "striptags"}
LINES_PER_SET = 12


def parsed(source):
    """Plain jinja, which has no `do`, `break` or `continue`."""
    return Environment().parse(source)


def computing(tree):
    found = {node.name for node in tree.find_all(nodes.Filter)} & COMPUTING
    found |= {node.name for node in tree.find_all(nodes.Name)} & {"namespace"}
    return found | {node.attr for node in tree.find_all(nodes.Getattr)} & {"append", "extend", "update", "_replace"}


def test_no_line_passes_120_columns():
    lines = ((path, line) for path in FILES for line in path.read_text(encoding="utf-8").splitlines())
    assert [f"{path.relative_to(TEMPLATES)}: {line[:60]}" for path, line in lines if len(line) > 120] == []


@pytest.mark.parametrize("path", PROSE, ids=lambda path: path.relative_to(TEMPLATES).as_posix())
def test_a_template_computes_nothing_and_sets_little(path):
    source = path.read_text(encoding="utf-8")
    tree = parsed(source)
    assert computing(tree) == set()
    assert len(list(tree.find_all((nodes.Assign, nodes.AssignBlock)))) <= 2 + source.count("\n") / LINES_PER_SET


def test_the_rule_sees_a_list_being_built():
    assert computing(parsed("{{ a.append(b | selectattr('c')) }}")) == {"append", "selectattr"}
