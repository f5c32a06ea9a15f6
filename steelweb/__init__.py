"""Worked solutions to structural steel problems. `solve` needs no server or database."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from steelweb.notebook import Result

__all__ = ["VERSION", "Refused", "solve"]

VERSION = "0.1.0"


class Refused(ValueError):
    """The problem cannot be solved as given. `errors` has a message for each key to change."""

    def __init__(self, errors: Mapping[str, str]) -> None:
        super().__init__(dict(errors))
        self.errors = dict(errors)

    def __str__(self) -> str:
        return "\n".join(f"{key}: {message}" for key, message in self.errors.items())


def solve(problem: Mapping[str, object]) -> "Result":
    """Solve one problem, given by the keys of a problem file.

    >>> solve({"kind": "compression", "shape": "W14X68", "length": "12 ft"})["available"]
    """
    from steelweb import (
        notebook,  # Starting the site imports this package too, and needs none of it.
    )

    return notebook.solve(problem)
