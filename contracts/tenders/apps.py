from django.apps import AppConfig


class TendersConfig(AppConfig):
    name = "contracts.tenders"

    def ready(self) -> None:
        from contracts.awards.signals import contracts_changed
        from contracts.tenders.services import refuse_corrections

        contracts_changed.connect(refuse_corrections)
