from django.apps import AppConfig


class ResultsConfig(AppConfig):
    name = "monitoring.results"

    def ready(self) -> None:
        from contracts.awards.signals import contracts_changed
        from contracts.register.signals import version_backdated
        from monitoring.results.tasks import follow_backdating, follow_contracts

        contracts_changed.connect(follow_contracts)
        version_backdated.connect(follow_backdating)
