"""What a non-BM unit states about itself when it prequalifies for Quick or Slow Reserve."""

from collections.abc import Iterator
from dataclasses import dataclass

from contracts.terms.reserve import ReserveEdition

LONGEST_SECONDS = 86_400
METERED_SERVICES = ("QR", "SR")
REQUIRED = (
    "response_time_s",
    "time_to_full_delivery_s",
    "cease_time_s",
    "minimum_activation_minutes",
    "recovery_minutes",
)


@dataclass(frozen=True, kw_only=True)
class ReserveParameters:
    """What a non-BM unit states in place of a BM unit's dynamic parameters. Its response time includes its notice."""

    response_time_s: float
    time_to_full_delivery_s: float
    cease_time_s: float
    minimum_activation_minutes: float
    recovery_minutes: float
    maximum_utilisation_minutes: float | None = None

    @property
    def notice_s(self) -> float:
        return self.response_time_s - self.time_to_full_delivery_s

    @property
    def contradiction(self) -> str:
        """Why no unit could have these parameters. It is empty if one could."""
        for name, value in vars(self).items():
            if value is not None and not 0 <= value <= LONGEST_SECONDS:
                return f"{name} must be from 0 to {LONGEST_SECONDS:,}."
        if self.notice_s < 0:
            return "The response time includes the time to full delivery, so it cannot be the shorter."
        return ""


def limits_met(given: ReserveParameters, edition: ReserveEdition) -> Iterator[tuple[str, bool]]:
    """Schedule 2: each limit in words, and whether the parameters meet it."""
    minutes = {
        "A response time": (given.response_time_s / 60, edition.response_minutes),
        "A cease time": (given.cease_time_s / 60, edition.cease_minutes),
        "A minimum activation period": (given.minimum_activation_minutes, edition.activation_minutes),
        "A recovery period": (given.recovery_minutes, edition.recovery_minutes),
    }
    for words, (stated, most) in minutes.items():
        yield f"{words} of at most {most:g} minutes", stated <= most
    if given.notice_s > edition.free_ramp_notice_minutes * 60:
        yield "A ramp of at least a minute, as the notice is long", given.time_to_full_delivery_s >= 60
