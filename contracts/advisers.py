"""A way for higher layers to comment on a bid or an application, without this layer importing them."""

from collections.abc import Callable
from typing import Any

Adviser = Callable[..., list[str]]


class Advisers:
    """Functions that are all asked the same question. Each answers with any number of sentences."""

    def __init__(self) -> None:
        self._advisers: list[Adviser] = []

    def add(self, adviser: Adviser) -> Adviser:
        """Adds an adviser, unless it is already there."""
        if adviser not in self._advisers:
            self._advisers.append(adviser)
        return adviser

    def ask(self, **question: Any) -> list[str]:
        """Every adviser's sentences, in the order in which the advisers were added."""
        return [sentence for adviser in self._advisers for sentence in adviser(**question)]
