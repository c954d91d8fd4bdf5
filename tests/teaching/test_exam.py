"""`pasoapaso variantes`, from the command to the files that it writes."""

import csv
import io
import re
from base64 import b64decode
from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader
from support.cases import lookup

import pasoapaso
from pasoapaso.backends.formats import NoPdfMaker
from pasoapaso.cli import main
from pasoapaso.errors import ErrorInterno
from pasoapaso.reading import read_text
from pasoapaso.teaching.exams import make_exam, papers, variant

EXERCISE = """
titulo: Viga de {L} m / <b>{1:SHORTANSWER:=x}</b> ]]>
enunciado: Calcula {1:NUMERICAL:=3} ]]> <script>
encabezado: {institucion: Escuela & Co, asignatura: Estructuras, fecha: 12 de junio}
parametros: {L: 6, q: 20}
nudos: {A: 0, B: L}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{barra: a, q: q}]
variantes: {L: [4.5, 5.5, 6.5, 7.5], q: [11, 13, 17]}
"""
NAMES = ["García López, Ana", "=HYPERLINK(1)", "../../Ñu <i>x</i>"]


def run(folder, names, *more, exercise=EXERCISE):
    (folder / "viga.yaml").write_text(exercise, encoding="utf-8")
    (folder / "lista.csv").write_text("\n".join(["Alumno", *names]), encoding="cp1252")
    files = [str(folder / name) for name in ("viga.yaml", "lista.csv", "examen")]
    return main(["variantes", files[0], "--alumnos", files[1], "-o", files[2], *more])


def key(data):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=";"))


def value(cell):
    assert "." not in cell
    return float(cell.replace(",", "."))


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(papers, "_BATCH", 2)
        assert run(folder, NAMES, "--metodo", "cross") == 0
    return folder / "examen"


@pytest.fixture
def without_pdf(monkeypatch):
    """Also much quicker. One core, so that the work is done in this process."""

    def refuse(document):
        raise NoPdfMaker

    monkeypatch.setattr(papers, "pdf_of", refuse)
    monkeypatch.setattr("pasoapaso.teaching.exams.exam._cores", lambda: 1)


def test_every_key_value_equals_a_fresh_solve_and_the_closed_form(exam):
    for row in key((exam / "clave.csv").read_bytes()):
        result = pasoapaso.resolver(exam / "ejercicios" / row["fichero"]).resultados
        assert result["metodo"] == "cross"
        for heading in list(row)[6:]:
            assert value(row[heading]) == pytest.approx(lookup(result["estados"]["1"], heading.split()[0]), rel=1e-11)
        assert value(row["reacciones.A.m (kN·m)"]) == pytest.approx(value(row["q"]) * value(row["L"]) ** 2 / 8, abs=0.1)


def test_names_become_neither_formulas_nor_paths(exam):
    assert [row["alumno"] for row in key((exam / "clave.csv").read_bytes())] == [NAMES[0], "'" + NAMES[1], NAMES[2]]
    stems = ["garcia-lopez-ana", "hyperlink-1", "nu-i-x-i"]
    assert sorted(path.stem for path in (exam / "soluciones").iterdir()) == stems


def test_a_page_for_each_student_with_no_answer_on_it(exam):
    pages = [page.extract_text() for page in PdfReader(exam / "enunciados.pdf").pages]
    printed_key = PdfReader(exam / "clave.pdf").pages[0].extract_text()
    for name, page, row in zip(NAMES, pages, key((exam / "clave.csv").read_bytes()), strict=True):
        answer = row["reacciones.B.fy (kN)"][:4]
        assert all(text in page for text in (name, "Escuela & Co", "12 de junio", f"{row['q']} kN/m"))
        assert answer[:3] in printed_key
        assert answer[:3] not in page.replace("Resultados", "")


def test_moodle_gets_a_cloze_question_for_each_variant(exam):
    questions = ElementTree.parse(exam / "moodle.xml").findall("question[@type='cloze']")
    for name, question, row in zip(NAMES, questions, key((exam / "clave.csv").read_bytes()), strict=True):
        text, (figure,) = question.findtext("questiontext/text"), question.findall("questiontext/file")
        fields = re.findall(r"\{1:NUMERICAL:=(-?[\d.]+):([\d.]+)(?:~%50%(-?[\d.]+):[\d.]+#[^}]*signo[^}]*)?\}", text)
        answers = [value(cell) for cell in list(row.values())[6:]]
        assert question.findtext("name/text") == name
        assert text.count("{") == len(answers)
        assert [float(right) for right, _, _ in fields] == pytest.approx(answers)
        assert [-float(wrong or 0) for _, _, wrong in fields] == pytest.approx(answers)
        assert all(float(tolerance) > 0 for _, tolerance, _ in fields)
        assert "<script" not in text and "<svg" not in text
        assert f'src="@@PLUGINFILE@@/{figure.get("name")}"' in text
        assert Image.open(io.BytesIO(b64decode(figure.text))).convert("L").getextrema()[0] < 50


def test_moodle_asks_for_the_coefficient_of_a_symbolic_result(without_pdf):
    exam = make_exam(read_text(EXERCISE + "preguntas: [desplazamientos.B.giro]"), 1)
    (row,) = key(exam.files["clave.csv"])
    typed, after = re.search(r"NUMERICAL:=([\d.]+):[^}]*\}(.*?)</p>", exam.files["moodle.xml"].decode(), re.S).groups()
    assert float(typed) == pytest.approx(value(row["q"]) * value(row["L"]) ** 3 / 48)
    assert "EI" in after


def test_a_second_run_keeps_who_stays_and_removes_who_left(tmp_path, without_pdf):
    names = [f"Alumna {letter}" for letter in "abcdefghijk"]
    assert run(tmp_path, names[3:]) == 0
    folder = tmp_path / "examen" / "ejercicios"
    (folder / "mio.yaml").write_text("# mío")
    before = {path.name: path.read_bytes() for path in folder.iterdir() if path.stem != "alumna-k"}
    assert run(tmp_path, names[:-1]) == 0
    after = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert before.items() <= after.items()
    assert len(after) == len(set(after.values())) == 11


def test_one_failed_variant_loses_no_others(tmp_path, without_pdf, monkeypatch, capsys):
    calls = iter(range(9))

    def fail_once(exercise, real=variant.solve):
        if next(calls) == 1:
            raise ErrorInterno("No cuadra.")
        return real(exercise)

    monkeypatch.setattr(variant, "solve", fail_once)
    assert run(tmp_path, NAMES) == 1
    assert "hyperlink-1.yaml: No cuadra." in capsys.readouterr().err
    assert [row["variante"] for row in key((tmp_path / "examen" / "clave.csv").read_bytes())] == ["1", "3"]


def test_variants_that_fail_alike_are_reported_together(tmp_path, without_pdf, monkeypatch, capsys):
    calls = iter(range(9))

    def fail_after_one(exercise, real=variant.solve):
        if next(calls):
            raise ErrorInterno("No cuadra.")
        return real(exercise)

    monkeypatch.setattr(variant, "solve", fail_after_one)
    assert run(tmp_path, NAMES) == 1
    printed = capsys.readouterr().err
    assert printed.count("No cuadra.") == 1
    assert "Lo mismo ocurre con nu-i-x-i." in printed


def test_a_long_statement_is_tightened_to_one_page_and_the_key_has_a_table_for_each_state():
    states = "".join(f"  E{n}: [{{barra: a, q: {n}*q}}]\n" for n in range(1, 6))
    text = EXERCISE.replace("cargas: [{barra: a, q: q}]\n", f"estados:\n{states}").replace("B: L", "B: [L, L]")
    files = make_exam(read_text(text), 1).files
    assert len(PdfReader(io.BytesIO(files["enunciados.pdf"])).pages) == 1
    printed_key = PdfReader(io.BytesIO(files["clave.pdf"])).pages[0].extract_text()
    assert re.findall(r"Estado (E\d)", printed_key) == ["E1", "E2", "E3", "E4", "E5"]


def test_a_negative_formula_is_no_spreadsheet_formula(without_pdf):
    text = EXERCISE.replace("q: q}", "q: q*w}") + "simbolos: [w]\npreguntas: [flector_minimo.a]"
    (row,) = key(make_exam(read_text(text), 1).files["clave.csv"])
    assert re.fullmatch(r"\(-\d+\*w/\d+\)", row["flector_minimo.a (kN·m)"])


def test_a_record_from_a_newer_version_is_left_alone(tmp_path, capsys):
    (tmp_path / "examen").mkdir()
    (tmp_path / "examen" / "reparto.json").write_text('{"formato": 2}')
    assert run(tmp_path, NAMES) == 2
    assert "Actualiza" in capsys.readouterr().err


def test_a_template_can_be_replaced_and_html_stands_in_for_pdf(tmp_path, without_pdf, capsys):
    (tmp_path / "mias" / "examen").mkdir(parents=True)
    (tmp_path / "mias" / "examen" / "hoja.html").write_text("<p>Suerte, {{ puesto.student.name }}</p>{{ enunciado }}")
    assert run(tmp_path, NAMES[:1], "--plantillas", str(tmp_path / "mias")) == 0
    assert "Suerte, García López, Ana" in (tmp_path / "examen" / "enunciados.html").read_text(encoding="utf-8")
    assert "Pango" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("exercise", "message"),
    [
        (EXERCISE.partition("variantes:")[0], "qué datos cambian"),
        (EXERCISE + "preguntas: [reacciones.Z]", "reacciones.Z"),
        (EXERCISE + "metodo: estatica", "no se puede aplicar"),
    ],
)
def test_refusals_write_nothing(exercise, message, tmp_path, without_pdf, capsys):
    assert run(tmp_path, NAMES, exercise=exercise) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "examen").exists()
