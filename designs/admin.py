"""The catalogue in Django's admin."""

import math
from collections.abc import Mapping
from typing import Any, ClassVar

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from designs.calc.basis import System
from designs.calc.catalogue.properties import PROPERTIES, to_metric
from designs.models import BoltGrade, BoltSize, Electrode, Entry, Shape, Steel


class PropertiesWidget(forms.Widget):
    def __init__(self, system: System) -> None:
        super().__init__()
        self.system = system

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> dict[str, str]:
        return {key: data[f"{name}-{key}"] for key in PROPERTIES if f"{name}-{key}" in data}

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        rows = format_html_join(
            "",
            '<tr><th>{0}</th><td><input name="{1}-{0}" value="{2}" aria-label="{1} {0}" size="9">'
            " {3}</td><td>{4}</td></tr>",
            (
                (key, name, value[key], self._unit(key), column.meaning)
                for key, column in PROPERTIES.items()
                if key in value
            ),
        )
        return format_html("<table>{}</table>", rows)

    def _unit(self, key: str) -> str:
        power = PROPERTIES[key].metric_power if self.system is System.SI else 0
        return (f"× 10^{power} " if power else "") + PROPERTIES[key].measure.unit(
            self.system
        ).printed


class PropertiesField(forms.Field):
    def to_python(self, value: Any) -> dict[str, float]:
        numbers = {}
        for key, text in value.items():
            try:
                numbers[key] = float(text)
            except ValueError:
                numbers[key] = math.nan
            if not 0 <= numbers[key] < math.inf:
                raise forms.ValidationError(f"{key} must be a number, zero or more.")
        return numbers


class ShapeForm(forms.ModelForm):  # type: ignore[type-arg]
    us = PropertiesField(label="US properties", widget=PropertiesWidget(System.US))
    metric = PropertiesField(
        label="Metric properties",
        widget=PropertiesWidget(System.SI),
        help_text="A value left as it is follows any change to its US twin.",
    )

    def clean(self) -> None:
        us, metric = self.cleaned_data.get("us"), self.cleaned_data.get("metric")
        if us is None or metric is None:
            return
        for new, old in ((us, self.instance.us), (metric, self.instance.metric)):
            if lost := [key for key in old if old[key] and not new.get(key)]:
                raise forms.ValidationError(f"{', '.join(lost)} must be greater than zero.")
        for key, old in self.instance.us.items():
            if us[key] != old and metric[key] == self.instance.metric[key]:
                metric[key] = to_metric(key, us[key])


class EntryAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    ordering: ClassVar[list[str]] = ["pk"]

    def save_model(self, request: HttpRequest, obj: Entry, form: Any, change: bool) -> None:
        obj.edited = True  # Loading the fixtures again leaves it alone.
        super().save_model(request, obj, form, change)

    def has_delete_permission(self, request: HttpRequest, obj: Entry | None = None) -> bool:
        # Saved problems and the default steels name the rows that came from the fixtures.
        return bool(obj and not obj.fixture_key and super().has_delete_permission(request, obj))

    def get_readonly_fields(self, request: HttpRequest, obj: Entry | None = None) -> list[str]:
        fixed = ["name"] if obj and obj.fixture_key and hasattr(obj, "name") else []
        return [*fixed, *self.readonly_fields]


@admin.register(Shape)
class ShapeAdmin(EntryAdmin):
    form = ShapeForm
    list_display = ("name", "metric_name", "family", "editions", "edited")
    list_filter = ("family", "editions", "edited")
    search_fields = ("name", "metric_name")
    readonly_fields = ("metric_name", "edi_name", "family")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False


@admin.register(Steel)
class SteelAdmin(EntryAdmin):
    list_display = ("name", "product", "up_to_in", "Fy_ksi", "Fu_ksi", "editions", "edited")
    list_filter = ("product", "edited")
    search_fields = ("name",)


@admin.register(BoltGrade)
class BoltGradeAdmin(EntryAdmin):
    list_display = ("name", "editions", "Fnt_ksi", "Fnv_N_ksi", "Fnv_X_ksi", "edited")


@admin.register(BoltSize)
class BoltSizeAdmin(EntryAdmin):
    list_display = ("__str__", "standard_hole", "oversized_hole", "least_edge", "edited")


@admin.register(Electrode)
class ElectrodeAdmin(EntryAdmin):
    list_display = ("name", "FEXX_ksi", "FEXX_MPa", "edited")
