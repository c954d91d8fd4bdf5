"""Each way of writing something reads as the manual's own spelling of it does."""

import pytest
from support.reading import content, frame, span

from pasoapaso.reading import read_text

GRID = {"tipo": "emparrillado", "nudos": "{A: [0, 0], B: [4, 0], C: [4, 3]}", "apoyos": "{A: empotrado}"}
SPACE = {"tipo": "portico3d", "nudos": "{A: [0, 0, 0], B: [4, 0, 0], C: [4, 0, 3]}", "apoyos": "{A: empotrado}"}
STATES = {"cargas": None, "estados": "{G: [{barra: AB, q: 1}], Q: [{nudo: B, m: 1}], viento N: [{nudo: B, fx: 1}]}"}


def same(make, key, plain, *others, **common):
    return [
        pytest.param(make(**common | {key: other}), make(**common | {key: plain}), id=f"{other}") for other in others
    ]


def loads(plain, *others, make=span, **common):
    return same(make, "cargas", f"[{plain}]", *(f"[{other}]" for other in others), **common)


def support(plain, *others, **common):
    return same(
        span, "apoyos", f"{{A: empotrado, C: {plain}}}", *(f"{{A: empotrado, C: {o}}}" for o in others), **common
    )


def first_bar(plain, *others, **common):
    return same(span, "barras", *(f"{{AB: {text}, BC: [B, C]}}" for text in (plain, *others)), **common)


BARS = [
    *same(
        span,
        "barras",
        "{AB: [A, B], BC: [B, C]}",
        None,
        "[[A, B], [B, C]]",
        "[A-B, BC]",
        "AB, BC",
        "A-B-C",
        "[A, B, C]",
        "[[A, B, C]]",
        "[A–B, B → C]",
        "ABC",
        "\n- AB\n- (B, C)",
        "\n  AB:\n  BC:",
        "{AB: A-B, BC: BC}",
        "[{nudos: [A, B]}, {nudos: B-C}]",
        "[{de: A, a: B}, {inicio: B, fin: C}]",
        "[{nombre: AB, nudos: [A, B]}, {id: BC, i: B, j: C}]",
    ),
    *same(
        span,
        "barras",
        "{AB: {nudos: [A, B], EI: 5}, BC: [B, C]}",
        "[{nudos: [A, B], EI: 5}, BC]",
        "\n- AB: {EI: 5}\n- BC",
        "{AB: {seccion: {EI: 5}}, BC: {}}",
    ),
    pytest.param(span(barras=None, viga="A-B-C"), span(), id="viga"),
    *same(span, "barras", "{CB: [C, B], BA: [B, A]}", None, nudos="{A: 9, B: 4, C: 0}", cargas="[]"),
    *same(
        span,
        "barras",
        "{1-2: [1, 2], 2-3: [2, 3]}",
        None,
        "[[1, 2], 2-3]",
        nudos="{1: 0, 2: 4, 3: 9}",
        apoyos="{}",
        cargas="[]",
    ),
    *same(span, "nudos", "{A: 0, B: 4, C: 10}", "[{nombre: A, x: 0}, {nudo: B, x: 4, y: 0}, {id: C, x: 10}]"),
    *first_bar("{nudos: [A, B], biela: si}", "{tipo: biela}", "{tipo: Tirante}", "puntal", cargas="[]"),
    *first_bar("{nudos: [A, B], EI: infinito}", "{EI: ∞}", "{rigida: true}", "{I: infinita}", "rígida"),
    *first_bar("{nudos: [A, B], axil: indeformable}", "{EA: infinito}", "{A: ∞}", axil="deformable"),
    pytest.param(
        span(seccion="{EA: 7}", barras="{AB: {EA: infinito}, BC: [B, C]}"),
        span(seccion="{EA: 7}", barras="{AB: [A, B], BC: {nudos: [B, C], axil: deformable}}"),
        id="the other EA counts",
    ),
]
SECTIONS = [
    *same(
        span, "seccion", "{E: 3, rectangulo: [0.2, 0.5]}", "{E: 3, b: 20 cm, h: 0.5}", "{E: 3, ancho: 0.2, canto: 0.5}"
    ),
    *same(span, "seccion", "{E: 3, I: 2}", "{E: 3, Iz: 2}", "{E: 3, Ix: 2}", "{material: {E: 3}, inercia: 2}"),
    pytest.param(span(material="{E: 3}", seccion="{I: 2}"), span(seccion="{E: 3, I: 2}"), id="material"),
    pytest.param(span(E="3", I="2"), span(seccion="{E: 3, I: 2}"), id="loose"),
    *first_bar("{nudos: [A, B], rectangulo: [1, 3]}", "{h: 3}", seccion="{b: 1, h: 2}"),
    *same(
        span, "seccion", "{E: 5, I: 2, G: 2, J: 3}", "{E: 5, Iz: 2, G: 2, Ix: 3}", "{E: 5, I: 2, G: 2, It: 3}", **GRID
    ),
    *same(span, "seccion", "{EI: 0.0000046875}", "{EI: 4.6875(10^-6)}", "{EI: 4.6875(10⁻⁶)}", "{EI: 4.6875(10)^-6}"),
    *same(span, "seccion", "{EI: 2000*sqrt(13)/3}", "{EI: 2000√13/3}"),
    *same(span, "tipo", "portico3d", "pórtico espacial", **{key: SPACE[key] for key in ("nudos", "apoyos")}),
]
SUPPORTS = [
    *support("rodillo", "apoyo simple", "Simple", "simplemente apoyado", "{tipo: apoyo simple}", "[y]"),
    *support("articulado", "rótula", "art", "[x, y]", "[1, 1, 0]", "{dx: fijo, dy: fijo, rz: libre}", "{x: si, y: si}"),
    *support("{ky: 500}", "{k: 500}", "{tipo: muelle, k: 500}", "{muelle: 500}", "{tipo: resorte, rigidez: 500}"),
    *support("{kgiro: 500}", "{tipo: muelle de giro, k: 500}", "{kθ: 500}"),
    *same(span, "apoyos", "{A: empotrado}", "{A: empotrado, B: libre, C: ninguno}", "[{nudo: A, tipo: empotrado}]"),
    *same(
        span,
        "apoyos",
        "{A: fijo, B: rodillo, C: rodillo}",
        "{fijo: A, rodillos: [B, C]}",
        "\n  A: fijo\n  B, C: rodillo",
    ),
    *loads(
        "{apoyo: C, dy: -0.02}",
        "{apoyo: C, asiento: 2 cm}",
        "{nudo: C, descenso: 0.02}",
        "{tipo: asiento, en: C, valor: 2 cm}",
    ),
    *(
        pytest.param(span(cargas=None, **changes), span(cargas="[{apoyo: C, dy: -0.02}]"), id=str(changes))
        for changes in (
            {"apoyos": "{A: empotrado, C: {tipo: rodillo, dy: -2 cm}}"},
            {"apoyos": "{A: empotrado, C: {tipo: rodillo, asiento: 2 cm}}"},
            {"asientos": "{C: 20 mm}"},
        )
    ),
    *loads(
        "{apoyo: C, dy: -0.01}", "{apoyo: C, asiento: 2 cm}", apoyos="{A: empotrado, C: {tipo: rodillo, angulo: 60}}"
    ),
]
LOADS = [
    *loads(
        "{barra: BC, q: 5}",
        "{barra: B-C, w: 5}",
        "{barra: CB, q: 5}",
        "{barra: [B, C], q: 5}",
        "{nudos: [B, C], q: 5}",
        "{en: BC, q: 5}",
        "{q: 5, desde: B, hasta: C}",
        "{q: 5, desde: 4}",
        "{q: 5, de: 4, a: 10}",
        "{BC: {q: 5}}",
        "{tipo: uniforme, tramo: BC, valor: 5}",
        "{barra: BC, q: 5, sentido: abajo}",
    ),
    *loads(
        "{barra: [AB, BC], q: 5}", "{barra: todas, q: 5}", "{q: 5}", "{barra: AC, q: 5}", "{barra: [[A, B], CB], q: 5}"
    ),
    *loads("{barra: BC, q: [0, 6], desde: 1, hasta: 4}", "{barra: CB, q: [6, 0], desde: 2, hasta: 5}"),
    *loads("{barra: BC, q: [2, 6]}", "{barra: BC, q1: 2, q2: 6}", "{barra: BC, tipo: trapecial, valor: [2, 6]}"),
    *loads(
        "{barra: AB, q: [0, 24], hasta: 2}, {barra: AB, q: [24, 0], desde: 2}",
        "{barra: AB, q: [0, 24, 0]}",
        "{barra: AB, q: [0,24,0]}",
        "{barra: AB, q: [0; 24,0; 0]}",
    ),
    *loads("{barra: AB, q: [0, 2.5], hasta: 2}, {barra: AB, q: [2.5, 1], desde: 2}", "{barra: AB, q: [0, 2,5, 1]}"),
    *loads("{barra: AB, q: [0, 2.5]}", "{barra: AB, q: [0, 2,5]}"),
    *loads(
        "{barra: AB, q: [60, 42], desde: 1}, {barra: BC, q: [42, 30], hasta: 2}",
        "{barra: [AB, BC], q: [60, 30], desde: 1, hasta: 6, continua: true}",
        "{barra: [AB, BC], q: [60, 30], desde: 1, hasta: 6}",
        "{barra: AC, q: [60, 30], desde: 1, hasta: 6}",
        "{q: [60, 30], desde: 1, hasta: 6}",
    ),
    *loads("{barra: BC, q: [6, 0]}, {barra: AB, q: [10, 6]}", "{barra: [BC, AB], q: [0, 10], continua: si}"),
    *loads(
        "{barra: AB, q: [1, 2], hasta: 3}, {barra: BC, q: [1, 2], hasta: 3}", "{barra: [AB, BC], q: [1, 2], hasta: 3}"
    ),
    *loads(
        "{barra: BC, en: 2, P: 9}",
        "{barra: CB, en: 4, P: 9}",
        "{en: 6, P: 9}",
        "{x: 6, P: 9}",
        "{barra: AC, en: 6, P: 9}",
        "{barra: [AB, BC], en: 6, P: 9}",
        "{barra: BC, a: 2, F: [0, -9]}",
        "{barra: BC, distancia: 2, P: 9, angulo: -90}",
        "{barra: BC, en: 2, F: 9, sentido: abajo}",
    ),
    *loads(
        "{barra: BC, en: 3, P: 9}", "{barra: BC, en: centro, P: 9}", "{nudo: S, P: 9}", puntos="{S: {barra: CB, en: 3}}"
    ),
    *loads("{barra: BC, en: 1, P: 9}, {barra: BC, en: 5, P: 9}", "{barra: BC, en: [1, 5], P: 9}"),
    *loads("{barra: BC, en: 1, P: 9}, {barra: BC, en: 2.5, P: 4}", "{barra: BC, en: [1, 2,5], P: [9, 4]}"),
    *loads("{nudo: B, P: 9}", "{en: B, P: 9}", "{en: 4, P: 9}", "{B: {Py: -9}}", "{punto: B, fuerza: [0, -9, 0]}"),
    *loads("{nudo: [A, B, C], P: 9}", "{nudo: todos, P: 9}"),
    *loads("{nudo: B, fx: 15, fy: -15√3}", "{nudo: B, P: 30, angulo: -60}", "{nudo: B, F: 30, ángulo: 300°}"),
    *loads("{nudo: B, fx: -9}", "{nudo: B, P: 9, sentido: izquierda}", "{nudo: B, F: 9, direccion: -x}"),
    *loads("{nudo: B, m: -9}", "{nudo: B, Mz: -9}", "{nudo: B, momento: 9, sentido: horario}"),
    *loads("{barra: AB, qx: 3}", "{barra: AB, q: 3, sentido: derecha}", "{barra: AB, wx: 3}", make=frame),
    *loads("{barra: [AB, BC, CD], q: 3}", "{barra: todas, q: 3}", make=frame, barras="[AB, BC, CD, {AC: tirante}]"),
    *loads("{nudo: C, mz: 5}", "{nudo: C, torsor: 5}", **GRID),
    *loads("{barra: BC, en: 1, mx: 5, ejes: locales}", "{barra: BC, en: 1, torsor: 5}", **GRID),
    *loads("{nudo: C, fx: 1, fy: 2, fz: 3, my: 4}", "{nudo: C, F: [1, 2, 3], M: [0, 4, 0]}", **SPACE),
    *loads(
        "{barra: [AB, BC], q: 3.75}",
        "peso propio",
        "{peso_propio: true}",
        "{tipo: peso propio}",
        "{barra: AC, peso propio: sí}",
        seccion="{b: 30 cm, h: 50 cm, peso_especifico: 25 kN/m3}",
    ),
    *loads(
        "{nudo: A, P: 2}, {nudo: B, P: 5}, {nudo: C, P: 3}",
        "peso propio",
        tipo="armadura",
        seccion="{A: 0.02, gamma: 50}",
    ),
]
LOADS += [
    *loads("{nudo: B, m: -5}, {nudo: C, fx: -2}", "{nudo: B, M: 5 horario}, {nudo: C, F: 2 kN hacia la izquierda}"),
    *loads("{barra: [AB, BC], q: 2}", "{peso propio: 2 kN/m}"),
    *loads("{barra: BC, en: 2, P: 9}", "{barra: BC, x: 2, P: 9}"),
    *loads(
        "{barra: AB, t_sup: 3, t_inf: 1}",
        "{barra: AB, temperatura: {superior: 3, inferior: 1}}",
        seccion="{alfa: 1e-5, h: 1}",
    ),
    *loads("{barra: BC, qy: -3, ejes: locales}", "{barra: BC, q: 3, direccion: perpendicular}", make=frame),
    *loads("{barra: BC, q: 3, proyectada: si}", "{barra: BC, q: 3, proyeccion: horizontal}", make=frame),
    *same(span, "unidades", "{fuerza: t, longitud: cm}", "t, cm", "[cm, t, °C]", "toneladas y centímetros", "t-cm"),
]
COMBINATIONS = [
    *same(
        span,
        "combinaciones",
        "{C1: {G: 1.35, Q: 1.5}}",
        "{C1: 1.35*G + 1.5*Q}",
        "{C1: 1,35G+1,5Q}",
        "1,35 G + 1,5 Q",
        "[1,35·G + 1,5·Q]",
        "\n- C1 = G*1.35 + 3Q/2",
        "{C1: 1.35(G + Q) + 0.15Q}",
        **STATES,
    ),
    *same(
        span, "combinaciones", "{U: {G: 1, viento N: -0.6}}", "{U: G - psi*viento N}", parametros="{psi: 0.6}", **STATES
    ),
    *same(span, "combinaciones", "{U: {G: 1, Q: 1}}", "{U: G + Q}", "{U: [G, Q]}", **STATES),
]


@pytest.mark.parametrize(("typed", "plain"), [*BARS, *SECTIONS, *SUPPORTS, *LOADS, *COMBINATIONS])
def test_it_reads_as_the_plain_spelling(typed, plain):
    assert typed != plain
    assert content(read_text(typed)) == content(read_text(plain))


def test_the_shear_modulus_follows_from_poissons_ratio():
    section = read_text(span(seccion="{E: 260, nu: 0.3, I: 1, J: 2}", **GRID)).structure.bars["AB"].section
    assert (section.G, section.GJ) == (100, 200)


def test_a_material_gives_its_values_in_the_files_units():
    text = span(unidades="{fuerza: N, longitud: mm}", material="Acero", seccion="{I: 1, A: 1000}", cargas="peso propio")
    exercise = read_text(text)
    assert exercise.structure.bars["AB"].section.EI == 210_000
    assert float(exercise.states[0].loads[0].first[1]) == pytest.approx(-0.0785)


@pytest.mark.parametrize(
    ("text", "bars"),
    [
        (span(barras="{BC: [A, B], AB: [B, C]}"), {"BC": ("A", "B"), "AB": ("B", "C")}),
        (span(barras="[{a: [A, B]}, {AB: [B, C]}]", cargas="[]"), {"a": ("A", "B"), "AB": ("B", "C")}),
        (span(barras="{de: [A, B], a: [B, C]}", cargas="[]"), {"de": ("A", "B"), "a": ("B", "C")}),
        (span(barras="{todas: [A, B], A: [B, C]}", cargas="[]"), {"todas": ("A", "B"), "A": ("B", "C")}),
    ],
)
def test_a_name_that_the_file_gives_comes_before_any_other_meaning(text, bars):
    assert {name: bar.nodes for name, bar in read_text(text).structure.bars.items()} == bars


def test_and_so_does_it_in_a_load():
    text = span(barras="{todas: [A, B], AB: [B, C]}", cargas="[{barra: todas, q: 1}, {barra: AB, q: 1}]")
    assert [load.bar for load in read_text(text).states[0].loads] == ["todas", "AB"]


def test_a_symbol_called_infinito_stays_one():
    section = read_text(span(simbolos="[infinito]", seccion="{EI: infinito}")).structure.bars["AB"].section
    assert section.EI.symbols == {"infinito"}
