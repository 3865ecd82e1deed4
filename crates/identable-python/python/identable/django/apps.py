from django.apps import AppConfig


class IdentableConfig(AppConfig):
    name = "identable.django"
    label = "identable"
