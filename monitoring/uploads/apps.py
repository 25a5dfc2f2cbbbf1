from django.apps import AppConfig


class UploadsConfig(AppConfig):
    name = "monitoring.uploads"

    def ready(self) -> None:
        from monitoring.uploads import kinds, stores
        from monitoring.uploads.contract_files import STORE, ContractFiles

        kinds.register(ContractFiles())
        stores.register(STORE)
