from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import source_of
from portal.web.resource import Resource, register
from settlement.disputes.forms import ComparisonForm
from settlement.disputes.models import Comparison, Difference
from settlement.disputes.services import comparisons


@register
class Comparisons(Resource):
    name, model, title, section, position = "comparisons", Comparison, "Shadow settlement", "Settlement", 35
    everyday = True
    about = "The operator's figures against Deadband's own, period by period."
    empty = "Upload the backing data of the operator's statement to see where it differs from yours."
    related, filters, template = ["company"], ["company"], "settlement/disputes/comparison.html"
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
        *("company", "month", "name", "sha256", "options", "received_on", "compared_at", "ours", "theirs", "underpaid"),
        *("overpaid", "matched", "differing", "only_ours", "only_theirs", "unknown", "outside", "matches"),
    ]

    @action("Compare", permission=Can.DISPUTE, form=ComparisonForm)
    def create(self, call: Call) -> Comparison:
        """Takes the operator's figures as any table of unit, period, product and amount, with K if it has it."""
        chosen = {name: call.data[name] for name in ("month", "received_on", "only_its_units")}
        source = source_of(call.data["file"])
        return comparisons.compare(
            actor=call.actor, source=source, options=call.form.read_options, now=call.now, **chosen
        )


@register
class Differences(Resource):
    name, model, title, company_path = "differences", Difference, "Differences", "comparison__company"
    about = "Largest pounds first. A positive difference is one that the operator pays too little for."
    ordering, shown_on = ["-size", "start"], {"comparisons": "comparison"}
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
