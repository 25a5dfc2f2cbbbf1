from django.apps import AppConfig
from django.db.models.signals import post_migrate


class StorConfig(AppConfig):
    name = "monitoring.stor"

    def ready(self) -> None:
        from monitoring.reserve.signals import balancing_data_changed
        from monitoring.results import monitors
        from monitoring.stor import minutes, rulings, tasks, uploads
        from monitoring.stor.models import MeteringMonth
        from monitoring.stor.monitor import StorMonitor
        from monitoring.stor.stores import DECLARATIONS, INSTRUCTIONS, REJECTIONS
        from monitoring.uploads import kinds, litter, stores

        monitors.register(StorMonitor())
        for kind in uploads.KINDS:
            kinds.register(kind)
        for store in (minutes.MinuteStore(), DECLARATIONS, INSTRUCTIONS, REJECTIONS):
            stores.register(store)
        litter.register(minutes.FOLDER, MeteringMonth)
        balancing_data_changed.connect(tasks.follow_balancing_data)
        post_migrate.connect(rulings.stock_catalogue, sender=self)
