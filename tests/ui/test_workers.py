import math

import pytest

from explorer import workers
from explorer.graphs.instance import InputError
from explorer.workers import Order, submit
from tests.ui import work
from tests.ui.work import eventually, is_running


def finished(function, *arguments, seconds=60):
    task = submit(Order(function, arguments, seconds))
    eventually(lambda: task.wait(0.1))
    return task


def test_a_value_comes_back_without_its_clock_and_is_kept():
    task = finished(work.double, 21)
    value, budget = task.value()
    assert (value, budget.remaining) == (42, math.inf)
    assert finished(work.double, 21) is task


def test_bad_input_is_raised_where_the_value_is_asked_for():
    with pytest.raises(InputError, match="No") as caught:
        finished(work.refuse).value()
    assert caught.value.vertices == (3,)


def test_a_crash_is_reported_and_the_next_job_runs():
    assert "without a result" in finished(work.crash).stopped
    assert finished(work.double, 1).value()[0] == 2


def test_work_stops_with_its_budget(tmp_path):
    assert "0.2 s" in finished(work.tick_for_ever, tmp_path / "pid", seconds=0.2).stopped


def test_work_that_ignores_its_budget_is_ended(tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "_GRACE_SECONDS", 1)
    assert "budget" in finished(work.ignore_the_budget, tmp_path / "pid", seconds=0).stopped
    assert not is_running(tmp_path / "pid")


@pytest.mark.parametrize("retire_after, kept", [(60, True), (0.1, False)])
def test_a_worker_is_kept_after_short_work_only(tmp_path, monkeypatch, retire_after, kept):
    monkeypatch.setattr(workers, "_RETIRE_SECONDS", retire_after)
    finished(work.tick_for_ever, tmp_path / "pid", seconds=0.2)
    assert is_running(tmp_path / "pid") == kept


def test_long_work_reports_progress_holds_nobody_up_and_ends_when_released(tmp_path):
    pid = tmp_path / "pid"
    task = submit(Order(work.tick_for_ever, (pid,), 600))
    eventually(lambda: not task.wait(0.1) and task.doing == "counting")
    assert finished(work.double, 2).value()[0] == 4
    assert is_running(pid)
    task.release()
    eventually(lambda: task.stopped)
    assert task.stopped == "cancelled" and not is_running(pid)


def test_work_beyond_the_number_of_workers_waits_its_turn(tmp_path):
    pids = [tmp_path / str(k) for k in range(workers.MAX_WORKERS)]
    long = [submit(Order(work.tick_for_ever, (pid,), 600)) for pid in pids]
    eventually(lambda: not any(task.wait(0) for task in long) and all(map(is_running, pids)))
    queued = submit(Order(work.double, (3,), 60))
    assert not queued.wait(0.3) and "waiting" in queued.doing
    for task in long:
        task.release()
    assert finished(work.double, 3).value()[0] == 6
