"""One record of an Elexon file, from its fields to a typed row."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import UTC, date, datetime
from functools import lru_cache
from typing import Any

from monitoring.reserve.rules import records
from monitoring.reserve.rules.records import Action, Level, Prices, Rates, Row, Setting, Volume
from portal.kit.calendar import SettlementPeriod
from portal.kit.errors import quoted

Record = Mapping[str, Any]
STACK = "stack"
# These arrive beside the datasets that we need, from the physical and dynamic routes.
PASSED_OVER = ("QPN", "MDV", "MDP", "MDO", "MDB")
LARGEST = 1e6
LARGEST_ID = 2**53
LONGEST_NAME = 100
LONGEST_ACCEPTANCE_SECONDS = 2 * 86_400
# Fields that only one dataset has, by which a record that names no dataset is known.
_SIGNATURES = {
    "totalVolumeAccepted": records.ACCEPTED,
    "originalPrice": STACK,
    "acceptanceNumber": "BOALF",
    "pairId": "BOD",
    "bmUnitApplicableBalancingServicesVolume": "QAS",
    "halfHourEndTime": "B1610",
}


class FieldError(Exception):
    """A fault in one field. The reader of the file adds the file's name and the row."""

    def __init__(self, field: str, message: str, cure: str = "Download the file again, and do not edit it.") -> None:
        super().__init__(message)
        self.field = field
        self.cure = cure


def _number(record: Record, field: str, *, needed: bool = True, largest: float = LARGEST) -> Any:
    """A number, or None for a null. A `needed` field may be null, but raises KeyError if it is absent."""
    value = record[field] if needed else record.get(field)
    if value is None:
        return None
    number = value
    if isinstance(value, str):
        with suppress(ValueError):
            number = float(value)
    if type(number) in (int, float) and -largest < number < largest:
        return number
    raise FieldError(field, f"{quoted(value)} is not a number within ±{largest:,.0f}.", "Write a number such as 12.5.")


def _identifier(record: Record, field: str) -> int | None:
    value = _number(record, field, needed=False, largest=LARGEST_ID)
    return None if value is None else int(value)


@lru_cache(maxsize=2**16)
def seconds_of(value: str | datetime) -> float:
    """A time as seconds since the epoch. One without a zone is UTC."""
    instant = value if isinstance(value, datetime) else datetime.fromisoformat(value.strip())
    if not 1990 <= instant.year < 2100:
        raise ValueError(value)
    return instant.replace(tzinfo=instant.tzinfo or UTC).timestamp()


def _time(record: Record, field: str, *, needed: bool = True) -> float:
    """A time as seconds since the epoch, or 0 for one that is not needed and not given."""
    value = record[field] if needed else record.get(field)
    if value is None and not needed:
        return 0
    try:
        return seconds_of(value)
    except (TypeError, ValueError, AttributeError):
        shown = "Nothing" if value is None else quoted(value)
        message = f"{shown} is not a date and time between 1990 and 2099."
        raise FieldError(field, message, "Write it like 2026-03-02T15:00:00Z.") from None


@lru_cache(maxsize=2**16)
def period_start(day: str | date, number: float) -> float:
    """The start of a settlement period, from its date and number."""
    if number != int(number):
        raise ValueError(number)
    settlement_date = date.fromisoformat(str(day).strip()[:10])
    return seconds_of(SettlementPeriod.of(settlement_date, int(number)).start)


def _period_from_times(record: Record) -> float:
    for field, seconds_after_start in (("startTime", 0), ("halfHourEndTime", records.PERIOD_SECONDS)):
        if record.get(field) is None:
            continue
        instant = _time(record, field)
        if instant % records.PERIOD_SECONDS == 0:
            return instant - seconds_after_start
    raise FieldError("settlementPeriod", "The record gives no settlement date and period.")


def _period(record: Record) -> float:
    """The start of the record's settlement period."""
    day = record.get("settlementDate")
    number = _number(record, "settlementPeriod", needed=False)
    if day is None or number is None:
        return _period_from_times(record)
    try:
        return period_start(day, number)
    except (TypeError, ValueError, OverflowError):
        message = f"There is no period {number:g} on {quoted(day)}."
        raise FieldError("settlementPeriod", message, "A day has 48 periods, or 46 or 50 at a clock change.") from None


def _flag(value: object, field: str) -> bool:
    word = str(value).lower()
    if word not in ("true", "false", "none"):
        raise FieldError(field, f"{quoted(value)} is not true or false.")
    return word == "true"


def _run(record: Record) -> tuple[str, float]:
    """The settlement run that a record comes from, and when it was made. Either may be unknown."""
    run = text(record, "settlementRunType")
    if run and run not in records.SETTLEMENT_RUNS:
        cure = f"Write one of {', '.join(records.SETTLEMENT_RUNS)}."
        raise FieldError("settlementRunType", f"{quoted(run)} is not a settlement run.", cure)
    return run, _time(record, "createdDateTime", needed=False)


def _span(record: Record) -> tuple[float, float]:
    start = _time(record, "timeFrom")
    end = _time(record, "timeTo")
    if end < start:
        raise FieldError("timeTo", "The record ends before it starts.")
    return start, end


def _level(record: Record, notified_at: float = 0, sequence: int | None = None) -> Level | None:
    first = _number(record, "levelFrom")
    last = _number(record, "levelTo")
    if first is None or last is None:
        return None
    return Level(*_span(record), first, last, notified_at, sequence or 0)


def _limit(record: Record) -> Level | None:
    return _level(record, _time(record, "notificationTime", needed=False), _identifier(record, "notificationSequence"))


def _acceptance(record: Record) -> Level | None:
    level = _level(record, _time(record, "acceptanceTime", needed=False), _identifier(record, "acceptanceNumber"))
    if level is None:
        # Passing over it would read as "no acceptance", and the period would be paid unchecked.
        raise FieldError("levelFrom", "An acceptance needs both of its levels.")
    if level.end - level.start > LONGEST_ACCEPTANCE_SECONDS:
        raise FieldError("timeTo", "An acceptance cannot last more than two days.")
    return level._replace(stor_flag=_flag(record.get("storFlag"), "storFlag"))


def _setting(field: str) -> Callable[[Record], Setting]:
    """The reader of a parameter held in `field`. The route for all dynamic parameters calls that field `value`."""

    def read(record: Record) -> Setting:
        name = "value" if record.get(field) is None and "value" in record else field
        return Setting(_time(record, "time"), _number(record, name))

    return read


def _rates(record: Record) -> Rates:
    later = (_number(record, field, needed=False) for field in ("elbow2", "rate2", "elbow3", "rate3"))
    return Rates(_time(record, "time"), _number(record, "rate1"), *later)


def _volume(field: str) -> Callable[[Record], Volume | None]:
    def read(record: Record) -> Volume | None:
        mwh = _number(record, field)
        return None if mwh is None else Volume(_period(record), mwh, None, *_run(record))

    return read


def _accepted_volume(record: Record) -> Volume | None:
    if record.get("dataType") is not None or "acceptanceId" not in record:
        message = (
            "These are Elexon's indicative volumes, which total a period's acceptances and would count them twice."
        )
        cure = "Leave this file out, and send the acceptance volumes, which have an acceptanceId."
        raise FieldError("dataType" if "dataType" in record else "acceptanceId", message, cure)
    mwh = _number(record, "totalVolumeAccepted")
    if mwh is None:
        return None
    return Volume(_period(record), mwh, _identifier(record, "acceptanceId") or 0, *_run(record))


def _prices(record: Record) -> Prices:
    levels = [_number(record, field, needed=False) for field in ("levelFrom", "levelTo")]
    mw = None if None in levels else min(map(abs, levels))
    pair = _identifier(record, "pairId") or 0
    return Prices(*_span(record), pair, _number(record, "offer"), _number(record, "bid"), mw)


def _name(value: object, field: str) -> str:
    """A name in capitals, or an empty string for a null."""
    if value is None:
        return ""
    name = str(value)
    if type(value) not in (str, int) or len(name) > LONGEST_NAME or not name.isprintable():
        raise FieldError(field, f"{quoted(value)} is not a name.")
    return name.strip().upper()


def text(record: Record, field: str) -> str:
    """A field that holds a name, in capitals. It is empty if the field is absent or null."""
    return _name(record.get(field), field)


def unit_names(bm_unit: object, national_grid_unit: object, national_grid_id: object) -> tuple[str, str]:
    """A unit's Elexon and National Grid names. Datasets differ in which field holds the second."""
    elexon = _name(bm_unit, "bmUnit")
    national_grid = _name(national_grid_unit, "nationalGridBmUnit") or _name(national_grid_id, "nationalGridBmUnitId")
    if not (elexon or national_grid):
        raise FieldError("bmUnit", "The record names no BM unit.")
    return elexon, national_grid


def _action(record: Record) -> Action | None:
    run, created_at = _run(record)
    action = Action(
        start=_period(record),
        id=_name(record["id"], "id"),
        acceptance=_identifier(record, "acceptanceId"),
        system_flagged=_flag(record["soFlag"], "soFlag"),
        price=_number(record, "originalPrice"),
        mwh=_number(record, "volume"),
        dmat_adjusted_mwh=_number(record, "dmatAdjustedVolume"),
        run=run,
        created_at=created_at,
    )
    return action if action.mwh else None


# The reader of each dataset's records. It gives None for a record that says nothing.
READERS: dict[str, Callable[[Record], Row | None]] = {
    "PN": _level,
    **dict.fromkeys(records.LIMITS, _limit),
    "BOALF": _acceptance,
    "BOD": _prices,
    **dict.fromkeys(("SEL", "SIL"), _setting("level")),
    **dict.fromkeys(("NDZ", "NTO", "NTB"), _setting("notice")),
    **dict.fromkeys(("MZT", "MNZT"), _setting("periodMin")),
    **dict.fromkeys(records.RATES, _rates),
    "B1610": _volume("quantity"),
    "QAS": _volume("bmUnitApplicableBalancingServicesVolume"),
    records.ACCEPTED: _accepted_volume,
    STACK: _action,
    **dict.fromkeys(PASSED_OVER, lambda record: None),
}


def dataset_of(record: Record, default: str) -> str:
    """A record's dataset: the one that it names, or else one that its fields mark, or else the file's `default`."""
    named = text(record, "dataset")
    if named in READERS:
        return named
    present = [field for field in _SIGNATURES if field in record]
    # In a table of mixed datasets every record has every field, so a field with a value is the better sign.
    filled = [field for field in present if record[field] is not None]
    if signs := filled or present:
        return _SIGNATURES[signs[0]]
    if not named and default in READERS:
        return default
    message = f"{quoted(named)} is not a dataset that the checks use." if named else "The record names no dataset."
    wanted = "PN, MELS, MILS, PA, BOALF, BOD, B1610, QAS, dynamic parameters, acceptance volumes or stacks"
    raise FieldError("dataset", message, f"Send {wanted} from Elexon Insights.")
