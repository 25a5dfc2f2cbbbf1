"""Running the fleet day by day: an incident that has an owner, a morning digest, and an asset's owner."""

from monitoring.operations.incidents import handling
from monitoring.operations.models import Alert
from portal.site.demo.cast import Cast
from settlement.digests import services as digests
from settlement.owners import services as owners


def build(cast: Cast) -> None:
    dearest = Alert.objects.filter(unit__company=cast.provider, lost__gt=0).order_by("-lost", "pk").first()
    if dearest:
        handling.acknowledge(actor=cast.analyst, alert=dearest, now=cast.now)
        note = "The site has been asked for the controller's log."
        handling.annotate(actor=cast.analyst, alert=dearest, text=note, now=cast.now)
    digests.save(actor=cast.analyst, hour=7, by_email=True, now=cast.now)
    owners.save(
        actor=cast.analyst,
        name="Imaginary Infrastructure Fund",
        units=[cast.units["DEMO-2"], cast.units["DEMO-3"]],
        recipients=["assets@fund.example"],
        now=cast.now,
    )
