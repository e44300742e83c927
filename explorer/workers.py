"""Worker processes for long work.

A process can be ended in the middle of a solver call, and does not hold the server's interpreter
lock. multiprocessing is of no use here: it would import the running page again as __main__.
"""

import os
import pickle
import sys
import time
import traceback
from collections.abc import Callable, Hashable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import BoundedSemaphore, Event, Lock, Thread
from typing import IO, Any, NamedTuple

from cachetools import LRUCache

from explorer.algorithm.budget import Budget, OutOfTime
from explorer.algorithm.child import serving
from explorer.graphs.instance import InputError

MAX_WORKERS = 3
_KEPT_BYTES = 16 * 2**20
"""Of finished work, measured as pickles."""
_GRACE_SECONDS = 3.0
"""For work to hand in what it has when its budget is spent."""
_RETIRE_SECONDS = 5.0
"""Python would keep the memory that such long work has taken, and a new worker is soon started."""
_UNWATCHED_SECONDS = 10.0
_RELEASED_SECONDS = 0.5
_LOOK_SECONDS = 0.1


class Order(NamedTuple):
    work: Callable[..., Any]
    arguments: tuple[Hashable, ...]
    seconds: float


class Task:
    """An order being carried out. It is ended when nobody has waited for it for a while."""

    def __init__(self, order: Order) -> None:
        self.order = order
        self.done, self.doing = 0.0, "waiting for other visitors' work"
        self.stopped = ""
        """Why there is no value, if there is none."""
        self.size = 0
        self._outcome: Any = None
        self._finished = Event()
        self._wanted_until = time.monotonic() + _UNWATCHED_SECONDS

    def wait(self, seconds: float) -> bool:
        self._wanted_until = time.monotonic() + _UNWATCHED_SECONDS
        return self._finished.wait(seconds)

    def release(self) -> None:
        """End the work, unless somebody else is waiting for it too."""
        self._wanted_until = time.monotonic() + _RELEASED_SECONDS

    def value(self) -> Any:
        if isinstance(self._outcome, Exception):
            raise self._outcome
        return self._outcome

    def carry_out(self) -> None:
        try:
            while not _places.acquire(timeout=_LOOK_SECONDS):
                self._check_wanted()
            try:
                self._use_worker()
            finally:
                _places.release()
        except _Stopped as why:
            self.stopped = str(why)
        except Exception as error:
            self._outcome = error
        with _lock:
            del _running[self.order]
            if not self.stopped and not isinstance(self._outcome, Exception):
                _kept[self.order] = self
        self._finished.set()

    def _use_worker(self) -> None:
        self.doing = ""
        worker, start = _Worker.take(), time.monotonic()
        try:
            worker.send(self.order)
            kind, self._outcome = self._follow(worker)
        except BaseException:
            worker.end()
            raise
        if time.monotonic() - start < _RETIRE_SECONDS:
            _idle.put(worker)
        else:
            worker.end()
        if kind == "late":
            raise self._late()

    def _follow(self, worker: "_Worker") -> tuple[str, Any]:
        deadline = float("inf")
        while time.monotonic() < deadline:
            self._check_wanted()
            try:
                message = worker.messages.get(timeout=_LOOK_SECONDS)
            except Empty:
                continue
            if not message:
                raise _Stopped("the work ended without a result, perhaps for lack of memory")
            kind, content = pickle.loads(message)
            if kind == "started":
                deadline = time.monotonic() + self.order.seconds + _GRACE_SECONDS
            elif kind == "progress":
                self.done, self.doing = content
            else:
                self.size = len(message) + len(pickle.dumps(self.order))
                return kind, content
        raise self._late()

    def _late(self) -> "_Stopped":
        return _Stopped(f"stopped when its time budget of {self.order.seconds:g} s was spent")

    def _check_wanted(self) -> None:
        if time.monotonic() > self._wanted_until:
            raise _Stopped("cancelled")


def submit(order: Order) -> Task:
    """The same order gives the same task, while that is running or kept."""
    with _lock:
        task = _kept.get(order) or _running.get(order)
        if task is None:
            task = _running[order] = Task(order)
            Thread(target=task.carry_out, daemon=True).start()
    return task


class _Stopped(Exception):
    pass


class _WorkersBudget(Budget):
    """A value may hold on to its budget, as a Run does. The clock stays behind in the worker."""

    def __reduce__(self) -> tuple[type[Budget], tuple[()]]:
        return Budget, ()


class _Worker:
    def __init__(self) -> None:
        self._process = serving(__name__, start_new_session=True)
        self.messages: SimpleQueue[bytes] = SimpleQueue()
        Thread(target=self._listen, daemon=True).start()

    @staticmethod
    def take() -> "_Worker":
        with suppress(Empty):
            while (worker := _idle.get_nowait())._process.poll() is not None:
                worker.end()
            return worker
        return _Worker()

    def send(self, order: Order) -> None:
        assert self._process.stdin
        _write(self._process.stdin, order)

    def end(self) -> None:
        assert self._process.stdin
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._process.stdin.close()

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while message := _read(pipe):
                self.messages.put(message)
        self.messages.put(b"")


def serve() -> None:
    """A worker's life. It ends when the server's end of the pipe closes."""
    # Solvers print, so the replies get a descriptor of their own.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    if hasattr(os, "nice"):
        os.nice(5)

    def progress(done: float, doing: str) -> None:
        _write(replies, ("progress", (done, doing)))

    with suppress(BrokenPipeError):
        while message := _read(sys.stdin.buffer):
            try:
                work, arguments, seconds = pickle.loads(message)
                _write(replies, ("started", None))
                _write(
                    replies, ("value", work(*arguments, budget=_WorkersBudget(seconds, progress)))
                )
            except OutOfTime:
                _write(replies, ("late", None))
            except InputError as error:
                _write(replies, ("error", error))
            except Exception:
                _write(replies, ("error", RuntimeError(traceback.format_exc())))


def _write(pipe: IO[bytes], content: object) -> None:
    message = pickle.dumps(content)
    pipe.write(len(message).to_bytes(8) + message)
    pipe.flush()


def _read(pipe: IO[bytes]) -> bytes:
    """Empty when the other end has gone."""
    size = int.from_bytes(pipe.read(8))
    message = pipe.read(size)
    return message if len(message) == size else b""


_lock = Lock()
_places = BoundedSemaphore(MAX_WORKERS)
_idle: SimpleQueue[_Worker] = SimpleQueue()
_running: dict[Order, Task] = {}
_kept: LRUCache[Order, Task] = LRUCache(
    _KEPT_BYTES, lambda task: min(max(task.size, _KEPT_BYTES // 256), _KEPT_BYTES // 3)
)
