from django.conf import settings
from django.core.mail import send_mail
from django.db import transaction
from django.utils import timezone

from portal.accounts.models import Notification
from portal.jobs.queue import job


@job()
def email_notifications() -> None:
    """One message to each person, however many notices await them."""
    unsent = Notification.objects.filter(emailed_at=None)
    for user_id in set(unsent.values_list("user", flat=True)):
        with transaction.atomic():
            notices = list(unsent.filter(user=user_id).select_for_update(skip_locked=True).order_by("pk"))
            Notification.objects.filter(pk__in=[notice.pk for notice in notices]).update(emailed_at=timezone.now())
            if notices and notices[0].user.wants_email:
                more = f" (and {len(notices) - 1} more)" if len(notices) > 1 else ""
                parts = [f"{n.title}\n{n.body}\n{settings.BASE_URL}{n.url or '/'}" for n in notices]
                subject = f"Deadband: {' '.join(notices[0].title.split())}{more}"
                send_mail(subject, "\n\n".join(parts), None, [notices[0].user.email])
