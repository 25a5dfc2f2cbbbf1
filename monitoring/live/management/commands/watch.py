import argparse
import hashlib
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Collection
from contextlib import ExitStack
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from contracts.awards.formats import read_awards
from contracts.terms.edition import edition_in_file, edition_named
from monitoring.live import mqtt, running
from monitoring.live.feeds import Feed, StandardInput
from monitoring.live.link.terms import PortalTerms
from monitoring.live.printing import Printer
from monitoring.live.terms import GivenTerms, Terms
from monitoring.live.watch import MAX_UNITS, SILENCE_S, Watch
from monitoring.response import offline
from monitoring.response.arguments import files_and_contracts, parse_contracts
from monitoring.uploads.management.commands.push import _client
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions


class Command(ComputeCommand):
    help = "Scores samples as they arrive, from standard input or an MQTT broker, and raises an alarm within seconds."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="*", help=argparse.SUPPRESS)  # Taken only to be refused with a cure.
        held = parser.add_mutually_exclusive_group()
        held.add_argument("--contracts", metavar="FILE", help="A results-by-unit file.")
        held.add_argument("--contract", action="extend", nargs="+", metavar="DCL=10@4.50", help="Held in every block.")
        parser.add_argument("--edition", metavar="NAME|FILE.toml", help="By default, the one in force on the day.")
        parser.add_argument("--unit", default="", type=str.upper, help="For samples that do not name their unit.")
        parser.add_argument("--mode-a", action="store_true", help="The unit may respond inside the deadband (6.7 iv).")
        parser.add_argument("--energy-limited", action="store_true", help="Pay as for a battery (6.8 to 6.13).")
        parser.add_argument("--one-means", choices=["dcl", "all"], default="", help="What a flag of 1 means.")
        parser.add_argument("--periods", action="store_true", help="Also print each period as it finishes.")
        parser.add_argument("--silence", type=float, default=SILENCE_S, metavar="SECONDS", help="Before its alarm.")
        parser.add_argument("--spool", type=Path, metavar="FOLDER", help="Where samples are kept across a restart.")
        broker = parser.add_argument_group("a broker, instead of standard input")
        broker.add_argument("--mqtt", metavar="URL", help="mqtts://USER@HOST. The password is DEADBAND_MQTT_PASSWORD.")
        broker.add_argument("--topic", action="append", default=[], help="Such as sites/+/meter. It may be repeated.")
        broker.add_argument("--mqtt-ca", type=Path, metavar="FILE", help="The certificate of a private authority.")
        broker.add_argument("--mqtt-certificate", type=Path, metavar="FILE", help="Our own, with its key.")
        broker.add_argument("--client-id", default="", help="Has the broker keep messages while the watch restarts.")
        portal = parser.add_argument_group("the portal")
        portal.add_argument(
            "--url", metavar="PORTAL", help="It gives the contracts, and takes alarms and hourly files."
        )
        portal.add_argument("--token-file", type=Path, metavar="FILE", help="Instead of DEADBAND_TOKEN.")

    def compute(self, options: dict[str, Any]) -> None:
        _check(options)
        reading = replace(self.read_options(options), one_means=options["one_means"])
        printer = Printer(
            out=self._print, err=self.stderr.write, as_json=options["json"], with_periods=options["periods"]
        )
        given = self._given_terms(options, reading)
        feed = self._feed(options)
        with ExitStack() as stack:
            client = stack.enter_context(_client(options)) if options["url"] else None
            folder = _spool_folder(options, stack)
            terms: Terms | None = given
            if terms is None:
                assert client
                terms = PortalTerms(client, folder=folder, say=printer.trouble)
            watch = Watch(
                terms=terms,
                folder=folder,
                listener=printer,
                options=reading,
                unit_of=_unit_of(options, given.names if given else None),
                silence_s=options["silence"],
                may_miss_samples=bool(options["mqtt"]),
                is_uploading=bool(client),
            )
            watch.expect(filter(None, [options["unit"]]))
            stop = _stopped_by_a_signal(stack)
            if client:
                running.run_with_portal(
                    watch, feed, stop=stop, client=client, terms=terms, folder=folder, say=printer.trouble
                )
            else:
                running.run(watch, feed, stop=stop)
        printer.ended(watch)
        if watch.has_refused_all and not stop.is_set():
            raise Refused("No sample could be used. The messages above say why.")

    def _print(self, line: str) -> None:
        try:
            self.stdout.write(line)
            self.stdout.flush()
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # So that nothing fails on it again.
            raise Refused("Nothing is reading the output any more.") from None

    def _given_terms(self, options: dict[str, Any], reading: ReadOptions) -> GivenTerms | None:
        names = None
        if options["contracts"]:
            own_reading = replace(reading, columns={}, power_unit="")
            awards = [
                one for source in self.sources([options["contracts"]]) for one in read_awards(source, own_reading)
            ]
            contracts = offline.awarded(awards)
            names = {award.unit for award in awards}
        elif options["contract"]:
            fixed = parse_contracts(options["contract"])
            contracts = lambda unit, block: fixed  # noqa: E731
        else:
            return None
        chosen = options["edition"] or ""
        edition = (
            edition_in_file(Path(chosen)) if chosen.endswith(".toml") else edition_named(chosen) if chosen else None
        )
        return GivenTerms(
            contracts=contracts,
            names=names,
            edition=edition,
            mode_a=options["mode_a"],
            energy_limited=options["energy_limited"],
        )

    def _feed(self, options: dict[str, Any]) -> Feed:
        if not options["mqtt"]:
            if sys.stdin is None:
                raise Refused("Standard input is closed. Pipe the samples in, or listen to a broker with --mqtt.")
            if sys.stdin.isatty():
                self.stderr.write("Reading samples from standard input. To listen to a broker, use --mqtt.")
            return StandardInput(sys.stdin.fileno(), encoding=options["encoding"])
        broker = mqtt.Broker(
            url=options["mqtt"],
            topics=options["topic"],
            ca_file=options["mqtt_ca"],
            certificate=options["mqtt_certificate"],
            client_id=options["client_id"],
        )
        return mqtt.MqttFeed(broker, say=self.stderr.write)


def _check(options: dict[str, Any]) -> None:
    files, _ = files_and_contracts(options["files"], options["contract"])
    if files:
        raise Refused(f"Samples come on standard input. To replay a file, end the command with < {files[0]}")
    has_contracts = options["contracts"] or options["contract"]
    if not (has_contracts or options["url"]):
        raise Refused("Give the contracts with --contracts or --contract, or have a portal give them with --url.")
    if not has_contracts and (options["edition"] or options["mode_a"] or options["energy_limited"]):
        raise Refused("--edition, --mode-a and --energy-limited go with contracts of your own. The portal has its own.")
    if bool(options["mqtt"]) != bool(options["topic"]):
        raise Refused("--mqtt and --topic go together, as in --mqtt mqtt://broker --topic sites/+/meter.")
    if not options["silence"] >= 1:
        raise Refused("--silence is at least 1 second.")


def _unit_of(options: dict[str, Any], names: Collection[str] | None) -> Callable[[str], str]:
    """Whose samples are, if they do not say: --unit's, or their topic's, or those of the only unit with contracts."""
    only = next(iter(names)) if names and len(names) == 1 else ""

    @lru_cache(maxsize=4 * MAX_UNITS)
    def unit_of(topic: str) -> str:
        by_topic = mqtt.unit_in(topic, filters=options["topic"], known=names) if topic else ""
        return options["unit"] or by_topic or only or topic.rpartition("/")[2].upper()

    return unit_of


def _spool_folder(options: dict[str, Any], stack: ExitStack) -> Path:
    """Samples that a portal is waiting for must outlive the watch. Each portal and set of topics has its own folder."""
    if not (options["spool"] or options["url"]):
        return Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="deadband-watch-")))
    whose = " ".join([options["url"] or "", options["unit"], *sorted(options["topic"])])
    folder = options["spool"] or Path("deadband-spool", hashlib.sha256(whose.encode()).hexdigest()[:12])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise Refused(f"{folder} cannot be written ({error.strerror}). Name another folder with --spool.") from None
    return folder


def _stopped_by_a_signal(stack: ExitStack) -> threading.Event:
    """Ctrl-C lets the watch finish its round and give its total. A second one stops it at once."""
    stop = threading.Event()

    def stopping(number: int, frame: object) -> None:
        stop.set()
        signal.signal(number, signal.SIG_DFL)

    for number in (signal.SIGINT, signal.SIGTERM):
        stack.callback(signal.signal, number, signal.signal(number, stopping))
    return stop
