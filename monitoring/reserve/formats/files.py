"""An Elexon file in JSON or as a table, read whole or refused whole."""

import csv
import json
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import msgspec

from monitoring.reserve.formats.feed import Key
from monitoring.reserve.formats.fields import READERS, STACK, FieldError, dataset_of, text
from monitoring.reserve.formats.names import with_facts_from_name
from monitoring.reserve.rules.records import BID_STACK, OFFER_STACK, Action, Row
from portal.kit.errors import InputError
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, binary, read_table, recognise
from portal.kit.tables.text import HEAD_BYTES, SEPARATORS, decode, detect_encoding

_FIELDS = {
    Kind.TEXT: "dataset bmUnit nationalGridBmUnit nationalGridBmUnitId id settlementRunType dataType",
    Kind.DATE: "settlementDate",
    Kind.BOOL: "soFlag storFlag",
    Kind.TIME: "time timeFrom timeTo notificationTime acceptanceTime startTime halfHourEndTime createdDateTime",
    Kind.INTEGER: "settlementPeriod notificationSequence acceptanceNumber acceptanceId pairId",
    Kind.NUMBER: "levelFrom levelTo offer bid level notice periodMin value rate1 elbow2 rate2 elbow3 rate3 quantity "
    "bmUnitApplicableBalancingServicesVolume totalVolumeAccepted originalPrice volume dmatAdjustedVolume",
}
_KINDS = {name: kind for kind, names in _FIELDS.items() for name in names.split()}
_SPELLINGS = {name.lower(): name for name in _KINDS}
# The datasets have no column in common, but each has one of these.
LAYOUTS = tuple(
    Layout(
        "Elexon data",
        tuple(Column(name, kind, required=name == anchor, blank=True) for name, kind in _KINDS.items()),
        allow_empty=True,
    )
    for anchor in ("bmUnit", "nationalGridBmUnit", "nationalGridBmUnitId", "originalPrice")
)
_AGAIN = "Download it again from Elexon Insights, and send the whole of it."


def _is_text(head: bytes) -> bool:
    return not (binary.is_parquet(head) or binary.is_workbook(head))


def is_json(source: Source) -> bool:
    head = source.head(2048)
    if not _is_text(head):
        return False
    start = head.decode(detect_encoding(head, chosen="", file=source.name) or "utf-8", errors="ignore")
    return start.lstrip("\ufeff \t\r\n")[:1] in ("{", "[")


def _parsed(text: str) -> Any:
    """msgspec is much the quicker. What it refuses goes to the standard parser, which says on which line a fault is."""
    try:
        return msgspec.json.decode(text)
    except (msgspec.DecodeError, UnicodeError):
        return json.loads(text)


def _json_records(source: Source, options: ReadOptions) -> tuple[list[Any], str]:
    try:
        document = _parsed(decode(source.read(), encoding=options.encoding, file=source.name))
    except json.JSONDecodeError as error:
        message = f"The JSON is cut off or malformed at line {error.lineno}, character {error.colno}."
        raise InputError(message, cure=_AGAIN, file=source.name) from None
    except (RecursionError, ValueError):
        raise InputError(
            "The JSON is nested too deeply or holds a vast number.", cure=_AGAIN, file=source.name
        ) from None
    records = document.get("data") if isinstance(document, dict) else document
    if not isinstance(records, list):
        message = 'This JSON is not Elexon data: it is neither a list of records nor an object with a "data" list.'
        raise InputError(message, cure=_AGAIN, file=source.name)
    if records and isinstance(records[0], dict) and any(_SPELLINGS.get(key.lower(), key) != key for key in records[0]):
        records = [
            {_SPELLINGS.get(k.lower(), k): v for k, v in r.items()} if isinstance(r, dict) else r for r in records
        ]
    metadata = document.get("metadata") if isinstance(document, dict) else None
    named = metadata.get("datasets") if isinstance(metadata, dict) else None
    return records, str(named[0]) if isinstance(named, list) and len(named) == 1 else ""


def _refuse_cut_off(source: Source, options: ReadOptions, *, row: int) -> None:
    """A last line without its line break is taken as cut off if it has fewer cells than the line before it."""
    if not _is_text(source.head(HEAD_BYTES)):
        return
    tail = decode(source.read(), encoding=options.encoding, file=source.name)[-8192:]
    if tail.endswith(("\n", "\r")) or len(lines := tail.splitlines()[-2:]) < 2:
        return
    before, last = (next(csv.reader([line], delimiter=max(SEPARATORS, key=lines[0].count)), []) for line in lines)
    if lines[1].strip(" \x1a\0") and len(last) < len(before):
        raise InputError("The file is cut off in its last row.", cure=_AGAIN, file=source.name, row=row)


def _rows(records: Iterable[tuple[int, Any]], *, file: str, default: str = "") -> dict[Key, list[Row]]:
    found: dict[Key, list[Row]] = defaultdict(list)
    last_raw: object = None
    names = ("", "")
    for number, record in records:
        if type(record) is not dict:
            raise InputError("This is not a record with named fields.", cure=_AGAIN, file=file, row=number)
        try:
            dataset = dataset_of(record, default)
            row = READERS[dataset](record)
            if dataset == STACK and isinstance(row, Action):
                found[OFFER_STACK if row.mwh > 0 else BID_STACK, "", ""].append(row)
            elif row is not None:
                raw = record.get("bmUnit"), record.get("nationalGridBmUnit"), record.get("nationalGridBmUnitId")
                if raw != last_raw:  # Records come in long runs of one unit.
                    last_raw = raw
                    names = _names(record)
                found[dataset, *names].append(row)
        except FieldError as error:
            raise InputError(str(error), cure=error.cure, file=file, row=number, column=error.field) from None
        except KeyError as error:
            message = f"A record of {dataset} needs this field."
            raise InputError(message, cure=_AGAIN, file=file, row=number, column=error.args[0]) from None
    return found


def _names(record: dict[str, Any]) -> tuple[str, str]:
    names = text(record, "bmUnit"), text(record, "nationalGridBmUnit") or text(record, "nationalGridBmUnitId")
    if not any(names):
        raise FieldError("bmUnit", "The record names no BM unit.")
    return names


def read_elexon(source: Source, options: ReadOptions | None = None) -> dict[Key, list[Row]]:
    """One unpacked file. In JSON, an error's row is the record's place in the list."""
    return with_facts_from_name(_read(source, options or ReadOptions()), source.name)


def _read(source: Source, options: ReadOptions) -> dict[Key, list[Row]]:
    if is_json(source):
        records, default = _json_records(source, options)
        return _rows(enumerate(records, 1), file=source.name, default=default)
    if not source.head(1):
        raise InputError("The file is empty.", cure=_AGAIN, file=source.name)
    layout = recognise(source, LAYOUTS, options)
    if layout is None:
        message = "This is not Elexon data: it is not JSON, and it has no BmUnit or OriginalPrice column."
        raise InputError(message, cure="Send JSON or CSV as downloaded from Elexon Insights.", file=source.name)
    table = read_table(source, layout, options)
    if len(table):
        _refuse_cut_off(source, options, row=int(table.rows[-1]))
    return _rows(zip(table.rows.tolist(), table.records(), strict=True), file=source.name)
