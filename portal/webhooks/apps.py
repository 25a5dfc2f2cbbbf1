from django.apps import AppConfig


class WebhooksConfig(AppConfig):
    name = "portal.webhooks"

    def ready(self) -> None:
        from portal.accounts.notices import announced
        from portal.webhooks.services import fan_out

        announced.connect(fan_out)
