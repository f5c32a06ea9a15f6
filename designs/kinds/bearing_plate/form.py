"""The form of the kind `bearing_plate`."""

from designs.forms.builder import Form
from designs.kinds.shared.plates.form import ask_plate


def ask(form: Form) -> None:
    ask_plate(form, "Beam", "Reaction", "along the beam", needs_steel=True)
