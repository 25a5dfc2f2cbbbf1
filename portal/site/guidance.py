"""What a user should do next."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.apps import apps
from django.conf import settings
from django.urls import reverse

from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.roles import Can
from portal.web.resource import Todo, waiting_on

MOST_WAITING = 15
JUDGED = ("paid", "reduced", "lost")


def waiting(actor: Actor, now: datetime) -> list[Todo]:
    return waiting_on(actor, now)


@dataclass(frozen=True)
class Step:
    """One line of the checklist. `needs` is the permission of the page at `url`."""

    title: str
    done: bool
    url: str
    needs: Can = Can.VIEW


def _has(company: Company, model: str, path: str = "unit__company", **conditions: Any) -> bool:
    return apps.get_model(model).objects.filter(**{path: company}, **conditions).exists()


def _shadow_steps(company: Company) -> list[Step]:
    uploads = reverse("uploads-list")
    results = apps.get_model("results.PeriodResult").objects.filter(company=company)
    has_metering = _has(company, "response.SampleHour") or results.filter(status__in=JUDGED).exists()
    return [
        Step("Upload your contracts (the results-by-unit file)", company.contracts.exists(), uploads, Can.SUBMIT),
        Step("Upload a unit's performance data", has_metering, uploads, Can.SUBMIT),
        Step("Register the units in those files", company.units.exists(), uploads, Can.REGISTER),
    ]


def _market_steps(company: Company) -> list[Step]:
    billing = company.vat_number and company.bank_account_number and company.self_billing_agreed_on
    has_bid = _has(company, "auction.Submission") or _has(company, "tenders.Tender")

    def registering(title: str, done: bool, route: str) -> Step:
        return Step(title, done, reverse(route), Can.REGISTER)

    return [
        Step(
            "Be approved by the operator",
            company.status == Company.Status.APPROVED,
            reverse("companies-detail", args=[company.pk]),
        ),
        Step(
            "Give your VAT number, bank details and self-billing agreement",
            bool(billing),
            reverse("companies-update", args=[company.pk]),
            Can.ADMINISTER,
        ),
        registering("Register an asset", _has(company, "register.Asset", "company"), "assets-create"),
        registering("Register a unit", company.units.exists(), "units-create"),
        registering("Allocate the asset to the unit", _has(company, "register.Allocation"), "allocations-create"),
        registering("Sign Form B for a service", company.accessions.exists(), "accessions-create"),
        registering("Apply, with test results", _has(company, "prequalification.Application"), "applications-create"),
        Step(
            "Have the application approved",
            _has(company, "prequalification.Application", status="approved"),
            reverse("applications-list"),
        ),
        Step("Bid", has_bid, reverse("auctions-list"), Can.TRADE),
    ]


def _steps(company: Company) -> list[Step]:
    return _shadow_steps(company) if settings.SHADOW else _market_steps(company)


def checklist(company: Company) -> list[dict[str, Any]]:
    """The steps from sign-up to the first bid, or in a shadow to the first scored file."""
    return [{"title": step.title, "done": step.done, "url": step.url} for step in _steps(company)]


def checklist_for(actor: Actor) -> list[dict[str, Any]]:
    """The checklist as one person sees it. A step that they may not take has a note in place of its link."""
    is_approved = actor.company.status == Company.Status.APPROVED
    note = "Your company's administrator can do this." if is_approved else "This opens once the company is approved."
    return [
        {"title": step.title, "done": step.done, "url": step.url if actor.can(step.needs) else "", "note": note}
        for step in _steps(actor.company)
    ]
