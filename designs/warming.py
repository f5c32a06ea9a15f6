"""Doing a process's one-off work before a student waits on it."""

from django.template.loader import get_template

from designs.calc.working.solution import Solution
from designs.catalogue import current_catalogue
from designs.examples import examples
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from designs.render.page import solution_html


def warm_up() -> None:
    """One example of each kind reads the tables, the templates, the fonts and the charts' scales."""
    catalogue = current_catalogue()
    for name in ("page", "workspace", "items", "check", "check_row"):
        get_template(f"solve/{name}.html")
    for kind in KINDS:
        outcome = fill(KINDS[kind], State.of_problem(examples(kind)[0].problem), catalogue).solve()
        if isinstance(outcome, Solution):
            solution_html(outcome)
