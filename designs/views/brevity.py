"""The switch between a full solution and a brief one."""

from django.http import QueryDict

from designs.calc.cases.brief import briefly
from designs.calc.working.solution import Solution

DETAIL, BRIEF = "form.detail", "brief"


def wants_brief(sent: QueryDict) -> bool:
    """A form's button is named `detail`, and overrides what the link carries."""
    return sent.get("detail", sent.get(DETAIL)) == BRIEF


def as_asked(solution: Solution, sent: QueryDict) -> Solution:
    return briefly(solution) if wants_brief(sent) else solution
