from django.db import models


class ReportMonth(models.Model):
    """A month for which a company has backing sheets. They are drawn from the stored settlement on demand."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+", db_index=False)
    month = models.DateField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["company", "month"], name="one_report_month_per_company")]

    def __str__(self) -> str:
        return f"{self.company}, {self.month:%B %Y}"
