from django.apps import AppConfig
from django.db.models.signals import post_migrate


class StorConfig(AppConfig):
    name = "monitoring.stor"

    def ready(self) -> None:
        from monitoring.reserve.signals import balancing_data_changed
        from monitoring.results import monitors
        from monitoring.stor import rulings, tasks, uploads
        from monitoring.stor.monitor import StorMonitor
        from monitoring.uploads import kinds

        monitors.register(StorMonitor())
        for kind in uploads.KINDS:
            kinds.register(kind)
        balancing_data_changed.connect(tasks.follow_balancing_data)
        post_migrate.connect(rulings.stock_catalogue, sender=self)
