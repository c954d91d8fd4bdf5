"""The words that templates are written in. Their names are Spanish, since instructors edit templates.

A word returns nodes. One that takes a list also takes it as a `{% call %}` block with a `fila(…)` for each item.
"""

from . import blocks, inline, language, matrices, tables, worked

WORDS = {
    name: getattr(module, name)
    for module in (blocks, inline, language, matrices, tables, worked)
    for name in module.__all__
}
