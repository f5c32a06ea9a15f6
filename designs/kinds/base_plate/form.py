"""The form of the kind `base_plate`."""

from designs.forms.builder import Form
from designs.kinds.shared.plates.form import ask_plate


def ask(form: Form) -> None:
    ask_plate(form, "Column", "Axial load", "along its depth", needs_steel=False)
