from django.urls import include, path
from django.utils.module_loading import autodiscover_modules

from portal.web import pages
from portal.web.api import routes

autodiscover_modules("resources")

urlpatterns = [
    path("", include("portal.site.urls")),
    path("", include("settlement.statements.urls")),
    path("account/", include("allauth.urls")),
    path("api/v1/", include((routes.patterns(), "api"))),
    *pages.patterns(),
]
handler400 = "portal.web.failures.bad_request"
handler403 = "portal.web.failures.forbidden"
handler404 = "portal.web.failures.not_found"
handler500 = "portal.web.failures.server_error"
