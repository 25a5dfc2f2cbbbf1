"""The pages of every resource."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Model
from django.http import HttpResponse, HttpResponseBase, QueryDict
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.text import capfirst
from django.views.decorators.http import require_http_methods

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.kit.errors import InputError, Refused
from portal.web import guards
from portal.web.endpoints import Call, Endpoint, Outcome
from portal.web.forms import Form
from portal.web.listing import Listing
from portal.web.previews import Confirmation, preview_of
from portal.web.resource import Resource, resources, url_of
from portal.web.responses import REFUSALS, admit, faults, file_response, to_json

HISTORY_SHOWN = 20
RELATED_SHOWN = 8
_NARROWING = ("unit", "units", "product", "service", "contract", "month", "from", "to")


def _has_button(resource: Resource, endpoint: Endpoint, actor: Actor, obj: Any) -> bool:
    belongs_on_this_page = endpoint.detail == (obj is not None)
    is_in_api_only = endpoint.serializer is not None
    if not endpoint.button or not belongs_on_this_page or is_in_api_only:
        return False
    return actor.can(*resource.needs(endpoint)) and (endpoint.when is None or endpoint.when(actor, obj))


def buttons(resource: Resource, actor: Actor, obj: Any) -> list[dict[str, Any]]:
    """The buttons of a record's page, or of the list's if `obj` is None."""
    return [
        {
            "title": endpoint.title,
            "url": resource.url(obj, endpoint.name),
            "kind": endpoint.kind,
            "primary": endpoint.name == "create",
        }
        for endpoint in resource.endpoints.values()
        if _has_button(resource, endpoint, actor, obj)
    ]


def _list(request: Any, resource: Resource, endpoint: None, obj: None) -> HttpResponseBase:
    if resource.opens_with and not request.GET:
        request.GET = QueryDict(resource.opens_with)  # So that the page's own links and filters carry it on.
    listing = Listing(resource, request.actor, request.GET, on_page=True)
    if request.GET.get("export") in ("csv", "xlsx") and not listing.errors:
        return file_response(listing.export(request.GET["export"]))
    context = {"resource": resource, "listing": listing, "buttons": buttons(resource, request.actor, None)}
    context |= resource.list_context(request.actor, listing.rows)
    return render(request, resource.list_template, context, status=400 if listing.errors else 200)


def _detail(request: Any, resource: Resource, endpoint: None, obj: Any) -> HttpResponseBase:
    """A record's page. Any resource that the actor may see can add buttons, a panel and its related rows."""
    actor = request.actor
    in_order = sorted(resources.values(), key=lambda other: other.position)
    others = [other for other in in_order if actor.can(*other.needs())]
    facts = [fact for fact in (*resource.columns, *resource.facts) if not fact.export_only]
    links = [{"title": title, "url": url} for other in others for title, url in other.links(actor, obj)]
    panels = [other.panel(actor, obj) for other in others]
    context = {
        "resource": resource,
        "object": obj,
        "facts": [fact for fact in facts if actor.is_operator or not fact.operator_only],
        "buttons": [*buttons(resource, actor, obj), *links],
        "panels": [render_to_string(*panel, request) for panel in panels if panel],
        "related": [_related(other, resource, actor, obj) for other in others if resource.name in other.shown_on],
        "history": audit.history(actor, obj)[:HISTORY_SHOWN],
    }
    return render(request, resource.template, context | resource.context(actor, obj))


def _related(other: Resource, resource: Resource, actor: Actor, obj: Any) -> dict[str, Any]:
    """The first few of another resource's rows that point at a record, and the address of them all."""
    identified_by = getattr(obj, "natural_field", "pk")
    query = QueryDict(mutable=True)
    query[other.shown_on[resource.name]] = str(getattr(obj, identified_by))
    url_of_all = f"{other.url()}?{query.urlencode()}"
    query["page_size"] = str(RELATED_SHOWN)
    return {"listing": Listing(other, actor, query), "url": url_of_all}


def show_refusal(form: forms.BaseForm, error: Exception) -> None:
    for field, message in faults(error):
        form.add_error(field if field in form.fields else None, message)
    if isinstance(error, Refused):
        form.in_the_way = error.url  # type: ignore[attr-defined]
    if isinstance(error, InputError):
        form.unfolded = any(problem.option for problem in error.problems)  # type: ignore[attr-defined]


def _action(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> HttpResponseBase:
    form_class = endpoint.form or Form
    blank = form_class(actor=request.actor, obj=obj)
    request.form_seen = guards.stored_values(blank)
    context = {"resource": resource, "endpoint": endpoint, "object": obj, "back": resource.url(obj)}

    def shown(form: forms.BaseForm, status: int) -> HttpResponse:
        return render(request, endpoint.template or "portal/web/form.html", context | {"form": form}, status=status)

    if request.method != "POST":
        form = form_class(actor=request.actor, obj=obj)
        form.initial.update({name: request.GET[name] for name in request.GET if name in form.fields})
        return shown(form, 200)
    form = form_class(request.POST, request.FILES, actor=request.actor, obj=obj)
    if changes := guards.changes_since(guards.seen_values(request) or {}, blank=blank, posted=form):
        data = guards.brought_up_to_date(request.POST, changes, blank)
        form = form_class(data, request.FILES, actor=request.actor, obj=obj)
        form.changes = changes
        return shown(form, 409)
    if not form.is_valid():
        return shown(form, 400)
    call = Call(request.actor, obj, form.cleaned_data, timezone.now(), request, form)
    try:
        if asking := _to_confirm(resource, endpoint, call):
            return render(request, "portal/web/confirm.html", context | asking)
        with transaction.atomic():
            result = getattr(resource, endpoint.name)(call)
    except REFUSALS as error:
        show_refusal(form, error)
        return shown(form, 400)
    outcome = result if isinstance(result, Outcome) else Outcome(result)
    message = outcome.message or _what_happened(call, endpoint, outcome)
    return _done(request, replace(outcome, message=message), context | {"form": form})


def _to_confirm(resource: Resource, endpoint: Endpoint, call: Call) -> dict[str, Any]:
    """The context of the page that asks to confirm an action. It is empty if the action may go ahead."""
    if endpoint.preview is None:
        return {}
    confirmation = Confirmation.of(call)
    if confirmation.is_in(call.request):
        return {}
    preview = preview_of(resource, endpoint, call)
    is_previewing = confirmation.name in call.request.POST  # An edit to a preview is never saved unseen.
    if preview and (preview.needs_confirming or is_previewing):
        return {"form": call.form, "preview": preview, "confirmation": confirmation}
    return {}


def _what_happened(call: Call, endpoint: Endpoint, outcome: Outcome) -> str:
    """A message for an action that gives none. The audit trail has the service's own word for what it did."""
    record = outcome.value if isinstance(outcome.value, Model) else call.obj
    if endpoint.name == "delete":
        return "It has been removed."
    if record is None:
        return "Your changes are saved."
    name = capfirst(str(record))
    if endpoint.name == "update":
        return f"{name} is saved."
    entry = audit.history(call.actor, record).filter(at__gte=call.now).first()
    if entry is None:
        return f"{name} is {'recorded' if endpoint.name == 'create' else 'up to date'}."
    return f"{entry.action.rstrip('.')}: {record}."


def _done(request: Any, outcome: Outcome, context: dict[str, Any]) -> HttpResponseBase:
    """Answers an action that succeeded. A template that shows no record is a preview, which may be asked for again."""
    endpoint = context["endpoint"]
    is_record = isinstance(outcome.value, Model)
    usual = context["resource"].url() if endpoint.name == "delete" else context["back"]
    url = outcome.url or (url_of(outcome.value) if is_record else "") or usual
    if is_record or not outcome.template:
        guards.mark_done(request, url=url, showed_secret=bool(outcome.once))
    if outcome.template:
        return render(request, outcome.template, context | {"outcome": outcome} | outcome.context)
    messages.success(request, outcome.message)
    for warning in outcome.warnings:
        messages.warning(request, warning)
    return redirect(url)


def with_defaults(endpoint: Endpoint, query: QueryDict, actor: Actor, obj: Any) -> Any:
    """A read's form, bound to the query string, with initial values for whatever that leaves out."""
    form_class = endpoint.form or Form
    data = query.copy()
    blank = form_class(actor=actor, obj=obj)
    for name in blank.fields:
        if name not in data and (initial := blank[name].initial) is not None:
            data.setlist(name, initial if isinstance(initial, list) else [getattr(initial, "pk", initial)])
    form = form_class(data, actor=actor, obj=obj)
    if endpoint.kind == "download" or endpoint.is_whole:
        _refuse_narrowing(form, query)
    return form


def _refuse_narrowing(form: Any, query: QueryDict) -> None:
    """A file that silently held more than was asked for could be passed to somebody who must not see the rest."""
    for name in _NARROWING:
        if name in query and name not in form.fields:
            cure = (
                " For chosen units, ask for owners/pdf/ or owners/xlsx/ with units= and month=."
                if "unit" in name
                else ""
            )
            form.add_error(None, f"This cannot be narrowed by {name}. Leave that out to get all of it.{cure}")


def _read(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> HttpResponseBase:
    form = with_defaults(endpoint, request.GET, request.actor, obj)
    context = {"resource": resource, "endpoint": endpoint, "object": obj, "form": form, "back": resource.url(obj)}
    if form.is_valid():
        try:
            call = Call(request.actor, obj, form.cleaned_data, timezone.now(), request, form)
            result = getattr(resource, endpoint.name)(call)
        except REFUSALS as error:
            show_refusal(form, error)
        else:
            if endpoint.kind == "download":
                return file_response(result)
            if endpoint.template:
                return render(request, endpoint.template, context | result)
            return HttpResponse(to_json(result), content_type="application/json")
    asking = not request.GET and not form.non_field_errors()  # The user has yet to fill the form in.
    if asking:
        context["form"] = endpoint.form(actor=request.actor, obj=obj)
    return render(request, "portal/web/form.html", context | {"method": "get"}, status=200 if asking else 400)


def _own_page(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> HttpResponseBase:
    response = getattr(resource, endpoint.name)(Call(request.actor, obj, {}, timezone.now(), request))
    if response.has_header("Location"):
        guards.mark_done(request, url=response["Location"])
    return response


def _route(
    resource: Resource, endpoint: Endpoint | None, route: str, name: str, show: Callable[..., Any]
) -> URLPattern:
    writes = endpoint is not None and endpoint.kind in ("action", "page")

    @wraps(show)
    @login_required
    @require_http_methods(["GET", "HEAD", "POST"] if writes else ["GET", "HEAD"])
    def view(request: Any, pk: int | None = None) -> Any:
        request.resource = resource

        def respond() -> HttpResponseBase:
            if request.method == "POST":
                guards.lock_record(resource.name, pk)
            return show(request, resource, endpoint, admit(resource, endpoint, request.actor, pk))

        return guards.guarded(request, respond) if request.method == "POST" else respond()

    view.resource = resource  # type: ignore[attr-defined]
    view.endpoint = endpoint  # type: ignore[attr-defined]
    view.max_bytes = endpoint.max_bytes if endpoint else None  # type: ignore[attr-defined]
    return path(f"{resource.name}/{route}", view, name=f"{resource.name}-{name}")


def patterns() -> list[URLPattern]:
    shows = {"action": _action, "report": _read, "download": _read, "page": _own_page}
    found = []
    for resource in resources.values():
        found.append(_route(resource, None, "", "list", _list))
        found.append(_route(resource, None, "<int:pk>/", "detail", _detail))
        for endpoint in resource.endpoints.values():
            if endpoint.serializer is None:
                route = f"<int:pk>/{endpoint.slug}/" if endpoint.detail else f"{endpoint.slug}/"
                found.append(_route(resource, endpoint, route, endpoint.slug, shows[endpoint.kind]))
    return found
