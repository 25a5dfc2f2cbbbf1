from importlib import import_module

from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "portal.site"

    def ready(self) -> None:
        from portal.site import finding
        from portal.web import navigation

        import_module("portal.site.checks")
        navigation.service_sources.append(finding.services_of)
