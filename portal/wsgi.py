import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from portal.kit import garbage

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings.main")
garbage.reuse_freed_memory()
application = get_wsgi_application()
# Django would load the routes during each process's first request. Here, gunicorn's `--preload` does it once for all.
import_module(settings.ROOT_URLCONF)
