"""Finding one's way: which services a company has, and the search of the whole site."""

from typing import Any

from django.http import QueryDict
from django.urls import reverse

from contracts.awards.models import Contract
from contracts.prequalification.models import Accession, Application
from contracts.terms.products import PRODUCTS
from portal.accounts.actor import Actor
from portal.web import navigation
from portal.web.listing import Listing
from portal.web.resource import resources

FAMILIES = {"DC": "response", "DM": "response", "DR": "response", "STOR": "stor"}
LATEST_CONTRACTS = 2000  # Every page asks, so it cannot read a fleet's whole history.
FOUND_OF_A_KIND = 8


def services_of(actor: Actor) -> set[str]:
    """The services that the company holds or has applied for. One that has none yet is shown response."""
    if actor.is_operator:
        return {"response", "reserve", "stor"}
    company = actor.company.pk
    latest = Contract.objects.filter(company=company).order_by("-start").values("pk")[:LATEST_CONTRACTS]
    products = Contract.objects.filter(pk__in=latest).values_list("product", flat=True).distinct()
    signed = Accession.objects.filter(company=company).values_list("service", flat=True)
    applied = Application.objects.filter(unit__company=company).values_list("service", flat=True)
    services = {PRODUCTS[product].service for product in products} | set(signed.union(applied))
    return {FAMILIES.get(service, "reserve") for service in services} or {"response"}


def references() -> list[dict[str, str]]:
    return [
        {"title": "API reference", "url": reverse("api-reference"), "about": "Worked examples, and every operation."},
        {"title": "Glossary", "url": reverse("glossary"), "about": "What each acronym means."},
    ]


def pages_matching(actor: Actor, words: str) -> list[dict[str, Any]]:
    """The pages whose title or description has every word. Those with the words in their title come first."""
    wanted = words.lower().split()
    pages = [{"title": entry.title, "url": entry.url, "about": entry.about} for entry in navigation.entries(actor)]
    pages += references()

    def has_all(text: str) -> bool:
        return bool(wanted) and all(word in text.lower() for word in wanted)

    found = [page for page in pages if has_all(f"{page['title']} {page['about']}")]
    return sorted(found, key=lambda page: not has_all(page["title"]))[:FOUND_OF_A_KIND]


def records_matching(actor: Actor, words: str) -> list[Listing]:
    if not words:
        return []
    query = QueryDict(mutable=True)
    query.update({"q": words, "page_size": str(FOUND_OF_A_KIND)})
    searched = [resource for resource in resources.values() if resource.in_site_search and actor.can(*resource.needs())]
    searched.sort(key=lambda resource: resource.position)
    listings = [Listing(resource, actor, query) for resource in searched]
    return [listing for listing in listings if listing.page]
