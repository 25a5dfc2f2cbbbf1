from decimal import Decimal as D

import pytest

from monitoring.stor.rules.facts import Ruling, Span
from settlement.reconciliation.rules.claw_backs import reconcile
from tests.monitoring.stor.helpers import at, run, season

TWENTY_DAYS = ("2026-02-01", "2026-02-20")


@pytest.mark.parametrize(("mw", "threshold", "amount"), [(5.7, 1, "0"), (5.4, 1, "240"), (5.4, 4, "60")])
def test_seasonal_claw_back(mw, threshold, amount):
    levels = [("17:08", "18:12", mw / 2), ("17:10", "18:10", mw)]
    settlement = run(season(*TWENTY_DAYS, call_off_threshold=threshold), [("17:00", "18:10")], levels)
    assert reconcile(settlement)[0].claw_back == D(amount)


def test_delivery_in_an_excluded_window_is_left_out():
    settlement = run(season(*TWENTY_DAYS), [("15:00", "16:30"), ("17:30", "18:30")], [("15:08", "16:32", 6)])
    assert reconcile(settlement)[0].percent == 100


def test_term_claw_back_is_the_points_short():
    settlement = run(season(*TWENTY_DAYS), levels=[("2026-02-01T00:00", "2026-02-06T00:00", None)])
    term = reconcile(settlement)[-1]
    assert (term.percent, term.availability_payments, term.claw_back) == (75, 15 * 4 * D("28.50"), 171)


def test_rejected_windows_and_force_majeure_do_not_count():
    days = [at(f"2026-02-{day:02}T00:00") for day in (1, 6, 11)]
    rulings = [Ruling("force-majeure", *days[1:])]
    assert reconcile(run(season(*TWENTY_DAYS), rejections=[Span(*days[:2])], rulings=rulings))[-1].percent == 100


def test_the_forecast_counts_the_windows_that_can_still_be_lost():
    lost = [("2026-02-01T00:00", "2026-02-02T00:00", None)]
    term = reconcile(run(season(*TWENTY_DAYS), levels=lost, options={"now": at("2026-02-05T00:00")}))[-1]
    assert term.forecast == "3 more lost windows and the term claw-back starts."
