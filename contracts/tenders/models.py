"""STOR's framework agreements, seasons, tender rounds and tenders."""

from dataclasses import fields
from datetime import datetime
from decimal import Decimal

from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from contracts.tenders.rules import terms as rules
from contracts.tenders.rules import windows
from contracts.tenders.rules.windows import DayType, WindowRule, parse_windows, term_label

WINDOWS_HELP = "London's clock, on the half hour: 07:00-13:30, 16:30-21:00."


class FrameworkAgreement(models.Model):
    """Lists the units that a company may tender. A later agreement adds to the earlier ones."""

    class Status(models.TextChoices):
        REQUESTED = "requested"
        AGREED = "agreed"
        REJECTED = "rejected"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    units = models.ManyToManyField("register.Unit", related_name="+")
    status = models.CharField(max_length=9, choices=Status, default=Status.REQUESTED)
    reason = models.TextField(blank=True)
    requested_at = models.DateTimeField("requested", default=timezone.now)
    decided_at = models.DateTimeField("decided", null=True)

    def __str__(self) -> str:
        return f"STOR framework agreement {self.pk}"


class Season(models.Model):
    """A part of STOR's year, with the same availability windows throughout."""

    natural_field = "name"

    name = models.CharField("season", max_length=12, unique=True)
    term = models.PositiveSmallIntegerField(help_text="The year of the 1 April on which the term starts.")
    number = models.PositiveSmallIntegerField(choices=[(n, str(n)) for n in range(1, 7)])
    first_day = models.DateField()
    last_day = models.DateField()
    working_windows = models.CharField("working-day windows", max_length=200, blank=True, help_text=WINDOWS_HELP)
    non_working_windows = models.CharField(
        "non-working-day windows", max_length=200, blank=True, help_text="Sundays, and bank holidays but Good Friday."
    )

    class Meta:
        ordering = ["first_day"]
        constraints = [
            models.UniqueConstraint(fields=["term", "number"], name="one_season_per_number"),
            models.CheckConstraint(condition=Q(number__range=(1, 6)), name="six_seasons_a_term"),
            models.CheckConstraint(
                condition=Q(last_day__gte=F("first_day")),
                name="season_ends_after_it_starts",
                violation_error_message="The last day cannot be before the first.",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def rules(self) -> tuple[WindowRule, ...]:
        working = parse_windows(self.working_windows, DayType.WORKING)
        return (*working, *parse_windows(self.non_working_windows, DayType.NON_WORKING))

    def windows(self) -> list[windows.Window]:
        return list(windows.windows(first_day=self.first_day, last_day=self.last_day, rules=self.rules()))


class TenderRound(models.Model):
    year = models.PositiveSmallIntegerField(help_text="The term in which it closes.")
    number = models.PositiveSmallIntegerField(choices=[(n, str(n)) for n in range(1, 4)])
    opens_at = models.DateTimeField("opens")
    closes_at = models.DateTimeField("closes")
    seasons = models.ManyToManyField(Season, related_name="rounds")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["year", "number"], name="one_round_per_number"),
            models.CheckConstraint(condition=Q(number__range=(1, 3)), name="three_rounds_a_year"),
            models.CheckConstraint(
                condition=Q(closes_at__gt=F("opens_at")),
                name="round_closes_after_it_opens",
                violation_error_message="The round must close after it opens.",
            ),
        ]

    def __str__(self) -> str:
        return f"Round {self.number} of {term_label(self.year)}"

    def is_open(self, now: datetime) -> bool:
        return self.opens_at <= now < self.closes_at

    @property
    def status(self) -> str:
        now = timezone.now()
        if self.is_open(now):
            return "open"
        return "upcoming" if now < self.opens_at else "closed"


class Tender(models.Model):
    """
    An offer of STOR for some seasons. Once it is accepted, it is the contract.

    A tender without a round was awarded elsewhere and recorded here.
    """

    class Status(models.TextChoices):
        SUBMITTED = "submitted"
        WITHDRAWN = "withdrawn"
        ACCEPTED = "accepted"
        REJECTED = "rejected"
        VOID = "void"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+")
    round = models.ForeignKey(TenderRound, models.PROTECT, related_name="tenders", null=True)
    seasons = models.ManyToManyField(Season, related_name="tenders")
    kind = models.CharField(
        "supplied by", max_length=14, choices=[("generator", "Generation"), ("demand-reducer", "Demand reduction")]
    )
    route = models.CharField(max_length=6, choices=[("bm", "BM"), ("non-bm", "Non-BM")])
    service = models.CharField(max_length=9, choices=[("committed", "Committed"), ("flexible", "Flexible")])
    contracted_mw = models.PositiveSmallIntegerField("MW")
    ramp_up = models.DecimalField("ramp up, MW/min", max_digits=7, decimal_places=3)
    ramp_down = models.DecimalField("ramp down, MW/min", max_digits=7, decimal_places=3)
    response_minutes = models.PositiveSmallIntegerField("response time, minutes")
    recovery_minutes = models.PositiveSmallIntegerField("recovery period, minutes")
    minimum_utilisation_minutes = models.PositiveSmallIntegerField("minimum utilisation, minutes", default=30)
    maximum_utilisation_minutes = models.PositiveSmallIntegerField("maximum utilisation, minutes", default=120)
    call_off_threshold = models.PositiveSmallIntegerField(
        "call-off threshold", default=1, help_text="With fewer call-offs, a season's claw-back is scaled down."
    )
    availability_rate = models.DecimalField("availability, £/MW/h", max_digits=6, decimal_places=2)
    utilisation_rate = models.DecimalField("utilisation, £/MWh", max_digits=7, decimal_places=2)
    optional_rate = models.DecimalField("optional utilisation, £/MWh", max_digits=7, decimal_places=2)
    status = models.CharField(max_length=9, choices=Status, default=Status.SUBMITTED)
    reason = models.TextField(blank=True)
    submitted_at = models.DateTimeField("submitted", default=timezone.now)

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=~Q(route="bm", service="flexible"), name="flexible_service_is_for_non_bm_units"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.number} {self.unit}"

    @property
    def number(self) -> str:
        return f"STOR-{self.pk}"

    def terms(self) -> rules.Terms:
        values = {field.name: getattr(self, field.name) for field in fields(rules.Terms)}
        values["unit"] = str(self.unit)
        values["kind"] = rules.Kind(self.kind)
        values["route"] = rules.Route(self.route)
        values["service"] = rules.Service(self.service)
        values["contracted_mw"] = Decimal(self.contracted_mw)
        return rules.Terms(**values)


class Holding(models.Model):
    """A season that a unit has won."""

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    season = models.ForeignKey(Season, models.PROTECT, related_name="holdings")
    tender = models.ForeignKey(Tender, models.PROTECT, related_name="holdings")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "season"], name="one_tender_per_unit_and_season")]

    def as_held(self) -> windows.Season:
        season = self.season
        return windows.Season(season.name, season.first_day, season.last_day, season.rules(), self.tender.terms())
