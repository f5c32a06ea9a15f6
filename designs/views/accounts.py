"""Accounts, on Django's own authentication. django-axes throttles signing in."""

import io
import json
import zipfile
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from designs.catalogue import current_catalogue
from designs.limits.rates import RESET_MAILS
from designs.models import Attempt, Course, MadeMistake
from designs.problem_files import FORMAT_VERSION
from designs.sets import files
from designs.sets.owners import owner_of
from designs.teaching.gradebook import grades_csv
from designs.views.downloads import download, file_stem
from designs.views.forms.accounts import PASSWORD_ADVICE, Confirmed, NewEmail, SignIn, SignUp

BACKEND = "django.contrib.auth.backends.ModelBackend"
SIGNED_OUT = "signed out"
FORM_PAGE = "accounts/form.html"


class SignInView(auth.LoginView):
    form_class = SignIn
    template_name = "accounts/sign_in.html"


class SignUpView(auth.LoginView):
    """It ends as signing in does, at the page that was asked for."""

    template_name = "accounts/sign_up.html"

    def get_form(self, form_class: Any = None) -> Any:
        return SignUp(self.request.POST if self.request.method == "POST" else None)

    def form_valid(self, form: Any) -> HttpResponse:
        try:
            with transaction.atomic():
                user = form.save()
        except IntegrityError:
            form.add_error("username", "That username has just been taken.")
            return self.form_invalid(form)
        login(self.request, user, BACKEND)
        return redirect(self.get_success_url())


class _NewPassword:
    template_name: Any = FORM_PAGE

    def get_form(self, form_class: Any = None) -> Any:
        form = super().get_form(form_class)  # type: ignore[misc]
        form.fields["new_password1"].help_text = PASSWORD_ADVICE
        form.fields["new_password2"].help_text = ""
        return form

    def form_valid(self, form: Any) -> Any:
        messages.success(self.request, "Your password was changed.")  # type: ignore[attr-defined]
        AccessAttempt.objects.filter(username=form.user.username.casefold()).delete()
        return super().form_valid(form)  # type: ignore[misc]


class ChangePasswordView(_NewPassword, auth.PasswordChangeView):
    title = "Change your password"
    success_url = reverse_lazy("account")


class ChoosePasswordView(_NewPassword, auth.PasswordResetConfirmView):
    title = "Choose a new password"
    success_url = reverse_lazy("sign-in")


class ForgottenPasswordView(auth.PasswordResetView):
    template_name = FORM_PAGE
    title = "Reset your password"
    email_template_name = "accounts/reset_email.txt"
    success_url = reverse_lazy("sign-in")

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if not settings.CAN_SEND_MAIL:
            return render(request, "accounts/no_mail.html")
        return super().dispatch(request, *args, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        RESET_MAILS.spend(f"email {form.cleaned_data['email'].casefold()}")
        messages.success(
            self.request, "If an account has that address, a link is on its way to it."
        )
        return super().form_valid(form)


@never_cache
@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def account(request: HttpRequest) -> HttpResponse:
    user = request.user
    assert isinstance(user, User)
    sent = request.POST if request.method == "POST" else None
    form = NewEmail(user, sent, initial={"email": user.email})
    if form.is_valid():
        user.email = form.cleaned_data["email"]
        user.save(update_fields=["email"])
        messages.success(request, "Your email address was changed.")
        return redirect("account")
    return render(request, "accounts/account.html", {"name": "account", "form": form})


@never_cache
@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def delete_account(request: HttpRequest) -> HttpResponse:
    user = request.user
    assert isinstance(user, User)
    form = Confirmed(user, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "accounts/delete.html", {"form": form})
    logout(request)
    AccessAttempt.objects.filter(username=user.username.casefold()).delete()
    user.delete()
    messages.success(request, "Your account, and everything in it, was deleted.")
    return redirect("home")


@never_cache
@require_safe
def download_everything(request: HttpRequest) -> HttpResponse:
    """The asker's own, whether a user's or a guest's. Each set is a file that imports."""
    owner, catalogue, output = owner_of(request), current_catalogue(), io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        if user := owner.user:
            facts = {"username": user.username, "email": user.email, "joined": user.date_joined}
            archive.writestr("account.json", json.dumps(facts, default=str, indent=2))
            made = MadeMistake.objects.filter(user=user).values("name", "kind", "made_at")
            archive.writestr("mistakes.json", json.dumps(list(made), default=str, indent=2))
            _add_coursework(archive, user)
        for number, saved in enumerate(owner.saved.prefetch_related("problems"), 1):
            name, problems = f"{number}-{file_stem(saved.name)}.json", saved.problems.all()
            kept = [problem for problem in problems if not problem.deleted_at]
            folder = "deleted-sets" if saved.deleted_at else "sets"
            archive.writestr(f"{folder}/{name}", files.export(saved, kept, catalogue, "json"))
            if deleted := [problem for problem in problems if problem.deleted_at]:
                text = files.export(saved, deleted, catalogue, "json")
                archive.writestr(f"deleted-problems/{name}", text)
    return download(output.getvalue(), "application/zip", "steelweb", "zip")


def _add_coursework(archive: zipfile.ZipFile, user: User) -> None:
    """What the user submitted, without the marks' expected values; and the courses that they made."""
    own = Attempt.objects.filter(task__member__user=user).values(
        "number",
        "typed",
        "score",
        "made_at",
        assignment=F("task__assignment__name"),
        problem=F("task__number"),
        score_by_hand=F("task__override"),
        comment=F("task__comment"),
    )
    if own:
        archive.writestr("handed-in.json", json.dumps(list(own), default=str, indent=2))
    for n, course in enumerate(Course.objects.filter(owner=user), 1):
        folder = f"courses/{n}-{file_stem(course.name)}"
        archive.writestr(f"{folder}/grades.csv", grades_csv(course, "plain"))
        for m, assignment in enumerate(course.assignments.all(), 1):
            whole = {
                "format_version": FORMAT_VERSION,
                "name": assignment.name,
                "problems": assignment.problems,
            }
            archive.writestr(
                f"{folder}/{m}-{file_stem(assignment.name)}.json", json.dumps(whole, indent=2)
            )


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Signing in or out in another tab outdates a form's token. Offer to send the form again.

    Only for a form of this site's own: another site must not get a one-click way in.
    """
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    secret = any("password" in key for key in request.POST)
    fields = [
        (key, value)
        for key, values in request.POST.lists()
        for value in values
        if key != "csrfmiddlewaretoken"
    ]
    context = {
        "fields": fields,
        "can_resend": is_ours and not secret,
        "signed_out": reason == SIGNED_OUT,
        "had_file": bool(request.FILES),
    }
    return render(request, "accounts/stale.html", context, status=403)
