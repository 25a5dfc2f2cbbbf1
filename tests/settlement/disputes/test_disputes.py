import hashlib
import io
import zipfile
from datetime import UTC, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from monitoring.uploads.models import Upload
from settlement.disputes.models import Dispute
from settlement.statements.models import Adjustment, Statement
from tests.settlement.helpers import at, bill, body, issue, judge, penalised, text_of


@pytest.fixture
def stated(billable, time_machine):
    """A block of £160, stated at £120 on 14 April. It is now the 20th."""
    time_machine.move_to(at("2026-04-20"))
    world = billable
    world.block = judge(world.contract("DCL", "2026-03-02T15:00Z"), 15)
    world.statement = issue(world)
    return world


def dispute(world, actor=None, **given):
    return world.api(actor or world.analyst).post("/api/v1/disputes/", {"text": "Wrong.", **given})


def withdrawn(world, **given):
    """The answer to a notice, which is then withdrawn so that it overlaps no other."""
    answer = dispute(world, **given)
    if answer.status_code == 201:
        world.api(world.admin).post(f"/api/v1/disputes/{answer.json()['id']}/withdraw/")
    return answer


def opened(world):
    return f"/api/v1/disputes/{dispute(world, line=world.statement.lines.get().pk).json()['id']}/"


def test_any_line_period_block_or_event_can_be_disputed(stated):
    result = stated.block.results.first()
    subjects = {"statement": stated.statement, "line": stated.statement.lines.get(), "block": stated.block.outcome}
    subjects |= {"result": result, "event": result.events.get()}
    claims = [withdrawn(stated, **{name: about.pk}).json()["claimed"] for name, about in subjects.items()]
    assert claims == ["40.00", "40.00", "40.00", "5.00", "5.00"]
    assert b"exactly one of" in dispute(stated).content
    assert dispute(stated, stated.viewer, result=result.pk).status_code == 403
    assert dispute(stated, stated.rival, result=result.pk).status_code == 400


def test_the_deadline_is_the_end_of_the_tenth_business_day(stated, time_machine):
    def answer(instant, ground="disagreement"):
        time_machine.move_to(instant)
        return withdrawn(stated, statement=stated.statement.pk, ground=ground)

    assert answer(datetime(2026, 4, 28, 22, 59, tzinfo=UTC)).status_code == 201
    assert b"was 28 Apr 2026. Until 14 Apr 2027" in answer(datetime(2026, 4, 28, 23, tzinfo=UTC)).content
    assert answer(at("2027-04-14"), "correction").status_code == 201
    assert b"Only fraud" in answer(at("2027-04-15"), "correction").content
    assert answer(at("2027-04-15"), "fraud").status_code == 201


def test_a_month_without_a_statement_cannot_be_disputed(stated):
    result = stated.contract("PQR", "2026-04-02T15:00Z").results.get()
    assert b"is due on 13 May 2026" in dispute(stated, result=result.pk).content


def test_an_accepted_offer_is_revised_into_the_month(stated):
    url = opened(stated)
    operator = stated.api(stated.operator)
    provider = stated.api(stated.admin)
    bill(stated, day="2026-04-20")
    operator.post(url + "offer/", {"amount": "10"})
    assert b"no offer standing" in operator.post(url + "accept/", {"amount": "10"}).content
    provider.post(url + "offer/", {"amount": "25.50"})
    assert b"stands at" in operator.post(url + "accept/", {"amount": "10"}).content
    assert operator.post(url + "accept/", {"amount": "25.50"}).json()["status"] == "agreed"
    assert (Dispute.objects.get().revision.net, Adjustment.objects.get().amount) == (145.5, 25.5)
    assert b"cannot be done now" in operator.post(url + "accept/", {"amount": "25.50"}).content


def test_a_rejection_can_go_to_an_expert(stated):
    url = opened(stated)
    operator = stated.api(stated.operator)
    provider = stated.api(stated.admin)
    assert provider.post(url + "resolve/", {"remedy": "sum", "amount": "40", "text": "Mine."}).status_code == 403
    assert b"Make an offer" in operator.post(url + "resolve/", {"remedy": "sum", "amount": "1", "text": "No."}).content
    assert operator.post(url + "resolve/", {"remedy": "none", "text": "No."}).json()["status"] == "rejected"
    assert provider.post(url + "refer/", {"expert": "A firm"}).json()["status"] == "referred"
    assert Statement.objects.count() == 1
    assert (
        operator.post(url + "resolve/", {"remedy": "sum", "amount": "30", "text": "So."}).json()["status"]
        == "determined"
    )
    assert Dispute.objects.get().revision.change == 30


def test_the_queue_runs_by_deadline_with_closed_disputes_last(stated, time_machine):
    first, second, *_ = stated.block.results.order_by("start")
    closed = withdrawn(stated, result=first.pk).json()["id"]
    early = dispute(stated, result=first.pk).json()["id"]
    time_machine.move_to(at("2026-04-28"))
    late = dispute(stated, result=second.pk).json()["id"]
    rows = stated.api(stated.operator).get("/api/v1/disputes/").json()["results"]
    assert [(row["id"], row["answer_by"]) for row in rows] == [
        (early, "2026-04-28"),
        (late, "2026-05-13"),
        (closed, None),
    ]


def test_attachments_reach_the_other_side_alone(stated):
    url = opened(stated)
    file = SimpleUploadedFile("log.html", b"<b>log</b>")
    stated.api(stated.admin).post(url + "comment/", {"text": "<i>See</i>", "attachments": [file]}, format="multipart")
    operator = stated.api(stated.operator)
    (attachment,) = operator.get(url + "thread/").json()["messages"][-1]["attachments"]
    address = f"/api/v1/dispute-attachments/{attachment['id']}/file/"
    assert body(operator.get(address)) == b"<b>log</b>"
    assert stated.api(stated.rival).get(address).status_code == 404
    assert b"&lt;i&gt;See" in body(stated.pages(stated.operator).get(url.removeprefix("/api/v1")))


def test_the_evidence_pack_stands_alone(billable, time_machine):
    time_machine.move_to(at("2026-04-20"))
    result = penalised(billable)
    issue(billable)
    api = billable.api(billable.analyst)
    url = f"/api/v1/disputes/{dispute(billable, result=result.pk).json()['id']}/"
    (pack,) = api.get(url + "thread/").json()["messages"][1]["attachments"]
    archive = zipfile.ZipFile(io.BytesIO(body(api.get(f"/api/v1/dispute-attachments/{pack['id']}/file/"))))
    sums = [line.split("  ") for line in archive.read("SHA256SUMS").decode().splitlines()]
    assert [hashlib.sha256(archive.read(name)).hexdigest() for _, name in sums] == [digest for digest, _ in sums]
    assert [name.split("/")[0] for _, name in sums] == ["evidence.pdf", "periods.csv", "samples"]
    assert archive.read(sums[2][1]).count(b"\n") == 36_001
    text = text_of(archive.read("evidence.pdf"))
    for wanted in (Upload.objects.get().sha256, "Schedule 3", "Response, MW", "Worst error", "Claimed: £20.00"):
        assert wanted in text
