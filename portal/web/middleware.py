from collections.abc import Callable
from typing import Any

from allauth.mfa.utils import is_mfa_enabled
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.middleware import get_user
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.cache import add_never_cache_headers

from portal.accounts.actor import actor_for
from portal.web import failures
from portal.web.endpoints import DEFAULT_BODY_BYTES

ACTING_FOR = "acting_for"


class _Middleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: Any) -> HttpResponse:
        return self.get_response(request)


class BodyLimitMiddleware(_Middleware):
    """
    Refuses an oversized request by its declared length, before any of it is read.

    A body that declares no length is refused too, since Django would take it to be empty.
    """

    def process_view(self, request: HttpRequest, view: Any, args: Any, kwargs: Any) -> HttpResponse | None:
        if "Transfer-Encoding" in request.headers and not request.META.get("CONTENT_LENGTH"):
            message = "Give the body's length in Content-Length. A chunked body cannot be read, so nothing was changed."
            return failures.failure(request, 411, "length_required", message)
        limit = getattr(view, "max_bytes", None) or DEFAULT_BODY_BYTES
        length = request.META.get("CONTENT_LENGTH") or "0"
        if str(length).isdecimal() and int(length) > limit:
            message = f"The request is larger than the limit of {limit // 2**20:,} MiB. Send fewer or smaller files."
            return failures.failure(request, 413, "too_large", message)
        return None


class ActorMiddleware(_Middleware):
    """Sets `request.actor` for a signed-in user, and holds them at two-factor set-up if that is required."""

    def __call__(self, request: Any) -> HttpResponse:
        request.actor = None
        if not request.user.is_authenticated:
            return self.get_response(request)
        user: Any = get_user(request)  # The user itself, where `request.user` is a lazy stand-in.
        request.actor = actor_for(user, company_id=request.session.get(ACTING_FOR))
        if request.actor is None:
            del request.session[ACTING_FOR]
            message = "The grant under which you were acting has been withdrawn. You are back with your own company."
            return failures.failure(request, 403, "forbidden", message)
        if (
            settings.REQUIRE_TWO_FACTOR
            and not request.path.startswith("/account/")
            and not is_mfa_enabled(request.user)
        ):
            message = "This installation requires two-factor sign-in. Set it up to go on."
            if request.path.startswith("/api/"):
                return failures.failure(request, 403, "forbidden", message)
            messages.warning(request, message)
            return redirect("mfa_activate_totp")
        response = self.get_response(request)
        add_never_cache_headers(response)
        return response
