"""A form's field as HTML."""

from functools import lru_cache
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from designs import figures
from designs.calc.working.solution import Figure
from designs.forms.parts import Field

LONGEST_REMEMBERED = 20


def field_html(field: Field) -> SafeString:
    """Most of a form's fields are the same in every request, so their markup is remembered."""
    details = vars(field) | {
        "options": tuple(field.options),
        "suggestions": tuple(field.suggestions),
        "figures": tuple((field.figures or {}).items()),
    }
    render = _rendered.__wrapped__ if len(field.value) > LONGEST_REMEMBERED else _rendered
    return render(details.pop("figures"), **details)


@lru_cache(maxsize=2048)
def _rendered(by_option: tuple[tuple[str, Figure], ...], **details: Any) -> SafeString:
    field = Field(figures=dict(by_option), **details)
    drawn = {value: mark_safe(figures.draw(figure).svg) for value, figure in by_option}
    options = [(value, label, drawn.get(value, "")) for value, label in field.options]
    return render_to_string("solve/field.html", {"field": field, "drawn_options": options})
