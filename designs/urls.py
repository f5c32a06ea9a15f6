from django.contrib.auth.views import LogoutView
from django.urls import URLPattern, URLResolver, include, path

from designs.views import (
    accounts,
    aids,
    api,
    assignments,
    concepts,
    courses,
    coursework,
    home,
    practice,
    printing,
    rosters,
    saving,
    sets,
    solving,
    tables,
    transfers,
    versions,
)

# A set's pages, under its owner's address or under its read-only link.
of_a_set = [
    path("", sets.one_set, name="set"),
    path("copy/", sets.copy_set, name="copy-set"),
    path("pdf/", printing.print_set, name="print-set"),
    path("export.<slug:suffix>", transfers.export_set, name="export-set"),
    path("<uuid:problem_id>/", sets.one_problem, name="problem"),
    path("<uuid:problem_id>/pdf/", printing.print_set, name="print-problem"),
]
of_an_account = [
    path("", accounts.account, name="account"),
    path("sign-up/", accounts.SignUpView.as_view(), name="sign-up"),
    path("sign-in/", accounts.SignInView.as_view(), name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("password/", accounts.ChangePasswordView.as_view(), name="change-password"),
    path("reset/", accounts.ForgottenPasswordView.as_view(), name="reset-password"),
    path("reset/<uidb64>/<token>/", accounts.ChoosePasswordView.as_view(), name="choose-password"),
    path("download/", accounts.download_everything, name="download-everything"),
    path("delete/", accounts.delete_account, name="delete-account"),
]
of_an_assignment = [
    path("", coursework.assignment_page, name="assignment"),
    path("edit/", assignments.edit_assignment, name="edit-assignment"),
    path("extend/", assignments.extend, name="extend"),
    path("regrade/", assignments.regrade, name="regrade"),
    path("print/", assignments.print_for_each, name="print-for-each"),
    path("delete/", assignments.delete_assignment, name="delete-assignment"),
    path("<int:number>/", coursework.task_page, name="task"),
    path("<int:number>/<uuid:member_id>/", coursework.marking_page, name="marking"),
]
of_a_course: list[URLPattern | URLResolver] = [
    path("", courses.course_page, name="course"),
    path("do/<slug:action>/", courses.change_course, name="change-course"),
    path("people/", courses.people, name="people"),
    path("people/<uuid:member_id>/do/<slug:action>/", courses.change_member, name="change-member"),
    path("roster/", rosters.import_roster, name="import-roster"),
    path("grades/<slug:system>.csv", courses.export_grades, name="export-grades"),
    path("assign/", assignments.new_assignment, name="new-assignment"),
    path("<uuid:assignment_id>/", include(of_an_assignment)),
]
urlpatterns = [
    path("", home.home, name="home"),
    path("solve/<slug:kind>/", solving.solve_page, name="solve"),
    path("solve/<slug:kind>/save/", saving.save_calculation, name="solve-save"),
    path("solve/<slug:kind>/pdf/", printing.print_calculation, name="solve-pdf"),
    path("solve/<slug:kind>/latex/", printing.latex, name="solve-latex"),
    path("solve/<slug:kind>/spread/", versions.spread, name="solve-spread"),
    path("shapes/", tables.shapes, name="shapes"),
    path("shapes/<path:name>/", tables.shape, name="shape"),
    path("steels/", tables.steels, name="steels"),
    path("bolts/", tables.bolts, name="bolts"),
    path("aids/<slug:name>/", aids.design_aid, name="aid"),
    path("concepts/", concepts.index, name="concepts"),
    path("concepts/<slug:name>/", concepts.page, name="concept"),
    path("practice/", practice.index, name="practice"),
    path("practice/<slug:kind>/", practice.give_a_problem, name="give-a-problem"),
    path("sets/", sets.my_sets, name="sets"),
    path("sets/import/", transfers.import_set, name="import-set"),
    path("sets/import/<uuid:set_id>/", transfers.confirm_import, name="confirm-import"),
    path("sets/<uuid:set_id>/", include(of_a_set)),
    path("sets/<uuid:set_id>/do/<slug:action>/", sets.change_set, name="change-set"),
    path("shared/<slug:link>/", include((of_a_set, "shared"))),
    path("problems/question/", saving.new_question, name="new-question"),
    path("problems/<uuid:problem_id>/edit/", saving.edit_problem, name="edit-problem"),
    path(
        "problems/<uuid:problem_id>/do/<slug:action>/", sets.change_problem, name="change-problem"
    ),
    path("sets/<uuid:set_id>/versions/", versions.versions_of_set, name="versions"),
    path("runs/<uuid:run_id>/", versions.run_page, name="run"),
    path("courses/", courses.my_courses, name="courses"),
    path("courses/<uuid:course_id>/", include(of_a_course)),
    path("account/", include(of_an_account)),
    path("api/solve", api.solve_problems, name="api-solve"),
    path("healthz", api.health, name="health"),
]
