from django import template
from django.template.defaultfilters import date

from designs.render.fields import field_html
from designs.render.html import prose

register = template.Library()
register.filter("prose", prose)
register.filter("symbol", lambda name: prose(f"${name}$"))
register.filter("points", lambda score: "–" if score in (None, "") else f"{score:g}")
register.filter("when", lambda moment: date(moment, "D j M Y, H:i T"), expects_localtime=True)


register.filter("field_html", field_html)
