"""A new shadow's one-time link, at which its owner names the company and sets a password."""

import secrets
from pathlib import Path

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from portal.accounts import people
from portal.accounts.models import Company, User
from portal.accounts.roles import Role
from portal.accounts.tokens import hashed
from portal.jobs.locks import lock_name
from portal.site.forms import JoinForm


class WelcomeForm(JoinForm):
    company = forms.CharField(label="Your company's name", max_length=200)
    email = forms.EmailField(label="Your email address", max_length=254, help_text="You will sign in with it.")
    field_order = ["company", "name", "email", "password"]


def _hash_file() -> Path:
    return settings.DATA_DIR / "welcome-link"


def new_link() -> str:
    """A one-time link, which replaces any earlier one. Only its hash is kept."""
    secret = secrets.token_urlsafe(24)
    _hash_file().write_text(hashed(secret))
    return settings.BASE_URL + reverse("welcome", args=[secret])


def _is_open(secret: str) -> bool:
    if not settings.SHADOW or not _hash_file().is_file() or User.objects.exists():
        return False
    return secrets.compare_digest(_hash_file().read_text(), hashed(secret))


@transaction.atomic
def _make_owner(*, secret: str, company: str, name: str, email: str, password: str) -> User | None:
    """Makes the company and its first administrator. Gives None if another request has used the link first."""
    lock_name("welcome")
    if not _is_open(secret):
        return None
    own = Company.objects.create(name=company, status=Company.Status.APPROVED)
    owner = people.add_user(company=own, email=email, name=name, role=Role.ADMINISTRATOR, password=password)
    return owner


def welcome(request: HttpRequest, secret: str) -> HttpResponse:
    form = WelcomeForm(request.POST or None, label_suffix="")
    if form.is_valid() and (owner := _make_owner(secret=secret, **form.cleaned_data)):
        login(request, owner)
        messages.success(request, "Your shadow is ready. Drop your metering and the results-by-unit file here.")
        return redirect("uploads-list")
    is_open = _is_open(secret)
    context = {"form": form, "is_open": is_open}
    return render(request, "portal/site/welcome.html", context, status=200 if is_open else 404)
