from django.apps import AppConfig


class ReconciliationConfig(AppConfig):
    name = "settlement.reconciliation"

    def ready(self) -> None:
        from monitoring.stor.signals import term_settled
        from settlement.reconciliation.services import reconcile_term

        term_settled.connect(reconcile_term)
