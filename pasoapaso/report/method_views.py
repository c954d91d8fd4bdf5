"""For each method, its steps as JSON and the helpers of its template."""

from importlib import import_module
from types import ModuleType

from ..methods.solving import PACKAGES


def view_of(method: str) -> ModuleType:
    return import_module(f"pasoapaso.methods.{PACKAGES[method]}.view")
