"""Finding one's way: which services a company has, and the search of the whole site."""

import re
from operator import itemgetter
from typing import Any

from django.conf import settings
from django.http import QueryDict
from django.urls import reverse

from contracts.awards.models import Contract
from contracts.prequalification.models import Accession, Application
from contracts.terms.products import PRODUCTS
from portal.accounts.actor import Actor
from portal.web import navigation
from portal.web.endpoints import Endpoint
from portal.web.listing import Listing
from portal.web.resource import Resource, resources

FAMILIES = {"DC": "response", "DM": "response", "DR": "response", "STOR": "stor"}
LATEST_CONTRACTS = 2000  # Every page asks, so it cannot read a fleet's whole history.
FOUND_OF_A_KIND = 8
_PASSED_OVER = ("a", "an", "the", "my", "to", "for", "of")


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
    """The pages that have every word in their title, description or actions. Those with them in the title come first."""
    pages = [
        {"title": entry.title, "url": entry.url, "about": entry.about, "also": _also_called(entry.resource, actor)}
        for entry in navigation.entries(actor)
    ]
    return _best(words, [*pages, *references()])


def actions_matching(actor: Actor, words: str) -> list[dict[str, Any]]:
    """What the actor can do. An action on one record leads to the list from which to choose it."""
    actions = []
    for resource in sorted(resources.values(), key=lambda resource: resource.position):
        for endpoint in _offered(resource, actor):
            about = endpoint.in_shadow if settings.SHADOW and endpoint.in_shadow else endpoint.about
            actions.append(
                {
                    "title": f"{resource.title}: {endpoint.title}",
                    "url": resource.landing if endpoint.detail else resource.url(None, endpoint.name),
                    "about": "Choose one from the list, and then press this button." if endpoint.detail else about,
                    "also": "" if endpoint.detail else f"{resource.section} {resource.keywords}",
                    "by_title_alone": True,
                }
            )
    return _best(words, actions)


def _offered(resource: Resource, actor: Actor) -> list[Endpoint]:
    """The endpoints that have a button for this actor, on the list or on some record."""
    if not actor.can(*resource.needs()):
        return []
    with_buttons = [each for each in resource.endpoints.values() if each.button and each.serializer is None]
    allowed = [each for each in with_buttons if actor.can(*resource.needs(each))]
    return [each for each in allowed if each.detail or each.when is None or each.when(actor, None)]


def _also_called(resource: Resource, actor: Actor) -> str:
    return " ".join([resource.keywords, *(endpoint.title for endpoint in _offered(resource, actor))])


def _best(words: str, candidates: list[dict[str, Any]]) -> list[dict[str, Any]]:
    wanted = [word for word in re.findall(r"\w+", words.lower()) if word not in _PASSED_OVER]

    def has_all(*texts: str) -> bool:
        present = re.findall(r"\w+", " ".join(texts).lower())
        return bool(wanted) and all(any(each.startswith(_stem(word)) for each in present) for word in wanted)

    def rank(found: dict[str, Any]) -> int | None:
        title = found["title"]
        also = found.get("also", "")
        about = "" if found.get("by_title_alone") else found["about"]
        tries = (has_all(title), has_all(title, also), has_all(title, also, about))
        return tries.index(True) if any(tries) else None

    ranked = [(place, found) for found in candidates if (place := rank(found)) is not None]
    return [found for _, found in sorted(ranked, key=itemgetter(0))][:FOUND_OF_A_KIND]


def _stem(word: str) -> str:
    """A word without its plural or its last "e", so that "invite" finds "invitation", and "bids" finds "bid"."""
    return word if len(word) < 4 else word.removesuffix("s").removesuffix("e")


def records_matching(actor: Actor, words: str) -> list[Listing]:
    if not words:
        return []
    query = QueryDict(mutable=True)
    query.update({"q": words, "page_size": str(FOUND_OF_A_KIND)})
    searched = [resource for resource in resources.values() if resource.in_site_search and actor.can(*resource.needs())]
    searched.sort(key=lambda resource: resource.position)
    listings = [Listing(resource, actor, query) for resource in searched]
    return [listing for listing in listings if listing.page]
