"""Django's own account forms, in plainer words."""

from typing import Any

from django import forms
from django.contrib.auth import forms as auth
from django.contrib.auth.models import User
from django.http import HttpRequest

PASSWORD_ADVICE = "At least 8 characters, and not a common one."


class SignUp(auth.UserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ("username", "email")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].help_text = "Letters, digits and @ . + - _ only."
        self.fields["email"].help_text = "Optional. It is used only to reset your password."
        self.fields["password1"].help_text = PASSWORD_ADVICE
        self.fields["password2"].label, self.fields["password2"].help_text = "Password again", ""


class SignIn(auth.AuthenticationForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        wrong = "That username and password do not match."
        self.error_messages = {**self.error_messages, "invalid_login": wrong}

    def clean_username(self) -> str:
        """Phones put a capital on the first letter."""
        typed: str = self.cleaned_data["username"]
        names = list(User.objects.filter(username__iexact=typed).values_list("username", flat=True))
        return names[0] if len(names) == 1 else typed


class Confirmed(forms.Form):
    """For a change that someone at an unattended computer must not be able to make."""

    password = forms.CharField(
        label="Your password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user

    def clean_password(self) -> None:
        if not self.user.check_password(self.cleaned_data["password"]):
            raise forms.ValidationError("That is not your password.")


class NewEmail(Confirmed):
    email = forms.EmailField(label="Email address", required=False, max_length=254)
    field_order = ("email", "password")


def throttled_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """So that changing a letter's case does not buy more guesses."""
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return str(typed).replace("\0", "").strip().casefold()[:150]
