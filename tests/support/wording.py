"""What a page says, wherever its spaces fall."""

from support.calculator import assert_can_be_redone
from support.dom import text_of

import pasoapaso


def page_by(method, source, detail="completo"):
    html = pasoapaso.resolver(source, method).html(detalle=detail)
    assert_can_be_redone(html)
    return "".join(text_of(html).split())


def says(text, words):
    return "".join(words.split()) in text
