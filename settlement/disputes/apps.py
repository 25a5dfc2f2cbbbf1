from django.apps import AppConfig
from django.db.models.signals import pre_save


class DisputesConfig(AppConfig):
    name = "settlement.disputes"

    def ready(self) -> None:
        from settlement.disputes import receipts
        from settlement.disputes.queries import answer_deadlines, deadlines_from_receipt
        from settlement.statements import deadlines

        deadlines.sources.append(answer_deadlines)
        deadlines.sources.append(deadlines_from_receipt)
        pre_save.connect(receipts.date_statement, sender="statements.Statement")
