"""The calendar of deadlines, and each person's feeds of it."""

from dataclasses import asdict
from datetime import date
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils import timezone

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, add_months, bank_holidays, london_date
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import Form
from portal.web.resource import Resource, register
from settlement.statements import deadlines
from settlement.statements.models import CalendarFeed

MONTHS_SHOWN = 4
KEPT_IN_VIEW = 7 * DAY  # How long a deadline is still shown after it has passed.


def _weekday_holidays(years: set[int]) -> list[dict[str, Any]]:
    """The bank holidays that move a deadline."""
    holidays = [holiday for year in years for holiday in bank_holidays(year).items()]
    return [{"day": day, "title": name} for day, name in holidays if day.weekday() < 5]


class FeedForm(Form):
    name = forms.CharField(max_length=100, initial="My calendar", help_text="Where you will use it.")


@register
class CalendarFeeds(Resource):
    name = "calendar-feeds"
    model = CalendarFeed
    title = "Calendar"
    section = "Settlement"
    position = 40
    about = "When statements, disputes, invoices and payments fall due."
    empty = "You have no feeds. Subscribe to see these dates in your own calendar."
    related = ["user"]
    list_template = "settlement/statements/calendar.html"
    columns = [Col("name", "Feed"), Col("user__name", "Owner"), Col("created_at"), Col("status", kind="status")]
    fields = ["name", "user", "created_at", "revoked_at", "status"]

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        rows = super().queryset(actor).filter(company=actor.company.pk)
        return rows if actor.can(Can.ADMINISTER) else rows.filter(user=actor.user)

    def list_context(self, actor: Actor, rows: QuerySet[Any]) -> dict[str, Any]:
        today = london_date(timezone.now())
        months = [add_months(today, ahead) for ahead in range(MONTHS_SHOWN)]
        entries = [asdict(each) for each in deadlines.deadlines(actor, today) if each.day >= today - KEPT_IN_VIEW]
        entries += _weekday_holidays({month.year for month in months})
        by_month: dict[date, list[dict[str, Any]]] = {month: [] for month in months}
        for entry in sorted(entries, key=lambda entry: entry["day"]):
            month = entry["day"].replace(day=1)
            if month in by_month:
                by_month[month].append(entry)
        return {"today": today, "months": list(by_month.items())}

    @report("Deadlines", detail=False)
    def deadlines(self, call: Call) -> dict[str, Any]:
        """Every deadline of the calendar, soonest first."""
        return {"deadlines": [asdict(deadline) for deadline in deadlines.deadlines(call.actor, london_date(call.now))]}

    @download("Download .ics", detail=False)
    def ics(self, call: Call) -> File:
        """The calendar as it stands, in iCalendar form."""
        return File("deadlines.ics", deadlines.as_icalendar(call.actor, call.now), "text/calendar; charset=utf-8")

    @action("Subscribe", permission=Can.VIEW, form=FeedForm)
    def create(self, call: Call) -> Outcome:
        """Gives a secret address, once, that a calendar program can fetch without signing in. It shows no amounts."""
        feed, url = deadlines.open_feed(actor=call.actor, now=call.now, **call.data)
        return Outcome(feed, template="settlement/statements/feed.html", once={"url": url})

    @action("Revoke", permission=Can.VIEW, when=lambda actor, feed: not feed.revoked_at)
    def revoke(self, call: Call) -> CalendarFeed:
        """The address stops working at once."""
        return deadlines.revoke_feed(actor=call.actor, feed=call.obj, now=call.now)
