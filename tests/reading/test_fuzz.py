"""Whatever the text, the reader gives an exercise or a refusal. PASOAPASO_CAMPANA sets the number of examples."""

import math
import os
import re
from random import Random

from support.reading import CASES, beam

from pasoapaso.base.resources import EXERCISES, TEMPLATES
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.reading import read_text
from pasoapaso.reading.schema.bar_list import BAR_KEYS
from pasoapaso.reading.schema.exercise import KEYS
from pasoapaso.reading.schema.load_keys import LOAD_KEYS
from pasoapaso.reading.syntax.decoding import decode
from pasoapaso.reading.syntax.synonyms import SYNONYMS

EXAMPLES = int(os.environ.get("PASOAPASO_CAMPANA", "600"))
PATHS = [
    *sorted(CASES.glob("[ckrt]*/*.yaml")),
    *sorted(CASES.glob("spelled/*.yaml")),
    *sorted(EXERCISES.glob("*.yaml")),
    TEMPLATES / "nuevo.yaml",
]
SIGNS = [*"[]{}(),;:#'\"“”&*!|>-−\t\n ^/.²√°=<~\\", ": ", "\n  ", "\n- ", "&a ", "*a", "<<: ", "---", "[]", "{}"]
ATOMS = re.split(
    " ",
    "0 1 2 -3 0,5 1e30 1e-30 45.000 1.2.3 L a q E I EI EA A B pi qL sqrt( cos( tan( ( ) + - * / ^ √ ² m cm kN t "
    "° rad kN/m 90 0.1 x ½ ٣ true armadura emparrillado portico3d deformable locales",
)

SPELLINGS = [*SYNONYMS, *" ".join(SYNONYMS.values()).split(), "AB", "B-A", "A-B-C", "[A, B]", "[1, 2]", "{A: 1}"]


def mutated(draw, texts):
    pieces = re.findall(r"\w+|\W", draw.choice(texts))
    for _ in range(draw.choice((1, 1, 1, 2, 3, 8))):
        at = draw.randrange(len(pieces))
        if draw.random() < 0.5:
            at = draw.choice([index for index, piece in enumerate(pieces) if piece.isalnum()])
        line = "\n" + draw.choice(draw.choice(texts).splitlines()) + "\n"
        words = draw.choice((SIGNS, ATOMS, ATOMS, [*KEYS, *LOAD_KEYS, *BAR_KEYS], SPELLINGS, pieces, [""]))
        if draw.random() < 0.15:
            pieces.append(line)
        else:
            pieces[at : at + draw.choice((0, 1, 1, 1, 3))] = [draw.choice(words)]
    return "".join(pieces)


def is_read(text):
    try:
        read_text(text)
    except ErrorDeEjercicio as refusal:
        assert 1 <= refusal.linea <= text.count("\n") + 1, text
        assert len(refusal.mensaje) < 700, text
        return False
    except Exception as fault:
        raise AssertionError(text) from fault
    return True


def test_mutated_files():
    texts = [decode(path.read_bytes()) for path in PATHS]
    read = [is_read(mutated(Random(seed), texts)) for seed in range(EXAMPLES)]
    assert 0.03 < sum(read) / len(read) < 0.9


def test_random_numbers_in_every_place():
    read = []
    for seed in range(EXAMPLES):
        draw = Random(seed)
        number = '"' + draw.choice(("", " ")).join(draw.choices(ATOMS, k=draw.randint(1, 6))) + '"'
        place = draw.choice((
            {"nudos": f"{{A: [0, a], B: [{number}, 1]}}"},
            {"seccion": f"{{{draw.choice(('EI', 'I', 'E', 'diametro'))}: {number}}}"},
            {"cargas": f"[{{barra: a, en: {number}, P: {number}}}]"},
            {"parametros": f"{{w: {number}}}", "cargas": "[{barra: a, q: w}]", "titulo": "Con {w}"},
            {"parametros": "{w: 1}", "variantes": f"{{w: {{desde: 0, hasta: 9, paso: {number}}}}}"},
            {"apoyos": f"{{A: {{tipo: rodillo, angulo: {number}}}}}", "condiciones": f"[{number[:-1]} < a\"]"},
        ))  # fmt: skip
        read.append(is_read(beam(simbolos="[L, a, q]", **place)))
    assert 0.03 < sum(read) / len(read) < 0.9


def formula(draw, depth):
    """A text and, worked out in floats, its value."""
    if not depth:
        value = draw.randint(1, 999) / 10
        return str(value).replace(".", draw.choice(".,'")), value
    (a, x), (b, y) = formula(draw, depth - 1), formula(draw, draw.randrange(depth))
    return draw.choice((
        (f"({a}) + {b}", x + y), (f"({a})·({b})", x * y), (f"({a})/({b})", x / y), (f"sqrt({a})", math.sqrt(x)),
        (f"({a})²", x**2), (f"2 − sen({round(y) % 720})", 2 - math.sin(math.radians(round(y) % 720))),
    ))  # fmt: skip


def test_random_formulas_agree_with_floats():
    for seed in range(EXAMPLES):
        text, value = formula(Random(seed), 3)
        (load,) = read_text(beam(cargas=f"\n- nudo: B\n  fx: {text}")).states[0].loads
        assert math.isclose(float(load.force[0]), value, rel_tol=1e-9), text
