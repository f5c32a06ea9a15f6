from django.apps import AppConfig


class DesignsConfig(AppConfig):
    name = "designs"
    verbose_name = "Steelweb"

    def ready(self) -> None:
        from designs.sets import owners  # noqa: F401  # It listens for sign-ins.
