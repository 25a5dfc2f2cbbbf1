"""File profiles: the answers that a company's files needed once, kept so that its later files need none."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from contracts.register.models import Unit
from monitoring.uploads.matching import match
from monitoring.uploads.models import FileProfile, Upload, digest_of
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.database.prepared import prepared
from portal.jobs.locks import lock_name
from portal.kit.tables import Layout, Source
from portal.kit.tables.layout import normalise
from portal.web.forms import read_options

__all__ = ["answers_among", "for_file", "forget", "keep", "of_upload", "read_options", "take_back", "worth_keeping"]

# Taking bad rows as missing is never kept, since it should be a choice made about each file.
ANSWERS = ("columns", "date_order", "decimal_mark", "timezone", "encoding", "power_unit", "one_means", "good_quality")


def for_file(actor: Actor, source: Source, profiles: Iterable[FileProfile]) -> FileProfile | None:
    """The profile to read a file with, if its sender has chosen no unit."""
    return match(actor=actor, source=source, profiles=profiles, unit=None).profile


def of_upload(actor: Actor, upload: Upload) -> list[FileProfile]:
    """The profiles that could serve an upload: those of the sender's own company. A fetched file needs none."""
    return [] if upload.was_fetched else _of_company(actor.company.pk)


@prepared
def _of_company(company_id: int) -> QuerySet[FileProfile]:
    return FileProfile.objects.filter(company=company_id).order_by("pk")


def answers_among(options: Mapping[str, Any]) -> dict[str, Any]:
    return {name: options[name] for name in ANSWERS if name in options}


def worth_keeping(upload: Upload) -> dict[str, Any]:
    """
    The upload's own answers that later files should get too.

    A program that sends a time zone with one file must not find it applied to the next. Names of columns are always
    kept, though, and the other answers with them: half of a profile would let the next file be misread.
    """
    answers = answers_among(upload.options)
    if upload.answers_a_question or "columns" in answers:
        return answers
    return {name: value for name, value in answers.items() if name == "good_quality"}


def keep(
    actor: Actor,
    units: Iterable[Unit | None],
    *,
    layout: Layout,
    headers: Iterable[str],
    answers: Mapping[str, Any],
    upload: Upload | None = None,
) -> None:
    """
    Saves answers as the sender's profile for each unit's files with these headers. None stands for no one unit.

    Call it in the transaction that stores the file.
    """
    lock_name(f"file profiles of {actor.company.pk}")
    names = sorted({normalise(header) for header in headers})
    for unit in units:
        identity = {"company": actor.company, "unit": unit, "layout": layout.name}
        profile = FileProfile.objects.filter(**identity, digest=digest_of(names)).first()
        profile = profile or FileProfile(**identity, headers=names)
        if profile.pk is None or profile.options != answers:
            profile.options = dict(answers)
            profile.upload = upload
            audit.save(actor, profile, "Saved")


def take_back(*, actor: Actor, upload: Upload, unit: Unit | None, options: Mapping[str, Any]) -> None:
    """Before an upload is read in another way, takes the answers that it no longer gives out of the profiles it made."""
    for profile in FileProfile.objects.filter(upload=upload):
        withdrawn = upload.options.keys() - options.keys()
        if unit != upload.unit and profile.unit not in (None, unit):
            forget(actor=actor, profile=profile)
        elif withdrawn & profile.options.keys():
            profile.options = {name: value for name, value in profile.options.items() if name not in withdrawn}
            audit.save(actor, profile, "Saved")


@transaction.atomic
def forget(*, actor: Actor, profile: FileProfile) -> None:
    actor.require(Can.SUBMIT, company=profile.company_id)
    audit.record(actor, profile, "Forgotten")
    profile.delete()
