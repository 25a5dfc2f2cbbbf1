from django.apps import AppConfig


class ResultsConfig(AppConfig):
    name = "monitoring.results"

    def ready(self) -> None:
        from contracts.awards.signals import contracts_changed
        from monitoring.results.tasks import follow_contracts

        contracts_changed.connect(follow_contracts)
