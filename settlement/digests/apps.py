from django.apps import AppConfig


class DigestsConfig(AppConfig):
    name = "settlement.digests"
