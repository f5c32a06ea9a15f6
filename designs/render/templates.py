"""A solution's own templates. They read no settings, so that a notebook can use them too."""

from collections.abc import Mapping
from typing import Any

from django.template import Context, Engine
from django.utils.safestring import SafeString

from steelweb.folders import BASE_DIR

_ENGINE = Engine(
    dirs=[str(BASE_DIR / "templates")], libraries={"steelweb": "designs.templatetags.steelweb"}
)


def render(name: str, context: Mapping[str, Any]) -> SafeString:
    return _ENGINE.get_template(name).render(Context(dict(context), use_l10n=False, use_tz=False))
