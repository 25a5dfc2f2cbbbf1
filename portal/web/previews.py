"""Showing what an action would do before it is done, on its page and in the API."""

import hashlib
from dataclasses import dataclass, replace
from typing import Any

from django import forms
from django.db import transaction

from portal.web.endpoints import Call, Endpoint, Preview
from portal.web.resource import Resource
from portal.web.responses import to_json

CONFIRMED = "_confirmed"
EXPLANATIONS = ("reason", "text")  # These move no money, so can be reworded without another preview.


def preview_of(resource: Resource, endpoint: Endpoint, call: Call) -> Preview | None:
    """What the action would do, or None if it has no preview. Nothing that it writes is kept."""
    if endpoint.preview is None:
        return None

    def act() -> Any:
        # An action may change the record and the data that it is given, and the real one must find them as they were.
        obj = call.obj and resource.queryset(call.actor).get(pk=call.obj.pk)
        return getattr(resource, endpoint.name)(replace(call, obj=obj, data=dict(call.data)))

    with transaction.atomic():
        preview = endpoint.preview(call, act)
        transaction.set_rollback(True)
    return preview


@dataclass(frozen=True)
class Confirmation:
    """What the Confirm button sends. It holds for the entries that were previewed, so an edit is previewed afresh."""

    value: str
    name: str = CONFIRMED

    @classmethod
    def of(cls, call: Call) -> "Confirmation":
        attachments = [name for name, field in call.form.fields.items() if isinstance(field, forms.FileField)]
        entries = {name: value for name, value in call.data.items() if name not in (*attachments, *EXPLANATIONS)}
        return cls(hashlib.sha256(to_json(entries).encode()).hexdigest())

    def is_in(self, request: Any) -> bool:
        return request.POST.get(self.name) == self.value
