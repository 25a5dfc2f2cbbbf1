from collections.abc import Iterable
from datetime import datetime
from typing import Any

import django_filters
from django.conf import settings
from django.core.files.storage import default_storage
from django.db.models import QuerySet, Value
from django.db.models.functions import Coalesce
from django.utils import timezone

from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import london_date
from portal.kit.money import ZERO
from portal.web.columns import Col
from portal.web.endpoints import Call, File, action, download, report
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
        *("company", "month", "statement", "line", "event", "comparison", "subject", "ground", "claimed", "opened_at"),
        *("notice_by", "answer_by", "status", "expert", "closed_at", "revising", "revision"),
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
        offer = queries.standing_offer(obj)
        figures = outcomes.starting_figures(obj) if offer else []
        stated = sum((figure.owed for figure in figures), ZERO)
        return {
            "if_accepted": offer and figures and {"stated": stated, "total": stated + (offer.amount or ZERO)},
            "thread": messages,
            "offer": offer,
            "may_accept": offer and actor.can(*EITHER) and (offer.side != thread.side_of(actor) or settings.SHADOW),
            "periods": obj.results.select_related("unit").order_by("-lost", "start")[:PERIODS_SHOWN],
            "period_count": obj.results.count(),
            "live": obj.revising or not any(message.kind == Message.Kind.EVIDENCE for message in messages),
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
        when=lambda a, d: d.is_live or d.status == "rejected",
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
        when=lambda a, d: d.is_referable,
    )
    def refer(self, call: Call) -> Dispute:
        """Send the Expert the evidence yourselves. The operator records the determination here."""
        return disputes.refer(actor=call.actor, dispute=call.obj, now=call.now, **call.data)

    @action(
        "Record the outcome",
        permission=Can.OPERATE,
        form=forms.OutcomeForm,
        in_shadow="Records the operator's answer, or the Expert's determination, and closes the dispute.",
        when=_live,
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
        return {
            "messages": [
                {name: getattr(message, name) for name in ("at", "side", "who", "kind", "text", "amount")}
                | {"attachments": [{"id": a.pk, "name": a.name, "sha256": a.sha256} for a in message.attachments.all()]}
                for message in call.obj.messages.order_by("pk").prefetch_related("attachments")
            ],
            "results": list(call.obj.results.order_by("pk").values_list("pk", flat=True)),
        }

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if (name := next((name for name, model in forms.SUBJECTS.items() if isinstance(obj, model)), None)) is None:
            return
        rows = self.queryset(actor)
        if isinstance(obj, Line) and obj.kind == Line.Kind.AGREED:
            yield from ((f"See dispute {d.pk}", url_of(d)) for d in rows.filter(agreed_sum=int(obj.key.split(":")[1])))
        elif isinstance(obj, Line | Comparison | PeriodResult):
            own = rows.filter(**{"results" if name == "result" else name: obj})
            yield from ((f"See dispute {d.pk}", url_of(d)) for d in own.order_by("-pk")[:3])
        if actor.can(Can.DISPUTE) and (limits := queries.limits(obj)):
            address = f"{self.url(None, 'create')}?{name}={obj.pk}"
            today = london_date(timezone.now())
            if today <= limits.dispute_by:
                yield "Dispute", address
            elif today <= limits.correct_by:
                yield "Notify a correction", f"{address}&ground=correction"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        for dispute in (
            self.queryset(actor).filter(closed_at=None).order_by("answer_by")[:10] if actor.can(*EITHER) else ()
        ):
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
