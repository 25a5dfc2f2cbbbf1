"""Applications, their evidence, and accessions."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any
from urllib.parse import urlencode

from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from rest_framework import serializers

from contracts.prequalification import certificates, forms, queries, services, tested_assets
from contracts.prequalification.models import Accession, Application, Evidence, Query
from contracts.prequalification.rules.eligibility import Requirement, sides_mw
from contracts.prequalification.services import EDITABLE, IN_FORCE, UNDER_WAY
from contracts.register.models import Allocation, Unit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import stored
from portal.kit.calendar import service_day
from portal.web.api.serializers import RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import ReasonForm
from portal.web.resource import Resource, Todo, register, url_of

Status = Application.Status


def _while(*states: str) -> Callable[[Actor, Application], bool]:
    return lambda _, application: application.status in states


def _open_queries(application: Application) -> Any:
    return application.queries.filter(closed_at=None)


class QuerySerializer(RecordSerializer):
    class Meta:
        model = Query
        fields = ["question", "asked_at", "answer", "answered_at", "closed_at"]


class ApplicationSerializer(RecordSerializer):
    quantities = serializers.DictField(child=serializers.IntegerField(), help_text="Whole MW by product.")
    queries = QuerySerializer(many=True)

    class Meta:
        model = Application
        fields = [
            "id",
            "unit",
            "service",
            "quantities",
            "status",
            "status_reason",
            "recorded",
            "description",
            *forms.DETAIL_FIELDS,
            "created_at",
            "submitted_at",
            "decided_at",
            "queries",
        ]
        validators: list[Any] = []


@register
class Applications(Resource):
    name = "applications"
    model = Application
    title = "Applications"
    section = "Register"
    position = 50
    everyday = True
    everyday_in_shadow = False
    about = "A unit may sell only the services and MW that the operator has approved for it."
    keywords = "prequalify, prequalification, approval"
    empty = "Apply for a service once a unit has its assets."
    company_path = "unit__company"
    related = ["unit__company"]
    serializer = ApplicationSerializer
    columns = [
        Col("id", "No."),
        Col("unit"),
        Col("unit__company", "Company", operator_only=True),
        Col("service", kind="code"),
        Col("offer", "Capacity", "code"),
        Col("status", kind="status"),
        Col("submitted_at"),
    ]
    facts = [Col("decided_at"), Col("recorded"), Col("description", kind="long")]
    filters = ["status", "service", "unit", "unit__company"]
    search = ["unit__identifier", "unit__name"]
    shown_on = {"units": "unit"}
    template = "contracts/prequalification/application.html"

    def queryset(self, actor: Actor) -> Any:
        return super().queryset(actor).prefetch_related("queries")

    @action("Apply for a service", permission=Can.REGISTER, form=forms.ApprovalForm)
    def create(self, call: Call) -> Application:
        """This starts a draft, whose page lists what is still needed. To add MW to an approval, apply again."""
        return services.start(actor=call.actor, now=call.now, **call.data)

    @action("Record an approval", permission=Can.OPERATE, detail=False, form=forms.ApprovalForm)
    def record(self, call: Call) -> Application:
        """For an approval that was given outside this portal. It takes effect at once, with no evidence."""
        return services.record(actor=call.actor, now=call.now, **call.data)

    @action(
        "Submit",
        permission=Can.REGISTER,
        in_shadow="This marks your own record as submitted. Nothing is sent to the operator.",
        when=_while(Status.DRAFT),
    )
    def submit(self, call: Call) -> Application:
        """The operator is told, and the application can no longer be edited unless they query it."""
        return services.submit(actor=call.actor, application=call.obj, now=call.now)

    @action(
        "Answer",
        permission=Can.REGISTER,
        form=forms.AnswerForm,
        in_shadow="Adds the answer to your own record. Nothing is sent to the operator.",
        when=lambda _, application: _open_queries(application).filter(answered_at=None).exists(),
        template="contracts/prequalification/answer.html",
    )
    def answer(self, call: Call) -> Application:
        """Attach any new evidence first. The answer sends the application back to the operator."""
        return services.answer(actor=call.actor, application=call.obj, now=call.now, **call.data)

    @action("Edit", permission=Can.REGISTER, form=forms.DetailsForm, when=_while(*EDITABLE))
    def update(self, call: Call) -> Application:
        return services.change(actor=call.actor, application=call.obj, **call.data)

    @action(
        "Attach evidence",
        permission=Can.REGISTER,
        form=forms.EvidenceForm,
        when=_while(*UNDER_WAY, *IN_FORCE),
        returns="evidence",
    )
    def attach(self, call: Call) -> Outcome:
        """Attaches all of the files, or none of them."""
        attached = [
            services.attach(actor=call.actor, application=call.obj, kind=call.data["kind"], file=file, now=call.now)
            for file in call.data["file"]
        ]
        message = f"Attached {', '.join(map(str, attached))}."
        return Outcome(attached[0], message, url=url_of(call.obj), extra={"attached": [each.pk for each in attached]})

    @download("Test certificate", when=lambda _, application: application.is_response and not application.recorded)
    def certificate(self, call: Call) -> File:
        """Appendix D as a PDF, filled from the unit's tests, for the independent expert to sign."""
        name = f"{call.obj.unit}-{call.obj.service}-certificate.pdf"
        return File(name, certificates.certificate(call.obj, now=call.now), "application/pdf")

    @report("Requirements")
    def requirements(self, call: Call) -> dict[str, Any]:
        """Everything that the application needs, and whether it has it."""
        return {"requirements": queries.requirements(call.obj, today=service_day(call.now))}

    @action("Approve", permission=Can.OPERATE, when=_while(Status.SUBMITTED))
    def approve(self, call: Call) -> Application:
        """This closes any open query, and the unit can bid at once."""
        return services.approve(actor=call.actor, application=call.obj, now=call.now)

    @action("Query", permission=Can.OPERATE, form=forms.QuestionForm, when=_while(Status.SUBMITTED, Status.APPROVED))
    def query(self, call: Call) -> Application:
        """The unit cannot bid for any service until you close the query or decide the application."""
        return services.query(actor=call.actor, application=call.obj, now=call.now, **call.data)

    @action("Close queries", permission=Can.OPERATE, when=lambda _, application: _open_queries(application).exists())
    def close_queries(self, call: Call) -> Application:
        return services.close_queries(actor=call.actor, application=call.obj, now=call.now)

    @action("Reject", permission=Can.OPERATE, form=ReasonForm, when=_while(Status.SUBMITTED, Status.QUERIED))
    def reject(self, call: Call) -> Application:
        return services.reject(actor=call.actor, application=call.obj, now=call.now, **call.data)

    @action("Suspend", permission=Can.OPERATE, form=ReasonForm, when=_while(Status.APPROVED))
    def suspend(self, call: Call) -> Application:
        """The unit cannot bid for this service, and its standing bids for it are left out of auctions."""
        return services.suspend(actor=call.actor, application=call.obj, **call.data)

    @action("Lift the suspension", permission=Can.OPERATE, when=_while(Status.SUSPENDED))
    def reinstate(self, call: Call) -> Application:
        return services.reinstate(actor=call.actor, application=call.obj)

    @action("Withdraw", permission=Can.REGISTER, when=_while(*UNDER_WAY, *IN_FORCE))
    def withdraw(self, call: Call) -> Application:
        """This cannot be undone. Contracts already won still stand."""
        return services.withdraw(actor=call.actor, application=call.obj, now=call.now)

    def panel(self, actor: Actor, obj: Any) -> tuple[str, dict[str, Any]] | None:
        unit = obj.unit if isinstance(obj, Allocation | Application) else obj
        if not isinstance(unit, Unit):
            return None
        untested = tested_assets.not_counted(unit, today=service_day(timezone.now()))
        return ("contracts/prequalification/untested.html", {"unit": unit, "untested": untested}) if untested else None

    def context(self, actor: Actor, obj: Application) -> dict[str, Any]:
        needs = queries.requirements(obj, today=service_day(timezone.now())) if obj.status in UNDER_WAY else []
        may_remedy = actor.can(Can.REGISTER)
        unmet = [need for need in needs if not need.met]
        remedies = {need: _remedy(obj, need) for need in unmet} if may_remedy else {}
        has_details = not obj.recorded or obj.reserve_parameters is not None
        runs = obj.unit.test_runs.filter(Q(service=obj.service) | Q(test="duration")).defer("criteria")
        return {
            "needs": [(need, remedies.get(need, "")) for need in needs],
            "unmet": len(unmet),
            "own_facts": [Col(name) for name in forms.fields_of(obj)] if has_details else [],
            "runs": runs.order_by("-pk")[:20] if obj.is_response else [],
        }

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        rows = self.queryset(actor).order_by("submitted_at").distinct()
        if actor.can(Can.OPERATE):
            answered = Q(queries__closed_at=None, queries__answered_at__isnull=False)
            for application in rows.filter(Q(status=Status.SUBMITTED) | answered)[:10]:
                yield Todo(f"Review the application of {application}", url_of(application))
        if actor.can(Can.REGISTER):
            unanswered = Q(queries__asked_at__isnull=False, queries__answered_at=None, queries__closed_at=None)
            for application in rows.filter(unanswered)[:10]:
                yield Todo(f"Answer the operator's query on {application}", url_of(application))


def _remedy(application: Application, need: Requirement) -> str:
    """The page on which an unmet requirement can be met."""
    unit = application.unit
    kind, _, which = need.key.partition(":")
    low_mw, high_mw = sides_mw(application.quantities)
    tested = {"low_mw": low_mw, "high_mw": high_mw}
    pages: dict[str, tuple[str, list[int], dict[str, Any]]] = {
        "accession": ("accessions-create", [], {"service": application.service}),
        "capacity": ("allocations-create", [], {"unit": unit}),
        "test": ("tests-create", [], {"unit": unit, "service": application.service, "test": which, **tested}),
        "evidence": ("applications-attach", [application.pk], {"kind": which}),
        "unit": ("units-update", [unit.pk], {}),
        "application": ("applications-update", [application.pk], {}),
    }
    if kind not in pages:
        return ""
    route, arguments, query = pages[kind]
    return f"{reverse(route, args=arguments)}?{urlencode(query)}"


@register
class EvidenceFiles(Resource):
    name = "evidence"
    model = Evidence
    title = "Evidence"
    position = 10
    company_path = "application__unit__company"
    related = ["application__unit"]
    columns = [Col("file_name"), Col("kind"), Col("application"), Col("size"), Col("added_at")]
    fields = ["application", "kind", "file_name", "size", "added_at"]
    filters = ["application", "kind"]
    search = ["file_name"]

    @download("Download")
    def file(self, call: Call) -> File:
        return File(call.obj.file_name, stored(call.obj.path, name=call.obj.file_name).opener())

    @action("Remove", permission=Can.REGISTER, when=lambda _, evidence: evidence.application.status == Status.DRAFT)
    def delete(self, call: Call) -> Outcome:
        services.detach(actor=call.actor, evidence=call.obj)
        return Outcome(url=url_of(call.obj.application))


@register
class Accessions(Resource):
    name = "accessions"
    model = Accession
    title = "Accessions"
    section = "Register"
    position = 40
    about = "Your company signs up to each service once: by Form B, or for STOR by the framework agreement."
    empty = "Add the signed form for each service that you want to apply for."
    related = ["company"]
    columns = [Col("service"), Col("company", operator_only=True), Col("signed_on"), Col("signatory"), Col("file_name")]
    fields = ["company", "service", "signed_on", "signatory", "file_name"]
    filters = ["service", "company"]
    shown_on = {"companies": "company"}

    @action("Add a signed form", permission=Can.REGISTER, form=forms.AccessionForm)
    def create(self, call: Call) -> Outcome:
        accession = services.accede(actor=call.actor, now=call.now, **call.data)
        drafts = Application.objects.filter(
            unit__company=call.actor.company, service=accession.service, status=Status.DRAFT
        )
        return Outcome(accession, message=f"{accession} is recorded.", url=url_of(drafts.last() or accession))

    @download("Download")
    def file(self, call: Call) -> File:
        return File(call.obj.file_name, stored(call.obj.path, name=call.obj.file_name).opener())
