"""Disputes and their attachments."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import datetime
from typing import Any

import django_filters
from django.conf import settings
from django.core.files.storage import default_storage
from django.db.models import QuerySet, Value
from django.db.models.functions import Coalesce
from django.utils import timezone

from monitoring.results.models import PeriodResult
from monitoring.withdrawals import previews
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import london_date
from portal.kit.money import ZERO
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Preview, action, download, report
from portal.web.forms import LAST_DAY
from portal.web.resource import Resource, Todo, register, url_of
from settlement.disputes import forms, queries
from settlement.disputes.models import Attachment, Comparison, Dispute, Message
from settlement.disputes.services import disputes, outcomes, thread
from settlement.statements.forms import MonthFilter
from settlement.statements.models import Line
from settlement.statements.rules.timetable import close_of

EITHER = (Can.DISPUTE, Can.OPERATE)
PERIODS_SHOWN = 16


def _live(actor: Actor, dispute: Dispute) -> bool:
    return dispute.is_live


def _takes_replies(actor: Actor, dispute: Dispute) -> bool:
    return dispute.is_live or dispute.status == Dispute.Status.REJECTED


def _referable(actor: Actor, dispute: Dispute) -> bool:
    return dispute.is_referable


def _preview_of_outcome(call: Call, act: Callable[[], object]) -> Preview | None:
    """The form has already shown a waiver's pounds, so it stops only at one that can change nothing."""
    if call.data["remedy"] != "waive":
        return None
    effect = disputes.foresee_waiver(actor=call.actor, dispute=call.obj, now=call.now)
    objection = "A waiver can change nothing here. Choose another remedy." if effect.is_nothing else ""
    return replace(previews.shown(call, effect), objection=objection, needs_confirming=effect.is_nothing)


def _offer_context(actor: Actor, dispute: Dispute) -> dict[str, Any]:
    """The offer that stands, whether the actor may accept it, and what the disputed items would then be paid."""
    offer = queries.standing_offer(dispute)
    if offer is None:
        return {"offer": None}
    is_from_other_side = offer.side != thread.side_of(actor) or settings.SHADOW  # A shadow records both sides.
    context = {"offer": offer, "may_accept": is_from_other_side and actor.can(*EITHER)}
    figures = outcomes.starting_figures(dispute)
    if figures:
        stated = sum((figure.owed for figure in figures), ZERO)
        context["if_accepted"] = {"stated": stated, "total": stated + (offer.amount or ZERO)}
    return context


def _described(message: Message) -> dict[str, Any]:
    return {
        "at": message.at,
        "side": message.side,
        "who": message.who,
        "kind": message.kind,
        "text": message.text,
        "amount": message.amount,
        "attachments": [
            {"id": file.pk, "name": file.name, "sha256": file.sha256} for file in message.attachments.all()
        ],
    }


def _disputes_about(record: Any, among: QuerySet[Dispute]) -> QuerySet[Dispute]:
    """The disputes to which a record's page links."""
    if isinstance(record, Line) and record.kind == Line.Kind.AGREED:
        return among.filter(agreed_sum=int(record.key.removeprefix("agreed:")))
    if isinstance(record, Line):
        return among.filter(line=record)
    if isinstance(record, Comparison):
        return among.filter(comparison=record)
    if isinstance(record, PeriodResult):
        return among.filter(results=record)
    return among.none()


@register
class Disputes(Resource):
    name = "disputes"
    model = Dispute
    title = "Disputes"
    section = "Settlement"
    position = 30
    everyday = True
    month_searched = "month"
    in_site_search = True
    about = "Open disputes come first, by the day that their answer is due."
    empty = "No disputes. Open one from a statement, or from any of its lines, periods or events."
    related = ["company"]
    ordering = ["queue_day", "-opened_at"]
    template = "settlement/disputes/dispute.html"
    columns = [
        Col("subject"),
        Col("company", operator_only=True),
        Col("claimed", kind="money"),
        Col("opened_at"),
        Col("answer_by"),
        Col("status", kind="status"),
    ]
    fields = [
        "company",
        "month",
        "statement",
        "line",
        "event",
        "comparison",
        "subject",
        "ground",
        "claimed",
        "opened_at",
        "notice_by",
        "answer_by",
        "status",
        "expert",
        "closed_at",
        "revising",
        "revision",
    ]
    filters = ["company", "status", "statement"]
    search = ["subject"]
    shown_on = {"statements": "statement"}
    extra_filters = {
        "month": MonthFilter("month", label="Month"),
        "live": django_filters.BooleanFilter("closed_at", "isnull", label="Unresolved"),
    }

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        return super().queryset(actor).annotate(queue_day=Coalesce("answer_by", Value(LAST_DAY)))

    def context(self, actor: Actor, obj: Dispute) -> dict[str, Any]:
        messages = list(obj.messages.order_by("pk").prefetch_related("attachments"))
        has_evidence = any(message.kind == Message.Kind.EVIDENCE for message in messages)
        return {
            **_offer_context(actor, obj),
            "thread": messages,
            "periods": obj.results.select_related("unit").order_by("-lost", "start")[:PERIODS_SHOWN],
            "period_count": obj.results.count(),
            "live": obj.revising or not has_evidence,
        }

    @action(
        "Dispute",
        permission=Can.DISPUTE,
        form=forms.DisputeForm,
        template="settlement/disputes/open.html",
        submit="Open the dispute",
        in_shadow="Records your dispute and makes its evidence pack. Nothing is sent: send the pack to the operator yourself.",
        button=False,
    )
    def create(self, call: Call) -> Dispute:
        """Notifies the operator, and attaches an evidence pack. The statement binds until it is revised."""
        return disputes.open_dispute(actor=call.actor, now=call.now, **call.data)

    @action(
        "Reply",
        permission=EITHER,
        in_shadow="Adds a note to your own record. Nothing is sent to the operator.",
        form=forms.CommentForm,
        when=_takes_replies,
    )
    def comment(self, call: Call) -> Dispute:
        """Adds a message to the thread, and tells the other side."""
        return thread.comment(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @action(
        "Make an offer",
        permission=EITHER,
        in_shadow="Records an offer that you or the operator made. Nothing is sent.",
        form=forms.OfferForm,
        when=_live,
    )
    def offer(self, call: Call) -> Dispute:
        """It replaces any earlier offer. If the other side accepts, the sum is added to the month in a revision."""
        return thread.offer(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @action(
        "Accept the offer",
        permission=EITHER,
        form=forms.AcceptForm,
        in_shadow="Records the agreement, and closes the dispute. Your own figures stay as they are.",
        button=False,
    )
    def accept(self, call: Call) -> Dispute:
        """Closes the dispute, and issues a revision with the sum."""
        return disputes.accept(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @action(
        "Refer to an Expert",
        permission=EITHER,
        form=forms.ReferralForm,
        in_shadow="Records the referral. Send the Expert the evidence yourself, and record the determination here.",
        when=_referable,
    )
    def refer(self, call: Call) -> Dispute:
        """Send the Expert the evidence yourselves. The operator records the determination here."""
        return disputes.refer(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @action(
        "Record the outcome",
        permission=Can.OPERATE,
        form=forms.OutcomeForm,
        template="settlement/disputes/resolve.html",
        in_shadow="Records the operator's answer, or the Expert's determination, and closes the dispute.",
        when=_live,
        preview=_preview_of_outcome,
    )
    def resolve(self, call: Call) -> Dispute:
        """The operator's answer, or the Expert's determination. Any change is issued as a revision straight away."""
        return disputes.resolve(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @action("Limit the sum", permission=Can.OPERATE, when=lambda _, dispute: outcomes.has_loose_sum(dispute))
    def limit_sum(self, call: Call) -> Dispute:
        """For an old sum that pays its periods more than their contracts. The month's next revision takes that back."""
        return outcomes.limit_sum(actor=call.actor, dispute=call.obj)

    @action("Withdraw", permission=Can.DISPUTE, form=forms.NoteForm, when=_live)
    def withdraw(self, call: Call) -> Dispute:
        return disputes.withdraw(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @report("Thread")
    def thread(self, call: Call) -> dict[str, Any]:
        """Every message, offer and outcome in order, with its attachments, and the ids of the disputed results."""
        messages = call.obj.messages.order_by("pk").prefetch_related("attachments")
        return {
            "messages": [_described(message) for message in messages],
            "results": list(call.obj.results.order_by("pk").values_list("pk", flat=True)),
        }

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        field_names = {model: name for name, model in forms.SUBJECTS.items()}
        if type(obj) not in field_names:
            return
        for dispute in _disputes_about(obj, self.queryset(actor)).order_by("-pk")[:3]:
            yield f"See dispute {dispute.pk}", url_of(dispute)
        limits = queries.limits(obj) if actor.can(Can.DISPUTE) else None
        if limits:
            address = f"{self.url(None, 'create')}?{field_names[type(obj)]}={obj.pk}"
            today = london_date(timezone.now())
            if today <= limits.dispute_by:
                yield "Dispute", address
            elif today <= limits.correct_by:
                yield "Notify a correction", f"{address}&ground=correction"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(*EITHER):
            return
        for dispute in self.queryset(actor).filter(closed_at=None).order_by("answer_by")[:10]:
            last = dispute.messages.exclude(side=Message.Side.DEADBAND).latest("pk")
            if actor.is_operator or last.side == Message.Side.OPERATOR:
                yield Todo(str(dispute), url_of(dispute), close_of(dispute.answer_by))


@register
class DisputeAttachments(Resource):
    name = "dispute-attachments"
    model = Attachment
    title = "Dispute attachments"
    company_path = "message__dispute__company"
    related = ["message__dispute"]
    filters = ["message__dispute"]
    fields = ["name", "size", "sha256"]
    columns = [Col("name"), Col("message__dispute"), Col("size"), Col("sha256", kind="long")]

    @download("Download")
    def file(self, call: Call) -> File:
        return File(call.obj.name, default_storage.open(call.obj.path, "rb"))
