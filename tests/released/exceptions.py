"""Stored results that a later version corrected."""

_MERGED = "B only joins two bars in line, which Cross takes as one"
_PAIRED = "the structure is symmetric, so Cross releases mirror nodes together"
_TIED = "mirror ends now have the very same moment, and the first of two equal extremes is given"

_OF_THE_MODEL = ("empotramiento", "fase", "factores", "traslaciones_reales", "momentos_exactos")

# (file under stored/, path of the value as a failure prints it) → why the stored value was wrong.
# A path also covers everything under it.
EXCEPTIONS = {
    (f"results/{name}.json", f"cross/{path}"): reason
    for name, reason, paths in (
        ("viga-isostatica", _MERGED, [f"pasos/{key}" for key in ("columnas", "suma_K", "mecanismos", "traslaciones")]),
        ("viga-isostatica", _MERGED, [f"pasos/estados/1/{key}" for key in _OF_THE_MODEL]),
        ("inventado", _PAIRED, ["pasos/estados/1/fase/tablas"]),
        ("portico-dos-aguas", _PAIRED, ["pasos/traslaciones", "pasos/estados/1/fase/tablas"]),
        ("portico-dos-aguas", _PAIRED, ["pasos/estados/1/factores/0", "pasos/estados/1/traslaciones_reales/0"]),
        ("portico-marco-cerrado", _PAIRED, ["pasos/traslaciones", "pasos/estados/1/fase/tablas"]),
        ("portico-marco-cerrado", _PAIRED, ["pasos/estados/1/factores"]),
        ("portico-matriz-beta", _PAIRED, ["pasos/traslaciones"]),
        ("portico-matriz-beta", _PAIRED, [f"pasos/estados/{state}/fase/tablas" for state in ("I", "II", "III", "IV")]),
        ("portico-matriz-beta", _TIED, [f"estados/{state}/esfuerzos/BC/M/minimo/x" for state in ("I", "IV")]),
        ("portico-matriz-beta", _TIED, [f"estados/III/esfuerzos/{end}/x" for end in ("AB/M/minimo", "CD/M/maximo")]),
    )
    for path in paths
}
