"""The exam, the answer sheet and the practice page follow `preguntas`, whatever their kind."""

import csv
import json
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright
from released.comparison import STORED
from support.editor import browser_path

from pasoapaso.backends.formats import NoPdfMaker
from pasoapaso.cli import main
from pasoapaso.teaching.exams import papers

# M = qL²/8 = 90 kN·m needs W ≥ 562,5 cm³: the IPE 300 has 557, and the IPE 330, 713 and I = 11 770 cm⁴.
BEAM = """\
parametros: {q: 20}
variantes: {q: [20]}
seccion: {E: 210 GPa, perfil: IPE}
tension_admisible: 160 MPa
nudos: {A: 0, B: 6}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
puntos: {S: {barra: a, en: 2}}
cargas: [{barra: a, q: q}]
preguntas: [reacciones.A.fy, perfil, momento.S, tensión máxima, flecha máxima, diagramas, grado.total, reacciones.A.fy]
"""
GIVEN = BEAM.partition("preguntas")[0].replace("IPE}\ntension_admisible: 160 MPa", "IPE 300}")
RIGHT = {
    "reacciones.A.fy": "60",
    "perfil_elegido": "ipe330",
    "flector.S": "80 kN·m",
    "tension_maxima.a.valor": "126 MPa",
    "flecha_maxima.a.valor": "-13,7 mm",  # 5qL⁴/384EI
    "flecha_maxima.a.x": "3",
    "grado.total": "0",
}


@pytest.fixture
def exam(tmp_path, monkeypatch):
    def refuse(document):
        raise NoPdfMaker

    def make(text, *options):
        (tmp_path / "e.yaml").write_text(text, encoding="utf-8")
        assert main(["variantes", str(tmp_path / "e.yaml"), "-n", "1", "-o", str(tmp_path / "e"), *options]) == 0
        files = {path.name: path.read_text(encoding="utf-8-sig") for path in (tmp_path / "e").glob("*.*")}
        key = dict(zip(*csv.reader(files["clave.csv"].splitlines(), delimiter=";")))
        return {name: words_of(text) for name, text in files.items()}, key

    monkeypatch.setattr(papers, "pdf_of", refuse)
    return make


def words_of(html):
    bare = re.sub(r"(?s)<(style|file).*?</\1>|<!\[CDATA\[|<[^<>]*>", "", html.replace("</td>", " "))
    return " ".join(bare.replace("&nbsp;", " ").split())


def test_an_exam_asks_every_kind_once_and_keeps_the_profile_to_itself(exam):
    files, key = exam(BEAM)
    assert [heading.partition(" ")[0] for heading in key][5:] == list(RIGHT)
    assert (key["perfil_elegido"], key["flector.S (kN·m)"]) == ("IPE 330", "80")
    paper, bank = files["enunciados.html"], files["moodle.xml"]
    assert re.findall(r"\b([a-h])\) ", paper) == list("abcdefgh")
    assert not re.search(r"330|11.?770|713", paper + re.sub(r"\{.*?\}", "", bank))
    assert "IPE 330" in files["clave.html"]
    assert "{1:SHORTANSWER:=IPE 330~=IPE330" in bank and bank.count("{1:NUMERICAL:") == 6
    assert "la flecha es positiva" in paper and "la flecha es positiva" in bank


@pytest.mark.parametrize("name", ["hoja.html", "partes.html", "*.html"])
def test_an_instructor_s_old_template_takes_the_new_kinds(exam, tmp_path, name):
    (tmp_path / "propias/examen").mkdir(parents=True)
    for path in (STORED / "templates/examen").glob(name):
        shutil.copy(path, tmp_path / "propias/examen")
    files, _ = exam(BEAM, "--plantillas", str(tmp_path / "propias"))
    assert "IPE 330" in files["clave.html"] and "SHORTANSWER" in files["moodle.xml"]
    assert "la flecha es positiva" in files["enunciados.html"]


def test_results_with_no_state_stand_beside_those_of_each_state(exam):
    beam = GIVEN.partition("cargas")[0]
    beam += "estados: {G: [{barra: a, q: q}], Q: [{barra: a, q: -4}]}\n"
    files, key = exam(beam + "preguntas: [envolvente.a.M.minimo, flector.S]\n")
    assert list(key.items())[5:] == [
        ("G.flector.S (kN·m)", "80"),
        ("Q.flector.S (kN·m)", "-16"),
        ("envolvente.a.M.minimo.valor (kN·m)", "-18"),
    ]
    assert "−18" in files["clave.html"] and "NUMERICAL:=-18:" in files["moodle.xml"]


def test_an_exam_that_asks_for_no_value_is_still_printed(exam, capsys):
    files, key = exam(GIVEN + "preguntas: [diagramas, Comenta el resultado]\n")
    assert "b) Comenta el resultado" in files["enunciados.html"] and len(key) == 5
    assert "Moodle, vacío" in capsys.readouterr().err


@pytest.fixture
def marked(tmp_path, capsys):
    def mark(answers, text=BEAM, edit=lambda sheet: sheet):
        (tmp_path / "v.yaml").write_text(text, encoding="utf-8")
        sheet = Path(tmp_path / "v-respuestas.yaml")
        sheet.unlink(missing_ok=True)
        assert main(["corregir", str(tmp_path / "v.yaml"), "-o", str(tmp_path)]) == 0
        filled = edit(sheet.read_text(encoding="utf-8"))
        for key, answer in answers.items():
            assert f"  {key}:" in filled
            filled = filled.replace(f"  {key}:", f"  {key}: {answer}")
        sheet.write_text(filled, encoding="utf-8")
        capsys.readouterr()
        assert main(["corregir", str(sheet), "--json"]) == 0
        data = json.loads(capsys.readouterr().out)
        return data | {entry["nombre"]: entry for entry in data["respuestas"]}

    return mark


def counts(data):
    return data["preguntas"], data["contestadas"], data["aciertos"]


def test_the_questions_alone_are_full_marks(marked):
    assert counts(marked(RIGHT)) == (7, 7, 7)


def test_a_step_is_marked_if_it_is_filled_in_and_may_give_an_answer(marked):
    data = marked({"R_Ay": "60", "R_By": "50"})
    assert counts(data) == (8, 2, 1) and data["R_By"]["veredicto"] == "mal"


def test_the_usual_slips_in_a_final_answer(marked):
    data = marked({"flector.S": "-80", "perfil_elegido": "IPE 300", "flecha_maxima.a.valor": "-13,7"})
    assert counts(data) == (7, 3, 0)
    assert "signo" in data["flector.S"]["causa"] and "unidades" in data["flecha_maxima.a.valor"]["causa"]
    assert (data["perfil_elegido"]["respuesta"], data["perfil_elegido"]["solucion"]) == ("IPE 300", "IPE 330")


def test_repeating_a_wrong_step_as_the_answer_earns_nothing(marked):
    assert marked({"R_Ay": "50", "reacciones.A.fy": "50"})["aciertos"] == 0


def test_a_sheet_written_before_it_had_questions_still_counts_every_step(marked):
    old = marked({"R_Ay": "60"}, GIVEN + "preguntas: [flector.S]\n", lambda sheet: sheet.partition("# a)")[0])
    assert counts(old) == counts(marked({"R_Ay": "60"}, GIVEN))


def test_an_answer_in_letters(marked):
    beam = "simbolos: [P, L]\nnudos: {A: 0, B: L}\nbarras: {a: [A, B]}\napoyos: {A: empotrado}\n"
    beam += "cargas: [{nudo: B, fy: -P}]\npreguntas: [flecha.B, giro.B]\n"
    data = marked({"desplazamientos.B.dy": "-PL^3/3EI", "desplazamientos.B.giro": "-1/2"}, beam)
    assert counts(data) == (2, 2, 1) and "le falta el factor" in data["desplazamientos.B.giro"]["causa"]


def test_the_exact_movement_is_right_where_cross_s_table_is_coarse(marked):
    # Three equal spans with the first one loaded: M_B = −qL²/15 and M_C = qL²/60, so θ_D = M_C·L/6EI.
    beam = "metodo: cross\ncross: {tolerancia: 3}\nseccion: {EI: 1000}\nnudos: {A: 0, B: 6, C: 12, D: 18}\n"
    beam += "barras: {a: [A, B], b: [B, C], c: [C, D]}\napoyos: {A: articulado, B: rodillo, C: rodillo, D: rodillo}\n"
    beam += "cargas: [{barra: a, q: 10}]\npreguntas: [giro.D]\n"
    assert marked({"desplazamientos.D.giro": "0,006"}, beam)["aciertos"] == 1
    assert marked({"desplazamientos.D.giro": "-0,006"}, beam)["aciertos"] == 0


@pytest.mark.parametrize("method", ["estatica", "cross", "rigidez", "directa"])
def test_the_practice_page_works_a_movement_as_the_solution_does(tmp_path, method):
    (tmp_path / "v.yaml").write_text(GIVEN + "preguntas: [flecha.S]\n", encoding="utf-8")
    assert main(["resolver", str(tmp_path / "v.yaml"), "--practica", "-m", method, "-o", str(tmp_path / "v.html")]) == 0
    # qx(L³ − 2Lx² + x³)/24EI, with I = 8356 cm⁴
    assert re.search(r"−0,0167\d+ m .{,12}hacia abajo", words_of((tmp_path / "v.html").read_text(encoding="utf-8")))


def test_the_practice_page_scores_the_questions(tmp_path):
    if not browser_path():
        pytest.skip("no Chromium or Chrome on PATH: install one to test the practice page")
    (tmp_path / "v.yaml").write_text(BEAM, encoding="utf-8")
    assert main(["resolver", str(tmp_path / "v.yaml"), "--practica", "-o", str(tmp_path / "v.html")]) == 0
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser_path()).new_page()
        page.goto((tmp_path / "v.html").as_uri())
        expect(page.locator("#puntos")).to_have_text("0 de 7 puntos")
        assert "330" not in page.inner_text("body")
        boxes = page.locator("input").all()[-len(RIGHT) :]
        for box, answer in [*zip(boxes, RIGHT.values()), (boxes[1], "IPE 300")]:
            box.fill(answer)
            box.press("Enter")
            if answer == "0":
                expect(page.locator("#puntos")).to_have_text("7 de 7 puntos")
        expect(page.locator("#puntos")).to_have_text("6 de 7 puntos")


def test_the_marker_knows_the_other_side_of_a_jump_and_the_state_that_does_not_govern(marked):
    beam = GIVEN.partition("cargas")[0] + "estados: {G: [{barra: a, q: q}], Q: [{barra: a, en: 2, P: 30}]}\n"
    # Under P alone the shear is 20 before S and −10 after it, and the greatest moment is 40.
    answers = {"Q.cortante.S": "-10", "envolvente.a.M.maximo.valor": "40"}
    data = marked(answers, beam + "preguntas: [Q.cortante.S, envolvente.a.M.maximo]\n")
    assert "al otro lado" in data["Q.cortante.S"]["causa"] and "con Q" in data["envolvente.a.M.maximo.valor"]["causa"]
