"""Comparisons with the operator's figures, their differences, and files that await an answer."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

import django_filters
from django.db.models import QuerySet

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import stored
from portal.kit.errors import InputError
from portal.kit.money import pounds
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.forms import source_of
from portal.web.resource import Resource, Todo, register, url_of
from settlement.disputes import matching, queries
from settlement.disputes.forms import ComparisonForm, FigureColumnsForm
from settlement.disputes.models import Comparison, Difference, RefusedFigures
from settlement.disputes.services import comparisons

DIFFERING = (Difference.Status.DIFFERS, Difference.Status.K_DIFFERS)


def _compared(comparison: Comparison) -> Outcome:
    sums = f"{pounds(comparison.underpaid)} underpaid and {pounds(comparison.overpaid)} overpaid"
    return Outcome(comparison, f"Compared {comparison.month:%B %Y}: {sums}.")


def _differing(rows: QuerySet[Difference], name: str, wanted: bool) -> QuerySet[Difference]:
    return rows.filter(status__in=DIFFERING) if wanted else rows.exclude(status__in=DIFFERING)


@register
class Comparisons(Resource):
    name = "comparisons"
    model = Comparison
    title = "Comparisons"
    section = "Settlement"
    position = 25
    everyday = True
    about = "Shadow settlement: the operator's figures against Deadband's own, period by period."
    empty = "Upload the backing data of the operator's statement to see where it differs from yours."
    related = ["company"]
    filters = ["company"]
    template = "settlement/disputes/comparison.html"
    columns = [
        Col("month", value=lambda comparison: f"{comparison.month:%B %Y}"),
        Col("company", operator_only=True),
        Col("name"),
        Col("ours", kind="money"),
        Col("theirs", kind="money"),
        Col("underpaid", kind="money"),
        Col("overpaid", kind="money"),
        Col("compared_at"),
    ]
    fields = [
        "company",
        "month",
        "name",
        "sha256",
        "options",
        "received_on",
        "compared_at",
        "ours",
        "theirs",
        "underpaid",
        "overpaid",
        "matched",
        "differing",
        "only_ours",
        "only_theirs",
        "unknown",
        "outside",
        "matches",
        "gap",
        "undecided",
        "only_its_units",
    ]

    def context(self, actor: Actor, obj: Comparison) -> dict[str, Any]:
        later = self.queryset(actor).filter(company=obj.company_id, month=obj.month, sha256=obj.sha256, pk__gt=obj.pk)
        return {
            "is_stale": matching.is_stale(obj),
            "later": later.order_by("pk").last(),
            "limits": queries.limits(obj),
            "may_compare": actor.can(Can.DISPUTE),
        }

    @action("Compare", permission=Can.DISPUTE, form=ComparisonForm)
    def create(self, call: Call) -> Outcome:
        """Takes the operator's figures as any table of unit, period, product and amount, with K if it has it."""
        source = source_of(call.data["file"])
        options = call.form.read_options
        try:
            return _compared(
                comparisons.compare(actor=call.actor, source=source, options=options, now=call.now, **call.form.scope)
            )
        except InputError as error:
            is_a_question = any(problem.option for problem in error.problems)
            if not is_a_question or call.request.path.startswith("/api/"):  # A program still has its file.
                raise
            kept = comparisons.keep_refused(
                actor=call.actor, source=source, options=options, error=error, answers=call.form.answers, now=call.now
            )
            if kept is None:
                raise
            return Outcome(kept, f"{kept} is kept, and can be compared once you have answered a question about it.")

    @action("Compare again", permission=Can.DISPUTE, button=False)
    def compare_again(self, call: Call) -> Outcome:
        """Makes a new comparison of the same file with our figures as they now stand. This one is kept."""
        return _compared(comparisons.compare_again(actor=call.actor, comparison=call.obj, now=call.now))

    @report("Freshness")
    def freshness(self, call: Call) -> dict[str, Any]:
        """Whether our figures for the month have changed since this comparison was made."""
        return {"stale": matching.is_stale(call.obj)}


@register
class RefusedFiles(Resource):
    name = "refused-figures"
    model = RefusedFigures
    title = "Figures awaiting an answer"
    about = "Files of the operator's figures that can be compared once their columns are named."
    empty = "No file is waiting."
    template = "settlement/disputes/refused.html"
    columns = [Col("name"), Col("received_at"), Col("problem", kind="long")]
    fields = ["company", "name", "received_at", "problem", "preview"]

    def context(self, actor: Actor, obj: RefusedFigures) -> dict[str, Any]:
        return {"form": FigureColumnsForm(actor=actor, obj=obj) if actor.can(Can.DISPUTE) else None}

    @action(
        "Choose the columns",
        permission=Can.DISPUTE,
        form=FigureColumnsForm,
        returns="comparisons",
        template="settlement/disputes/choose_columns.html",
        button=False,
    )
    def choose_columns(self, call: Call) -> Outcome:
        """Compares the kept file with its columns named. The names are remembered for later files."""
        source = stored(call.obj.path, name=call.obj.name)
        options = call.form.read_options
        return _compared(
            comparisons.compare(actor=call.actor, source=source, options=options, now=call.now, **call.form.scope)
        )

    @action("Discard", permission=Can.DISPUTE)
    def delete(self, call: Call) -> Outcome:
        """The file is not compared, and no longer waits for an answer."""
        comparisons.discard_refused(actor=call.actor, refused=call.obj)
        return Outcome(message="The file is discarded.")

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        kept = self.queryset(actor).order_by("-pk")[:5] if actor.can(Can.DISPUTE) else []
        return [Todo(f"Say how to read {file}", url_of(file)) for file in kept]


@register
class Differences(Resource):
    name = "differences"
    model = Difference
    title = "Differences"
    company_path = "comparison__company"
    about = "Largest pounds first. A positive difference is one that the operator pays too little for."
    ordering = ["-size", "start"]
    shown_on = {"comparisons": "comparison"}
    columns = [
        Col("start", kind="period"),
        Col("unit"),
        Col("product", kind="code"),
        Col("ours", kind="money"),
        Col("theirs", kind="money"),
        Col("difference", kind="money"),
        Col("our_k"),
        Col("their_k"),
        Col("status", kind="status"),
    ]
    facts = [Col("result", "Our working"), Col("comparison")]
    fields = [
        "comparison",
        "result",
        "unit",
        "product",
        "start",
        "status",
        "ours",
        "theirs",
        "difference",
        "our_k",
        "their_k",
    ]
    filters = ["comparison", "status", "unit", "product"]
    extra_filters = {"differing": django_filters.BooleanFilter(label="Amount or K differs", method=_differing)}
