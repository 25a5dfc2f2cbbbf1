"""The frame round every page, and its menu, which is built from what each resource declares."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from django.conf import settings

from portal.accounts.actor import Actor, live_grants
from portal.web.resource import Resource, resources

# Each job, in the menu's order, with the sections whose resources serve it.
JOBS = {
    "Check delivery": ("Delivery",),
    "Get paid": ("Settlement",),
    "Sell": ("Market", "Contracts"),
    "Run contracts": ("Operations",),
    "Provide STOR": ("STOR",),
    "Set up units": ("Register",),
    "Manage the company": ("Company",),
}
# The service of a resource that names none, by its app.
SERVICE_OF_APP = {
    "response": "response",
    "operations": "response",
    "health": "response",
    "reserve": "reserve",
    "stor": "stor",
    "tenders": "stor",
    "reports": "stor",
    "reconciliation": "stor",
}
ANY_SERVICE = "any"  # For a resource that every provider needs, in an app that otherwise serves one service.
# Each gives services that the actor's company holds or has applied for. Higher layers add to the list.
service_sources: list[Callable[[Actor], set[str]]] = []


@dataclass(frozen=True)
class Entry:
    """A page that can be reached from the menu. `report` is empty for a resource's list."""

    resource: Resource
    title: str
    url: str
    about: str
    report: str = ""


def app_of(resource: Resource) -> str:
    return type(resource).__module__.split(".")[1]


def service_of(resource: Resource) -> str:
    return resource.service or SERVICE_OF_APP.get(app_of(resource), "")


def job_of(resource: Resource) -> str:
    """A resource that is in no section shares the job of the others in its app."""
    siblings = (other for other in resources.values() if app_of(other) == app_of(resource))
    section = resource.section or next((each.section for each in siblings if each.section), "Company")
    return next((job for job, sections in JOBS.items() if section in sections), "Run contracts")


def _entries_of(resource: Resource, actor: Actor) -> Iterator[Entry]:
    if resource.section and resource.is_in_menu and actor.can(*resource.needs()):
        yield Entry(resource, resource.title, resource.landing, resource.about)
    for name in resource.menu_reports:
        report = resource.endpoints[name]
        if actor.can(*resource.needs(report)):
            yield Entry(resource, report.title, resource.url(None, name), report.about, name)


def entries(actor: Actor) -> list[Entry]:
    """Every page of the menu that the actor may open."""
    in_order = sorted(resources.values(), key=lambda resource: (resource.position, resource.name))
    return [entry for resource in in_order for entry in _entries_of(resource, actor)]


def by_job(found: list[Entry]) -> list[dict[str, Any]]:
    groups: dict[str, list[Entry]] = {job: [] for job in JOBS}
    for entry in found:
        groups[job_of(entry.resource)].append(entry)
    return [{"title": job, "items": items} for job, items in groups.items() if items]


def short_menu(actor: Actor, current: Resource | None = None) -> list[Entry]:
    """The everyday pages of the company's services, and the page that is open."""
    held = {"", ANY_SERVICE}.union(*(source(actor) for source in service_sources))

    def is_wanted(entry: Entry) -> bool:
        if entry.resource is current and not entry.report:
            return True
        return entry.resource.is_everyday(actor) and service_of(entry.resource) in held

    return [entry for entry in entries(actor) if is_wanted(entry)]


def frame(request: Any) -> dict[str, Any]:
    context = {"actor": getattr(request, "actor", None), "demo": settings.DEMO, "shadow": settings.SHADOW}
    if actor := context["actor"]:
        current = getattr(request, "resource", None)
        menu = short_menu(actor, current)
        own = [entry for entry in menu if entry.resource is current]
        exact = [entry for entry in own if entry.url == request.path]
        context["navigation"] = by_job(menu)
        context["current"] = current
        context["current_entry"] = next(iter(exact or own), None)
        context["unread"] = actor.user.notifications.filter(read_at=None).count
        context["grants"] = live_grants(actor.user)
    return context
