"""A browser's cookies and forms over plain HTTP, for whichever server it is pointed at."""

from http.client import HTTPConnection
from http.cookies import SimpleCookie
from typing import NamedTuple
from urllib.parse import urlsplit

from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.support.sets import PASSWORD


class Reply(NamedTuple):
    status: int
    location: str
    data: bytes

    @property
    def text(self):
        return self.data.decode(errors="replace")


class Visitor:
    def __init__(self, headers=None):
        self.headers, self.cookies = headers or {}, SimpleCookie()

    def get(self, address, path):
        return self._ask(address, "GET", path)

    def post(self, address, path, fields=None):
        if "csrftoken" not in self.cookies:
            self.get(address, "/account/sign-in/")
        fields = (fields or {}) | {"csrfmiddlewaretoken": self.cookies["csrftoken"].value}
        return self._ask(address, "POST", path, encode_multipart(BOUNDARY, fields))

    def sign_in(self, address, name):
        fields = {"username": name, "password": PASSWORD}
        assert self.post(address, "/account/sign-in/", fields).status == 302

    def _ask(self, address, method, path, body=None):
        cookies = "; ".join(f"{name}={each.coded_value}" for name, each in self.cookies.items())
        headers = self.headers | {"Cookie": cookies, "Content-Type": MULTIPART_CONTENT}
        connection = HTTPConnection(urlsplit(address).netloc, timeout=120)
        try:
            connection.request(method, path, body, headers)
            reply = connection.getresponse()
            for cookie in reply.headers.get_all("Set-Cookie", []):
                self.cookies.load(cookie)
            return Reply(reply.status, reply.getheader("Location", ""), reply.read())
        finally:
            connection.close()
