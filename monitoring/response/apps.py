from django.apps import AppConfig


class ResponseConfig(AppConfig):
    name = "monitoring.response"

    def ready(self) -> None:
        from monitoring.response.files import OperationalFiles, PerformanceFiles
        from monitoring.response.hour_store import FOLDER, HourStore
        from monitoring.response.models import SampleHour
        from monitoring.response.monitor import ResponseMonitor
        from monitoring.response.published_files import FrequencyFiles, FrequencyStore, score_again
        from monitoring.results import monitors
        from monitoring.uploads import kinds, litter, stores
        from monitoring.withdrawals import trials

        kinds.register(PerformanceFiles())
        kinds.register(OperationalFiles())
        kinds.register(FrequencyFiles())
        stores.register(HourStore())
        stores.register(FrequencyStore())
        litter.register(FOLDER, SampleHour)
        trials.jobs_to_follow.append(score_again)
        monitors.register(ResponseMonitor())
