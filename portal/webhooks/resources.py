from datetime import datetime
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils import timezone
from rest_framework import serializers

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.api.serializers import RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action
from portal.web.forms import Form
from portal.web.resource import Resource, register
from portal.webhooks import services
from portal.webhooks.models import Delivery, Topic, Webhook


class WebhookForm(Form):
    name = forms.CharField(max_length=100, help_text="What receives it.")
    url = forms.CharField(label="Address", max_length=500, help_text="It starts with https://.")
    topics = forms.MultipleChoiceField(
        choices=Topic.choices, widget=forms.CheckboxSelectMultiple, required=False, help_text="Choose none to get all."
    )
    active = forms.BooleanField(label="Send events", required=False, initial=True)

    def prepare(self) -> None:
        if self.obj:
            self.initial = {name: getattr(self.obj, name) for name in self.fields}


class WebhookSerializer(RecordSerializer):
    topics = serializers.ListField(child=serializers.CharField(), help_text="Empty means all.")
    secret = serializers.CharField(required=False, help_text="Only in the answer to the request that made it.")

    class Meta:
        model = Webhook
        fields = ["id", "name", "url", "topics", "active", "created_at", "secret"]


def _with_secret(webhook: Webhook) -> Outcome:
    return Outcome(webhook, template="portal/webhooks/secret.html", once={"secret": webhook.signing_secret})


@register
class Webhooks(Resource):
    name = "webhooks"
    model = Webhook
    title = "Webhooks"
    section = "Company"
    position = 55
    about = "Deadband posts a signed message to your software when something happens."
    empty = "Add a webhook to hear of results, auctions, instructions, statements and disputes."
    permission = Can.ADMINISTER
    serializer = WebhookSerializer
    search = ["name"]
    columns = [
        Col("name"),
        Col("url", kind="long"),
        Col("topics", kind="long", value=lambda webhook: webhook.topics or "All"),
        Col("active", "Sending"),
    ]
    facts = [Col("created_at")]

    def queryset(self, actor: Actor) -> QuerySet[Webhook]:
        return Webhook.objects.filter(company=actor.company)

    @action("Add a webhook", permission=Can.ADMINISTER, form=WebhookForm)
    def create(self, call: Call) -> Outcome:
        """Its signing secret is shown once."""
        return _with_secret(services.save(actor=call.actor, **call.data))

    @action("Edit", permission=Can.ADMINISTER, form=WebhookForm)
    def update(self, call: Call) -> Webhook:
        return services.save(actor=call.actor, webhook=call.obj, **call.data)

    @action("Send a test", permission=Can.ADMINISTER, returns="webhook-deliveries", when=lambda _, hook: hook.active)
    def ping(self, call: Call) -> Delivery:
        """Sends an event of the type webhook.ping."""
        return services.ping(actor=call.actor, webhook=call.obj)

    @action("Replace the secret", permission=Can.ADMINISTER)
    def new_secret(self, call: Call) -> Outcome:
        """The old secret signs nothing more. Events that your receiver refuses meanwhile are tried again."""
        return _with_secret(services.replace_secret(actor=call.actor, webhook=call.obj))

    @action("Delete", permission=Can.ADMINISTER)
    def delete(self, call: Call) -> None:
        """Its delivery log goes with it."""
        services.delete(actor=call.actor, webhook=call.obj)


@register
class WebhookDeliveries(Resource):
    name = "webhook-deliveries"
    model = Delivery
    title = "Deliveries"
    permission = Can.ADMINISTER
    about = "Each event of the last 30 days, and what your receiver answered."
    empty = "No event has been sent yet."
    related = ["webhook"]
    shown_on = {"webhooks": "webhook"}
    template = "portal/webhooks/delivery.html"
    columns = [
        Col("event"),
        Col("status", kind="status"),
        Col("outcome", "Last attempt", kind="long"),
        Col("created_at"),
    ]
    facts = [Col("webhook"), Col("message_id", "Message ID", kind="long"), Col("next_attempt_at")]
    fields = ["webhook", "message_id", "event", "body", "status", "created_at", "next_attempt_at", "attempts"]
    filters = ["webhook", "status"]
    search = ["event"]
    dated_by = "created_at"

    def queryset(self, actor: Actor) -> QuerySet[Delivery]:
        return Delivery.objects.filter(webhook__company=actor.company).select_related("webhook")

    def context(self, actor: Actor, obj: Delivery) -> dict[str, Any]:
        due = obj.next_attempt_at is not None and obj.next_attempt_at <= timezone.now()
        attempts = [attempt | {"at": datetime.fromisoformat(attempt["at"])} for attempt in obj.attempts]
        return {"live": due and obj.webhook.active, "attempts": attempts}

    @action("Send again", permission=Can.ADMINISTER, when=lambda _, delivery: delivery.webhook.active)
    def resend(self, call: Call) -> Delivery:
        """It keeps its message ID."""
        return services.resend(actor=call.actor, delivery=call.obj, now=call.now)
