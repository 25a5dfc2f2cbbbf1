from django import forms
from django.db.models import QuerySet
from rest_framework import serializers

from portal.accounts import people, tokens
from portal.accounts.actor import Actor
from portal.accounts.models import Invitation, Token, User
from portal.accounts.roles import PROVIDER_ROLES, Can, Role
from portal.web.api.serializers import RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action
from portal.web.forms import Form
from portal.web.resource import Resource, register


class RoleForm(Form):
    role = forms.ChoiceField(choices=Role.choices)

    def prepare(self) -> None:
        company = self.obj.company if self.obj else self.actor.company
        operator_roles = [(Role.OPERATOR.value, Role.OPERATOR.label)]
        self.fields["role"].choices = operator_roles if company.is_operator else PROVIDER_ROLES  # type: ignore[attr-defined]


class UserForm(RoleForm):
    is_active = forms.BooleanField(label="May sign in", required=False)

    def prepare(self) -> None:
        super().prepare()
        self.initial = {"role": self.obj.role, "is_active": self.obj.is_active}


class ProfileForm(Form):
    name = forms.CharField(max_length=200)
    wants_email = forms.BooleanField(label="Send my notifications by email too", required=False)
    edits_stored_values = True

    def prepare(self) -> None:
        self.initial = {name: getattr(self.actor.user, name) for name in self.fields}


@register
class Users(Resource):
    name = "users"
    model = User
    title = "People"
    section = "Company"
    position = 20
    about = "Administrators manage the company and its register; traders bid; analysts dispute; viewers only read."
    related = ["company"]
    ordering = ["email"]
    columns = [
        Col("email"),
        Col("name"),
        Col("company", operator_only=True),
        Col("role"),
        Col("is_active"),
        Col("last_login"),
    ]
    fields = ["email", "name", "company", "role", "is_active", "wants_email", "last_login"]
    filters = ["role", "company"]
    search = ["email", "name"]

    @action("Change access", permission=Can.ADMINISTER, form=UserForm)
    def update(self, call: Call) -> User:
        return people.change_user(actor=call.actor, user=call.obj, **call.data)

    @action("Edit my details", permission=Can.VIEW, form=ProfileForm, detail=False)
    def profile(self, call: Call) -> Outcome:
        return Outcome(people.change_profile(actor=call.actor, **call.data), "Your details are saved.", url="/")


class InvitationForm(RoleForm):
    email = forms.EmailField(max_length=254)
    field_order = ["email"]

    def prepare(self) -> None:
        super().prepare()
        self.initial["role"] = Role.OPERATOR if self.actor.company.is_operator else Role.VIEWER


@register
class Invitations(Resource):
    name = "invitations"
    model = Invitation
    title = "Invitations"
    section = "Company"
    position = 30
    permission = Can.ADMINISTER
    keywords = "add a user, colleague or person"
    empty = "Invite a colleague, and they will get a link to choose a password."
    columns = [Col("email"), Col("role"), Col("status", kind="status"), Col("expires_at", "Expires")]
    fields = ["company", "email", "role", "status", "expires_at", "accepted_at"]
    search = ["email"]

    @action("Invite", permission=Can.ADMINISTER, form=InvitationForm)
    def create(self, call: Call) -> Outcome:
        return Outcome(people.invite(actor=call.actor, now=call.now, **call.data), "The invitation is on its way.")

    @action("Withdraw", permission=Can.ADMINISTER, when=lambda actor, invitation: invitation.status == "pending")
    def withdraw(self, call: Call) -> Invitation:
        return people.withdraw_invitation(actor=call.actor, invitation=call.obj, now=call.now)


class TokenForm(Form):
    name = forms.CharField(max_length=100, help_text="What will use it.")
    scopes = forms.MultipleChoiceField(choices=Can.choices, widget=forms.CheckboxSelectMultiple, initial=["view"])
    expires_at = forms.DateTimeField(label="Expires", required=False)

    def prepare(self) -> None:
        self.fields["scopes"].choices = [(c.value, c.label) for c in Can if self.actor.can(c)]  # type: ignore[attr-defined]


class TokenSerializer(RecordSerializer):
    secret = serializers.CharField(required=False, help_text="Only in the answer to the request that made it.")

    class Meta:
        model = Token
        fields = [
            "id",
            "user",
            "company",
            "name",
            "prefix",
            "scopes",
            "status",
            "created_at",
            "expires_at",
            "revoked_at",
            "last_used_at",
            "secret",
        ]


@register
class Tokens(Resource):
    name = "tokens"
    model = Token
    title = "API tokens"
    section = "Company"
    position = 50
    about = "A token acts as you, for this company, within its scopes."
    empty = "Make a token to use the API."
    related = ["user"]
    serializer = TokenSerializer
    columns = [
        Col("name"),
        Col("prefix"),
        Col("user__email", "User"),
        Col("scopes", kind="long"),
        Col("status", kind="status"),
        Col("last_used_at", "Last used"),
    ]
    facts = [Col("created_at", "Made"), Col("expires_at", "Expires")]
    search = ["name"]

    def queryset(self, actor: Actor) -> QuerySet[Token]:
        rows = super().queryset(actor).filter(company=actor.company)
        return rows if actor.can(Can.ADMINISTER) else rows.filter(user=actor.user)

    @action("New token", permission=Can.VIEW, form=TokenForm)
    def create(self, call: Call) -> Outcome:
        token, secret = tokens.issue(actor=call.actor, now=call.now, **call.data)
        return Outcome(token, template="portal/site/token_issued.html", once={"secret": secret})

    @action("Revoke", permission=Can.VIEW, when=lambda actor, token: token.status == "active")
    def revoke(self, call: Call) -> Token:
        """Whatever uses it is refused from now on."""
        return tokens.revoke(actor=call.actor, token=call.obj, now=call.now)
