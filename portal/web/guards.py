"""
What protects every form: it is sent once, for the company that it was opened for, over the values that it showed.

`{% csrf_token %}` writes a hidden field for each of the three. A post without them, as from a program, is let through.
"""

import hashlib
import json
import secrets
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django import forms
from django.contrib import messages
from django.core import signing
from django.db import transaction
from django.http import HttpResponseBase, QueryDict
from django.shortcuts import redirect

from portal.accounts.actor import actor_for
from portal.jobs.locks import lock_name
from portal.web import failures
from portal.web.forms import as_typed
from portal.web.models import Replay

KEY = "_form_key"
COMPANY = "_form_company"
SEEN = "_form_seen"
TIMES = (forms.DateField, forms.DateTimeField, forms.TimeField)


def hidden_fields(request: Any) -> dict[str, str]:
    actor = getattr(request, "actor", None)
    if actor is None:
        return {}
    fields = {KEY: secrets.token_urlsafe(16), COMPANY: str(actor.company.pk)}
    if seen := getattr(request, "form_seen", None):
        fields[SEEN] = signing.dumps(seen, salt=SEEN, compress=True)
    return fields


def fingerprint(request: Any, data: Any) -> str:
    """A hash of all that a request asks: its method, path, data and files."""
    if isinstance(data, QueryDict):
        data = {name: list(map(str, values)) for name, values in data.lists()}
    digest = hashlib.sha256(json.dumps([request.method, request.path, data], sort_keys=True).encode())
    for _, files in sorted(request.FILES.lists()):
        for file in files:
            for chunk in file.chunks():
                digest.update(chunk)
            file.seek(0)
    return digest.hexdigest()


def lock_record(resource_name: str, pk: int | None) -> None:
    """Makes writes to one record take turns, so that each sees what the last saved."""
    if pk is not None:
        lock_name(f"{resource_name}/{pk}")


def mark_done(request: Any, *, url: str, showed_secret: bool = False) -> None:
    """Says that a post has taken effect. A repeat of it is sent to `url`."""
    request.form_done = {"url": url, "showed_secret": showed_secret}


def guarded(request: Any, respond: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    """Answers a post in one transaction. A repeat waits for the first, and is sent where that was."""
    if request.POST.get(COMPANY, str(request.actor.company.pk)) != str(request.actor.company.pk):
        return _for_another_company(request)
    digest = fingerprint(request, request.POST) if KEY in request.POST else ""
    with transaction.atomic():
        if not digest:
            return respond()
        replay, is_first = Replay.objects.get_or_create(
            user=request.actor.user, company=request.actor.company, key=f"form:{digest}", fingerprint=digest
        )
        if not is_first:
            return _repeated(request, **json.loads(replay.body))
        response = respond()
        if hasattr(request, "form_done"):
            replay.body = json.dumps(request.form_done)
            replay.save()
        else:
            replay.delete()
        return response


def _for_another_company(request: Any) -> HttpResponseBase:
    given = request.POST[COMPANY]
    opener = actor_for(request.user, company_id=int(given)) if given.isdecimal() and len(given) < 18 else None
    company = opener.company if opener else "another company"
    message = (
        f"This form was opened for {company}, but you are now acting for {request.actor.company}. Nothing was saved. "
        "Switch company in the menu at the top, then go back and send the form again."
    )
    return failures.failure(request, 409, "conflict", message)


def _repeated(request: Any, *, url: str, showed_secret: bool) -> HttpResponseBase:
    messages.success(request, "That form was sent twice, and has been counted once.")
    if showed_secret:
        messages.warning(request, "Its secret cannot be shown again. If you did not copy it, replace or revoke it.")
    return redirect(url)


def _as_text(value: Any) -> str:
    """A value as a browser would send it back."""
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, datetime):
        return as_typed(value)
    if isinstance(value, list | tuple):
        return ", ".join(sorted(map(str, value)))
    return "" if value is None else str(value).replace("\r\n", "\n").strip()


def stored_values(blank: Any) -> dict[str, str]:
    """What an unbound form shows of stored data. A date that is no field of the record comes from the clock."""
    if blank.obj is None and not blank.edits_stored_values:
        return {}
    return {
        name: _as_text(blank[name].value())
        for name, field in blank.fields.items()
        if name in blank.initial
        and not isinstance(field, forms.FileField)
        and (hasattr(blank.obj, name) or not isinstance(field, TIMES))
    }


def seen_values(request: Any) -> dict[str, str] | None:
    """What a posted form showed when it was opened."""
    try:
        return signing.loads(request.POST.get(SEEN, ""), salt=SEEN)
    except signing.BadSignature:
        return None


@dataclass(frozen=True)
class Change:
    """A field that someone else changed while the form was open. `posted` is what this form sends for it."""

    name: str
    label: str
    was: str
    now: str
    posted: str


def changes_since(seen: dict[str, str], *, blank: Any, posted: forms.BaseForm) -> list[Change]:
    return [
        Change(name, str(blank[name].label), was=seen[name], now=now, posted=_as_text(posted[name].data))
        for name, now in stored_values(blank).items()
        if seen.get(name, now) != now
    ]


def brought_up_to_date(data: QueryDict, changes: list[Change], blank: forms.BaseForm) -> QueryDict:
    """The posted data, with the other person's value in each field that this user left alone."""
    data = data.copy()
    for change in changes:
        if change.posted == change.was:
            value = blank[change.name].value()
            if isinstance(value, list | tuple):
                data.setlist(change.name, list(map(str, value)))
            else:
                data[change.name] = str(value) if isinstance(value, bool) else change.now
    return data
