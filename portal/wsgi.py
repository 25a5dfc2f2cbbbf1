import os

from django.core.wsgi import get_wsgi_application

from portal.kit import garbage

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings.main")
garbage.collect_less_often()
application = get_wsgi_application()
