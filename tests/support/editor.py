"""A running editor, and a page of it worked as a user would. The tests and the benchmark share them."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")


def browser_path():
    return next(filter(None, map(shutil.which, BROWSERS)), None)


@contextmanager
def running_editor(folder=None):
    """The address of `pasoapaso web`, on a free port."""
    command = [sys.executable, "-m", "pasoapaso", "web", "--sin-navegador", "--puerto", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", cwd=folder) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.terminate()


class Editor:
    def __init__(self, page):
        self.page = page
        self.source = page.get_by_label("Texto del ejercicio")
        self.status = page.locator("#status")
        self.solution = page.frame_locator('iframe[title="Solución paso a paso"]').locator("body")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True).first

    def press(self, *names):
        for name in names:
            self.button(name).click()

    def point(self, x, y):
        """Where a place of the structure's plane is in the window."""
        script = """async (place) => {
            const { board } = await import("/web/canvas/board.js");
            const [{ left, top }, [x, y]] = [board.element.getBoundingClientRect(), board.viewport.toScreen(place)];
            return [left + x, top + y];
        }"""
        return self.page.evaluate(script, [x, y])

    def click(self, *places):
        for place in places:
            self.page.mouse.click(*self.point(*place))

    def drag(self, start, end):
        self.page.mouse.move(*self.point(*start))
        self.page.mouse.down()
        self.page.mouse.move(*self.point(*end), steps=4)
        self.page.mouse.up()

    def has_text(self, text):
        expect(self.source).to_have_value(re.compile(re.escape(text)))

    def lacks_text(self, text):
        expect(self.source).not_to_have_value(re.compile(re.escape(text)))

    def start_blank(self, kind):
        self.press("Nuevo", kind)
        expect(self.status).to_contain_text("Aún no hay barras")

    def open(self, content, title):
        with self.page.expect_file_chooser() as chooser:
            self.press("Abrir")
        chooser.value.set_files({"name": "ejercicio.yaml", "mimeType": "text/plain", "buffer": content})
        expect(self.page.locator("#title")).to_have_text(title)

    def download(self, item):
        self.press("Descargar")
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=item).click()
        return download.value
