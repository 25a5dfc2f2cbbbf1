"""What the auction's resources have in common."""

from collections.abc import Mapping
from typing import Any

from django.template.defaultfilters import pluralize
from django.urls import reverse

from contracts.auction.models import Submission
from contracts.auction.services.bidding import Entered
from portal.jobs.storage import stored
from portal.kit.errors import Refused
from portal.kit.tables.writer import CONTENT_TYPES
from portal.web.endpoints import File, Outcome

RECEIPT_FIELDS = ("id", "unit", "received_at", "basket_count", "digest")
RECEIPTS_NAMED = 10


def in_words(quantities: Mapping[str, int]) -> str:
    return " + ".join(f"{mw} MW {product}" for product, mw in quantities.items() if mw) or "0 MW"


def _described(receipt: Submission) -> dict[str, Any]:
    return {"auction": receipt.auction_id} | {name: getattr(receipt, name) for name in RECEIPT_FIELDS}


def receipted(entered: Entered) -> Outcome:
    """The answer to a change of bids, for a page and for the API."""
    receipts = entered.receipts
    described = [_described(receipt) for receipt in receipts]
    answer = {"dry_run": not receipts, "receipts": described, "warnings": entered.warnings}
    if not receipts:
        return Outcome(answer, "Every basket is valid. Nothing was submitted.", entered.warnings)
    numbers = ", ".join(str(receipt.pk) for receipt in receipts[:RECEIPTS_NAMED])
    if len(receipts) > RECEIPTS_NAMED:
        numbers += "…"
    url = reverse("auctions-detail", args=[receipts[0].auction_id])
    return Outcome(answer, f"Submitted. Receipt{pluralize(len(receipts))} {numbers}.", entered.warnings, url)


def portal_file(files: Mapping[str, str], kind: str, prefix: str) -> File:
    if kind not in files:
        raise Refused("There are no results to download yet.")
    return File(f"{prefix}-{kind}.csv", stored(files[kind], name=kind).opener(), CONTENT_TYPES["csv"])
