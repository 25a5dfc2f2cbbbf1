from django.apps import AppConfig


class WithdrawalsConfig(AppConfig):
    name = "monitoring.withdrawals"

    def ready(self) -> None:
        from monitoring.results.signals import results_written
        from monitoring.withdrawals import trials

        results_written.connect(trials.note_results)
