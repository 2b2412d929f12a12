"""The start and the end of a run that may be too long to keep."""

from collections import deque
from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

T = TypeVar("T")


class Excerpt(Generic[T]):
    """Runs through ``items`` once, keeping all of them if there are at most ``most``."""

    def __init__(self, items: Iterable[T], most: int = 12) -> None:
        head: list[tuple[int, T]] = []
        tail: deque[tuple[int, T]] = deque(maxlen=3)
        self.length = 0
        for entry in enumerate(items):
            (head if len(head) < most - 3 else tail).append(entry)
            self.length += 1
        if self.length > most:
            tail.popleft()
        self._entries = (*head, *tail)

    def __iter__(self) -> Iterator[tuple[int, T, int]]:
        """(index, item, how many were dropped just before it)."""
        following = 0
        for index, item in self._entries:
            yield index, item, index - following
            following = index + 1

    @property
    def last(self) -> T:
        return self._entries[-1][1]
