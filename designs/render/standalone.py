"""Solutions as HTML that needs nothing else: a whole file, or a fragment for a notebook."""

import base64
import re
import secrets
from collections.abc import Sequence

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from designs.calc.working.solution import Refused, Solution
from designs.render.page import solution_html
from designs.render.templates import render
from steelweb.folders import BASE_DIR

_STATIC = BASE_DIR / "static"


def standalone_page(outcomes: Sequence[Solution | Refused]) -> str:
    parts = [
        solution_html(outcome, linked=False, anchor=f"problem-{number}")
        if isinstance(outcome, Solution)
        else render("solution/refused.html", {"number": number, "errors": outcome.errors.items()})
        for number, outcome in enumerate(outcomes, 1)
    ]
    is_one = len(outcomes) == 1 and isinstance(outcomes[0], Solution)
    title = outcomes[0].title if is_one else "Solutions"
    return render(
        "solution/standalone.html", {"title": title, "parts": parts, "style": _with_fonts()}
    )


def fragment(solution: Solution) -> str:
    """Its styles reach nothing around it. The fonts are left out, as each cell would carry them."""
    rules = re.sub(r"(?m)^@(font-face|page) .*$", "", _style())
    scoped = mark_safe(re.sub(r"(?m)^\s*(:root|body) \{", "& {", rules))
    worked = solution_html(solution, linked=False, anchor=f"steelweb-{secrets.token_hex(4)}")
    return format_html(
        '<style>.steelweb {{ {} }}</style><div class="steelweb tex2jax_ignore mathjax_ignore">'
        '<div class="standalone">{}</div></div>',
        scoped,
        worked,
    )


def _style() -> str:
    return "".join(
        (_STATIC / "css" / f"{name}.css").read_text("utf-8") for name in ("base", "solution")
    )


def _with_fonts() -> SafeString:
    def embedded(found: re.Match[str]) -> str:
        font = base64.b64encode((_STATIC / found[1]).read_bytes()).decode()
        return f'url("data:font/woff2;base64,{font}")'

    return mark_safe(re.sub(r'url\("\.\./([^"]+)"\)', embedded, _style()))
