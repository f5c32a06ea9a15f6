"""Sets and users to test with."""

import io

from django.contrib.auth.models import User
from django.test import Client
from PIL import Image

from designs.sets import editing
from designs.sets.owners import Owner

PASSWORD = "flange-web-fillet"
TENSION_MEMBER = {"kind": "tension", "shape": "W8X21", "number": "1", "title": "A secret tie"}
QUESTION = {"kind": "question", "statement": "Why?", "model_answer": "Because."}
HOSTILE = '<script>alert(1)</script> #panic("x") $x_1$ *b* \\input{x} ]] @ref % & ~^'


def signed_in(name):
    client = Client()
    client.user = User.objects.create_user(name, f"{name}@example.org", PASSWORD)
    client.force_login(client.user)
    return client


def set_of(client, *documents, name="Homework"):
    made = editing.new_set(Owner(client.user), name)
    editing.add(made, documents)
    return made


def upload(data, name="set.toml"):
    file = io.BytesIO(data)
    file.name = name
    return file


def picture_bytes(size=(60, 40), kind="PNG", **options):
    Image.new("RGB", size, "red").save(output := io.BytesIO(), kind, **options)
    return output.getvalue()
