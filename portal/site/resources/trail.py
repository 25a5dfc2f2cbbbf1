from typing import Any

import django_filters
from django.db.models import QuerySet

from portal.accounts import audit, mail
from portal.accounts.actor import Actor, live_grants
from portal.accounts.models import AuditEntry, Notification
from portal.accounts.roles import Can
from portal.site import guidance
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.resource import Resource, register


@register
class AuditTrail(Resource):
    name = "audit-trail"
    model = AuditEntry
    title = "Audit trail"
    section = "Company"
    position = 80
    about = "Who changed what, and when."
    template = "portal/site/audit_entry.html"
    columns = [
        Col("at", "When", "seconds"),
        Col("who"),
        Col("action", kind="long"),
        Col("record", kind="long"),
        Col("company", operator_only=True),
    ]
    facts = [Col("record_type")]
    fields = ["at", "company", "who", "action", "record_type", "record_id", "record", "changes"]
    filters = ["company"]
    search = ["who", "action", "record"]
    dated_by = "at"

    def queryset(self, actor: Actor) -> QuerySet[AuditEntry]:
        return audit.visible(actor).select_related("company")

    def context(self, actor: Actor, obj: AuditEntry) -> dict[str, Any]:
        changes = []
        for name, change in obj.changes.items():
            is_before_and_after = isinstance(change, list) and len(change) == 2
            changes.append((name.replace("_", " "), change if is_before_and_after else [None, change]))
        return {"changes": changes}


@register
class Notifications(Resource):
    name = "notifications"
    model = Notification
    title = "Notifications"
    empty = "Nothing needs your attention."
    template = "portal/site/notification.html"
    list_template = "portal/site/notifications.html"
    columns = [Col("title", "What", "long"), Col("status", kind="status"), Col("created_at", "When")]
    facts = [Col("company"), Col("body", "Details", "long")]
    fields = ["company", "title", "body", "url", "created_at", "read_at"]
    extra_filters = {"unread": django_filters.BooleanFilter("read_at", "isnull", label="Unread")}
    search = ["title"]
    dated_by = "created_at"

    def queryset(self, actor: Actor) -> QuerySet[Notification]:
        assert actor.user is not None
        mine = [actor.user.company_id, *live_grants(actor.user).values_list("company", flat=True)]
        return Notification.objects.filter(user=actor.user, company__in=[actor.company.pk] if actor.token else mine)

    def list_context(self, actor: Actor, rows: QuerySet[Any]) -> dict[str, Any]:
        return {"mail_is_printed": mail.is_printed()}

    @report("Waiting", detail=False)
    def queue(self, call: Call) -> dict[str, Any]:
        """What is waiting for the caller, soonest deadline first."""
        return {"results": guidance.waiting(call.actor, call.now)}

    @action("Mark all as read", permission=Can.VIEW, detail=False, returns=dict)
    def mark_read(self, call: Call) -> Outcome:
        count = self.queryset(call.actor).filter(read_at=None).update(read_at=call.now)
        return Outcome({"marked": count}, "All read.")
