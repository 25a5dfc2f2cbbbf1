"""Assessing a unit's recordings, and keeping the files, the verdict and the traces to chart."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from datetime import date, datetime
from typing import Any

from django.db import transaction

from contracts.prequalification import charts, tested_assets
from contracts.prequalification.formats import read_recordings
from contracts.prequalification.models import TestRun
from contracts.prequalification.rules.assessment import MAX_SUB_TESTS, assess
from contracts.prequalification.rules.recording import Recording
from contracts.prequalification.rules.trace import Subject
from contracts.register.models import Unit
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import keep, stored
from portal.kit.calendar import london_date
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions, Source, unpack

MAX_SAMPLES = 2_000_000


def _recordings_in(files: Sequence[Source], options: ReadOptions) -> list[Recording]:
    plain = [each for file in files for each in unpack(file)]
    if len(plain) > MAX_SUB_TESTS:
        raise Refused(f"Send at most {MAX_SUB_TESTS} files at a time.", field="recordings")
    recordings = []
    for source in plain:
        recordings += read_recordings(source, options)
        if sum(len(recording.t_s) for recording in recordings) > MAX_SAMPLES:
            raise Refused(f"Send at most {MAX_SAMPLES:,} samples at a time.", field="recordings")
    return recordings


@transaction.atomic
def assess_files(
    *,
    actor: Actor,
    unit: Unit,
    service: str,
    test: str,
    low_mw: int,
    high_mw: int,
    files: Sequence[Source],
    now: datetime,
    tested_on: date | None = None,
    magnitudes: bool = False,
    options: ReadOptions | None = None,
) -> TestRun:
    """Judges a unit's recordings of one test, and keeps them with the verdict."""
    actor.require(Can.REGISTER, Can.SUBMIT, company=unit.company_id)
    if tested_on and tested_on > london_date(now):
        raise Refused("That day has not come yet.", field="tested_on")
    recordings = _recordings_in(files, options or ReadOptions())
    if service == "DR" and test == "sweep":
        test = "step"  # DR's sweep is the end of its step test.
    subject = Subject(service, low_mw, high_mw, magnitudes=magnitudes, mode_a=unit.mode_a and service == "DR")
    assessment = assess(recordings, subject, test)
    traces = [charts.thinned(trace) for trace in assessment.traces]
    run = TestRun.objects.create(
        unit=unit,
        service=service,
        test=test,
        low_mw=low_mw,
        high_mw=high_mw,
        magnitudes=magnitudes,
        tested_on=tested_on or london_date(now),
        assessed_at=now,
        assets=tested_assets.ids_on(unit, tested_on or london_date(now)),
        passed=assessment.passed,
        criteria=[asdict(criterion) for criterion in assessment.criteria],
        missing=assessment.missing,
        notes=assessment.notes,
        files=[{"name": file.name, "path": keep(file.read(), folder="recordings")} for file in files],
        traces_path=keep(json.dumps(traces).encode(), folder="recordings"),
    )
    audit.record(actor, run, f"Assessed a test, which {run.verdict}")
    return run


def traces_of(run: TestRun) -> list[dict[str, Any]]:
    return json.loads(stored(run.traces_path, name="traces").read())
