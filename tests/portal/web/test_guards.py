"""A form is counted once, for the company that it was opened for, and never over a colleague's change."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date
from threading import Barrier

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from playwright.sync_api import expect

from contracts.awards.models import Contract
from monitoring.uploads.models import Upload
from portal.accounts import companies
from portal.accounts.models import Company, Token
from settlement.statements.models import Payment
from tests.settlement.helpers import bill, issue
from tests.support.browser import sign_in
from tests.support.forms import form_in
from tests.support.pages import on_one_line
from tests.support.world import make_world, person


def payment_page(world):
    """Where to record a payment of an invoice of £24."""
    Company.objects.update(vat_number="GB000000195", self_billing_agreed_on=date(2020, 1, 1))
    world.contract("PQR", "2026-03-02T15:00Z")
    issue(world)
    return f"/invoices/{bill(world).pk}/pay/"


def test_a_form_sent_twice_is_counted_once(world):
    url = payment_page(world)
    pages = world.pages(world.operator)
    sent = form_in(pages.get(url)) | {"amount": "10"}
    first = pages.post(url, sent)
    second = pages.post(url, sent, follow=True)
    assert second.redirect_chain == [(first.url, 302)]
    assert "counted once" in second.text
    assert Payment.objects.count() == 1
    assert "already recorded" in pages.post(url, form_in(pages.get(url)) | {"amount": "10"}, follow=True).text
    assert Payment.objects.count() == 2


def test_a_refused_form_can_be_sent_again(world):
    url = payment_page(world)
    pages = world.pages(world.operator)
    sent = form_in(pages.get(url))
    assert [pages.post(url, sent | {"amount": amount}).status_code for amount in ("99", "99", "9")] == [400, 400, 302]


def test_a_repeated_removal_is_no_error(world):
    pages = world.pages(world.operator)
    pages.post(payment_page(world), {"amount": "10", "paid_on": "2026-05-01"})
    url = f"/payments/{Payment.objects.get().pk}/delete/"
    sent = form_in(pages.get(url))
    assert [pages.post(url, sent).status_code for _ in range(2)] == [302, 302]


def test_a_repeat_makes_no_second_token_and_does_not_show_the_secret(world):
    pages = world.pages(world.admin)
    sent = form_in(pages.get("/tokens/create/")) | {"name": "Once"}
    assert 'id="secret"' in pages.post("/tokens/create/", sent).text
    assert "cannot be shown again" in pages.post("/tokens/create/", sent, follow=True).text
    assert Token.objects.count() == 1


def test_two_clicks_at_the_same_moment(transactional_db):
    world = make_world()
    barrier = Barrier(2)
    url = payment_page(world)
    clients = [world.pages(world.operator) for _ in range(2)]
    sent = form_in(clients[0].get(url)) | {"amount": "10"}

    def click(client):
        barrier.wait()
        try:
            return client.post(url, sent).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(click, clients)) == [302, 302]
    assert Payment.objects.count() == 1


def test_two_people_recording_one_payment_are_stopped(world):
    url = payment_page(world)
    pages = world.pages(world.operator)
    first, second = (form_in(pages.get(url)) | {"amount": "10"} for _ in range(2))
    assert [pages.post(url, sent).status_code for sent in (first, second)] == [302, 409]


def test_a_stale_form_is_refused_and_shows_what_changed(world):
    Company.objects.update(bank_account_number="11111111", address="1 Old Road\nLeeds")
    url = f"/companies/{world.company.pk}/update/"
    pages = world.pages(world.admin)
    opened = form_in(pages.get(url))
    colleague = world.api(person(world.company, "colleague", "administrator"))
    assert (
        colleague.patch(f"/api/v1/companies/{world.company.pk}/", {"bank_account_number": "22222222"}).status_code
        == 200
    )

    refusal = pages.post(url, opened | {"address": "2 New Road"})
    assert refusal.status_code == 409
    assert "was “11111111”, and is now “22222222”" in refusal.text
    assert Company.objects.get(pk=world.company.pk).address == "1 Old Road\nLeeds"

    assert pages.post(url, form_in(refusal)).status_code == 302
    saved = Company.objects.get(pk=world.company.pk)
    assert (saved.address, saved.bank_account_number) == ("2 New Road", "22222222")


def test_a_stale_form_cannot_let_someone_back_in(world):
    url = f"/users/{world.trader.user.pk}/update/"
    pages = world.pages(world.admin)
    opened = form_in(pages.get(url))
    pages.post(url, {"role": "trader"})
    refusal = pages.post(url, opened | {"role": "viewer"})
    assert "May sign in was “Yes”, and is now “No”" in refusal.text
    pages.post(url, form_in(refusal))
    world.trader.user.refresh_from_db()
    assert (world.trader.user.role, world.trader.user.is_active) == ("viewer", False)


def test_both_changing_one_field_shows_both_values(world):
    contract = world.contract("PQR", "2026-03-02T15:00Z")
    pages = world.pages(world.operator)
    url = f"/contracts/{contract.pk}/update/"
    opened = form_in(pages.get(url))
    Contract.objects.update(mw=20)
    refused = pages.post(url, opened | {"mw": "30"})
    assert "MW was “10”, and is now “20”. You gave “30”." in on_one_line(refused)


@pytest.mark.parametrize("url", ["/uploads/", "/uploads/create/"])
def test_a_form_carries_its_company(world, url):
    agency = Company.objects.create(name="Agency", status="approved", registered_number="ZZ000009", address="Here")
    agent = person(agency, "agent", "analyst")
    for client in (world.admin, world.rival):
        companies.grant_agency(actor=client, agent_email=agent.user.email, role="analyst")
    pages = world.pages(agent)
    pages.post("/act-for/", {"company": world.company.pk})
    opened = form_in(pages.get(url))

    def upload():
        return pages.post("/uploads/create/", opened | {"files": SimpleUploadedFile("a.csv", b"a,b\n1,2\n")})

    pages.post("/act-for/", {"company": world.rival.company.pk})
    assert "opened for Test Storage, but you are now acting for Test Rival" in upload().text
    assert not Upload.objects.exists()
    pages.post("/act-for/", {"company": world.company.pk})
    upload()
    assert Upload.objects.get().company == world.company


def test_a_double_click_in_the_browser_still_shows_the_secret(page):
    make_world()
    sign_in(page, "admin@test.example")
    page.goto("/tokens/create/")
    page.fill("[name=name]", "Once")
    page.evaluate(
        "() => { const button = document.querySelector('main button.primary'); button.click(); button.click(); }"
    )
    expect(page.locator("#secret")).to_contain_text("db_")
    assert Token.objects.count() == 1


def test_a_link_can_still_fill_a_form_in(world):
    assert form_in(world.pages(world.operator).get(payment_page(world) + "?amount=5"))["amount"] == "5"
