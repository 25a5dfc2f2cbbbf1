"""Pages that belong to no one resource."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from monitoring.results import queries
from portal.accounts import people
from portal.accounts.actor import actor_for
from portal.accounts.models import DemoMail
from portal.kit.errors import Refused
from portal.kit.glossary import GLOSSARY
from portal.site import finding, guidance
from portal.site.days import Days, DaysForm, shortcuts
from portal.site.forms import JoinForm
from portal.web import navigation
from portal.web.middleware import ACTING_FOR


@login_required
def home(request: Any) -> HttpResponse:
    actor = request.actor
    now = timezone.now()
    form = DaysForm(request.GET, actor=actor)
    latest = queries.latest_day_with_data(actor, now=now)
    is_valid = form.is_valid()
    days = form.days(latest) if is_valid else Days.ending(latest)
    steps = [] if actor.is_operator else guidance.checklist_for(actor)
    context = {
        "form": form,
        "now": now,
        "days": days,
        "shortcuts": shortcuts(days, latest=latest),
        "summary": queries.overview(actor, now=now, first=days.first, last=days.last),
        "waiting": guidance.waiting(actor, now)[: guidance.MOST_WAITING],
        "checklist": [] if all(step["done"] for step in steps) else steps,
    }
    return render(request, "portal/site/home.html", context)


@login_required
def search(request: Any) -> HttpResponse:
    words = request.GET.get("q", "").strip()
    context = {
        "words": words,
        "pages": finding.pages_matching(request.actor, words),
        "actions": finding.actions_matching(request.actor, words),
        "found": finding.records_matching(request.actor, words),
    }
    return render(request, "portal/site/search.html", context)


@login_required
def pages(request: Any) -> HttpResponse:
    context = {"jobs": navigation.by_job(navigation.entries(request.actor)), "references": finding.references()}
    return render(request, "portal/site/pages.html", context)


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
    now = timezone.now()
    form = JoinForm(request.POST or None)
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
