"""What `deadband watch` prints: a line for each event, in words or as JSON."""

import json
import threading
from collections.abc import Callable
from typing import Any

from cachetools import TTLCache

from monitoring.assessment.rules.block import Verdict
from monitoring.live.rules.alarms import KINDS, Alarm
from monitoring.live.watch import Watch
from monitoring.response.offline import figures_of
from monitoring.response.rules.wording import clock
from portal.kit.calendar import SettlementPeriod
from portal.kit.commands import plain
from portal.kit.money import pounds

_REPEATED_AFTER_S = 60


class Printer:
    """Only an alarm's `event` is `raised` or `cleared`. What is added to it later is a `note`, with a kind of its own."""

    def __init__(
        self, *, out: Callable[[str], None], err: Callable[[str], None], as_json: bool, with_periods: bool
    ) -> None:
        self._out = out
        self._err = err
        self._as_json = as_json
        self._with_periods = with_periods
        self._said: TTLCache[str, bool] = TTLCache(100, _REPEATED_AFTER_S)
        self._saying = threading.Lock()

    def raised(self, unit: str, alarm: Alarm) -> None:
        event = {"event": "raised", "kind": alarm.kind, "unit": unit, "at": alarm.at, **_details(alarm)}
        self._print(event, f"ALARM {KINDS[alarm.kind]}. {alarm.message} {_loss(alarm)}")

    def cleared(self, unit: str, alarm: Alarm, *, why: str) -> None:
        event = {"event": "cleared", "kind": alarm.kind, "unit": unit, "at": alarm.cleared_at, **_details(alarm)}
        self._print(event | {"raised_at": alarm.at, "message": why}, f"Cleared: {KINDS[alarm.kind].lower()}. {why}")

    def added_to(self, unit: str, alarm: Alarm) -> None:
        event = {"event": "note", "kind": "update", "unit": unit, "at": alarm.at, "of": alarm.kind, **_details(alarm)}
        self._print(event, f"More on this alarm. {alarm.explanation} {_loss(alarm)}")

    def finished(self, unit: str, verdict: Verdict) -> None:
        pay = verdict.pay
        if not (self._with_periods and pay.score and pay.block_k is not None and pay.payment is not None):
            return
        event = {
            "event": "note",
            "kind": "period",
            "unit": unit,
            "at": pay.start,
            "product": verdict.duty.product,
            **figures_of(pay),
        }
        period = f"Period {SettlementPeriod(pay.start).number}, {verdict.duty.product}"
        self._print(event, f"{period}: error {pay.score.error:.2%}, K {pay.block_k:.4f}, {pounds(pay.payment)}.")

    def trouble(self, message: str) -> None:
        """Any thread may call it. The same words are not repeated within a minute."""
        with self._saying:
            if message not in self._said:
                self._said[message] = True
                self._err(message)

    def ended(self, watch: Watch) -> None:
        event = {
            "event": "end",
            "total": watch.total,
            "indicative_total": watch.indicative_total,
            "units": len(watch.trackers),
            "samples": watch.samples,
            "bad_messages": watch.bad_messages,
        }
        words = f"Total {pounds(watch.total)}. Samples: {watch.samples:,}. Bad messages: {watch.bad_messages:,}."
        self._out(json.dumps(event, default=plain) if self._as_json else words)

    def _print(self, event: dict[str, Any], words: str) -> None:
        if self._as_json:
            self._out(json.dumps(event, default=plain))
        else:
            self._out(
                " ".join(
                    filter(None, [clock(event["at"].replace(microsecond=0)), event["unit"], " ".join(words.split())])
                )
            )


def _details(alarm: Alarm) -> dict[str, Any]:
    return {
        "message": alarm.message,
        "pounds": alarm.pounds,
        "cause": alarm.cause or None,
        "explanation": alarm.explanation,
    }


def _loss(alarm: Alarm) -> str:
    return "" if alarm.pounds is None else f"The block has lost {pounds(alarm.pounds)}."
