"""The practice page, in a browser."""

from html import escape
from pathlib import Path
from random import Random

import pytest
from playwright.sync_api import expect, sync_playwright
from support.editor import browser_path
from support.sheets import paths, prepared, rounded, solution_of

from pasoapaso.algebra.dimension import LENGTH
from pasoapaso.backends.html import html_of
from pasoapaso.cli import main
from pasoapaso.reading.quantities.tokens import BadNumber
from pasoapaso.teaching.marking.evaluation import Reckoning
from pasoapaso.teaching.marking.judge import judge
from pasoapaso.teaching.marking.letters import spellings, value_at
from pasoapaso.teaching.marking.numbers import read_number
from pasoapaso.teaching.practice import practice_document

SWAY = "portico-traslacional"
# Between them, every kind of step.
PAGES = [
    ("portico-triarticulado", "estatica"),
    ("armadura-isostatica", "estatica"),
    ("viga-cross", "cross"),
    (SWAY, "cross"),
    ("viga-combinaciones", "rigidez"),
    ("viga-simbolica", "fuerzas"),
    ("viga-apuntalada", "fuerzas"),
    (SWAY, "directa"),
    ("armadura-triangular", "directa"),
]


@pytest.fixture(scope="module")
def browser():
    if not browser_path():
        pytest.skip("no Chromium or Chrome on PATH: install one to test the practice page")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser_path())


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a page from a file. Its script may not fail, and it may ask for nothing else."""
    context, errors, requests = browser.new_context(viewport={"width": 360, "height": 740}), [], []

    def visit(source, method, wrap=lambda html: html):
        path = tmp_path / "practica.html"
        path.write_text(wrap(html_of(practice_document(solution_of(source, method)))), encoding="utf-8")
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        return page

    yield visit
    context.close()
    assert not errors
    assert all(url.startswith("data:") or url.endswith("/practica.html") for url in requests)


def answer(page, path, text, source=SWAY, method="rigidez"):
    """Types it, presses Enter, and gives the field's verdict."""
    row = page.locator(".campo").nth(paths(prepared(source, method)[0]).index(path))
    row.locator("input").fill(text)
    row.locator("input").press("Enter")
    return row.locator(".veredicto")


def test_a_students_session(visit):
    page = visit(SWAY, "rigidez")
    score, step = page.locator("#puntos"), page.locator(".tarea").nth(1)
    expect(score).to_have_text("0 de 35 puntos")
    assert "16\u202f667" not in page.inner_text("body")
    expect(answer(page, "matriz.K_BB", "50000/3")).to_have_text("Bien.")
    expect(answer(page, "matriz.K_BC", "3,33·10³ kN·m")).to_have_text("Bien.")
    expect(answer(page, "matriz.K_BΔ", "3750 +")).to_contain_text("No se entiende")
    expect(answer(page, "matriz.K_BΔ", "")).to_be_empty()
    expect(answer(page, "matriz.K_CC", "16667")).to_contain_text("4EI/L en vez de 3EI/L en la barra c")
    followed = answer(page, "movimientos.θ_C", "0,00744")
    expect(followed).to_contain_text("Bien con tus números, pero arrastra el error de KCC (paso 2)")
    expect(score).to_have_text("3 de 35 puntos")

    step.get_by_role("button", name="Pista").click()
    expect(step.locator(".pista")).to_be_visible()
    expect(step.locator(".resuelto")).to_be_hidden()
    expect(answer(page, "matriz.K_CC", "14200")).to_have_text("Bien.")
    expect(followed).to_contain_text("rehaz este")
    step.get_by_role("button", name="Ver el paso resuelto").click()
    expect(step.locator(".resuelto")).to_contain_text("2344")
    expect(answer(page, "matriz.K_ΔΔ", "2344")).to_have_text("Bien.")
    expect(score).to_have_text("3 de 35 puntos")

    page.reload()
    expect(score).to_have_text("3 de 35 puntos")
    expect(step.locator(".resuelto")).to_be_visible()
    page.locator("#borrar").click()
    expect(score).to_have_text("3 de 35 puntos")
    page.locator("#borrar").click()
    expect(score).to_have_text("0 de 35 puntos")
    expect(step.locator(".resuelto")).to_be_hidden()


@pytest.mark.parametrize(("name", "method"), PAGES)
def test_three_digits_get_full_marks_and_every_step_has_help_that_fits_a_phone(visit, name, method):
    page, answers = visit(name, method), list(rounded(name, method).values())
    press = "(name) => document.querySelectorAll(name).forEach((button) => button.click())"
    page.locator("input").evaluate_all("(inputs, texts) => inputs.forEach((e, i) => (e.value = texts[i]))", answers)
    page.evaluate(press, ".comprobar")
    expect(page.locator("#puntos")).to_have_text(f"{len(answers)} de {len(answers)} puntos")
    for _ in ("hint", "worked step"):
        page.evaluate(press, ".ayuda")
    assert min(map(len, page.locator(".pista").all_inner_texts())) > len("Pista.") + 20
    assert all("=" in text for text in page.locator(".resuelto").all_inner_texts())
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def _students(program, count):
    """Each leaves blanks and makes mistakes of every kind, and goes on from them."""
    for seed in range(count):
        draw, answers = Random(seed), {}
        reckonings = [Reckoning(program, point, {}, {}) for point in range(len(program.points))]
        blanks = draw.choice([0, 0.3, 0.8])
        for number in program.order:
            slips = program.questions[number].slips
            swaps = dict(draw.choice(slips[:3] + slips)[1]) if draw.random() < 0.08 else {}
            values = [reckoning.redo(number, swaps) for reckoning in reckonings]
            if not all(1e-12 < abs(value) < 1e20 for value in values):
                answers |= {number: [0.0] * len(values)} if seed % 2 else {}
                continue
            factor = draw.choice([1000, 1.37, 0.01, 0]) if draw.random() < 0.04 else 1
            for reckoning, value in zip(reckonings, values):
                reckoning.answer(number, value * factor)
            if draw.random() >= blanks:
                digits = float(f"{values[0]:.{draw.choice([2, 3, 3, 4])}g}") / values[0]
                answers[number] = [value * factor * digits for value in values]
        yield answers


@pytest.mark.parametrize(("name", "method"), [PAGES[k] for k in (1, 3, 4, 5, 7)])
def test_it_gives_the_markers_verdicts(visit, name, method):
    page, (_, program) = visit(name, method), prepared(name, method)
    script = """(answers) => [...judge(DATA.programs[0], new Map(answers))]
        .map(([question, v]) => [question, v.status, v.cause, v.power || 0, v.origin])"""
    seen = set()
    for answers in _students(program, 8):
        verdicts = [[q, v.status, v.cause, v.power, v.origin] for q, v in judge(program, answers).items()]
        assert page.evaluate(script, [list(pair) for pair in answers.items()]) == verdicts
        seen |= {(status, cause is None) for _, status, cause, _, _ in verdicts}
    assert seen >= {("bien", True), ("arrastre", True), ("mal", True), ("mal", False)}


TYPED = [
    "12,5", "-12.5", "−12'5", ",5", "1 234,5", "1.234.567", "1.234,5", "1,2,3", "35/3", "2e-3", "2,1x10^3", "2·10⁻³",
    "1/2/4", "-2^2", "2^-1", "2**3", "√3/2", "sqrt(3)*L/2", "4cos(30)", "4*sen(30°)", "2pi", "½", "(1+2)(3+4)",
    "2cos³(60)", "cos^-1(1)", "cos 60", "cos pi/2",
    "21,3 mm", "2cm", "3 kN", "9PL/4EA", "9PL/(4EA)", "PL/E/A", "P/2 + 3/8L", "3/8*L", "1/EA", "P/L^2EA", "P L²/2",
    "5 = 10/2", "L", "x", "constructor", "2 +", "(2", "2)", "1/0", "sqrt(-1)", "2 3", "sen 30", "<b>",
]  # fmt: skip


def test_it_reads_numbers_as_the_answer_sheet_does(visit):
    page, (sheet, program) = visit("armadura-triangular", "directa"), prepared("armadura-triangular", "directa")
    script = """([text, question]) => {
        const { points, units, questions } = DATA.programs[0];
        try { return readAnswer(text, points, units[questions[question].unit]); }
        catch (error) { if (error instanceof Unreadable) return null; throw error; }
    }"""
    question = paths(sheet).index("movimientos.u_3")
    for text in TYPED:
        try:
            value = read_number(text, LENGTH, sheet.exercise.units, spellings(sheet.exercise))
            expected = pytest.approx([value_at(value, point) for point in program.points])
        except BadNumber:
            expected = None
        assert page.evaluate(script, [text, question]) == expected, text


def test_it_works_in_a_sandboxed_frame_and_keeps_names_as_text(visit):
    name = "</script><img>"
    text = f"""titulo: "{name}"
seccion: {{EI: 100}}
nudos: {{A: 0, "<i>": 4, C: 8}}
barras: {{"{name}": [A, "<i>"], b: ["<i>", C]}}
apoyos: {{A: empotrado, "<i>": rodillo, C: rodillo}}
cargas: [{{barra: "{name}", q: 12}}]
"""
    page = visit(text, "rigidez", lambda html: f'<iframe sandbox="allow-scripts" srcdoc="{escape(html)}"></iframe>')
    frame = page.frame_locator("iframe")
    verdict = answer(frame, f"empotramiento.M_{name},A", "24", text)
    expect(verdict).to_contain_text(f"qL²/12 en la barra {name}")
    expect(frame.locator("img:not([src])")).to_have_count(0)


def test_the_command_writes_one_page_with_a_part_for_each_method(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for flags in ("--json", "-o hoja.pdf", "--detalle enunciado"):
        assert main(["resolver", "viga-cross", "--practica", *flags.split()]) == 2
        assert "--practica" in capsys.readouterr().err
    assert main(["resolver", "viga-cross", "--practica", "-m", "cross,rigidez"]) == 0
    (path,) = Path().iterdir()
    assert (path.name, path.read_text(encoding="utf-8").count('class="metodo"')) == ("viga-cross-practica.html", 2)
