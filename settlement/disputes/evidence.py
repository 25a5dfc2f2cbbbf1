"""The evidence pack: a zip of the provider's case, which can be read and checked without Deadband."""

import hashlib
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.conf import settings
from django.core.files.storage import default_storage
from django.db.models import F, QuerySet

from monitoring.results.models import PeriodResult
from monitoring.results.monitors import monitor_of
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import SettlementPeriod, spoken
from portal.kit.money import ZERO, pounds
from portal.kit.tables import writer
from settlement.disputes import drawing, queries
from settlement.disputes.formats import MONTHLY
from settlement.disputes.models import Comparison, Difference, Dispute
from settlement.statements.paper import Paper

MOST_WORKED = 8
MOST_LISTED = 300
PERIODS = ("product", "start", "status", "value", "payment", "charge", "lost", "k", "period_k", "edition", "reason")
DIFFERENCES = ("unit", "product", "start", "status", "ours", "theirs", "difference", "our_k", "their_k")
Entry = tuple[str, bytes]


def _setter_of_k(result: PeriodResult) -> PeriodResult | None:
    """The period of the same block whose error set this one's K."""
    start = result.detail.get("k_set_by")
    return result.contract.results.filter(start=start).first() if start else None


def _disputed_differences(comparison: Comparison, difference_id: int | None) -> QuerySet[Difference]:
    return queries.differences_of(Difference.objects.get(pk=difference_id) if difference_id else comparison)


def _worked(dispute: Dispute) -> list[PeriodResult]:
    """The worst of the disputed periods, and any other period that set their K."""
    worst = dispute.results.order_by(F("period_k").asc(nulls_last=True), "-lost", "start")[:MOST_WORKED]
    found: dict[int, PeriodResult] = {}
    for result in worst:
        if setter := _setter_of_k(result):
            found[setter.pk] = setter
        found[result.pk] = result
    return list(found.values())[:MOST_WORKED]


def _period(paper: Paper, actor: Actor, result: PeriodResult) -> Iterator[Entry]:
    """Adds one period's chart, working and sources to the PDF, and yields the file of its samples."""
    paper.heading(f"{result}, settlement period {SettlementPeriod(result.start).number}", room=110)
    paid = "unknown" if result.net is None else pounds(result.net)
    paper.words(
        f"Contracted {pounds(result.value)}; payable {paid}. {result.reason} Rules: {result.edition or 'none'}."
    )
    monitor = monitor_of(result.product)
    if monitor is None or not result.detail:
        return
    drawing.draw(paper, monitor.chart(actor, result, start=None, end=None))
    steps = [(step["step"], step["working"], step["clause"]) for step in monitor.working(result)]
    paper.grid({"Step": 2, "Working": 7, "Clause": 2}, steps, size=8)
    if uploads := actor.scope(Upload.objects.filter(pk__in=monitor.uploads(result))).order_by("pk")[:50]:
        rows = [(upload.name, spoken(upload.received_at), upload.sha256) for upload in uploads]
        paper.grid({"Source file": 4, "Received": 2, "SHA-256": 7}, rows, size=7)
    if samples := monitor.samples(actor, result):
        yield f"samples/{result.product}-{result.start:%Y%m%dT%H%M}Z-{result.pk}.csv", writer.write_csv(*samples)


def _tables(dispute: Dispute, difference_id: int | None) -> Iterator[Entry]:
    """The disputed periods and, from a comparison, its differences and the operator's own file."""
    periods = list(dispute.results.order_by("start", "pk").values_list("unit__identifier", *PERIODS))
    if periods:
        yield "periods.csv", writer.write_csv(("unit", *PERIODS), periods)
    comparison = dispute.comparison
    if comparison:
        differences = _disputed_differences(comparison, difference_id).values_list(*DIFFERENCES)
        yield "differences.csv", writer.write_csv(DIFFERENCES, differences)
        safe_name = re.sub(r"[^\w.-]", "_", comparison.name)
        with default_storage.open(comparison.path, "rb") as file:
            yield f"operator/{safe_name}", file.read()


def _money(amount: Decimal | None, otherwise: str) -> str:
    return otherwise if amount is None else pounds(amount)


def _claim(paper: Paper, dispute: Dispute, difference_id: int | None) -> None:
    """The operator's figure, ours and the claim for each disputed period. The rows add up to the total."""
    comparison = dispute.comparison
    if comparison is None:
        return
    found = list(_disputed_differences(comparison, difference_id))
    listed = sorted(found[:MOST_LISTED], key=lambda each: (each.start, each.unit, each.product))
    rows = [
        (_named(each), _money(each.theirs, "Left out"), _money(each.ours, "None"), pounds(each.difference))
        for each in listed
    ]
    if rest := found[MOST_LISTED:]:
        rows.append(_total(f"{len(rest):,} smaller ones, in differences.csv", rest))
    rows.append(_total("Total", found))
    paper.heading("The operator's figures, ours and the claim")
    paper.grid({"Period": 6, "The operator's": -2, "Ours": -2, "Claim": -2}, rows, totals=1)
    if dispute.claimed != sum(each.difference for each in found):
        paper.words(f"The notice claims {pounds(dispute.claimed)}, which is not the total of these differences.")
    paper.words(f"The operator's figures are those of {comparison.name}, which is in this pack.")


def _named(difference: Difference) -> str:
    if difference.product in MONTHLY:
        return str(difference)
    return f"{difference}, period {SettlementPeriod(difference.start).number}"


def _total(title: str, differences: Sequence[Difference]) -> tuple[str, str, str, str]:
    theirs = sum((each.theirs or ZERO for each in differences), ZERO)
    ours = sum((each.ours or ZERO for each in differences), ZERO)
    claim = sum((each.difference for each in differences), ZERO)
    return title, pounds(theirs), pounds(ours), pounds(claim)


def _opening(dispute: Dispute) -> str:
    """The first paragraph. A shadow's own statement is not the one in dispute, and a shadow notifies no one."""
    month = f"the operator's statement for {dispute.month:%B %Y}"
    subject = month if settings.SHADOW or not dispute.statement else f"the {dispute.statement}"
    done = "prepared" if settings.SHADOW else "notified"
    return (
        f"{dispute.get_ground_display()} on {subject}, {done} {spoken(dispute.opened_at)} under Schedule 4. "
        f"Claimed: {pounds(dispute.claimed)}. Times are London's."
    )


def pack(dispute: Dispute, difference_id: int | None = None) -> bytes:
    """The pack as a zip. It is made as the provider, so that it holds nothing that the provider may not see."""
    actor = Actor(None, dispute.company, frozenset({Can.VIEW}))
    paper = Paper(f"Evidence for dispute {dispute.pk}", f"{dispute.company}: {dispute.subject}")
    paper.words(_opening(dispute))
    _claim(paper, dispute, difference_id)
    paper.words(dispute.messages.earliest("pk").text)
    if (count := dispute.results.count()) > MOST_WORKED:
        paper.words(f"The worst {MOST_WORKED} of {count:,} periods are worked here. periods.csv lists them all.")
    if dispute.line:
        source = "Our own statement" if settings.SHADOW else "The statement"
        paper.words(f"{source} gives {pounds(dispute.line.amount)} for {dispute.line}.")
    entries = list(_tables(dispute, difference_id))
    for result in _worked(dispute):
        entries += _period(paper, actor, result)
    return _zipped([("evidence.pdf", paper.to_bytes()), *entries])


def _zipped(entries: Sequence[Entry]) -> bytes:
    """A zip of the files, with their hashes in the form that `sha256sum -c` reads."""
    sums = "".join(f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in entries)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in (*entries, ("SHA256SUMS", sums.encode())):
            archive.writestr(name, content)
    return buffer.getvalue()
