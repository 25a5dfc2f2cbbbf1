"""Pages that belong to no one resource."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from monitoring.results import queries
from monitoring.results.resources import SummaryForm
from portal.accounts import people
from portal.accounts.actor import actor_for
from portal.accounts.models import DemoMail
from portal.kit.calendar import DAY
from portal.kit.errors import Refused
from portal.kit.glossary import GLOSSARY
from portal.site import guidance
from portal.site.forms import JoinForm
from portal.web.listing import Listing
from portal.web.middleware import ACTING_FOR
from portal.web.resource import resources


@login_required
def home(request: Any) -> HttpResponse:
    actor, now = request.actor, timezone.now()
    form = SummaryForm({"days": 7, **request.GET.dict()}, actor=actor)
    if not form.is_valid():
        return redirect("home")
    summary = queries.summary(actor, now=now, **form.cleaned_data)
    settled_in = actor.is_operator or (actor.company.contracts.exists() and not settings.SHADOW)
    steps = [] if settled_in else guidance.checklist(actor.company)
    context = {
        "form": form,
        "now": now,
        "summary": summary,
        "spans": [(1, "Day"), (7, "Week"), (31, "Month")],
        "earlier": (summary["from"] - DAY).isoformat(),
        "waiting": guidance.waiting(actor, now)[: guidance.MOST_WAITING],
        "checklist": [] if all(step["done"] for step in steps) else steps,
    }
    return render(request, "portal/site/home.html", context)


@login_required
def search(request: Any) -> HttpResponse:
    query = QueryDict(mutable=True)
    query.update({"q": request.GET.get("q", "").strip(), "page_size": "8"})
    searched = [r for r in resources.values() if r.in_site_search and request.actor.can(*r.needs())]
    listings = (Listing(resource, request.actor, query) for resource in sorted(searched, key=lambda r: r.position))
    found = [listing for listing in listings if query["q"] and listing.page]
    return render(request, "portal/site/search.html", {"words": query["q"], "found": found})


def glossary(request: HttpRequest) -> HttpResponse:
    return render(request, "portal/site/glossary.html", {"terms": sorted(GLOSSARY.items())})


@login_required
@require_POST
def act_for(request: Any) -> HttpResponse:
    company = request.POST.get("company", "")
    if not (company.isdecimal() and len(company) < 18 and actor_for(request.user, company_id=int(company))):
        raise PermissionDenied("You hold no grant from that company.")
    request.session[ACTING_FOR] = int(company)
    return redirect("home")


def join(request: HttpRequest, secret: str) -> HttpResponse:
    now, form = timezone.now(), JoinForm(request.POST or None)
    if form.is_valid():
        try:
            people.accept_invitation(secret=secret, now=now, **form.cleaned_data)
        except Refused as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, "Your account is ready. Sign in to start.")
            return redirect("account_login")
    invitation = people.open_invitation(secret, now=now)
    context = {"invitation": invitation, "form": form}
    return render(request, "portal/site/join.html", context, status=200 if invitation else 404)


def demo_mail(request: HttpRequest) -> HttpResponse:
    if not settings.DEMO:
        raise Http404
    return render(request, "portal/site/mail.html", {"mails": DemoMail.objects.order_by("-pk")[:30]})
