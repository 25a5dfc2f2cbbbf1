"""An Elexon file in JSON or as a table, read whole or refused whole."""

import csv
import json
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import msgspec

from monitoring.reserve.formats.feed import Key
from monitoring.reserve.formats.fields import READERS, FieldError, Record, dataset_of, unit_names
from monitoring.reserve.formats.names import with_facts_from_name
from monitoring.reserve.formats.regular import read_regular
from monitoring.reserve.rules.records import BID_STACK, OFFER_STACK, Action, Row
from portal.kit.errors import InputError
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, binary, messages, read_table, recognise
from portal.kit.tables.text import HEAD_BYTES, SEPARATORS, decode, head_text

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
_JUDGED_BYTES = 16_384
_AGAIN = "Download it again from Elexon Insights, and send the whole of it."


def _is_text(head: bytes) -> bool:
    return not (binary.is_parquet(head) or binary.is_workbook(head))


def is_json(source: Source) -> bool:
    """Whether the file begins as one JSON document does. JSON lines are a table."""
    head = source.head(_JUDGED_BYTES)
    if not _is_text(head):
        return False
    start = head_text(head, "")
    return start.lstrip()[:1] in ("{", "[") and not messages.are_json_lines(start.encode())


def _parsed(text: str, *, file: str) -> Any:
    """The JSON document. What the quick parser refuses goes to the standard one, which says where the fault is."""
    with suppress(msgspec.DecodeError, UnicodeError, RecursionError):
        return msgspec.json.decode(text)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        message = f"The JSON is cut off or malformed at line {error.lineno}, character {error.colno}."
        raise InputError(message, cure=_AGAIN, file=file) from None
    except (RecursionError, ValueError):
        raise InputError("The JSON is nested too deeply or holds a vast number.", cure=_AGAIN, file=file) from None


def _respelt(record: Any) -> Any:
    """The record with its fields named as Elexon's JSON names them, whatever their capitals."""
    if not isinstance(record, dict):
        return record
    return {_SPELLINGS.get(field.lower(), field): value for field, value in record.items()}


def _records_in(document: Any, *, file: str) -> list[Any]:
    records = document.get("data") if isinstance(document, dict) else document
    if not isinstance(records, list):
        message = 'This JSON is not Elexon data: it is neither a list of records nor an object with a "data" list.'
        raise InputError(message, cure=_AGAIN, file=file)
    first = records[0] if records else None
    if isinstance(first, dict) and _respelt(first).keys() != first.keys():
        return [_respelt(record) for record in records]
    return records


def _dataset_named_by(document: Any) -> str:
    """The one dataset that the document's metadata names, or an empty string."""
    match document:
        case {"metadata": {"datasets": [dataset]}}:
            return str(dataset)
    return ""


def _read_json(source: Source, options: ReadOptions) -> dict[Key, list[Row]]:
    text = decode(source.read(), encoding=options.encoding, file=source.name)
    if regular := read_regular(text):
        return regular
    document = _parsed(text, file=source.name)
    records = _records_in(document, file=source.name)
    return _rows(enumerate(records, 1), file=source.name, default=_dataset_named_by(document))


def _refuse_cut_off(source: Source, options: ReadOptions, *, row: int) -> None:
    """Refuses a table whose last line has no line break, and fewer cells than the line before it."""
    if not _is_text(source.head(HEAD_BYTES)):
        return
    tail = decode(source.read(), encoding=options.encoding, file=source.name)[-8192:]
    lines = tail.splitlines()
    if tail.endswith(("\n", "\r")) or len(lines) < 2:
        return
    before, last = lines[-2:]
    separator = max(SEPARATORS, key=before.count)
    is_blank = not last.strip(" \x1a\0")
    if not is_blank and _count_cells(last, separator) < _count_cells(before, separator):
        raise InputError("The file is cut off in its last row.", cure=_AGAIN, file=source.name, row=row)


def _count_cells(line: str, separator: str) -> int:
    return len(next(csv.reader([line], delimiter=separator), []))


def _key_of(dataset: str, record: Record, row: Row) -> Key:
    """Where a row belongs. A stack's action belongs to no unit, and its volume gives its side."""
    if isinstance(row, Action):
        return OFFER_STACK if row.mwh > 0 else BID_STACK, "", ""
    names = unit_names(record.get("bmUnit"), record.get("nationalGridBmUnit"), record.get("nationalGridBmUnitId"))
    return dataset, *names


def _rows(records: Iterable[tuple[int, Any]], *, file: str, default: str = "") -> dict[Key, list[Row]]:
    """Numbered records as rows, by dataset and unit."""
    found: dict[Key, list[Row]] = defaultdict(list)
    for number, record in records:
        if type(record) is not dict:
            raise InputError("This is not a record with named fields.", cure=_AGAIN, file=file, row=number)
        try:
            dataset = dataset_of(record, default)
            row = READERS[dataset](record)
            if row is not None:
                found[_key_of(dataset, record, row)].append(row)
        except FieldError as error:
            raise InputError(str(error), cure=error.cure, file=file, row=number, column=error.field) from None
        except KeyError as error:
            message = f"A record of {dataset} needs this field."
            raise InputError(message, cure=_AGAIN, file=file, row=number, column=error.args[0]) from None
    return found


def read_elexon(source: Source, options: ReadOptions | None = None) -> dict[Key, list[Row]]:
    """One unpacked file's rows, by dataset and unit. In JSON, an error's row is the record's place in the list."""
    read = _read_json if is_json(source) else _read_table
    return with_facts_from_name(read(source, options or ReadOptions()), source.name)


def _read_table(source: Source, options: ReadOptions) -> dict[Key, list[Row]]:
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
