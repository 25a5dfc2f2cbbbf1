"""What a dispute covers, and whether another covers the same. No pound may be claimed twice."""

from collections.abc import Collection

from django.conf import settings
from django.db.models import QuerySet

from portal.kit.errors import Refused
from settlement.disputes.models import Comparison, Dispute
from settlement.statements import agreed
from settlement.statements.models import AgreedItem, Item, Line, Period, Statement

Status = Dispute.Status
LIVE = (Status.OPEN, Status.REFERRED)
SETTLED = (Status.AGREED, Status.DETERMINED)


def items_of(dispute: Dispute) -> list[Item]:
    """The dispute's periods, and the keys of its other lines. A dispute on a statement that lost nothing has neither."""
    if dispute.line and dispute.line.kind == Line.Kind.AGREED:  # Such a line stands for whatever its sum covers.
        agreed_sum_id = int(dispute.line.key.removeprefix("agreed:"))
        return [row.item for row in AgreedItem.objects.filter(agreed_sum=agreed_sum_id).order_by("pk")]
    if dispute.line and not dispute.line.contract_id:
        return [dispute.line.key]
    rows = dispute.results.order_by("start", "unit", "product").values_list("unit", "product", "start")
    return [*dict.fromkeys(Period(*row) for row in rows), *dispute.line_keys]


def check(dispute: Dispute, *, among: Collection[str] = (*LIVE, *SETTLED)) -> None:
    """Refuses a dispute that overlaps another of those statuses. Hold the company's lock."""
    items = set(items_of(dispute))
    others = Dispute.objects.filter(company=dispute.company_id, month=dispute.month, status__in=among)
    if dispute.ground == Dispute.Ground.FRAUD:
        others = others.filter(status__in=LIVE)
    for other in others.exclude(pk=dispute.pk).select_related("line", "statement", "revision").order_by("pk"):
        if _overlaps(dispute, items, other):
            raise Refused(_pointing_to(other), url=f"/disputes/{other.pk}/")


def _pointing_to(other: Dispute) -> str:
    if other.is_live:
        return f"Dispute {other.pk} ({other.subject}) already covers some of this. Reply there, or withdraw it first."
    return f"Dispute {other.pk} ({other.subject}) settled some of this. Dispute only the periods that it left out."


def _overlaps(dispute: Dispute, items: set[Item], other: Dispute) -> bool:
    """Whether a dispute, which covers `items`, claims anything that another claims or has settled."""
    if dispute.line and dispute.line.key == f"agreed:{other.agreed_sum_id}":
        return True
    if _is_on_the_operators_revision(dispute, other):
        return False
    theirs = set(items_of(other))
    if not items and not theirs:  # Neither says what it covers, so only their subjects can tell them apart.
        return other.is_live or other.subject == dispute.subject
    shared = items & theirs
    if shared and not other.is_live:
        shared -= _reopened(other, shared)
    return bool(shared)


def _is_on_the_operators_revision(dispute: Dispute, earlier: Dispute) -> bool:
    """
    Whether a shadow's dispute is on a statement that the operator revised after an earlier outcome (paragraph 4).

    A shadow knows of such a revision only as a new file of the operator's figures.
    """
    comparison = dispute.comparison
    if not settings.SHADOW or comparison is None or earlier.closed_at is None:
        return False
    same_file = Comparison.objects.filter(company=dispute.company_id, month=dispute.month, sha256=comparison.sha256)
    return not same_file.filter(compared_at__lte=earlier.closed_at).exists()


def _reopened(settled: Dispute, items: set[Item]) -> set[Item]:
    """
    The items on which a settled dispute is no longer the last word (paragraph 4).

    An agreed sum stands until a contract under it is corrected. Any other outcome stands until a later revision.
    """
    if settled.agreed_sum_id:
        rows = AgreedItem.objects.filter(agreed_sum=settled.agreed_sum_id)
        now = agreed.as_they_stand(settled.company_id, settled.month, items)
        return {row.item for row in rows if row.item in now and now[row.item].value != row.value}
    changed = _changed_since(settled)
    contracts = set(changed.values_list("contract", flat=True))
    periods = {agreed.period_of(result) for result in agreed.results_for(items) if result.contract_id in contracts}
    return {*periods, *changed.filter(contract=None).values_list("key", flat=True)}


def _changed_since(settled: Dispute) -> QuerySet[Line]:
    """The lines that revisions have changed since a dispute's outcome was stated."""
    outcome = settled.revision or settled.statement
    if outcome is None or settled.revising:
        return Line.objects.none()
    later = Statement.objects.filter(
        company=settled.company_id,
        month=settled.month,
        revision__gt=outcome.revision,
        status=Statement.Status.ISSUED,
    )
    return Line.objects.filter(statement__in=later, changed=True)
