"""A time budget with progress, for work that can be long."""

import math
import time
from collections.abc import Callable

Progress = Callable[[float, str], None]
"""Told the share done and what is going on. It cancels the work by raising."""


class OutOfTime(Exception):
    """The budget is spent."""


class Budget:
    def __init__(self, seconds: float = math.inf, progress: Progress | None = None) -> None:
        self.seconds = seconds
        self._progress = progress
        self._start = self._reported = time.monotonic()

    @property
    def spent(self) -> float:
        return time.monotonic() - self._start

    @property
    def remaining(self) -> float:
        return self.seconds - self.spent

    def tick(self, doing: str, done: float | None = None) -> None:
        """Call often. Without `done`, progress is the share of the time that is used."""
        now = time.monotonic()
        if now - self._start >= self.seconds:
            raise OutOfTime(doing)
        if self._progress and now - self._reported >= 0.1:
            self._reported = now
            self._progress((now - self._start) / self.seconds if done is None else done, doing)
