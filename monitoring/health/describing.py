"""A unit's health and outlook in words and as plain data, for pages, the API, the command and the report."""

from dataclasses import asdict
from typing import Any

from monitoring.health.rules.combining import LIMITS, Health
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.outlook import Outlook

CONFIDENCE = 2  # Standard errors, which is about 95%.
# Each figure's title, its unit, and the places that it is shown to.
FIGURES = {
    "delay_s": ("Delay", " s", 2),
    "time_constant_s": ("Time constant", " s", 2),
    "gain_low": ("Gain, low frequency", "", 3),
    "gain_high": ("Gain, high frequency", "", 3),
    "deadband_hz": ("Deadband", " Hz", 3),
    "offset_mw": ("Offset", " MW", 2),
    "noise_mw": ("Noise", " MW", 2),
    "limit_low_mw": ("Export limit", " MW", 1),
    "limit_high_mw": ("Import limit", " MW", 1),
    "ramp_mw_per_s": ("Ramp limit", " MW/s", 2),
}


def _rounded(value: float, places: int = 4) -> float:
    """Adding zero turns minus zero into zero."""
    return round(value, places) + 0


def in_words(name: str, estimate: Estimate | None) -> str:
    """An estimate such as `0.85 ± 0.02 s`. The uncertainty is never shown as zero."""
    if estimate is None:
        return "None seen" if name in (*LIMITS, "time_constant_s") else "Cannot tell"
    _, unit, places = FIGURES[name]
    either_way = max(CONFIDENCE * estimate.error, 10**-places)
    return f"{_rounded(estimate.value, places):.{places}f} ± {either_way:.{places}f}{unit}".replace("-", "−")


def figures(health: Health) -> list[dict[str, str]]:
    return [
        {"title": title, "text": in_words(name, health.estimates.get(name))} for name, (title, *_) in FIGURES.items()
    ]


def as_data(health: Health, outlook: Outlook) -> dict[str, Any]:
    """
    A unit's health and outlook for JSON.

    A figure that the data cannot tell is None. `uncertainty` has two standard errors of each of the others.
    """
    estimates = {name: health.estimates.get(name) for name in FIGURES} | {"gain": health.gain}
    return {
        **{name: _rounded(estimate.value) if estimate else None for name, estimate in estimates.items()},
        "uncertainty": {name: _rounded(CONFIDENCE * found.error) for name, found in estimates.items() if found},
        "at_risk": outlook.at_risk,
        "k": None if outlook.k is None else float(outlook.k),
        "at_stake": outlook.at_stake,
        "events": [asdict(found) | {"error": float(found.error), "k": float(found.k)} for found in outlook.outcomes],
        "remedies": [asdict(remedy) for remedy in outlook.remedies],
        "summary": outlook.summary,
    }
