"""Chromium, driven by Playwright against a live server."""

import os
import shutil

import pytest
from django.db import connections

from tests.support.world import PASSWORD

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def chromium_path():
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


def sign_in(page, email, password=PASSWORD):
    page.goto("about:blank")  # Or a request of the last page could set a cookie again.
    page.context.clear_cookies()
    page.goto("/account/login/")
    page.fill("[name=login]", email)
    page.fill("[name=password]", password)
    page.click("main form button.primary")
    page.wait_for_selector(".frame")


@pytest.fixture
def chromium(monkeypatch):
    from playwright.sync_api import sync_playwright

    if chromium_path() is None:
        pytest.skip("Chromium is not on the PATH; set CHROMIUM to run the browser tests.")
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")  # Playwright runs an event loop in this thread.
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=QUIET)
        yield browser
        browser.close()
        connections.close_all()  # Django gave the event loop connections of its own, which nothing else would close.


def watched_page(browser, base_url, **options):
    """`page.faults` gathers script errors and failed loads, other than a form coming back refused."""
    page = browser.new_context(base_url=base_url, **{"viewport": {"width": 1360, "height": 900}, **options}).new_page()
    page.faults = []
    page.on("pageerror", lambda error: page.faults.append(str(error)))
    page.on("console", lambda m: m.type == "error" and "status of 400" not in m.text and page.faults.append(m.text))
    return page


@pytest.fixture
def page(live_server, transactional_db, chromium, settings):
    """Jobs run within the request that queues them, and mail is at /demo/mail/."""
    settings.BASE_URL = live_server.url
    settings.DEMO = True
    settings.EMAIL_BACKEND = "portal.accounts.mail.DemoBackend"
    page = watched_page(chromium, live_server.url)
    yield page
    assert page.faults == []
