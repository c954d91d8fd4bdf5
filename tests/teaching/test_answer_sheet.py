"""`pasoapaso corregir`, and the file that students type and keep."""

import json
import re
import shlex
from pathlib import Path

import pytest
from support.sheets import filled, paths, prepared, rounded

from pasoapaso.cli import main

BEAM = """titulo: Viga
parametros: {q: 10}
seccion: {EI: 8000}
nudos: {A: 0, B: 4, C: 8}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
cargas: [{barra: a, q: q}]
"""
HEADING = "hoja: 1\nejercicio: portico-traslacional\nmetodo: rigidez\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("viga.yaml").write_text(BEAM, encoding="utf-8")
    return lambda line: (main(["corregir", *shlex.split(line)]), *capsys.readouterr())


@pytest.fixture
def mark(run):
    def mark(text, flags="--json", encoding="utf-8"):
        Path("h.yaml").write_bytes(text.encode(encoding))
        status, out, err = run(f"h.yaml {flags}")
        return (json.loads(out) if flags else out) if status == 0 else (status, out, err)

    return mark


def test_a_sheet_remembers_its_exercise_method_and_values(run, monkeypatch):
    assert run("viga.yaml -m cross --con q=24 -o clase/")[0] == 0
    monkeypatch.chdir("clase")
    sheet = Path("viga-cross-respuestas.yaml")
    assert "está en blanco" in run(sheet.name)[1]
    sheet.write_text(sheet.read_text(encoding="utf-8").replace("M_a1: ", "M_a1: 32", 1), encoding="utf-8")
    data = json.loads(run(f"{sheet} --json")[1])
    assert (data["metodo"], data["contestadas"], data["aciertos"], data["primer_error"]) == ("cross", 1, 1, None)
    assert "los datos que trae la hoja: q=24" in run(f"../viga.yaml {sheet}")[2]
    assert json.loads(run(f"../viga.yaml {sheet} --con q=10 --json")[1])["aciertos"] == 0


def test_the_blank_sheet_holds_no_answers(run):
    run("portico-traslacional")
    text = Path("portico-traslacional-respuestas.yaml").read_text(encoding="utf-8")
    assert not re.search(r"16.?667|120|57,7|0,0213", text)


def test_a_sheet_is_never_overwritten(run):
    run("viga.yaml")
    Path("viga-respuestas.yaml").write_text("mis respuestas", encoding="utf-8")
    status, _, err = run("viga.yaml")
    assert (status, Path("viga-respuestas.yaml").read_text(encoding="utf-8")) == (2, "mis respuestas")
    assert "Ya existe" in err


def test_the_report_names_the_first_mistake_and_its_line(mark):
    text = HEADING + "matriz:\n  K_BB: 16667\n  K_CC: 16667\nmovimientos:\n  θ_C: 0,007442\n"
    report = mark(text, "")
    assert "h.yaml:6: el primer error está en K_CC, en el paso 2: Matriz de rigidez." in report
    assert "Has usado 4EI/L en vez de 3EI/L en la barra c" in report
    assert "K_CC = 4·EI_b/L_b + 3·EI_c/L_c = 14\u202f167\xa0kN·m" in report
    assert "Movimientos: 1 bien con tus números, 2 en blanco" in report


def test_a_class_is_marked_at_once_and_a_bad_sheet_loses_no_other(run):
    for name, answer in (("ana", "40/3"), ("eva", "cuarenta"), ("luis", "20")):
        Path(f"{name}.yaml").write_text(f"hoja: 1\nempotramiento:\n  M_a1: {answer}\n", encoding="utf-8")
    status, out, err = run("viga.yaml ana.yaml eva.yaml luis.yaml --json")
    assert (status, [(data["hoja"], data["aciertos"]) for data in json.loads(out)]) == (
        2,
        [("ana.yaml", 1), ("luis.yaml", 0)],
    )
    assert err.startswith("eva.yaml:3: ")


@pytest.mark.parametrize(
    "body",
    [
        "movimientos:\n  Δ_B: 0,0213",
        "movimientos:\n  Δ_B: 0'0213 m",
        "movimientos:\n  Δ_B: 21,3 mm   # lo comprobé",
        "movimientos:\n  Δ_B: 2,13·10⁻²",
        "movimientos:\n  Δ_B: 8/375# exacto",
        "movimientos:\n  Δ_B: = 8/375 ≈ 0.0213",
        'movimientos:\n  Δ_B: "0,0213"\n  θ_B: ?\n  θ_C: -',
        "Movimientos:\n\tdelta B:0,0213",
        "movimientos:\nΔ_B: 0,0213",
        "movimientos: {Delta_B: 0.0213}",
        "movimientos:\n  Δ_B:     # desplazamiento de B hacia la derecha (m) 0,0213",
        "matriz:\n  K_BB: 16 667 kNm",
        "matriz:\n  kbb: 4·10000/4 + 4·10000/6",
        "máximos:\n  M_max,b: 98,6",
    ],
)
def test_it_reads_what_people_type(mark, body):
    data = mark(f"{HEADING}{body}\n")
    assert (data["contestadas"], data["aciertos"]) == (1, 1)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_it_reads_what_editors_save(mark, encoding):
    assert mark(f"{HEADING}máximos:\n  M_máx,b: 98,6\n".replace("\n", "\r\n"), encoding=encoding)["aciertos"] == 1


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (HEADING.replace("hoja: 1", "hoja: 2"), 1, "formato 2"),
        (HEADING.replace("hoja: 1", "hoja: una"), 1, "va el formato"),
        (HEADING.replace("rigidez", "rijidez"), 3, "¿Quisiste decir «rigidez»?"),
        (HEADING.replace("portico-traslacional", "perdido.yaml"), 2, "No se encuentra el ejercicio"),
        (HEADING.replace("hoja: 1\n", ""), 1, "le falta la línea «hoja: 1»"),
        ("hoja: 1\n", 1, "no dice de qué ejercicio"),
        (HEADING + "matris:\n  K_BB: 1\n", 4, "¿Quisiste decir «matriz»?"),
        (HEADING + "matriz:\n  K_AA: 1\n", 5, "no se pide «K_AA»"),
        (HEADING + "matriz:\n  K_BB: 1\n  kbb: 2\n", 6, "ya tiene respuesta en la línea 5"),
        (HEADING + "matriz:\n  K_BB: 12 kg/cm2\n", 5, "va en kN·m"),
        (HEADING + "matriz:\n  K_BB: 4EI/L\n", 5, "no lleva letras"),
        (HEADING + "matriz:\n  K_BB: 1/0\n", 5, "división por cero"),
        (HEADING + "matriz:\n  K_BB: 9^9^9\n", 5, "exponente"),
        (HEADING + "matriz:\n  K_BB: [1, 2]\n", 5, "un solo valor"),
        (HEADING + "matriz: 16667\n", 4, "pares «nombre: valor»"),
        ("hoja: 1\nejercicio: portico-matriz-beta\nincognitas:\n  X_1: 1\n", 3, "«estado I:»"),
    ],
)
def test_a_faulty_sheet_gets_one_message_with_its_line(mark, text, line, words):
    status, out, err = mark(text)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert err.startswith(f"h.yaml:{line}: ")
    assert words in err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("viga.yaml -m todos", "un solo método"),
        ("viga.yaml -m estatica", "no se puede aplicar"),
        ("viga.yaml -o hoja.pdf", "debe acabar en .yaml"),
        ("viga.yaml --json", "necesita una hoja"),
        ("viga.yaml viga.yaml", "no es una hoja de respuestas"),
        ("viga.yaml nadie.yaml", "No existe ese fichero"),
        ("grande.yaml", "31 barras"),
    ],
)
def test_a_request_that_cannot_be_served_writes_nothing(run, line, words):
    nodes, bars = ", ".join(f"n{i}: {i}" for i in range(32)), ", ".join(f"b{i}: [n{i}, n{i + 1}]" for i in range(31))
    text = f"nudos: {{{nodes}}}\nbarras: {{{bars}}}\napoyos: {{n0: empotrado}}\ncargas: [{{nudo: n31, P: 1}}]\n"
    Path("grande.yaml").write_text(text, encoding="utf-8")
    status, _, err = run(line)
    assert (status, sorted(path.name for path in Path().iterdir())) == (2, ["grande.yaml", "viga.yaml"])
    assert words in err


def test_names_with_marks_of_the_syntax_survive_the_sheet(mark):
    text = BEAM.replace("{a: ", '{"a: #1": ').replace(
        "cargas: [{barra: a, q: q}]", 'estados: {"[x]": [{barra: "a: #1", q: 5}], y: [{barra: b, q: 5}]}'
    )
    Path("x").write_text(text, encoding="utf-8")
    data = mark(filled(text, "rigidez", rounded(text, "rigidez")))
    assert data["aciertos"] == data["preguntas"] > 20


def test_the_manuals_example_prints_what_it_shows(run):
    page = (Path(__file__).parents[2] / "docs" / "practica.md").read_text(encoding="utf-8")
    sheet, report = (re.search(rf"```{language}\n(.*?)```", page, re.S)[1] for language in ("yaml", "text"))
    Path("portico-traslacional-respuestas.yaml").write_text(sheet, encoding="utf-8")
    assert run("portico-traslacional-respuestas.yaml")[1].split() == report.split()
    data = json.loads(run("portico-traslacional-respuestas.yaml --json")[1])
    assert [key for key in (*data, *data["primer_error"]) if f"`{key}`" not in page] == []


# Sheets are kept, so the names in them may not change with those of the solution's lines.
NAMES = {
    ("viga-isostatica", "estatica"): "grado.GH resultantes.Q_c reacciones.R_Ay barra_c.M_c1 maximos.M_máx,c",
    ("portico-traslacional", "cross"): "rigideces.K_a2 reparto.c_a2 transmision.t_a2 empotramiento.M_b1 "
    "liberacion_1.Desequilibrio_B liberacion_1.Reparto_a2 liberacion_1.Transmisión_a1 impedida.M_a1 fijacion_0.R_1 "
    "traslacion_1.M_a1 repartidos_1.M_a1 correccion.f_1 suma.M_a1 cortantes.V_a1 axiles.N_a reacciones.M_A",
    ("portico-traslacional", "rigidez"): "grado.GT matriz.K_BΔ cargas.F_Δ movimientos.θ_B momentos.M_a1 maximos.x_b",
    ("viga-apuntalada", "fuerzas"): "unitario_1.M_a1 flexibilidad.δ'_11 beta.β_11 sonda_1.M_a2 isostatico.R_Ay "
    "terminos.δ'_10 incognitas.X_1 superposicion.M_a1 pedidos.θ_B",
    ("portico-con-muelle", "directa"): "geometria.sen_1 barras.k'_2,36 reducida.K_12 fijas.F'_1,1,y vector.P_1θ "
    "movimientos.u''_3 reacciones.R_3x locales.M_2,1",
}


@pytest.mark.parametrize(("name", "method"), NAMES)
def test_the_names_of_format_1(name, method):
    assert set(NAMES[name, method].split()) <= {path.replace(" ", "_") for path in paths(prepared(name, method)[0])}
