"""Routes for programs. They touch nobody's work, so they are open to everyone."""

from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from designs.calc.working.solution import Refused
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve
from designs.models import Shape
from designs.problem_files import LARGEST_FILE, FileError, read_file
from designs.render.text import as_json


@csrf_exempt
@require_POST
def solve_problems(request: HttpRequest) -> JsonResponse:
    try:
        file = read_file(request.read(LARGEST_FILE + 1))
    except FileError as error:
        return JsonResponse({"solutions": [as_json(Refused({"file": str(error)}))]}, status=400)
    catalogue = current_catalogue()
    solutions = [as_json(solve(problem, catalogue)) for problem in file.problems]
    notes = {"notes": [file.assumed]} if file.assumed else {}
    return JsonResponse({"solutions": solutions, **notes})


@require_safe
def health(request: HttpRequest) -> JsonResponse:
    try:
        database = "ok" if Shape.objects.exists() else "empty"
    except DatabaseError:
        database = "unreachable"
    return JsonResponse({"database": database}, status=200 if database == "ok" else 503)
