from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.exceptions import ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Lower
from django.utils import timezone

from portal.accounts import validators
from portal.accounts.roles import PROVIDER_ROLES, Role


class Company(models.Model):
    class Status(models.TextChoices):
        PENDING = "pending", "Awaiting approval"
        APPROVED = "approved"
        REJECTED = "rejected"
        SUSPENDED = "suspended"

    name = models.CharField("company name", max_length=200)
    is_operator = models.BooleanField(default=False)
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    status_reason = models.TextField(blank=True)
    is_uk = models.BooleanField("registered in the UK", default=True)
    country = models.CharField(max_length=100, blank=True, help_text="For a company outside the UK.")
    registered_number = models.CharField("company number", max_length=40, blank=True)
    address = models.TextField(max_length=500)
    vat_number = models.CharField("VAT number", max_length=20, blank=True, validators=[validators.vat_number])
    bank_account_name = models.CharField(max_length=200, blank=True)
    bank_sort_code = models.CharField("sort code", max_length=8, blank=True, validators=[validators.sort_code])
    bank_account_number = models.CharField(
        "account number or IBAN", max_length=42, blank=True, validators=[validators.account_number]
    )
    self_billing_agreed_on = models.DateField("self-billing agreement signed on", null=True, blank=True)
    primary_user = models.ForeignKey("User", models.SET_NULL, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        verbose_name_plural = "companies"
        constraints = [
            models.UniqueConstraint(fields=["is_operator"], condition=Q(is_operator=True), name="one_operator"),
            models.UniqueConstraint(
                fields=["registered_number"],
                condition=Q(is_uk=True, status__in=["approved", "suspended"]) & ~Q(registered_number=""),
                name="one_company_per_number",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def company_id(self) -> int:
        return self.pk

    def clean(self) -> None:
        self.registered_number = self.registered_number.replace(" ", "").upper()
        if not self.is_uk and not self.country:
            raise ValidationError({"country": "Say where the company is registered."})
        if self.is_uk and not self.is_operator:
            try:
                validators.registered_number(self.registered_number)
            except ValidationError as error:
                raise ValidationError({"registered_number": error}) from None


class User(AbstractBaseUser):
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200)
    company = models.ForeignKey(Company, models.PROTECT, related_name="users")
    role = models.CharField(max_length=15, choices=Role)
    is_active = models.BooleanField("active", default=True)
    wants_email = models.BooleanField("notifications by email", default=True)

    USERNAME_FIELD = "email"
    EMAIL_FIELD = "email"
    objects = BaseUserManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(Lower("email"), name="one_user_per_email"),
            models.CheckConstraint(condition=Q(role__in=Role.values), name="user_role_known"),
        ]

    def __str__(self) -> str:
        return self.name or self.email


class Invitation(models.Model):
    company = models.ForeignKey(Company, models.CASCADE)
    email = models.EmailField()
    role = models.CharField(max_length=15, choices=Role)
    secret_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
    accepted_at = models.DateTimeField(null=True, blank=True)
    invited_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return f"Invitation to {self.email}"

    @property
    def status(self) -> str:
        if self.accepted_at:
            return "accepted"
        return "expired" if self.expires_at <= timezone.now() else "pending"


class AgentGrant(models.Model):
    """Lets the people of `agent` act for `company`, each with no more than both their own role and `role` allow."""

    company = models.ForeignKey(Company, models.CASCADE, related_name="grants_given")
    agent = models.ForeignKey(Company, models.CASCADE, related_name="grants_held")
    role = models.CharField("at most as", max_length=15, choices=PROVIDER_ROLES)
    granted_at = models.DateTimeField(default=timezone.now)
    withdrawn_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["company", "agent"], condition=Q(withdrawn_at=None), name="one_live_grant"),
            models.CheckConstraint(condition=~Q(company=F("agent")), name="agent_is_another_company"),
        ]

    def __str__(self) -> str:
        return f"{self.agent} for {self.company}"

    @property
    def status(self) -> str:
        return "withdrawn" if self.withdrawn_at else "active"


class Token(models.Model):
    """A key to the API. Only the secret's hash is kept. A token never does more than its user may."""

    user = models.ForeignKey(User, models.CASCADE)
    company = models.ForeignKey(Company, models.CASCADE)
    name = models.CharField(max_length=100)
    prefix = models.CharField("starts with", max_length=12)
    secret_hash = models.CharField(max_length=64, unique=True)
    scopes = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)
    last_used_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.name

    @property
    def status(self) -> str:
        if self.revoked_at:
            return "revoked"
        if self.expires_at is not None and self.expires_at <= timezone.now():
            return "expired"
        return "active"


class AuditEntry(models.Model):
    """One thing that was done to one record. `changes` maps each field to its value before and after."""

    at = models.DateTimeField(default=timezone.now, db_index=True)
    company = models.ForeignKey(Company, models.CASCADE, null=True, related_name="+")
    private = models.BooleanField(default=False, help_text="Hidden from the operator's staff.")
    who = models.CharField(max_length=500)
    action = models.CharField(max_length=200)
    record_type = models.CharField(max_length=100)
    record_id = models.BigIntegerField()
    record = models.CharField(max_length=300)
    changes = models.JSONField(default=dict, encoder=DjangoJSONEncoder)

    class Meta:
        verbose_name_plural = "audit entries"
        indexes = [models.Index(fields=["record_type", "record_id"])]

    def __str__(self) -> str:
        return f"{self.record}: {self.action}"


class Notification(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="notifications")
    company = models.ForeignKey(Company, models.CASCADE, related_name="+")
    key = models.CharField(max_length=200, blank=True)
    title = models.CharField(max_length=300)
    body = models.TextField(blank=True)
    url = models.CharField(max_length=300, blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    read_at = models.DateTimeField(null=True, blank=True)
    emailed_at = models.DateTimeField(null=True, blank=True)
    is_not_emailed = models.BooleanField(
        default=False, db_default=False, help_text="It never will be: mail is unwanted, or only printed."
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "key"], condition=~Q(key=""), name="one_notice_per_cause")
        ]
        indexes = [models.Index(fields=["user"], condition=Q(read_at=None), name="notification_unread")]

    def __str__(self) -> str:
        return self.title

    @property
    def status(self) -> str:
        return "read" if self.read_at else "new"


class DemoMail(models.Model):
    """What the demo would have sent."""

    sent_at = models.DateTimeField(default=timezone.now)
    recipients = models.TextField()
    subject = models.TextField()
    body = models.TextField()
