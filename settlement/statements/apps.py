from django.apps import AppConfig


class StatementsConfig(AppConfig):
    name = "settlement.statements"

    def ready(self) -> None:
        from contracts.awards.signals import contract_changing
        from portal.accounts.tokens import access_ended
        from settlement.statements.deadlines import revoke_feeds
        from settlement.statements.services.contracts import check_unstated

        access_ended.connect(revoke_feeds)
        contract_changing.connect(check_unstated)
