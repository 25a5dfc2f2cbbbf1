"""Runs inside a release, so it may use only what that release offered. Prints what the upgrade test needs to know."""

import json
from datetime import UTC, datetime
from decimal import Decimal

from django.core.files.base import ContentFile
from django.utils import timezone

from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.uploads import services as uploads
from portal.accounts import tokens
from portal.celery import app
from portal.kit.calendar import HOUR
from portal.site import demo
from tests.stack.installation import hour_of

app.conf.update(CELERY_TASK_ALWAYS_EAGER=True, CELERY_TASK_EAGER_PROPAGATES=True)
cast = demo.build(now=timezone.now())

start = datetime(2026, 3, 2, 15, tzinfo=UTC)
unit = Unit.objects.create(company=cast.provider, identifier="WAITING-1")
terms = {"product": "DRL", "mw": 10, "price": Decimal("4.00"), "source": "imported"}
awards.award(actor=cast.operator, drafts=[Contract(unit=unit, start=start, end=start + 4 * HOUR, **terms)])

app.conf.update(CELERY_TASK_ALWAYS_EAGER=False)  # No worker is running, so from here on a job waits.
upload = uploads.receive(actor=cast.admin, file=ContentFile(hour_of("WAITING-1"), "hour.csv"), now=timezone.now())

_, admin = tokens.issue(actor=cast.admin, name="Upgrade", scopes=cast.admin.permissions)
_, operator = tokens.issue(actor=cast.operator, name="Upgrade", scopes=cast.operator.permissions)
print(json.dumps({"admin": admin, "operator": operator, "upload": upload.pk}))
