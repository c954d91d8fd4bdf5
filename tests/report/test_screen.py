"""A solution on a phone's screen."""

import pytest
from playwright.sync_api import sync_playwright
from support.editor import browser_path

import pasoapaso

WIDTH = 360


@pytest.fixture(scope="module")
def phone():
    if not browser_path():
        pytest.skip("no Chromium or Chrome on PATH: install one to test the page on a screen")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser_path()).new_page(
            viewport={"width": WIDTH, "height": 740}
        )


@pytest.mark.parametrize("detail", ["completo", "breve"])
@pytest.mark.parametrize("name", ["viga-cross", "viga-isostatica", "portico-traslacional", "armadura-triangular"])
def test_columns_and_tables_side_by_side_do_not_widen_the_page(phone, name, detail):
    phone.set_content(pasoapaso.resolver(name).html(detalle=detail))
    assert phone.evaluate("document.documentElement.scrollWidth") <= WIDTH
