"""Stored results that a later version corrected."""

# (file under stored/, path of the value as a failure prints it) → why the stored value was wrong.
# A path also covers everything under it.
EXCEPTIONS = {
    ("results/viga-isostatica.json", f"cross/pasos/{path}"): "B only joins two bars in line, which Cross takes as one"
    for path in (
        *("columnas", "suma_K", "mecanismos", "traslaciones"),
        *(
            f"estados/1/{key}"
            for key in ("empotramiento", "fase", "factores", "traslaciones_reales", "momentos_exactos")
        ),
    )
}
