"""The trail of who changed what."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.db.models import Model, QuerySet

from portal.accounts.actor import Actor
from portal.accounts.models import AuditEntry
from portal.database.upserts import insert

M = TypeVar("M", bound=Model)
SECRET_WORDS = ("password", "secret")


def entry(
    actor: Actor, subject: Model, action: str, *, changes: Mapping[str, Any] | None = None, private: bool = False
) -> AuditEntry:
    """
    An entry that is not yet saved, for bulk writes.

    It belongs to the subject's company, or to its unit's. If there is neither, only the operator sees it.
    """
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
    """
    Adds an entry to the trail.

    `changes` maps a name to `[before, after]`. A `private` entry is hidden from the operator, as a bid must be.
    """
    insert(entry(actor, subject, action, changes=changes, private=private))


def save(actor: Actor, subject: M, action: str, *, private: bool = False) -> M:
    """Saves the subject and records each field that changed."""
    names = [field.attname for field in subject._meta.concrete_fields if not field.primary_key]
    before: dict[str, Any] = {}
    if subject.pk:
        before = subject._meta.base_manager.filter(pk=subject.pk).values(*names).first() or {}
    subject.save()
    changes = {}
    for name in names:
        old = before.get(name)
        new = getattr(subject, name)
        starts_blank = not before and new in ("", None)
        if old != new and not starts_blank:
            hidden = any(word in name for word in SECRET_WORDS)
            changes[name] = ["hidden", "hidden"] if hidden else [old, new]
    record(actor, subject, action, changes=changes, private=private)
    return subject


def visible(actor: Actor) -> QuerySet[AuditEntry]:
    entries = actor.scope(AuditEntry.objects.all())
    return entries.filter(private=False) if actor.is_operator else entries


def history(actor: Actor, subject: Model) -> QuerySet[AuditEntry]:
    return visible(actor).filter(record_type=subject._meta.label_lower, record_id=subject.pk).order_by("-pk")
