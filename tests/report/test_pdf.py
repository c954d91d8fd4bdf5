import io
import shutil

import pytest
from pypdf import PdfReader
from support.pages import assert_well_laid_out, lay_out

import pasoapaso
from pasoapaso.backends import pdf
from pasoapaso.cli import main
from pasoapaso.document.nodes.blocks import Document, Paragraph, Plain
from pasoapaso.document.nodes.maths import Letter, Unbroken
from pasoapaso.document.nodes.text import Foreign, run
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file
from pasoapaso.report.document import solution_document

needs_pango = pytest.mark.skipif(not pdf._weasyprint(), reason="WeasyPrint cannot load Pango here")


@needs_pango
def test_it_is_a4_with_bookmarks_page_numbers_and_searchable_text():
    reader = PdfReader(io.BytesIO(pasoapaso.resolver("viga-isostatica").pdf()))
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]
    assert "Resumen de resultados" in str(reader.outline)
    assert f"2 / {len(reader.pages)}" in reader.pages[1].extract_text()
    assert "26,67" in "".join(page.extract_text() for page in reader.pages)


@needs_pango
@pytest.mark.parametrize("name", ["portico-traslacional", "viga-simbolica"])
def test_nothing_passes_the_margin_and_no_heading_is_stranded(name):
    assert_well_laid_out(solution_document(solve(read_file(name), ["rigidez"])))


@needs_pango
def test_the_layout_check_sees_text_past_the_margin():
    assert lay_out(Document("", (Paragraph(Unbroken("ancho " * 80)),))).faults


@needs_pango
def test_a_paragraph_fills_its_first_line_at_any_width():
    prose = Paragraph(run("Al moverse los nudos cada barra se ladea ", Letter("δ"), " y flecta."))
    narrow = (Foreign(f'<div style="width:{width}px">', (prose,), "</div>") for width in range(200, 400, 2))
    paragraphs = Document("", tuple(map(Plain, narrow)))
    boxes = (box for page in pdf.laid_out(paragraphs).pages for box in page._page_box.descendants())
    first_lines = [box.children[0] for box in boxes if type(box).__name__ == "BlockBox" and box.element_tag == "p"]
    assert len(first_lines) >= 100
    assert all(line.width > 120 for line in first_lines if "Al" in line.children[0].__dict__.get("text", ""))


@needs_pango
def test_an_outside_resource_is_refused_rather_than_read(tmp_path):
    picture = tmp_path / "logo.svg"
    picture.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    with pytest.raises(pasoapaso.ErrorDeEjercicio, match="recurso externo"):
        pdf.pdf_of(Document("", (Plain(Foreign(f'<img src="{picture.as_uri()}">')),)))


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_without_pango_a_browser_prints_it(monkeypatch):
    monkeypatch.setattr(pdf, "_weasyprint", lambda: None)
    reader = PdfReader(io.BytesIO(pasoapaso.resolver("viga-isostatica").pdf()))
    assert "26,67" in "".join(page.extract_text() for page in reader.pages)


def test_with_neither_the_html_stays_and_a_message_says_what_to_do(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(pdf, "_weasyprint", lambda: None)
    monkeypatch.setattr(pdf, "_browsers", list)
    assert main(["resolver", "viga-isostatica", "-o", str(tmp_path / "viga.pdf")]) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["viga.html"]
    assert "Guardar como PDF" in capsys.readouterr().err
