"""What a user should do next."""

from datetime import datetime
from typing import Any

from django.apps import apps
from django.conf import settings
from django.urls import reverse

from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.web.resource import Todo, resources

MOST_WAITING = 15


def waiting(actor: Actor, now: datetime) -> list[Todo]:
    """Every queue's head, soonest deadline first."""
    todos = [
        todo for resource in resources.values() if actor.can(*resource.needs()) for todo in resource.waiting(actor, now)
    ]
    return sorted(todos, key=lambda todo: (todo.due is None, todo.due or now))


def checklist(company: Company) -> list[dict[str, Any]]:
    """From sign-up to the first bid; in a shadow, to the first scored file."""

    def has(model: str, path: str = "unit__company", **conditions: Any) -> bool:
        return apps.get_model(model).objects.filter(**{path: company}, **conditions).exists()

    details = reverse("companies-update", args=[company.pk])
    unit = ("Register a unit", has("register.Unit", "company"), reverse("units-create"))
    if settings.SHADOW:
        steps = [
            unit,
            (
                "Upload your contracts (the results-by-unit file)",
                has("awards.Contract", "company"),
                reverse("uploads-list"),
            ),
            ("Upload a unit's performance data", has("response.SampleHour"), reverse("uploads-list")),
        ]
    else:
        billing = company.vat_number and company.bank_account_number and company.self_billing_agreed_on
        steps = [
            (
                "Be approved by the operator",
                company.status == Company.Status.APPROVED,
                reverse("companies-detail", args=[company.pk]),
            ),
            ("Give your VAT number, bank details and self-billing agreement", bool(billing), details),
            ("Register an asset", has("register.Asset", "company"), reverse("assets-create")),
            unit,
            ("Allocate the asset to the unit", has("register.Allocation"), reverse("allocations-create")),
            ("Sign Form B for a service", has("prequalification.Accession", "company"), reverse("accessions-create")),
            ("Apply, with test results", has("prequalification.Application"), reverse("applications-create")),
            (
                "Have the application approved",
                has("prequalification.Application", status="approved"),
                reverse("applications-list"),
            ),
            ("Bid", has("auction.Submission"), reverse("auctions-list")),
        ]
    return [{"title": title, "done": done, "url": url} for title, done, url in steps]
