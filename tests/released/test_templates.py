"""An instructor's copies of the released exam templates still make an exam, all together and each alone."""

import re
import shutil
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from released.comparison import STORED
from released.printing import need_pango, text_in

from pasoapaso.cli import main

# Where each template's change shows. The capitals come from a tag's own `style`.
CHANGES = {
    "hoja.html": [("sheet", "SIN CALCULADORA PROGRAMABLE")],
    "partes.html": [
        *((paper, "Estructuras I · Convocatoria ordinaria") for paper in ("sheet", "key")),
        *((paper, "Se toman como positivos: las reacciones") for paper in ("sheet", "key", "moodle")),
    ],
    "clave.html": [("key", "SOLO PARA EL TRIBUNAL")],
    "moodle.html": [("moodle", '<p class="plazo" style="color: #a01020">Tienes treinta minutos.</p>')],
    "estilo.css": [(paper, "Escuela de Caminos (campus norte)") for paper in ("sheet", "key")],
}
# The variant has L = 6, a = 2 and P = 30, so M_A = Pab(L + b)/2L² = 33,33 and R_B = Pa²(3L − a)/2L³ = 4,444.
QUESTIONS = ["Momento de reacción en A", "Reacción vertical en B", "Flector máximo de la barra v", "Giro de B"]
STATEMENT = ["30 kN hacia abajo", "Resuélvelo por el método de rigidez.", "en sentido antihorario", *QUESTIONS]
CONTENT = {
    "sheet": ["3 de junio", "Variante 1", "Viga apuntalada de 6 m", "2 m 4 m", "kN·m", *STATEMENT],
    "key": ["Clave de respuestas", "semilla 1", "(kN·m)", "1 6 2 30 33,33 4,444 17,78 0,001", *QUESTIONS],
    "moodle": ["{1:NUMERICAL:=33.33", "{1:NUMERICAL:=4.444", *STATEMENT],
}


@pytest.mark.parametrize("names", [list(CHANGES), *([name] for name in CHANGES)], ids="+".join)
def test_the_change_shows_and_the_papers_keep_their_content(names, tmp_path):
    need_pango()
    own, exam = tmp_path / "plantillas", tmp_path / "examen"
    (own / "examen").mkdir(parents=True)
    for name in names:
        shutil.copy(STORED / "templates/examen" / name, own / "examen")
    line = ["variantes", STORED / "exam/viga.yaml", "-n", 1, "--plantillas", own, "-o", exam]
    assert main(list(map(str, line))) == 0

    question = ElementTree.parse(exam / "moodle.xml").find("question[@type='cloze']/questiontext")
    papers = {
        "sheet": text_in(exam / "enunciados.pdf"),
        "key": text_in(exam / "clave.pdf"),
        "moodle": " ".join(question.findtext("text").split()),
    }
    for name, changes in CHANGES.items():
        for paper, text in changes:
            assert (text in papers[paper]) == (name in names), (name, paper)
    for paper, texts in CONTENT.items():
        plain = re.sub(r"<.*?>", "", papers[paper]).replace("&nbsp;", " ")
        assert [text for text in texts if text not in plain] == [], paper
    assert not re.search(r"33,33|</?\w+>|&\w+;", papers["sheet"])
    assert not re.search(r"</?\w+>|&\w+;", papers["key"])
    assert f"@@PLUGINFILE@@/{question.find('file').get('name')}" in papers["moodle"]

    (page,) = PdfReader(exam / "enunciados.pdf").pages
    assert [picture.image.size for picture in page.images] == [(24, 12)] * ("hoja.html" in names)
    # The instructor's own class, styled by the instructor's own sheet.
    assert ("NORMA: SIN" in papers["sheet"]) == ({"hoja.html", "estilo.css"} <= set(names))
