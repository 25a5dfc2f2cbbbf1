"""Two days of made-up frequency, uploaded as if published, and one unit's plan on it."""

from decimal import Decimal

import numpy as np
from django.core.files.base import ContentFile

from contracts.terms.windows import SECOND
from monitoring.planning import services as plans
from monitoring.planning.rules.price import Prices
from monitoring.response.rules.simulation import made_up_frequency
from monitoring.uploads import services as uploads
from portal.kit.calendar import DAY, service_day_span, to_micros
from portal.site.demo.cast import Cast


def build(cast: Cast) -> None:
    first_day = cast.today - 11 * DAY  # Before the demo's week of samples, which would otherwise be checked again.
    start, _ = service_day_span(first_day)
    _, end = service_day_span(first_day + DAY)
    t_us = np.arange(to_micros(start), to_micros(end), SECOND)
    stamps = np.datetime_as_string(t_us.astype("datetime64[us]"), "s")
    rows = (f"{stamp},{f_hz}\n" for stamp, f_hz in zip(stamps.tolist(), made_up_frequency(t_us).tolist(), strict=True))
    file = ContentFile(f"dtm,f\n{''.join(rows)}".encode(), "made-up-frequency.csv")
    uploads.receive(actor=cast.analyst, file=file, now=cast.now)
    plans.ask(
        actor=cast.trader,
        unit=cast.units["DEMO-2"],
        efficiency=0.87,
        mix={"DCL": 30, "DCH": 30, "DRL": 10},
        first_day=first_day,
        prices=Prices(wear=Decimal(10), energy_price=Decimal(80), spread=Decimal(20)),
        now=cast.now,
    )
