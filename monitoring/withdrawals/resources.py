"""The pages and API of withdrawals, which are also the operator's queue of them."""

from typing import Any

from monitoring.withdrawals import previews, queues, services
from monitoring.withdrawals.kinds import kinds
from monitoring.withdrawals.models import Withdrawal
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.resource import register


@register
class Withdrawals(queues.Queue):
    name = "withdrawals"
    model = Withdrawal
    title = "Withdrawals"
    position = 70
    about = (
        "Each fact that was taken back, and each undoing. "
        "In a market, a provider must ask for one that would raise the pay of a period that has begun."
    )
    empty = "Nothing has been withdrawn. To take back a file or an entry, press Withdraw on its page."
    columns = [Col("fact", "What", "long", value=str), *queues.COLUMNS]
    fields = ["action", "kind", "record_id", "fact", *queues.FIELDS]
    filters = ["state", "action", "kind", "company"]

    def context(self, actor: Actor, obj: Withdrawal) -> dict[str, Any]:
        return {"subject": services.record_of(obj)}

    @action(
        "Approve", permission=Can.OPERATE, form=queues.ApprovalForm, when=queues.is_waiting, preview=previews.always
    )
    def approve(self, call: Call) -> Withdrawal:
        """It takes effect at once. A statement that has been issued changes only when it is revised."""
        return services.approve(actor=call.actor, request=call.obj, answer=call.data["reason"], now=call.now)

    def panel(self, actor: Actor, obj: Any) -> tuple[str, dict[str, Any]] | None:
        """On a fact's own page: that it is withdrawn, or that the operator has been asked."""
        own_kinds = [kind for kind in kinds.values() if kind.model is type(obj)]
        notices: list[Withdrawal] = []
        for kind in own_kinds:
            own = self.queryset(actor).filter(kind=kind.name, record_id=obj.pk).order_by("-pk")
            if kind.is_withdrawn(obj):
                last = own.filter(state__in=[Withdrawal.State.DONE, Withdrawal.State.APPROVED])[:1]
                notices += [each for each in last if each.action == Withdrawal.Action.WITHDRAW]
            notices += own.filter(state=Withdrawal.State.REQUESTED)
        return ("monitoring/withdrawals/notices.html", {"withdrawals": notices}) if notices else None
