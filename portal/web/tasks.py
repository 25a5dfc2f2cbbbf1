from datetime import timedelta
from importlib import import_module

from django.conf import settings
from django.utils import timezone

from portal.jobs.queue import periodic
from portal.web.models import Replay

KEY_LIFE = timedelta(days=7)


@periodic(timedelta(hours=6))
def forget_old_keys_and_sessions() -> None:
    Replay.objects.filter(created_at__lt=timezone.now() - KEY_LIFE).delete()
    import_module(settings.SESSION_ENGINE).SessionStore.clear_expired()
