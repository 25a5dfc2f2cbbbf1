from django.db import models


class Owner(models.Model):
    """Somebody for whom a company runs some of its units. Each month's report is mailed to `recipients`, if there are any."""

    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="+")
    name = models.CharField(max_length=100)
    units = models.ManyToManyField("register.Unit", related_name="+")
    recipients = models.JSONField("mailed to", default=list)
    mailed_for = models.DateField(help_text="The last month whose report needs no more mailing.")
    tried_at = models.DateTimeField("last tried", null=True)
    outcome = models.TextField("last mail", blank=True)

    def __str__(self) -> str:
        return self.name


class MeteredEnergy(models.Model):
    """What one stored file of a unit's metering shows. It is kept after the file has passed its retention."""

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    source = models.CharField(max_length=11)
    start = models.DateTimeField()
    path = models.CharField(max_length=200, help_text="Of the file that was measured. Corrected data has another.")
    hours = models.JSONField(help_text="For each hour: its start in seconds, the seconds metered, and MWh out and in.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "start", "source"], name="one_energy_per_file")]
