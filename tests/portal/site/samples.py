"""
What the permission walk cannot work out from a form's fields. Most routes need nothing here.

A sample is a dictionary of fields, or a function of the `Scene` that returns one. The function may first bring the data
into the state that the route needs, and may name the `record` to act on. All of it is rolled back afterwards.
A route that cannot succeed in this kind of installation gives the words of its `refusal`.
"""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from django.core.files.base import ContentFile
from django.utils import timezone

from contracts.auction.rules.book import OrderType
from contracts.prequalification.formats import recording_csv
from contracts.prequalification.rules.simulation import simulate
from contracts.prequalification.rules.trace import Subject
from contracts.register.formats import template
from monitoring.rescoring import services as rescorings
from monitoring.rescoring.tasks import work_out
from monitoring.uploads import services as uploads
from monitoring.uploads.tasks import process
from portal.accounts.models import Company
from portal.kit.calendar import EfaBlock, iso
from portal.web.resource import resources
from settlement.disputes.services import thread
from tests.portal.site.bodies import tomorrow
from tests.portal.site.walking import operations
from tests.support.world import person

MOST_TRIED = 200


@dataclass(frozen=True)
class Sample:
    walker: Any
    record: Any
    body: dict
    refusal: str


@cache
def _api_operations():
    return {" ".join(operation.key): operation for operation in sorted(operations(), key=lambda each: each.in_api)}


class Scene:
    """The demo, with a walker for each role."""

    def __init__(self, cast, walkers):
        self.cast = cast
        self.walkers = walkers

    def rows(self, name, **filters):
        """The provider's records of a resource."""
        return resources[name].queryset(self.cast.admin).filter(**filters).order_by("pk")

    def sample(self, route, **given):
        """A record and a body for a route, made for the first role that may use it."""
        operation = _api_operations()[route]
        needs = operation.resource.needs(operation.endpoint)
        walker = next(each for each in self.walkers.values() if each.actor.can(*needs))
        usual = SAMPLES.get(route, {})
        if callable(usual):
            usual = {} if "record" in given else usual(self)
        given = usual | given
        record = given.pop("record", None)
        if operation.takes_id and record is None:
            record = self._record_for(operation, walker.actor)
        return Sample(walker, record, operation.body(walker.actor, record, given), given.get("refusal", ""))

    def _record_for(self, operation, actor):
        """The provider's first record on which the route's button would show."""
        rows = operation.resource.queryset(actor).filter(pk__in=self.rows(operation.resource.name).values("pk"))
        shows = operation.endpoint and operation.endpoint.when
        for record in rows.order_by("pk")[:MOST_TRIED]:
            if not shows or shows(actor, record):
                return record
        raise LookupError("The demo has no record for this route, so it needs a sample.")

    def do(self, route, **given):
        """Performs an action through the API, and returns the record that it answers with."""
        operation = _api_operations()[route]
        sample = self.sample(route, **given)
        response = sample.walker.send(operation, sample.record, sample.body)
        assert response.status_code < 300, f"{route}: {response.body}"
        return operation.resource.model.objects.filter(pk=response.json().get("id")).first()


def after(route, **body):
    """A sample for the record that another route answers with."""
    return lambda scene: {"record": scene.do(route), **body}


def day(days):
    return tomorrow(days=days)[:10]


def table(*lines):
    return "sample.csv", "\n".join(lines).encode()


def pending_company(scene):
    company = Company.objects.create(name="Newcomer Ltd", registered_number="ZZ999998", address="Elsewhere")
    person(company, "newcomer", "administrator")
    return {"record": company}


def live_webhook(scene):
    return {"record": scene.do("webhooks update", active=True)}


def failed_delivery(scene):
    return {"record": live_webhook(scene)["record"].deliveries.first()}


def new_allocation(scene):
    return {"unit": scene.do("units create"), "asset": scene.do("assets create")}


def draft_application(scene):
    """The demo's complete application, as it was before it was submitted."""
    application = scene.rows("applications", status="submitted").get()
    scene.rows("applications", pk=application.pk).update(status="draft")
    return {"record": application}


def queried_application(scene):
    return {"record": scene.do("applications query", record=scene.rows("applications", status="submitted").get())}


def answered_application(scene):
    return {"record": scene.do("applications answer")}


def recording(scene):
    made = simulate(Subject("DC", 1, 1), "step")
    return {"recordings": (made.name, recording_csv(made))}


def open_auction(scene):
    """The auction in which the demo has bids and buy orders, and whose gate is still open."""
    return scene.rows("baskets", auction__status="open").first().auction


def copied_day(scene):
    source = open_auction(scene)
    return {"record": scene.rows("auctions", status="open", baskets=None).first(), "source": str(source.day)}


def buy_order(scene):
    return {"record": open_auction(scene).buy_orders.first()}


def buy_orders_file(scene):
    block = EfaBlock(open_auction(scene).day, 1)
    header = "orderID,auctionProduct,deliveryStart,deliveryEnd,quantity,price"
    return {"record": open_auction(scene), "file": table(header, f"1,DCL,{iso(block.start)},{iso(block.end)},10,5")}


def auction_in(status):
    def sample(scene):
        auction = scene.rows("auctions", status="published").first()
        scene.rows("auctions", pk=auction.pk).update(status=status, published_at=None)
        return {"record": auction}

    return sample


def tender(scene):
    return {**TENDER, "unit": "STOR-LOAD", "seasons": list(scene.rows("stor-rounds").last().seasons.all())}


def tender_after_its_round(scene):
    submitted = scene.do("stor-tenders create")
    scene.do("stor-rounds close")
    return {"record": submitted}


def transfer(scene):
    contract = scene.do("contracts create", unit="DEMO-5", product="DCL", start=tomorrow(days=25))
    return {"contract": contract, "to_unit": "RIVAL-2"}


def lost_period(scene):
    return {"result": scene.rows("results", lost__gt=1, settlement_date__month=11).first()}


def offered_dispute(scene):
    dispute = scene.do("disputes create")
    thread.offer(actor=scene.cast.operator, dispute=dispute, amount=Decimal(1), text="", now=timezone.now())
    return {"record": dispute}


def loose_sum(scene):
    dispute = scene.rows("disputes", status="agreed").first()
    dispute.agreed_sum.items.all().delete()
    return {"record": dispute}


def statement_in_force(scene):
    return scene.rows("statements", month__month=11).last()


def moved_month(scene):
    scene.do("contracts create", product="NQR", start="2026-11-03T12:00")
    return {"record": statement_in_force(scene)}


def unpaid_invoice(scene):
    statement = statement_in_force(scene)
    scene.do("statements invoice", record=statement)
    return {"record": scene.rows("invoices", statement=statement).get()}


def opposite_invoices(scene):
    scene.rows("invoices").update(total=-1, paid=0, settled_on=None)
    return unpaid_invoice(scene)


TENDER = {"contracted_mw": 5, "ramp_up": 5, "ramp_down": 5, "response_minutes": 15}
BASKET = {
    "name": "One",
    "service": "Response",
    "window": 1,
    "orders": [{"type": OrderType.PARENT.value, "price": "1", "quantities": {"DCL": 1}}],
}
BIDS = table("unit,basket,window,type,price,DCL", "DEMO-4,One,1,parent,1,1")


def upload_of(*lines):
    def sample(scene):
        file = ContentFile("\n".join(lines).encode(), "sample.csv")
        upload = uploads.receive(actor=scene.cast.analyst, file=file, now=timezone.now())
        process(upload_id=upload.pk)
        upload.refresh_from_db()
        return {"record": upload}

    return sample


stored_upload = upload_of("unit,t,f,baseline,p,availability", "DEMO-4,2026-03-02T16:00:00Z,50,0,0,63")


def found_units(scene):
    upload_of("unit,t,f,baseline,p,availability", "FOUND-1,2026-03-02T15:00:00Z,50,0,0,63")(scene)
    return {"units": ["FOUND-1"]}


def replacement_cost(scene):
    return {"contract": scene.rows("contracts", product="DCL").first(), "amount": "100"}


def rescoring(scene):
    """A trial of one unit's contracts, in which one stored result is out of date."""
    result = scene.rows("results", unit__identifier="DEMO-5").exclude(payment=None).first()
    scene.rows("results", pk=result.pk).update(payment=1)
    trial = rescorings.start(actor=scene.cast.operator, now=timezone.now(), unit=result.unit, in_background=False)
    work_out(rescoring_id=trial.pk)
    trial.refresh_from_db()
    return {"record": trial}


def newest(resource):
    """A sample for a record that is made afresh. The demo's own span days, which each withdrawal would judge again."""

    def sample(scene):
        scene.do(f"{resource} create")
        return {"record": scene.rows(resource).last()}

    return sample


def withdrawn(route):
    """A sample for an undoing: a record that the operator has withdrawn by a route."""

    def sample(scene):
        record = scene.sample(route).record
        answer = scene.walkers["operator"].send(_api_operations()[route], record, {"reason": "A slip"})
        assert answer.status_code == 200, answer.body
        return {"record": record}

    return sample


def withdrawal_request(scene):
    scene.do("outages withdraw", record=scene.rows("outages").first())
    return {"record": scene.rows("withdrawals", state="requested").get()}


def event_to_waive(scene):
    return {"event": scene.do("waiver-requests cancel").event}


SAMPLES = {
    # Withdrawals and waivers
    "baselines restore": withdrawn("baselines withdraw"),
    "baselines withdraw-submission": newest("baselines"),
    "baselines restore-submission": withdrawn("baselines withdraw-submission"),
    "decisions restore": withdrawn("decisions withdraw"),
    "decisions withdraw-end": after("decisions close"),
    "decisions restore-end": withdrawn("decisions withdraw-end"),
    "fpn-flags restore": withdrawn("fpn-flags withdraw"),
    "instructions restore": withdrawn("instructions withdraw"),
    "outages reinstate": withdrawn("outages withdraw"),
    "outages restore-return": withdrawn("outages withdraw-return"),
    "reserve-baselines withdraw": newest("reserve-baselines"),
    "reserve-baselines restore": withdrawn("reserve-baselines withdraw"),
    "reserve-declarations withdraw": newest("reserve-declarations"),
    "reserve-declarations restore": withdrawn("reserve-declarations withdraw"),
    "reserve-instructions restore": withdrawn("reserve-instructions withdraw"),
    "reserve-instructions withdraw-rejection": after("reserve-instructions reject"),
    "reserve-rulings withdraw": after("reserve-rulings create"),
    "reserve-rulings restore": withdrawn("reserve-rulings withdraw"),
    "stor-declarations restore": withdrawn("stor-declarations withdraw"),
    "stor-instructions restore": withdrawn("stor-instructions withdraw"),
    "stor-rulings restore": withdrawn("stor-rulings withdraw"),
    "withdrawals approve": withdrawal_request,
    "withdrawals cancel": withdrawal_request,
    "withdrawals refuse": withdrawal_request,
    "waiver-requests create": event_to_waive,
    "uploads withdraw": stored_upload,
    "uploads restore": after("uploads withdraw"),
    "uploads register-units": found_units,
    "uploads choose-columns": upload_of("When,Grid,Plan,Output,On", "2026-03-02T15:00:00Z,50,0,0,63"),
    "uploads read-one-as-all": upload_of("unit,t,f,baseline,p,availability", "DEMO-4,2026-03-02T15:00:00Z,50,0,0,1"),
    "replacement-costs create": replacement_cost,
    "replacement-costs withdraw": after("replacement-costs create"),
    "fpn-flags create": lambda scene: {"unit": scene.rows("fpn-flags").first().unit},
    "unit-health try-event": {"file": table("dtm,f", *(f"2026-01-01 00:00:{second:02},49.9" for second in range(60)))},
    "what-ifs create": {"unit": "DEMO-2", "faster_s": "0.3"},
    "live delete": lambda scene: {"record": scene.rows("live").get()},
    "live trip": {"refusal": "simulated unit can be tripped"},
    "live states": {"units": [{"unit": "DEMO-1"}]},
    "live terms": {"units": "DEMO-4"},
    "live hourly-files": lambda scene: {"unit": "DEMO-4", "day": day(-2)},
    "plans create": {"unit": "DEMO-2", "efficiency": "0.87"},
    "rescorings detail": rescoring,
    "rescorings apply": rescoring,
    "rescoring-changes detail": lambda scene: {"record": rescoring(scene)["record"].changes.first()},
    # Companies
    "agent-grants create": {"agent_email": "rival@demo.example"},
    "companies approve": pending_company,
    "companies reject": pending_company,
    "webhooks create": {"url": "https://desk.example/walked"},
    "webhooks ping": live_webhook,
    "webhook-deliveries resend": failed_delivery,
    # The register
    "allocations create": new_allocation,
    "assets create": {"technology": "engine", "generation_mw": 1, "postcode": "ZZ1 1ZZ"},
    "assets delete": after("assets create"),
    "assets upload": {"file": ("assets.xlsx", template())},
    "unit-versions backdate": {"since": "2020-01-01T00:00"},
    # Prequalification
    "accessions create": {"signed_on": "2026-01-01"},
    "applications create": {"upward_mw": 1},
    "applications record": {"upward_mw": 1},
    "applications submit": draft_application,
    "applications update": draft_application,
    "applications answer": queried_application,
    "applications close-queries": answered_application,
    "applications reinstate": after("applications suspend"),
    "evidence delete": lambda scene: {"record": draft_application(scene)["record"].evidence.first()},
    "tests create": recording,
    # Auctions
    "auctions bid": lambda scene: {"record": open_auction(scene), "unit": "DEMO-4", "baskets": [BASKET]},
    "auctions upload-bids": {"file": BIDS},
    "auctions copy-day": copied_day,
    "auctions clone": lambda scene: {"record": open_auction(scene), "unit": "DEMO-4", "to_units": ["DEMO-5"]},
    "auctions import-buy-orders": buy_orders_file,
    "auctions clear": auction_in("closed"),
    "auctions publish": auction_in("verified"),
    "baskets clone": {"windows": "2"},
    "buy-orders update": buy_order,
    "buy-orders delete": buy_order,
    "replays create": lambda scene: {"auction": scene.rows("auctions", status="published").first()},
    "replays vary": {"price_change": 1},
    # Quick and Slow Reserve
    "reserve-baselines create": lambda scene: {"unit": "SLOW-1", "start": tomorrow(11), "end": tomorrow(12)},
    "reserve-declarations create": lambda scene: {
        "unit": "SLOW-1",
        "start": tomorrow(11),
        "end": tomorrow(12),
        "price": "90",
    },
    "reserve-instructions create": lambda scene: {"unit": "SLOW-1", "start": tomorrow(11), "cease": None, "mw": 5},
    "reserve-instructions cease": lambda scene: {
        "record": scene.do("reserve-instructions create"),
        "cease": tomorrow(12),
    },
    "reserve-instructions reject": after("reserve-instructions create"),
    "reserve-rulings create": lambda scene: {
        "unit": "SLOW-1",
        "start": tomorrow(11),
        "end": tomorrow(12),
        "price": None,
    },
    # STOR
    "stor-agreements agree": after("stor-agreements create"),
    "stor-agreements reject": after("stor-agreements create"),
    "stor-seasons create": {"first_day": "2027-04-01", "last_day": "2027-04-07", "working_windows": "07:00-09:00"},
    "stor-seasons update": after("stor-seasons create"),
    "stor-rounds create": lambda scene: {"number": 3, "seasons": [scene.do("stor-seasons create")]},
    "stor-tenders create": tender,
    "stor-tenders record": tender,
    "stor-tenders accept": tender_after_its_round,
    "stor-tenders reject": tender_after_its_round,
    "stor-event-types create": {"code": "WALK"},
    "stor-instructions create": {"unit": "STOR-GEN"},
    "stor-instructions cease": lambda scene: {
        "record": scene.do("stor-instructions create", issued="2026-12-15T10:00")
    },
    "stor-rulings create": {"kind": "waiver"},
    # Operations
    "baselines segments": lambda scene: {
        "unit": "DEMO-4",
        "segments": [{"start": tomorrow(11), "end": tomorrow(12), "from_mw": "0", "to_mw": "0"}],
    },
    "decisions create": lambda scene: {"end": tomorrow(days=2)},
    "decisions close": lambda scene: {"record": scene.do("decisions create", kind="force-majeure", end=None)},
    "failure-reports create": lambda scene: {"contract": scene.rows("blocks", k__lt=1).first().contract},
    "instructions acknowledge": after("instructions create"),
    "outages restore": lambda scene: {"record": scene.do("outages create", start="2026-12-15T10:00")},
    "transfers create": transfer,
    "elexon-data precedence": {"refusal": "Only a shadow"},
    "elexon-fetches create": {"refusal": "Fetching from Elexon is off"},
    # Settlement
    "comparisons create": {"file": table("unit,product,period,amount", "DEMO-4,DCL,2026-11-03T12:00Z,1.00")},
    "refused-figures choose-columns": {"column_5": "amount"},
    "disputes create": lost_period,
    "disputes offer": after("disputes create"),
    "disputes accept": offered_dispute,
    "disputes limit-sum": loose_sum,
    "invoices pay": unpaid_invoice,
    "invoices set-off": opposite_invoices,
    "alerts reopen": after("alerts fix"),
    "statements create": lambda scene: {"company": moved_month(scene)["record"].company},
    "statements revise": moved_month,
    "statements issue": after("statements revise"),
    "statements delete": after("statements revise"),
}
