"""Making and joining courses, their people, and their gradebooks."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from designs.models import Course, Member
from designs.models.courses import ASSISTANT, INSTRUCTOR, new_code
from designs.teaching import enrollment, gradebook, grading
from designs.teaching.spreadsheets import as_csv
from designs.views.downloads import download
from designs.views.forms.courses import CourseDetails, Joining
from designs.views.roles import EVERYONE, STAFF, for_roles, user_of

MOST_COURSES = 100


@never_cache
@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def my_courses(request: HttpRequest) -> HttpResponse:
    user, sent = user_of(request), request.POST
    joining = Joining(sent if "code" in sent else None, auto_id="join_%s")
    making = CourseDetails(sent if "time_zone" in sent else None)
    if joining.is_valid():
        if joined := enrollment.join(
            user, joining.cleaned_data["code"], joining.cleaned_data["name"]
        ):
            return redirect("course", joined.pk)
        joining.add_error("code", "No course has this code, or it has been used already.")
    if making.is_valid() and Course.objects.filter(owner=user).count() >= MOST_COURSES:
        making.add_error(None, f"You have {MOST_COURSES} courses, which is the most.")
    if making.is_valid():
        with transaction.atomic():
            made = Course.objects.create(owner=user, **making.cleaned_data)
            Member.objects.create(course=made, user=user, role=INSTRUCTOR, name=user.username)
        return redirect("course", made.pk)
    places = Member.objects.filter(user=user).select_related("course").order_by("course__name")
    context = {"name": "courses", "places": places, "joining": joining, "making": making}
    return render(request, "courses/list.html", context)


@for_roles(*EVERYONE)
@require_safe
def course_page(request: HttpRequest, me: Member) -> HttpResponse:
    course = me.course
    assignments = list(course.assignments.defer("text"))
    context = {"name": "courses", "me": me, "course": course, "assignments": assignments}
    if me.is_staff:
        context |= {"rows": gradebook.rows_of(course, assignments), "systems": gradebook.SYSTEMS}
        return render(request, "courses/course.html", context)
    opened = [
        grading.terms_for(each, me) for each in assignments if each.opens_at <= timezone.now()
    ]
    return render(request, "courses/student_course.html", context | {"opened": opened})


@for_roles(*STAFF)
@require_safe
def export_grades(request: HttpRequest, me: Member, system: str) -> HttpResponse:
    if system not in gradebook.SYSTEMS:
        raise Http404
    return download(
        gradebook.grades_csv(me.course, system), "text/csv", f"{me.course} {system}", "csv"
    )


@for_roles(*STAFF)
@require_safe
def people(request: HttpRequest, me: Member) -> HttpResponse:
    members = sorted(
        me.course.members.select_related("user"), key=lambda m: (not m.is_staff, m.sort_key)
    )
    unclaimed = [member for member in members if member.user is None]
    if "csv" in request.GET:
        rows = [
            ["Name", "Student ID", "Email", "Code"],
            *([m.name, m.campus_id, m.email, m.code] for m in unclaimed),
        ]
        return download(as_csv(rows), "text/csv", f"{me.course} codes", "csv")
    context = {
        "name": "courses",
        "me": me,
        "course": me.course,
        "members": members,
        "unclaimed": unclaimed,
    }
    return render(request, "courses/people.html", context)


@for_roles(INSTRUCTOR)
@require_POST
def change_course(request: HttpRequest, me: Member, action: str) -> HttpResponse:
    course = me.course
    match action:
        case "new-code":
            Course.objects.filter(pk=course.pk).update(code=new_code())
        case "add-assistant":
            username = request.POST.get("username", "").replace("\0", "").strip()
            if (user := User.objects.filter(username__iexact=username).first()) is None:
                messages.error(
                    request, f"No account is named “{username[:150]}”. They must make one first."
                )
            elif user != me.user:
                new = {"role": ASSISTANT, "name": user.username}
                Member.objects.update_or_create({"role": ASSISTANT}, new, course=course, user=user)
        case "delete" if request.POST.get("name", "").strip() == course.name:
            course.delete()
            return redirect("courses")
        case "delete":
            messages.error(request, "That is not the course's name, so nothing was deleted.")
        case _:
            raise Http404
    return redirect("people", course.pk)


@for_roles(INSTRUCTOR)
@require_POST
def change_member(request: HttpRequest, me: Member, member_id: UUID, action: str) -> HttpResponse:
    member = get_object_or_404(me.course.members.exclude(role=INSTRUCTOR), pk=member_id)
    match action:
        case "remove":
            member.delete()
        case "unlink" if member.identity:
            member.user, member.code = None, new_code()
            member.save()
        case "match" if member.user and not member.identity:
            free = {str(place.pk): place for place in me.course.students.filter(user=None)}
            if place := free.get(request.POST.get(f"place-{member.pk}", "")):
                enrollment.match(member, place)
        case _:
            raise Http404
    return redirect("people", me.course_id)
