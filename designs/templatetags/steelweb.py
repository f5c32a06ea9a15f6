from django import template

from designs.render.html import prose

register = template.Library()
register.filter("prose", prose)
register.filter("symbol", lambda name: prose(f"${name}$"))
