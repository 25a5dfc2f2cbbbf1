"""The shared frame, list, record, form and chart, by axe and by keyboard."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from monitoring.results.models import PeriodResult
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.support.browser import sign_in

pytestmark = pytest.mark.browser


@pytest.mark.parametrize(("scheme", "width"), [("light", 1360), ("dark", 390)])
def test_pages_have_no_axe_violation_and_fit_the_screen(page, world, scheme, width):
    world.contract("DRL", START)
    world.upload(csv(lines(times(hz=2), 49.7, 8.5)))
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    sign_in(page, "admin@test.example")
    period = PeriodResult.objects.get(start=START)
    for path in ("/?until=2026-03-02", "/results/", f"/results/{period.pk}/", "/uploads/", "/outages/create/"):
        page.goto(path)
        expect(page.locator(".chart:not([data-state=drawn])")).to_have_count(0, timeout=30_000)
        assert [(path, violation["id"]) for violation in Axe().run(page).response["violations"]] == []
        assert page.evaluate("() => document.documentElement.scrollWidth <= innerWidth"), path


def test_the_reason_for_a_loss_is_reached_by_keyboard(page, world):
    world.contract("DRL", START)
    world.upload(csv(lines(times(hz=2), 49.7, 8.5)))
    sign_in(page, "viewer@test.example")
    page.goto("/?until=2026-03-02")
    for key in ("Tab", "Enter"):  # Skip to the content.
        page.keyboard.press(key)
    for _ in range(30):  # Each date field takes four presses.
        page.keyboard.press("Tab")
        if page.evaluate("() => document.activeElement.matches('td.long a')"):
            break
    page.keyboard.press("Enter")
    expect(page.locator("#lost")).to_have_text("£10.00")
