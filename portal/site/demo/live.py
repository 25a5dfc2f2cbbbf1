"""A simulated battery that runs by the clock, and a real watch on it that reports to the demo's portal."""

import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import timedelta
from decimal import Decimal

import httpx
import numpy as np
from django.conf import settings
from django.db import DatabaseError, connection
from django.utils import timezone

from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_of
from contracts.terms.windows import SECOND
from monitoring.live import demo, formats, running, services
from monitoring.live.link.terms import PortalTerms
from monitoring.live.printing import Printer
from monitoring.live.reading import Message
from monitoring.live.watch import Watch
from monitoring.live.wire import UnitState
from monitoring.response.rules.samples import ALL_PRODUCTS, FAST_US
from monitoring.response.rules.simulation import Faults, made_up_frequency, respond
from portal.accounts.actor import system
from portal.kit.calendar import EfaBlock, from_micros, to_micros
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions
from portal.site.demo.cast import Cast

VOLUMES_MW = {"DML": 20, "DMH": 20}
_PRICES = {"DML": Decimal("6.00"), "DMH": Decimal("0.40")}
_TRADED_MW = 6  # It charges and discharges by turns, so a trip shows however calm the frequency is.
_STORED_MWH = 20
_LEAD_US = 2 * SECOND
_MOST_AT_ONCE_US = 300 * SECOND


def samples(start_us: int, end_us: int, *, is_tripped: bool) -> bytes:
    """The unit's CSV for a span."""
    t_us = np.arange(start_us - _LEAD_US, end_us, FAST_US)
    f_hz = made_up_frequency(t_us)
    stack = Stack(VOLUMES_MW, edition_of(VOLUMES_MW, from_micros(start_us).date()))
    hour_share = t_us / (3600 * SECOND) % 1
    baseline_mw = np.where(hour_share < 0.5, _TRADED_MW, -_TRADED_MW).astype(float)
    power_mw = baseline_mw + respond(t_us, f_hz, stack=stack, faults=Faults(noise=0.002), seed=start_us)
    traded_mwh = _TRADED_MW * np.minimum(hour_share, 1 - hour_share)
    columns = {
        "t": t_us,
        "f_hz": f_hz,
        "baseline_mw": baseline_mw,
        "p_mw": np.zeros(len(t_us)) if is_tripped else power_mw.round(3),
        "soe_import_mwh": (_STORED_MWH + traded_mwh).round(2),
        "soe_export_mwh": (_STORED_MWH - traded_mwh).round(2),
        "availability": np.full(len(t_us), ALL_PRODUCTS),
        "armed": np.full(len(t_us), ALL_PRODUCTS),
    }
    return formats.as_csv(demo.UNIT, {name: values[t_us >= start_us] for name, values in columns.items()})


def build(cast: Cast) -> None:
    """The unit and its tile. It gets its contracts only as it runs, since it sends nothing while the demo is stopped."""
    Unit.objects.create(company=cast.provider, identifier=demo.UNIT, name="Simulated battery", energy_limited=True)
    services.report(actor=cast.analyst, states=[UnitState(unit=demo.UNIT)], now=cast.now)


def contract_for(block: EfaBlock) -> None:
    unit = Unit.objects.filter(identifier=demo.UNIT).first()
    if unit and not Contract.objects.filter(unit=unit, start=block.start).exists():
        drafts = [
            Contract(
                unit=unit,
                product=product,
                start=block.start,
                end=block.end,
                mw=mw,
                price=_PRICES[product],
                source="imported",
            )
            for product, mw in VOLUMES_MW.items()
        ]
        awards.award(actor=system(), drafts=drafts)


class Simulator:
    """It begins with the block under way, so that the block has all its data. It is contracted a few minutes ahead."""

    outage = ""

    def batches(self, stop: threading.Event) -> Iterator[list[Message]]:
        sent_us = to_micros(EfaBlock.containing(timezone.now()).start)
        contracted: set[EfaBlock] = set()
        while not stop.is_set():
            now = timezone.now()
            for block in {EfaBlock.containing(now), EfaBlock.containing(now + timedelta(minutes=3))} - contracted:
                with suppress(Refused, DatabaseError):  # A visitor may have changed the unit or its contracts.
                    contract_for(block)
                    contracted.add(block)
                connection.close()
            now_us = to_micros(now) // FAST_US * FAST_US
            until_us = min(now_us, sent_us + _MOST_AT_ONCE_US)
            is_live = until_us == now_us and until_us - sent_us < 10 * SECOND
            if until_us > sent_us:
                yield [Message("demo", samples(sent_us, until_us, is_tripped=is_live and demo.is_tripped()))]
                sent_us = until_us
            time.sleep(0.5 if is_live else 0)


def run() -> None:
    """Until the process is ended. It waits for the portal to start."""
    token = (settings.DATA_DIR / "demo-token").read_text().strip()
    folder = settings.DATA_DIR / "live-spool"
    headers = {"Authorization": f"Bearer {token}"}
    printer = Printer(out=lambda line: None, err=print, as_json=False, with_periods=False)
    with httpx.Client(base_url=f"{settings.BASE_URL}/api/v1/", headers=headers, timeout=60, trust_env=False) as client:
        _wait_for(client)
        terms = PortalTerms(client, folder=folder, say=print)
        watch = Watch(
            terms=terms,
            folder=folder,
            listener=printer,
            options=ReadOptions(),
            unit_of=lambda topic: demo.UNIT,
            is_uploading=True,
        )
        stop = threading.Event()
        running.run_with_portal(watch, Simulator(), stop=stop, client=client, terms=terms, folder=folder, say=print)


def _wait_for(client: httpx.Client) -> None:
    """If the demo's token or its unit has gone, it waits for ever, since ending would stop the whole demo."""
    while True:
        with suppress(httpx.HTTPError):
            if client.get("live/").is_success and Unit.objects.filter(identifier=demo.UNIT).exists():
                return
        time.sleep(2)
