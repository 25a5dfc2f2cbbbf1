"""
Parses messages, one to a line: JSON objects, and points in InfluxDB's line protocol.

Nothing here opens a file. `parse` takes the bytes of one message, and `as_table` sets any number side by side.
"""

import json
from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any

import msgspec
import pyarrow as pa

from portal.kit.tables import units

Message = dict[str, str]  # Each field's text, by its name. A nested field's name is its path, as in `meter.power`.

_JSON = msgspec.json.Decoder(float_hook=str)  # A figure keeps the digits that it was written with.
_VALUE_KEYS = ("value", "Value", "val", "v")
_UNIT_KEYS = ("unit", "Unit", "units", "uom")
_TIME_KEYS = {"t", "ts", "time", "timestamp"}
_NOT_A_MESSAGE = (b"#", b"CREATE ")  # InfluxDB's exports begin with comments and with the database's definition.
_PADDING = b" \t\r\n\x1e\x1a\0"
_SEARCHED_LINES = 100
_JUDGED_LINES = 9


def parse(line: bytes) -> Message:
    """One message in UTF-8, in either format. A blank line or a comment has no fields. Raises ValueError otherwise."""
    line = line.removeprefix(b"\xef\xbb\xbf").strip(_PADDING)
    if not line or line.startswith(_NOT_A_MESSAGE):
        return {}
    return _json_object(line) if line.startswith(b"{") else _point(line)


def _json_object(line: bytes) -> Message:
    message: Message = {}
    try:
        _flatten(_decoded(line), message, path="")
    except RecursionError:
        raise ValueError("The JSON is nested too deeply.") from None
    return message


def _decoded(line: bytes) -> dict[str, Any]:
    try:
        return _JSON.decode(line)
    except msgspec.DecodeError:
        # Many loggers write NaN, which JSON lacks, for no reading.
        return json.loads(line, parse_float=str, parse_constant=lambda word: None)


def _flatten(record: dict[str, Any], message: Message, *, path: str) -> None:
    """Nulls are left out."""
    for key, value in record.items():
        if isinstance(value, str):
            message[path + key] = value
        elif isinstance(value, int):
            message[path + key] = str(value)
        elif isinstance(value, dict):
            _flatten_inner(value, message, name=path + key)
        elif isinstance(value, list):
            _flatten_list(value, message, path=f"{path}{key}.")


def _flatten_list(items: list[Any], message: Message, *, path: str) -> None:
    """Takes only named readings of the message's own instant, such as `{"name": "power", "value": 1}`."""
    for item in items:
        if isinstance(item, dict) and isinstance(item.get("name"), str) and _TIME_KEYS.isdisjoint(item):
            reading = {key: value for key, value in item.items() if key != "name"}
            _flatten_inner(reading, message, name=path + item["name"])


def _flatten_inner(record: dict[str, Any], message: Message, *, name: str) -> None:
    """`"power": {"value": 310, "unit": "kW"}` becomes `power` with `310 kW`. Beside a tag, a value keeps its name."""
    _flatten(record, message, path=f"{name}.")
    value_key = next((key for key in _VALUE_KEYS if f"{name}.{key}" in message), None)
    if value_key is None or "tag" in record or name in ("fields", "payload", "data"):
        return
    measures = [message.pop(f"{name}.{key}", "") for key in _UNIT_KEYS]
    message[name] = " ".join([message.pop(f"{name}.{value_key}"), *filter(units.is_unit, measures)])


def _point(line: bytes) -> Message:
    from line_protocol_parser import LineFormatError, parse_line

    try:
        point = parse_line(line.decode())
    except (LineFormatError, OverflowError) as error:
        raise ValueError(str(error)) from None
    message = {"measurement": point["measurement"], **point["tags"]}
    for name, value in point["fields"].items():
        message[name] = str(value)
    if point["time"] is not None:
        message["time"] = str(point["time"])
    return message


def are_json_lines(head: bytes) -> bool:
    """Whether a file that starts with these bytes has a JSON object on each of several lines."""
    lines = _first_lines(head)
    return len(lines) > 1 and not lines[0].startswith(b"[") and _most_parse(lines, _json_line)


def are_messages(head: bytes) -> bool:
    """Whether a file that starts with these bytes holds messages, and not delimited text."""
    if b"{" not in head and b"=" not in head:
        return False
    lines = _first_lines(head)
    return _most_parse(lines, _json_line) or _most_parse(lines, _point_line)


def _first_lines(head: bytes) -> list[bytes]:
    lines = (line.strip(_PADDING) for line in head.removeprefix(b"\xef\xbb\xbf").splitlines()[:_SEARCHED_LINES])
    return [line for line in lines if line and not line.startswith(_NOT_A_MESSAGE)][:_JUDGED_LINES]


def _json_line(line: bytes) -> bool:
    return line.startswith(b"{") and bool(_json_object(line))


def _point_line(line: bytes) -> bool:
    return b"=" in line and bool(_point(line))


def _most_parse(lines: Sequence[bytes], parses: Callable[[bytes], bool]) -> bool:
    """Not all need to, since a log may begin or end in the middle of a line."""
    count = 0
    for line in lines:
        try:
            count += parses(line)
        except ValueError:
            continue
    return bool(count) and count * 2 >= len(lines)


def as_table(messages: Sequence[Message]) -> pa.Table:
    """A row for each message, and a column of text for each name that any of them has."""
    names = dict.fromkeys(chain.from_iterable(messages))
    return pa.table({name: pa.array([message.get(name) for message in messages], pa.string()) for name in names})
