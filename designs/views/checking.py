"""The solve page's other mode: the solution is hidden, and the student's own values are checked."""

import hashlib
import json
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.http import HttpRequest, QueryDict
from django.utils.safestring import SafeString

from designs.calc.checking.answers import choices, final_answers, unit_of
from designs.calc.checking.blind import blind_figures
from designs.calc.checking.pasting import PASTED
from designs.calc.engine import judged
from designs.calc.working.solution import Solution, Verdict
from designs.concepts import concepts
from designs.forms.filling import Filled
from designs.kinds.registry import reworker_for
from designs.models import MadeMistake
from designs.render import html
from designs.render.hints import hints
from designs.render.text import basis

MINE, HINTS = "mine.", "form.hints."
WORDS = {"right": "Right", "follows": "Follows", "wrong": "Wrong"}


@dataclass
class Row:
    name: str
    label: str
    typed: str
    unit: str
    options: list[tuple[str, str]]
    error: str
    verdict: Verdict | None
    is_first_wrong: bool
    hints: list[SafeString]
    has_more_hints: bool
    suspects: list[tuple[str, str]]  # each question, with the label of the value that would tell

    @property
    def line(self) -> SafeString | None:
        return html.keyed(self.verdict.marked) if self.verdict and self.verdict.marked else None

    @property
    def word(self) -> str:
        return WORDS[self.verdict.outcome] if self.verdict else ""

    @property
    def reading(self) -> list[Any]:
        names = [mistake.concept for mistake in self.verdict.mistakes] if self.verdict else []
        return [concepts()[name] for name in dict.fromkeys(names) if name]


def own_values(sent: QueryDict) -> dict[str, str]:
    """What the student has entered, and the hints that they have taken, as a link carries them."""
    kept = {
        key: str(sent[key]).replace("\0", "").strip()
        for key in sent
        if key.startswith((MINE, HINTS))
    }
    if name := sent.get("hint"):
        kept[HINTS + name] = str(_count(kept.get(HINTS + name, "")) + 1)
    return {key: value for key, value in kept.items() if value}


def _count(typed: str) -> int:
    return int(typed) if typed in ("1", "2", "3", "4") else 0


def panel(
    request: HttpRequest, filled: Filled, solution: Solution, own: dict[str, str]
) -> dict[str, Any]:
    mine = {name: own[MINE + name] for name in (*solution.answers, PASTED) if MINE + name in own}
    reworker = reworker_for(solution, filled.form.context.catalogue)
    verdicts, errors = judged(reworker, mine)
    first_wrong = next((name for name, v in verdicts.items() if v.outcome == "wrong"), "")
    if request.method == "POST" and isinstance(request.user, User):
        _remember(request.user, filled.problem, verdicts)

    def row(name: str) -> Row:
        available, taken = hints(solution, name), _count(own.get(HINTS + name, ""))
        return Row(
            name,
            solution.label(name),
            mine.get(name, ""),
            unit_of(solution, name),
            choices(solution, name),
            errors.get(MINE + name, ""),
            verdicts.get(name),
            name == first_wrong,
            available[:taken],
            taken < len(available),
            [
                (each.message, solution.label(each.ask) if each.ask != name else "")
                for each in (name in verdicts and verdicts[name].suspects) or ()
            ],
        )

    final = final_answers(solution)
    working = [row(name) for name in solution.answers if name not in final]
    all_right = all(name in verdicts and verdicts[name].outcome == "right" for name in final)
    return {
        "title": solution.title,
        "basis": basis(solution),
        "statement": solution.statement,
        "is_design": solution.is_design,
        "doubts": list(dict.fromkeys(doubt.warning for doubt in solution.doubts)),
        "figures": [html.figure(each) for each in blind_figures(solution)],
        "final": list(map(row, final)),
        "working": working,
        "shows_working": bool(first_wrong)
        or any(each.typed or each.hints or each.verdict for each in working),
        "pasted": mine.get(PASTED, ""),
        "not_placed": errors.get(MINE + PASTED),
        "first_wrong": solution.label(first_wrong) if first_wrong and len(verdicts) > 1 else "",
        "is_done": all_right and not first_wrong,
    }


def _remember(user: User, problem: dict[str, Any], verdicts: dict[str, Verdict]) -> None:
    """Once for each problem, and only where the diagnosis is in no doubt."""
    digest = hashlib.sha256(json.dumps(problem, sort_keys=True).encode()).hexdigest()
    names = {m.name for v in verdicts.values() if not v.alternatives for m in v.mistakes}
    made = [
        MadeMistake(user=user, name=name, kind=problem["kind"], problem=digest) for name in names
    ]
    MadeMistake.objects.bulk_create(made, ignore_conflicts=True)
