"""The format's own keys for a load."""

TARGETS = ("nudo", "barra", "apoyo")
THERMAL_KEYS = ("temperatura", "gradiente", "t_sup", "t_inf")
FORCE_KEYS = ("P", "fx", "fy", "fz", "m", "mx", "my", "mz", "torsor")
SPREAD_KEYS = ("q", "qx", "qy", "qz")
MOVE_KEYS = ("dx", "dy", "dz", "giro", "giro_x", "giro_y", "giro_z", "asiento")
PLACING_KEYS = ("en", "desde", "hasta", "ejes", "proyectada", "continua")
LOAD_KEYS = (
    *TARGETS, *FORCE_KEYS, "angulo", *SPREAD_KEYS, *PLACING_KEYS, "x", *THERMAL_KEYS, "alargamiento", *MOVE_KEYS,
    "peso_propio",
)  # fmt: skip
PLANE_LOAD_KEYS = tuple(key for key in LOAD_KEYS if key not in ("mz", "giro_z"))  # synonyms there of `m` and `giro`
