"""The one route that needs no login: a calendar program knows only the feed's secret."""

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_safe

from settlement.statements import deadlines


@require_safe
def calendar_feed(request: HttpRequest, secret: str) -> HttpResponse:
    if (actor := deadlines.reader_of(secret)) is None:
        raise Http404
    content = deadlines.as_icalendar(actor, timezone.now())
    return HttpResponse(content, "text/calendar; charset=utf-8", headers={"Cache-Control": "private, no-store"})


urlpatterns = [path("calendar/<slug:secret>.ics", calendar_feed, name="calendar-feed")]
