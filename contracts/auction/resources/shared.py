"""What the auction's resources have in common."""

from collections.abc import Mapping

from django.urls import reverse

from contracts.auction.services.bidding import Entered
from portal.jobs.storage import stored
from portal.kit.errors import Refused
from portal.kit.tables.writer import CONTENT_TYPES
from portal.web.endpoints import File, Outcome

RECEIPT_FIELDS = ("id", "unit", "received_at", "basket_count", "digest")


def in_words(quantities: Mapping[str, int]) -> str:
    return " + ".join(f"{mw} MW {product}" for product, mw in quantities.items() if mw) or "0 MW"


def receipted(entered: Entered) -> Outcome:
    receipts = [
        {"auction": r.auction_id} | {name: getattr(r, name) for name in RECEIPT_FIELDS} for r in entered.receipts
    ]
    answer = {"dry_run": not receipts, "receipts": receipts, "warnings": entered.warnings}
    if not receipts:
        return Outcome(answer, "Every basket is valid. Nothing was submitted.", entered.warnings)
    numbers = ", ".join(str(receipt.pk) for receipt in entered.receipts[:10]) + "…" * (len(receipts) > 10)
    url = reverse("auctions-detail", args=[entered.receipts[0].auction_id])
    return Outcome(answer, f"Submitted. Receipt{'s' * (len(receipts) > 1)} {numbers}.", entered.warnings, url)


def portal_file(files: Mapping[str, str], kind: str, prefix: str) -> File:
    if kind not in files:
        raise Refused("There are no results to download yet.")
    return File(f"{prefix}-{kind}.csv", stored(files[kind], name=kind).opener(), CONTENT_TYPES["csv"])
