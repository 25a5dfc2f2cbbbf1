from django.apps import AppConfig


class UploadsConfig(AppConfig):
    name = "monitoring.uploads"

    def ready(self) -> None:
        from monitoring.uploads import kinds
        from monitoring.uploads.contract_files import ContractFiles

        kinds.register(ContractFiles())
