from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class WithdrawalsConfig(AppConfig):
    name = "monitoring.withdrawals"

    def ready(self) -> None:
        from monitoring.results.signals import results_written
        from monitoring.withdrawals import trials

        results_written.connect(trials.note_results)
        autodiscover_modules("facts")
