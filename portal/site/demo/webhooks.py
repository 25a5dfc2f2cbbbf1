"""A webhook that is switched off, so that the demo sends nothing, and an entry in its log."""

from portal.kit.calendar import iso
from portal.site.demo.cast import Cast
from portal.webhooks import services
from portal.webhooks.models import Delivery


def build(cast: Cast) -> None:
    url = "https://desk.example/deadband"
    topics = ["auction", "results"]
    webhook = services.save(actor=cast.admin, name="Trading desk", url=url, topics=topics, active=False)
    Delivery.objects.create(
        webhook=webhook,
        event="webhook.ping",
        body=services.body_of("webhook.ping", cast.provider.pk, {"webhook": webhook.pk}),
        status=Delivery.Status.FAILED,
        next_attempt_at=None,
        attempts=[{"at": iso(cast.now), "status": None, "outcome": "This example was never sent."}],
    )
