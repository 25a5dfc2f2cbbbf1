from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class WithdrawalsConfig(AppConfig):
    name = "monitoring.withdrawals"

    def ready(self) -> None:
        from contracts.register.previews import preview_wanted
        from monitoring.results.signals import results_written
        from monitoring.withdrawals import previews, trials

        results_written.connect(trials.note_results)
        preview_wanted.connect(previews.for_contracts)
        autodiscover_modules("facts")
