"""Messages from an MQTT broker."""

import io
import os
import ssl
import threading
import time
from collections import deque
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from paho.mqtt.client import Client, MQTTMessage, topic_matches_sub
from paho.mqtt.enums import CallbackAPIVersion, MQTTErrorCode

from monitoring.live.feeds import ROUND_S
from monitoring.live.lines import MAX_MESSAGE_BYTES
from monitoring.live.reading import Message
from portal.kit.errors import Refused, quoted

_PORTS = {"mqtt": 1883, "tcp": 1883, "mqtts": 8883, "ssl": 8883}
_KEEP_ALIVE_S = 15
_LONGEST_BETWEEN_TRIES_S = 2
_READ_BYTES = 2**20
_BATCH_BYTES = 2 * 2**20
_MOST_WAITING_BYTES = 16 * 2**20  # Beyond this the broker is left to hold the messages.
_EACH_MESSAGE_BYTES = 100  # What one takes in memory, however short it is.


@dataclass(frozen=True, kw_only=True)
class Broker:
    """With a `client_id`, the broker keeps the messages of quality 1 that come while the watch is away."""

    url: str
    topics: Sequence[str]
    ca_file: Path | None = None
    certificate: Path | None = None
    client_id: str = ""


def unit_in(topic: str, *, filters: Sequence[str], known: Collection[str] | None) -> str:
    """The level of a topic that is a known unit. Failing that, all that the wildcards stand for, which may be nothing."""
    levels = topic.upper().split("/")
    if named := [level for level in levels if level in (known or ())]:
        return named[-1]
    pattern = next((one for one in filters if topic_matches_sub(one, topic)), "").split("/")
    wild = [level for level, wanted in zip_longest(levels, pattern) if level and wanted in ("+", "#", None)]
    return "/".join(wild)


class _BufferedClient(Client):
    """
    Paho asks the socket four times for each message, and each time gives up its turn to the thread that judges.

    This reads all that has come in one go. Were Paho to stop calling `_sock_recv`, it would only be slower.
    """

    _unread = io.BytesIO()
    _unread_bytes = 0

    @property
    def is_behind(self) -> bool:
        return self._unread_bytes > 0

    def _sock_recv(self, bufsize: int) -> bytes:
        if not self._unread_bytes:
            data = super()._sock_recv(_READ_BYTES)
            self._unread = io.BytesIO(data)
            self._unread_bytes = len(data)
        piece = self._unread.read(bufsize)
        self._unread_bytes -= len(piece)
        return piece

    def loop_read(self, max_packets: int = 1) -> MQTTErrorCode:
        outcome = super().loop_read()
        while self._unread_bytes and outcome == MQTTErrorCode.MQTT_ERR_SUCCESS:
            outcome = super().loop_read()
        self._unread_bytes = 0
        return outcome


class MqttFeed:
    """It tries again for ever if the broker is lost. It gives up only if it is refused before it has ever been let in."""

    def __init__(self, broker: Broker, *, say: Callable[[str], None]) -> None:
        self._broker = broker
        self._say = say
        self._messages: deque[Message] = deque()
        self._received_bytes = 0  # Each of these two is written by one thread only.
        self._taken_bytes = 0
        self._was_let_in = False
        self._refusal = ""
        self._is_leaving = False
        self.outage = ""
        self._client = _BufferedClient(
            CallbackAPIVersion.VERSION2, broker.client_id, clean_session=not broker.client_id
        )
        self._client.on_connect = self._connected
        self._client.on_connect_fail = self._lost
        self._client.on_disconnect = self._lost
        self._client.on_subscribe = self._subscribed
        self._client.on_message = self._received
        self._client.reconnect_delay_set(1, _LONGEST_BETWEEN_TRIES_S)
        self._host, self._port = self._configure()
        for topic in broker.topics:
            _check_filter(topic)

    def _configure(self) -> tuple[str, int]:
        try:
            url = urlsplit(self._broker.url if "://" in self._broker.url else f"mqtt://{self._broker.url}")
            port = url.port or _PORTS[url.scheme]
            is_secure = _PORTS[url.scheme] == _PORTS["mqtts"]
        except (ValueError, KeyError):
            url = urlsplit("")
        if not url.hostname:
            raise Refused("Give the broker as mqtt://HOST:1883, or as mqtts://USER@HOST:8883 for TLS and a login.")
        if url.username:
            password = unquote(url.password or "") or os.environ.get("DEADBAND_MQTT_PASSWORD")
            self._client.username_pw_set(unquote(url.username), password)
        if is_secure:
            self._client.tls_set_context(self._tls())
        elif self._broker.ca_file or self._broker.certificate:
            raise Refused("Certificates are for TLS, so the broker's address must begin with mqtts://.")
        return url.hostname, port

    def _tls(self) -> ssl.SSLContext:
        try:
            context = ssl.create_default_context(cafile=self._broker.ca_file)
            if self._broker.certificate:
                context.load_cert_chain(self._broker.certificate)
        except OSError as error:
            raise Refused(f"A certificate cannot be read ({error.strerror}). Give a file in PEM form.") from None
        return context

    def batches(self, stop: threading.Event) -> Iterator[list[Message]]:
        self._connect()
        self._client.loop_start()
        began_s = time.monotonic()
        try:
            while not (self._refusal or stop.is_set()):
                self._let_messages_gather(until_s=began_s + ROUND_S)
                began_s = time.monotonic()
                yield self._batch()
        finally:
            self._is_leaving = True
            self._client.disconnect()
            self._client.loop_stop()
        if self._refusal:
            raise Refused(self._refusal)
        while self._messages:  # The broker has been told that these arrived.
            yield self._batch()

    def _let_messages_gather(self, *, until_s: float) -> None:
        """Reading comes first. On a busy machine it is better to judge less often than to have the broker drop samples."""
        while self._received_bytes - self._taken_bytes < _BATCH_BYTES:
            if time.monotonic() >= until_s and not self._client.is_behind:
                return
            time.sleep(0.02)

    def _batch(self) -> list[Message]:
        batch = []
        until = self._taken_bytes + _BATCH_BYTES
        while self._messages and self._taken_bytes < until:
            batch.append(self._messages.popleft())
            self._taken_bytes += len(batch[-1].payload) + _EACH_MESSAGE_BYTES
        return batch

    def _connect(self) -> None:
        try:
            self._client.connect(self._host, self._port, _KEEP_ALIVE_S)
        except ssl.SSLCertVerificationError as error:
            raise Refused(f"The broker's certificate is not trusted: {error.verify_message}. See --mqtt-ca.") from None
        except (OSError, UnicodeError):
            self._lost()
            self._client.connect_async(self._host, self._port, _KEEP_ALIVE_S)

    def _connected(self, client: Client, userdata: Any, flags: Any, reason: Any, properties: Any) -> None:
        if not reason.is_failure:
            client.subscribe([(topic, 1) for topic in self._broker.topics])
        elif reason != "Server unavailable":
            self._refused(f"The broker refused the login: {reason}. Check the user and DEADBAND_MQTT_PASSWORD.")

    def _subscribed(self, client: Client, userdata: Any, mid: int, reasons: list[Any], properties: Any) -> None:
        if any(reason.is_failure for reason in reasons):
            self._refused("The broker refused the subscription. Check --topic, and what this user may read.")
            return
        self._was_let_in = True
        self.outage = ""
        self._say(f"Watching {', '.join(self._broker.topics)} on {self._host}:{self._port}.")

    def _refused(self, why: str) -> None:
        if self._was_let_in:
            self._say(why)
        else:
            self._refusal = why

    def _lost(self, *details: Any) -> None:
        if not (self.outage or self._refusal or self._is_leaving):
            self.outage = f"The broker at {self._host}:{self._port} cannot be reached."
            self._say(f"{self.outage} Trying again.")

    def _received(self, client: Client, userdata: Any, message: MQTTMessage) -> None:
        payload = bytes(message.payload[: MAX_MESSAGE_BYTES + 1])
        self._messages.append(Message(message.topic, payload))
        self._received_bytes += len(payload) + _EACH_MESSAGE_BYTES
        while self._received_bytes - self._taken_bytes > _MOST_WAITING_BYTES and not self._is_leaving:
            time.sleep(ROUND_S)


def _check_filter(topic: str) -> None:
    levels = topic.split("/")
    is_misplaced = any(level != mark and mark in level for level in levels for mark in "+#") or "#" in levels[:-1]
    if not topic or is_misplaced:
        raise Refused(
            f"{quoted(topic)} is not a topic. A wildcard fills a whole level, as in sites/+/meter or sites/#."
        )
