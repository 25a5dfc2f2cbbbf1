"""The days that the home page shows."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from portal.kit.calendar import DAY, add_months
from portal.web.forms import Form

WEEK = 7
MOST_DAYS = 366
MONTHS_OFFERED = 3


@dataclass(frozen=True)
class Days:
    """A run of days, with both ends included."""

    first: date
    last: date

    @classmethod
    def ending(cls, last: date, count: int = WEEK) -> "Days":
        return cls(last - DAY * (count - 1), last)

    @classmethod
    def month_of(cls, day: date) -> "Days":
        return cls(add_months(day, 0), add_months(day, 1) - DAY)

    @property
    def count(self) -> int:
        return (self.last - self.first).days + 1

    @property
    def query(self) -> str:
        return f"from={self.first}&to={self.last}"

    @property
    def earlier(self) -> "Days":
        """The calendar month before a calendar month, and otherwise as many days again."""
        eve = self.first - DAY
        return Days.month_of(eve) if self == Days.month_of(self.first) else Days.ending(eve, self.count)


class DaysForm(Form):
    """Takes `from` and `to`, or a number of `days` that end on `until`."""

    def prepare(self) -> None:
        for name in ("from", "to", "until"):
            self.fields[name] = forms.DateField(required=False)
        self.fields["days"] = forms.IntegerField(required=False, min_value=1, max_value=MOST_DAYS)

    def clean(self) -> dict[str, Any]:
        first = self.cleaned_data.get("from")
        last = self.cleaned_data.get("to") or self.cleaned_data.get("until")
        if first and last and not 1 <= Days(first, last).count <= MOST_DAYS:
            raise ValidationError(f"Give the earlier day first, and at most {MOST_DAYS} days.")
        return self.cleaned_data

    def days(self, latest: date) -> Days:
        """The days asked for. By default they end on `latest`, the last day that has data."""
        first = self.cleaned_data["from"]
        last = self.cleaned_data["to"] or self.cleaned_data["until"]
        count = self.cleaned_data["days"] or WEEK
        if first:
            return Days(first, last or first + DAY * (count - 1))
        return Days.ending(last or latest, count)


def shortcuts(shown: Days, *, latest: date) -> list[tuple[str, Days]]:
    months = [add_months(latest, -back) for back in range(MONTHS_OFFERED)]
    return [
        ("Latest day", Days.ending(latest, 1)),
        ("Latest week", Days.ending(latest)),
        *((f"{month:%b %Y}", Days.month_of(month)) for month in months),
        ("Earlier", shown.earlier),
    ]
