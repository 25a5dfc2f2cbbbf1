"""
Feeds a fleet through Mosquitto to `deadband watch`, held to one core, and times its alarms. It needs Linux.

Every unit trips once, and a tenth of them at the same instant. The run crosses the end of an hour, whose earlier
samples are in the spool already, so the watch does all the work of a day.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import numpy as np
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_named
from contracts.terms.windows import SECOND
from monitoring.live.rules.records import SAMPLE, Records
from monitoring.live.spool import Spool
from monitoring.response.rules.simulation import Faults, made_up_frequency, respond
from portal.kit.calendar import from_micros, iso, to_micros
from tests.support.mosquitto import Mosquitto

RATE_HZ = 20
HOUR_ENDS = datetime(2026, 6, 1, 15, tzinfo=UTC)
TRIP_S = 20
BASELINE_MW = 5


@dataclass
class Run:
    """`began_s` is the clock's reading when the first sample was due."""

    first_us: int
    began_s: float = 0
    events: list[tuple[float, dict[str, Any]]] = field(default_factory=list)
    memory_mb: list[float] = field(default_factory=list)
    most_behind_s: float = 0


def _samples(*, seconds: int) -> tuple[Records, Records]:
    """A sound unit's samples: those of the hour before the run, and those of the run."""
    end_us = to_micros(HOUR_ENDS) + seconds * SECOND // 2
    t_us = np.arange(to_micros(HOUR_ENDS) - 3600 * SECOND, end_us, SECOND // RATE_HZ)
    samples = np.zeros(len(t_us), SAMPLE)
    samples["t"] = t_us
    samples["f_hz"] = made_up_frequency(t_us)
    stack = Stack({"DCL": 50, "DCH": 50}, edition_named("response-2024"))
    samples["p_mw"] = (respond(t_us, samples["f_hz"], stack=stack, faults=Faults()) + BASELINE_MW).round(3)
    samples["baseline_mw"] = BASELINE_MW
    samples[["availability", "armed"]] = 63
    samples[["soe_import_mwh", "soe_export_mwh"]] = 50
    return samples[: -seconds * RATE_HZ], samples[-seconds * RATE_HZ :]


def _line(sample: Records, *, power_mw: float) -> bytes:
    fields = {name: sample[name].item() for name in SAMPLE.names or ()}
    return json.dumps(fields | {"t": iso(from_micros(sample["t"])), "p_mw": power_mw}).encode()


def _packet(topic: bytes, payload: bytes) -> bytes:
    """An MQTT PUBLISH of quality 0. A client library would take a whole core to send as many."""
    body = len(topic).to_bytes(2, "big") + topic + payload
    return bytes([0x30, len(body) % 128 + 128, len(body) // 128]) + body


def _publish(run: Run, samples: Records, *, port: int, trips_s: list[float], each: int, pid: int) -> None:
    client = Client(CallbackAPIVersion.VERSION2)
    client.connect("127.0.0.1", port, keepalive=3600)
    client.loop()
    connection: Any = client.socket()
    connection.setblocking(True)
    topics = [f"sites/U{number}/meter".encode() for number in range(len(trips_s))]
    run.began_s = time.monotonic()
    for last in range(each - 1, len(samples), each):
        own = samples[last + 1 - each : last + 1]
        sound = b"\n".join(_line(one, power_mw=float(one["p_mw"])) for one in own)
        tripped = b"\n".join(_line(one, power_mw=0) for one in own)
        began_s = (last + 1 - each) / RATE_HZ
        payloads = [tripped if trip_s <= began_s < trip_s + TRIP_S else sound for trip_s in trips_s]
        time.sleep(max(0, run.began_s + last / RATE_HZ - time.monotonic()))
        connection.sendall(b"".join(map(_packet, topics, payloads)))
        run.most_behind_s = max(run.most_behind_s, time.monotonic() - run.began_s - last / RATE_HZ)
        if (last + 1) % (10 * RATE_HZ) == 0:
            run.memory_mb.append(_status_mb(pid, "VmRSS"))
    client.disconnect()


def _status_mb(pid: int, name: str) -> float:
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(name)) * 1024 / 1e6


def _cpu_s(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def _start_watch(run: Run, *, url: str, spool: Path) -> tuple[subprocess.Popen[str], threading.Thread]:
    command = [sys.executable, "-m", "portal", "watch", "--contract", "DCL=50@4.50", "DCH=50@2.10", "--json"]
    command += ["--mqtt", url, "--topic", "sites/+/meter", "--spool", str(spool)]
    watch = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True)
    os.sched_setaffinity(watch.pid, {max(os.sched_getaffinity(0))})
    assert watch.stderr
    print(watch.stderr.readline().strip())

    def listen() -> None:
        for line in watch.stdout or ():
            run.events.append((time.monotonic(), json.loads(line)))

    listener = threading.Thread(target=listen)
    listener.start()
    return watch, listener


def _report(run: Run, *, units: int, sent: int) -> None:
    raised = [(at_s, event) for at_s, event in run.events if event["event"] == "raised"]
    breaches = [(at_s, event) for at_s, event in raised if event["kind"] == "breach"]
    delays_s = np.array(
        [
            at_s - run.began_s - (to_micros(datetime.fromisoformat(event["at"])) - run.first_us) / SECOND
            for at_s, event in breaches
        ]
    )
    cleared = sum(event["event"] == "cleared" and event["kind"] == "breach" for _, event in run.events)
    explained = {event["unit"] for _, event in run.events if event.get("cause")}
    print(f"Samples: {run.events[-1][1]['samples']:,} judged of {sent:,} sent")
    print(f"Trips: {units}. Raised {len(breaches)}, cleared {cleared}, explained {len(explained)}")
    print(f"Other alarms: {len(raised) - len(breaches)}")
    print("Delay: median {:.2f} s, 99% {:.2f} s, worst {:.2f} s".format(*np.percentile(delays_s, [50, 99, 100])))
    print(f"Within five seconds: {(delays_s <= 5).sum() / units:.1%}")
    print("Memory each minute, MB:", " ".join(f"{one:.0f}" for one in run.memory_mb[5::6]))
    print(f"The publisher was at most {run.most_behind_s:.2f} s late, which the delays include")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=400)
    parser.add_argument("--seconds", type=int, default=600)
    parser.add_argument("--each", type=int, default=1, choices=[1, 2, 4, 5, 10, 20], help="Samples in a message.")
    options = parser.parse_args()
    before, samples = _samples(seconds=options.seconds)
    trips_s = np.random.default_rng(0).uniform(10, options.seconds - TRIP_S - 20, options.units)
    trips_s[::10] = options.seconds / 2 + 6  # Just as every unit's period is being assessed.
    run = Run(first_us=int(samples["t"][0]))
    with tempfile.TemporaryDirectory() as folder, Mosquitto(Path(folder)) as broker:
        for number in range(options.units):
            Spool(Path(folder), f"U{number}").append(before)
        watch, listener = _start_watch(run, url=broker.url, spool=Path(folder))
        try:
            cpu_before_s = _cpu_s(watch.pid)
            _publish(run, samples, port=broker.port, trips_s=trips_s.tolist(), each=options.each, pid=watch.pid)
            cpu_s = _cpu_s(watch.pid) - cpu_before_s
            wall_s = time.monotonic() - run.began_s
            time.sleep(4)
            peak_mb = _status_mb(watch.pid, "VmHWM")
        finally:
            watch.terminate()
            listener.join()
    _report(run, units=options.units, sent=options.units * len(samples))
    print(f"Peak memory: {peak_mb:.0f} MB")
    print(f"Processor: {cpu_s:.0f} s in {wall_s:.0f} s, or {cpu_s / wall_s:.0%} of one core")


if __name__ == "__main__":
    main()
