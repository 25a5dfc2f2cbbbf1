"""The API's one error shape."""

from collections.abc import Iterator
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import IntegrityError
from rest_framework import exceptions, serializers
from rest_framework.response import Response

from portal.kit.errors import InputError, Refused, Unavailable
from portal.web.failures import error_body
from portal.web.responses import REFUSALS, faults

CODES = {401: "unauthenticated", 403: "forbidden", 404: "not_found", 409: "conflict", 429: "throttled"}


class Conflict(exceptions.APIException):
    status_code = 409


class ErrorDetailSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(allow_null=True, help_text="Such as `baskets.2.price`.")
    message = serializers.CharField()
    file = serializers.CharField(required=False, allow_blank=True)
    row = serializers.IntegerField(required=False, allow_null=True)
    column = serializers.CharField(required=False, allow_blank=True)
    cure = serializers.CharField(required=False, allow_blank=True)
    option = serializers.CharField(required=False, allow_blank=True, help_text="A request field that would cure it.")
    url = serializers.CharField(required=False, help_text="The record that is in the way.")


class ErrorBodySerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    details = ErrorDetailSerializer(many=True)


class ErrorSerializer(serializers.Serializer[Any]):
    error = ErrorBodySerializer()


def _flatten(detail: Any, path: tuple[str, ...] = ()) -> Iterator[dict[str, Any]]:
    """A serializer's nested errors, each under a dotted path such as `baskets.2.price`."""
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _flatten(inner, path if name in ("__all__", "non_field_errors") else (*path, str(name)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield {"field": ".".join(path) or None, "message": str(detail)}


def _listed(code: str, details: list[dict[str, Any]], status: int = 400) -> Response:
    first = details[0]
    message = f"{first['field']}: {first['message']}" if first["field"] else first["message"]
    return Response(error_body(code, message, details), status=status)


def _refusal(error: Exception) -> Response:
    details = [{"field": field, "message": message} for field, message in faults(error)]
    if isinstance(error, IntegrityError):
        return _listed("conflict", details, 409)
    if not isinstance(error, Refused):
        return _listed("invalid", details)
    if error.url:
        details[0]["url"] = f"/api/v1{error.url}"
    return _listed("refused", details)


def handle(error: Exception, context: Any) -> Response | None:
    """Any error that the API expects, in its one shape. None for the rest, which are our own faults."""
    from rest_framework.views import exception_handler  # It reads the settings that name this module.

    if isinstance(error, Unavailable):
        return Response(error_body("unavailable", str(error)), status=503, headers={"Retry-After": "30"})
    if isinstance(error, InputError):
        details = [{"field": None, **problem.as_dict()} for problem in error.problems]
        return Response(error_body("bad_file", str(error.problems[0]), details), status=400)
    if isinstance(error, REFUSALS):
        return _refusal(error)
    if isinstance(error, exceptions.ValidationError):
        return _listed("invalid", list(_flatten(error.detail)))
    if isinstance(error, PermissionDenied):
        error = exceptions.PermissionDenied(str(error) or None)
    response = exception_handler(error, context)
    if response is not None:
        response.data = error_body(CODES.get(response.status_code, "invalid"), str(response.data["detail"]))
    return response
