from django.apps import AppConfig
from django.db.models.signals import post_save


class ReserveConfig(AppConfig):
    name = "monitoring.reserve"

    def ready(self) -> None:
        from contracts.auction import advice as baskets
        from contracts.awards.signals import contracts_changed
        from contracts.prequalification import advice as applications
        from monitoring.reserve import advice, other_services, tasks
        from monitoring.reserve.monitor import ReserveMonitor
        from monitoring.reserve.stores import ElexonStore
        from monitoring.reserve.uploads import ElexonFiles
        from monitoring.results import monitors
        from monitoring.uploads import kinds, stores

        monitors.register(ReserveMonitor())
        kinds.register(ElexonFiles())
        stores.register(ElexonStore())
        baskets.register(advice.basket_warnings)
        applications.register(advice.application_obstacles)
        contracts_changed.connect(other_services.follow_other_services)
        post_save.connect(tasks.follow_unit, sender="register.Unit")
