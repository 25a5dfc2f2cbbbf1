from django.apps import AppConfig


class DisputesConfig(AppConfig):
    name = "settlement.disputes"

    def ready(self) -> None:
        from settlement.disputes.queries import answer_deadlines
        from settlement.statements import deadlines

        deadlines.sources.append(answer_deadlines)
