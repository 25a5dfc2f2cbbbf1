"""Each resource's API routes, with their OpenAPI description."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import Any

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
METHODS = {"create": "post", "update": "patch", "delete": "delete"}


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


def _endpoint_schema(resource: Resource, endpoint: Endpoint) -> dict[str, Any]:
    fields = dict(endpoint.form.base_fields) if endpoint.form else {}
    inputs = (
        serializer_for_form(_name(resource, endpoint), fields, optional=endpoint.name == "update") if fields else None
    )
    returns: Any = endpoint.returns or (serializer_of(resource) if endpoint.kind == "action" else dict)
    if isinstance(returns, str):
        returns = serializer_of(resources[returns])
    elif isinstance(returns, list):
        returns = _many(serializer_of(resources[returns[0]]))
    returns = OpenApiTypes.OBJECT if returns is dict else returns
    schema: dict[str, Any] = {"summary": endpoint.title}
    if endpoint.kind != "action":
        answer = {(200, "*/*"): OpenApiTypes.BINARY} if endpoint.kind == "download" else {200: returns}
        return schema | {"parameters": [inputs] if inputs else [], "responses": answer}
    with_files = any(isinstance(field, forms.FileField) for field in fields.values())
    body = endpoint.serializer or inputs
    return schema | {
        "request": body and {"multipart/form-data" if with_files else "application/json": body},
        "parameters": [IDEMPOTENCY],
        "responses": {"create": {201: returns}, "delete": {204: None}}.get(endpoint.name, {200: returns}),
    }


def _method(
    resource: Resource, endpoint: Endpoint | None, name: str, handler: Callable[..., Any], schema: dict[str, Any]
) -> Any:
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


def _patterns_of(resource: Resource) -> list[URLPattern]:
    routes: dict[tuple[str, str], dict[str, Any]] = defaultdict(dict)
    whole = ("", "list")
    one = ("<int:id>/", "detail")
    routes[whole]["get"] = _method(resource, None, "list", handlers.listed, _list_schema(resource))
    retrieval = {"summary": "Show one", "responses": {200: serializer_of(resource)}}
    routes[one]["get"] = _method(resource, None, "retrieve", handlers.shown, retrieval)
    for e in resource.endpoints.values():
        if e.kind == "page":
            continue
        writes = e.kind == "action"
        route = (one if e.detail else whole) if e.name in METHODS else (f"{one[0] * e.detail}{e.slug}/", e.slug)
        handler = handlers.written if writes else handlers.read
        verb = METHODS.get(e.name, "post" if writes else "get")
        routes[route][verb] = _method(resource, e, e.name, handler, _endpoint_schema(resource, e))
    found = []
    for (route_path, name), methods in routes.items():
        view = type(f"{type(resource).__name__}View", (APIView,), methods).as_view()  # type: ignore[attr-defined]
        view.resource = resource
        view.max_bytes = max((method.endpoint.max_bytes for method in methods.values() if method.endpoint), default=0)
        found.append(path(f"{resource.name}/{route_path}", view, name=f"{resource.name}-{name}"))
    return found


def patterns() -> list[URLPattern]:
    in_menu_order = sorted(
        resources.values(), key=lambda resource: (not resource.section, resource.position, resource.name)
    )
    return [pattern for resource in in_menu_order for pattern in _patterns_of(resource)]
