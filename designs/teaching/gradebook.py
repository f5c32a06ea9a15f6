"""A course's scores, and the files that carry them back to a learning system."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from uuid import UUID

from django.db.models import Sum
from django.db.models.functions import Coalesce

from designs.calc.working.mistakes import DECLARED, Mistake
from designs.models import Assignment, Attempt, Course, Member, Task
from designs.teaching.spreadsheets import as_csv

SYSTEMS = {
    "plain": "A spreadsheet",
    "canvas": "Canvas",
    "moodle": "Moodle",
    "blackboard": "Blackboard",
    "brightspace": "Brightspace",
}
# For a course whose roster did not come from that system: each column, and what fills it.
_COLUMNS = {
    "plain": {"Name": "name", "Student ID": "campus_id", "Email": "email"},
    "canvas": {
        "Student": "name",
        "ID": "",
        "SIS User ID": "campus_id",
        "SIS Login ID": "",
        "Section": "",
    },
    "moodle": {"Name": "name", "ID number": "campus_id", "Email address": "email"},
    "blackboard": {
        "Last Name": "name",
        "First Name": "",
        "Username": "",
        "Student ID": "campus_id",
    },
    "brightspace": {"OrgDefinedId": "campus_id"},
}
_HEADINGS = {
    "blackboard": "{name} [Total Pts: {most:g} Score]",
    "brightspace": "{name} Points Grade",
}


def rows_of(
    course: Course, assignments: Sequence[Assignment]
) -> list[tuple[Member, list[float | None]]]:
    tasks = Task.objects.filter(assignment__course=course).values_list("member", "assignment")
    totals = {
        (m, a): total for m, a, total in tasks.annotate(total=Sum(Coalesce("override", "earned")))
    }
    return [(s, [totals.get((s.pk, a.pk)) for a in assignments]) for s in course.students_by_name]


def grades_csv(course: Course, system: str) -> bytes:
    assignments, fills = list(course.assignments.defer("text")), _COLUMNS[system]
    as_imported = system == course.roster_system and system != "plain"
    columns: list[str] = course.roster_columns if as_imported else list(fills)
    ending = ["#"] if system == "brightspace" else []

    def identity(student: Member) -> list[str]:
        own = student.identity if as_imported else {}
        return [own.get(c, getattr(student, fills.get(c) or "none", "")) for c in columns]

    def heading(assignment: Assignment) -> str:
        name = assignment.name
        if system == "canvas":  # It drops a column with either of these in its heading.
            name = name.replace("Current Score", "Current-Score").replace(
                "Final Score", "Final-Score"
            )
        return _HEADINGS.get(system, "{name}").format(name=name, most=assignment.most)

    rows: list[list[object]] = [
        [*columns, *map(heading, assignments), *["End-of-Line Indicator"] * len(ending)]
    ]
    if system == "canvas":
        rows.append(
            ["    Points Possible", *[""] * (len(columns) - 1), *(a.most for a in assignments)]
        )
    for student, scores in rows_of(course, assignments):
        rows.append([*identity(student), *("" if s is None else s for s in scores), *ending])
    return as_csv(rows)


def class_mistakes(assignment: Assignment) -> dict[int, list[tuple[Mistake, int]]]:
    """For each problem, how many students made each mistake in any attempt."""
    made: set[tuple[int, UUID, str]] = set()
    attempts = Attempt.objects.filter(task__assignment=assignment)
    for number, member, marks in attempts.values_list("task__number", "task__member", "marks"):
        made |= {(number, member, name) for each in marks.values() for name in each["mistakes"]}
    counts: dict[int, Counter[str]] = defaultdict(Counter)
    for number, _, name in sorted(made):
        counts[number][name] += 1
    return {
        n: [(DECLARED[name], c) for name, c in each.most_common() if name in DECLARED]
        for n, each in counts.items()
    }
