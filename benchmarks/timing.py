"""Timing one piece of work, for every benchmark."""

from collections.abc import Callable
from dataclasses import dataclass
from time import perf_counter, process_time
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Timed(Generic[T]):
    """What some work returned, and how long it took by the clock and on this process's processors."""

    result: T
    seconds: float
    cpu_seconds: float


def timed(work: Callable[[], T]) -> Timed[T]:
    began = perf_counter()
    cpu_began = process_time()
    result = work()
    return Timed(result, perf_counter() - began, process_time() - cpu_began)
