"""The morning digest's page and report, and each person's subscriptions to it."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils import timezone

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY
from portal.kit.errors import Refused
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.forms import Form
from portal.web.resource import Resource, register
from settlement.digests import queries, services, wording
from settlement.digests.models import Subscription


class _DayForm(Form):
    day = forms.DateField(label="Service day", required=False, help_text="By default, the last that has ended.")

    def prepare(self) -> None:
        self.initial = {"day": queries.last_service_day(timezone.now())}


class _SubscriptionForm(Form):
    hour = forms.IntegerField(
        min_value=0,
        max_value=23,
        initial=7,
        widget=forms.Select(choices=[(hour, f"{hour:02}:00") for hour in range(24)]),
        help_text="In London.",
    )
    by_email = forms.BooleanField(label="Send it to my email address", required=False, initial=True)
    chat = forms.ChoiceField(label="Post it to", required=False, choices=[("", "No chat"), *Subscription.Chat.choices])
    url = forms.CharField(
        label="Address of the incoming webhook",
        required=False,
        max_length=1000,
        help_text="It is stored encrypted, and never shown again. Leave it empty to keep the one that you gave.",
    )

    def prepare(self) -> None:
        if self.obj:
            self.initial = {name: getattr(self.obj, name) for name in ("hour", "by_email", "chat")}


@register
class Digests(Resource):
    name = "digests"
    model = Subscription
    title = "Digest subscriptions"
    section = "Delivery"
    is_in_menu = False
    position = 5
    everyday = True
    menu_reports = ("morning",)
    about = "The morning digest comes every day, even when all is well, so silence means that Deadband is down."
    empty = "Subscribe to have the digest sent to you, or to a Slack or Teams channel."
    related = ["user"]
    columns = [
        Col("hour", value=lambda subscription: f"{subscription.hour:02}:00"),
        Col("user__name", "Owner"),
        Col("by_email"),
        Col("chat"),
        Col("email_outcome", kind="long"),
        Col("chat_outcome", kind="long"),
    ]
    fields = ["user", "hour", "by_email", "chat", "created_at", "tried_at", "email_outcome", "chat_outcome"]

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        rows = super().queryset(actor).filter(company=actor.company.pk)
        return rows if actor.can(Can.ADMINISTER) else rows.filter(user=actor.user)

    def context(self, actor: Actor, obj: Subscription) -> dict[str, Any]:
        return {"live": services.SENDING in (obj.email_outcome, obj.chat_outcome)}

    @report("Morning digest", detail=False, form=_DayForm, template="settlement/digests/morning.html")
    def morning(self, call: Call) -> dict[str, Any]:
        """A service day's pounds, its new incidents, missing data and refused files, and the deadlines ahead."""
        latest = queries.last_service_day(call.now)
        day = call.data["day"] or latest
        if day > latest:
            raise Refused(f"That service day has not ended. The latest that has is {latest}.", field="day")
        digest = queries.digest(call.actor, day=day, now=call.now)
        neighbours = {"previous_day": day - DAY, "next_day": day + DAY if day < latest else None}
        return digest | neighbours | {"summary": wording.summary_of(digest)}

    @action("Subscribe", permission=Can.VIEW, form=_SubscriptionForm)
    def create(self, call: Call) -> Subscription:
        """Has the digest sent each day at the hour that you choose."""
        return services.save(actor=call.actor, now=call.now, **call.data)

    @action("Edit", permission=Can.VIEW, form=_SubscriptionForm)
    def update(self, call: Call) -> Subscription:
        return services.save(actor=call.actor, subscription=call.obj, now=call.now, **call.data)

    @action("Send it now", permission=Can.VIEW)
    def send(self, call: Call) -> Outcome:
        """Sends the latest digest, to show that it arrives. The day's own still comes at its hour."""
        return Outcome(services.try_now(actor=call.actor, subscription=call.obj, now=call.now), "It is on its way.")

    @action("Stop", permission=Can.VIEW)
    def delete(self, call: Call) -> None:
        services.stop(actor=call.actor, subscription=call.obj)
