"""Slow work waits its turn and abandoned work stops. Events and a fake clock order the threads."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import BoundedSemaphore, Event, local
from types import SimpleNamespace

import pytest
from django.conf import settings
from django.http import HttpResponse
from django.test import RequestFactory

from designs.calc.watch import check_in, watching, working_elsewhere
from designs.limits import lanes, scheduling, turns
from designs.render import pdf
from steelweb.gateway import HUNG_UP
from tests.support.processes import eventually

LANES = [each for each in vars(scheduling).values() if isinstance(each, lanes.Lane)]
HANG = 60  # Only a test that has failed waits this long.


class Worker:
    def __init__(self, pool):
        self.pool, self.clock, self.finish = pool, local(), Event()
        self.database = SimpleNamespace(in_atomic_block=False, close=lambda: None)

    def ask(self, view=lambda: None, path="/", method="GET"):
        hung_up = Event()
        request = RequestFactory().generic(method, path, **{HUNG_UP: hung_up})

        def respond():
            self.clock.used = 0
            return scheduling.take_turns(lambda _: view() or HttpResponse())(request)

        reply = self.pool.submit(respond)
        return SimpleNamespace(
            hang_up=hung_up.set,
            status=lambda: reply.result(HANG).status_code,
            reply=reply,
        )

    def spend(self, seconds):
        self.clock.used += seconds
        check_in()

    def slow(self):
        self.spend(5)
        while not self.finish.wait(0.01):
            check_in()

    def stuck(self):
        self.finish.wait()

    def crowd(self, count, **how):
        asked = [self.ask(self.slow, **how) for _ in range(count)]
        assert eventually(lambda: len(scheduling.SLOW.waiting) == count - 1)
        return asked


@pytest.fixture
def worker(monkeypatch):
    with ThreadPoolExecutor(40) as pool:
        worker = Worker(pool)
        monkeypatch.setattr(scheduling, "thread_time", lambda: worker.clock.used)
        monkeypatch.setattr(scheduling, "connection", worker.database)
        monkeypatch.setattr(lanes, "process_time", lambda: 0)  # Nobody overstays.
        yield worker
        worker.finish.set()


def test_pages_pass_slow_requests_which_all_finish(worker):
    slow = worker.crowd(20)
    assert worker.ask(lambda: worker.spend(0.1), "/solve/beam/").status() == 200
    assert not any(each.reply.done() for each in slow)
    worker.finish.set()
    assert [each.status() for each in slow] == [200] * 20


@pytest.mark.parametrize(
    ("method", "path"),
    [("GET", "/solve/beam/"), ("POST", "/solve/beam/"), ("POST", "/api/solve")],
)
def test_abandoned_work_stops_whether_running_or_waiting(method, path, worker):
    for each in reversed(worker.crowd(6, method=method, path=path)):
        each.hang_up()
        assert each.status() == 499


def test_an_abandoned_save_is_finished(worker):
    saves = worker.crowd(2, method="POST", path="/solve/beam/save/")
    for each in saves:
        each.hang_up()
    worker.finish.set()
    assert [each.status() for each in saves] == [200, 200]


def test_a_shorter_request_goes_ahead_of_long_ones(worker):
    worker.crowd(3)
    assert worker.ask(lambda: worker.spend(0.6)).status() == 200


@pytest.mark.parametrize("path", ["/solve/beam/pdf/", "/sets/import/", "/account/sign-in/"])
def test_work_known_to_be_slow_never_takes_a_pages_place(path, worker):
    for _ in range(10):
        worker.ask(worker.stuck, path, "POST")
    assert eventually(lambda: sum(len(lane.waiting) for lane in LANES) >= 8)
    assert worker.ask().status() == 200


def test_work_that_never_checks_in_is_passed_once_it_overstays(worker, monkeypatch):
    for _ in range(3):
        worker.ask(worker.stuck)
    assert eventually(lambda: len(scheduling.QUICK.waiting) == 1)
    page = worker.ask()
    assert worker.ask(path="/healthz").status() == 200
    assert not page.reply.done()
    monkeypatch.setattr(lanes, "process_time", lambda: 1)
    assert page.status() == 200


@pytest.mark.parametrize(("later", "order"), [(1, ["new", "old"]), (60, ["old", "new"])])
def test_a_page_gives_way_only_to_those_just_behind_it(later, order, worker, monkeypatch):
    monkeypatch.setattr(scheduling, "QUICK", lanes.Lane(1))
    monkeypatch.setattr(scheduling, "monotonic", lambda: 0)
    begun, finished = Event(), []

    def search():
        begun.set()
        worker.stuck()
        worker.spend(0.12)
        finished.append("old")

    old = worker.ask(search)
    assert begun.wait(HANG)
    monkeypatch.setattr(scheduling, "monotonic", lambda: later)
    new = worker.ask(lambda: finished.append("new"))
    assert eventually(lambda: scheduling.QUICK.waiting)
    worker.finish.set()
    assert (old.status(), new.status(), finished) == (200, 200, order)


def test_typesetting_leaves_both_lanes_free(worker):
    def printing():
        with working_elsewhere():
            worker.stuck()

    pdfs = [worker.ask(printing, "/solve/beam/pdf/", "POST") for _ in range(12)]
    assert eventually(lambda: len(scheduling.TYPESETTING.waiting) == 10)
    assert worker.ask(lambda: worker.spend(5)).status() == 200
    worker.finish.set()
    assert [each.status() for each in pdfs] == [200] * 12


def test_a_long_pdf_waits_for_another_without_a_place(worker):
    trying = Event()

    def printing():
        trying.set()
        with turns.turn_to_print(100):
            pass

    with turns.turn_to_print(100):
        long = worker.ask(printing, "/solve/beam/pdf/", "POST")
        assert trying.wait(HANG)
        assert worker.ask(lambda: worker.spend(5)).status() == 200
        assert not long.reply.done()
    assert long.status() == 200


def test_a_transaction_is_never_made_to_wait(worker):
    def saving():
        worker.database.in_atomic_block = True
        worker.spend(5)

    worker.crowd(2)
    assert worker.ask(saving).status() == 200


def test_a_full_waiting_room_says_so_and_empties(worker, monkeypatch):
    monkeypatch.setattr(scheduling, "ROOM", BoundedSemaphore(2))
    slow = worker.crowd(2)
    refused = worker.ask(path="/solve/beam/pdf/", method="POST").reply.result(HANG)
    assert (refused.status_code, refused["Retry-After"]) == (429, "60")
    assert "busy with other long work" in refused.text
    assert "send what you typed again" in refused.text
    assert worker.ask().status() == 200
    worker.finish.set()
    assert [each.status() for each in slow] == [200, 200]
    assert worker.ask(worker.slow).status() == 200


def test_a_wait_does_not_go_on_for_ever(worker, monkeypatch):
    slow = worker.crowd(2)
    monkeypatch.setattr(scheduling, "PATIENCE_SECONDS", -1)
    assert slow[1].status() == 429


def test_the_pool_has_a_connection_for_every_place():
    pool = settings.DATABASES["default"]["OPTIONS"]["pool"]
    assert sum(lane.places + lane.spare for lane in LANES) <= pool["max_size"]


def test_a_stopped_typesetter_is_ended(monkeypatch):
    started, start = [], subprocess.Popen

    def endless(_, **options):
        started.append(start([sys.executable, "-c", "import time; time.sleep(60)"], **options))
        return started[0]

    def stop(_):
        raise InterruptedError

    monkeypatch.setattr(subprocess, "Popen", endless)
    with watching(stop), pytest.raises(InterruptedError):
        pdf.typeset("solutions", pdf.Cover(), problems=[])
    assert started[0].returncode not in (None, 0)
