"""The pages and API of response baselines."""

import re
from datetime import UTC, datetime
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.template.defaultfilters import pluralize
from rest_framework import serializers

from contracts.register.models import Unit
from monitoring.operations import charts
from monitoring.operations.facts import (
    BaselineKind,
    SubmissionKind,
)
from monitoring.operations.models import Baseline
from monitoring.operations.resources.common import UnitForm, UnitRecords
from monitoring.operations.rules.baselines import Segment
from monitoring.operations.services import baselines
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING,
    STANDING_FILTERS,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, HOUR, MINUTE, london, london_date
from portal.kit.errors import Refused, quoted
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.forms import FIRST_DAY, LAST_DAY
from portal.web.resource import register


class BaselineForm(UnitForm):
    start = forms.DateTimeField(help_text="The start of a settlement period, at least 60 minutes ahead.")
    profile = forms.CharField(
        max_length=100_000,
        widget=forms.Textarea,
        initial="0, 0\n240, 0",
        help_text="A point to a line: minutes after the start, a comma, and MW (export positive). Straight lines join "
        "them, and the last ends a period.",
    )
    submitted_at = forms.DateTimeField(label="Reached the operator at", required=False)
    advanced = ("submitted_at",)

    def clean_profile(self) -> list[tuple[int, Decimal]]:
        points = []
        for number, line in enumerate(self.cleaned_data["profile"].replace("−", "-").splitlines(), 1):
            if match := re.fullmatch(r"\s*(\d{1,5})\s*[,;\s]\s*([+-]?\d{1,9}(?:\.\d{1,12})?)\s*", line):
                points.append((int(match[1]), Decimal(match[2])))
            elif line.strip():
                raise ValidationError(f"Line {number}, {quoted(line)}, is not a point. Write it like 30, -2.5")
        if len({minute for minute, _ in points}) < 2:
            raise ValidationError("Give at least two points, at different minutes.")
        return points


def as_profile(segments: list[Segment]) -> str:
    """Joined segments as the text that the form's `profile` takes."""
    points = [(segments[0].start, segments[0].from_mw), *((segment.end, segment.to_mw) for segment in segments)]
    return "\n".join(f"{(at - segments[0].start) // MINUTE}, {mw.normalize():f}" for at, mw in points)


class SegmentSerializer(serializers.Serializer[Any]):
    start = serializers.DateTimeField(default_timezone=UTC)
    end = serializers.DateTimeField(default_timezone=UTC)
    from_mw = serializers.DecimalField(8, 4)
    to_mw = serializers.DecimalField(8, 4)

    def validate(self, attrs: dict[str, Any]) -> Segment:
        if not all(FIRST_DAY <= attrs[edge].date() <= LAST_DAY for edge in ("start", "end")):
            raise serializers.ValidationError(f"Give times from {FIRST_DAY.year} to {LAST_DAY.year}.")
        return Segment(**attrs)


class SegmentsSerializer(serializers.Serializer[Any]):
    unit = serializers.CharField(max_length=30)
    segments = SegmentSerializer(many=True, allow_empty=False, max_length=20_000)  # type: ignore[call-arg]


class DayForm(UnitForm):
    day = forms.DateField(required=False, help_text="Today, if it is left out.")


def day_span(call: Call) -> tuple[datetime, datetime]:
    day = call.data["day"] or london_date(call.now)
    return london(day), london(day + DAY)


def _summary(row: Baseline) -> str:
    """A period's levels in order, such as `0 → 5 → 0`. A level that is held is given once."""
    levels = [row.segments[0].from_mw, *(segment.to_mw for segment in row.segments)]
    return " → ".join(f"{mw.normalize():f}" for mw, _ in groupby(levels))


@register
class Baselines(UnitRecords):
    name = "baselines"
    model = Baseline
    title = "Baselines"
    position = 20
    about = (
        "What each non-BM unit means to run at, period by period. A BM unit's baseline is its PN, from Elexon's data."
    )
    empty = "Submit a baseline here, drop a file of them on Uploads, or post them to the API."
    ordering = ["-start"]
    template = "monitoring/operations/charted.html"
    columns = [
        Col("start", kind="period"),
        Col("unit"),
        Col("levels", "MW", value=_summary),
        Col("energy_mwh"),
        Col("submitted_at"),
        Col("is_current"),
        STANDING,
    ]
    fields = ["unit", "start", "profile", "energy_mwh", "submitted_at", "is_current", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit", "is_current"]
    dated_by = "start"

    def context(self, actor: Actor, obj: Baseline) -> dict[str, Any]:
        figure = charts.baseline(obj.unit, obj.start - 2 * HOUR, obj.start + 3 * HOUR)
        return {"figure": figure, "figure_title": "The current baseline round this period"}

    @action(
        "Submit a baseline",
        permission=Can.SUBMIT,
        form=BaselineForm,
        returns=["baselines"],
        preview=previews.unless_near,
    )
    def create(self, call: Call) -> Outcome:
        """It is checked for its deadline and its ramp, and is taken whole or not at all."""
        start = call.data["start"]
        points = call.data["profile"]
        segments = [
            Segment(start + MINUTE * begins, start + MINUTE * ends, from_mw, to_mw)
            for (begins, from_mw), (ends, to_mw) in pairwise(points)
            if begins != ends
        ]
        made = baselines.submit(
            actor=call.actor,
            unit=call.data["unit"],
            segments=segments,
            now=call.now,
            submitted_at=call.data["submitted_at"],
        )
        message = f"The baseline is in, for {len(made)} period{pluralize(len(made))}."
        return Outcome(made, message, url=self.url(made[0]))

    @action(
        "Submit lines",
        permission=Can.SUBMIT,
        serializer=SegmentsSerializer,
        detail=False,
        returns=["baselines"],
        preview=previews.unless_near,
    )
    def segments(self, call: Call) -> list[Baseline]:
        """The same as submitting a baseline, with each straight line given by its two ends."""
        unit = call.actor.scope(Unit.objects.filter(identifier=call.data["unit"])).first()
        if unit is None:
            raise Refused(f"{quoted(call.data['unit'])} is not one of your units.", field="unit")
        try:
            return baselines.submit(actor=call.actor, unit=unit, segments=call.data["segments"], now=call.now)
        except baselines.BaselineRefused as error:
            raise Refused(str(error), field="segments") from None

    withdraw = withdraw_action(BaselineKind, title="Withdraw this period")
    restore = restore_action(BaselineKind, title="Restore this period")
    withdraw_submission = withdraw_action(
        SubmissionKind,
        name="withdraw_submission",
        title="Withdraw the submission",
        about="Every period that was submitted with this one is withdrawn, and what each replaced stands again.",
    )
    restore_submission = restore_action(SubmissionKind, name="restore_submission", title="Restore the submission")

    @report("A unit's day", detail=False, form=DayForm, template="monitoring/operations/day.html")
    def day(self, call: Call) -> dict[str, Any]:
        """The baseline or PN, any acceptances, and the export and import levels that the contracts add to it."""
        figure = charts.baseline(call.data["unit"], *day_span(call))
        return {"figure": figure if figure["data"] else None}
