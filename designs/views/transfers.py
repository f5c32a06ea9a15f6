"""Sets into and out of files."""

from datetime import timedelta
from pathlib import PurePath
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from designs.calc.reading.readers import without_controls
from designs.catalogue import current_catalogue
from designs.kinds.registry import ALL_KINDS
from designs.models import ProblemSet
from designs.problem_files import LARGEST_FILE, LONGEST_NAME, FileError, read_file
from designs.sets import editing, files
from designs.sets.editing import MOST_PROBLEMS, TooMuch
from designs.sets.owners import owner_for_saving, owner_of
from designs.views.access import reading
from designs.views.downloads import download

TYPES = {"toml": "application/toml", "json": "application/json"}
PREVIEW_STAY = timedelta(days=1)


@never_cache
@require_safe
def export_set(request: HttpRequest, suffix: str, **where: Any) -> HttpResponse:
    found = reading(request, **where).set
    if suffix not in TYPES:
        raise Http404
    text = files.export(found, found.kept, current_catalogue(), suffix)
    return download(text.encode(), TYPES[suffix], found.name, suffix)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def import_set(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {"name": "sets"}
    if request.method == "POST":
        try:
            context |= _preview(request)
        except (FileError, TooMuch) as error:
            context["fault"] = str(error)
    return render(request, "sets/import.html", context)


def _preview(request: HttpRequest) -> dict[str, Any]:
    """A sound file is stored at once but hidden, so that confirming has nothing left to fail."""
    uploads = request.FILES.getlist("file")
    if not uploads:
        raise FileError("Choose a file.")
    data = uploads[0].read(LARGEST_FILE + 1)
    file, catalogue = read_file(data), current_catalogue()
    if len(file.problems) > MOST_PROBLEMS:
        raise TooMuch(
            f"A set holds up to {MOST_PROBLEMS} problems, and this has {len(file.problems)}."
        )
    arriving = [files.inspect(raw, catalogue) for raw in file.problems]
    rows = [(each, ALL_KINDS.get(each.document.get("kind", ""))) for each in arriving]
    faulty = sum(each.stops_import for each in arriving)
    if faulty:
        return {"rows": rows, "faulty": faulty, "guessed": file.assumed}
    ProblemSet.objects.filter(
        is_preview=True, changed_at__lt=timezone.now() - PREVIEW_STAY
    ).delete()
    name = file.name or without_controls(PurePath(uploads[0].name or "").stem)[:LONGEST_NAME]
    with transaction.atomic():
        preview = editing.new_set(owner_for_saving(request), name or "Imported", file.course, True)
        editing.add(preview, [each.document for each in arriving])
    return {"rows": rows, "preview": preview, "guessed": file.assumed}


@require_POST
def confirm_import(request: HttpRequest, set_id: UUID) -> HttpResponse:
    preview = get_object_or_404(owner_of(request).everything, pk=set_id)
    preview.is_preview = False
    preview.save(update_fields=["is_preview", "changed_at"])
    messages.success(request, "The file was imported.")
    return redirect("set", set_id)
