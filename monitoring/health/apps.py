from django.apps import AppConfig


class HealthConfig(AppConfig):
    name = "monitoring.health"

    def ready(self) -> None:
        from monitoring.health import assessing
        from monitoring.response.signals import samples_scored, scores_dropped

        samples_scored.connect(assessing.samples_scored)
        scores_dropped.connect(assessing.scores_dropped)
