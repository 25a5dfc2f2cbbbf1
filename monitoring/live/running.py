"""Runs a watch over a feed, with or without a portal."""

import threading
from collections.abc import Callable
from pathlib import Path

import httpx

from monitoring.live.feeds import Feed
from monitoring.live.link.asking import Say, ask
from monitoring.live.link.filing import Filer
from monitoring.live.link.reporting import Reporter
from monitoring.live.terms import Terms
from monitoring.live.watch import Watch
from monitoring.uploads.pushing import Outage


def run(watch: Watch, feed: Feed, *, stop: threading.Event, after_each: Callable[[], None] = lambda: None) -> None:
    """Until the feed ends, or `stop` is set."""
    for batch in feed.batches(stop):
        watch.take(batch, outage=feed.outage)
        after_each()
    watch.finish()


def run_with_portal(
    watch: Watch, feed: Feed, *, stop: threading.Event, client: httpx.Client, terms: Terms, folder: Path, say: Say
) -> None:
    """A wrong address or token is refused at once. A portal that is down is waited for."""
    try:
        ask(client, "POST", "live/states/", json={"units": []}, timeout=3)
    except Outage as outage:
        say(str(outage))
    reporter = Reporter(client, terms=terms, say=say)
    filer = Filer(client, folder=folder, say=say)
    run(watch, feed, stop=stop, after_each=lambda: reporter.offer(watch))
    reporter.close(watch)
    filer.close(has_ended=not stop.is_set())
