import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from pypdf import PdfReader

from contracts.prequalification import queries
from contracts.prequalification.formats import recording_csv
from contracts.prequalification.rules.simulation import simulate
from contracts.prequalification.rules.trace import Subject
from portal.accounts.actor import actor_for
from portal.accounts.models import Notification
from tests.contracts.register.test_register import allocate, asset, refusal

STOR = {"response_minutes": 20, "delivery_minutes": 120, "recovery_minutes": 60, "uses_per_week": 7}


@pytest.fixture
def api(world):
    client = world.api(world.admin)
    allocate(client, asset(client))
    return client


def send(api, path, content=b"<script>alert(1)</script>", name="form.html", field="file", **data):
    response = api.post(f"/api/v1/{path}", {field: SimpleUploadedFile(name, content), **data}, format="multipart")
    assert response.status_code < 300, response.content
    return response.json()


def start(api, service, **mw):
    send(api, "accessions/", service=service, signed_on="2026-01-01", signatory="Director")
    made = api.post("/api/v1/applications/", {"unit": "DEMO-1", "service": service, **mw})
    return f"/api/v1/applications/{made.json()['id']}/"


def assess(api, service, test, mw=10, **faults):
    content = recording_csv(simulate(Subject(service, mw, mw), test, **faults))
    return send(api, "tests/", content, "r.csv", "recordings", unit="DEMO-1", service=service, test=test, low_mw=mw)


def unmet(api, url):
    return [each["key"] for each in api.get(f"{url}requirements/").json()["requirements"] if not each["met"]]


def mw(world, product):
    return queries.approved_mw(world.unit, product, at=timezone.now())


def test_an_application_through_its_whole_life(api, world):
    operator = world.api(world.operator)
    url = start(api, "STOR", upward_mw=15)
    assert "240 minutes" in refusal(api.post(f"{url}submit/"))[1]
    assert api.patch(url, STOR).json()["quantities"] == {"STOR": 15}
    assert operator.post(f"{url}approve/").status_code == 400
    assert api.post(f"{url}submit/").json()["status"] == "submitted"
    assert api.patch(url, {"upward_mw": 20}).status_code == 400
    assert api.post(f"{url}approve/").status_code == 403
    assert operator.post(f"{url}query/", {"question": "Which meter?"}).json()["status"] == "queried"
    assert api.post(f"{url}answer/", {"answer": "The main one."}).json()["queries"][0]["answer"] == "The main one."
    assert mw(world, "STOR") == 0
    assert operator.post(f"{url}approve/").json()["status"] == "approved"
    assert mw(world, "STOR") == 15
    for stop, data, resume in (
        ("suspend", {"reason": "Faulty"}, "reinstate"),
        ("query", {"question": "?"}, "close-queries"),
    ):
        operator.post(f"{url}{stop}/", data)
        assert mw(world, "STOR") == 0
        operator.post(f"{url}{resume}/")
        assert mw(world, "STOR") == 15
    api.post(f"{url}withdraw/")
    assert mw(world, "STOR") == 0
    assert Notification.objects.filter(user=world.admin.user, title__endswith="is approved").count() == 1


def test_tests_count_at_their_mw_and_fill_the_certificate(api, world):
    url = start(api, "DR", upward_mw=10, downward_mw=10)
    assert not assess(api, "DR", "step", gain=0.8)["passed"]
    assert "NOT PASSED" in PdfReader(io.BytesIO(api.get(f"{url}certificate/").content)).pages[0].extract_text()
    for test in ("step", "duration", "live"):
        run = assess(api, "DR", test)
    assert {key.split(":")[0] for key in unmet(api, url)} == {"evidence"}
    text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(api.get(f"{url}certificate/").content)).pages)
    assert all(words in text for words in ("Overall result: PASS", "Test Storage", "Test 1.1, at the step", "Signed"))
    assert api.get(f"/api/v1/tests/{run['id']}/chart/").json()["data"][2]["name"] == "Response"
    assert "test:duration" not in unmet(api, start(api, "DC", upward_mw=10))
    api.patch(url, {"upward_mw": 11})
    assert "test:step" in unmet(api, url)
    api.patch(url, {"upward_mw": 10})
    assess(api, "DR", "step", gain=0.8)
    assert [key for key in unmet(api, url) if key.startswith("test")] == ["test:step"]


def test_evidence_is_an_attachment_for_its_company_and_the_operator(api, world):
    evidence = send(api, start(api, "DC", upward_mw=5).removeprefix("/api/v1/") + "attach/", kind="cv")
    path = f"/evidence/{evidence['id']}/file/"
    response = world.pages(world.operator).get(path)
    assert b"".join(response.streaming_content) == b"<script>alert(1)</script>"
    assert response["Content-Type"] == "application/octet-stream"
    assert response["Content-Disposition"].startswith("attachment")
    assert world.pages(world.rival).get(path).status_code == 404


def test_a_shadow_records_its_own_approvals(world, settings):
    approval = {"unit": "DEMO-1", "service": "DM", "upward_mw": 7}
    assert world.api(world.admin).post("/api/v1/applications/record/", approval).status_code == 403
    settings.SHADOW = True
    api = world.api(actor_for(world.admin.user))
    for size in (7, 9):
        api.post("/api/v1/applications/record/", approval | {"upward_mw": size})
        assert (mw(world, "DML"), mw(world, "DMH")) == (size, 0)
    assert [each["status"] for each in api.get("/api/v1/applications/").json()["results"]] == ["approved", "superseded"]


def test_bad_applications_name_their_field(api):
    def apply(**data):
        return api.post("/api/v1/applications/", {"unit": "DEMO-1", "service": "STOR", **data})

    assert refusal(apply())[0] == "upward_mw"
    assert refusal(apply(upward_mw=5, downward_mw=5))[0] == "downward_mw"
    assert apply(upward_mw=5).status_code == 201
    assert refusal(apply(upward_mw=5))[0] == "service"


def test_an_untested_asset_gains_nothing_from_its_units_approval_or_its_earlier_tests(api, world):
    url = start(api, "DC", upward_mw=10)
    for test in ("step", "sweep", "duration", "live"):
        assess(api, "DC", test)
    for kind in ("report", "cv", "certificate", "protection"):
        send(api, f"{url.removeprefix('/api/v1/')}attach/", kind=kind)
    assert unmet(api, url) == []
    api.post(f"{url}submit/")
    assert world.api(world.operator).post(f"{url}approve/").status_code == 200
    assert mw(world, "DCL") == 10

    api.delete(f"/api/v1/allocations/{world.unit.allocations.get().pk}/")
    allocate(api, asset(api, name="Untested"))
    assert mw(world, "DCL") == 0
    assert "has not been tested for" in world.pages(world.admin).get(f"/units/{world.unit.pk}/").text
    again = start(api, "DC", upward_mw=10)
    assert "capacity" in unmet(api, again)
    for test in ("step", "sweep", "duration", "live"):
        assess(api, "DC", test)
    assert "capacity" not in unmet(api, again)
