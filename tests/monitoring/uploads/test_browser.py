"""From a dropped file to its pounds and its cause, in Chromium."""

import base64
import re

import numpy as np
import pytest
from playwright.sync_api import expect

from monitoring.results.models import PeriodResult
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.monitoring.uploads.test_sent_together import controller, meter
from tests.support.browser import sign_in

pytestmark = pytest.mark.browser
DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, data] of files) dataTransfer.items.add(new File([Uint8Array.from(atob(data), c => c.charCodeAt(0))], name));
  document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def drop(page, **files):
    page.goto("/uploads/")
    page.evaluate(DROP, [[name, base64.b64encode(data).decode()] for name, data in files.items()])
    page.get_by_role("button", name="Upload", exact=True).click()


@pytest.mark.parametrize(
    ("case", "paid", "lost", "cause"),
    [
        ("dc-slow", "£52.50", "£112.50", "Late: the unit answered 0.85 s"),
        ("dm-weak", "£27.37", "£36.63", "5% under the curve"),
    ],
)
def test_the_power_cut_of_9_august_2019(page, world, shared, settings, case, paid, lost, cause):
    settings.PROVIDERS_RECORD_CONTRACTS = True
    sign_in(page, "analyst@test.example")
    drop(
        page,
        **{
            name: (shared / "cases/response" / case / name).read_bytes()
            for name in ("performance.csv.gz", "contracts.csv")
        },
    )
    page.get_by_role("link", name="performance.csv.gz").click()
    expect(page.locator("#paid")).to_contain_text(paid)
    expect(page.locator("#lost")).to_contain_text(lost)
    page.get_by_role("link", name="P31").first.click()
    expect(page.locator(".notice.bad")).to_contain_text(cause)


def test_zooming_loads_every_sample_and_the_heat_map_leads_to_the_period(page, world):
    world.contract("DCL", START)
    sign_in(page, "analyst@test.example")
    drop(page, **{"hour.csv": csv(lines(times())).encode()})
    expect(page.locator("#paid")).to_contain_text("£20.00")
    page.get_by_role("link", name="P31").click()
    page.locator(".chart[data-state=drawn]").wait_for()
    box = page.locator(".chart .nsewdrag").first.bounding_box()
    page.mouse.move(box["x"] + 200, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 260, box["y"] + 50, steps=4)
    with page.expect_response(lambda response: "from=" in response.url) as zoomed:
        page.mouse.up()
    x = zoomed.value.json()["data"][0]["x"]
    assert len(x) == pytest.approx(36_000 * 60 / box["width"], rel=0.05)

    page.goto(f"/units/{world.unit.pk}/")
    heat_map = page.locator(".chart[data-state=drawn][aria-label*='K factor']")
    heat_map.scroll_into_view_if_needed()
    box = heat_map.locator(".nsewdrag").first.bounding_box()
    page.mouse.move(box["x"] + box["width"] * 30.5 / 48, box["y"] + box["height"] / 2)
    page.locator(".hovertext").wait_for()
    page.mouse.down()
    page.mouse.up()
    expect(page.locator("h1")).to_contain_text("P31")


def test_a_long_form_export_in_kilowatts_ends_as_a_scored_period(page, world):
    """One of its tags is the site's own, so the page asks which it is."""
    world.contract("DRL", START)
    stamps = [row.split(",")[1] for row in lines(times(hz=2))]
    rows = [f"Site.Baseline,{stamps[0]},0,kW,Good", f"Site.Available,{stamps[0]},TRUE,,Good"]
    rows += [
        f"Site.{tag},{stamp},{value},Good"
        for tag, value in (("Frequency", "49.7,Hz"), ("Out", "8500,kW"))
        for stamp in stamps
    ]
    sign_in(page, "analyst@test.example")
    drop(page, **{"historian.csv": csv(rows, "Tag,Timestamp,Value,Units,Quality").encode()})
    page.get_by_label("Site.Out").select_option(label="Metered power")
    page.locator("select[name=unit]").select_option("DEMO-1")
    page.get_by_role("button", name="Read the file this way").click()
    expect(page.locator("#paid")).to_contain_text("£10.00")
    page.get_by_role("link", name="P31").click()
    expect(page.locator(".notice.bad")).to_contain_text("The error reached 15%")


def test_a_meters_file_dropped_after_a_controllers_is_sent_and_joined_with_it(page, world):
    world.contract("DRL", START)
    sign_in(page, "analyst@test.example")
    page.goto("/uploads/")
    for name, text in (("power.csv", controller()), ("frequency.csv", meter())):
        page.evaluate(DROP, [[name, base64.b64encode(text.encode()).decode()]])
    page.get_by_role("button", name="Upload", exact=True).click()
    page.get_by_role("link", name="frequency.csv").click()
    expect(page.locator("#joined")).to_contain_text("power.csv")
    expect(page.locator("#paid")).to_contain_text("£10.00")


def continental_battery():
    """Half an hour at 1 Hz, in mHz and kW, of 3 MW that follows a straight line through 50 Hz beyond 0.01 Hz."""
    seconds = np.arange(1800)
    deviation_mhz = np.rint(60 * np.sin(seconds / 40)).astype(int)
    power_kw = np.where(abs(deviation_mhz) > 10, -15 * deviation_mhz, 0)
    rows = [
        f"2026-03-02 15:{second // 60:02}:{second % 60:02},{kw},{50_000 + mhz},1,0"
        for second, kw, mhz in zip(seconds, power_kw, deviation_mhz, strict=True)
    ]
    return csv(rows, "Logged,Site_P,Grid_frequency,Active,Planned_P").encode()


def test_a_hurried_user_maps_a_slow_battery_on_the_wrong_curve(page, world):
    """The unit, the kW and the meaning of 1 are each forgotten at first, and the contracts come last."""
    sign_in(page, "analyst@test.example")
    drop(page, **{"battery.csv": continental_battery()})
    choices = {"Logged": "Time", "Site_P": "Metered power", "Active": "Availability", "Planned_P": "Baseline"}
    for header, label in choices.items():
        page.get_by_label(header, exact=True).select_option(label=label)
    page.get_by_role("button", name="Read the file this way").click()
    expect(page.locator("#id_unit_helptext")).to_contain_text("does not name its unit")
    page.locator("select[name=unit]").select_option("DEMO-1")
    page.get_by_role("button", name="Read the file this way").click()
    page.get_by_role("link", name="Read it as kW").click()
    page.get_by_role("button", name="Read again").click()
    page.get_by_role("button", name="Read 1 as all products").click()
    expect(page.locator(".notice.warn")).to_have_count(0)
    world.contract("DRL", START, 3, "10")
    world.contract("DRH", START, 3, "2")
    page.reload()

    # The line is 5.5% to 7.5% from the curve at its worst, so K is from 0.875 to 0.975, on £18 contracted.
    assert 15.75 <= float(re.search(r"£([\d.]+)", page.locator("#indicative").inner_text())[1]) <= 17.55
    expect(page.locator(".notice.warn")).to_contain_text("1 Hz, which is too slow to be paid")
    page.locator("#causes").get_by_role("link", name="Wrong curve").click()
    expect(page.locator("#indicative")).to_contain_text("if the period were complete")


def test_a_chart_says_so_when_plotly_cannot_be_loaded(page, world):
    world.contract("DRL", START)
    world.upload(csv(lines(times(hz=2), 49.7, 8.5)))
    sign_in(page, "analyst@test.example")
    page.route("**/plotly.min.js", lambda route: route.abort())
    page.goto(f"/results/{PeriodResult.objects.get(start=START).pk}/")
    expect(page.locator(".chart").first).to_contain_text("The chart could not be loaded.")
    page.faults.clear()  # The failed load is logged as an error.
