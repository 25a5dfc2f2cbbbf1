"""The published frequency, as an upload."""

from datetime import timedelta

import pytest
from django.utils import timezone

from monitoring.response import checking
from monitoring.response.published import frequency_between
from monitoring.uploads import services
from portal.kit.calendar import DAY, HOUR
from tests.monitoring.response.helpers import START, csv, lines, times

SECOND = timedelta(seconds=1)
MIDNIGHT = START.replace(hour=0) + DAY


def published(readings, start=START):
    """A reading a second. None leaves its second out."""
    rows = [f"{start + SECOND * place:%Y-%m-%d %H:%M:%S},{f_hz}" for place, f_hz in enumerate(readings) if f_hz]
    return csv(rows, "dtm,f")


def held_for(company, start=START, end=START + HOUR):
    found = frequency_between(company_id=company.pk, start=start, end=end)
    return found and found[1].tolist()


def test_readings_come_back_across_midnight_in_microseconds_and_always_in_utc(world):
    summer_midnight = MIDNIGHT.replace(month=6)
    text = published([50.01, 50.02, 50.03, 50.04], summer_midnight - 2 * SECOND)
    assert world.upload(text, timezone="Europe/London").kind == "Published frequency"
    t_us, f_hz = frequency_between(
        company_id=world.company.pk, start=summer_midnight - SECOND, end=summer_midnight + SECOND
    )
    midnight_us = int(summer_midnight.timestamp()) * 10**6
    assert (t_us.tolist(), f_hz.tolist()) == ([midnight_us - 10**6, midnight_us], [50.02, 50.03])
    assert held_for(world.company, summer_midnight + HOUR, summer_midnight + DAY) is None


def test_a_providers_file_counts_for_itself_and_the_operators_for_everybody(world):
    world.upload(published([49.9]))
    assert (held_for(world.company), held_for(world.rival.company)) == ([49.9], None)
    world.upload(published([50.1]), actor=world.operator)
    assert (held_for(world.company), held_for(world.rival.company)) == ([50.1], [50.1])


def test_the_later_upload_stands_wherever_it_has_readings(world):
    first = world.upload(published([49.1, 49.2, 49.3, 49.4, 49.5]))
    world.upload(published([None, 50.2, None, 50.4]))
    assert held_for(world.company) == [49.1, 50.2, 49.3, 50.4, 49.5]
    services.read_again(actor=world.analyst, upload=first, now=timezone.now(), unit=None, options={})
    assert held_for(world.company) == [49.1, 49.2, 49.3, 49.4, 49.5]


def test_a_bad_reading_is_named_and_nothing_is_kept(world):
    problem = world.upload(published([50, 5])).problems[0]
    assert (problem["row"], problem["column"], held_for(world.company)) == (3, "f", None)


def test_performance_data_that_begins_with_the_same_columns_is_not_taken_for_it(world):
    upload = world.upload(csv(["2026-03-02 15:00:00,50,0,1"], "dtm,f,Plan,Output"))
    assert (upload.status, upload.preview["headers"][-1]) == ("failed", "Output")


@pytest.mark.parametrize(("sender", "units"), [("analyst", ["DEMO-1"]), ("operator", ["DEMO-1", "RIVAL-1"])])
def test_samples_that_came_first_are_scored_again(world, monkeypatch, sender, units):
    world.upload(csv(lines(times(START, 10, 2))))
    world.upload(csv(lines(times(START + 2 * DAY, 10, 2))))
    world.upload(csv(lines(times(START, 10, 2), unit="RIVAL-1")), actor=world.rival)
    checked = []
    monkeypatch.setattr(checking, "check", lambda *, unit, start, end, why: checked.append((str(unit), start, end)))
    world.upload(published([50]), actor=getattr(world, sender))
    assert sorted(checked) == [(unit, START, START + HOUR) for unit in units]
