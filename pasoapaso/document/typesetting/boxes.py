"""A piece of mathematics that knows how tightly it holds together, and so where it needs parentheses."""

import re
from enum import IntEnum
from typing import NamedTuple

from ..nodes.base import Text, is_tall, spelling
from ..nodes.maths import SLASH, Fenced, Formula, Fraction, Negated, Scripted, Term, integer

WIDEST_FRACTION = 30.0  # in ems; a wider one goes on one line, where it can break
_ENDS_IN_AN_ANGLE = re.compile(r"(cos|sen|tan)(\^\{\d+\})?\s[^\s()·]+$")


class Level(IntEnum):
    SUM = 0
    SIGNED = 1
    SLASH = 2
    PRODUCT = 3
    FRACTION = 4
    FUNCTION = 5
    POWER = 6
    ATOM = 7


class Box(NamedTuple):
    node: Text
    level: Level = Level.ATOM

    @property
    def term(self) -> Term:
        """Its sign and its size."""
        return (True, self.node.size) if isinstance(self.node, Negated) else (False, self.node)


def fraction(above: Text, below: Text) -> Box:
    return Box(Fraction(above, below), Level.FRACTION)


def slash(above: Box, below: Box) -> Box:
    """(qL cos α)/8, lest the angle seem to be divided."""
    dividend = Fenced(above.node) if _ENDS_IN_AN_ANGLE.search(spelling(above.node)) else at_least(above, Level.PRODUCT)
    return Box(Formula((dividend, SLASH, at_least(below, Level.FUNCTION))), Level.SLASH)


def power(base: Box, exponent: int) -> Box:
    return Box(Scripted(at_least(base, Level.ATOM), sup=integer(exponent)), Level.POWER)


def negated(size: Text) -> Box:
    return Box(Negated(size), Level.SIGNED)


def at_least(box: Box, level: Level) -> Text:
    """The piece, in parentheses if it holds together less than `level` asks."""
    return box.node if box.level >= level else Fenced(box.node, stretches=is_tall(box.node))
