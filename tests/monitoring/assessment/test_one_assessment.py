import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal

import numpy as np
import pytest
from django.core.management import CommandError

from contracts.register.models import Unit
from monitoring.health.models import Measurement, UnitHealth
from monitoring.operations.models import Instruction
from monitoring.operations.notes import availability
from monitoring.operations.notes.span import Span
from monitoring.operations.oversight import Operations
from monitoring.response.queries import Duties
from monitoring.results.models import WindowResult
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, iso
from portal.kit.errors import InputError
from tests.monitoring.response.helpers import HEADER, START, csv, lines, score, simulated, times
from tests.monitoring.response.test_retention import live_through

CONTRACTS = "auctionUnit,auctionProduct,executedQuantity,clearingPrice,deliveryStart,deliveryEnd"


def contracts(*starts, mw=10):
    return csv([f"DEMO-1,DRL,{mw},4.00,{iso(start)},{iso(start + 4 * HOUR)}" for start in starts], CONTRACTS)


def spent_battery(hours=slice(0, 4)):
    """10 MW of DRL gives its whole 10 MWh in the first hour, and is then unavailable for a period."""
    t_us = times(seconds=4 * 3600, hz=2)
    minute = np.arange(len(t_us)) / 120
    f = np.where(minute < 60, 49.7, 50)
    p = np.interp(minute, [60, 60.1], [10, 0])
    available = np.where((minute >= 61) & (minute < 90), 0, 63)
    rows = [f"{line},10" for line in lines(t_us, f, p, availability=available)]
    return csv(rows[hours.start * 7200 : hours.stop * 7200], f"{HEADER},soe_export_mwh")


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 1, 2, 0)])
def test_a_spent_battery_earns_the_same_in_the_portal_and_from_the_command(scene, world, tmp_path, order):
    scene.unit(energy_limited=True)
    for hour in order:
        world.upload(spent_battery(slice(hour, hour + 1)))
    (tmp_path / "a.csv").write_text(spent_battery())
    limited = score(tmp_path / "a.csv", "--contract", "DRL=10@4", "--energy-limited")
    assert (WindowResult.objects.get().earned, limited["total"], limited["warnings"]) == (160, "160.00", [])
    assert [row["reason"] for row in limited["periods"]] == [scene.result(period).reason for period in range(8)]


def test_without_the_flag_the_command_warns_where_the_energy_rules_would_matter(tmp_path):
    (tmp_path / "spent.csv").write_text(spent_battery())
    found = score(tmp_path / "spent.csv", "--contract", "DRL=10@4")
    (warning,) = found["warnings"]
    assert found["total"] == "140.00"
    assert "--energy-limited" in warning and "all of its response energy" in warning


@pytest.mark.parametrize(("stored_mwh", "warns"), [(9.9, True), (10, False)])
def test_it_warns_of_a_battery_that_is_short_of_energy(tmp_path, stored_mwh, warns):
    rows = [f"{line},{stored_mwh}" for line in lines(times(hz=2))]
    (tmp_path / "a.csv").write_text(csv(rows, f"{HEADER},soe_export_mwh"))
    assert bool(score(tmp_path / "a.csv", "--contract", "DRL=10@4")["warnings"]) == warns


def test_the_flag_applies_the_ramp_limit_of_2023(tmp_path):
    t_us = times(datetime(2023, 11, 6, 15, tzinfo=UTC), hz=2)
    stepped = np.where(np.arange(len(t_us)) < 1000, 0, -5)
    (tmp_path / "a.csv").write_text(csv(lines(t_us, 50, stepped, baseline=stepped)))
    plain = score(tmp_path / "a.csv", "--contract", "DRL=10@4")
    limited = score(tmp_path / "a.csv", "--contract", "DRL=10@4", "--energy-limited")
    assert (plain["total"], limited["total"]) == ("20.00", "0.00")
    assert "falls too fast" in plain["warnings"][0]


def test_a_block_without_samples_is_awaiting_data_and_not_forgotten(tmp_path):
    (tmp_path / "c.csv").write_text(contracts(START, START + 4 * HOUR))
    (tmp_path / "a.csv").write_text(csv(lines(times(seconds=2700, hz=2))))
    found = score(tmp_path / "a.csv", "--contracts", tmp_path / "c.csv", "--report", tmp_path / "r.html")
    # Of 16 periods at £20, one is paid, one is half there, and 14 have nothing.
    assert (found["total"], found["awaiting_data"], found["periods_without_data"]) == ("20.00", "300.00", 14)
    report = (tmp_path / "r.html").read_text()
    assert "£300.00 is awaiting data" in report and "£320.00" in report
    assert "Nothing was lost" not in report


def test_the_assessment_needs_no_django():
    script = "import sys, monitoring.assessment.rules.block; sys.exit('django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize("failing", ["readings", "outlook"])
def test_health_never_stops_pay(scene, world, monkeypatch, failing):
    monkeypatch.setattr(f"monitoring.health.assessing.{failing}", lambda *args, **kwargs: 1 / 0)
    t_us = times(hz=2)
    world.upload(csv(lines(t_us, *simulated({"DRL": 10}, t_us))))
    assert (scene.result().payment, Measurement.objects.count()) == (20, 0)


def test_health_forgets_what_a_replaced_file_showed(scene, world):
    t_us = times(hz=2)
    world.upload(csv(lines(t_us, *simulated({"DRL": 10}, t_us))))
    assert UnitHealth.objects.exists()
    world.upload(csv(lines(t_us, 50, 0, availability=0)))
    assert not UnitHealth.objects.exists()


def test_an_instruction_is_seen_to_be_obeyed_in_a_file_that_comes_after_its_own(scene):
    scene.now(59, 30)
    scene.post(scene.operator, "instructions", unit="DEMO-1", kind="disarm", products=["DRL"])
    scene.deliver(1)
    scene.deliver(2, p=0, armed=0)
    assert Instruction.objects.get().complied_at == START + HOUR


@pytest.fixture
def past_retention(scene, settings):
    settings.SAMPLE_RETENTION_DAYS = 93
    scene.deliver()
    live_through(94, 96)
    return scene


def test_a_contract_that_is_corrected_past_retention_puts_the_old_score_in_doubt(past_retention, world):
    world.upload(contracts(START, mw=50), actor=world.operator)
    result = past_retention.result()
    assert (result.payment, result.in_doubt) == (100, 100)
    assert "since been corrected" in result.reason
    world.upload(contracts(START, mw=10) + "\n", actor=world.operator)
    assert (past_retention.result().payment, past_retention.result().in_doubt) == (20, 0)


def test_a_decision_past_retention_can_be_made_and_taken_back(past_retention):
    decision = past_retention.decide("unavailable", 0, 30)
    assert past_retention.result().payment == 0
    past_retention.post(past_retention.operator, f"decisions/{decision['id']}/withdraw", reason="A slip")
    assert past_retention.result().payment == Decimal(20)


def test_the_released_names_still_give_a_periods_notes(scene, world):
    scene.post(scene.provider, "outages", unit="DEMO-1", products=["DRL"], start=scene.at(0))
    duties = Duties(world.unit, START, START + HOUR)
    span = Span(duties, duties.held(EfaBlock.containing(START)), START, START + HOUR, None, None)
    assert [(note.start, note.finding.code) for note in availability.outages(span)] == [
        (START, "OUTG"),
        (START + HALF_HOUR, "OUTG"),
    ]
    assert list(Operations().rulings(duties, START, START + HOUR, None)) == [("DRL", START), ("DRL", START + HALF_HOUR)]


@pytest.mark.parametrize(
    ("kind", "year", "has_absvd"),
    [("additional", 2026, True), ("secondary", 2026, False), ("secondary", 2022, True), ("non-bm", 2022, False)],
)
def test_absvd_is_given_to_the_units_that_paragraph_16_covers(world, kind, year, has_absvd):
    Unit.objects.filter(pk=world.unit.pk).update(kind=kind)
    start = START.replace(year=year)
    contract = world.contract("DML", start)
    world.upload(csv(lines(times(start, seconds=360), 49.7, 10)))
    # 10 MW for a tenth of an hour.
    assert contract.results.get(start=start).absvd_mwh == (1 if has_absvd else None)


def test_the_command_refuses_two_failing_files_whose_stamps_interleave(tmp_path):
    """Mixed, 5 MW and 15 MW would pass for the 10 MW that is called."""
    (tmp_path / "a.csv").write_text(csv(lines(times(hz=2), 49.7, 5)))
    (tmp_path / "b.csv").write_text(csv(lines(times(hz=2) + 100_000, 49.7, 15)))
    with pytest.raises((CommandError, InputError), match="overlaps"):
        score(tmp_path / "a.csv", tmp_path / "b.csv", "--contract", "DRL=10@4")
