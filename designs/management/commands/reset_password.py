from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.core.management.base import BaseCommand, CommandError
from django.urls import reverse
from django.utils.encoding import force_bytes
from django.utils.http import urlsafe_base64_encode

from designs.fixtures import prepare_database


class Command(BaseCommand):
    help = "Print a link, good once and for three days, at which a user chooses a new password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        name, users = options["username"], User.objects
        user = users.filter(username=name).first() or users.filter(username__iexact=name).first()
        if user is None:
            raise CommandError(f"There is no user named {name}.")
        key = urlsafe_base64_encode(force_bytes(user.pk))
        path = reverse("choose-password", args=[key, default_token_generator.make_token(user)])
        what = "this link" if settings.PUBLIC.origin else "the site's address, followed by"
        self.stdout.write(f"Give {user.username} {what}:\n{settings.PUBLIC.origin}{path}")
