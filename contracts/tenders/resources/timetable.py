"""STOR's seasons and tender rounds."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import QuerySet

from contracts.tenders import timetable
from contracts.tenders.models import FrameworkAgreement, Season, TenderRound
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import ModelForm
from portal.web.resource import Resource, Todo, register

SEASON_FIELDS = ["number", "first_day", "last_day", "working_windows", "non_working_windows"]
SEASONS = Col("seasons", "Seasons", value=lambda record: list(record.seasons.all()))


class SeasonForm(ModelForm):
    class Meta:
        model = Season
        fields = SEASON_FIELDS


class RoundForm(ModelForm):
    class Meta:
        model = TenderRound
        fields = ["number", "opens_at", "closes_at", "seasons"]
        widgets = {"seasons": forms.CheckboxSelectMultiple}


@register
class StorSeasons(Resource):
    name = "stor-seasons"
    model = Season
    title = "STOR seasons"
    company_path = None
    ordering = ["-first_day"]
    about = "Each term, from 1 April, has up to six seasons, with windows for working and non-working days."
    empty = "The operator has published no seasons yet."
    columns = [Col("name"), Col("first_day"), Col("last_day"), Col("working_windows"), Col("non_working_windows")]
    fields = ["name", "term", *SEASON_FIELDS]
    filters = ["term"]
    dated_by = "first_day"

    @action("Publish a season", permission=Can.OPERATE, form=SeasonForm)
    def create(self, call: Call) -> Season:
        """Its first day decides its term."""
        return timetable.save_season(actor=call.actor, season=call.form.instance)

    @action("Change", permission=Can.OPERATE, form=SeasonForm)
    def update(self, call: Call) -> Season:
        """Possible until the season has a tender."""
        return timetable.save_season(actor=call.actor, season=call.form.instance)


@register
class StorRounds(Resource):
    name = "stor-rounds"
    model = TenderRound
    title = "STOR tender rounds"
    company_path = None
    ordering = ["-closes_at"]
    about = "There are three rounds a year. Tenders stay sealed from the operator until their round closes."
    empty = "The operator has published no rounds yet."
    columns = [
        Col("number", "Round", value=str),
        Col("opens_at"),
        Col("closes_at"),
        SEASONS,
        Col("status", kind="status"),
    ]
    fields = ["year", "number", "opens_at", "closes_at", "seasons", "status"]
    dated_by = "closes_at"

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        return super().queryset(actor).prefetch_related("seasons")

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if actor.can(Can.TRADE) and FrameworkAgreement.objects.filter(company=actor.company, status="agreed").exists():
            for each in TenderRound.objects.filter(opens_at__lte=now, closes_at__gt=now):
                yield Todo(f"Tender for STOR in {str(each).lower()}", self.url(each), each.closes_at)

    @action("Publish a round", permission=Can.OPERATE, form=RoundForm)
    def create(self, call: Call) -> TenderRound:
        """Name the seasons that it buys."""
        return timetable.publish_round(actor=call.actor, **call.data)

    @action("Close now", permission=Can.OPERATE, when=lambda actor, round: round.status == "open")
    def close(self, call: Call) -> TenderRound:
        """No more tenders are taken, and those made can be seen and decided."""
        return timetable.close_round(actor=call.actor, round=call.obj, now=call.now)
