"""An encoding that nothing marks is read rightly, or refused, and a guess is always told."""

import io
import json

import pytest
from django.core.management import call_command

from designs.decoding import NotText, decode
from designs.problem_files import read_file

WESTERN = "Zoë Muñoz\nJosé Müller\nMaría García\nBjörn Åström"
QUESTION = 'kind = "question"\nstatement = "L’étai à 45°, café"'


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "encoding", "said"),
    [
        (WESTERN, "cp1252", "Windows-1252"),
        (WESTERN, "mac-roman", "Mac Roman"),
        (WESTERN, "cp850", "DOS 850"),
        ("Pat O’Neil\nSam Roe", "cp1252", "Windows-1252"),
        ("Pat O’Neil\nSam Roe", "mac-roman", "Mac Roman"),
        ("Kai Ka’iulani\nZoë Roe", "cp1252", "Windows-1252"),
        ("Raúl Díaz", "mac-roman", "Mac Roman"),
        ("Łukasz Wałęsa\nJiří Dvořák", "cp1250", "Windows-1250"),
        ("Çağrı Yılmaz\nAyşe Şahin", "cp1254", "Windows-1254"),
    ],
)
def test_a_code_page_is_told_by_its_words(text, encoding, said, ending):
    decoded = decode(text.replace("\n", ending).encode(encoding))
    assert decoded.text == text
    assert f"read as {said}" in decoded.assumed


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32-le"])
def test_unicode_is_no_guess(encoding):
    assert decode(WESTERN.encode(encoding)) == (WESTERN, "")


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman"])
def test_a_stray_byte_spoils_nothing_else(mark, encoding):
    decoded = decode(mark + "Nguyễn 李\n".encode() + "Zoë".encode(encoding) + " Lôlô".encode())
    assert decoded.text == "Nguyễn 李\nZoë Lôlô"
    assert "“Zoë” on line 2" in decoded.assumed


@pytest.mark.parametrize(
    ("name", "encoding"), [("Иван Петров", "cp1251"), ("王小明", "gb18030"), ("김민준", "cp949")]
)
def test_another_script_is_refused_until_its_encoding_is_named(name, encoding):
    data = f"Name\n{name}".encode(encoding)
    with pytest.raises(NotText, match=r"on line 2.*UTF-8"):
        decode(data)
    assert decode(data, encoding) == (f"Name\n{name}", "")


def test_a_named_encoding_that_does_not_fit():
    with pytest.raises(NotText, match="Line 2 is not UTF-8"):
        decode(b"Name\r\nZo\xeb", "utf-8")


@pytest.mark.django_db
def test_a_problem_file_is_read_and_its_guess_is_told(client, tmp_path):
    data = QUESTION.encode("mac-roman")
    assert read_file(data).problems == read_file(QUESTION.encode()).problems
    assert "Mac Roman" in client.post("/api/solve", data, "text/plain").json()["notes"][0]
    assert "notes" not in client.post("/api/solve", QUESTION, "text/plain").json()
    (tmp_path / "q.toml").write_bytes(data)
    output, errors = io.StringIO(), io.StringIO()
    call_command("solve", str(tmp_path / "q.toml"), "--json", stdout=output, stderr=errors)
    assert len(json.loads(output.getvalue())["solutions"]) == 1
    assert "Mac Roman" in errors.getvalue()
