"""Settings. Everything that differs between machines comes from the environment."""

import os
from datetime import timedelta
from typing import Any
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured
from psycopg import ProgrammingError
from psycopg.conninfo import conninfo_to_dict

from steelweb import folders
from steelweb.public import public_address
from steelweb.storage import data_folder, secret

BASE_DIR = folders.BASE_DIR
DATA_FOLDER = data_folder()
FIXTURES_FOLDER = folders.FIXTURES_FOLDER

SECRET_KEY = os.environ.get("STEELWEB_SECRET_KEY") or secret(DATA_FOLDER / "secret-key")
DEBUG = os.environ.get("STEELWEB_DEBUG") == "1"
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]

DATABASE_IS_EMBEDDED = not os.environ.get("DATABASE_URL")
PUBLIC = public_address()
if PUBLIC.origin:
    if DEBUG:
        raise ImproperlyConfigured(
            "Debug pages show secrets. Unset STEELWEB_DEBUG or STEELWEB_URL."
        )
    if not (DATABASE_IS_EMBEDDED or os.environ.get("STEELWEB_SECRET_KEY")):
        raise ImproperlyConfigured(
            "Every server on one database needs the same STEELWEB_SECRET_KEY. Set it to 50 or more "
            f"random characters, such as those in {DATA_FOLDER / 'secret-key'}."
        )
    ALLOWED_HOSTS.append(PUBLIC.host)
    CSRF_TRUSTED_ORIGINS = [PUBLIC.origin]
if PUBLIC.is_secure:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = PUBLIC.origin.removeprefix("https://")
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS, SECURE_HSTS_INCLUDE_SUBDOMAINS = 180 * 24 * 3600, True
    # Joining the browsers' preload list is hard to undo, so it is left to the domain's owner.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]

DATA_UPLOAD_MAX_MEMORY_SIZE = 2_500_000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 5


def _database(url: str | None) -> dict[str, Any]:
    # The pool's own retries back off, so it soon gives up, and the next request tries afresh.
    pool: dict[str, Any] = {
        "pool": {"min_size": 1, "max_size": 14, "timeout": 5, "reconnect_timeout": 5}
    }
    pool |= {"application_name": f"steelweb {os.getpid()}"}  # `restore` looks for the others.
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
    "axes",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "steelweb.security.content_security_policy",
    "designs.limits.sizes.refuse_oversized",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "designs.limits.scheduling.take_turns",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "designs.limits.metering.Metering",
    "axes.middleware.AxesMiddleware",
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

AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "UserAttributeSimilarity")
]
LOGIN_URL, LOGIN_REDIRECT_URL, LOGOUT_REDIRECT_URL = "sign-in", "sets", "home"
CSRF_FAILURE_VIEW = "designs.views.accounts.stale_form"
# By name and address together: a class shares an address, and a name alone could be locked by anyone.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "designs.views.forms.accounts.throttled_name"
AXES_CLIENT_IP_CALLABLE = "steelweb.security.client_address"
AXES_FAILURE_LIMIT = 6
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"

_smtp = urlsplit(os.environ.get("STEELWEB_SMTP_URL", ""))
CAN_SEND_MAIL = bool(_smtp.geturl())
if CAN_SEND_MAIL:
    if _smtp.scheme not in ("smtp", "smtps") or not _smtp.hostname:
        raise ImproperlyConfigured(
            "STEELWEB_SMTP_URL should look like smtp://user:password@host:587"
        )
    EMAIL_HOST, EMAIL_TIMEOUT = _smtp.hostname, 20
    EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = (
        unquote(_smtp.username or ""),
        unquote(_smtp.password or ""),
    )
    EMAIL_USE_SSL = _smtp.scheme == "smtps"
    EMAIL_USE_TLS = bool(EMAIL_HOST_USER) and not EMAIL_USE_SSL  # A password never travels bare.
    EMAIL_PORT = _smtp.port or (465 if EMAIL_USE_SSL else 587 if EMAIL_USE_TLS else 25)
    DEFAULT_FROM_EMAIL = os.environ.get("STEELWEB_MAIL_FROM") or f"steelweb@{EMAIL_HOST}"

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
