from typing import Any

from django.http import HttpRequest

from designs.calc.kinds import KINDS


def navigation(request: HttpRequest) -> dict[str, Any]:
    return {"kinds": KINDS}
