import io
import re
import time

import pytest
from allauth.mfa.totp.internal import auth as totp
from django.core.management import call_command
from django.test import Client
from rest_framework.test import APIClient

from portal.accounts.actor import actor_for
from portal.accounts.models import AuditEntry, Company, Token, User
from tests.support.world import PASSWORD

SIGNUP = {
    "your_name": "New user",
    "email": "new@test.example",
    "password1": PASSWORD,
    "name": "Newcomer Ltd",
    "is_uk": True,
    "registered_number": "sc 123456",
    "address": "Nowhere",
}


def link_in(mail):
    return re.search(r"https?://[^/]+(/\S+)", mail.body)[1]


def sign_in(email, password=PASSWORD):
    client = Client()
    return client, client.post("/account/login/", {"login": email, "password": password}, follow=True)


@pytest.mark.parametrize("through", ["page", "api"])
def test_from_sign_up_through_verification_to_approval(world, client, mailoutbox, through):
    if through == "page":
        client.post("/account/signup/", SIGNUP)
    else:
        assert APIClient().post("/api/v1/register/", SIGNUP, format="json").status_code == 202
    company = Company.objects.get(registered_number="SC123456")
    operator = world.api(world.operator)
    assert "not yet verified" in operator.post(f"/api/v1/companies/{company.pk}/approve/").json()["error"]["message"]
    assert not sign_in("new@test.example")[1].wsgi_request.user.is_authenticated

    client.post(link_in(mailoutbox[0]))
    assert mailoutbox[-1].subject == "Deadband: Newcomer Ltd awaits approval"
    client, home = sign_in("new@test.example")
    assert "From here to your first bid" in home.text
    assert client.get("/units/create/").status_code == 403
    operator.post(f"/api/v1/companies/{company.pk}/approve/")
    assert client.get("/units/create/").status_code == 200
    steps = operator.get(f"/api/v1/companies/{company.pk}/checklist/").json()["steps"]
    assert [step["done"] for step in steps[:2]] == [True, False]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"registered_number": "1234567"}, "registered_number"),
        ({"is_uk": False}, "country"),
        ({"password1": "password"}, "password1"),
    ],
)
def test_bad_details_are_refused_at_their_field_and_what_was_typed_is_kept(db, client, change, field):
    response = client.post("/account/signup/", SIGNUP | change)
    assert list(response.context["form"].errors) == [field]
    assert 'value="Newcomer Ltd"' in response.text
    assert not Company.objects.exists()


def test_signing_up_with_a_known_address_makes_nothing_and_says_nothing(world):
    known = SIGNUP | {"email": "admin@test.example"}
    assert APIClient().post("/api/v1/register/", known, format="json").status_code == 202
    assert Company.objects.count() == 3


def test_an_invitation_works_once(world, client, mailoutbox):
    world.api(world.admin).post("/api/v1/invitations/", {"email": "Colleague@test.example", "role": "trader"})
    link = link_in(mailoutbox[0])
    assert client.post(link, {"name": "Colleague", "password": PASSWORD}).status_code == 302
    assert sign_in("colleague@test.example")[1].wsgi_request.actor.user.role == "trader"
    assert client.post(link, {"name": "Other", "password": PASSWORD}).status_code == 404
    assert (
        world.api(world.admin).post("/api/v1/invitations/", {"email": "a@test.example", "role": "operator"}).status_code
        == 400
    )


def test_a_password_is_reset_by_mail(world, client, mailoutbox):
    APIClient().post("/api/v1/reset-password/", {"email": "viewer@test.example"}, format="json")
    client.post(
        client.get(link_in(mailoutbox[0])).url, dict.fromkeys(["password1", "password2"], "another-long-password")
    )
    assert sign_in("viewer@test.example", "another-long-password")[1].wsgi_request.user.is_authenticated


def test_sign_in_is_throttled(world):
    for _ in range(5):
        sign_in("viewer@test.example", "wrong")
    assert "Too many failed login attempts" in sign_in("viewer@test.example")[1].text


def test_an_installation_can_require_two_factors(world, settings):
    settings.REQUIRE_TWO_FACTOR = True
    client = Client()
    client.post("/account/login/", {"login": "viewer@test.example", "password": PASSWORD})
    assert client.get("/").url == "/account/2fa/totp/activate/"
    landed = client.get("/", follow=True)
    if "reauthenticate" in landed.request["PATH_INFO"]:
        landed = client.post(landed.redirect_chain[-1][0], {"password": PASSWORD}, follow=True)
    assert client.get("/api/v1/units/").status_code == 403
    secret = landed.context["form"].secret
    code = totp.format_hotp_value(totp.hotp_value(secret, int(time.time()) // 30))
    client.post("/account/2fa/totp/activate/", {"code": code})
    assert client.get("/units/").status_code == 200
    assert sign_in("viewer@test.example")[1].request["PATH_INFO"] == "/account/2fa/authenticate/"


def test_a_token_is_shown_once_keeps_to_its_scopes_and_can_be_revoked(world):
    pages = world.pages(world.admin)
    secret = re.search(
        r'id="secret">(.+?)<', pages.post("/tokens/create/", {"name": "Reader", "scopes": ["view"]}).text
    )[1]
    token = Token.objects.get()
    api = APIClient(headers={"Authorization": f"Bearer {secret}"})
    assert secret not in pages.get(f"/tokens/{token.pk}/").text + str(
        [*Token.objects.values(), *AuditEntry.objects.values()]
    )
    assert (api.get("/api/v1/units/").status_code, api.post("/api/v1/units/").status_code) == (200, 403)
    assert api.post("/api/v1/tokens/", {"name": "More", "scopes": ["view"]}, format="json").status_code == 400
    pages.post(f"/tokens/{token.pk}/revoke/")
    assert api.get("/api/v1/units/").json()["error"]["code"] == "unauthenticated"


def test_a_token_never_outranks_its_user(world):
    api = world.api(world.trader)
    admin = world.api(world.admin)
    admin.patch(f"/api/v1/users/{world.trader.user.pk}/", {"role": "viewer"})
    assert api.post("/api/v1/uploads/").status_code == 403
    admin.patch(f"/api/v1/users/{world.trader.user.pk}/", {"is_active": False})
    assert api.get("/api/v1/units/").status_code == 401
    assert admin.patch(f"/api/v1/users/{world.admin.user.pk}/", {"role": "viewer"}).status_code == 400
    assert User.objects.get(pk=world.admin.user.pk).role == "administrator"


def test_an_agent_acts_by_a_grant_until_it_is_withdrawn(world):
    admin = world.api(world.admin)
    pages = world.pages(world.rival)
    assert pages.post("/act-for/", {"company": world.company.pk}).status_code == 403
    grant = admin.post("/api/v1/agent-grants/", {"agent_email": "rival@test.example", "role": "analyst"}).json()
    pages.post("/act-for/", {"company": world.company.pk})
    api = world.api(actor_for(world.rival.user, company_id=world.company.pk))
    assert [unit["identifier"] for unit in api.get("/api/v1/units/").json()["results"]] == ["DEMO-1"]
    assert [pages.get(url).status_code for url in ("/uploads/create/", "/units/create/", "/invitations/")] == [
        200,
        403,
        403,
    ]
    assert world.api(world.rival).post(f"/api/v1/agent-grants/{grant['id']}/withdraw/").status_code == 403
    admin.post(f"/api/v1/agent-grants/{grant['id']}/withdraw/")
    assert (api.get("/api/v1/units/").status_code, pages.get("/units/").status_code) == (401, 403)
    assert "DEMO-1" not in pages.get("/units/").text


def test_the_trail_says_who_changed_what(world):
    admin = world.api(world.admin)
    assert admin.patch(f"/api/v1/companies/{world.company.pk}/", {"bank_sort_code": "12-34-56"}).status_code == 200
    assert admin.patch(f"/api/v1/companies/{world.company.pk}/", {"vat_number": "GB123456789"}).status_code == 400
    entry = admin.get("/api/v1/audit-trail/").json()["results"][0]
    assert (entry["who"], entry["changes"]) == ("admin@test.example (token test)", {"bank_sort_code": ["", "12-34-56"]})
    assert "bank details" in admin.get("/api/v1/notifications/?unread=true").json()["results"][0]["title"]


def test_a_shadows_first_user_does_the_operators_part_for_its_own_company(db, settings, monkeypatch, client):
    settings.SHADOW = True
    monkeypatch.setenv("DEADBAND_PASSWORD", PASSWORD)
    call_command("first_user", "me@test.example", "--company", "Solo Ltd", stdout=io.StringIO())
    pages, home = sign_in("me@test.example")
    assert "Upload your contracts" in home.text
    assert (pages.get("/decisions/create/").status_code, home.wsgi_request.actor.is_operator) == (200, False)
    assert "Sign Up Closed" in client.get("/account/signup/").text
