"""Settings. Everything that differs between machines comes from the environment."""

import os
from pathlib import Path
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from psycopg import ProgrammingError
from psycopg.conninfo import conninfo_to_dict

from steelweb.storage import data_folder, secret

BASE_DIR = Path(__file__).resolve().parent.parent
DATA_FOLDER = data_folder()
FIXTURES_FOLDER = BASE_DIR / "fixtures"

SECRET_KEY = os.environ.get("STEELWEB_SECRET_KEY") or secret(DATA_FOLDER / "secret-key")
DEBUG = os.environ.get("STEELWEB_DEBUG") == "1"
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]


def _database(url: str | None) -> dict[str, Any]:
    pool = {"pool": {"min_size": 1, "max_size": 8, "timeout": 5}}
    shared = {"CONN_HEALTH_CHECKS": True, "OPTIONS": pool}
    if not url:
        return shared | {"ENGINE": "steelweb.database", "NAME": "steelweb"}
    try:
        parts = conninfo_to_dict(url)
    except ProgrammingError:
        parts = {}  # The error would repeat the password.
    if "dbname" not in parts:
        raise ImproperlyConfigured(
            "DATABASE_URL should look like postgresql://user:password@host:5432/database"
        )
    named = {key.upper(): parts.pop(key, "") for key in ("user", "password", "host", "port")}
    server = {"ENGINE": "django.db.backends.postgresql", "NAME": parts.pop("dbname")}
    return shared | named | server | {"OPTIONS": pool | parts}


DATABASES = {"default": _database(os.environ.get("DATABASE_URL"))}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "designs",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
ROOT_URLCONF = "steelweb.urls"
WSGI_APPLICATION = "steelweb.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "designs.context.navigation",
            ]
        },
    }
]

STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static"]
WHITENOISE_USE_FINDERS = True  # Served from where they lie, so there is no collectstatic step.

USE_I18N = False
TIME_ZONE = "UTC"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["console"]},
}
