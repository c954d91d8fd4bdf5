"""A link and the browser's storage, as the release left them, opened in Chromium."""

import json

import pytest
from playwright.sync_api import expect, sync_playwright
from released.comparison import STORED, stored
from support.editor import Editor, browser_path, running_editor

from pasoapaso.cli import main

pytestmark = pytest.mark.skipif(not browser_path(), reason="no Chromium or Chrome on PATH: install one to open links")
PATIENCE = 60_000  # ms; only a failure waits so long


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser_path())


@pytest.fixture
def visit(browser):
    contexts = []

    def visit(address, storage):
        contexts.append(browser.new_context(viewport={"width": 1440, "height": 900}))
        page = contexts[-1].new_page()
        page.add_init_script(f"if (window === top) Object.assign(localStorage, {json.dumps(storage)})")
        page.goto(address, timeout=PATIENCE)
        return page

    yield visit
    for context in contexts:
        context.close()


def test_the_editor_opens_a_link_the_stored_work_and_a_recent_one(visit, tmp_path):
    kept = stored("browser/editor.json")
    work, (recent,) = (json.loads(kept["localStorage"][f"pasoapaso.1.{key}"]) for key in ("trabajo", "recientes"))
    with running_editor(tmp_path) as address:
        editor = Editor(visit(address + kept["link"], {}))
        expect(editor.source).to_have_value(kept["linked_text"])
        expect(editor.solution).to_contain_text("97,5")  # 5qL/8

        editor = Editor(visit(address, kept["localStorage"]))
        expect(editor.source).to_have_value(work["texto"])
        editor.press("Nuevo", "Recientes")
        editor.page.get_by_role("button", name=recent["titulo"]).click()
        expect(editor.source).to_have_value(recent["texto"])


@pytest.mark.parametrize("method", stored("browser/practice.json"))
def test_the_practice_page_finds_its_stored_answers(method, visit, tmp_path):
    kept, path = stored("browser/practice.json")[method], tmp_path / "practica.html"
    exercise = STORED / f"exercises/{kept['exercise']}.yaml"
    assert main(["resolver", str(exercise), "-m", method, "--practica", "-o", str(path)]) == 0
    page = visit(path.as_uri(), kept["localStorage"])
    typed = page.get_by_role("textbox").evaluate_all("fields => fields.map(field => field.value)")
    assert {str(place): text for place, text in enumerate(typed) if text} == kept["typed"]
    expect(page.get_by_text(kept["score"], exact=True)).to_be_visible()
    expect(page.get_by_role("button", name="Ver el paso resuelto")).to_have_count(1)


def test_answers_saved_for_the_plain_model_carry_over_to_the_merged_one(visit, tmp_path):
    """The release's page had the fields of its sheet, and saved them under this key."""
    exercise, path = STORED / "models/nudo-bajo-carga.yaml", tmp_path / "practica.html"
    sheet = (STORED / "models/nudo-bajo-carga-respuestas.yaml").read_text(encoding="utf-8")
    answers = [line.split(": ") for line in sheet.splitlines() if line.startswith("  ")]
    saved = {
        "help": [],
        "fields": [[value, "", False] if key == "  R_Ay" else ["", "", False] for key, value in answers],
    }
    assert main(["resolver", str(exercise), "-m", "cross", "--practica", "-o", str(path)]) == 0
    page = visit(path.as_uri(), {"pasoapaso-practica-1-93d5e95141b23ad2": json.dumps(saved)})
    typed = page.get_by_role("textbox").evaluate_all("fields => fields.map(f => [f.labels[0].textContent, f.value])")
    assert [(label.split()[0], text) for label, text in typed if text] == [("RAy", dict(answers)["  R_Ay"])]
