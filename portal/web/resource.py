"""A kind of record: who sees it, and how it is listed and shown on pages and in the API."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from django.conf import settings
from django.db.models import Model, Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Endpoint

SECTIONS = ("Register", "Market", "Contracts", "Delivery", "Operations", "Reserve", "STOR", "Settlement", "Company")


@dataclass(frozen=True)
class Todo:
    """Something that waits on the actor, for the home page's queue."""

    title: str
    url: str
    due: datetime | None = None


class Resource:
    """Declares one kind of record. Its list, its page and its API routes are all made from this."""

    name: ClassVar[str]  # In URLs and route names: `events-of-default`.
    model: ClassVar[Any]
    title: ClassVar[str]
    about: ClassVar[str] = ""
    empty: ClassVar[str] = "Nothing here yet."  # Say what to do next.
    section: ClassVar[str] = ""  # One of SECTIONS; empty keeps it out of the navigation.
    is_in_menu: ClassVar[bool] = True  # False if its `menu_reports` lead to it.
    position: ClassVar[int] = 50
    everyday: ClassVar[bool] = False  # In the short menu. The rest are under "All pages".
    everyday_in_shadow: ClassVar[bool] = True  # False for what a shadow's company does on the operator's systems.
    service: ClassVar[str] = ""  # `response`, `reserve` or `stor`, if only its providers need it. See `navigation`.
    menu_reports: ClassVar[Sequence[str]] = ()  # Reports of the whole collection that are menu entries of their own.
    permission: ClassVar[Can | tuple[Can, ...]] = Can.VIEW

    company_path: ClassVar[str | None] = "company"  # None if every company may see every row.
    related: ClassVar[Sequence[str]] = ()  # For select_related.
    ordering: ClassVar[Sequence[str]] = ("-pk",)

    columns: ClassVar[Sequence[Col]]  # The first links to the record.
    page_columns: ClassVar[Sequence[Col]] = ()  # The list page's, where they differ from those of an export.
    facts: ClassVar[Sequence[Col]] = ()  # Shown on the record's page after the columns.
    fields: ClassVar[Sequence[str]] = ()  # The API's, beside `id`. Model fields, or properties with a return type.
    serializer: ClassVar[Any] = None  # Instead of `fields`.

    filters: ClassVar[Sequence[str]] = ()  # Model fields, matched exactly.
    extra_filters: ClassVar[Mapping[str, Any]] = {}  # django-filter filters by name.
    dated_by: ClassVar[str] = ""  # A date or time field, for the `from` and `to` filters, in London's days.
    lands_on_the_past: ClassVar[bool] = False  # Where rows for days to come would fill the first page.
    opens_with: ClassVar[str] = ""  # The query string of the list's page when its address has none.
    search: ClassVar[Sequence[str]] = ()  # Text fields, for the `q` filter.
    month_searched: ClassVar[str] = ""  # A field that holds a month, which `q` matches as "March 2026" or "2026-03".
    in_site_search: ClassVar[bool] = False
    keywords: ClassVar[str] = ""  # What else people call it and its actions, for the site's search.

    template: ClassVar[str] = "portal/web/detail.html"  # Extend it and fill `{% block lead %}` or `{% block body %}`.
    list_template: ClassVar[str] = "portal/web/list.html"
    shown_on: ClassVar[Mapping[str, str]] = {}  # Another resource's name, and our filter that points at its record.

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        """The rows that the actor may see. Every read of every page, form choice and API route starts here."""
        rows = self.model._default_manager.all()
        rows = rows.select_related(*self.related) if self.related else rows
        return actor.scope(rows, self.company_path) if self.company_path else rows

    def is_everyday(self, actor: Actor) -> bool:
        """Whether it belongs in this actor's short menu."""
        return self.everyday and (self.everyday_in_shadow or not settings.SHADOW)

    def also_matching(self, words: str) -> Q:
        """The rows that the `q` filter finds beyond those of `search`, such as by a number that is not stored."""
        return Q(pk__in=[])

    def totalled(self, filters: Mapping[str, Sequence[str]]) -> Sequence[str]:
        """The columns of money to add up under a list that has these filters. A sum must count nothing twice."""
        return ()

    def context(self, actor: Actor, obj: Any) -> dict[str, Any]:
        """More for the record's template."""
        return {}

    def panel(self, actor: Actor, obj: Any) -> tuple[str, dict[str, Any]] | None:
        """A template and its context, to show at the head of any other resource's record, such as a unit's."""
        return None

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        """Titles and addresses of buttons to add to any other resource's record, such as "Dispute" on a result."""
        return ()

    def list_context(self, actor: Actor, rows: QuerySet[Any]) -> dict[str, Any]:
        return {}

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        """What waits on the actor, for the home page: at most a screenful, soonest first."""
        return ()

    @cached_property
    def endpoints(self) -> dict[str, Endpoint]:
        """The declared endpoints by name, in the order of their declaration, with inherited ones first."""
        members: dict[str, Any] = {}
        for base in reversed(type(self).__mro__):
            members |= vars(base)
        found = {member.endpoint.name: member.endpoint for member in members.values() if hasattr(member, "endpoint")}
        if "create" in found:
            found["create"] = replace(found["create"], detail=False)
        return found

    def needs(self, endpoint: Endpoint | None = None) -> tuple[Can, ...]:
        """The permissions for an endpoint, or else for the resource. Any one of them will do."""
        needed = endpoint.permission if endpoint and endpoint.permission else self.permission
        return needed if isinstance(needed, tuple) else (needed,)

    @property
    def landing(self) -> str:
        """Where the navigation leads."""
        return self.url() + (f"?to={timezone.localdate()}" if self.lands_on_the_past else "")

    @property
    def unfiltered_url(self) -> str:
        return self.url() + ("?page=1" if self.opens_with else "")

    def url(self, obj: Model | None = None, endpoint: str = "") -> str:
        route = endpoint.replace("_", "-") or ("list" if obj is None else "detail")
        return reverse(f"{self.name}-{route}", args=[] if obj is None else [obj.pk])


R = TypeVar("R", bound=type[Resource])
resources: dict[str, Resource] = {}


def register(cls: R) -> R:
    resources[cls.name] = cls()
    return cls


def waiting_on(actor: Actor, now: datetime) -> list[Todo]:
    """What waits on the actor, from every resource, with the soonest deadline first."""
    seen = [resource for resource in resources.values() if actor.can(*resource.needs())]
    todos = [todo for resource in seen for todo in resource.waiting(actor, now)]
    return sorted(todos, key=lambda todo: (todo.due is None, todo.due or now))


def resource_of(model: type) -> Resource | None:
    return next((resource for resource in resources.values() if resource.model is model), None)


def url_of(obj: Any) -> str:
    resource = resource_of(type(obj))
    return resource.url(obj) if resource and obj.pk else ""
