from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import Q, QuerySet

from portal.accounts import companies
from portal.accounts.actor import Actor
from portal.accounts.forms import COMPANY_FIELDS
from portal.accounts.models import AgentGrant, Company
from portal.accounts.roles import PROVIDER_ROLES, Can
from portal.site import guidance
from portal.web.columns import Col
from portal.web.endpoints import Call, action, report
from portal.web.forms import Form, ModelForm, ReasonForm
from portal.web.resource import Resource, Todo, register, url_of

Status = Company.Status
BILLING = ["vat_number", "bank_account_name", "bank_sort_code", "bank_account_number", "self_billing_agreed_on"]


class CompanyForm(ModelForm):
    class Meta:
        model = Company
        fields = [*COMPANY_FIELDS, *BILLING]


def may_become(status: str) -> Any:
    return lambda actor, company: status in companies.NEXT[company.status] and company.pk != actor.company.pk


@register
class Companies(Resource):
    name = "companies"
    model = Company
    title = "Companies"
    section = "Company"
    position = 10
    about = "Registered details, VAT number, bank account and self-billing agreement."
    company_path = "pk"
    related = ["primary_user"]
    ordering = ["name"]
    columns = [
        Col("name"),
        Col("status", kind="status"),
        Col("registered_number"),
        Col("primary_user"),
        Col("created_at", "Registered"),
    ]
    facts = [
        Col("is_uk"),
        Col("country"),
        *map(Col, BILLING),
        Col("address", kind="long"),
        Col("status_reason", "Operator's reason", "long"),
    ]
    fields = [*COMPANY_FIELDS, *BILLING, "is_operator", "status", "status_reason", "primary_user", "created_at"]
    filters = ["status"]
    search = ["name", "registered_number"]
    in_site_search = True

    def is_everyday(self, actor: Actor) -> bool:
        return actor.is_operator

    @action("Edit", permission=Can.ADMINISTER, form=CompanyForm)
    def update(self, call: Call) -> Company:
        return companies.update(actor=call.actor, company=call.obj, changes=call.data)

    @action("Approve", permission=Can.OPERATE, when=may_become(Status.APPROVED))
    def approve(self, call: Call) -> Company:
        """The company can then register units, apply and bid."""
        return companies.decide(actor=call.actor, company=call.obj, status=Status.APPROVED)

    @action("Reject", permission=Can.OPERATE, form=ReasonForm, when=may_become(Status.REJECTED))
    def reject(self, call: Call) -> Company:
        return companies.decide(actor=call.actor, company=call.obj, status=Status.REJECTED, **call.data)

    @action("Suspend", permission=Can.OPERATE, form=ReasonForm, when=may_become(Status.SUSPENDED))
    def suspend(self, call: Call) -> Company:
        """Its people can still read, but can no longer register, bid or upload."""
        return companies.decide(actor=call.actor, company=call.obj, status=Status.SUSPENDED, **call.data)

    @report("Checklist")
    def checklist(self, call: Call) -> dict[str, Any]:
        """The steps from sign-up to a first bid, and which are done."""
        return {"steps": guidance.checklist(call.obj)}

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.OPERATE):
            return []
        pending = self.queryset(actor).filter(status=Status.PENDING, primary_user__emailaddress__verified=True)
        return [Todo(f"Approve or reject {company}", url_of(company)) for company in pending[:10]]


class GrantForm(Form):
    agent_email = forms.EmailField(
        label="Email of someone at the agent", help_text="The grant is to their whole company."
    )
    role = forms.ChoiceField(label="At most as", choices=PROVIDER_ROLES, initial="trader")


@register
class AgentGrants(Resource):
    name = "agent-grants"
    model = AgentGrant
    title = "Agents"
    section = "Company"
    position = 40
    about = "An agent's people can act for your company, though never manage its people, details or webhooks."
    empty = "No one acts for you, and you act for no one."
    related = ["company", "agent"]
    columns = [
        Col("granted_at", "Granted"),
        Col("agent__name", "Agent"),
        Col("company__name", "Acts for"),
        Col("role"),
        Col("status", kind="status"),
    ]
    fields = ["company", "agent", "role", "granted_at", "withdrawn_at", "status"]
    filters = ["role"]

    def queryset(self, actor: Actor) -> QuerySet[AgentGrant]:
        grants = AgentGrant.objects.select_related(*self.related)
        held = Q() if actor.is_agent else Q(agent=actor.company)
        return grants if actor.is_operator else grants.filter(Q(company=actor.company) | held)

    @action("Appoint an agent", permission=Can.ADMINISTER, form=GrantForm, when=lambda actor, _: not actor.is_operator)
    def create(self, call: Call) -> AgentGrant:
        return companies.grant_agency(actor=call.actor, **call.data)

    @action(
        "Withdraw", permission=Can.ADMINISTER, when=lambda actor, g: not g.withdrawn_at and actor.sees(g.company_id)
    )
    def withdraw(self, call: Call) -> AgentGrant:
        """The agent's sessions and tokens for your company stop working at once."""
        return companies.withdraw_agency(actor=call.actor, grant=call.obj, now=call.now)
