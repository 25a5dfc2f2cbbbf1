"""Who is calling, and how often they may."""

import logging
import time
from typing import Any

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.core.cache import cache
from django.utils import timezone
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import authentication, exceptions, throttling

from portal.accounts import tokens

log = logging.getLogger(__name__)


class TokenAuthentication(authentication.BaseAuthentication):
    """Knows a caller by a bearer token. Like the session's kind below, it leaves the actor in `request.auth`."""

    def authenticate(self, request: Any) -> tuple[Any, Any] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        actor = tokens.authenticate(secret.strip(), now=timezone.now())
        if actor is None:
            raise exceptions.AuthenticationFailed("The token is unknown, revoked or expired.")
        return actor.user, actor

    def authenticate_header(self, request: Any) -> str:
        return "Bearer"


class SessionAuthentication(authentication.SessionAuthentication):
    def authenticate(self, request: Any) -> tuple[Any, Any] | None:
        found = super().authenticate(request)
        return (found[0], request._request.actor) if found else None


class _TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class _SessionScheme(OpenApiAuthenticationExtension):
    target_class = SessionAuthentication
    name = "session"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "apiKey", "in": "cookie", "name": settings.SESSION_COOKIE_NAME}


class Throttle(throttling.BaseThrottle):
    """A count for each user and clock minute. Without its cache the API stays open: metering must get in."""

    def allow_request(self, request: Any, view: Any) -> bool:
        caller = request.user.pk if request.auth else get_adapter().get_client_ip(request)
        key = f"api-rate:{caller}:{int(time.time() // 60)}"
        try:
            return cache.add(key, 1, 120) or cache.incr(key) <= settings.API_REQUESTS_PER_MINUTE
        except Exception:
            log.warning("The cache is unreachable, so this request is not counted.")
            return True

    def wait(self) -> float:
        return 60 - time.time() % 60
