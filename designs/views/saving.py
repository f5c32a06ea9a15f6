"""Saving a problem, new or edited. Whatever goes wrong, the form comes back as it was typed."""

from dataclasses import dataclass
from urllib.parse import parse_qsl, urlencode
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from designs.calc.reading.keys import as_query
from designs.calc.working.solution import Refused, Solution
from designs.catalogue import current_catalogue
from designs.kinds.registry import ALL_KINDS, QUESTION, solve
from designs.links import problem_url, solve_url
from designs.models import ProblemSet, SavedProblem
from designs.sets import editing
from designs.sets.editing import Document, TooMuch
from designs.sets.owners import Owner, owner_for_saving, owner_of
from designs.views.forms.saving import Details, QuestionDetails
from designs.views.solving import SAVED, VERSION, WANTED_SET, filled_from, to_link

FIRST_SET = "My problems"
NOT_YOURS = (
    "Nothing was saved: you have been signed out, or the problem has been deleted. In another tab, "
    "sign in again or restore it from My sets, and then save once more."
)
CHANGED = (
    "Nothing was saved: this problem was changed elsewhere since you opened it. Saving once more "
    "replaces that version with yours. Or save yours as a new problem, and keep both."
)
_as_a_form = require_http_methods(["GET", "HEAD", "POST"])


@dataclass
class Edit:
    document: Document
    form_query: str = ""
    replacing: bool = False
    stored: SavedProblem | None = None  # None too where it is not the asker's
    version: str = ""


def form_url(problem: SavedProblem, is_own: bool) -> str:
    """The calculation's form, filled in. For its owner, saving from there replaces the problem."""
    keys = problem.keys
    if keys["kind"] == QUESTION:
        return ""
    address, _, query = problem_url(
        {k: v for k, v in keys.items() if k not in ("number", "notes", "ask")}
    ).partition("?")
    if problem.form_query:
        pairs = dict(parse_qsl(problem.form_query)) | {
            k: keys.get(k, "") for k in ("title", "statement")
        }
        pairs |= dict.fromkeys(("number", "notes"), "")
        query = as_query({key: value for key, value in pairs.items() if value})
    editing_marks = "&" + urlencode({SAVED: problem.pk, VERSION: problem.version})
    return f"{address}?{query}{editing_marks * is_own}"


def _own(owner: Owner, problem_id: str | UUID) -> SavedProblem | None:
    try:
        return owner.problems.filter(pk=UUID(str(problem_id)), deleted_at=None).first()
    except ValueError:
        return None


@never_cache
@_as_a_form
def save_calculation(request: HttpRequest, kind: str) -> HttpResponse:
    filled = filled_from(kind, request.GET)
    edit = Edit(
        filled.problem, filled.query, SAVED in request.GET, version=request.GET.get(VERSION, "")
    )
    if edit.replacing and (stored := _own(owner_of(request), request.GET[SAVED])):
        kept = {
            key: value for key, value in stored.keys.items() if key in ("number", "notes", "ask")
        }
        edit.stored, edit.document = stored, kept | filled.problem
    back = request.GET.dict() | {
        key: request.POST[key] for key in Details.KEYS if key in request.POST
    }
    address = solve_url(kind, urlencode({k: v for k, v in back.items() if v}))
    return to_link(address) if "back" in request.POST else _details_page(request, edit, address)


@never_cache
@_as_a_form
def new_question(request: HttpRequest) -> HttpResponse:
    return _details_page(request, Edit({"kind": QUESTION}))


@never_cache
@_as_a_form
def edit_problem(request: HttpRequest, problem_id: UUID) -> HttpResponse:
    stored = _own(owner_of(request), problem_id)
    if stored:
        return _details_page(
            request, Edit(stored.document, stored.form_query, True, stored, str(stored.version))
        )
    if request.method != "POST":
        raise Http404
    # Only what was just sent is shown. A calculation's numbers were not, so it cannot be saved anew.
    return _details_page(
        request, Edit({"kind": QUESTION} if "model_answer" in request.POST else {}, replacing=True)
    )


def _details_page(request: HttpRequest, edit: Edit, back: str = "") -> HttpResponse:
    owner, kind = owner_of(request), edit.document.get("kind")
    into = edit.stored.set_id if edit.stored else request.GET.get(WANTED_SET) or owner.sets.first()
    initial = edit.document | {"into": into, "new_set": FIRST_SET, "version": edit.version}
    sent = (request.POST.dict(), request.FILES) if request.method == "POST" else ()
    form = (QuestionDetails if kind == QUESTION else Details)(owner, *sent, initial=initial)
    # A question's points do not wait for its wording.
    sample = edit.document | {"statement": "?"} if kind == QUESTION else edit.document
    outcome = solve(sample, current_catalogue())
    if isinstance(outcome, Refused) and any(key.startswith("ask") for key in outcome.errors):
        outcome = solve(
            sample | {"ask": {}}, current_catalogue()
        )  # What was asked no longer applies.
    if isinstance(outcome, Solution):
        form.ask_about(outcome)
    as_new = bool(kind) and ("as_new" in request.POST or not edit.replacing)
    fault, status = "", 200
    if edit.replacing and not edit.stored and not as_new:
        fault, status = NOT_YOURS, 403
    elif form.is_valid():
        try:
            saved = _save(request, edit, form, as_new)
        except TooMuch as error:
            fault = f"Nothing was saved. {error}"
        else:
            if saved:
                messages.success(request, f"Saved in “{saved.set}”.")
                return redirect("problem", saved.set_id, saved.pk)
            assert edit.stored is not None
            fault, status = CHANGED, 409
            form.data = {**form.data, "version": edit.stored.version}
    context = {
        "name": "sets",
        "form": form,
        "edit": edit,
        "kind": ALL_KINDS.get(kind or ""),
        "back": back,
        "fault": fault,
        "status": status,
        "headline": outcome.headline[0] if back and isinstance(outcome, Solution) else "",
    }
    return render(request, "sets/details.html", context, status=status)


@transaction.atomic
def _save(request: HttpRequest, edit: Edit, form: Details, as_new: bool) -> SavedProblem | None:
    """None where the stored problem has changed meanwhile."""
    document, stored = form.merged_into(edit.document), edit.stored

    def target() -> ProblemSet:
        name = form.cleaned_data["new_set"] or FIRST_SET
        chosen: ProblemSet | None = form.cleaned_data["into"]
        return chosen or editing.new_set(owner_for_saving(request), name)

    if as_new or stored is None:
        return editing.add(target(), [document], [edit.form_query])[0]
    if not editing.replace(stored, form.cleaned_data["version"] or 0, document, edit.form_query):
        return None
    if (into := target()) != stored.set:
        editing.move(stored, into)
        stored.set = into
    return stored
