"""A figure as PNG, in the documents' typeface. Moodle shows PNG everywhere, and SVG only on some sites."""

from pathlib import Path

from ...base.resources import TEMPLATES
from ...base.typeface import FAMILY

_ZOOM = 2  # sharp on a phone's screen


def unpack_fonts(folder: Path) -> list[str]:
    """The rasteriser reads only uncompressed fonts, and knows them by the family that they name inside."""
    from fontTools.ttLib import TTFont

    paths = []
    for source in sorted((TEMPLATES / "fuentes").glob("*.woff2")):
        font = TTFont(source)
        font.flavor = None
        for record in font["name"].names:
            if record.nameID in (1, 16):
                record.string = FAMILY
        paths.append(str(folder / f"{source.stem}.ttf"))
        font.save(paths[-1])
    return paths


def png(svg: str, fonts: list[str]) -> bytes:
    from resvg_py import svg_to_bytes

    return bytes(
        svg_to_bytes(svg, background="#fff", zoom=_ZOOM, skip_system_fonts=True, font_files=fonts, font_family=FAMILY)
    )
