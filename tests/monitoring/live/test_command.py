"""`deadband watch` as its own process, on standard input and on a broker."""

import os
import shutil
import subprocess
import threading

import pytest
from django.core.management import CommandError, call_command
from paho.mqtt import publish

from monitoring.live.mqtt import Broker, MqttFeed, unit_in
from portal.kit.errors import Refused
from tests.monitoring.live.streams import DR, at, csv_lines, json_lines, recording, trip
from tests.support import mosquitto


def test_an_alarm_comes_while_standard_input_is_still_open(watcher):
    running = watcher("--contract", "DRL=10@6", "DRH=10@2", stdin=subprocess.PIPE)
    lines = [f"{line.decode()}\r\n" for line in csv_lines(trip(1800, contracts=DR, hz=2))]
    running.process.stdin.writelines(lines[:60])
    running.process.stdin.flush()
    assert running.expect('"raised"')["at"] == at(21.5)
    running.process.stdin.write("".join(lines[60:]).rstrip())
    running.process.stdin.close()
    assert running.expect('"end"')["total"] == "10.00"  # DRH's half hour. DRL has lost its own.
    assert running.process.wait() == 0


def test_a_lost_broker_and_a_restart_neither_stop_it_nor_raise_an_alarm(broker, watcher, tmp_path):
    arguments = ["--contract", "DCL=10@4", "--mqtt", broker.url, "--topic", "sites/+/meter", "--silence", 60]
    arguments += ["--client-id", "watcher-1", "--spool", tmp_path / "spool"]
    lines = json_lines(trip(first_s=40, last_s=45))
    running = watcher(*arguments)
    running.expect("Watching")
    broker.stop()
    running.expect("cannot be reached")
    broker.start()
    running.expect("Watching")
    broker.send("sites/demo-1/meter", *lines[:400], b"garbage")
    running.expect("Bad message 1: sites/demo-1/meter, row 401")
    running.process.terminate()
    assert running.expect('"event"')["samples"] == 400

    broker.send("sites/demo-1/meter", b"\n".join(lines[400:]))  # The broker keeps it for the watch.
    alarm = watcher(*arguments).expect('"raised"')
    assert (alarm["kind"], alarm["unit"], alarm["at"]) == ("breach", "DEMO-1", at(40.15))


@pytest.fixture
def guarded(has_mosquitto, tmp_path):
    """A broker with TLS and a login."""
    if not shutil.which("openssl"):
        pytest.skip("OpenSSL is not installed.")
    certificate = tmp_path / "broker.pem"
    key = tmp_path / "broker.key"
    making = ["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"]
    making += ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run(making, check=True, capture_output=True)
    subprocess.run([mosquitto.program("mosquitto_passwd"), "-c", "-b", tmp_path / "users", "site", "p@ss"], check=True)
    settings = f"certfile {certificate}\nkeyfile {key}\npassword_file {tmp_path / 'users'}"
    with mosquitto.Mosquitto(tmp_path, settings) as started:
        started.url = f"mqtts://site@127.0.0.1:{started.port}"
        started.certificate = certificate
        yield started


def test_tls_and_a_login(guarded, monkeypatch):
    def batches(**options):
        return MqttFeed(Broker(url=guarded.url, topics=["a/#"], **options), say=said.append).batches(threading.Event())

    said = []
    with pytest.raises(Refused, match="certificate is not trusted"):
        next(batches())
    monkeypatch.setenv("DEADBAND_MQTT_PASSWORD", "wrong")
    with pytest.raises(Refused, match="refused the login"):
        list(zip(range(100), batches(ca_file=guarded.certificate), strict=False))

    monkeypatch.setenv("DEADBAND_MQTT_PASSWORD", "p@ss")
    payload = b"\n".join(json_lines(recording(60)))
    login = {"username": "site", "password": "p@ss"}
    tls = {"ca_certs": os.fspath(guarded.certificate)}
    publish.single("a/b", payload, 1, True, "127.0.0.1", guarded.port, auth=login, tls=tls)
    received = (batch for _, batch in zip(range(100), batches(ca_file=guarded.certificate), strict=False) if batch)
    assert next(received) == [("a/b", payload)]


@pytest.mark.parametrize(
    "url, topic, words",
    [
        ("http://127.0.0.1", "a", "Give the broker as"),
        ("mqtt://:x", "a", "Give the"),
        ("127.0.0.1", "a/#/b", "wildcard"),
    ],
)
def test_a_wrong_address_or_topic_is_refused(url, topic, words):
    with pytest.raises(Refused, match=words):
        MqttFeed(Broker(url=url, topics=[topic]), say=print)


@pytest.mark.parametrize(
    "pattern, known, unit",
    [
        ("gb/+/+/meter", None, "NORTH/U1"),
        ("gb/#", {"U1"}, "U1"),
        ("gb/north/+/meter", None, "U1"),
        ("gb/north/u1/meter", (), ""),
    ],
)
def test_whose_a_topic_is(pattern, known, unit):
    assert unit_in("gb/north/u1/meter", filters=[pattern], known=known) == unit


@pytest.mark.parametrize("arguments", [["a.csv", "--contracts", "c.csv"], ["--contract", "DCL=1@1", "a.csv"]])
def test_a_named_file_is_refused_with_the_way_to_replay_it(arguments):
    with pytest.raises(CommandError, match=r"end the command with < a\.csv"):
        call_command("watch", *arguments)
