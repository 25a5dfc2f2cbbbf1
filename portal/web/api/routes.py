"""Each resource's API routes, with their OpenAPI description."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from django import forms
from django.urls import URLPattern, path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.views import APIView

from portal.kit.tables.writer import CONTENT_TYPES
from portal.web.api import handlers
from portal.web.api.errors import ErrorSerializer
from portal.web.api.schema import MEANINGS
from portal.web.api.serializers import serializer_for_form, serializer_of
from portal.web.endpoints import Endpoint
from portal.web.listing import Paging, filterset_for, sort_paths
from portal.web.navigation import job_of
from portal.web.resource import Resource, resources
from portal.web.responses import admit

ERRORS = dict.fromkeys(map(int, MEANINGS), ErrorSerializer)
IDEMPOTENCY = OpenApiParameter(
    "Idempotency-Key", str, "header", description="For 7 days, a repeat of the request gets the first answer."
)
PREVIEW = OpenApiParameter(
    "preview", bool, description="If true, nothing is saved, and the answer gives the periods and the pounds at stake."
)
METHODS = {"create": "post", "update": "patch", "delete": "delete"}


class Route(NamedTuple):
    """A path below a resource's own, and the last part of its name."""

    path: str
    name: str


COLLECTION = Route("", "list")
RECORD = Route("<int:id>/", "detail")


def _name(resource: Resource, endpoint: Endpoint) -> str:
    return type(resource).__name__ + endpoint.name.title().replace("_", "")


@cache
def _many(serializer: Any) -> Any:
    name = serializer.__name__.removesuffix("Serializer")
    return inline_serializer(f"{name}List", {"results": serializer(many=True)})


def _list_schema(resource: Resource) -> dict[str, Any]:
    name = type(resource).__name__
    fields = {key: found.field for key, found in filterset_for(resource).base_filters.items()} | Paging.base_fields
    orders = [(sign + key, sign + key) for key in sort_paths(resource) for sign in ("", "-")]
    fields["sort"] = forms.ChoiceField(choices=orders, required=False)
    fields["export"] = forms.ChoiceField(choices=[(key, key) for key in CONTENT_TYPES], required=False)
    links: dict[str, Any] = {key: serializers.CharField(allow_null=True) for key in ("next", "previous")}
    page = inline_serializer(f"{name}Page", links | {"results": serializer_of(resource)(many=True)})
    files = {(200, kind.split(";")[0]): OpenApiTypes.BINARY for kind in CONTENT_TYPES.values()}
    return {
        "summary": "List",
        "parameters": [serializer_for_form(f"{name}Filters", fields, optional=True)],
        "responses": {(200, "application/json"): page, **files},
    }


def _returned(resource: Resource, endpoint: Endpoint) -> Any:
    """The schema of an endpoint's answer. By default, an action answers with its record and a report with an object."""
    returns = endpoint.returns
    if not returns and endpoint.kind == "action":
        return serializer_of(resource)
    if not returns or returns is dict:
        return OpenApiTypes.OBJECT
    if isinstance(returns, str):
        return serializer_of(resources[returns])
    if isinstance(returns, list):
        return _many(serializer_of(resources[returns[0]]))
    return returns


def _responses(resource: Resource, endpoint: Endpoint) -> dict[Any, Any]:
    if endpoint.kind == "download":
        return {(200, "*/*"): OpenApiTypes.BINARY}
    if endpoint.name == "delete":
        return {204: None}
    status = 201 if endpoint.name == "create" else 200
    return {status: _returned(resource, endpoint)}


def _endpoint_schema(resource: Resource, endpoint: Endpoint) -> dict[str, Any]:
    fields = dict(endpoint.form.base_fields) if endpoint.form else {}
    inputs = None
    if fields:
        inputs = serializer_for_form(_name(resource, endpoint), fields, optional=endpoint.name == "update")
    schema: dict[str, Any] = {"summary": endpoint.title, "responses": _responses(resource, endpoint)}
    if endpoint.kind != "action":
        return schema | {"parameters": [inputs] if inputs else []}
    has_files = any(isinstance(field, forms.FileField) for field in fields.values())
    content_type = "multipart/form-data" if has_files else "application/json"
    body = endpoint.serializer or inputs
    parameters = [IDEMPOTENCY, PREVIEW] if endpoint.preview else [IDEMPOTENCY]
    return schema | {"request": {content_type: body} if body else None, "parameters": parameters}


def _method(
    resource: Resource, endpoint: Endpoint | None, name: str, handler: Callable[..., Any], schema: dict[str, Any]
) -> Any:
    """A view's method for one verb: it checks the permission, finds the record and calls the handler."""

    def method(self: APIView, request: Any, id: int | None = None) -> Any:
        return handler(request, resource, endpoint, admit(resource, endpoint, request.auth, id))

    about = endpoint.about if endpoint else resource.about
    schema |= {
        "summary": f"{resource.title}: {schema['summary']}",
        "operation_id": f"{resource.name}_{name}".replace("-", "_"),
        "description": f"{about}\n\nScope: {' or '.join(resource.needs(endpoint))}.".strip(),
        "responses": schema["responses"] | ERRORS,
    }
    method.endpoint = endpoint  # type: ignore[attr-defined]
    return extend_schema(tags=[job_of(resource)], **schema)(method)


def _route_of(endpoint: Endpoint) -> Route:
    """Create, update and delete share the routes of the list and the record. Any other endpoint has its own."""
    base = RECORD if endpoint.detail else COLLECTION
    if endpoint.name in METHODS:
        return base
    return Route(f"{base.path}{endpoint.slug}/", endpoint.slug)


def _methods_by_route(resource: Resource) -> dict[Route, dict[str, Any]]:
    routes: dict[Route, dict[str, Any]] = defaultdict(dict)
    routes[COLLECTION]["get"] = _method(resource, None, "list", handlers.listed, _list_schema(resource))
    retrieval = {"summary": "Show one", "responses": {200: serializer_of(resource)}}
    routes[RECORD]["get"] = _method(resource, None, "retrieve", handlers.shown, retrieval)
    for endpoint in resource.endpoints.values():
        if endpoint.kind == "page":
            continue
        writes = endpoint.kind == "action"
        handler = handlers.written if writes else handlers.read
        verb = METHODS.get(endpoint.name, "post" if writes else "get")
        schema = _endpoint_schema(resource, endpoint)
        routes[_route_of(endpoint)][verb] = _method(resource, endpoint, endpoint.name, handler, schema)
    return routes


def _patterns_of(resource: Resource) -> list[URLPattern]:
    found = []
    for route, methods in _methods_by_route(resource).items():
        view = type(f"{type(resource).__name__}View", (APIView,), methods).as_view()  # type: ignore[attr-defined]
        view.resource = resource
        view.max_bytes = max((method.endpoint.max_bytes for method in methods.values() if method.endpoint), default=0)
        found.append(path(f"{resource.name}/{route.path}", view, name=f"{resource.name}-{route.name}"))
    return found


def patterns() -> list[URLPattern]:
    in_menu_order = sorted(
        resources.values(), key=lambda resource: (not resource.section, resource.position, resource.name)
    )
    return [pattern for resource in in_menu_order for pattern in _patterns_of(resource)]
