from typing import Any

from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils import timezone

from monitoring.uploads import offers, profiles, services
from monitoring.uploads.facts import ReadingKind, UploadKind
from monitoring.uploads.forms import ColumnsForm, FoundUnitsForm, OptionsForm, UploadForm
from monitoring.uploads.kinds import kinds
from monitoring.uploads.models import FileProfile, Upload
from monitoring.uploads.queries import (
    in_force_for_other_units,
    may_yet_be_judged,
    outcome_of,
    readings_in_force,
    touched,
)
from monitoring.withdrawals.actions import restore_action, withdraw_action
from monitoring.withdrawals.services import waiting_request
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.tables.source import MAX_FILE_BYTES, MIB
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.resource import Resource, register

__all__ = ["FileProfiles", "OptionsForm", "UploadForm", "Uploads", "outcome_of", "touched"]

BUSY = (Upload.Status.QUEUED, Upload.Status.CHECKING, Upload.Status.SCORING)
SHOWN_OF_A_RESULT = ("id", "unit", "product", "start", "payment", "lost", "k", "cause", "reason")
SHOWN_JOINED = 20
READING_AGAIN = "The file is being read again."


def _may_read_again(actor: Actor, upload: Upload) -> bool:
    return upload.is_finished and not upload.withdrawn_at and upload.company_id == actor.company.pk


def _awaits_columns(actor: Actor, upload: Upload) -> bool:
    return _may_read_again(actor, upload) and bool(upload.preview)


def _has_unclear_flags(actor: Actor, upload: Upload) -> bool:
    return _may_read_again(actor, upload) and upload.has_unclear_flags


def _readings_to_show(upload: Upload) -> list[dict[str, Any]]:
    """The readings in force, each with any request to withdraw it. None is shown if there is just the expected one."""
    readings = readings_in_force(upload) if upload.is_finished else []
    rivals = [reading for reading in readings if reading.user_id and "only_units" not in reading.options]
    if upload.status == Upload.Status.DONE and len(rivals) < 2:
        return []
    return [{"reading": reading, "request": waiting_request(ReadingKind.name, reading)} for reading in readings]


def _why_nothing_changes(upload: Upload) -> str:
    if upload.withdrawn_at:
        return f"{upload} was withdrawn, and sending it again does not restore it. To do that, undo the withdrawal."
    return f"{upload} was received before, so nothing changes."


def _found_units(actor: Actor) -> FoundUnitsForm | None:
    form = FoundUnitsForm(actor=actor, auto_id="found_%s")
    return form if form.offer else None


@register
class Uploads(Resource):
    name = "uploads"
    model = Upload
    title = "Uploads"
    section = "Delivery"
    position = 10
    everyday = True
    about = "Performance data, contracts, Elexon's files and metering. Each is recognised by its columns."
    empty = "Upload a unit's performance data to see what it earned."
    related = ["unit", "company"]
    ordering = ["-received_at"]
    template = "monitoring/uploads/upload.html"
    list_template = "monitoring/uploads/uploads.html"
    columns = [
        Col("name"),
        Col("status", kind="status"),
        Col("summary", kind="long"),
        Col("company", operator_only=True),
        Col("received_at"),
    ]
    facts = [Col("kind"), Col("unit"), Col("size"), Col("user__email", "Sent by"), Col("sha256", kind="long")]
    fields = [
        *("company", "name", "size", "sha256", "unit", "options", "received_at", "status", "progress", "kind"),
        *("summary", "problems", "warnings", "assumptions", "joined_with", "preview", "finished_at", "withdrawn_at"),
    ]
    filters = ["status", "company"]
    search = ["name", "summary"]
    dated_by = "received_at"
    in_site_search = True

    withdraw = withdraw_action(
        UploadKind,
        about="The file is kept, but no longer counts. Whatever it replaced stands again. This can be undone.",
    )
    restore = restore_action(UploadKind)

    def list_context(self, actor: Actor, rows: QuerySet[Upload]) -> dict[str, Any]:
        busy = any(status in BUSY for status in rows.values_list("status", flat=True)[:500])
        form = UploadForm(actor=actor) if actor.can(Can.SUBMIT) else None
        return {"live": busy, "form": form, "kinds": sorted(kinds), "buttons": [], "found": _found_units(actor)}

    def context(self, actor: Actor, obj: Upload) -> dict[str, Any]:
        may_answer = actor.can(Can.SUBMIT) and not obj.withdrawn_at
        outcome = outcome_of(actor, obj) if obj.status == Upload.Status.DONE else None
        is_judged = bool(outcome and outcome["worst"])
        live = not obj.is_finished or (not is_judged and may_yet_be_judged(obj, now=timezone.now()))
        wants_more = may_answer and not live and not is_judged and not obj.preview and not obj.warnings
        return {
            "live": live,
            "outcome": outcome,
            "found": None if live or (is_judged and not obj.units_seen) else _found_units(actor),
            "next_form": UploadForm(actor=actor) if wants_more and (outcome or obj.units_seen) else None,
            "form": ColumnsForm(actor=actor, obj=obj) if may_answer and _awaits_columns(actor, obj) else None,
            "joined_with": Upload.objects.filter(pk__in=obj.joined_with[:SHOWN_JOINED]).order_by("pk"),
            "readings": _readings_to_show(obj),
            "may_read_again": may_answer and _may_read_again(actor, obj),
            "offers_one_as_all": may_answer and _has_unclear_flags(actor, obj),
        }

    @action("Upload", permission=Can.SUBMIT, form=UploadForm, returns=["uploads"], max_bytes=MAX_FILE_BYTES + MIB)
    def create(self, call: Call) -> Outcome:
        """
        Each file is checked, stored and scored in the background. Sending the same file twice changes nothing.

        Of the files of one request, the last listed is the latest. Those that hold different signals of one unit are
        joined on time.
        """
        files = call.data.pop("files")
        unit = call.data.pop("unit")
        uploads = services.receive_together(actor=call.actor, files=files, unit=unit, options=call.data, now=call.now)
        known = [
            _why_nothing_changes(upload) for upload in uploads if upload.withdrawn_at or upload.received_at != call.now
        ]
        known += [
            f"The same file still counts for {other.unit}. If that was a slip, withdraw upload {other.pk}."
            for upload in uploads
            if unit
            for other in in_force_for_other_units(upload)
        ]
        url = reverse("uploads-detail", args=[uploads[0].pk]) if len(uploads) == 1 else self.url()
        message = f"Received {len(uploads)} file{pluralize(len(uploads))}."
        return Outcome(uploads, message, warnings=known[:5], url=url, is_as_stored=True)

    @action(
        "Register the units found",
        permission=Can.REGISTER,
        form=FoundUnitsForm,
        detail=False,
        returns=["units"],
        submit="Register them",
    )
    def register_units(self, call: Call) -> Outcome:
        """Registers units that your files name, as non-BM units, and scores the files that were waiting for them."""
        units, uploads = offers.accept(actor=call.actor, now=call.now, **call.data)
        shown = uploads[-1] if uploads else None
        message = f"Registered {len(units)} unit{pluralize(len(units))}. If one is a BM unit, say so under Units."
        return Outcome(units, message, url=self.url(shown))

    @report("Units found", detail=False, permission=Can.REGISTER)
    def units_found(self, call: Call) -> dict[str, Any]:
        """The units that your files name and that no one has registered: in your own data, and by participant."""
        offer = offers.offer_to(call.actor)
        return {"units": offer.in_own_data, "participants": offer.by_participant, "likely": offer.likely}

    @action("Read again", permission=Can.SUBMIT, form=OptionsForm, when=_may_read_again)
    def read_again(self, call: Call) -> Outcome:
        """Reads the stored file afresh with these answers. It then counts as the latest, and its earlier reading is withdrawn."""
        unit = call.data.pop("unit")
        upload = services.read_again(actor=call.actor, upload=call.obj, now=call.now, unit=unit, options=call.data)
        return Outcome(upload, READING_AGAIN)

    @action(
        "Choose the columns",
        permission=Can.SUBMIT,
        form=ColumnsForm,
        when=_awaits_columns,
        template="monitoring/uploads/choose_columns.html",
        button=False,
    )
    def choose_columns(self, call: Call) -> Outcome:
        """Reads a refused file again with its columns named. The answers are kept as a file profile."""
        upload = services.answer(
            actor=call.actor,
            upload=call.obj,
            now=call.now,
            unit=call.data.pop("unit"),
            others_too=call.data.pop("others_too"),
            options=call.data,
        )
        return Outcome(upload, READING_AGAIN)

    @action("Read 1 as all products", permission=Can.SUBMIT, when=_has_unclear_flags, button=False)
    def read_one_as_all(self, call: Call) -> Outcome:
        """Reads again this file, and the unit's others with the same warning, taking a flag of 1 as every product."""
        return Outcome(services.read_one_as_all(actor=call.actor, upload=call.obj, now=call.now), READING_AGAIN)

    @report("Outcome")
    def outcome(self, call: Call) -> dict[str, Any]:
        """The pounds of the periods that the file bears on, the causes of their errors, and the worst of them."""
        found = outcome_of(call.actor, call.obj)
        worst = [{name: getattr(result, name) for name in SHOWN_OF_A_RESULT} for result in found["worst"]]
        return {"status": call.obj.status, **found, "worst": worst}

    @download("Download")
    def file(self, call: Call) -> File:
        """The file exactly as it was sent."""
        services.require_file(call.obj)
        return File(call.obj.name, default_storage.open(call.obj.path))


@register
class FileProfiles(Resource):
    name = "file-profiles"
    model = FileProfile
    title = "File profiles"
    section = "Delivery"
    position = 15
    about = "How your files are read. Uploads, the API and deadband push all use a profile by themselves."
    empty = "None is needed yet. When you answer a question about a file, the answer is kept here."
    related = ["unit", "company"]
    ordering = ["unit__identifier", "layout"]
    columns = [Col("layout"), Col("unit"), Col("in_words", "Answers", "long"), Col("updated_at")]
    fields = ["company", "unit", "layout", "headers", "options", "updated_at"]
    filters = ["unit"]
    shown_on = {"units": "unit"}

    @action("Forget this profile", permission=Can.SUBMIT)
    def delete(self, call: Call) -> Outcome:
        """Later files are read without these answers. Files that have been read are left as they are."""
        profiles.forget(actor=call.actor, profile=call.obj)
        return Outcome(message="The profile is forgotten.")
