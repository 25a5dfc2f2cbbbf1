from datetime import date

from playwright.sync_api import expect

from portal.accounts.models import Company
from portal.kit.calendar import HALF_HOUR
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.settlement.helpers import penalised, text_of
from tests.support.browser import sign_in
from tests.support.world import make_world


def follow(page, name):
    page.locator("main").get_by_role("link", name=name, exact=True).first.click()


def submit(page):
    page.click("main form button.primary")


def issue_march(page):
    sign_in(page, "operator@test.example")
    page.goto("/statements/")
    follow(page, "Draft a statement")
    page.select_option("[name=company]", label="Test Storage")
    page.fill("[name=month]", "2026-03")
    submit(page)
    follow(page, "Issue")
    submit(page)


def dispute_the_period(page, result):
    main = page.locator("main")
    sign_in(page, "analyst@test.example")
    page.goto("/statements/")
    follow(page, "March 2026")
    page.wait_for_selector(".chart[data-state=drawn]")
    follow(page, "£0.00")  # Three clicks from the total to the samples.
    follow(page, "DEMO-1 DCL 2 Mar 2026 15:00")
    follow(page, "2 Mar 2026 15:00 · P31")
    expect(page).to_have_url(f"/results/{result.pk}/")
    follow(page, "Dispute")
    expect(main).to_contain_text("£20.00 at stake")
    page.fill("[name=text]", "The control room asked for that minute.")
    submit(page)
    expect(main).to_contain_text("evidence.zip")


def test_from_a_penalised_period_to_the_right_invoice(page):
    """10 MW at £4 for four hours is £160. A bad minute loses it all; the waiver restores it; with VAT it is £192."""
    world = make_world()
    Company.objects.update(vat_number="GB000000195", self_billing_agreed_on=date(2020, 1, 1))
    result = penalised(world)
    world.upload(csv(lines(times(START + HALF_HOUR, 7 * 1800))), "rest.csv")
    issue_march(page)
    dispute_the_period(page, result)

    sign_in(page, "operator@test.example")
    page.goto("/disputes/")
    follow(page, "DEMO-1 DCL 2 Mar 2026 15:00")
    follow(page, "Record the outcome")
    page.select_option("[name=remedy]", "waive")
    page.fill("[name=text]", "Our log agrees.")
    submit(page)
    follow(page, "March 2026 statement, revision 2")
    expect(page.get_by_role("group", name="What this revision changes")).to_contain_text("£160.00 £0.00 £160.00")
    follow(page, "Invoice")
    submit(page)
    expect(page.locator("tfoot")).to_contain_text("Total£192.00")
    text = text_of(page.request.get(page.url + "pdf/").body())
    assert "SB-000001" in text
    assert "VAT at 20% £32.00 Total due to the supplier £192.00" in text
