from django.apps import AppConfig


class ResponseConfig(AppConfig):
    name = "monitoring.response"

    def ready(self) -> None:
        from monitoring.response.files import OperationalFiles, PerformanceFiles
        from monitoring.response.monitor import ResponseMonitor
        from monitoring.response.published_files import FrequencyFiles
        from monitoring.results import monitors
        from monitoring.uploads import kinds

        kinds.register(PerformanceFiles())
        kinds.register(OperationalFiles())
        kinds.register(FrequencyFiles())
        monitors.register(ResponseMonitor())
