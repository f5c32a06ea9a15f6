"""The forms for saving and printing. The calculation's own form is in `builder`."""

from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from designs.calc.errors import Unreadable
from designs.calc.reading import pictures
from designs.calc.reading.inputs import LONGEST_TEXTS
from designs.calc.reading.readers import without_controls
from designs.calc.variants import MOST_POINTS, WRITTEN
from designs.calc.working import markup
from designs.calc.working.solution import Solution
from designs.concepts import concepts
from designs.kinds.question.inputs import LONGEST_ANSWER
from designs.models import ProblemSet
from designs.problem_files import LONGEST_NAME
from designs.render.pdf import Cover
from designs.sets.editing import Document
from designs.sets.owners import Owner

POINTS = "ask."


class Words(forms.CharField):
    def __init__(self, label: str, longest: int, rows: int = 0, **details: Any) -> None:
        widget = forms.Textarea({"rows": rows}) if rows else None
        details.setdefault("required", False)
        super().__init__(label=label, max_length=longest, widget=widget, **details)

    def to_python(self, value: Any) -> str:
        return without_controls(super().to_python(value) or "")

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {}  # With maxlength, a browser cuts a long paste short without a word.


class SetName(forms.Form):
    name = Words("Name", LONGEST_NAME, required=True)
    course = Words("Course", LONGEST_NAME)


class Details(forms.Form):
    """What a problem has besides its numbers, and the set that it goes into."""

    into = forms.ModelChoiceField(ProblemSet.objects.none(), label="Set", required=False)
    new_set = Words("Name of the new set", LONGEST_NAME)
    number = Words("Number", LONGEST_TEXTS["number"], help_text="Such as 3, or 4.2b.")
    title = Words("Title", LONGEST_TEXTS["title"])
    statement = Words("Statement", LONGEST_TEXTS["statement"], rows=5)
    notes = Words("Notes", LONGEST_TEXTS["notes"], rows=3)
    version = forms.IntegerField(widget=forms.HiddenInput, required=False, max_value=2**30)

    KEYS: tuple[str, ...] = ("number", "title", "statement", "notes")

    def __init__(self, owner: Owner, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        into = self.fields["into"]
        assert isinstance(into, forms.ModelChoiceField)
        into.queryset, into.empty_label = owner.sets, "A new set"
        chosen = self.data.get("into", "")
        if chosen and chosen not in map(str, owner.sets.values_list("pk", flat=True)):
            # Signed out mid-edit: the choice must still be there after signing in again.
            into.widget = forms.Select(
                choices=[(chosen, "The set that you chose"), ("", "A new set")]
            )
        into.error_messages["invalid_choice"] = (
            "That set is not yours now. If you were signed out, sign in from another tab and save again."
        )

    def ask_about(self, solution: Solution) -> None:
        """Add a field for the points of each answer."""
        for name in [WRITTEN] if solution.written else solution.answers:
            self.fields[POINTS + name] = forms.FloatField(
                label=markup.plain(solution.label(name)),
                required=False,
                min_value=0,
                max_value=MOST_POINTS,
                initial=f"{solution.points[name]:g}" if name in solution.points else None,
            )

    @property
    def points_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(POINTS)]

    def visible_fields(self) -> list[forms.BoundField]:
        return [field for field in super().visible_fields() if not field.name.startswith(POINTS)]

    def merged_into(self, document: Document) -> Document:
        typed = {key: self.cleaned_data[key] for key in self.KEYS}
        if any(field.name in self.data for field in self.points_fields):
            given = {
                f.name.removeprefix(POINTS): self.cleaned_data[f.name] for f in self.points_fields
            }
            typed["ask"] = {name: points for name, points in given.items() if points is not None}
        return {key: v for key, v in (document | typed).items() if key not in typed or v}


class QuestionDetails(Details):
    statement = Words("Question", LONGEST_TEXTS["statement"], rows=5, required=True)
    model_answer = Words("Model answer", LONGEST_ANSWER, rows=8)
    upload = forms.FileField(
        label="Picture",
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/gif,image/webp,image/bmp"}),
    )
    # An upload rides along here, so that a form sent back for mending still has it.
    picture = forms.CharField(widget=forms.HiddenInput, required=False)
    drop_picture = forms.BooleanField(label="Remove the picture", required=False)
    picture_text = Words("What the picture shows", 300, help_text="For those who cannot see it.")
    concept = Words("Concept page", 100)

    KEYS = (*Details.KEYS, "model_answer", "picture", "picture_text", "concept")
    field_order = (
        "into",
        "new_set",
        "number",
        "title",
        "statement",
        "upload",
        "drop_picture",
        "picture_text",
        "model_answer",
        "concept",
    )

    def __init__(self, owner: Owner, *args: Any, **kwargs: Any) -> None:
        super().__init__(owner, *args, **kwargs)
        titles = {name: concept.plain_title for name, concept in concepts().items()}
        chosen = self["concept"].value() or ""
        self.fields["concept"].widget = forms.Select(
            choices=({"": "None", chosen: chosen or "None"} | titles).items()
        )
        self._fault = ""
        if upload := self.files.get("upload"):
            self._take(upload)
        if not self["picture"].value():
            del self.fields["drop_picture"]

    def _take(self, upload: UploadedFile) -> None:
        try:
            picture = pictures.from_upload(upload.read(pictures.LARGEST_UPLOAD + 1))
        except Unreadable as error:
            self._fault = str(error)
        else:
            self.data = {key: self.data[key] for key in self.data if key != "drop_picture"} | {
                "picture": picture
            }

    @property
    def shown_picture(self) -> str:
        picture = self["picture"].value() or ""
        return picture if picture.startswith(("data:image/png;", "data:image/jpeg;")) else ""

    def clean_upload(self) -> None:
        if self._fault:
            raise forms.ValidationError(self._fault)

    def clean(self) -> None:
        if self.cleaned_data.get("drop_picture"):
            self.cleaned_data["picture"] = ""
        elif picture := self.cleaned_data.get("picture"):
            try:
                pictures.from_data_url(picture)
            except Unreadable as error:
                self.add_error("upload", str(error))


class Printing(forms.Form):
    name = Words("Your name", 80)
    course = Words("Course", LONGEST_NAME)
    date = Words("Date", 30)
    paper = forms.ChoiceField(choices=[("letter", "Letter"), ("a4", "A4")])

    detail = forms.ChoiceField(
        label="Solutions",
        required=False,
        choices=[("full", "Full: every step and figure"), ("brief", "Brief: as it is handed in")],
    )

    def cover(self, title: str) -> Cover:
        typed = (self.cleaned_data.get(key, "") for key in ("name", "course", "date", "paper"))
        name, course, date, paper = (" ".join(text.split()) for text in typed)
        is_brief = self.cleaned_data["detail"] == "brief"
        return Cover(title, name, course, date, paper, is_brief=is_brief)


class SetPrinting(Printing):
    way = forms.ChoiceField(
        label="Print",
        required=False,
        choices=[
            ("solutions", "Worked solutions"),
            ("paper", "The question paper, with room to work"),
            ("key", "The answer key, with points"),
            ("table", "A one-page table of answers"),
        ],
    )
    field_order = ("way", "detail")
