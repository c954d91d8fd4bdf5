"""Keys and keywords in any letter case, with or without accents, and their usual synonyms."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from ...base.spanish import listing
from ...methods.registry import METHODS
from .tree import shown

# Each word of the format, with the other ways in which people write it.
_SYNONYMS = {
    "titulo": "nombre",
    "nudos": "nodos nudo nodo",
    "nudo": "nodo nudos nodos",
    "barras": "barra elementos miembros viga vigas tramos vanos",
    "barra": "barras elemento miembro",
    "apoyos": "apoyo soportes vinculos",
    "apoyo": "apoyos soporte",
    "cargas": "carga acciones",
    "estados": "estados_de_carga casos casos_de_carga hipotesis",
    "combinaciones": "combinacion",
    "rotulas": "rotula articulaciones articulacion",
    "seccion": "secciones",
    "metodo": "metodos",
    "parametros": "parametro",
    "simbolos": "simbolo",
    "unidades": "unidad",
    "axil": "axial",
    "portico": "viga viga_continua marco portico_plano porticos vigas",
    "armadura": "celosia cercha reticulado armadura_plana celosia_plana cercha_plana",
    "emparrillado": "parrilla",
    "armadura3d": "armadura_3d celosia3d celosia_3d cercha3d cercha_3d armadura_espacial celosia_espacial "
    "cercha_espacial",
    "portico3d": "portico_3d portico_espacial marco3d marco_3d marco_espacial",
    "empotrado": "empotramiento empotrada",
    "articulado": "articulacion articulada fijo apoyo_fijo apoyo_articulado articulado_fijo pasador",
    "rodillo": "movil apoyo_movil articulado_movil carrito rodillos",
    "deslizadera": "empotramiento_movil empotramiento_deslizante guiado",
    "muelle": "resorte elastico",
    "indeformable": "indeformables inextensible inextensibles rigido rigida",
    "deformable": "deformables extensible extensibles",
    **{key: method.synonyms for key, method in METHODS.items()},
    "todos": "todo todos_los_nudos",
    "biela": "tirante puntal tensor cable",
    "viga": "pilar columna dintel portico marco flexion",
    "rigida": "rigido infinitamente_rigida barra_rigida",
    "infinito": "infinita ∞ inf .inf oo infinity",
    "nombre": "id nudo nodo barra",
    "b": "ancho base anchura",
    "diametro": "d diam phi φ ø",
    "E": "modulo modulo_de_elasticidad modulo_elasticidad modulo_de_young young",
    "I": "inercia momento_de_inercia",
    "A": "area",
    "J": "it ip jt",
    "GJ": "git gix gip",
    "nu": "ν poisson coeficiente_de_poisson",
    "peso_especifico": "gamma γ peso_unitario",
    "material": "materiales",
    "acero": "s235 s275 s355 acero_s235 acero_s275 acero_s355 acero_estructural",
    "hormigon": "concreto hormigon_armado concreto_armado",
    "todas": "todos todo todas_las_barras toda toda_la_viga",
    "principio": "inicio",
    "centro": "medio mitad centro_del_vano centro_de_luz punto_medio",
    "final": "fin",
    "en": "distancia posicion",
    "puntos": "punto",
    "preguntas": "pregunta se_pide",
    "tren": "tren_de_cargas",
    "separaciones": "separacion distancias",
    "alfa": "alpha α",
    "h": "canto peralte altura alto",
    "m": "momento par mz",
    "giro": "rotacion giro_z",
    "kgiro": "k_giro kgiro_z",
    "proyectada": "proyectado",
    "locales": "local",
    "globales": "global",
    "alargamiento": "elongacion",
    "simultaneo": "simultanea",
    "incognitas": "redundantes incognita",
    "movimientos": "desplazamientos",
    "institucion": "universidad centro",
    "asignatura": "materia",
    "simetria": "simetrias",
    "convenio": "convenios convencion signos",
    "momentos": "giros",
    "flector": "flectores",
    "flecha": "flechas",
    "antihorario": "antihorarios anti_horario",
    "horario": "horarios",
    "traccionado": "traccion traccionada",
    "comprimido": "compresion comprimida",
    "es": "espana",
    "america": "latinoamerica hispanoamerica",
    "si": "true verdadero cierto yes on 1",
    "no": "false falso off 0",
}
_PROSE = ("titulo", "enunciado", "preguntas", "institucion", "asignatura", "fecha")


@lru_cache(maxsize=1024)
def fold(word: str) -> str:
    """The word in lower case and without accents, with `_` for its spaces and hyphens."""
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "_".join("".join(c for c in letters if not unicodedata.combining(c)).replace("-", " ").split())


@lru_cache(maxsize=128)
def _spellings(known: tuple[str, ...]) -> dict[str, str]:
    synonyms = {other: word for word in known for other in _SYNONYMS.get(word, "").split()}
    return synonyms | {fold(word): word for word in known}


def recognise(typed: str, known: tuple[str, ...]) -> str | None:
    """Which of the `known` words was meant."""
    return _spellings(known).get(fold(typed))


def holds_prose(key: str, depth: int) -> bool:
    """Whether the key's value is free text, in which a colon is only a colon."""
    return depth <= 2 and recognise(key, _PROSE) is not None


def suggestion(typed: str, known: Iterable[str]) -> str:
    """` ¿Quisiste decir «cargas»?` for a near miss, else nothing."""
    from difflib import get_close_matches

    spellings = _spellings(tuple(known))
    close = get_close_matches(fold(typed[:60]), spellings, n=1, cutoff=0.7)
    return f" ¿Quisiste decir {shown(spellings[close[0]])}?" if close else ""


def listed(words: Iterable[str], conjunction: str = "y", most: int = 30) -> str:
    """`a, b y c`, cut short where there are many."""
    every = list(words)
    return ", ".join(every[:most]) + "…" if len(every) > most else listing(every, conjunction)
