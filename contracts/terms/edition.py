"""Dated editions of the response terms. Each is a file in `editions/`, so a changed threshold is not new code."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any

from portal.kit.errors import Refused, quoted


@dataclass(frozen=True, kw_only=True)
class Timing:
    lag_s: float
    ramp_per_s: float
    window_s: float
    grace_1_s: float
    grace_2_s: float
    full_pay_error: Decimal
    no_pay_error: Decimal


@dataclass(frozen=True, kw_only=True)
class AdjustmentPrice:
    below: Decimal
    above: Decimal
    between: Decimal


@dataclass(frozen=True, kw_only=True, eq=False)
class Edition:
    name: str
    title: str
    schedule: str
    from_day: date
    services: list[str]
    error_per_side: bool
    grace_2_forgives_below: float
    extended_dr_slope: bool
    k_scales_block_total: bool
    complete_share: Decimal
    adjustment_price: AdjustmentPrice
    curves: Mapping[str, list[list[float]]]
    delivery_minutes: Mapping[str, int]
    fast: Timing
    slow: Timing


def _merged(data: dict[str, Any], others: Mapping[str, dict[str, Any]]) -> dict[str, Any]:
    base = _merged(others[data["extends"]], others) if "extends" in data else {}
    own = {k: {**base.get(k, {}), **v} if isinstance(v, dict) else v for k, v in data.items() if k != "extends"}
    return base | own


def _timing(values: Mapping[str, Any]) -> Timing:
    fields: dict[str, Any] = {k: Decimal(v) if k.endswith("_error") else v for k, v in values.items()}
    return Timing(**fields)


@cache
def editions() -> dict[str, Edition]:
    """By name, oldest first."""
    paths = (path for path in (files(__package__) / "editions").iterdir() if path.name.endswith(".toml"))
    raw = {data["name"]: data for data in (tomllib.loads(path.read_text("utf-8")) for path in paths)}
    loaded = []
    for data in (_merged(data, raw) for data in raw.values()):
        data["complete_share"] = Decimal(data["complete_share"])
        data["adjustment_price"] = AdjustmentPrice(**{k: Decimal(v) for k, v in data["adjustment_price"].items()})
        data["fast"], data["slow"] = _timing(data["fast"]), _timing(data["slow"])
        loaded.append(Edition(**data))
    return {edition.name: edition for edition in sorted(loaded, key=lambda edition: edition.from_day)}


def edition_named(name: str) -> Edition:
    if name not in editions():
        raise Refused(f"There is no edition {quoted(name)}. Choose from {', '.join(editions())}.", field="edition")
    return editions()[name]


def edition_for(*, services: set[str], day: date) -> Edition:
    """The edition in force on a service day, of those that cover all the services held together."""
    covering = [edition for edition in editions().values() if services <= set(edition.services)]
    return ([edition for edition in covering if edition.from_day <= day] or covering[:1])[-1]
