from django.apps import AppConfig
from django.db.models.signals import post_save


class SlowReserveConfig(AppConfig):
    name = "monitoring.slow_reserve"

    def ready(self) -> None:
        from contracts.auction import advice as baskets
        from contracts.awards.signals import contracts_changed
        from monitoring.reserve.signals import balancing_data_changed, stacks_changed
        from monitoring.results import monitors
        from monitoring.slow_reserve import advice, samples, tasks, uploads
        from monitoring.slow_reserve.models import MeteringDay
        from monitoring.slow_reserve.monitor import SlowReserveMonitor
        from monitoring.uploads import kinds, litter, stores

        monitors.register(SlowReserveMonitor())
        for kind in uploads.KINDS:
            kinds.register(kind)
            stores.register(kind.feeds)
        stores.register(samples.MeteringStore())
        litter.register(samples.FOLDER, MeteringDay)
        baskets.register(advice.basket_warnings)
        balancing_data_changed.connect(tasks.follow_balancing_data)
        stacks_changed.connect(tasks.follow_stacks)
        contracts_changed.connect(tasks.follow_other_contracts)
        post_save.connect(tasks.follow_unit, sender="register.Unit")
        post_save.connect(tasks.follow_approval, sender="prequalification.Application")
