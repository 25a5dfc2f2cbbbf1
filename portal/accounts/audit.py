"""The trail of who changed what."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.db.models import Model, QuerySet

from portal.accounts.actor import Actor
from portal.accounts.models import AuditEntry

M = TypeVar("M", bound=Model)
SECRET_WORDS = ("password", "secret")


def entry(
    actor: Actor, subject: Model, action: str, *, changes: Mapping[str, Any] | None = None, private: bool = False
) -> AuditEntry:
    """Unsaved, for bulk writes. It belongs to the subject's `company_id` (or its unit's), else to the operator alone."""
    owner = subject if hasattr(subject, "company_id") else getattr(subject, "unit", None)
    return AuditEntry(
        company_id=getattr(owner, "company_id", None),
        private=private,
        who=str(actor),
        action=action[:200],
        record_type=subject._meta.label_lower,
        record_id=subject.pk,
        record=str(subject)[:300],
        changes=dict(changes or {}),
    )


def record(
    actor: Actor, subject: Model, action: str, *, changes: Mapping[str, Any] | None = None, private: bool = False
) -> None:
    """`changes` maps a name to `[before, after]`. A `private` entry is hidden from the operator, as a bid must be."""
    entry(actor, subject, action, changes=changes, private=private).save()


def save(actor: Actor, subject: M, action: str, *, private: bool = False) -> M:
    """Saves the subject and records each field that changed."""
    names = [field.attname for field in subject._meta.concrete_fields if not field.primary_key]
    before = (subject.pk and subject._meta.base_manager.filter(pk=subject.pk).values(*names).first()) or {}
    subject.save()
    changes = {}
    for name in names:
        old = before.get(name)
        new = getattr(subject, name)
        if old != new and (before or new not in ("", None)):
            hidden = any(word in name for word in SECRET_WORDS)
            changes[name] = ["hidden", "hidden"] if hidden else [old, new]
    record(actor, subject, action, changes=changes, private=private)
    return subject


def visible(actor: Actor) -> QuerySet[AuditEntry]:
    entries = actor.scope(AuditEntry.objects.all())
    return entries.filter(private=False) if actor.is_operator else entries


def history(actor: Actor, subject: Model) -> QuerySet[AuditEntry]:
    return visible(actor).filter(record_type=subject._meta.label_lower, record_id=subject.pk).order_by("-pk")
