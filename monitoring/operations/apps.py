from django.apps import AppConfig
from django.db.models.signals import post_save


class OperationsConfig(AppConfig):
    name = "monitoring.operations"

    def ready(self) -> None:
        from contracts.auction import advice
        from contracts.awards.signals import contracts_changed, contracts_revived
        from contracts.awards.transfers import (
            end_where_voided,
            resume,
            withdraw_where_allocated,
            withdraw_where_contracted,
        )
        from monitoring.operations import data_duty
        from monitoring.operations.files import BaselineFiles, BmUnitFiles
        from monitoring.operations.incidents import telling
        from monitoring.operations.services import alerts, rescoring
        from monitoring.operations.stores import BASELINES, FPN_FLAGS
        from monitoring.reserve.signals import balancing_data_changed
        from monitoring.results.signals import results_changed
        from monitoring.uploads import kinds, stores
        from portal.accounts.notices import announced

        kinds.register(BaselineFiles())
        kinds.register(BmUnitFiles())
        stores.register(BASELINES)
        stores.register(FPN_FLAGS)
        advice.register(data_duty.bid_warnings)
        balancing_data_changed.connect(rescoring.baseline_changed)
        contracts_changed.connect(withdraw_where_contracted)
        contracts_changed.connect(end_where_voided)
        contracts_revived.connect(resume)
        post_save.connect(withdraw_where_allocated, sender="register.Allocation")
        contracts_changed.connect(rescoring.contracts_changed)
        results_changed.connect(alerts.results_changed)
        announced.connect(telling.after_an_upload)
