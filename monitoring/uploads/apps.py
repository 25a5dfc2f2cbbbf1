from django.apps import AppConfig


class UploadsConfig(AppConfig):
    name = "monitoring.uploads"

    def ready(self) -> None:
        from monitoring.uploads import kinds, stores, timetable  # noqa: F401 - Loading it enters its tasks.
        from monitoring.uploads.contract_files import STORE, ContractFiles

        kinds.register(ContractFiles())
        stores.register(STORE)
