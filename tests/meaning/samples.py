"""Small exercises, chosen so that each word of sense is printed both ways, and each general formula at least once."""

PORTAL = {
    "seccion": {"EI": 10000},
    "nudos": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
    "barras": {"a": ["A", "B"], "b": ["B", "C"], "c": ["D", "C"]},
}
BRACED = {
    "tipo": "armadura",
    "seccion": {"EA": 100000, "alfa": 1.2e-5},
    "nudos": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
    "barras": {"a": ["A", "B"], "b": ["B", "C"], "c": ["C", "D"], "d": ["D", "A"], "e": ["A", "C"]},
    "apoyos": {"A": "articulado", "B": "rodillo"},
}


def asked(*movements):
    return [dict(zip(("nudo", "movimiento"), movement.split())) for movement in movements]


# Name → the methods to solve it by, and the exercise. Each has one load state.
SAMPLES = {
    "truss": (
        "estatica rigidez fuerzas directa",
        BRACED
        | {
            "cargas": [{"nudo": "D", "fx": 24}, {"nudo": "C", "fy": -10}],
            "fuerzas": {"movimientos": asked("C dx", "C dy")},
        },
    ),
    "misfit truss": (
        "fuerzas directa",
        BRACED
        | {
            "barras": BRACED["barras"] | {"f": ["B", "D"]},
            "cargas": [
                {"nudo": "D", "fx": -12, "fy": 5},
                {"barra": "e", "alargamiento": 0.003},
                {"barra": "c", "temperatura": -40},
                {"barra": "d", "alargamiento": -0.001},
                {"barra": "b", "temperatura": 15},
            ],
        },
    ),
    "two-pinned portal": (
        "cross rigidez fuerzas directa",
        PORTAL
        | {
            "apoyos": {"A": "articulado", "D": "articulado"},
            "cargas": [{"barra": "b", "qy": -20}, {"barra": "a", "qx": 5}, {"nudo": "C", "m": -12}],
            "fuerzas": {
                "incognitas": [{"apoyo": "D", "reaccion": "fx"}],
                "movimientos": asked("B giro", "C giro"),
            },
        },
    ),
    "portal against a wall": (
        "cross rigidez fuerzas directa",
        PORTAL
        | {
            "apoyos": {"A": "empotrado", "D": {"tipo": "rodillo", "angulo": 90}},
            "cargas": [{"barra": "b", "qy": 8}, {"nudo": "B", "fx": -15, "m": 9}, {"apoyo": "D", "dy": 0.01}],
            "fuerzas": {
                "movimientos": asked("B dx", "C dy"),
            },
        },
    ),
    "leaning portal": (
        "cross rigidez fuerzas directa",
        {
            "seccion": {"EI": 25000},
            "nudos": {"A": [0, 0], "B": [3, 4], "C": [9, 4], "D": [9, -1]},
            "barras": {"a": ["A", "B"], "b": {"nudos": ["B", "C"], "EI": 50000}, "c": ["C", "D"]},
            "apoyos": {"A": "empotrado", "D": "articulado"},
            "cargas": [
                {"barra": "a", "qx": -6, "proyectada": True},
                {"barra": "a", "qy": -2, "proyectada": True},
                {"barra": "b", "qy": -24},
                {"barra": "c", "qx": -4},
                {"nudo": "B", "fx": -60},
            ],
            "fuerzas": {"incognitas": [{"barra": "c", "momento": "C"}, {"barra": "b", "momento": "B"}]},
        },
    ),
    "three-hinged gable": (
        "estatica",
        {
            "nudos": {"A": [0, 0], "B": [4, 3], "C": [8, 0]},
            "barras": {"a": ["A", "B"], "b": ["B", "C"]},
            "rotulas": ["B"],
            "apoyos": {"A": "articulado", "C": "articulado"},
            "cargas": [
                {"barra": "a", "qx": 3, "proyectada": True},
                {"barra": "a", "qy": -10, "proyectada": True},
                {"barra": "b", "qx": -2},
                {"barra": "b", "qy": 7},
            ],
        },
    ),
    "cantilever": (
        "estatica rigidez",
        {
            "seccion": {"EI": 10000},
            "nudos": {"A": [0, 0], "B": [4, 0]},
            "barras": {"a": ["A", "B"]},
            "apoyos": {"A": "empotrado"},
            "cargas": [{"nudo": "B", "fx": 5, "fy": -10}],
        },
    ),
    "beam on four springs": (
        "fuerzas",
        {
            "seccion": {"EI": 10000},
            "nudos": {name: [x, 0] for name, x in zip("ABCDEF", (0, 3, 7, 10, 15, 19))},
            "barras": {start.lower(): [start, end] for start, end in zip("ABCDE", "BCDEF")},
            "apoyos": {"A": "articulado", **dict.fromkeys("BCDE", {"ky": 3000}), "F": "rodillo"},
            "cargas": [{"barra": "a", "qy": -12}, {"barra": "c", "qy": -7}],
            "fuerzas": {
                "incognitas": [{"apoyo": "B", "reaccion": "fy"}, *({"barra": n.lower(), "momento": n} for n in "CDE")]
            },
        },
    ),
    "arch with four sways": (
        "cross",
        {
            "seccion": {"EI": 10000},
            "nudos": dict(zip("ABCDEFG", ([0, 0], [0, 3], [3, 7], [7, 10], [11, 7], [14, 3], [14, 0]))),
            "barras": {start.lower(): [start, end] for start, end in zip("ABCDEF", "BCDEFG")},
            "apoyos": {"A": "empotrado", "G": "empotrado"},
            "cargas": [{"nudo": "C", "fx": 10, "fy": -30}],
        },
    ),
    "beam too long to write out": (
        "rigidez directa",
        {
            "seccion": {"EI": 10000},
            "nudos": {f"N{n}": [4 * n, 0] for n in range(32)},
            "barras": {f"v{n}": [f"N{n}", f"N{n + 1}"] for n in range(31)},
            "apoyos": {f"N{n}": "empotrado" if n != 1 else "rodillo" for n in range(32)},
            "cargas": [{"barra": "v0", "qy": -12}, {"nudo": "N1", "m": 5}, {"nudo": "N1", "fx": 5}],
        },
    ),
    "beam with a node in its span": (
        "cross directa",
        {
            "seccion": {"EI": 10000},
            "nudos": {"A": [0, 0], "B": [3, 0], "C": [7, 0]},
            "barras": {"a": ["A", "B"], "b": ["C", "B"]},
            "apoyos": {"A": "empotrado", "C": "empotrado"},
            "cargas": [{"nudo": "B", "fy": 40}],
            "cross": {"simplificar": "no"},
        },
    ),
    "beam on sloping rollers": (
        "fuerzas",
        {
            "seccion": {"EI": 10000},
            "nudos": {"A": [0, 0], "B": [4, 0], "C": [9, 0]},
            "barras": {"a": ["A", "B"], "b": ["B", "C"]},
            "apoyos": {"A": "articulado", **dict.fromkeys("BC", {"tipo": "rodillo", "angulo": 30})},
            "cargas": [{"apoyo": "B", "dy": -0.01}, {"apoyo": "C", "dy": 0.02}],
        },
    ),
    "column along a wall": (
        "rigidez directa",
        {
            "seccion": {"EI": 10000},
            "nudos": {"A": [0, 0], "B": [0, 4], "C": [0, 7]},
            "barras": {"a": ["A", "B"], "b": ["B", "C"]},
            "apoyos": {
                "A": {"tipo": "articulado", "angulo": 90},
                **dict.fromkeys("BC", {"tipo": "rodillo", "angulo": 90}),
            },
            "cargas": [{"barra": "a", "en": 1, "fx": 10}, {"apoyo": "A", "dx": -0.01}],
        },
    ),
    "settled beam": (
        "cross rigidez fuerzas directa",
        {
            "seccion": {"EI": 30000, "h": 0.4, "alfa": 1.2e-5},
            "nudos": {"A": [0, 0], "B": [6, 0], "C": [10, 0]},
            "barras": {"a": ["A", "B"], "b": ["B", "C"]},
            "apoyos": {"A": "empotrado", "B": "rodillo", "C": "rodillo"},
            "cargas": [
                {"apoyo": "B", "dy": -0.015},
                {"apoyo": "C", "dy": 0.004},
                {"apoyo": "A", "giro": 0.002},
                {"barra": "a", "gradiente": 30},
                {"barra": "b", "gradiente": -10},
            ],
            "fuerzas": {
                "incognitas": [{"apoyo": "B", "reaccion": "fy"}, {"apoyo": "C", "reaccion": "fy"}],
                "movimientos": asked("C giro"),
            },
        },
    ),
    "sprung frame": (
        "rigidez fuerzas directa",
        {
            "axil": "deformable",
            "seccion": {"EI": 20000, "EA": 300000},
            "nudos": {"A": [0, 0], "B": [4, 3], "C": [9, 3], "D": [9, 0]},
            "barras": {"a": ["A", "B"], "b": {"nudos": ["B", "C"], "rotulas": ["B", "C"]}, "c": ["D", "C"]},
            "apoyos": {"A": "empotrado", "B": {"ky": 4000}, "D": "empotrado"},
            "cargas": [{"barra": "b", "qy": -9}, {"nudo": "C", "fx": 20}, {"apoyo": "D", "dx": 0.005, "giro": -0.001}],
            "fuerzas": {"incognitas": [{"apoyo": "A", "reaccion": "m"}, {"apoyo": "D", "reaccion": "m"}]},
        },
    ),
    "grid": (
        "directa",
        {
            "tipo": "emparrillado",
            "seccion": {"EI": 20000, "GJ": 8000},
            "nudos": {"A": [0, 0], "B": [4, 0], "C": [4, 3]},
            "barras": {"a": ["A", "B"], "b": ["B", "C"]},
            "apoyos": {"A": "empotrado"},
            "cargas": [{"nudo": "C", "fy": -10}],
        },
    ),
    "space cantilever": (
        "directa",
        {
            "tipo": "portico3d",
            "axil": "indeformable",
            "seccion": {"EI": 20000, "GJ": 8000},
            "nudos": {"A": [0, 0, 0], "B": [4, 0, 0]},
            "barras": {"a": ["A", "B"]},
            "apoyos": {"A": "empotrado"},
            "cargas": [{"nudo": "B", "fx": 7, "fy": -10, "fz": 3, "mx": 2}],
        },
    ),
    "post with a turned section": (
        "directa",
        {
            "tipo": "portico3d",
            "seccion": {"EA": 90000, "EIy": 9000, "EIz": 20000, "GJ": 8000},
            "nudos": {"A": [0, 0, 0], "B": [0, 3, 0]},
            "barras": {"a": {"nudos": ["A", "B"], "giro_seccion": 25}},
            "apoyos": {"A": "empotrado"},
            "cargas": [{"nudo": "B", "fx": 7}],
        },
    ),
    "tripod": (
        "directa",
        {
            "tipo": "armadura3d",
            "seccion": {"EA": 100000},
            "nudos": {"A": [0, 4, 0], "B": [-3, 0, 0], "C": [3, 0, 0], "D": [0, 0, 3]},
            "barras": {"a": ["B", "A"], "b": ["C", "A"], "c": ["A", "D"]},
            "apoyos": {"B": "articulado", "C": "articulado", "D": "articulado"},
            "cargas": [{"nudo": "A", "fx": 45, "fy": -20, "fz": 10}],
        },
    ),
}
