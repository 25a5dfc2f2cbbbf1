import hashlib
import json
import os
import random
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import httpx
from django.core.management.base import CommandError, CommandParser

from monitoring.uploads.places import S3, Bucket
from monitoring.uploads.pushing import Ledger, Outage, Pusher
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions

LONGEST_WAIT_S = 300
TRIES_WITHOUT_WATCH = 5


class Command(ComputeCommand):
    help = "Uploads the new and changed files of a folder or of S3, and says what became of each. The token is DEADBAND_TOKEN."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("folder", help="A folder, or s3://BUCKET/PREFIX.")
        parser.add_argument("--watch", action="store_true", help="Keep going, through any outage, until stopped.")
        parser.add_argument("--url", default=os.environ.get("DEADBAND_URL", ""), help="By default, DEADBAND_URL.")
        parser.add_argument("--token-file", type=Path, help="Instead of DEADBAND_TOKEN.")
        parser.add_argument("--unit", default="", help="For files with no unit column.")
        parser.add_argument("--one-means", choices=["dcl", "all"], default="", help="In flags of only 0 and 1.")
        parser.add_argument(
            "--state", type=Path, help="The record of what was sent. By default, in the folder, or for S3 in this one."
        )
        parser.add_argument("--settle", type=float, default=10, help="Seconds that a file must have lain unchanged.")
        parser.add_argument("--interval", type=float, help="Seconds between looks: 2, or 30 when watching S3.")

    def compute(self, options: dict[str, Any]) -> None:
        folder = _place(str(options["folder"]))
        reading = replace(self.read_options(options), one_means=options["one_means"])
        if options["interval"] is None:
            options["interval"] = (
                30 if options["watch"] and isinstance(folder, Bucket) else 2
            )  # S3 charges for each look.
        if not (options["interval"] > 0 and options["settle"] >= 0):
            raise Refused("--interval is more than 0, and --settle is at least 0.")

        def report(entry: dict[str, Any]) -> None:
            self.stdout.write(json.dumps(entry) if options["json"] else "{file}: {status}. {summary}".format(**entry))
            self.stdout.flush()

        with _client(options) as client, suppress(KeyboardInterrupt):
            server = f"{client.base_url.host}-{client.base_url.port or client.base_url.scheme}".replace(":", "-")
            ledger = Ledger(options["state"] or _usual_state(folder, server))
            pusher = Pusher(folder, client, ledger, _form_fields(options["unit"], reading), report)
            self._run(pusher, options)
            if pusher.failures:
                self.stderr.write("Mend each refused file, read it again on Uploads, or take it out of the folder.")
                raise CommandError(f"Not taken: {', '.join(sorted(pusher.failures))}.")

    def _run(self, pusher: Pusher, options: dict[str, Any]) -> None:
        outages = 0
        has_recalled = False
        while True:
            wait = options["interval"]
            try:
                if not has_recalled:
                    pusher.recall_refusals()
                    has_recalled = True
                pusher.follow()
                pusher.send_settled(options["settle"])
                if not (options["watch"] or pusher.scoring() or pusher.unsent()):
                    return
                outages = 0
            except Outage as outage:
                outages += 1
                if not options["watch"] and outages == TRIES_WITHOUT_WATCH:
                    raise Refused(f"{outage} Run it again to send what is left.") from None
                wait = _wait_after(outage, outages=outages, interval_s=options["interval"])
                self.stderr.write(f"{outage} Trying again in {wait:.0f} s.")
            time.sleep(wait)


def _place(given: str) -> Path | Bucket:
    if given.startswith(S3):
        return Bucket(given)
    if not Path(given).is_dir():
        raise Refused(f"{given} is not a folder.")
    return Path(given)


def _usual_state(place: Path | Bucket, server: str) -> Path:
    name = f".deadband-sent-{server}"
    if isinstance(place, Bucket):
        return Path(f"{name}-{hashlib.sha256(place.address.encode()).hexdigest()[:12]}")
    return place / name


def _form_fields(unit: str, reading: ReadOptions) -> dict[str, str]:
    """The command's options as the fields of an upload. Those that were not given are left out."""
    fields = {
        "unit": unit,
        "columns": "\n".join(f"{ours}={theirs}" for ours, theirs in reading.columns.items()),
        "date_order": reading.date_order,
        "decimal_mark": reading.decimal_mark,
        "timezone": reading.timezone,
        "encoding": reading.encoding,
        "power_unit": reading.power_unit,
        "one_means": reading.one_means,
        "good_quality": ", ".join(reading.good_quality),
        "skip_bad_rows": "true" if reading.skip_bad_rows else "",
    }
    return {name: value for name, value in fields.items() if value}


def _wait_after(outage: Outage, *, outages: int, interval_s: float) -> float:
    """Seconds to wait. They double with each outage in a row, and vary, so that all sites do not return at once."""
    doubled_s = interval_s * 2 ** min(outages - 1, 20)
    wait_s = min(max(doubled_s, outage.wait_s), LONGEST_WAIT_S)
    return wait_s * random.uniform(1, 1.25)


def _client(options: dict[str, Any]) -> httpx.Client:
    try:
        path = options["token_file"]
        token = (path.read_text("utf-8-sig", "replace") if path else os.environ.get("DEADBAND_TOKEN", "")).strip()
    except OSError as error:
        raise Refused(f"{error.filename} cannot be read: {error.strerror}.") from None
    if not (token and token.isascii() and token.isprintable()):
        raise Refused("Put an API token in DEADBAND_TOKEN, or in the file that --token-file names.")
    with suppress(httpx.InvalidURL):
        url = httpx.URL(f"{options['url'].rstrip('/').removesuffix('/api/v1')}/api/v1/")
        if url.scheme in ("http", "https") and url.host:
            timeout = httpx.Timeout(120, connect=10)
            return httpx.Client(base_url=url, headers={"Authorization": f"Bearer {token}"}, timeout=timeout)
    raise Refused("Give the portal's address, such as https://deadband.example.com, in --url or DEADBAND_URL.")
