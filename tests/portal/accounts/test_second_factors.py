"""The seeds of second factors are encrypted in the database."""

import time
from importlib import import_module

from allauth.mfa.models import Authenticator
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP, format_hotp_value, hotp_value
from django.apps import apps

MIGRATION = import_module("portal.accounts.migrations.0004_seal_second_factors").Migration.operations[0]
SEED = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"


def code_now():
    return format_hotp_value(hotp_value(SEED, int(time.time()) // 30))


def stored(kind):
    return Authenticator.objects.get(type=kind)


def test_a_seed_is_sealed_when_it_is_saved_and_when_it_is_upgraded(world, time_machine):
    time_machine.move_to("2026-03-02T15:00:10Z", tick=False)
    TOTP.activate(world.admin.user, SEED)
    codes = RecoveryCodes.activate(world.admin.user).get_unused_codes()
    assert SEED not in str(stored("totp").data)
    MIGRATION.reverse_code(apps, None)
    assert stored("totp").data["secret"] == SEED
    recovery_seed = stored("recovery_codes").data["seed"]
    MIGRATION.code(apps, None)
    assert SEED not in str(stored("totp").data)
    assert recovery_seed not in str(stored("recovery_codes").data)
    assert stored("totp").wrap().validate_code(code_now())
    assert stored("recovery_codes").wrap().get_unused_codes() == codes


def test_under_a_new_key_no_code_works_until_the_old_key_is_given(world, settings, time_machine):
    time_machine.move_to("2026-03-02T16:00:10Z", tick=False)
    TOTP.activate(world.admin.user, SEED)
    old_key = settings.SECRET_KEY
    settings.SECRET_KEY = "another key"
    assert not stored("totp").wrap().validate_code(code_now())
    settings.SECRET_KEY_FALLBACKS = [old_key]
    assert stored("totp").wrap().validate_code(code_now())
