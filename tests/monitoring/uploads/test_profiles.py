"""Saying once which column is which."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from contracts.register.models import Unit
from monitoring.results.models import PeriodResult
from monitoring.uploads.models import FileProfile, Upload
from portal.kit.calendar import HALF_HOUR
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.support.forms import form_in

HEADER = "Site,Logged,Grid,Plan,Output,Offered,Switched on"
CHOICES = ["unit", "t", "f_hz", "baseline_mw", "p_mw", "availability", "armed"]


def logged(period=0, header=HEADER, unit="DEMO-1"):
    """10 MW, in kW, under the logger's own names."""
    return csv(lines(times(START + HALF_HOUR * period, hz=2), 49.7, 10_000, unit=unit), header)


def paid():
    return [f"{result.payment:.0f}" for result in PeriodResult.objects.exclude(payment=None).order_by("start")]


def choose(world, upload, choices=CHOICES, **more):
    chosen = {f"column_{number}": name for number, name in enumerate(choices, 1)}
    return world.pages(world.analyst).post(
        f"/uploads/{upload.pk}/choose-columns/", chosen | {"power_unit": "kW"} | more
    )


def test_the_answers_serve_the_units_later_files_and_no_other_units(world):
    world.contract("DRL", START)
    refused = world.upload(logged())
    page = world.pages(world.analyst).get(f"/uploads/{refused.pk}/")
    assert ("<td>49.7</td>" in page.text, "column_7" in form_in(page)) == (True, True)
    assert choose(world, refused).status_code == 302
    later = world.upload(logged(1))
    assert (paid(), "DEMO-1's file profile" in later.summary) == (["20", "20"], True)
    assert world.upload(logged(unit="RIVAL-1"), actor=world.rival).status == "failed"
    assert world.upload(csv(lines(times(START + 2 * HALF_HOUR, hz=2), 49.7, 10))).status == "done"
    assert paid() == ["20", "20", "20"]


def test_a_file_finds_its_units_profile_among_a_fleets_without_a_query_for_each(world):
    choose(world, world.upload(logged()))
    first = FileProfile.objects.get()
    for number in range(2, 21):
        unit = Unit.objects.create(company=world.unit.company, identifier=f"FLEET-{number}")
        FileProfile.objects.create(unit=unit, layout=first.layout, headers=first.headers, options=first.options)

    def queries_for(name):
        with CaptureQueriesContext(connection) as made:
            upload = world.upload(logged(unit=name))
        assert f"Read with {name}'s file profile." in upload.summary
        return len(made)

    assert queries_for("FLEET-20") == queries_for("FLEET-2")


def test_the_api_answers_by_name_and_a_profile_can_be_forgotten(world):
    world.contract("DRL", START)
    api = world.api(world.analyst)
    refused = api.get(f"/api/v1/uploads/{world.upload(logged()).pk}/").json()
    assert refused["preview"]["headers"] == HEADER.split(",")
    columns = "\n".join(f"{ours}={theirs}" for ours, theirs in zip(CHOICES, HEADER.split(","), strict=True))
    api.post(f"/api/v1/uploads/{refused['id']}/read-again/", {"columns": columns, "power_unit": "kW"})
    assert world.upload(logged(1)).status == "done"
    assert api.delete(f"/api/v1/file-profiles/{FileProfile.objects.get().pk}/").status_code < 300
    assert world.upload(logged(2)).status == "failed"


def test_one_answer_serves_all_the_files_that_were_refused_alike(world):
    world.contract("DRL", START)
    first, *_ = [world.upload(logged(period), f"{period}.csv") for period in range(3)]
    choose(world, first, others_too="on")
    assert paid() == ["20", "20", "20"]


def test_incomplete_or_repeated_choices_are_refused_at_once(world):
    upload = world.upload(logged())
    assert "also needs a column for: Metered power" in choose(world, upload, [*CHOICES[:4], "", *CHOICES[5:]]).text
    assert "Only one column can be Time" in choose(world, upload, ["t", *CHOICES[1:]]).text
    assert Upload.objects.get().status == "failed"


def test_options_sent_with_one_file_do_not_bind_the_next(world):
    text = csv(lines(times(hz=2), 49.7, 10))
    assert world.upload(text, timezone="Europe/London").status == "done"
    assert not FileProfile.objects.exists()


def test_flags_of_only_0_and_1_are_said_first_and_mended_in_one_step(world):
    world.contract("DRL", START)

    def ones(period):
        return world.upload(
            csv(lines(times(START + HALF_HOUR * period, hz=2), 49.7, 10, availability=1)), f"{period}.csv"
        )

    first = ones(0)
    ones(1)
    assert first.summary.startswith("DEMO-1's availability holds only 0 and 1.")
    assert PeriodResult.objects.get(start=START).reason.startswith("The availability column holds only 0 and 1.")
    assert world.pages(world.analyst).post(f"/uploads/{first.pk}/read-one-as-all/").status_code == 302
    assert (ones(2).warnings, paid()) == ([], ["20", "20", "20"])


def test_a_chooser_that_was_left_open_cannot_undo_the_answers(world):
    upload = world.upload(logged())
    choose(world, upload)
    assert "has been read since" in choose(world, upload, power_unit="").text
    assert (Upload.objects.get().status, FileProfile.objects.get().options["power_unit"]) == ("done", "kW")
