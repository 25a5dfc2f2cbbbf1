"""Signing up, joining and resetting a password through the API: the only routes that need no token."""

from typing import Any

from allauth.account.forms import ResetPasswordForm
from allauth.account.internal.flows.email_verification import send_verification_email_for_user
from allauth.core import ratelimit
from django import forms
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import APIView

from portal.accounts import companies, people
from portal.accounts.forms import COMPANY_FIELDS, SignupForm
from portal.accounts.models import Company
from portal.site.forms import JoinForm
from portal.web.api.handlers import bound_form, cleaned
from portal.web.api.routes import ERRORS
from portal.web.api.serializers import serializer_for_form

NEXT = inline_serializer("Next", {"next": serializers.CharField()})
SIGNUP_FIELDS = {"your_name": forms.CharField(), "email": forms.EmailField(), "password1": forms.CharField()}


def _described(name: str, summary: str, fields: dict[str, Any]) -> Any:
    body = {"application/json": serializer_for_form(name, fields)}
    return extend_schema(
        tags=["Manage the company"], summary=summary, request=body, responses={202: NEXT, **ERRORS}, auth=[]
    )


class _Open(APIView):
    authentication_classes: Any = []
    permission_classes: Any = []

    def limit(self, request: Any, action: str, key: str | None = None) -> None:
        """The same limits as the pages, and counted with them."""
        if not ratelimit.consume(request._request, action=action, key=key):
            raise exceptions.Throttled(60)


class Register(_Open):
    @_described(
        "Registration",
        "Register a company and its primary user",
        SIGNUP_FIELDS | forms.fields_for_model(Company, COMPANY_FIELDS),
    )
    def post(self, request: Any) -> Response:
        """The answer is the same whether or not the address already has an account."""
        if not companies.registration_is_open():
            raise PermissionDenied("This installation does not take registrations.")
        self.limit(request, "signup")
        form = bound_form(SignupForm, request)
        cleaned(form)
        with transaction.atomic():
            user, _ = form.try_save(request._request)
            if user:
                send_verification_email_for_user(request._request, user)
        return Response({"next": "Follow the link that has been emailed to you."}, 202)


class ApiJoinForm(JoinForm):
    secret = forms.CharField(max_length=100, help_text="The last part of the invitation's link.")


class Join(_Open):
    @_described("Join", "Accept an invitation", ApiJoinForm.base_fields)
    def post(self, request: Any) -> Response:
        people.accept_invitation(now=timezone.now(), **cleaned(bound_form(ApiJoinForm, request)))
        return Response({"next": "Sign in, and make a token."}, 202)


class ResetPassword(_Open):
    @_described("PasswordReset", "Ask for a password reset", {"email": forms.EmailField()})
    def post(self, request: Any) -> Response:
        form = bound_form(ResetPasswordForm, request)
        data = cleaned(form)
        self.limit(request, "reset_password", data["email"].lower())
        form.save(request._request)
        return Response({"next": "Follow the link that has been emailed to you."}, 202)
