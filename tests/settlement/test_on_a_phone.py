"""A statement's pounds are on a phone's screen without scrolling sideways."""

from playwright.sync_api import expect

from tests.settlement.helpers import issue, judge
from tests.support.browser import sign_in
from tests.support.world import make_world

WIDTH = 390


def test_every_amount_is_in_view_and_a_list_of_lines_has_its_total(page):
    world = make_world()
    judge(world.contract("DCL", "2026-03-02T15:00Z"), "15.00")
    judge(world.contract("DMH", "2026-03-03T15:00Z"), "20.00")
    statement = issue(world)
    sign_in(page, world.admin.user.email)
    page.set_viewport_size({"width": WIDTH, "height": 800})
    line = statement.lines.first()
    lines = f"/statement-lines/?statement={statement.pk}"
    for url in (f"/statements/{statement.pk}/", "/statements/", f"/statement-lines/{line.pk}/", lines):
        page.goto(url)
        boxes = [cell.bounding_box() for cell in page.locator("td.amount").all()]
        assert boxes, url
        assert max(box["x"] + box["width"] for box in boxes) <= WIDTH, url
    expect(page.locator("tfoot td.amount")).to_have_text("£280.00")  # Eight periods at £15, and eight at £20.
