from django.apps import AppConfig


class ReconciliationConfig(AppConfig):
    name = "settlement.reconciliation"

    def ready(self) -> None:
        from monitoring.stor.signals import term_settled
        from monitoring.withdrawals import trials
        from settlement.reconciliation.queries import claw_backs
        from settlement.reconciliation.services import reconcile_term

        term_settled.connect(reconcile_term)
        trials.compares(claw_backs)
