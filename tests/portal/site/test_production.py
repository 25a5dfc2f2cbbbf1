import errno
import os
import secrets
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import OperationalError
from django.test import Client

from portal.accounts import tokens
from portal.kit.ports import free_port
from portal.settings import guards, keys
from portal.site import processes
from portal.site.checks import no_demo_logins

GOOD = {"SECRET_KEY": secrets.token_hex(32), "DEADBAND_URL": "https://portal.example", "EMAIL_URL": "dummymail://"}


def test_production_settings_pass_the_deployment_checks(tmp_path):
    environment = {"PATH": os.environ["PATH"], "DATABASE_URL": "postgres:///none", "DEADBAND_DATA_DIR": str(tmp_path)}
    command = [sys.executable, Path(__file__).parents[3] / "manage.py", "check", "--deploy", "--fail-level=WARNING"]
    done = subprocess.run(command, env=environment | GOOD, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    refused = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (refused.returncode, [line.split()[1] for line in refused.stderr.splitlines()]) == (1, list(GOOD))


@pytest.mark.parametrize("secret", ["", "short", "ab" * 40, "django-insecure-" + GOOD["SECRET_KEY"]], ids=len)
def test_a_weak_secret_is_refused(secret):
    with pytest.raises(ImproperlyConfigured, match="SECRET_KEY"):
        guards.refuse_unsafe(GOOD | {"SECRET_KEY": secret})


def test_samples_are_kept_for_at_least_three_months():
    guards.refuse_short_retention(93)
    with pytest.raises(ImproperlyConfigured):
        guards.refuse_short_retention(92)


def test_a_demo_login_is_refused(world):
    assert no_demo_logins(databases=["default"]) == []
    world.viewer.user.email = "viewer@demo.example"
    world.viewer.user.save()
    assert [error.id for error in no_demo_logins(databases=["default"])] == ["deadband.E001"]


def test_behind_a_proxy_one_clients_failures_do_not_lock_out_another(db, settings):
    settings.ALLAUTH_TRUSTED_PROXY_COUNT = 1

    def locked_out(client, number):
        form = {"login": f"user{number}@test.example", "password": "mistyped"}
        return "Too many" in Client().post("/account/login/", form, headers={"X-Forwarded-For": client}).text

    assert [locked_out(f"198.51.100.{number}, 192.0.2.1", number) for number in range(21)] == [False] * 20 + [True]
    assert not locked_out("192.0.2.2", 99)


def test_probes_answer_by_any_host_and_metrics_need_their_token(world, settings):
    settings.SECURE_SSL_REDIRECT = True
    probe = Client(headers={"Host": "pod-7"})
    assert probe.get("/healthz").status_code == 200
    assert probe.get("/readyz").json() == {"database": "ok", "storage": "ok", "redis": "ok"}
    assert probe.get("/metrics", headers={"Authorization": "Bearer "}).status_code == 401
    settings.METRICS_TOKEN = "for-prometheus"
    world.api(world.admin).get(f"/api/v1/units/{world.unit.pk}/", secure=True)
    assert probe.get("/metrics", headers={"Authorization": "Bearer other"}).status_code == 401
    text = probe.get("/metrics", headers={"Authorization": "Bearer for-prometheus"}).text
    assert 'deadband_requests_total{method="GET",route="api:units-detail",status="200"}' in text
    assert "deadband_jobs_waiting 0.0" in text and "DEMO-1" not in text


def test_a_lost_database_is_the_apis_503(world, monkeypatch):
    api = world.api(world.admin)
    api.raise_request_exception = False

    def lost(*arguments, **options):
        raise OperationalError("server closed the connection unexpectedly")

    monkeypatch.setattr(tokens, "authenticate", lost)
    answer = api.get("/api/v1/units/")
    assert (answer.status_code, answer.json()["error"]["code"], answer["Retry-After"]) == (503, "unavailable", "30")


def test_a_tls_brokers_certificate_and_name_are_checked(tmp_path):
    program = "from portal.celery import app; print(app.connection_for_write().ssl)"
    environment = {"PATH": os.environ["PATH"], "DATABASE_URL": "postgres:///none", "DEADBAND_DATA_DIR": str(tmp_path)}
    environment |= GOOD | {"REDIS_URL": "rediss://127.0.0.1:1/0", "DJANGO_SETTINGS_MODULE": "portal.settings.main"}
    root = Path(__file__).parents[3]
    done = subprocess.run([sys.executable, "-c", program], env=environment, cwd=root, capture_output=True, text=True)
    assert "CERT_REQUIRED" in done.stdout and "'ssl_check_hostname': True" in done.stdout, done.stderr


def test_a_full_disk_leaves_no_key_and_an_empty_key_is_replaced(tmp_path, monkeypatch):
    def fail(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "secret-key"
    with monkeypatch.context() as full, pytest.raises(ImproperlyConfigured, match="No space left"):
        full.setattr(os, "fsync", fail)
        keys.own_key(path)
    assert list(tmp_path.iterdir()) == []
    path.touch()
    key = keys.own_key(path)
    assert len(key) > 50
    assert keys.own_key(path) == path.read_text() == key
    assert path.stat().st_mode & 0o777 == 0o600


def test_a_crashed_worker_is_started_again_but_one_that_gives_up_stops_everything(tmp_path, monkeypatch):
    (tmp_path / "worker.py").write_text(
        "import os, pathlib, signal\n"
        "starts = pathlib.Path(__file__).with_name('starts')\n"
        "with starts.open('a') as file: file.write('x')\n"
        "if len(starts.read_text()) < 3: os.kill(os.getpid(), signal.SIGKILL)\n"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(processes.signal, "signal", lambda *_: None)
    with pytest.raises(CommandError, match="`worker` stopped"):
        processes.run_together([["worker"]], port=free_port(), when_ready=lambda: None)
    assert (tmp_path / "starts").read_text() == "xxx"
