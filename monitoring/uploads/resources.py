from datetime import datetime
from functools import reduce
from operator import or_
from typing import Any

from django import forms
from django.core.files.storage import default_storage
from django.db.models import Q, QuerySet, Sum
from django.urls import reverse

from contracts.register.models import Unit
from monitoring.results.models import PeriodResult, Status
from monitoring.uploads import services
from monitoring.uploads.kinds import kinds
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR
from portal.kit.tables.source import MAX_FILE_BYTES, MIB
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import FilesField, ReadingForm
from portal.web.resource import Resource, register

BUSY = (Upload.Status.QUEUED, Upload.Status.CHECKING, Upload.Status.SCORING)
SHOWN_RESULTS = 12


class OptionsForm(ReadingForm):
    unit = forms.ModelChoiceField(
        Unit.objects.order_by("identifier"), required=False, help_text="For files with no unit column."
    )
    skip_bad_rows = forms.BooleanField(label="Take unreadable samples as missing data", required=False)
    replace_contracts = forms.BooleanField(
        label="Void other contracts of the units and windows in a contracts file", required=False
    )
    field_order = ["files", "unit", "skip_bad_rows", "replace_contracts"]
    advanced: tuple[str, ...] = ()

    def prepare(self) -> None:
        if self.obj:
            mapped = "\n".join(f"{ours}={theirs}" for ours, theirs in self.obj.options.get("columns", {}).items())
            self.initial = {**self.obj.options, "unit": self.obj.unit, "columns": mapped}


class UploadForm(OptionsForm):
    files = FilesField(  # type: ignore[assignment]
        help_text="Drop them anywhere on this page. CSV, gzip, zip, xlsx, Parquet or Elexon's JSON; "
        f"up to 500 files and {MAX_FILE_BYTES // MIB:,} MiB at a time."
    )
    advanced = ("unit", "skip_bad_rows", "replace_contracts", *ReadingForm.advanced)


def touched(actor: Actor, upload: Upload) -> QuerySet[PeriodResult]:
    """The judged periods that the upload's data bears on."""
    within = [
        Q(unit=span["unit"], start__gt=datetime.fromisoformat(span["start"]) - HALF_HOUR, start__lt=span["end"])
        for span in upload.spans[:200]
    ]
    results = actor.scope(PeriodResult.objects.exclude(status__in=[Status.AWAITING, Status.VOID]))
    return results.filter(reduce(or_, within)) if within else results.none()


def outcome_of(actor: Actor, upload: Upload) -> dict[str, Any]:
    results = touched(actor, upload)
    totals = results.aggregate(paid=Sum("payment") - Sum("charge"), loss=Sum("lost"), contracted=Sum("value"))
    sums = {name: None if total is None else round(total, 2) for name, total in totals.items()}
    worst = results.select_related("unit").order_by("-lost", "period_k", "start", "pk")[:SHOWN_RESULTS]
    return {"paid": sums["paid"], "lost": sums["loss"], "contracted": sums["contracted"], "worst": list(worst)}


@register
class Uploads(Resource):
    name, model, title, section, position = "uploads", Upload, "Uploads", "Delivery", 10
    about = "Performance data, contracts, Elexon's files and metering. Each is recognised by its columns."
    empty = "Upload a unit's performance data to see what it earned."
    related, ordering = ["unit", "company"], ["-received_at"]
    template, list_template = "monitoring/uploads/upload.html", "monitoring/uploads/uploads.html"
    columns = [
        Col("name"),
        Col("status", kind="status"),
        Col("progress", "Done, %"),
        Col("summary", kind="long"),
        Col("company", operator_only=True),
        Col("received_at"),
    ]
    facts = [Col("kind"), Col("unit"), Col("size"), Col("user__email", "Sent by"), Col("sha256", kind="long")]
    fields = [
        *("company", "name", "size", "sha256", "unit", "options", "received_at", "status", "progress", "kind"),
        *("summary", "problems", "finished_at"),
    ]
    filters, search, dated_by, in_site_search = ["status", "company"], ["name", "summary"], "received_at", True

    def list_context(self, actor: Actor, rows: QuerySet[Upload]) -> dict[str, Any]:
        busy = any(status in BUSY for status in rows.values_list("status", flat=True)[:500])
        form = UploadForm(actor=actor) if actor.can(Can.SUBMIT) else None
        return {"live": busy, "form": form, "kinds": sorted(kinds), "buttons": []}

    def context(self, actor: Actor, obj: Upload) -> dict[str, Any]:
        return {
            "live": not obj.is_finished,
            "outcome": outcome_of(actor, obj) if obj.status == Upload.Status.DONE else None,
        }

    @action("Upload", permission=Can.SUBMIT, form=UploadForm, returns=["uploads"], max_bytes=MAX_FILE_BYTES + MIB)
    def create(self, call: Call) -> Outcome:
        """Each file is checked, stored and scored in the background. Sending the same file twice changes nothing."""
        files, unit = call.data.pop("files"), call.data.pop("unit")
        uploads = [
            services.receive(actor=call.actor, file=f, unit=unit, options=call.data, now=call.now) for f in files
        ]
        known = [
            f"{upload} was received before, so nothing changes." for upload in uploads if upload.received_at != call.now
        ]
        url = reverse("uploads-detail", args=[uploads[0].pk]) if len(uploads) == 1 else self.url()
        return Outcome(uploads, f"Received {len(uploads)} file{'s' * (len(uploads) > 1)}.", warnings=known[:5], url=url)

    @action(
        "Read again",
        permission=Can.SUBMIT,
        form=OptionsForm,
        when=lambda a, u: u.is_finished and u.company == a.company,
    )
    def read_again(self, call: Call) -> Upload:
        """Reads the stored file afresh with these answers. It then counts as the latest file for its samples."""
        return services.read_again(
            actor=call.actor, upload=call.obj, now=call.now, unit=call.data.pop("unit"), options=call.data
        )

    @report("Outcome")
    def outcome(self, call: Call) -> dict[str, Any]:
        """The pounds of the periods that the file bears on, and the worst of them."""
        found = outcome_of(call.actor, call.obj)
        shown = ("id", "unit", "product", "start", "payment", "lost", "k", "cause", "reason")
        worst = [{name: getattr(result, name) for name in shown} for result in found["worst"]]
        return {"status": call.obj.status, **found, "worst": worst}

    @download("Download")
    def file(self, call: Call) -> File:
        """The file exactly as it was sent."""
        services.require_file(call.obj)
        return File(call.obj.name, default_storage.open(call.obj.path))
