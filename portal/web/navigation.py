"""The frame round every page."""

from typing import Any

from django.conf import settings

from portal.accounts.actor import live_grants
from portal.web.resource import SECTIONS, resources


def frame(request: Any) -> dict[str, Any]:
    context = {"actor": getattr(request, "actor", None), "demo": settings.DEMO, "shadow": settings.SHADOW}
    if actor := context["actor"]:
        current = getattr(request, "resource", None)
        shown = sorted((r for r in resources.values() if actor.can(*r.needs())), key=lambda r: r.position)
        context["navigation"] = [
            {"title": section, "items": items, "open": current in items or (section == "Delivery" and current is None)}
            for section in SECTIONS
            if (items := [resource for resource in shown if resource.section == section])
        ]
        context["current"] = current
        context["unread"] = actor.user.notifications.filter(read_at=None).count
        context["grants"] = live_grants(actor.user)
    return context
