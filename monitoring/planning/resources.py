from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from django.db.models import QuerySet
from django.http import Http404
from django.utils import timezone

from contracts.auction import offers
from contracts.register.models import Unit
from monitoring.planning import describing, queries, services
from monitoring.planning.forms import OptionForm, PlanForm
from monitoring.planning.models import Plan
from monitoring.planning.rules.price import daily_margin
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.resource import Resource, register

_TITLES = {describing.GIVEN: "Your mix", describing.MIX: "Your mix, at its largest"}
_BASKET_NAMES = {describing.GIVEN: "Planned mix", describing.MIX: "Largest planned mix"}


def _amount(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)


def _margins(plan: Plan) -> dict[str, Any]:
    recent = queries.recent_prices(plan.company_id)
    by_product = recent.by_product
    rows = {}
    for option in plan.options:
        if option.get("hours") and option["contracts"].keys() <= by_product.keys():
            is_costed = option["wear_cost"] is not None
            rows[option["name"]] = daily_margin(
                option["contracts"],
                by_product,
                hours=Decimal(str(option["hours"])),
                paid_mw_hours=Decimal(str(option["paid_mw_hours"])),
                cost=Decimal(option["wear_cost"]) + Decimal(option["energy_cost"]) if is_costed else None,
            )
    return {"source": recent.source, "options": {name: vars(row) for name, row in rows.items()}}


def _chart(call: Call, which: str) -> dict[str, Any]:
    drawn = call.obj.charts
    names = [option["name"] for option in call.obj.options if option["name"] in drawn]
    name = call.data["option"] or next(iter(names), "")
    if name not in names:
        raise Http404
    return drawn[name][which]


@register
class Plans(Resource):
    name = "plans"
    model = Plan
    title = "Plan"
    section = "Market"
    position = 5
    service = "response"
    everyday = True
    about = f"How much response a battery could have held, and how cheaply. {describing.CAUTION}"
    empty = "Upload the published frequency (dtm,f), and then plan a unit."
    keywords = "backtest size battery energy cycles break-even floor price"
    related = ["unit"]
    template = "monitoring/planning/plan.html"
    columns = [
        Col("asked_at"),
        Col("unit"),
        Col("mw"),
        Col("mwh"),
        Col("first_day"),
        Col("last_day"),
        Col("status", kind="status"),
    ]
    facts = [
        Col("efficiency"),
        Col("wear", kind="money"),
        Col("energy_price", kind="money"),
        Col("spread", kind="money"),
        Col("edition"),
        Col("blocks"),
    ]
    fields = [
        *("unit", "first_day", "last_day", "mw", "mwh", "efficiency", "mix", "wear", "energy_price", "spread"),
        *("edition", "asked_at", "status", "progress", "error", "blocks", "notes", "options"),
    ]
    filters = ["unit"]
    shown_on = {"units": "unit"}

    def queryset(self, actor: Actor) -> QuerySet[Plan]:
        """A company's own, even for the operator, since a plan holds its floor prices."""
        return super().queryset(actor).filter(company=actor.company.pk).defer("charts")

    def context(self, actor: Actor, obj: Plan) -> dict[str, Any]:
        if obj.status != Plan.State.DONE:
            return {"live": obj.status == Plan.State.RUNNING}
        margins = _margins(obj)
        auction = queries.next_auction(timezone.now()) if actor.can(Can.TRADE) else None
        options = []
        for option in obj.options:
            name = option["name"]
            shown = option | {"title": _TITLES.get(name, name), "margin": margins["options"].get(name)}
            if name in obj.charts:
                shown["worst_day"] = date.fromisoformat(obj.charts[name]["day"])
            breaks_a_rule = name == describing.GIVEN and option["binds"]
            if auction and name in obj.charts and not breaks_a_rule:
                price = _amount(option["floor_price"])
                basket = _BASKET_NAMES.get(name, f"Planned {name}")
                shown["fill"] = offers.link(auction, obj.unit, name=basket, volumes_mw=option["contracts"], price=price)
            options.append(shown)
        return {"options": options, "source": margins["source"], "auction": auction, "caution": describing.CAUTION}

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if not actor.can(*services.PLANNERS):
            return
        if isinstance(obj, Unit) and obj.energy_limited:
            yield "Plan what it can hold", f"{self.url(None, 'create')}?{urlencode({'unit': obj})}"
        if isinstance(obj, Plan):
            given = {name: getattr(obj, name) for name in PlanForm.base_fields if name not in PlanForm.advanced}
            given |= services.given_in_place_of_the_register(obj)
            given["mix"] = " ".join(f"{product}={mw}" for product, mw in obj.mix.items())
            filled = {name: value for name, value in given.items() if value is not None}
            yield "Plan again", f"{self.url(None, 'create')}?{urlencode(filled)}"

    @action("Plan a unit", permission=services.PLANNERS, form=PlanForm)
    def create(self, call: Call) -> Outcome:
        """Runs the unit's battery through the uploaded frequency, in the background, and finds the most that it holds."""
        return Outcome(services.ask(actor=call.actor, now=call.now, **call.data), "The plan has been started.")

    @report("Margins")
    def margins(self, call: Call) -> dict[str, Any]:
        """Each option's mean price, and its pay and margin for a day, at recent clearing prices."""
        return _margins(call.obj)

    @report("Stored energy", form=OptionForm)
    def stored_energy(self, call: Call) -> dict[str, Any]:
        """An option's stored energy against the requirement, as a Plotly figure."""
        return _chart(call, "stored_energy")

    @report("Worst day", form=OptionForm)
    def worst_day(self, call: Call) -> dict[str, Any]:
        """An option's worst service day, with its frequency and baselines, as a Plotly figure."""
        return _chart(call, "worst_day")
