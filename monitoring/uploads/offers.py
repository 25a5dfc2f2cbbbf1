"""Offers to register the units that a company's files name, and then reads the files that waited for them."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.core.files.storage import default_storage
from django.db import transaction

from contracts.register import services as register
from contracts.register.models import Unit
from contracts.register.queries import NAME_FIELDS, answering_to
from monitoring.uploads import services
from monitoring.uploads.contract_files import ContractFiles
from monitoring.uploads.models import Upload
from monitoring.uploads.sighting import UNNAMED
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import MICROSECOND
from portal.kit.errors import Refused

MOST_FILES = 1000
MOST_AT_ONCE = 500


@dataclass(frozen=True)
class Offer:
    """
    Units that no one has registered: those in the company's own data, and each market participant's.

    `likely` is the participant that holds a unit of the company's, if exactly one does.
    """

    in_own_data: list[str]
    by_participant: dict[str, list[str]]
    likely: str

    def __bool__(self) -> bool:
        return bool(self.in_own_data or self.by_participant)


def _naming_units(actor: Actor) -> list[Upload]:
    """The company's latest finished uploads that have noted their units, oldest first."""
    uploads = Upload.objects.filter(company=actor.company.pk, finished_at__isnull=False, withdrawn_at=None)
    uploads = uploads.exclude(units_seen=[])
    return list(uploads.order_by("-received_at", "-pk")[:MOST_FILES])[::-1]


def _names_by_participant(actor: Actor) -> dict[str, set[str]]:
    seen: dict[str, set[str]] = defaultdict(set)
    for upload in _naming_units(actor):
        for sighting in upload.units_seen:
            seen[sighting["participant"]].add(sighting["name"])
    return seen


def offer_to(actor: Actor) -> Offer:
    """The units that a company could register. Once one participant is known to be the company, no other is offered."""
    seen = _names_by_participant(actor) if actor.can(Can.REGISTER) else {}
    registered = list(answering_to(set().union(*seen.values()))) if seen else []
    taken = {getattr(unit, field) for unit in registered for field in NAME_FIELDS}
    ours = {getattr(unit, field) for unit in registered if actor.sees(unit.company_id) for field in NAME_FIELDS}
    in_own_data = seen.pop("", set()) - taken
    if seen.get(UNNAMED, set()) & (ours | in_own_data):  # Nothing says that the rest of such a file is ours.
        del seen[UNNAMED]
    known = [participant for participant, names in seen.items() if names & ours]
    likely = [participant for participant, names in seen.items() if names & (ours | in_own_data)]
    offered = {participant: sorted(seen[participant] - taken) for participant in sorted(known or seen)}
    return Offer(
        in_own_data=sorted(in_own_data),
        by_participant={participant: names for participant, names in offered.items() if names},
        likely=likely[0] if len(likely) == 1 else "",
    )


@transaction.atomic
def accept(
    *, actor: Actor, participant: str, units: Collection[str], energy_limited: bool, now: datetime
) -> tuple[list[Unit], list[Upload]]:
    """Registers a participant's units and those named. Returns them, and the uploads that are being read again."""
    actor.require(Can.REGISTER)
    names = sorted({*units, *offer_to(actor).by_participant.get(participant, ())})
    if not names:
        raise Refused("Choose your participant, or at least one unit.")
    if len(names) > MOST_AT_ONCE:
        raise Refused(f"At most {MOST_AT_ONCE} units can be registered at once.")
    registered = [
        register.save_unit(actor=actor, values={"identifier": name, "energy_limited": energy_limited}, now=now)
        for name in names
    ]
    return registered, _read_what_waited(actor, names, now)


def _read_what_waited(actor: Actor, names: Sequence[str], now: datetime) -> list[Upload]:
    """A refused file is read whole. A contracts file that was taken is read for the new units alone."""
    again: list[Upload] = []
    for upload in _naming_units(actor):
        new = sorted({sighting["name"] for sighting in upload.units_seen}.intersection(names))
        if not new or not default_storage.exists(upload.path):
            continue
        if upload.status == Upload.Status.FAILED:
            options = upload.options
        elif upload.kind == ContractFiles.title:
            options = upload.options | {"only_units": new}
        else:
            continue
        in_turn = now + MICROSECOND * len(again)
        again.append(services.read_again(actor=actor, upload=upload, now=in_turn, unit=upload.unit, options=options))
    return again
