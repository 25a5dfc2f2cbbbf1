from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "settlement.reports"

    def ready(self) -> None:
        from monitoring.stor.signals import term_settled
        from settlement.reports.services import open_months

        term_settled.connect(open_months)
