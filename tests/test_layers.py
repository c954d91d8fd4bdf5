"""Imports go one way: the order of the table in docs/contributing.md."""

import ast
from pathlib import Path

import pytest

import pasoapaso

ROOT = Path(pasoapaso.__file__).parent
GROUND = {"base", "errors", "version"}
LAYERS = ["algebra", "model", "steps", "reading", "mechanics", "check", "figures", "document", "views", "drafts"]
LAYERS += ["methods", "questions", "prose", "backends", "report", "teaching"]
DOORS = ["api", "web", "cli", "__init__", "__main__"]
ORDER = LAYERS + DOORS
# Beyond the order: what a package must not know although it stands above it.
FORBIDDEN = {
    "mechanics": {"reading"},
    "check": {"reading"},
    "figures": {"reading", "check"},
    "document": {"reading", "check"},
    "views": {"reading", "check"},
    "methods": {"reading"},
}
METHOD_FOLDERS = {path.parent.name for path in ROOT.glob("methods/*/__init__.py")}
MODULES = sorted(path.relative_to(ROOT).with_suffix("").parts for path in ROOT.rglob("*.py"))


def imported_by(module):
    for node in ast.walk(ast.parse(ROOT.joinpath(*module).with_suffix(".py").read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = (*module[: -node.level], *(node.module.split(".") if node.module else ()))
            yield from ((*base, alias.name) for alias in node.names)
        elif isinstance(node, ast.Import | ast.ImportFrom):
            names = [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
            assert not any(name.startswith("pasoapaso") for name in names), "use relative imports"


def allowed(module, target):
    source, package = module[0], target[0]
    # The registry loads no method, so even the reader of files may check a name against it.
    if package in GROUND or tuple(target[:2]) == ("methods", "registry"):
        return True
    if source == "check" and package == "mechanics":
        return target[1] == "results"
    if source == package == "methods" and module[1] == target[1] and tuple(target[2:3]) in (("steps",), ("view",)):
        return module[2] == "view"
    if source == package:
        return source != "methods" or target[1] == module[1] or target[1] not in METHOD_FOLDERS
    if source == "methods" and package in ("check", "figures", "document", "views"):
        # A method calculates without knowing the page or the independent solver. What reports it may quote the solver.
        reporters = ("view", "steps") if package == "check" else ("view",)
        return module[1] not in METHOD_FOLDERS or module[2] in reporters
    return source not in GROUND and package in ORDER[: ORDER.index(source)] and package not in FORBIDDEN.get(source, ())


def test_every_import_points_up():
    wrong = [f"{'.'.join(m)} → {'.'.join(t)}" for m in MODULES for t in imported_by(m) if not allowed(m, t)]
    assert not wrong


@pytest.mark.parametrize(
    ("module", "target"),
    [
        ("algebra.text", "model.Bar"),
        ("methods.cross.table", "methods.stiffness.solve"),
        ("methods.cross.table", "check.solver"),
        ("methods.cross.table", "document.blocks"),
        ("methods.cross.table", "methods.cross.steps.exact_moments"),
        ("methods.cross.steps", "figures.Figure"),
        ("reading.schema.options", "methods.solving.solve"),
        ("check.bars", "mechanics.bars"),
    ],
)
def test_the_rule_refuses_what_it_should(module, target):
    assert not allowed(module.split("."), target.split("."))
