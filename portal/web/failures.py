"""Errors outside any form: a page for people, and the API's one shape for programs."""

import sys
from typing import Any

from django.core.exceptions import RequestDataTooBig, TooManyFilesSent
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from redis import RedisError

TITLES = {
    400: "That request was not understood",
    403: "Not allowed",
    404: "Not found",
    409: "Nothing was saved",
    411: "The request did not state its length",
    413: "Too large",
}


def error_body(code: str, message: str, details: list[dict[str, Any]] | None = None) -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "details": details or []}}


def failure(request: HttpRequest, status: int, code: str, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse(error_body(code, message), status=status)
    context = {"title": TITLES.get(status, "Something went wrong"), "message": message}
    if status >= 500:  # The usual frame needs the database, which may be what failed.
        return HttpResponse(render_to_string("portal/web/failure.html", context), status=status)
    return render(request, "portal/web/failure.html", context, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig | TooManyFilesSent):
        return failure(request, 413, "too_large", "Send at most 500 files, and 16 MiB of other data, at a time.")
    return failure(request, 400, "invalid", "The request is malformed.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return failure(request, 403, "forbidden", str(exception) or "You may not do this.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return failure(request, 404, "not_found", "There is nothing at this address, or it is not your company's.")


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError | RedisError):
        response = failure(
            request, 503, "unavailable", "A server that Deadband depends on is failing. Try again shortly."
        )
        response["Retry-After"] = "30"
        return response
    return failure(request, 500, "server_error", "The fault is ours, and is logged. It is safe to try again.")
