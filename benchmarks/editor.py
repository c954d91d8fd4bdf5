"""How long the editor takes from a keystroke in the text to the painted new solution. Needs the `pruebas` extra.

python benchmarks/editor.py [EXAMPLE...]
"""

import re
import statistics
import sys
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from pasoapaso.reading import read_file

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.editor import Editor, browser_path, running_editor

# The course's exercises, but for the one whose load is a letter.
EXAMPLES = (
    "viga-isostatica", "viga-cross", "portico-intraslacional", "portico-traslacional", "portico-con-voladizo",
    "portico-con-muelle", "portico-matriz-beta", "mensula-atirantada", "armadura-cuadrada", "armadura-siete-barras",
    "armadura-torre",
)  # fmt: skip
EDITS = 9
TARGET = 300  # ms
LOAD = re.compile(r"\b(?:q|P|fx|fy): -?[\d.]+")
NOW = "performance.timeOrigin + performance.now()"
# A timer set from an animation frame runs once that frame is painted.
WATCH = f"""() => {{
    window.painted = new Promise((resolve, reject) => {{
        setTimeout(() => reject(new Error("The edit brought no new solution.")), 60000);
        const later = () => requestAnimationFrame(() => setTimeout(() => resolve({NOW})));
        new MutationObserver(later).observe(document.documentElement, {{ childList: true, subtree: true }});
    }});
}}"""


def edit_times(editor: Editor, name: str) -> list[float]:
    """Each edit retypes the last decimal of the first load, so that no two solutions are the same."""
    exercise, page = read_file(name), editor.page
    text = exercise.text.replace(exercise.title, name)
    load = LOAD.search(text)
    stem = text[: load.end()] + ("" if "." in load[0] else ".")
    editor.open(f"{stem}0{text[load.end() :]}".encode(), name)
    expect(editor.solution.locator("h1")).to_have_text(name)
    times = []
    for digit in range(1, EDITS + 1):
        page.wait_for_timeout(300)
        editor.source.evaluate("(area, at) => (area.focus(), area.setSelectionRange(at, at + 1))", len(stem))
        editor.solution.evaluate(WATCH)
        page.keyboard.press(str(digit))
        times.append(editor.solution.evaluate("() => window.painted") - page.evaluate("window.typed"))
    return times


def main(names: list[str]) -> int:
    if not browser_path():
        sys.exit("The benchmark needs Chromium or Chrome on PATH.")
    expect.set_options(timeout=60_000)
    medians = []
    with running_editor() as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser_path()).new_page()
        page.goto(address)
        page.evaluate(f"addEventListener('keydown', () => (window.typed = {NOW}), true)")
        editor = Editor(page)
        expect(editor.solution.locator("h1")).to_be_visible()
        page.wait_for_timeout(3000)  # for the other workers to start
        print(f"{'example':<26}{'median':>8}{'worst':>8}   ms, of {EDITS} edits; the target is {TARGET}")
        for name in names:
            times = edit_times(editor, name)
            medians.append(statistics.median(times))
            print(f"{name:<26}{medians[-1]:>8.0f}{max(times):>8.0f}", flush=True)
    return int(max(medians) > TARGET)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or list(EXAMPLES)))
