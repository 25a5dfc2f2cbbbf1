"""
After any order of uploads, readings, withdrawals and retries, everything is as it would be in a fresh installation that
was given only the facts in force, in their order of receipt. `FACTS_EXAMPLES=100` makes the search longer.
"""

import io
import json
import os
import zipfile
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from unittest.mock import patch

import pytest
import time_machine
from django.core.files.base import ContentFile
from django.db import connection, transaction
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule, run_state_machine_as_test

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.health.models import Measurement, UnitHealth
from monitoring.operations.models import Baseline, DataCheck, EnergyCheck, FpnFlag
from monitoring.reserve.models import ElexonDay
from monitoring.response import store
from monitoring.response.published import frequency_between
from monitoring.results.models import EventOfDefault, PeriodResult, WindowResult
from monitoring.slow_reserve import models as slow
from monitoring.stor import minutes
from monitoring.stor import models as stor
from monitoring.uploads import services
from monitoring.uploads.models import FileReading, Part, Upload
from monitoring.uploads.tasks import process
from monitoring.withdrawals import services as withdrawals
from portal.jobs.models import Job
from portal.jobs.queue import run_job
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, MINUTE, iso
from tests.monitoring.reserve import test_portal as balancing
from tests.monitoring.response.helpers import csv, lines, times
from tests.monitoring.slow_reserve import test_portal as reserve
from tests.monitoring.stor import test_portal as seasons
from tests.monitoring.uploads.test_pipeline import CONTRACTS, steady
from tests.monitoring.uploads.test_published_frequency import published

EXAMPLES = int(os.environ.get("FACTS_EXAMPLES", "4"))
SUMMER = datetime(2026, 6, 2, 14, tzinfo=UTC)
NOW = datetime(2026, 11, 5, tzinfo=UTC)
ZONES = st.sampled_from(["UTC", "Europe/London"])


def zipped(*texts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for number, text in enumerate(texts):
            archive.writestr(zipfile.ZipInfo(f"{number}.csv"), text)
    return buffer.getvalue()


def award(product, mw, price):
    return f"{CONTRACTS}DEMO-1,{product},{mw},{price},{iso(SUMMER)},{iso(SUMMER + 4 * HOUR)}\n"


def baseline(mw, periods):
    row = f"DEMO-1,{iso(SUMMER)},{iso(SUMMER + HALF_HOUR * periods)},{mw},{mw},{iso(SUMMER - DAY + MINUTE * mw)}"
    return csv([row], "unit,start,end,from_mw,to_mw,submitted")


def response(world):
    """Times without a zone move by an hour when they are read again."""
    operational = [f"DEMO-1,{iso(SUMMER + timedelta(seconds=second))},0,10,63" for second in range(60)]
    return [
        award("DRL", 10, 4),
        award("DRL", 10, 6),
        zipped(award("DRH", 5, 2), steady(SUMMER, 9)),
        steady(SUMMER + HOUR).replace("Z,", ","),
        steady(SUMMER + timedelta(milliseconds=100), 8.5),
        csv(lines(times(SUMMER + MINUTE, seconds=5), 49.7, 3)),
        csv(operational, "unit,t,baseline_mw,p_mw,availability"),
        baseline(0, periods=3),
        baseline(1, periods=1),
        published([49.7] * 5, SUMMER),
        published([49.8] * 3, SUMMER),
    ]


def short_term_reserve(world):
    seasons.hold(world, declared=False)
    called = "unit,issued,ceased\nDEMO-1,2026-02-03T17:00:00Z,2026-02-03T18:{}:00Z\n"
    return [
        seasons.DECLARED,
        seasons.DECLARED.replace(",6\n", ",3\n"),
        seasons.DECLARED.replace("01-30", "02-03").replace(",6\n", ",0\n"),
        seasons.meter(("17:08", "18:12", 6)),
        "unit,time,mw\n" + "".join(f"DEMO-1,2026-02-03T17:{minute}:00Z,1\n" for minute in range(20, 50)),
        called.format(10),
        called.format(40),
    ]


def slow_reserve(world):
    reserve.approve(world, world.unit)
    unit = reserve.UNIT
    return [
        f"{CONTRACTS}DEMO-1,PSR,12,3,{iso(reserve.START)},{iso(reserve.END)}\n",
        unit.declarations(),
        unit.baselines(),
        unit.instructions(),
        unit.instructions().replace(b",12", b",6"),
        unit.metering(),
        csv([f"DEMO-1,{iso(reserve.START + MINUTE * minute)},2" for minute in range(31)], "unit,time,mw"),
    ]


def balancing_reserve(world):
    Unit.objects.filter(pk=world.unit.pk).update(kind="primary", elexon_id="E_BM-1", reserve_type="through-zero")
    world.contract("PBR", balancing.START, mw=20, price="6.00")
    return [
        balancing.ready().file(),
        balancing.ready(mel=10).file(),
        balancing.blank().parameters(balancing.START - 20 * DAY, NTO=3).file(),
        balancing.blank().stack(balancing.START, 106).file(),
        balancing.blank().stack(balancing.START, 206).file(),
        *(json.dumps([{"elexonBmUnit": "E_BM-1", "fpnFlag": flag}]) for flag in (True, False)),
    ]


def everything(world):
    """What stands, and all that is derived from it, without ids or history."""

    def rows(records, *names):
        return sorted(records.values_list(*names), key=repr)

    results = PeriodResult.objects.exclude(status="void")
    samples = store.load(world.unit, "performance", SUMMER - DAY, SUMMER + DAY) or {}
    frequency = frequency_between(company_id=world.company.pk, start=SUMMER, end=SUMMER + HOUR)
    return {
        "results": rows(results, "product", "start", "status", "payment", "charge", "lost", "k"),
        "windows": rows(WindowResult.objects.exclude(status="void"), "product", "start", "earned", "lost", "at_risk"),
        "events": rows(EventOfDefault.objects.filter(state="raised"), "product", "start", "code", "amount"),
        "contracts": rows(Contract.objects.live(), "product", "start", "end", "mw", "price"),
        "samples": {name: values.tobytes() for name, values in samples.items()},
        "frequency": frequency and frequency[1].tolist(),
        "health": rows(Measurement.objects, "start"),
        "outlook": rows(UnitHealth.objects, "status", "k", "data_until"),
        "energy": rows(EnergyCheck.objects, "start", "verdict"),
        "data": rows(DataCheck.objects, "start", "verdict", "seconds"),
        "baselines": rows(Baseline.objects.filter(is_current=True), "start", "profile"),
        "flags": list(FpnFlag.objects.order_by("since").values_list("is_set", flat=True))[-1:],
        "elexon": rows(ElexonDay.objects, "dataset", "day", "origin", "data"),
        "minutes": minutes.load(world.unit, NOW - 365 * DAY, NOW).watts.tobytes(),
        "call-offs": rows(stor.CallOff.objects, "issued", "ceased", "state", "payment"),
        "utilisation": rows(slow.ReserveUtilisation.objects, "start", "mwh", "payment"),
    }


@dataclass
class Fact:
    content: str | bytes
    received_at: datetime
    options: dict = field(default_factory=dict)
    is_withdrawn: bool = False


class Files(RuleBasedStateMachine):
    def __init__(self, world, contents, clock):
        super().__init__()
        self.world = world
        self.contents = contents
        self.clock = clock
        self.now = NOW
        self.facts = {}  # By the id of their upload.
        self.start = transaction.savepoint()

    def tick(self):
        self.now += MINUTE
        self.clock.move_to(self.now)
        return self.now

    def receive(self, fact):
        file = ContentFile(fact.content.encode() if isinstance(fact.content, str) else fact.content, "data.csv")
        return services.receive(actor=self.world.operator, file=file, now=fact.received_at, options=fact.options)

    def some_upload(self, data):
        return Upload.objects.get(pk=data.draw(st.sampled_from(sorted(self.facts))))

    @initialize(data=st.data(), is_from_a_release=st.booleans())
    def begin(self, data, is_from_a_release):
        for place in data.draw(st.permutations(range(len(self.contents))))[:-2]:
            fact = Fact(self.contents[place], self.tick(), {"timezone": "UTC"})
            self.facts[self.receive(fact).pk] = fact
        if is_from_a_release:
            Part.objects.all().delete()
            FileReading.objects.update(predates_parts=True)

    @rule(data=st.data())
    def send_some_and_process_them_in_any_order(self, data):
        known = {fact.content for fact in self.facts.values()}
        with patch("portal.jobs.queue._prompt"):
            for place in data.draw(st.sets(st.integers(0, len(self.contents) - 1), min_size=2, max_size=5)):
                content = self.contents[place]
                fact = Fact(content, self.tick(), {} if content in known else {"timezone": "UTC"})
                self.facts.setdefault(self.receive(fact).pk, fact)
        waiting = Job.objects.filter(name=process.name).order_by("pk").values_list("pk", flat=True)
        for job_id in data.draw(st.permutations(list(waiting))):
            run_job(job_id)

    @precondition(lambda self: self.facts)
    @rule(data=st.data())
    def withdraw_or_restore(self, data):
        upload = self.some_upload(data)
        fact = self.facts[upload.pk]
        change = withdrawals.restore if fact.is_withdrawn else withdrawals.withdraw
        change(actor=self.world.operator, kind="upload", record=upload, reason="A slip.", now=self.tick())
        fact.is_withdrawn = not fact.is_withdrawn

    @precondition(lambda self: self.facts)
    @rule(data=st.data(), zone=ZONES, voids_others=st.booleans())
    def read_again(self, data, zone, voids_others):
        upload = self.some_upload(data)
        fact = self.facts[upload.pk]
        if not fact.is_withdrawn:
            fact.options = {"timezone": zone, "replace_contracts": voids_others}
            self.tick()
            if "BM units" not in upload.kind:  # A flag counts from when it was first known.
                fact.received_at = self.now
            services.read_again(actor=self.world.operator, upload=upload, now=self.now, unit=None, options=fact.options)

    @precondition(lambda self: self.facts)
    @rule(data=st.data())
    def retry(self, data):
        process(upload_id=self.some_upload(data).pk)

    def teardown(self):
        try:
            assert not Upload.objects.filter(status="failed").values_list("summary")
            found = everything(self.world)
            transaction.savepoint_rollback(self.start)
            for fact in sorted(self.facts.values(), key=lambda fact: fact.received_at):
                if not fact.is_withdrawn:
                    self.receive(fact)
            assert found == everything(self.world)
        finally:
            connection.needs_rollback = False
            transaction.savepoint_rollback(self.start)


@pytest.mark.parametrize("scene", [response, short_term_reserve, slow_reserve, balancing_reserve])
def test_results_are_those_of_the_facts_in_force(world, scene):
    with time_machine.travel(NOW, tick=False) as clock:
        contents = scene(world)
        search = settings(
            max_examples=EXAMPLES,
            stateful_step_count=8,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        run_state_machine_as_test(lambda: Files(world, contents, clock), settings=search)
