from django.apps import AppConfig


class OperationsConfig(AppConfig):
    name = "monitoring.operations"

    def ready(self) -> None:
        from contracts.awards.signals import contracts_changed
        from monitoring.operations.files import BaselineFiles
        from monitoring.operations.oversight import Operations
        from monitoring.operations.services import alerts, rescoring
        from monitoring.reserve.signals import balancing_data_changed
        from monitoring.response import oversight
        from monitoring.results.signals import results_changed
        from monitoring.uploads import kinds

        oversight.current = Operations()
        kinds.register(BaselineFiles())
        balancing_data_changed.connect(rescoring.baseline_changed)
        contracts_changed.connect(rescoring.contracts_changed)
        results_changed.connect(alerts.results_changed)
