"""The forms of a course. Times are read and shown in the zone that the view has made current."""

from datetime import datetime
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms

from designs.models import Course, Member, ProblemSet
from designs.problem_files import LONGEST_NAME
from designs.sets.owners import Owner
from designs.views.forms.saving import Printing, Words


@cache
def _zones() -> list[tuple[str, str]]:
    named = sorted(
        zone for zone in available_timezones() if "/" in zone and not zone.startswith("Etc/")
    )
    return [(zone, zone.replace("_", " ")) for zone in ("UTC", *named)]


class Moment(forms.DateTimeField):
    def __init__(self, label: str, **details: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
        super().__init__(label=label, widget=widget, **details)

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and not 2000 <= value.year <= 2200:
            raise forms.ValidationError("Check the year.")


class CourseDetails(forms.Form):
    name = Words("Course name", LONGEST_NAME, required=True)
    time_zone = forms.ChoiceField(choices=_zones, widget=forms.Select({"data-own-zone": ""}))


class Joining(forms.Form):
    code = Words("Code", 40, required=True, help_text="Your own code, or the whole course's.")
    name = Words("Your name", 200, help_text="As your instructor knows you.")


class AssignmentTerms(forms.Form):
    name = Words("Name", LONGEST_NAME, required=True)
    opens_at = Moment("Opens")
    due_at = Moment("Due")
    key_at = Moment(
        "Key released",
        required=False,
        help_text="Left blank, it is held back. No student sees it before their own due time.",
    )
    attempts = forms.IntegerField(
        label="Attempts at each problem", min_value=1, max_value=100, initial=3
    )
    tolerance = forms.FloatField(
        label="Tolerance, per cent", min_value=0.01, max_value=25, initial=1
    )
    diagnoses = forms.BooleanField(label="Tell students which mistake they made", required=False)

    def clean(self) -> None:
        opens, due = (self.cleaned_data.get(key) for key in ("opens_at", "due_at"))
        if opens and due and due <= opens:
            self.add_error("due_at", "This must come after it opens.")


class NewAssignment(AssignmentTerms):
    source = forms.ModelChoiceField(
        ProblemSet.objects.none(), label="Set", help_text="It is copied as it is now."
    )
    field_order = ("source",)

    def __init__(self, owner: Owner, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        source = self.fields["source"]
        assert isinstance(source, forms.ModelChoiceField)
        source.queryset, source.empty_label = owner.sets, None


class Extending(forms.Form):
    member = forms.ModelChoiceField(Member.objects.none(), label="Student")
    due_at = Moment("New due time", required=False, help_text="Left blank, theirs stays as it is.")
    more_attempts = forms.IntegerField(
        label="Attempts to add", min_value=0, max_value=100, initial=0
    )

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        member = self.fields["member"]
        assert isinstance(member, forms.ModelChoiceField)
        member.queryset = course.students


class Grading(forms.Form):
    override = forms.FloatField(
        label="Score",
        required=False,
        min_value=0,
        help_text="Left blank, the best attempt counts.",
    )
    comment = Words("Comment to the student", 5000, rows=3)

    def __init__(self, most: float, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.most = most

    def clean_override(self) -> float | None:
        score: float | None = self.cleaned_data["override"]
        if score and score > self.most:
            raise forms.ValidationError(f"The problem is worth {self.most:g}.")
        return score


class Versions(Printing):
    count = forms.IntegerField(label="Versions", min_value=1, max_value=500, initial=3)
    form_of = forms.ChoiceField(
        label="As",
        choices=[
            ("pdf", "Papers and keys as PDFs, with a CSV of answers"),
            ("qti", "A Canvas quiz (QTI 1.2)"),
            ("moodle", "Moodle XML"),
        ],
    )
    field_order = ("count", "form_of")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["name"]
