"""A file as a reply."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify


def file_stem(title: str) -> str:
    return slugify(title, allow_unicode=True)[:60] or "steelweb"


def download(
    data: bytes, content_type: str, title: str, suffix: str, inline: bool = False
) -> HttpResponse:
    disposition = content_disposition_header(not inline, f"{file_stem(title)}.{suffix}")
    return HttpResponse(data, content_type, headers={"Content-Disposition": disposition})
