"""What the API does with a request for any resource."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC
from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import HttpResponseBase, QueryDict
from django.utils import timezone
from rest_framework.exceptions import ValidationError
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from portal.web import guards
from portal.web.api.errors import Conflict
from portal.web.api.serializers import list_choices, serializer_of
from portal.web.endpoints import Call, Endpoint, Outcome
from portal.web.forms import Form
from portal.web.listing import Listing
from portal.web.models import Replay
from portal.web.pages import with_defaults
from portal.web.previews import preview_of
from portal.web.resource import Resource, resource_of
from portal.web.responses import file_response, to_json

PREVIEW = "preview"


def listed(request: Any, resource: Resource, endpoint: None, obj: None) -> HttpResponseBase:
    listing = Listing(resource, request.auth, request.query_params)
    known = {*listing.filterset.filters, "page", "page_size", "sort", "export"}
    errors = listing.errors | {name: ["There is no such filter."] for name in request.query_params if name not in known}
    if request.query_params.get("export", "csv") not in ("csv", "xlsx"):
        errors["export"] = ["Choose csv or xlsx."]
    if errors:
        raise ValidationError(errors)
    if "export" in request.query_params:
        return file_response(listing.export(request.query_params["export"]))
    return Response(
        {
            "next": _page_url(request, listing.next),
            "previous": _page_url(request, listing.previous),
            "results": serializer_of(resource)(listing.page, many=True, context={"actor": request.auth}).data,
        }
    )


def _page_url(request: Any, number: int | None) -> str | None:
    return replace_query_param(request.build_absolute_uri(), "page", number) if number else None


def shown(request: Any, resource: Resource, endpoint: None, obj: Any) -> HttpResponseBase:
    return Response(serializer_of(resource)(obj, context={"actor": request.auth}).data)


def read(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> HttpResponseBase:
    form = with_defaults(endpoint, request.query_params, request.auth, obj)
    call = Call(request.auth, obj, cleaned(form), timezone.now(), request._request, form)
    result = getattr(resource, endpoint.name)(call)
    return file_response(result) if endpoint.kind == "download" else Response(result)


def written(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> HttpResponseBase:
    if _asks_for_preview(request, endpoint):
        return _previewed(request, resource, endpoint, obj)
    return _once(request, lambda: _perform(request, resource, endpoint, obj))


def _asks_for_preview(request: Any, endpoint: Endpoint) -> bool:
    """Whether the query string or the body says `preview=true`. A form with a field of that name sees to it itself."""
    if endpoint.form and PREVIEW in endpoint.form.base_fields:
        return False
    given = [place[PREVIEW] for place in (request.query_params, request.data) if _holds_preview(place)]
    words = {str(value).lower() for value in given}
    if not words <= {"true", "false", "1", "0"}:
        raise ValidationError({PREVIEW: ["Give true or false."]})
    return bool(words & {"true", "1"})


def _holds_preview(place: Any) -> bool:
    return isinstance(place, dict) and PREVIEW in place


def _previewed(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> Response:
    """A preview keeps nothing, so it does not use up an `Idempotency-Key`."""
    form, data = _checked_input(request, endpoint, obj)
    preview = preview_of(resource, endpoint, Call(request.auth, obj, data, timezone.now(), request._request, form))
    if preview is None:
        raise ValidationError({PREVIEW: ["This action has no preview. Nothing was done."]})
    body = {PREVIEW: True, **preview.figures}
    if preview.objection:
        body["warnings"] = [preview.objection]
    return Response(body)


@dataclass(frozen=True)
class _Answer:
    """What a write answers. `secrets` join the body the first time, and are never stored for a replay."""

    status: int
    body: dict[str, Any] | None = None
    secrets: dict[str, Any] | None = None


def _perform(request: Any, resource: Resource, endpoint: Endpoint, obj: Any) -> _Answer:
    if endpoint.name == "update":  # The fields that it leaves out must be read after any other write has ended.
        guards.lock_record(resource.name, obj.pk)
        obj.refresh_from_db(from_queryset=resource.model._base_manager.all())
    form, data = _checked_input(request, endpoint, obj)
    call = Call(request.auth, obj, data, timezone.now(), request._request, form)
    result = getattr(resource, endpoint.name)(call)
    if endpoint.name == "delete":
        return _Answer(204)

    outcome = result if isinstance(result, Outcome) else Outcome(result)
    value = obj if outcome.value is None else outcome.value
    body = _as_json(value, request.auth, is_as_stored=outcome.is_as_stored) | outcome.extra
    if outcome.warnings:
        body["warnings"] = outcome.warnings
    return _Answer(201 if endpoint.name == "create" else 200, body, outcome.once)


def _checked_input(request: Any, endpoint: Endpoint, obj: Any) -> tuple[Any, dict[str, Any]]:
    """The endpoint's form or serializer, bound to the request, and its cleaned data."""
    if not endpoint.serializer:
        form = bound_form(endpoint.form or Form, request, actor=request.auth, obj=obj)
        return form, cleaned(form)
    serializer = endpoint.serializer(data=request.data, context={"actor": request.auth, "obj": obj})
    list_choices(serializer)
    with timezone.override(UTC):
        serializer.is_valid(raise_exception=True)
    return serializer, serializer.validated_data


def bound_form(form_class: Any, request: Any, **context: Any) -> Any:
    """A form bound to a request. Fields that it leaves out take their initial values: for an update, the record's own."""
    given = request.data
    if not isinstance(given, dict):
        raise ValidationError("Send a JSON object.")
    # The form's data is filled in below, which is allowed until the form is checked.
    form = form_class(QueryDict(mutable=True), request.FILES, **context)
    errors = {name: [fault] for name in given if (fault := _fault(form, name, given))}
    if errors:
        raise ValidationError(errors)
    for name, field in form.fields.items():
        if name in given:
            values = given.getlist(name) if isinstance(given, QueryDict) else _as_posted(field, given[name])
            form.data.setlist(name, values)
        elif (initial := form.get_initial_for_field(field, name)) is not None:
            prepared = initial if isinstance(field, forms.DateTimeField) else field.prepare_value(initial)
            form.data.setlist(name, list(prepared) if isinstance(prepared, list | tuple) else [prepared])
    return form


def _values(field: forms.Field, value: Any) -> list[Any]:
    takes_many = isinstance(field, forms.MultipleChoiceField | forms.ModelMultipleChoiceField)
    takes_many = takes_many or getattr(field, "takes_a_list", False)
    return value if takes_many and isinstance(value, list) else [value]


def _fault(form: forms.BaseForm, name: str, given: dict[str, Any]) -> str:
    """Why a value cannot be handed to the form's field; empty if it can."""
    field = form.fields.get(name)
    if field is None and name == PREVIEW:
        return ""
    if field is None:
        return f"There is no such field. The fields are: {', '.join(form.fields) or 'none'}."
    if isinstance(given, QueryDict) or isinstance(field, forms.JSONField):
        return ""
    if any(isinstance(value, list | dict) for value in _values(field, given[name])):
        return "Give a single value."
    if isinstance(field, forms.BooleanField) and not isinstance(given[name], bool | None):
        return "Give true or false."
    return ""


def _as_posted(field: forms.Field, value: Any) -> list[str]:
    """A JSON value as a page's form would send it."""
    if isinstance(field, forms.JSONField):
        return [json.dumps(value)]
    return ["" if each is None else str(each) for each in _values(field, value)]


def cleaned(form: Any) -> dict[str, Any]:
    with timezone.override(UTC):
        if not form.is_valid():
            raise ValidationError({name: list(messages) for name, messages in form.errors.items()})
    return form.cleaned_data


def _as_json(value: Any, actor: Any, *, is_as_stored: bool) -> dict[str, Any]:
    if isinstance(value, list | QuerySet):
        items = [
            _as_json(item, actor, is_as_stored=is_as_stored) if isinstance(item, Model) else item for item in value
        ]
        return {"results": items}
    if not isinstance(value, Model):
        return dict(value or {})
    resource = resource_of(type(value))
    if resource is None:
        return {"id": value.pk}
    if not is_as_stored:
        value = resource.queryset(actor).filter(pk=value.pk).first() or value
    return dict(serializer_of(resource)(value, context={"actor": actor}).data)


def _once(request: Any, perform: Callable[[], _Answer]) -> Response:
    """Performs a write in one transaction. With an `Idempotency-Key`, a second request gets the first's answer."""
    key = request.headers.get("Idempotency-Key", "")
    if len(key) > 200 or not key.isprintable():
        raise ValidationError({"Idempotency-Key": ["Use at most 200 printable characters."]})
    request.data  # noqa: B018 - Receive the body before taking any lock.
    fingerprint = guards.fingerprint(request, request.data) if key else ""
    with transaction.atomic():
        if key:
            replay, new = Replay.objects.get_or_create(
                user=request.user, company=request.auth.company, key=key, defaults={"fingerprint": fingerprint}
            )
            if replay.fingerprint != fingerprint:
                raise Conflict("This Idempotency-Key was used for a different request.")
            if not new:
                return Response(json.loads(replay.body), replay.status, headers={"Idempotent-Replayed": "true"})
        answer = perform()
        if key:
            replay.status = answer.status
            replay.body = to_json(answer.body)
            replay.save()
    if answer.body is not None and answer.secrets:
        return Response(answer.body | answer.secrets, answer.status)
    return Response(answer.body, answer.status)
