"""Make jinja carry nodes: whatever would turn one into text leaves its placeholder instead."""

from collections.abc import Callable, Iterable
from typing import Any

from jinja2 import Environment, Template, nodes, pass_context
from jinja2.compiler import CodeGenerator, Frame
from jinja2.environment import TemplateModule
from jinja2.filters import make_attrgetter, sync_do_join
from jinja2.runtime import Context
from markupsafe import Markup, escape

from ..document.nodes.base import Node, spelling
from .draft import draft
from .placeholders import LASTING
from .vocabulary import WORDS
from .vocabulary.arguments import as_node, as_text


def shown(item: object) -> object:
    """What `{{ item }}` writes."""
    if isinstance(item, str):
        return item
    node = as_node(item)
    return draft().placeholders.markup_of(node) if node else item


def escaped(item: object) -> Markup:
    """Nearly all that a template writes is Markup already, which jinja's own `escape` would copy."""
    return item if type(item) is Markup else escape(item)


def install(environment: Environment) -> None:
    environment.finalize = shown
    environment.code_generator_class = _Generator
    environment.template_class = _Template
    words = {name: _speaking(word) if callable(word) else word for name, word in WORDS.items()}
    environment.globals.update(words)
    environment.filters.update({name: _never_folded(word) for name, word in words.items()})
    environment.filters.update(join=_join, striptags=_never_folded(_speaking(_as_plain_text)))


def _as_plain_text(item: object) -> str:
    return spelling(as_text(item)).strip()


@pass_context
def _join(context: Context, items: Iterable[object], d: str = "", attribute: str | None = None) -> str:
    chosen = map(make_attrgetter(context.environment, attribute), items)
    return sync_do_join(context.eval_ctx, map(shown, chosen), d)


def _speaking(word: Callable[..., object]) -> Callable[..., object]:
    def spoken(*arguments: object, **keywords: object) -> object:
        result = word(*arguments, **keywords)
        if isinstance(result, (str, Node)):
            return draft().placeholders.markup_of(result)
        return Markup() if result is None else result

    return spoken


def _never_folded(word: Callable[..., object]) -> Callable[..., object]:
    """Jinja works out a filter of constants when it compiles, unless the filter asks for the context."""

    @pass_context
    def at_run_time(_: Context, /, *arguments: object, **keywords: object) -> object:
        return word(*arguments, **keywords)

    return at_run_time


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape")

    def visit_Concat(self, node: nodes.Concat, frame: Frame) -> None:
        """`a ~ b` joins what `{{ a }}` and `{{ b }}` would write."""
        self.write("markup_join(map(environment.finalize, (")
        for operand in node.nodes:
            self.visit(operand, frame)
            self.write(", ")
        self.write(")))")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """A word is called directly: it needs nothing from the context, and looking for that is slow."""
        if self.environment.sandboxed or not (isinstance(node.node, nodes.Name) and node.node.name in WORDS):
            super().visit_Call(node, frame, forward_caller=forward_caller)
            return
        self.visit(node.node, frame)
        self.write("(*()")
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")


class _Template(Template):
    """One imported without context is run once, for all documents."""

    def make_module(self, vars: dict[str, Any] | None = None, *arguments: Any, **keywords: Any) -> TemplateModule:
        if vars is not None:
            return super().make_module(vars, *arguments, **keywords)
        page = draft()
        own, page.placeholders = page.placeholders, LASTING
        try:
            return super().make_module()
        finally:
            page.placeholders = own
