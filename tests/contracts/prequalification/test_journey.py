import re

import pytest
from playwright.sync_api import expect

from contracts.prequalification.formats import recording_csv
from contracts.prequalification.rules.simulation import simulate
from contracts.prequalification.rules.trace import Subject
from portal.accounts.models import Company, DemoMail
from tests.support.browser import sign_in
from tests.support.world import PASSWORD, make_world

EMAIL = "founder@newcomer.example"
PAPER = {"name": "paper.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.4"}


def submit(page, link=None, **fields):
    if link:
        page.locator("main").get_by_role("link", name=link).first.click()
    for name, value in fields.items():
        field = page.locator(f"main [name={name}]")
        if isinstance(value, dict):
            field.set_input_files(value)
        elif field.evaluate("element => element.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(str(value))
    page.click("main form button.primary")


def recording(test, **faults):
    return {
        "name": f"{test}.csv",
        "mimeType": "text/csv",
        "buffer": recording_csv(simulate(Subject("DC", 10, 10), test, **faults)),
    }


def sign_up(page, operator):
    main = page.locator("main")
    page.goto("/account/signup/")
    company = {"name": "Newcomer Ltd", "registered_number": "ZZ000099", "address": "Nowhere"}
    submit(page, your_name="Founder", email=EMAIL, password1=PASSWORD, **company)
    expect(main).to_contain_text(re.compile("verif", re.IGNORECASE))
    page.goto(re.search(r"http\S+confirm-email\S+", DemoMail.objects.get(recipients__contains=EMAIL).body)[0])
    page.click("main form button")
    page.wait_for_selector(".frame")
    sign_in(page, operator)
    page.goto(f"/companies/{Company.objects.get(name='Newcomer Ltd').pk}/approve/")
    submit(page)


def register_and_apply(page):
    main = page.locator("main")
    sign_in(page, EMAIL)
    page.goto("/assets/")
    battery = {"technology": "battery", "generation_mw": 10, "demand_mw": 10, "energy_mwh": 20, "gsp_group": "_A"}
    submit(page, "Register an asset", name="Alder", postcode="ZZ1 1ZZ", import_mpan="1200000000012", **battery)
    expect(main).to_contain_text("check digit does not match")
    submit(page, import_mpan="1200000000011")
    submit(page, "register a unit", identifier="new-1")
    submit(page, "Allocate an asset", asset="Alder")
    submit(page, "Apply for a service", service="DC", upward_mw=10, downward_mw=10)
    submit(page, "A signed accession", signed_on="2026-01-05", signatory="Director", file=PAPER)


def pass_the_tests_and_submit(page):
    main = page.locator("main")
    submit(page, "A passed step test", recordings=recording("step", delay_s=0.7))
    expect(main).to_contain_text("response starts: 0.7 s, which must be at most 0.55 s")
    expect(page.locator("details[open] .chart")).to_have_attribute("data-state", "drawn", timeout=20_000)
    main.get_by_role("link", name="Go to the application").click()
    for test in ("step", "sweep", "duration", "live"):
        submit(page, f"A passed {test} test", recordings=recording(test))
        expect(main).to_contain_text("It passed all")
        main.get_by_role("link", name="Go to the application").click()
    with page.expect_download() as certificate:
        main.get_by_role("link", name="Test certificate", exact=True).click()
    assert certificate.value.path().read_bytes().startswith(b"%PDF")
    for evidence in ("expert's report", "expert's CV", "signed test certificate", "of protection settings"):
        submit(page, evidence, file=PAPER)
    submit(page, "Submit")


@pytest.mark.browser
def test_from_sign_up_to_an_approved_unit(page):
    operator = make_world().operator.user.email
    main = page.locator("main")
    sign_up(page, operator)
    register_and_apply(page)
    pass_the_tests_and_submit(page)
    application = page.url

    sign_in(page, operator)
    page.goto("/applications/?status=submitted")
    page.click("main tbody a")
    submit(page, "Query", question="Which meter recorded the power?")
    sign_in(page, EMAIL)
    page.goto(application)
    expect(main).to_contain_text("Open: the unit cannot bid")
    submit(page, "Answer", answer="The settlement meter.")
    sign_in(page, operator)
    page.goto(application)
    submit(page, "Approve")
    expect(main).to_contain_text("Approved for 10 MW DCL, 10 MW DCH")
