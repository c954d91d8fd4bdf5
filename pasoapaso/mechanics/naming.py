"""Names for the bars of a model that the file does not have."""

from ..model import Bar, Node, Structure


def primed(structure: Structure, name: str) -> str:
    return primed(structure, name + "′") if name in structure.bars else name


def joining(structure: Structure, like: Bar, start: Node, end: Node) -> str:
    """After its nodes, if the bar that it comes from is; otherwise that bar's name with a prime."""
    for joint in ("", "-"):
        if like.name in (joint.join(like.nodes), joint.join(like.nodes[::-1])):
            return primed(structure, start.name + joint + end.name)
    return primed(structure, like.name)
